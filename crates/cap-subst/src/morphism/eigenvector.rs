//! Perron vectors of large matrices: in floats, and exactly once a quadratic λ is guessed.

use std::collections::BTreeMap;

use cap_words::Real;
use cap_words::sets::Quadratic;
use num_traits::{One, Zero};

use super::Sparse;
use crate::{Error, Result};

/// Multiplications that each method may spend.
const FLOAT_WORK: usize = 1 << 30;
const EXACT_WORK: usize = 1 << 23;

/// How close the least and greatest of (Mv)ᵢ/vᵢ, which enclose λ, must come.
const TOLERANCE: f64 = 1e-13;

/// By the power method on M + I, which also converges when M is nearly periodic.
pub(super) fn in_floats(matrix: &Sparse) -> Result<(f64, Vec<f64>)> {
    let entries: usize = matrix.0.iter().map(Vec::len).sum();
    let mut vector = vec![1.0; matrix.0.len()];
    for _ in 0..FLOAT_WORK / (entries + 4 * vector.len()) {
        let row = |row: &Vec<(usize, u64)>| {
            row.iter().map(|&(column, count)| vector[column] * count as f64).sum::<f64>()
        };
        let image: Vec<f64> = matrix.0.iter().map(row).collect();
        let ratios = image.iter().zip(&vector).map(|(x, y)| x / y);
        let (low, high) =
            ratios.fold((f64::MAX, 0f64), |(low, high), ratio| (low.min(ratio), high.max(ratio)));
        if high - low <= TOLERANCE * low && vector.iter().all(|x| x.is_normal()) {
            return Ok(((low + high) / 2.0, vector));
        }
        let largest = image.iter().zip(&vector).map(|(x, y)| x + y).fold(0.0, f64::max);
        vector.iter_mut().zip(image).for_each(|(y, x)| *y = (x + *y) / largest);
    }
    Err(Error::limit(
        "the work of finding the Perron vector",
        FLOAT_WORK as u64,
        "use a power of the morphism",
    ))
}

/// An integer or quadratic integer that agrees with λ, and exceeds its conjugate in size.
fn guess(eigenvalue: f64) -> Option<Quadratic> {
    let is_integer = |x: f64| (x - x.round()).abs() <= 4.0 * TOLERANCE * eigenvalue * eigenvalue;
    if is_integer(eigenvalue) {
        return Some((eigenvalue.round() as i64).into());
    }
    let norm = |trace: i64| eigenvalue * (trace as f64 - eigenvalue);
    let trace = (1..=(2.0 * eigenvalue) as i64).find(|&trace| is_integer(norm(trace)))?;
    Quadratic::new(trace, 1, trace * trace - 4 * norm(trace).round() as i64, 2).ok()
}

/// λ and its exact vector, if λ is quadratic and the elimination stays sparse enough.
///
/// For the true λ, the leading minors of λI − M are positive but for the last, which is zero.
/// That gives a positive vector, and only λ has one: so a wrong guess cannot pass.
pub(super) fn quadratic_eigenpair(
    matrix: &Sparse,
    estimate: f64,
) -> Result<Option<(Real, Vec<Real>)>> {
    let Some(eigenvalue) = guess(estimate).map(Real::from) else { return Ok(None) };
    let (mut rows, mut work): (Vec<BTreeMap<usize, Real>>, usize) = (Vec::new(), 0);
    for (place, entries) in matrix.0.iter().enumerate() {
        let mut row: BTreeMap<usize, Real> =
            entries.iter().map(|&(column, count)| (column, -Real::from(count))).collect();
        *row.entry(place).or_default() += &eigenvalue;
        while let Some(entry) = row.first_entry().filter(|entry| *entry.key() < place) {
            let (column, factor) = entry.remove_entry();
            work += rows[column].len()
                * (1 + factor.magnitude()?.unwrap_or(0).unsigned_abs() as usize / 16);
            rows[column]
                .iter()
                .for_each(|(&later, x)| *row.entry(later).or_default() -= &factor * x);
        }
        let pivot = row.remove(&place).unwrap_or_default();
        let is_last = place + 1 == matrix.0.len();
        if work > EXACT_WORK || pivot.sign()? != (!is_last).cmp(&false) {
            return Ok(None);
        }
        let scale = if is_last { Real::zero() } else { pivot.recip()? };
        rows.push(row.into_iter().map(|(column, x)| (column, x * &scale)).collect());
    }
    let mut vector = vec![Real::one(); rows.len()];
    for (place, row) in rows.iter().enumerate().rev().skip(1) {
        vector[place] = -row.iter().map(|(&column, x)| x * &vector[column]).sum::<Real>();
    }
    Ok(Some((eigenvalue, vector)))
}
