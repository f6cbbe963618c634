//! Places for the vertices of a strongly connected graph with few cycles.
//!
//! Its longest cycle goes on a circle, and each further path on an arc outside what is there.
//! Stress majorisation (Gansner, Koren and North) then evens out the edges, and keeps each cycle
//! round.

use std::collections::VecDeque;
use std::f64::consts::{PI, TAU};

use crate::Result;
use crate::canvas::Point;

const ROUNDS: usize = 200;

/// The longest continuation of a path through unplaced vertices to a placed one. Only a few
/// vertices branch, so there are few to try.
fn longest_ear(next: &[Vec<usize>], placed: &[bool], path: &mut Vec<usize>) -> Vec<usize> {
    let mut best = Vec::new();
    for &vertex in &next[path[path.len() - 1]] {
        if placed[vertex] || !path.contains(&vertex) {
            path.push(vertex);
            let ear = if placed[vertex] { path.clone() } else { longest_ear(next, placed, path) };
            path.pop();
            best = if ear.len() > best.len() { ear } else { best };
        }
    }
    best
}

fn centroid<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> Point {
    [0, 1]
        .map(|k| points.clone().map(|point| point[k]).sum::<f64>() / points.clone().count() as f64)
}

/// A first layout: each longest path between placed vertices, an *ear*, goes on an arc that bulges
/// away from them. The first ear starts and ends at one vertex, and is a circle.
fn by_ears(next: &[Vec<usize>]) -> Vec<Point> {
    let mut points = vec![[0.0; 2]; next.len()];
    let mut placed = vec![false; next.len()];
    placed[next.iter().position(|targets| targets.len() > 1).unwrap_or(0)] = true;
    loop {
        let ears = (0..next.len())
            .filter(|&start| placed[start])
            .map(|start| longest_ear(next, &placed, &mut vec![start]));
        // An ear of two vertices has none to place.
        let Some(ear) = ears.max_by_key(Vec::len).filter(|ear| ear.len() > 2) else {
            return points;
        };
        let [from, to] = [points[ear[0]], points[ear[ear.len() - 1]]];
        let steps = (ear.len() - 1) as f64;
        let chord = [to[0] - from[0], to[1] - from[1]];
        let centre = centroid(points.iter().zip(&placed).filter(|pair| *pair.1).map(|pair| pair.0));
        let outwards = [0, 1].map(|k| (from[k] + to[k]) / 2.0 - centre[k]);
        let is_loop = ear[0] == ear[ear.len() - 1];
        // The very first loop has no outward side, so it is nudged to the right.
        let normal =
            if is_loop { [outwards[0] + 1e-3, outwards[1]] } else { [-chord[1], chord[0]] };
        let side = (normal[0] * outwards[0] + normal[1] * outwards[1]).signum();
        // The bulge is the diameter of a circle whose steps have the length 1.
        let size = side * steps / PI / normal[0].hypot(normal[1]);
        let bulge = normal.map(|x| x * size);
        for (place, &vertex) in ear.iter().enumerate().take(ear.len() - 1).skip(1) {
            let along = place as f64 / steps;
            let [out, aside] = if is_loop {
                [(1.0 - (TAU * along).cos()) / 2.0, (TAU * along).sin() / 2.0]
            } else {
                [(PI * along).sin(), 0.0]
            };
            points[vertex] = [
                from[0] + along * chord[0] + out * bulge[0] - aside * bulge[1],
                from[1] + along * chord[1] + out * bulge[1] + aside * bulge[0],
            ];
            placed[vertex] = true;
        }
    }
}

/// The number of edges, in either direction, from one vertex to each.
fn distances(neighbours: &[Vec<usize>], start: usize) -> Vec<f64> {
    let mut found = vec![f64::INFINITY; neighbours.len()];
    let mut pending = VecDeque::from([(start, 0.0)]);
    while let Some((vertex, distance)) = pending.pop_front() {
        if found[vertex].is_infinite() {
            found[vertex] = distance;
            pending.extend(neighbours[vertex].iter().map(|&other| (other, distance + 1.0)));
        }
    }
    found
}

/// One step of stress majorisation. Each other vertex proposes the place at the wanted distance
/// from itself, and the vertex moves to their mean, in which near ones weigh most.
fn relaxed(point: Point, points: &[Point], wanted: &[f64]) -> Point {
    let mut sum = [0.0; 2];
    let mut total_weight = 0.0;
    for (other, &distance) in points.iter().zip(wanted).filter(|pair| *pair.1 > 0.0) {
        let away = [point[0] - other[0], point[1] - other[1]];
        let stretch = distance / (away[0] * away[0] + away[1] * away[1]).sqrt().max(1e-9);
        let weight = distance.powi(-2);
        sum = [0, 1].map(|k| sum[k] + weight * (other[k] + stretch * away[k]));
        total_weight += weight;
    }
    sum.map(|x| x / total_weight)
}

/// A place for each vertex. Edges come out about 1 long, and the longer side lies across. No edge
/// may be a loop, or repeated.
pub(super) fn layout(count: usize, edges: &[[usize; 2]]) -> Result<Vec<Point>> {
    let mut next = vec![Vec::new(); count];
    let mut neighbours = vec![Vec::new(); count];
    for &[from, to] in edges {
        next[from].push(to);
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let wanted: Vec<Vec<f64>> = (0..count).map(|start| distances(&neighbours, start)).collect();
    let mut points = by_ears(&next);
    let task = cap_arith::Task::start("rounds of the layout", Some(ROUNDS as u64));
    for _ in 0..ROUNDS {
        for vertex in 0..count {
            points[vertex] = relaxed(points[vertex], &points, &wanted[vertex]);
        }
        task.advance(1)?;
    }
    // Turn the principal axis of the points until it is level.
    let centre = centroid(points.iter());
    let moment = |j: usize, k: usize| {
        points.iter().map(|point| (point[j] - centre[j]) * (point[k] - centre[k])).sum::<f64>()
    };
    let (sin, cos) = ((2.0 * moment(0, 1)).atan2(moment(0, 0) - moment(1, 1)) / 2.0).sin_cos();
    Ok(points.iter().map(|[x, y]| [x * cos + y * sin, y * cos - x * sin]).collect())
}
