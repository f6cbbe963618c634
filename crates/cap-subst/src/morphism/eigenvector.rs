//! Perron vectors of large matrices: in floats, and exactly once a quadratic λ is guessed.

use std::collections::BTreeMap;

use cap_words::Real;
use cap_words::sets::Quadratic;
use cap_words::sets::arith::Task;
use num_traits::{One, Zero};

use super::Sparse;
use crate::{Error, Result};

/// Multiplications that each method may spend.
const FLOAT_WORK: usize = 1 << 30;
const EXACT_WORK: usize = 1 << 23;

/// How close the least and greatest of (Mv)ᵢ/vᵢ, which enclose λ, must come.
const TOLERANCE: f64 = 1e-13;

/// λ and its vector, by the power method on M + I, which also converges when M is nearly periodic.
pub(super) fn in_floats(matrix: &Sparse) -> Result<(f64, Vec<f64>)> {
    let entries: usize = matrix.rows.iter().map(Vec::len).sum();
    let rounds = FLOAT_WORK / (entries + 4 * matrix.size());
    let task = Task::start("rounds of the power method", Some(rounds as u64));
    let mut vector = vec![1.0; matrix.size()];
    for _ in 0..rounds {
        task.advance(1)?;
        let product = |row: &Vec<(usize, u64)>| {
            row.iter().map(|&(column, count)| vector[column] * count as f64).sum::<f64>()
        };
        let image: Vec<f64> = matrix.rows.iter().map(product).collect();
        let ratios = image.iter().zip(&vector).map(|(new, old)| new / old);
        let low = ratios.clone().fold(f64::MAX, f64::min);
        let high = ratios.fold(0.0, f64::max);
        // An entry that has underflowed would make its ratio meaningless.
        if high - low <= TOLERANCE * low && vector.iter().all(|entry| entry.is_normal()) {
            return Ok(((low + high) / 2.0, vector));
        }
        let largest = image.iter().zip(&vector).map(|(new, old)| new + old).fold(0.0, f64::max);
        for (old, new) in vector.iter_mut().zip(image) {
            *old = (new + *old) / largest;
        }
    }
    let advice = "use a power of the morphism";
    Err(Error::limit("the work of finding the Perron vector", FLOAT_WORK, advice))
}

/// An integer or quadratic integer that agrees with λ, and exceeds its conjugate in size. Its
/// trace is then between 0 and 2λ, and is the one that makes the norm λ(trace − λ) an integer.
fn guess(eigenvalue: f64) -> Result<Option<Quadratic>> {
    let is_integer = |x: f64| (x - x.round()).abs() <= 4.0 * TOLERANCE * eigenvalue * eigenvalue;
    if is_integer(eigenvalue) {
        return Ok(Some((eigenvalue.round() as i64).into()));
    }
    let norm = |trace: i64| eigenvalue * (trace as f64 - eigenvalue);
    let Some(trace) = (1..=(2.0 * eigenvalue) as i64).find(|&trace| is_integer(norm(trace))) else {
        return Ok(None);
    };
    let discriminant = trace * trace - 4 * norm(trace).round() as i64;
    Ok((discriminant > 0).then(|| Quadratic::new(trace, 1, discriminant, 2)).transpose()?)
}

/// λ and its exact vector, or `None` unless λ is quadratic and the elimination stays sparse.
///
/// For the true λ, the leading minors of λI − M are positive but for the last, which is zero.
/// That gives a positive vector, and only λ has one: so a wrong guess cannot pass.
pub(super) fn quadratic_eigenpair(
    matrix: &Sparse,
    estimate: f64,
) -> Result<Option<(Real, Vec<Real>)>> {
    let Some(eigenvalue) = guess(estimate)?.map(Real::from) else { return Ok(None) };
    let task = Task::start("rows of the elimination", Some(matrix.size() as u64));
    // Invariant: each is a row of the triangular form, right of its pivot and divided by it.
    let mut reduced: Vec<BTreeMap<usize, Real>> = Vec::new();
    let mut work = 0;
    for (place, entries) in matrix.rows.iter().enumerate() {
        task.advance(1)?;
        let mut row: BTreeMap<usize, Real> =
            entries.iter().map(|&(column, count)| (column, -Real::from(count))).collect();
        *row.entry(place).or_insert_with(Real::zero) += &eigenvalue;
        while let Some(entry) = row.first_entry().filter(|entry| *entry.key() < place) {
            task.advance(0)?;
            let (column, factor) = entry.remove_entry();
            let bits = factor.magnitude()?.map_or(0, i64::unsigned_abs) as usize;
            work += reduced[column].len() * (1 + bits / 16);
            for (&later, above) in &reduced[column] {
                *row.entry(later).or_insert_with(Real::zero) -= &factor * above;
            }
        }
        let pivot = row.remove(&place).expect("the diagonal entry was put in above");
        let is_last = place + 1 == matrix.size();
        let is_as_expected = if is_last { pivot.sign()?.is_eq() } else { pivot.sign()?.is_gt() };
        if work > EXACT_WORK || !is_as_expected {
            return Ok(None);
        }
        let scale = if is_last { Real::zero() } else { pivot.recip()? };
        reduced.push(row.into_iter().map(|(column, entry)| (column, entry * &scale)).collect());
    }
    // The last entry is free, and each other follows from those after it.
    let mut vector = vec![Real::one(); reduced.len()];
    for (place, row) in reduced.iter().enumerate().rev().skip(1) {
        task.advance(0)?;
        vector[place] = -row.iter().map(|(&column, entry)| entry * &vector[column]).sum::<Real>();
    }
    Ok(Some((eigenvalue, vector)))
}
