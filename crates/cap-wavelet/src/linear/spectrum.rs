use std::ops::Range;

use super::Operator;
use super::elimination::{Shifted, band_of};
use crate::Result;

/// The extreme eigenvalues of part of a symmetric matrix, by bisection: A − σI can be factored
/// with positive pivots exactly when σ is below them all.
pub(crate) struct Spectrum<'a> {
    matrix: &'a Operator,
    rows: Range<usize>,
    band: usize,
}

/// The place between two positive numbers where a test turns false. Each step halves the logarithm
/// of their ratio.
fn bisect(
    mut low: f64,
    mut high: f64,
    steps: usize,
    is_below: impl Fn(f64) -> Result<bool>,
) -> Result<f64> {
    for _ in 0..steps {
        let middle = (low * high).sqrt();
        if is_below(middle)? {
            low = middle;
        } else {
            high = middle;
        }
    }
    Ok((low * high).sqrt())
}

impl<'a> Spectrum<'a> {
    pub(crate) fn new(matrix: &'a Operator, rows: Range<usize>) -> Self {
        Self { matrix, rows, band: band_of(matrix) }
    }

    /// Gershgorin's bound on the greatest.
    pub(crate) fn bound(&self) -> f64 {
        let row_sum = |row: usize| self.matrix.row(row).1.iter().map(|entry| entry.abs()).sum();
        self.rows.clone().map(row_sum).fold(0.0, f64::max)
    }

    fn first_bad_pivot(&self, sign: f64, shift: f64) -> Result<Option<usize>> {
        let Self { matrix, band, .. } = *self;
        Shifted { matrix, rows: self.rows.clone(), band, sign, shift }.eliminate(|_| Ok(()))
    }

    /// The first row by which an eigenvalue at or below the shift shows.
    pub(crate) fn first_row_below(&self, shift: f64) -> Result<Option<usize>> {
        self.first_bad_pivot(1.0, shift)
    }

    /// The least, if it is above the floor.
    pub(crate) fn least(&self, floor: f64, steps: usize) -> Result<Option<f64>> {
        let is_below = |shift: f64| Ok(self.first_row_below(shift)?.is_none());
        is_below(floor)?.then(|| bisect(floor, self.bound(), steps, is_below)).transpose()
    }

    /// The greatest, which is no less than the largest entry, and so than the mean of any row.
    pub(crate) fn greatest(&self, steps: usize) -> Result<f64> {
        let is_below = |shift: f64| Ok(self.first_bad_pivot(-1.0, -shift)?.is_some());
        bisect(self.bound() / (2 * self.band + 1) as f64, self.bound(), steps, is_below)
    }
}
