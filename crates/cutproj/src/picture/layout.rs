//! Places for the vertices of a strongly connected graph with few cycles.
//!
//! Its longest cycle goes on a circle, and each further path on an arc outside what is there.
//! Stress majorisation (Gansner, Koren and North) then evens out the edges, and keeps each cycle
//! round.

use std::collections::VecDeque;
use std::f64::consts::{PI, TAU};

use super::canvas::Point;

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

fn by_ears(next: &[Vec<usize>]) -> Vec<Point> {
    let (mut points, mut placed) = (vec![[0.0; 2]; next.len()], vec![false; next.len()]);
    placed[next.iter().position(|targets| targets.len() > 1).unwrap_or(0)] = true;
    loop {
        let ears = (0..next.len())
            .filter(|&start| placed[start])
            .map(|start| longest_ear(next, &placed, &mut vec![start]));
        let Some(ear) = ears.max_by_key(Vec::len).filter(|ear| ear.len() > 2) else {
            return points;
        };
        let (from, to, steps) =
            (points[ear[0]], points[ear[ear.len() - 1]], (ear.len() - 1) as f64);
        let (centre, chord) = (
            centroid(points.iter().zip(&placed).filter(|pair| *pair.1).map(|pair| pair.0)),
            [to[0] - from[0], to[1] - from[1]],
        );
        let outwards = [0, 1].map(|k| (from[k] + to[k]) / 2.0 - centre[k]);
        let is_loop = ear[0] == ear[ear.len() - 1];
        let normal =
            if is_loop { [outwards[0] + 1e-3, outwards[1]] } else { [-chord[1], chord[0]] };
        let size = (normal[0] * outwards[0] + normal[1] * outwards[1]).signum() * steps
            / PI
            / normal[0].hypot(normal[1]);
        let bulge = normal.map(|x| x * size);
        for (k, &vertex) in ear.iter().enumerate().take(ear.len() - 1).skip(1) {
            let t = k as f64 / steps;
            let (out, side) = if is_loop {
                ((1.0 - (TAU * t).cos()) / 2.0, (TAU * t).sin() / 2.0)
            } else {
                ((PI * t).sin(), 0.0)
            };
            points[vertex] = [
                from[0] + t * chord[0] + out * bulge[0] - side * bulge[1],
                from[1] + t * chord[1] + out * bulge[1] + side * bulge[0],
            ];
            placed[vertex] = true;
        }
    }
}

/// The number of edges, in either direction, from one vertex to each.
fn distances(neighbours: &[Vec<usize>], start: usize) -> Vec<f64> {
    let (mut found, mut pending) =
        (vec![f64::INFINITY; neighbours.len()], VecDeque::from([(start, 0.0)]));
    while let Some((vertex, distance)) = pending.pop_front() {
        if found[vertex].is_infinite() {
            found[vertex] = distance;
            pending.extend(neighbours[vertex].iter().map(|&other| (other, distance + 1.0)));
        }
    }
    found
}

/// Edges come out about 1 long, and the longer side lies across. No edge may be a loop, or
/// repeated.
pub(super) fn layout(count: usize, edges: &[[usize; 2]]) -> Vec<Point> {
    let (mut next, mut neighbours) = (vec![Vec::new(); count], vec![Vec::new(); count]);
    for &[from, to] in edges {
        next[from].push(to);
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let (mut points, wanted): (_, Vec<_>) =
        (by_ears(&next), (0..count).map(|start| distances(&neighbours, start)).collect());
    for (i, wanted) in std::iter::repeat_n(wanted.iter().enumerate(), ROUNDS).flatten() {
        let (mut sum, mut total) = ([0.0; 2], 0.0);
        for (other, &distance) in points.iter().zip(wanted).filter(|pair| *pair.1 > 0.0) {
            let (away, weight) =
                ([points[i][0] - other[0], points[i][1] - other[1]], distance.powi(-2));
            let stretch = distance / (away[0] * away[0] + away[1] * away[1]).sqrt().max(1e-9);
            (sum, total) =
                ([0, 1].map(|k| sum[k] + weight * (other[k] + stretch * away[k])), total + weight);
        }
        points[i] = sum.map(|x| x / total);
    }
    let centre = centroid(points.iter());
    let moment = |j: usize, k: usize| {
        points.iter().map(|point| (point[j] - centre[j]) * (point[k] - centre[k])).sum::<f64>()
    };
    let (sin, cos) = ((2.0 * moment(0, 1)).atan2(moment(0, 0) - moment(1, 1)) / 2.0).sin_cos();
    points.iter().map(|[x, y]| [x * cos + y * sin, y * cos - x * sin]).collect()
}
