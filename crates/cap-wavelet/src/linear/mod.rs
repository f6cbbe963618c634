//! Banded linear algebra for matrices in which few distinct rows occur.
//!
//! A quasicrystal has few local patterns. So equal rows are stored once, and a long matrix is not
//! built at all: a short model stands in for it, by a [`Placement`].

mod elimination;
mod operator;
mod placement;
mod solver;
mod spectrum;

pub(crate) use operator::Operator;
pub(crate) use placement::{Block, Placement, Term};
pub(crate) use solver::Solver;
pub(crate) use spectrum::Spectrum;

/// Loops over rows look for a cancellation after so many.
const ROWS_BETWEEN_CHECKS: usize = 1 << 12;

/// Tables of distinct rows stop looking for repeats among more than so many, since uneven knots
/// have none.
const MAX_REMEMBERED_ROWS: usize = 1 << 16;

#[cfg(test)]
mod tests {
    use nalgebra::{DMatrix, DVector};
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(cap_testkit::seeded(100))]

        #[test]
        fn banded_algebra_matches_dense(
            size in 1usize..40,
            band in 0usize..16,
            entries in prop::collection::vec(-1.0..1.0f64, 1600),
        ) {
            let entry = |i, j| if (j..=j + band).contains(&i) { entries[40 * i + j] } else { 0.0 };
            let lower = DMatrix::from_fn(size, size, entry);
            let dense = &lower * lower.transpose() + DMatrix::identity(size, size) / 10.0;
            let inverse = dense.clone().try_inverse().unwrap();
            let banded = Operator::from_rows(size, |i, row| {
                row.extend((i.saturating_sub(band)..size.min(i + band + 1)).map(|j| dense[(i, j)]));
                i.saturating_sub(band)
            }).unwrap();
            let vector = DVector::from_column_slice(&entries[..size]);
            let close = |found: Vec<f64>, expected: DVector<f64>| {
                (DVector::from_vec(found) - expected).amax() < 1e-10
            };

            let mut solution = entries[..size].to_vec();
            prop_assert!(close(banded.apply(&solution).unwrap(), &dense * &vector));
            let square = banded.transposed(size).unwrap().times(&banded, usize::MAX).unwrap();
            prop_assert!(close(square.apply(&solution).unwrap(), &dense * &dense * &vector));

            let solver = Solver::new(&banded).unwrap().unwrap();
            solver.solve(&mut solution);
            prop_assert!(close(solution, &inverse * vector));
            prop_assert!(close(solver.inverse_diagonal().unwrap(), inverse.diagonal()));

            let spectrum = Spectrum::new(&banded, 0..size);
            let eigenvalues = dense.symmetric_eigenvalues();
            let least = spectrum.least(1e-3, 30).unwrap().unwrap();
            prop_assert!((least / eigenvalues.min() - 1.0).abs() < 1e-6);
            prop_assert!((spectrum.greatest(30).unwrap() / eigenvalues.max() - 1.0).abs() < 1e-6);
        }
    }
}
