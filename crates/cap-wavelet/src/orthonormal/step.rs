//! One level of the orthonormal transform: a least-squares fit by Givens rotations.
//!
//! A level gets a list of *coordinates* of the signal in some orthonormal basis; at the finest
//! level they are the samples. Each coordinate has a *row*: what that coordinate is for each of the
//! coarse B-splines. The rows are rotated, one at a time from the left, into an upper triangular
//! matrix R, and the coordinates undergo the same rotations.
//!
//! Invariant: the rows so far are an orthogonal image of the filled rows of R and of rows of
//! zeros. The coordinates that went with R are those of the best fit so far. A coordinate whose
//! row became 0 is 0 for every coarse spline, and so is a *detail*. Its wavelet ends at that row,
//! and falls exponentially to the left, as Strömberg's do.
//!
//! For a straight line through three even samples y₀, y₁, y₂, the rows are (1, 0), (½, ½) and
//! (0, 1). The first fills row 0 of R. The second is rotated against that, and what remains fills
//! row 1. The third is rotated against both, and leaves the detail (y₀ − 2y₁ + y₂)/√6.
//!
//! Row c of R holds the B-splines c to c + s − 1, which all live on one interval. So do just s of
//! the next coarser level. Each row therefore has s entries at every level, and costs s rotations.

#![allow(
    clippy::needless_range_loop,
    reason = "counted loops unroll, which keeps rows in registers"
)]

use std::ops::Range;

use cap_sets::arith::checkpoint;

use super::window::{Window, shift_in};
use super::{Samples, SplineSpace, reset, resize};
use crate::Result;
use crate::blossom::blossoms;

const ROWS_BETWEEN_CHECKS: usize = 1 << 15;

/// The square of a smaller length has lost digits to underflow. No entry of R that matters is so
/// small, since the B-splines sum to 1.
const LEAST_SQUARED_LENGTH: f64 = 1e-290;

#[derive(Clone, Copy)]
struct Rotation {
    cosine: f64,
    sine: f64,
}

impl Rotation {
    const NONE: Self = Self { cosine: 1.0, sine: 0.0 };
    /// Moves a row into an empty place of R, and leaves zeros.
    const EXCHANGE: Self = Self { cosine: 0.0, sine: 1.0 };

    #[inline(always)]
    fn apply(self, kept: &mut f64, passing: &mut f64) {
        (*kept, *passing) = (
            self.cosine * *kept + self.sine * *passing,
            self.cosine * *passing - self.sine * *kept,
        );
    }

    #[inline(always)]
    fn undo(self, kept: &mut f64, passing: &mut f64) {
        Self { sine: -self.sine, ..self }.apply(kept, passing);
    }
}

/// What one row underwent.
#[derive(Clone, Copy)]
struct Passage<const S: usize> {
    /// Against the rows of R from `first` on.
    rotations: [Rotation; S],
    first: u32,
    /// If not, it filled a row of R.
    leaves_detail: bool,
}

impl<const S: usize> Default for Passage<S> {
    fn default() -> Self {
        Self { rotations: [Rotation::NONE; S], first: 0, leaves_detail: false }
    }
}

/// A row of R.
#[derive(Clone, Copy)]
struct PivotRow<const S: usize> {
    /// From the diagonal on.
    entries: [f64; S],
    /// The square of the first. With it, one rotation need not wait for the root in the last.
    square: f64,
}

impl<const S: usize> Default for PivotRow<S> {
    fn default() -> Self {
        Self { entries: [0.0; S], square: 0.0 }
    }
}

impl<const S: usize> PivotRow<S> {
    /// Takes what is left of a row, while this one is empty.
    #[inline(always)]
    fn fill(&mut self, row: [f64; S]) -> Rotation {
        *self = Self { entries: row, square: row[0] * row[0] };
        Rotation::EXCHANGE
    }

