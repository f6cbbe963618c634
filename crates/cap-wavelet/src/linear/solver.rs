//! Banded systems that need no pivoting: positive definite, or totally positive.

use std::ops::Range;

use multiversion::multiversion;
use rustc_hash::FxHashMap;

use super::Operator;

/// The half-bandwidths that have a kernel.
const BANDS: [usize; 7] = [1, 2, 3, 5, 7, 11, 15];

/// Factors the part of sign·A − shift·I on a range of rows as LU, where U has a unit diagonal.
/// Each row goes to `visit` as L's band over the pivot, 1/pivot, and U's band. Returns the first
/// row whose pivot is not positive.
fn eliminate(
    matrix: &Operator,
    rows: Range<usize>,
    band: usize,
    (sign, shift): (f64, f64),
    mut visit: impl FnMut(&[f64]),
) -> Option<usize> {
    let (mut row, mut uppers) = (vec![0.0; 2 * band + 1], vec![0.0; band * band]);
    // Where the oldest of the last `band` rows of U stands.
    let mut oldest = 0;
    for i in rows.clone() {
        let (start, entries) = matrix.row(i);
        row.fill(0.0);
        for (column, entry) in (start..).zip(entries).filter(|(column, _)| rows.contains(column)) {
            row[column + band - i] = sign * entry;
        }
        row[band] -= shift;
        for (k, slot) in (oldest..band).chain(0..oldest).enumerate() {
            let (factor, upper) = (row[k], &uppers[slot * band..][..band]);
            row[k + 1..].iter_mut().zip(upper).for_each(|(entry, u)| *entry -= factor * u);
        }
        let scale = 1.0 / row[band];
        if !(scale > 0.0 && scale.is_finite()) {
            return Some(i);
        }
        row.iter_mut().for_each(|entry| *entry *= scale);
        row[band] = scale;
        uppers[oldest * band..][..band].copy_from_slice(&row[band + 1..]);
        oldest = if oldest + 1 == band { 0 } else { oldest + 1 };
        visit(&row);
    }
    None
}

fn band_of(matrix: &Operator) -> usize {
    let reach = |i: usize| {
        i.saturating_sub(matrix.columns(i).start).max(matrix.columns(i).end.saturating_sub(i + 1))
    };
    let needed = (0..matrix.len()).map(reach).max().unwrap_or(0);
    *BANDS
        .iter()
        .find(|&&band| needed <= band)
        .expect("no band is wider than twice the highest order")
}

/// The factors of a square banded matrix.
#[derive(Clone, Debug)]
pub(crate) struct Solver {
    band: usize,
    /// Where each row starts in the table, in rows. Elimination forgets its past, so on a
    /// quasicrystal few distinct ones occur.
    rows: Vec<u32>,
    table: Vec<f64>,
}

impl Solver {
    /// `None` if a pivot is not positive.
    pub(crate) fn new(matrix: &Operator) -> Option<Self> {
        let mut solver = Self {
            band: band_of(matrix),
            rows: Vec::with_capacity(matrix.len()),
            table: Vec::new(),
        };
        let (mut known, mut key) = (FxHashMap::<Box<[u64]>, u32>::default(), Vec::new());
        let failed = eliminate(matrix, 0..matrix.len(), solver.band, (1.0, 0.0), |row| {
            key.clear();
            key.extend(row.iter().map(|entry| entry.to_bits()));
            let place = known.get(key.as_slice()).copied().unwrap_or_else(|| {
                solver.table.extend(row);
                let place = known.len() as u32;
                *known.entry(key.as_slice().into()).or_insert(place)
            });
            solver.rows.push(place);
        });
        failed.is_none().then_some(solver)
    }

    /// Replaces the right-hand side by the solution.
    pub(crate) fn solve(&self, vector: &mut [f64]) {
        let kernels = [
            substitute::<1>,
            substitute::<2>,
            substitute::<3>,
            substitute::<5>,
            substitute::<7>,
            substitute::<11>,
            substitute::<15>,
        ];
        kernels[BANDS.partition_point(|&band| band < self.band)](self, vector);
    }

    #[inline(always)]
    fn row(&self, place: u32, band: usize) -> &[f64] {
        &self.table[place as usize * (2 * band + 1)..][..2 * band + 1]
    }

    /// The diagonal of the inverse of a symmetric matrix, by Takahashi's recurrence.
    pub(crate) fn inverse_diagonal(&self) -> Vec<f64> {
        let band = self.band;
        // The corner of the inverse from the row below on.
        let (mut corner, mut diagonal) = (vec![vec![0.0; band]; band], vec![0.0; self.rows.len()]);
        for (&place, out) in self.rows.iter().zip(&mut diagonal).rev() {
            let (scale, upper) = (self.row(place, band)[band], &self.row(place, band)[band + 1..]);
            let dot = |values: &[f64]| upper.iter().zip(values).map(|(u, z)| u * z).sum::<f64>();
            let beside: Vec<f64> = corner.iter().map(|row| -dot(row)).collect();
            *out = scale - dot(&beside);
            corner.rotate_right(1);
            corner[0][1..].copy_from_slice(&beside[..band - 1]);
            corner[0][0] = *out;
            for (row, &z) in corner[1..].iter_mut().zip(&beside) {
                row.rotate_right(1);
                row[0] = z;
            }
        }
        diagonal
    }
}

