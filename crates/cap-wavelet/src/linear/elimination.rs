//! Gaussian elimination on a band, for matrices that need no pivoting: positive definite ones,
//! and totally positive ones.

use std::ops::Range;

use cap_sets::arith::checkpoint;

use super::{Operator, ROWS_BETWEEN_CHECKS};
use crate::Result;

/// The half-bandwidths that have a kernel. A matrix is padded to the first that holds it.
pub(super) const BANDS: [usize; 7] = [1, 2, 3, 5, 7, 11, 15];

pub(super) fn band_of(matrix: &Operator) -> usize {
    let reach = |row: usize| {
        let columns = matrix.columns(row);
        row.saturating_sub(columns.start).max(columns.end.saturating_sub(row + 1))
    };
    let needed = (0..matrix.len()).map(reach).max().unwrap_or(0);
    *BANDS
        .iter()
        .find(|&&band| needed <= band)
        .expect("no band is wider than twice the highest order")
}

/// The matrix sign·A − shift·I, on a range of the rows of A and the same columns.
pub(super) struct Shifted<'a> {
    pub(super) matrix: &'a Operator,
    pub(super) rows: Range<usize>,
    pub(super) band: usize,
    pub(super) sign: f64,
    pub(super) shift: f64,
}

impl Shifted<'_> {
    /// Factors it as LU, where U has a unit diagonal. Each row goes to `visit` as L's band over
    /// the pivot, 1/pivot, and U's band. Returns the first row whose pivot is not positive.
    pub(super) fn eliminate(
        &self,
        mut visit: impl FnMut(&[f64]) -> Result<()>,
    ) -> Result<Option<usize>> {
        let band = self.band;
        let mut row = vec![0.0; 2 * band + 1];
        // The last `band` rows of U, in a ring. Those before the first row are 0, and do nothing.
        let mut uppers = vec![0.0; band * band];
        let mut oldest = 0;
        for i in self.rows.clone() {
            if i.is_multiple_of(ROWS_BETWEEN_CHECKS) {
                checkpoint()?;
            }
            let (start, entries) = self.matrix.row(i);
            row.fill(0.0);
            for (column, entry) in (start..).zip(entries) {
                if self.rows.contains(&column) {
                    row[column + band - i] = self.sign * entry;
                }
            }
            row[band] -= self.shift;
            for (k, slot) in (oldest..band).chain(0..oldest).enumerate() {
                let factor = row[k];
                let upper = &uppers[slot * band..][..band];
                row[k + 1..].iter_mut().zip(upper).for_each(|(entry, u)| *entry -= factor * u);
            }
            let scale = 1.0 / row[band];
            if !(scale > 0.0 && scale.is_finite()) {
                return Ok(Some(i));
            }
            row.iter_mut().for_each(|entry| *entry *= scale);
            row[band] = scale;
            uppers[oldest * band..][..band].copy_from_slice(&row[band + 1..]);
            oldest = if oldest + 1 == band { 0 } else { oldest + 1 };
            visit(&row)?;
        }
        Ok(None)
    }
}
