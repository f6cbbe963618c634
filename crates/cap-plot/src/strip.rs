//! The lattice, the strip and the projection: the paper's figure `f:cap`.
//!
//! The square lattice is drawn where the stretch spans few of its rows. Elsewhere it would be too
//! fine or too slanted to see, and the same lattice is drawn in the coordinates (x, x*).

use cap_arith::{BigInt, End, Interval, IntoInteger, Real};
use cap_sets::{CutProjectSet, LatticePoint};

use crate::axis::{AXIS_HEIGHT, AXIS_WIDTH, Axis};
use crate::canvas::{Canvas, GREY, INK, LINE_HEIGHT, PALE, Point, WIDTH};
use crate::limits::MAX_STRIP_TILES;
use crate::tiles::{Tiles, draw_tiles};
use crate::{Error, label};
use crate::{Picture, Result};

/// A wider square lattice would be too fine to see.
const MAX_COLUMNS: i64 = 64;
const MAX_HEIGHT: f64 = 460.0;
const RIGHT: f64 = WIDTH - 30.0;

/// Two axes, and the two coordinates of (x, x*) on them.
struct View<'a> {
    set: &'a CutProjectSet,
    axes: [Axis; 2],
    /// For the square lattice, whether a is the one that runs across.
    is_a_across: Option<bool>,
    lattice: Vec<LatticePoint>,
}

/// The real (a, b) with a + bη = x and a + bε = star.
fn coordinates(set: &CutProjectSet, x: &Real, star: &Real) -> Result<[Real; 2]> {
    let b = ((x - star) / (set.eta() - set.eps()))?;
    Ok([star - set.eps() * &b, b])
}

impl<'a> View<'a> {
    /// The view of the square lattice, or `None` if the corners of the picture are too many rows apart, or too few.
    fn square(
        set: &'a CutProjectSet,
        canvas: &mut Canvas,
        x: &Interval,
        stars: &Interval,
    ) -> Result<Option<Self>> {
        let mut floors: [Vec<BigInt>; 2] = Default::default();
        for (x, star) in
            [x.left(), x.right()].into_iter().flat_map(|x| [(x, stars.left()), (x, stars.right())])
        {
            for (floors, coordinate) in floors.iter_mut().zip(coordinates(set, x, star)?) {
                floors.push(coordinate.to_fixed_point(8)? >> 8u8);
            }
        }
        let [(a, columns), (b, rows)] = floors.map(|mut floors| {
            floors.sort();
            (floors[0].clone(), i64::try_from(&floors[3] - &floors[0] + 1).unwrap_or(i64::MAX))
        });
        let is_a_across = columns > rows;
        let across = columns.max(rows);
        let up = columns.min(rows);
        // A stretch that is short beside the strip's width would be a speck at one end of it.
        let is_short = x.length().compare(&stars.length())?.is_lt();
        if across > MAX_COLUMNS || up < 4 || is_short {
            return Ok(None);
        }
        let unit = ((RIGHT - AXIS_WIDTH) / (across + 1) as f64).min(MAX_HEIGHT / (up + 1) as f64);
        let top = canvas.band(unit * (up + 1) as f64);
        let axis = |is_a: bool, ends: [f64; 2]| {
            let (low, count, name) =
                if is_a { (Real::from(&a), columns, "a") } else { (Real::from(&b), rows, "b") };
            let half = Real::from(2).recip()?;
            Axis::new(
                [&low - &half, &low + count + half],
                ends,
                name,
                (&low, &format!("({})", label::exact(&low)?)),
            )
        };
        let axes = [
            axis(is_a_across, [AXIS_WIDTH, AXIS_WIDTH + unit * (across + 1) as f64])?,
            axis(!is_a_across, [top + unit * (up + 1) as f64, top])?,
        ];
        let lattice = (0..=columns)
            .flat_map(|i| (0..=rows).map(move |j| (i, j)))
            .map(|(i, j)| LatticePoint::new(&a + i, &b + j));
        Ok(Some(Self { set, axes, is_a_across: Some(is_a_across), lattice: lattice.collect() }))
    }

    /// The view with x across and x* up, in which the strip is level.
    fn flat(
        set: &'a CutProjectSet,
        canvas: &mut Canvas,
        x: &Interval,
        stars: &Interval,
        first: &Real,
    ) -> Result<Self> {
        let top = canvas.band(300.0);
        let margin = (stars.length() / 4)?;
        let stars = Interval::closed_open(stars.left() - &margin, stars.right() + margin)?;
        let axes = [
            Axis::new(
                [x.left().clone(), x.right().clone()],
                [AXIS_WIDTH, RIGHT],
                "x",
                (first, "xₙ"),
            )?,
            Axis::new(
                [stars.left().clone(), stars.right().clone()],
                [top + 300.0, top],
                "x*",
                (set.window().left(), "c"),
            )?,
        ];
        let lattice = set.with_window(stars)?.points_in(x)?.take(20 * MAX_STRIP_TILES).collect();
        Ok(Self { set, axes, is_a_across: None, lattice })
    }

