//! Rauzy graphs, full and reduced. An edge has the colour of the letter that it adds.

use std::collections::HashSet;

use cap_graphs::petgraph::Direction::{Incoming, Outgoing};
use cap_graphs::petgraph::graph::NodeIndex;
use cap_graphs::petgraph::visit::EdgeRef;
use cap_graphs::{RauzyGraph, Real};

use super::canvas::{Anchor, Canvas, INK, PALE, Point, WIDTH, colour, text_width};
use super::label;
use super::layout::layout;
use crate::failure::Result;
use crate::output::text;

/// The graph then has up to 241 vertices.
pub(crate) const MAX_ORDER: usize = 120;
/// Longer words are numbered, and only the special ones.
const MAX_SPELT: usize = 10;
const PADDING: f64 = 60.0;

struct Vertex {
    name: Option<String>,
    /// Half its width and height.
    half: Point,
}

impl Vertex {
    fn holds(&self, centre: Point, point: Point) -> bool {
        (0..2).all(|k| (point[k] - centre[k]).abs() < self.half[k] + 2.0)
    }
}

/// Chaikin's corner cutting, which keeps the ends.
fn smoothed(mut points: Vec<Point>) -> Vec<Point> {
    for _ in 0..3 {
        let cuts = points.windows(2).flat_map(|pair| {
            [0.25, 0.75].map(|t| [0, 1].map(|k| pair[0][k] + t * (pair[1][k] - pair[0][k])))
        });
        points = [points[0]].into_iter().chain(cuts).chain([points[points.len() - 1]]).collect();
    }
    points
}

/// Cuts a curve back to where it leaves a vertex at its end.
fn trim(curve: &mut Vec<Point>, vertex: &Vertex) {
    let centre = curve[curve.len() - 1];
    let mut inside = centre;
    while let Some(point) = curve.pop_if(|point| vertex.holds(centre, *point)) {
        inside = point;
    }
    let outside = curve.last().copied().unwrap_or(inside);
    let along = (0..=64)
        .map(|step| [0, 1].map(|k| inside[k] + (outside[k] - inside[k]) * f64::from(step) / 64.0));
    curve.push(along.into_iter().find(|&point| !vertex.holds(centre, point)).unwrap_or(outside));
}

fn arrow(canvas: &mut Canvas, curve: &[Point], colour: &str, size: f64) {
    let (tip, gap) =
        (curve[curve.len() - 1], |a: Point, b: Point| (a[0] - b[0]).hypot(a[1] - b[1]));
    let base = curve.iter().rposition(|&point| gap(point, tip) >= size).unwrap_or(0);
    let [x, y] = [0, 1].map(|k| (curve[base][k] - tip[k]) * size / gap(curve[base], tip).max(1e-9));
    canvas.line(&[&curve[..=base], &[[tip[0] + x, tip[1] + y]]].concat(), colour, 1.8);
    canvas.polygon(
        &[
            tip,
            [tip[0] + x - 0.4 * y, tip[1] + y + 0.4 * x],
            [tip[0] + x + 0.4 * y, tip[1] + y - 0.4 * x],
        ],
        colour,
    );
}

/// Each edge as a path of nodes: its ends, with unseen ones between where it must bend.
fn routes(rauzy: &RauzyGraph) -> (usize, Vec<Vec<usize>>) {
    let (graph, mut count) = (rauzy.graph(), rauzy.graph().node_count());
    let mut joined = HashSet::new();
    let routes = graph.edge_references().map(|edge| {
        let (from, to) = (edge.source(), edge.target());
        // One of the edges between two vertices is straight, and the others go round it.
        let is_first = joined.insert([from.min(to), from.max(to)]);
        let bends = match (from == to, rauzy.is_reduced()) {
            (true, _) => 3,
            (false, true) => 2 * usize::from(!is_first),
            (false, false) => usize::from(graph.contains_edge(to, from)),
        };
        count += bends;
        [from.index()].into_iter().chain(count - bends..count).chain([to.index()]).collect()
    });
    let routes = routes.collect();
    (count, routes)
}

/// The nodes in pixels from the top left corner, so far apart that no two vertices touch.
fn scaled(points: &[Point], vertices: &[Vertex], least: f64) -> Vec<Point> {
    let apart = |i: usize, j: usize| {
        let needed = |k: usize| {
            (vertices[i].half[k] + vertices[j].half[k] + least)
                / (points[i][k] - points[j][k]).abs()
        };
        needed(0).min(needed(1))
    };
    let extreme = |pick: fn(f64, f64) -> f64| {
        [0, 1].map(|k| points.iter().map(|point| point[k]).reduce(pick).unwrap_or(0.0))
    };
    let (low, high) = (extreme(f64::min), extreme(f64::max));
    let fitting =
        ((WIDTH - 2.0 * PADDING) / (high[0] - low[0])).min(480.0 / (high[1] - low[1])).min(100.0);
    let scale = (0..vertices.len())
        .flat_map(|i| (0..i).map(move |j| apart(i, j)))
        .fold(fitting, f64::max)
        .min(4.0 * fitting);
    points.iter().map(|point| [0, 1].map(|k| (point[k] - low[k]) * scale)).collect()
}

