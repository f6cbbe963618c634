//! Successive points with their letters, as the strip and the tiling show them.

use cap_arith::{BigInt, End, Interval, Real};
use cap_sets::{CutProjectSet, LatticePoint, Letter};

use crate::canvas::{Anchor, Canvas, Point, colour};
use crate::{Result, label};

/// Closer ticks would run together.
const MIN_TICK_GAP: f64 = 2.5;

pub(crate) struct Tiles {
    pub(crate) points: Vec<LatticePoint>,
    pub(crate) values: Vec<Real>,
    /// Of the gap after each point but the last.
    pub(crate) letters: Vec<Option<Letter>>,
}

impl Tiles {
    /// So many gaps from an index, and at least one.
    pub(crate) fn new(set: &CutProjectSet, from: &BigInt, count: usize) -> Result<Self> {
        let points: Vec<LatticePoint> =
            set.points_from(from.clone())?.take(count.max(1) + 1).collect();
        Ok(Self {
            values: points.iter().map(|point| set.value(point)).collect(),
            letters: points.windows(2).map(|pair| set.letter_of(&(&pair[1] - &pair[0]))).collect(),
            points,
        })
    }

    /// From the first point to the last.
    pub(crate) fn range(&self) -> Result<Interval> {
        Ok(Interval::new(
            &self.values[0],
            &self.values[self.letters.len()],
            (End::Closed, End::Closed),
        )?)
    }
}

/// A coloured segment for each gap, with its letter at an offset if there is room.
pub(crate) fn draw_tiles(
    canvas: &mut Canvas,
    points: &[Point],
    letters: &[Option<Letter>],
    width: f64,
    offset: Point,
) {
    let has_room = |pair: &[Point]| (pair[1][0] - pair[0][0]).hypot(pair[1][1] - pair[0][1]) > 11.0;
    // With many letters left out, the rest would read as another word.
    let is_legible = 4 * points.windows(2).filter(|pair| !has_room(pair)).count() < letters.len();
    for (pair, &letter) in points.windows(2).zip(letters) {
        canvas.line(pair, colour(letter), width);
        if let Some(letter) = letter.filter(|_| is_legible && has_room(pair)) {
            canvas.label(
                [0, 1].map(|k| (pair[0][k] + pair[1][k]) / 2.0 + offset[k]),
                Anchor::Middle,
                &label::letter(letter),
            );
        }
    }
}

/// Whether points spread over a width have room for a mark each.
pub(crate) fn is_sparse(count: usize, width: f64) -> bool {
    count as f64 * MIN_TICK_GAP < width
}