    /// Rotates the first entry of a row into this one, and moves the others up.
    #[inline(always)]
    fn eliminate(&mut self, row: &mut [f64; S]) -> Rotation {
        let square = self.square + row[0] * row[0];
        let mut rotation = Rotation::NONE;
        if square >= LEAST_SQUARED_LENGTH {
            let length = square.sqrt();
            rotation = Rotation { cosine: self.entries[0] / length, sine: row[0] / length };
            self.entries[0] = length;
            self.square = square;
        }
        for k in 1..S {
            rotation.apply(&mut self.entries[k], &mut row[k]);
        }
        shift_in(row, 0.0);
        rotation
    }
}

/// Finds the intervals of increasing positions among some knots, and never an empty one.
struct Intervals<'a> {
    knots: &'a [f64],
    /// From the current interval to the last.
    ahead: Range<usize>,
}

impl<'a> Intervals<'a> {
    fn new(knots: &'a [f64]) -> Self {
        let first = knots.partition_point(|&knot| knot <= knots[0]) - 1;
        let last = knots.partition_point(|&knot| knot < knots[knots.len() - 1]) - 1;
        Self { knots, ahead: first..last }
    }

    /// Goes on past each interval whose right end passes a test.
    #[inline(always)]
    fn skip(&mut self, is_passed: impl Fn(f64) -> bool) -> usize {
        while !self.ahead.is_empty() && is_passed(self.knots[self.ahead.start + 1]) {
            self.ahead.start += 1;
        }
        self.ahead.start
    }

    /// The blossoms of the B-splines on an interval, at the arguments numbered from 1.
    #[inline(always)]
    fn blossoms<const S: usize>(
        &self,
        interval: usize,
        argument: impl Fn(usize) -> f64,
    ) -> [f64; S] {
        let mut values = [0.0; S];
        blossoms(interval, |r, k| self.knots[k] - argument(r), &mut values);
        values
    }
}

/// The rotations of one level, for splines of order S.
#[derive(Default)]
pub(super) struct Step<const S: usize> {
    passages: Vec<Passage<S>>,
    /// R.
    triangle: Vec<PivotRow<S>>,
}

impl<const S: usize> Step<S> {
    /// Makes this the step from the samples to some splines. A site outside their knots takes the
    /// polynomial of the nearest interval.
    pub(super) fn start_from_samples(
        &mut self,
        samples: Samples<'_>,
        coarse: &SplineSpace,
    ) -> Result<()> {
        let mut intervals = Intervals::new(&coarse.knots);
        self.factor(samples.sites.len(), coarse.dimension(), |sample| {
            let x = samples.sites[sample];
            let interval = intervals.skip(|end| end < x);
            let scale = samples.scale(sample);
            (interval, intervals.blossoms::<S>(interval, |_| x).map(|value| value * scale))
        })
    }

    /// Makes this the step from the fine splines, at which an earlier step ended, to coarse ones.
    pub(super) fn follow(
        &mut self,
        earlier: &Self,
        fine: &SplineSpace,
        coarse: &SplineSpace,
    ) -> Result<()> {
        let count = fine.dimension();
        let mut starts = Intervals::new(&coarse.knots);
        let mut ends = Intervals::new(&coarse.knots);
        // The coefficients of fine B-spline j in the coarse ones on the interval where it starts.
        let mut refinement = |j: usize| {
            let interval = starts.skip(|end| end <= fine.knots[j]);
            (interval, starts.blossoms::<S>(interval, |r| fine.knots[j + r]))
        };
        // Those of the B-splines i to i + s − 1, while row i is made. Past the last they are unused.
        let mut window = [(0, [0.0; S]); S];
        for (j, entry) in window[1..].iter_mut().enumerate() {
            *entry = refinement(j);
        }
        self.factor(count, coarse.dimension(), |i| {
            shift_in(&mut window, refinement((i + S - 1).min(count - 1)));
            let interval = ends.skip(|end| end < fine.knots[i + S]);
            let weights = earlier.triangle[i].entries;
            let mut row = [0.0; S];
            for (weight, (own_interval, coefficients)) in weights.into_iter().zip(&mut window) {
                // A B-spline that reaches this interval is no part of the coarse ones that end
                // before it. One that starts after it has the weight 0.
                while *own_interval < interval {
                    shift_in(coefficients, 0.0);
                    *own_interval += 1;
                }
                for k in 0..S {
                    row[k] += weight * coefficients[k];
                }
            }
            (interval, row)
        })
    }

