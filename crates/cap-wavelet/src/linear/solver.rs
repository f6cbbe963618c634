//! The factors of a banded matrix, and solving with them.

use std::ops::{Mul, Sub};

use cap_sets::arith::memory;
use multiversion::multiversion;
use rustc_hash::FxHashMap;

use super::elimination::{BANDS, Shifted, band_of};
use super::{MAX_REMEMBERED_ROWS, Operator};
use crate::Result;

/// An influence below this share of its source is lost in the rounding of a float.
const NEGLIGIBLE_INFLUENCE: f64 = 1e-18;

/// What a system is solved for: one number, or one for each of several systems at once.
pub(super) trait Unknown:
    Copy + Default + Mul<f64, Output = Self> + Sub<Output = Self>
{
}

impl Unknown for f64 {}

/// The LU factors of a square banded matrix.
#[derive(Clone, Debug)]
pub(crate) struct Solver {
    band: usize,
    /// The place of each row in the table. Elimination forgets its past, so on a quasicrystal few
    /// distinct ones occur.
    rows: Vec<u32>,
    /// For each distinct row: L's band over the pivot, 1/pivot, and U's band.
    table: Vec<f64>,
}

impl Solver {
    /// `None` if a pivot is not positive.
    pub(crate) fn new(matrix: &Operator) -> Result<Option<Self>> {
        let band = band_of(matrix);
        let mut rows = memory::with_capacity(matrix.len())?;
        let mut table = Vec::new();
        let mut known = FxHashMap::<Box<[u64]>, u32>::default();
        let mut key = Vec::new();
        let whole = Shifted { matrix, rows: 0..matrix.len(), band, sign: 1.0, shift: 0.0 };
        let bad_pivot = whole.eliminate(|row| {
            key.clear();
            key.extend(row.iter().map(|entry| entry.to_bits()));
            if let Some(&place) = known.get(key.as_slice()) {
                rows.push(place);
                return Ok(());
            }
            let place = (table.len() / row.len()) as u32;
            if known.len() < MAX_REMEMBERED_ROWS {
                known.insert(key.as_slice().into(), place);
            }
            memory::reserve(&mut table, row.len())?;
            table.extend(row);
            rows.push(place);
            Ok(())
        })?;
        Ok(bad_pivot.is_none().then_some(Self { band, rows, table }))
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    /// Replaces the right-hand side by the solution.
    pub(crate) fn solve(&self, vector: &mut [f64]) {
        self.solve_part(0, vector);
    }

    /// Solves with the rows from `first` on alone, as many as the vector has. The result is that
    /// of the whole system, except within the [reach](Self::reach) of the part's two ends.
    pub(super) fn solve_part<T: Unknown>(&self, first: usize, vector: &mut [T]) {
        let kernels = [
            substitute::<T, 1>,
            substitute::<T, 2>,
            substitute::<T, 3>,
            substitute::<T, 5>,
            substitute::<T, 7>,
            substitute::<T, 11>,
            substitute::<T, 15>,
        ];
        let rows = &self.rows[first..first + vector.len()];
        kernels[BANDS.partition_point(|&band| band < self.band)](self, rows, vector);
    }

    /// How many rows away from a row the inverse still has entries that rounding would notice.
    /// They fall exponentially, at a rate that is here measured and not bounded.
    pub(crate) fn reach(&self, row: usize) -> Result<usize> {
        let mut response: Vec<f64> = memory::zeros(self.len())?;
        // Uneven heights, so that the responses to these rows do not cancel.
        let first = row.saturating_sub(self.band);
        for (source, height) in response[first..].iter_mut().zip(0..2 * self.band) {
            *source = 1.0 + (height as f64).sin() / 2.0;
        }
        self.solve(&mut response);
        let floor = NEGLIGIBLE_INFLUENCE * response.iter().fold(0.0, |all, x| x.abs().max(all));
        let noticed = (0..self.len()).filter(|&other| response[other].abs() > floor);
        Ok(noticed.map(|other| other.abs_diff(row) + 1).max().unwrap_or(0))
    }

    #[inline(always)]
    fn row(&self, place: u32, band: usize) -> &[f64] {
        &self.table[place as usize * (2 * band + 1)..][..2 * band + 1]
    }

    /// The diagonal of the inverse Z of a symmetric matrix, by Takahashi's recurrence: UZ is lower
    /// triangular, so each row of Z within the band follows from the rows below it.
    pub(crate) fn inverse_diagonal(&self) -> Result<Vec<f64>> {
        let band = self.band;
        let mut diagonal = memory::zeros(self.len())?;
        // The square of Z that starts on the diagonal in the row below.
        let mut corner = vec![vec![0.0; band]; band];
        for (&place, entry) in self.rows.iter().zip(&mut diagonal).rev() {
            let row = self.row(place, band);
            let upper = &row[band + 1..];
            let dot = |values: &[f64]| upper.iter().zip(values).map(|(u, z)| u * z).sum::<f64>();
            let beside: Vec<f64> = corner.iter().map(|row| -dot(row)).collect();
            *entry = row[band] - dot(&beside);

            corner.rotate_right(1);
            corner[0][0] = *entry;
            corner[0][1..].copy_from_slice(&beside[..band - 1]);
            for (row, &z) in corner[1..].iter_mut().zip(&beside) {
                row.rotate_right(1);
                row[0] = z;
            }
        }
        Ok(diagonal)
    }
}

/// Forward and then back substitution. The last B values stay in registers, and the newest is used
/// last, so each row waits for only one product and one difference.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn substitute<T: Unknown, const B: usize>(solver: &Solver, rows: &[u32], vector: &mut [T]) {
    let mut recent = [T::default(); B];
    for (&place, x) in rows.iter().zip(vector.iter_mut()) {
        let row = solver.row(place, B);
        let mut value = *x * row[B];
        for k in 0..B {
            value = value - recent[k] * row[k];
            recent[k] = if k + 1 < B { recent[k + 1] } else { value };
        }
        *x = value;
    }
    let mut recent = [T::default(); B];
    for (&place, x) in rows.iter().zip(vector.iter_mut()).rev() {
        let row = solver.row(place, B);
        let mut value = *x;
        for k in 0..B {
            value = value - recent[k] * row[2 * B - k];
            recent[k] = if k + 1 < B { recent[k + 1] } else { value };
        }
        *x = value;
    }
}