    fn at(&self, x: &Real, star: &Real) -> Result<Point> {
        let mut pair = match self.is_a_across {
            Some(_) => coordinates(self.set, x, star)?,
            None => [x.clone(), star.clone()],
        };
        pair.rotate_left(usize::from(self.is_a_across == Some(false)));
        Ok([self.axes[0].at(&pair[0])?, self.axes[1].at(&pair[1])?])
    }

    fn point(&self, point: &LatticePoint) -> Result<Point> {
        self.at(&self.set.value(point), &self.set.star(point))
    }
}

/// Draws the lattice, the strip that the window cuts from it, and the projection of so many tiles
/// from an index on. Where the square lattice would be too fine or too slanted to see, the same
/// lattice is drawn in the coordinates (x, x*).
///
/// # Errors
/// If there are more than [`MAX_STRIP_TILES`] tiles, the index is past its limit, or a comparison
/// is undecided.
///
/// ```
/// let picture = cap_plot::strip(&cap_plot::Preset::Paper.set(), 0, 13)?;
/// assert!(picture.svg().contains("B = 1+√2"));
/// # Ok::<(), cap_plot::Error>(())
/// ```
pub fn strip(set: &CutProjectSet, from: impl IntoInteger, count: usize) -> Result<Picture> {
    if count > MAX_STRIP_TILES {
        return Err(Error::limit("the tiles under the strip", MAX_STRIP_TILES, "draw fewer"));
    }
    let from = from.into_integer();
    let tiles = Tiles::new(set, &from, count)?;
    let range = tiles.range()?;
    let window = set.window();
    let length = window.length();
    let margin = (range.length() / 30)?;
    let x = Interval::closed_open(range.left() - &margin, range.right() + margin)?;
    // The projection goes onto a line beside the strip, where it hides no lattice point of it.
    let level = window.left() - (&length * 3 / 4)?;
    let stars = Interval::closed_open(&level - (&length / 2)?, window.right())?;

    let mut canvas = Canvas::new(
        WIDTH,
        "The lattice points (a, b) with x* = a + bε in Ω, projected to x = a + bη",
        set,
    )?;
    canvas.band(LINE_HEIGHT + 10.0);
    let view = match View::square(set, &mut canvas, &x, &stars)? {
        Some(view) => view,
        None => View::flat(set, &mut canvas, &x, &stars, range.left())?,
    };
    canvas.band(AXIS_HEIGHT);
    view.axes[0].draw_below(&mut canvas, view.axes[1].ends[0]);
    view.axes[1].draw_left(&mut canvas, AXIS_WIDTH);

    let edge = |star: &Real| -> Result<[Point; 2]> {
        Ok([view.at(x.left(), star)?, view.at(x.right(), star)?])
    };
    let low = edge(window.left())?;
    let high = edge(window.right())?;
    let line = edge(&level)?;
    canvas.polygon(&[low[0], low[1], high[1], high[0]], PALE);
    for (edge, end) in [(low, window.ends().0), (high, window.ends().1)] {
        if end == End::Closed { canvas.line(&edge, INK, 0.8) } else { canvas.dashed(&edge) }
    }
    for point in &view.lattice {
        canvas.dot(view.point(point)?, 0.9, GREY, true);
    }
    canvas.line(&line, INK, 0.8);
    let feet = tiles.values.iter().map(|x| view.at(x, &level)).collect::<Result<Vec<_>>>()?;
    // The letters stand on the side of the line that is away from the strip.
    let normal = [line[0][1] - line[1][1], line[1][0] - line[0][0]];
    let away = (0..2).map(|k| normal[k] * (line[0][k] - low[0][k])).sum::<f64>().signum() * 13.0
        / normal[0].hypot(normal[1]);
    draw_tiles(&mut canvas, &feet, &tiles.letters, 5.0, normal.map(|x| x * away));
    for (point, foot) in tiles.points.iter().zip(feet) {
        let point = view.point(point)?;
        let radius = if count > 60 { 1.3 } else { 2.4 };
        canvas.line(&[point, foot], GREY, 0.7);
        canvas.dot(point, radius, INK, true);
        canvas.dot(foot, radius, INK, false);
    }
    canvas.distances(set)?;
    canvas.notes([label::integer("from xₙ, n", &from)?]);
    Ok(canvas.finish())
}
