//! Gaussian elimination on a band, for matrices that need no pivoting: positive definite ones,
//! and totally positive ones.

use std::ops::Range;

use cap_sets::arith::checkpoint;

use super::{Operator, ROWS_BETWEEN_CHECKS};
use crate::Result;
use crate::limits::MAX_ORDER;

/// The half-bandwidths that have a kernel. A matrix is padded to the first that holds it.
pub(super) const BANDS: [usize; 7] = [1, 2, 3, 5, 7, 11, WIDEST];
const WIDEST: usize = 2 * MAX_ORDER - 1;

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
        visit: impl FnMut(&[f64]) -> Result<()>,
    ) -> Result<Option<usize>> {
        // The narrow bands are the usual ones, and their loops unroll.
        match self.band {
            1 => self.eliminate_band(1, visit),
            3 => self.eliminate_band(3, visit),
            band => self.eliminate_band(band, visit),
        }
    }

    #[inline(always)]
    fn eliminate_band(
        &self,
        band: usize,
        mut visit: impl FnMut(&[f64]) -> Result<()>,
    ) -> Result<Option<usize>> {
        let row = &mut [0.0; 2 * WIDEST + 1][..2 * band + 1];
        // The last `band` rows of U, in a ring. Those before the first row are 0, and do nothing.
        let uppers = &mut [0.0; WIDEST * WIDEST][..band * band];
        let mut oldest = 0;
        for i in self.rows.clone() {
            if i.is_multiple_of(ROWS_BETWEEN_CHECKS) {
                checkpoint()?;
            }
            let (start, entries) = self.matrix.row(i);
            for (k, value) in row.iter_mut().enumerate() {
                let column = (i + k).wrapping_sub(band);
                let entry =
                    entries.get(column.wrapping_sub(start)).filter(|_| self.rows.contains(&column));
                *value = entry.map_or(0.0, |entry| self.sign * entry);
            }
            row[band] -= self.shift;
            for k in 0..band {
                let slot = if oldest + k < band { oldest + k } else { oldest + k - band };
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
            visit(row)?;
        }
        Ok(None)
    }
}