pub(crate) fn draw(rauzy: &RauzyGraph) -> Result<Canvas> {
    let (graph, set) = (rauzy.graph(), rauzy.language().set());
    let is_special = |vertex: NodeIndex| {
        [Incoming, Outgoing].iter().any(|&side| graph.edges_directed(vertex, side).count() > 1)
    };
    let (is_spelt, mut vertices, mut notes) =
        (*rauzy.order() <= MAX_SPELT.into(), Vec::new(), Vec::new());
    for index in graph.node_indices() {
        let mut name = is_spelt.then(|| text::word(&graph[index]));
        if !is_spelt && is_special(index) {
            let numbered = label::indexed('w', notes.len() + 1);
            notes.push(match *rauzy.order() <= 60.into() {
                true => format!("{numbered} = {}", graph[index]),
                false => {
                    label::equation(&format!("{numbered} has density"), graph[index].density())?
                }
            });
            name = Some(numbered);
        }
        vertices.push(Vertex {
            half: name.as_ref().map_or([1.5; 2], |name| [text_width(name) / 2.0 + 4.0, 9.0]),
            name,
        });
    }
    let (count, routes) = routes(rauzy);
    let links: Vec<[usize; 2]> =
        routes.iter().flat_map(|route| route.windows(2).map(|pair| [pair[0], pair[1]])).collect();
    let points = scaled(&layout(count, &links), &vertices, if is_spelt { 26.0 } else { 8.0 });
    let [width, height] = [0, 1].map(|k| points.iter().map(|point| point[k]).fold(0.0, f64::max));

    let kind = if rauzy.is_reduced() { "reduced Rauzy graph" } else { "Rauzy graph" };
    let whole = WIDTH.max(width + 2.0 * PADDING);
    let mut canvas =
        Canvas::new(whole, &label::integer(&format!("The {kind} for n"), rauzy.order())?, set)?;
    let top = canvas.band(height + 64.0) + 32.0;
    let points: Vec<Point> =
        points.iter().map(|[x, y]| [x + (whole - width) / 2.0, y + top]).collect();
    for (vertex, &[x, y]) in vertices.iter().zip(&points) {
        let corners =
            [-1.0, 1.0].map(|side| [x + side * vertex.half[0], y + side * vertex.half[1]]);
        match &vertex.name {
            Some(name) => {
                canvas.rectangle(corners[0], corners[1], PALE);
                canvas.label([x, y], Anchor::Middle, name);
            }
            None => canvas.dot([x, y], 1.5, INK, true),
        }
        canvas.reserve(corners);
    }

    let (mut weights, mut labels): (Vec<&Real>, _) = (Vec::new(), Vec::new());
    for (edge, route) in graph.edge_references().zip(&routes) {
        let mut curve: Vec<Point> = route.iter().map(|&node| points[node]).collect();
        curve = if curve.len() > 2 { smoothed(curve) } else { curve };
        for end in [edge.source(), edge.target()] {
            curve.reverse();
            trim(&mut curve, &vertices[end.index()]);
        }
        let (path, middle) = (edge.weight(), [curve[curve.len() / 2 - 1], curve[curve.len() / 2]]);
        arrow(
            &mut canvas,
            &curve,
            colour(path.factor().orbit()?.letter(rauzy.order().clone())?),
            if is_spelt || rauzy.is_reduced() { 9.0 } else { 6.0 },
        );
        if rauzy.is_reduced() {
            labels.push((middle, label::indexed('e', labels.len() + 1)));
            let name = &labels[labels.len() - 1].1;
            notes.push(format!(
                "{name}: {}, {}",
                label::equation("weight", path.weight())?,
                label::integer("length", path.length())?
            ));
        } else if is_spelt || is_special(edge.source()) {
            if !weights.contains(&path.weight()) {
                weights.push(path.weight());
                notes.push(label::equation(&label::indexed('ρ', weights.len()), path.weight())?);
            }
            labels.push((
                middle,
                label::indexed(
                    'ρ',
                    1 + weights.iter().take_while(|&&weight| weight != path.weight()).count(),
                ),
            ));
        }
    }
    for ([from, to], name) in labels {
        let normal = [from[1] - to[1], to[0] - from[0]];
        let at = |offset: f64| {
            [0, 1].map(|k| {
                (from[k] + to[k]) / 2.0 + offset * normal[k] / normal[0].hypot(normal[1]).max(1e-9)
            })
        };
        canvas.label_at_any(
            [13.0, -13.0, 22.0, -22.0].map(|offset| (at(offset), Anchor::Middle)),
            &name,
            INK,
        );
    }
    let verb = if rauzy.is_reduced() { "first adds" } else { "adds" };
    canvas.legend(
        set.alphabet().iter().map(|&letter| (Some(colour(letter)), format!("{verb} {letter}"))),
    );
    canvas.notes(notes);
    Ok(canvas)
}
