//! An exact Perron vector from the first linear relation among 1, M·1, M²·1, ….
//!
//! The relation is a polynomial m with m(M)·1 = 0. A positive vector has a part along the Perron
//! vector, so λ is the largest root of m, and (m(x)/(x − λ))(M)·1 is that part.

use cap_words::{BigInt, ErrorKind, Real};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::Sparse;
use crate::Result;

/// Longer relations make exact values that are of no use to read.
const MAX_DEGREE: usize = 24;

/// The powers, and the coefficients of the relation from the constant term up.
fn relation(matrix: &Sparse) -> Option<(Vec<Vec<BigInt>>, Vec<BigInt>)> {
    let size = matrix.0.len();
    let mut powers = vec![vec![BigInt::one(); size]];
    // Each row is a vector, followed by its combination of the powers.
    let mut rows: Vec<(usize, Vec<BigInt>)> = Vec::new();
    for degree in 0..=MAX_DEGREE {
        let mut row = powers[degree].clone();
        row.extend((0..=MAX_DEGREE).map(|k| BigInt::from(u8::from(k == degree))));
        // Bareiss's elimination: each division by the pivot before is exact.
        let mut previous = BigInt::one();
        for (pivot, other) in &rows {
            let factor = row[*pivot].clone();
            (row.iter_mut().zip(other))
                .for_each(|(x, y)| *x = (&*x * &other[*pivot] - &factor * y).div_floor(&previous));
            previous = other[*pivot].clone();
        }
        let Some(pivot) = row[..size].iter().position(|x| !x.is_zero()) else {
            // The minimal polynomial of an integer matrix on a vector is monic over Z.
            return Some((
                powers,
                row[size..=size + degree].iter().map(|c| c / &row[size + degree]).collect(),
            ));
        };
        rows.push((pivot, row));
        powers.push(matrix.times(&powers[degree]));
    }
    None
}

/// λ and a right eigenvector, if the relation is short. λ is computed unless it is given.
pub(super) fn eigenpair(
    matrix: &Sparse,
    known: Option<&Real>,
) -> Result<Option<(Real, Vec<Real>)>> {
    let Some((powers, polynomial)) = relation(matrix) else { return Ok(None) };
    let beyond_all = Real::from(matrix.0.iter().flatten().map(|&(_, count)| count).sum::<u64>());
    let eigenvalue =
        match known.cloned().map_or_else(|| Real::polynomial_root(&polynomial, &beyond_all), Ok) {
            Err(error) if error.kind() == ErrorKind::LimitReached => return Ok(None),
            found => found?,
        };
    let (mut vector, mut weight) = (vec![Real::zero(); matrix.0.len()], Real::zero());
    for (coefficient, power) in polynomial[1..].iter().zip(&powers).rev() {
        weight = weight * &eigenvalue + coefficient;
        vector.iter_mut().zip(power).for_each(|(entry, x)| *entry += &weight * x);
    }
    Ok(Some((eigenvalue, vector)))
}