    /// `row_at` gives each row in turn, with the interval whose B-splines are its columns.
    #[inline(always)]
    fn factor(
        &mut self,
        rows: usize,
        columns: usize,
        mut row_at: impl FnMut(usize) -> (usize, [f64; S]),
    ) -> Result<()> {
        resize(&mut self.passages, rows)?;
        self.triangle.clear();
        resize(&mut self.triangle, columns)?;
        let mut triangle = Window::<_, S>::new(&mut self.triangle, 0);
        let mut filled = 0;
        for (batch, passages) in self.passages.chunks_mut(ROWS_BETWEEN_CHECKS).enumerate() {
            checkpoint()?;
            for (number, passage) in (batch * ROWS_BETWEEN_CHECKS..).zip(passages) {
                let (interval, mut row) = row_at(number);
                let first = interval + 1 - S;
                passage.first = first as u32;
                // Whether a row of R is empty is known by counting, so rounding never decides how
                // many details there are.
                passage.leaves_detail = filled > interval;
                let filled_here = filled.saturating_sub(first);
                let pivots = triangle.advance_to(first);
                for k in 0..S {
                    passage.rotations[k] = if k < filled_here {
                        pivots[k].eliminate(&mut row)
                    } else if k == filled_here {
                        pivots[k].fill(row)
                    } else {
                        Rotation::NONE
                    };
                }
                filled = (first + filled_here + 1).min(interval + 1);
            }
        }
        triangle.close();
        Ok(())
    }

    /// For each fine coordinate, whether [`split`](Self::split) leaves a detail in its place.
    pub(super) fn detail_places(&self) -> impl Iterator<Item = bool> {
        self.passages.iter().map(|passage| passage.leaves_detail)
    }

    /// Replaces the lists by the coarse coordinates, and by what each fine coordinate leaves: a
    /// detail, or 0.
    pub(super) fn split(
        &self,
        fine: &[f64],
        coarse: &mut Vec<f64>,
        left: &mut Vec<f64>,
    ) -> Result<()> {
        reset(coarse, self.triangle.len())?;
        resize(left, fine.len())?;
        let mut coarse = Window::<_, S>::new(coarse, 0);
        for ((passage, &coordinate), detail) in self.passages.iter().zip(fine).zip(left) {
            let mut passing = coordinate;
            let kept = coarse.advance_to(passage.first as usize);
            for (rotation, kept) in passage.rotations.iter().zip(kept) {
                rotation.apply(kept, &mut passing);
            }
            *detail = passing;
        }
        coarse.close();
        Ok(())
    }

    /// Undoes [`split`](Self::split), and adds a share of the result to the fine coordinates.
    pub(super) fn merge(&self, coarse: &mut [f64], left: &[f64], share: f64, fine: &mut [f64]) {
        let mut coarse = Window::<_, S>::new(coarse, self.triangle.len() - S);
        for ((passage, &detail), coordinate) in self.passages.iter().zip(left).zip(fine).rev() {
            let mut passing = detail;
            let kept = coarse.retreat_to(passage.first as usize);
            for (rotation, kept) in passage.rotations.iter().zip(kept).rev() {
                rotation.undo(kept, &mut passing);
            }
            *coordinate += share * passing;
        }
    }

    /// Replaces the coarse coordinates by the coefficients of the coarse B-splines.
    pub(super) fn solve(&self, coarse: &mut [f64]) {
        for (c, PivotRow { entries: row, .. }) in self.triangle.iter().enumerate().rev() {
            let later: f64 = row[1..].iter().zip(&coarse[c + 1..]).map(|(r, x)| r * x).sum();
            coarse[c] = (coarse[c] - later) / row[0];
        }
    }

    /// Undoes [`solve`](Self::solve).
    pub(super) fn multiply(&self, coarse: &mut [f64]) {
        for (c, PivotRow { entries: row, .. }) in self.triangle.iter().enumerate() {
            coarse[c] = row.iter().zip(&coarse[c..]).map(|(r, x)| r * x).sum();
        }
    }
}
