//! Rauzy graphs, full and reduced. An edge has the colour of the letter that it adds.

mod curve;
mod layout;

use std::collections::HashSet;

use cap_graphs::petgraph::Direction::{Incoming, Outgoing};
use cap_graphs::petgraph::graph::NodeIndex;
use cap_graphs::petgraph::visit::EdgeRef;
use cap_graphs::{RauzyGraph, Real};
use curve::{Vertex, arrow, smoothed, trim};
use layout::layout;

use crate::canvas::{Anchor, Canvas, INK, PALE, Point, WIDTH, colour, text_width};
use crate::limits::MAX_RAUZY_ORDER;
use crate::{Error, Picture, Result, label};

/// Longer words are numbered, and only the special ones.
const MAX_SPELT: usize = 10;
/// A numbered word of up to so many letters is spelt in the notes.
const MAX_NOTED: usize = 60;
const PADDING: f64 = 60.0;

/// The number of nodes, and each edge as a path of them: its ends, with unseen ones between where
/// it must bend.
fn routes(rauzy: &RauzyGraph) -> (usize, Vec<Vec<usize>>) {
    let graph = rauzy.graph();
    let mut count = graph.node_count();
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

fn is_special(rauzy: &RauzyGraph, vertex: NodeIndex) -> bool {
    [Incoming, Outgoing].iter().any(|&side| rauzy.graph().edges_directed(vertex, side).count() > 1)
}

/// Whether the words are short enough to stand in their vertices.
fn is_spelt(rauzy: &RauzyGraph) -> bool {
    *rauzy.order() <= MAX_SPELT.into()
}

/// The vertices with their names. A name that is a number is explained in the notes.
fn named_vertices(rauzy: &RauzyGraph, notes: &mut Vec<String>) -> Result<Vec<Vertex>> {
    let mut vertices = Vec::new();
    for index in rauzy.graph().node_indices() {
        let factor = &rauzy.graph()[index];
        let name = if is_spelt(rauzy) {
            let word = factor.word()?;
            Some(if word.is_empty() { "ε".to_owned() } else { label::word(&word) })
        } else if is_special(rauzy, index) {
            let name = label::indexed('w', notes.len() + 1);
            notes.push(if *rauzy.order() <= MAX_NOTED.into() {
                format!("{name} = {}", label::word(&factor.word()?))
            } else {
                label::equation(&format!("{name} has density"), factor.density())?
            });
            Some(name)
        } else {
            None
        };
        let half = name.as_ref().map_or([1.5; 2], |name| [text_width(name) / 2.0 + 4.0, 9.0]);
        vertices.push(Vertex { name, half });
    }
    Ok(vertices)
}

/// The name of each edge that has one, explained in the notes. The edges of a reduced graph are
/// numbered. Those of a full one are named by their weights, wherever a weight may change.
fn edge_names(rauzy: &RauzyGraph, notes: &mut Vec<String>) -> Result<Vec<Option<String>>> {
    let mut weights: Vec<&Real> = Vec::new();
    let mut names = Vec::new();
    for edge in rauzy.graph().edge_references() {
        let path = edge.weight();
        names.push(if rauzy.is_reduced() {
            let name = label::indexed('e', names.len() + 1);
            let weight = label::equation("weight", path.weight())?;
            notes.push(format!("{name}: {weight}, {}", label::integer("length", path.length())?));
            Some(name)
        } else if is_spelt(rauzy) || is_special(rauzy, edge.source()) {
            // Two weights that are not proved equal get two names, which claims nothing.
            let known = weights.iter().position(|&weight| weight == path.weight());
            let name = label::indexed('ρ', 1 + known.unwrap_or(weights.len()));
            if known.is_none() {
                weights.push(path.weight());
                notes.push(label::equation(&name, path.weight())?);
            }
            Some(name)
        } else {
            None
        });
    }
    Ok(names)
}

fn draw_vertex(canvas: &mut Canvas, vertex: &Vertex, [x, y]: Point) {
    let corners = [-1.0, 1.0].map(|side| [x + side * vertex.half[0], y + side * vertex.half[1]]);
    match &vertex.name {
        Some(name) => {
            canvas.rectangle(corners[0], corners[1], PALE);
            canvas.label([x, y], Anchor::Middle, name);
        }
        None => canvas.dot([x, y], 1.5, INK, true),
    }
    canvas.reserve(corners);
}

/// Writes a name on whichever side of a curve's middle has room.
fn label_edge(canvas: &mut Canvas, curve: &[Point], name: &str) {
    let [from, to] = [curve[curve.len() / 2 - 1], curve[curve.len() / 2]];
    let normal = [from[1] - to[1], to[0] - from[0]];
    let length = normal[0].hypot(normal[1]).max(1e-9);
    let at = |offset: f64| [0, 1].map(|k| (from[k] + to[k]) / 2.0 + offset * normal[k] / length);
    let places = [13.0, -13.0, 22.0, -22.0].map(|offset| (at(offset), Anchor::Middle));
    canvas.label_at_any(places, name, INK);
}

/// Draws a Rauzy graph, laid out by its cycles, with its exact weights in the notes. An edge has the
/// colour of the letter that it adds. Words of over 10 letters are numbered, and only the special ones.
///
/// # Errors
/// If a full graph has an order above [`MAX_RAUZY_ORDER`]. A reduced one may have any order.
///
/// ```
/// use cap_plot::{Language, Preset, RauzyGraph};
///
/// let language = Language::new(&Preset::Paper.set())?;
/// let picture = cap_plot::rauzy(&RauzyGraph::reduced(&language, 10u64.pow(18))?)?;
/// assert!(picture.svg().contains("The reduced Rauzy graph for n = 10¹⁸"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn rauzy(rauzy: &RauzyGraph) -> Result<Picture> {
    if !rauzy.is_reduced() && *rauzy.order() > MAX_RAUZY_ORDER.into() {
        let advice = "draw the reduced graph, which may have any order";
        return Err(Error::limit("the order of a graph in a picture", MAX_RAUZY_ORDER, advice));
    }
    let mut notes = Vec::new();
    let vertices = named_vertices(rauzy, &mut notes)?;
    let names = edge_names(rauzy, &mut notes)?;
    let (count, routes) = routes(rauzy);
    let links: Vec<[usize; 2]> =
        routes.iter().flat_map(|route| route.windows(2).map(|pair| [pair[0], pair[1]])).collect();
    let least_gap = if is_spelt(rauzy) { 26.0 } else { 8.0 };
    let points = scaled(&layout(count, &links)?, &vertices, least_gap);
    let [width, height] = [0, 1].map(|k| points.iter().map(|point| point[k]).fold(0.0, f64::max));

    let set = rauzy.language().set();
    let kind = if rauzy.is_reduced() { "reduced Rauzy graph" } else { "Rauzy graph" };
    let title = label::integer(&format!("The {kind} for n"), rauzy.order())?;
    let page_width = WIDTH.max(width + 2.0 * PADDING);
    let mut canvas = Canvas::new(page_width, &title, set)?;
    let top = canvas.band(height + 64.0) + 32.0;
    let points: Vec<Point> =
        points.iter().map(|[x, y]| [x + (page_width - width) / 2.0, y + top]).collect();
    for (vertex, &point) in vertices.iter().zip(&points) {
        draw_vertex(&mut canvas, vertex, point);
    }

    let head_size = if is_spelt(rauzy) || rauzy.is_reduced() { 9.0 } else { 6.0 };
    for ((edge, route), name) in rauzy.graph().edge_references().zip(&routes).zip(names) {
        let mut curve: Vec<Point> = route.iter().map(|&node| points[node]).collect();
        curve = if curve.len() > 2 { smoothed(curve) } else { curve };
        for end in [edge.source(), edge.target()] {
            curve.reverse();
            trim(&mut curve, &vertices[end.index()]);
        }
        let added = edge.weight().factor().orbit()?.letter(rauzy.order())?;
        arrow(&mut canvas, &curve, colour(added), head_size);
        if let Some(name) = name {
            label_edge(&mut canvas, &curve, &name);
        }
    }
    let verb = if rauzy.is_reduced() { "first adds" } else { "adds" };
    canvas.legend(
        set.alphabet()
            .iter()
            .map(|&letter| (Some(colour(letter)), format!("{verb} {}", label::letter(letter)))),
    );
    canvas.notes(notes);
    Ok(canvas.finish())
}
