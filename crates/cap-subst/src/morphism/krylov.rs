//! An exact Perron vector from the first linear relation among 1, M·1, M²·1, ….
//!
//! The relation is a polynomial m with m(M)·1 = 0. A positive vector has a part along the Perron
//! vector, so λ is the largest root of m, and (m(x)/(x − λ))(M)·1 is that part.
//!
//! For a ↦ ab, b ↦ a the vectors are (1, 1), (2, 1) and (3, 2), so m = x² − x − 1 and λ = τ. Then
//! m/(x − τ) = x + 1/τ gives (2, 1) + (1, 1)/τ = τ·(τ, 1).

use cap_words::sets::arith;
use cap_words::{BigInt, ErrorKind, Real};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::Sparse;
use crate::Result;

/// Longer relations make exact values that are of no use to read.
const MAX_DEGREE: usize = 24;

struct Relation {
    /// The vectors Mᵏ·1, from k = 0 up.
    powers: Vec<Vec<BigInt>>,
    /// The coefficients of m, from the constant term up.
    polynomial: Vec<BigInt>,
}

/// The first relation, or `None` if its degree is too high.
///
/// Invariant: each row is a vector followed by its combination of the powers, and is zero at the
/// pivots of the rows before it. So a vector that becomes zero is followed by a relation.
fn relation(matrix: &Sparse) -> Result<Option<Relation>> {
    let size = matrix.size();
    let mut powers = vec![vec![BigInt::one(); size]];
    let mut rows: Vec<(usize, Vec<BigInt>)> = Vec::new();
    for degree in 0..=MAX_DEGREE {
        let mut row = powers[degree].clone();
        row.extend((0..=MAX_DEGREE).map(|k| BigInt::from(u8::from(k == degree))));
        // Bareiss's elimination: each division by the pivot before is exact.
        let mut previous_pivot = BigInt::one();
        for (column, earlier) in &rows {
            arith::checkpoint()?;
            let pivot = &earlier[*column];
            let factor = row[*column].clone();
            for (entry, above) in row.iter_mut().zip(earlier) {
                *entry = (&*entry * pivot - &factor * above).div_floor(&previous_pivot);
            }
            previous_pivot = pivot.clone();
        }
        let Some(column) = row[..size].iter().position(|entry| !entry.is_zero()) else {
            // The minimal polynomial of an integer matrix on a vector is monic over Z.
            let leading = &row[size + degree];
            let polynomial =
                row[size..=size + degree].iter().map(|entry| entry / leading).collect();
            return Ok(Some(Relation { powers, polynomial }));
        };
        rows.push((column, row));
        powers.push(matrix.times(&powers[degree]));
    }
    Ok(None)
}

/// λ and a right eigenvector, or `None` if the relation is too long or too large for an exact
/// root. λ is computed unless it is given.
pub(super) fn eigenpair(
    matrix: &Sparse,
    known: Option<&Real>,
) -> Result<Option<(Real, Vec<Real>)>> {
    let Some(Relation { powers, polynomial }) = relation(matrix)? else { return Ok(None) };
    // No eigenvalue exceeds the sum of the entries, so the root nearest to that is the largest.
    let total: u64 = matrix.rows.iter().flatten().map(|&(_, count)| count).sum();
    let largest_root = || Real::polynomial_root(&polynomial, &total.into());
    let eigenvalue = match known.cloned().map_or_else(largest_root, Ok) {
        Err(error) if error.kind() == ErrorKind::LimitReached => return Ok(None),
        found => found?,
    };
    // Horner's rule gives the coefficients of m/(x − λ), from the highest down.
    let mut vector = vec![Real::zero(); matrix.size()];
    let mut weight = Real::zero();
    for (coefficient, power) in polynomial[1..].iter().zip(&powers).rev() {
        weight = weight * &eigenvalue + coefficient;
        for (entry, term) in vector.iter_mut().zip(power) {
            arith::checkpoint()?;
            *entry += &weight * term;
        }
    }
    Ok(Some((eigenvalue, vector)))
}