/// The last B values stay in registers, and the newest is used last, so each row waits for only
/// one product and one difference.
#[multiversion(targets("x86_64+avx2"))]
fn substitute<const B: usize>(solver: &Solver, vector: &mut [f64]) {
    let mut recent = [0.0; B];
    for (&place, x) in solver.rows.iter().zip(vector.iter_mut()) {
        let row = solver.row(place, B);
        let value = (0..B).fold(*x * row[B], |value, k| value - row[k] * recent[k]);
        recent = std::array::from_fn(|k| if k + 1 < B { recent[k + 1] } else { value });
        *x = value;
    }
    let mut recent = [0.0; B];
    for (&place, x) in solver.rows.iter().zip(vector.iter_mut()).rev() {
        let row = solver.row(place, B);
        let value = (0..B).fold(*x, |value, k| value - row[2 * B - k] * recent[k]);
        recent = std::array::from_fn(|k| if k + 1 < B { recent[k + 1] } else { value });
        *x = value;
    }
}

/// The extreme eigenvalues of part of a symmetric matrix, by bisection: A − σI can be factored
/// exactly when σ is below them all.
pub(crate) struct Spectrum<'a> {
    matrix: &'a Operator,
    rows: Range<usize>,
    band: usize,
}

impl<'a> Spectrum<'a> {
    pub(crate) fn new(matrix: &'a Operator, rows: Range<usize>) -> Self {
        Self { matrix, rows, band: band_of(matrix) }
    }

    /// Gershgorin's bound on the greatest.
    pub(crate) fn bound(&self) -> f64 {
        self.rows
            .clone()
            .map(|i| self.matrix.row(i).1.iter().map(|entry| entry.abs()).sum())
            .fold(0.0, f64::max)
    }

    /// The first row by which an eigenvalue at or below the shift shows.
    pub(crate) fn first_row_below(&self, shift: f64) -> Option<usize> {
        eliminate(self.matrix, self.rows.clone(), self.band, (1.0, shift), |_| {})
    }

    fn bisect(mut low: f64, mut high: f64, steps: usize, is_below: impl Fn(f64) -> bool) -> f64 {
        for _ in 0..steps {
            let middle = (low * high).sqrt();
            *if is_below(middle) { &mut low } else { &mut high } = middle;
        }
        (low * high).sqrt()
    }

    /// The least, if it is above the floor.
    pub(crate) fn least(&self, floor: f64, steps: usize) -> Option<f64> {
        let is_below = |shift: f64| self.first_row_below(shift).is_none();
        is_below(floor).then(|| Self::bisect(floor, self.bound(), steps, is_below))
    }

    pub(crate) fn greatest(&self, steps: usize) -> f64 {
        let is_below = |shift: f64| {
            eliminate(self.matrix, self.rows.clone(), self.band, (-1.0, -shift), |_| {}).is_some()
        };
        Self::bisect(self.bound() / (2 * self.band + 1) as f64, self.bound(), steps, is_below)
    }
}

#[cfg(test)]
mod tests {
    use nalgebra::{DMatrix, DVector};
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(cap_testkit::seeded(100))]

        #[test]
        fn banded_algebra_matches_dense(size in 1usize..40, band in 0usize..16, entries in prop::collection::vec(-1.0..1.0f64, 1600)) {
            let lower = DMatrix::from_fn(size, size, |i, j| if (j..=j + band).contains(&i) { entries[40 * i + j] } else { 0.0 });
            let dense = &lower * lower.transpose() + DMatrix::identity(size, size) / 10.0;
            let banded = Operator::from_rows(size, |i, row| {
                row.extend((i.saturating_sub(band)..size.min(i + band + 1)).map(|j| dense[(i, j)]));
                i.saturating_sub(band)
            });
            let (banded, inverse) = (banded.unwrap(), dense.clone().try_inverse().unwrap());
            let (solver, vector) = (Solver::new(&banded).unwrap(), DVector::from_column_slice(&entries[..size]));
            let close = |found: Vec<f64>, expected: DVector<f64>| (DVector::from_vec(found) - expected).amax() < 1e-10;

            let mut solution = entries[..size].to_vec();
            prop_assert!(close(banded.apply(&solution), &dense * &vector));
            let square = banded.transposed(size).unwrap().times(&banded, usize::MAX).unwrap();
            prop_assert!(close(square.apply(&solution), &dense * &dense * &vector));
            solver.solve(&mut solution);
            prop_assert!(close(solution, &inverse * vector));
            prop_assert!(close(solver.inverse_diagonal(), inverse.diagonal()));
            let (spectrum, eigenvalues) = (Spectrum::new(&banded, 0..size), dense.symmetric_eigenvalues());
            prop_assert!((spectrum.least(1e-3, 30).unwrap() / eigenvalues.min() - 1.0).abs() < 1e-6);
            prop_assert!((spectrum.greatest(30) / eigenvalues.max() - 1.0).abs() < 1e-6);
        }
    }
}
