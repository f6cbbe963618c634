//! The curves and arrows that join vertices.

use crate::canvas::{Canvas, Point};

pub(super) struct Vertex {
    /// An unnamed vertex is a dot.
    pub(super) name: Option<String>,
    /// Half its width and height.
    pub(super) half: Point,
}

impl Vertex {
    fn holds(&self, centre: Point, point: Point) -> bool {
        (0..2).all(|k| (point[k] - centre[k]).abs() < self.half[k] + 2.0)
    }
}

/// Chaikin's corner cutting, which keeps the ends.
pub(super) fn smoothed(mut points: Vec<Point>) -> Vec<Point> {
    for _ in 0..3 {
        let cuts = points.windows(2).flat_map(|pair| {
            [0.25, 0.75].map(|t| [0, 1].map(|k| pair[0][k] + t * (pair[1][k] - pair[0][k])))
        });
        points = [points[0]].into_iter().chain(cuts).chain([points[points.len() - 1]]).collect();
    }
    points
}

/// Cuts a curve back to where it leaves a vertex at its end.
pub(super) fn trim(curve: &mut Vec<Point>, vertex: &Vertex) {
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

/// Draws a curve with a head of this size at its end.
pub(super) fn arrow(canvas: &mut Canvas, curve: &[Point], colour: &str, size: f64) {
    let tip = curve[curve.len() - 1];
    let gap = |a: Point, b: Point| (a[0] - b[0]).hypot(a[1] - b[1]);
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
