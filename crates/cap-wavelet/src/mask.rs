//! One wavelet, from the knots under it.
//!
//! It is the s-th derivative of the spline Ψ of order 2s that vanishes at the coarse knots, and
//! is then orthogonal to every coarse spline by parts. With 2s − 1 new knots inside the support,
//! Ψ has one more B-spline than conditions.

use crate::blossom::{blossoms, differentiated};
use crate::limits::MAX_SUPPORT;
use crate::scalar::{Scalar, Wide};
use crate::{Error, Result};

/// With up to this many coarse knots inside, f64 is accurate enough for a transform.
const MAX_FLOAT_CONDITIONS: usize = 32;
const MAX_BITS: usize = 1 << 12;

/// The coefficients of the fine B-splines, the first being 1, and the square of the L² norm.
pub(crate) struct Mask<T> {
    pub(crate) coefficients: Vec<T>,
    pub(crate) norm_squared: T,
}

/// The null vector, with last entry 1, of rows that each hold the diagonal. The matrix is totally
/// positive, so elimination needs no pivoting.
fn null_vector<T: Scalar>(mut rows: Vec<(usize, Vec<T>)>) -> Vec<T> {
    for r in 0..rows.len() {
        let (done, rest) = rows.split_at_mut(r);
        let (start, row) = &mut rest[0];
        for (column, (pivot_start, pivot_row)) in done.iter().enumerate().skip(*start) {
            let pivot_row = &pivot_row[column - pivot_start..];
            let factor = row[column - *start].over(&pivot_row[0]);
            for (entry, above) in row[column - *start..].iter_mut().zip(pivot_row).skip(1) {
                *entry = entry.minus(&factor.times(above));
            }
        }
    }
    let mut solution = vec![T::integer(1); rows.len() + 1];
    for (r, (start, row)) in rows.iter().enumerate().rev() {
        let row = &row[r - start..];
        let later = row[1..].iter().zip(&solution[r + 1..]);
        solution[r] = later.fold(T::integer(0), |sum, (x, y)| sum.minus(&x.times(y))).over(&row[0]);
    }
    solution
}

impl<T: Scalar> Mask<T> {
    /// `new` marks the knots of the support, whose two ends do not count. `span(i, j)` is tⱼ − tᵢ.
    /// Repeated knots, as at the end of a range, must be marked as new.
    pub(crate) fn new(order: usize, new: &[bool], span: impl Fn(usize, usize) -> T) -> Self {
        let (last, count) = (new.len() - 1, new.len() - 2 * order);
        let values_at = |knot: usize| {
            let mut values = Vec::new();
            blossoms(2 * order, knot, |_, k| span(knot, k.min(last)), &mut values);
            let start = (knot + 1).saturating_sub(2 * order);
            values.drain(..start + 2 * order - 1 - knot);
            values.truncate(count.min(knot) - start);
            (start, values)
        };
        let primitive = null_vector((1..last).filter(|&knot| !new[knot]).map(values_at).collect());
        let derivative =
            |coefficients: Vec<T>, order: usize| differentiated(&coefficients, order, &span);
        let wavelet = (order + 1..=2 * order).rev().fold(primitive.clone(), derivative);

        // By parts again, the norm is the sum of Ψ times the jump of its last derivative.
        let steps = (2..=order).rev().fold(wavelet.clone(), derivative);
        let mut sum = T::integer(0);
        for knot in
            (1..last).filter(|&k| new[k] && !span(k - 1, k).is_zero() && !span(k, k + 1).is_zero())
        {
            let (start, values) = values_at(knot);
            let height = values
                .iter()
                .zip(&primitive[start..])
                .fold(T::integer(0), |sum, (x, y)| sum.plus(&x.times(y)));
            sum = sum.plus(&height.times(&steps[knot].minus(&steps[knot - 1])));
        }
        let sign = T::integer(if order.is_multiple_of(2) { 1 } else { -1 });
        Self {
            coefficients: wavelet.iter().map(|c| c.over(&wavelet[0])).collect(),
            norm_squared: sum.times(&sign).over(&wavelet[0]).over(&wavelet[0]),
        }
    }
}

pub(crate) fn support_too_long() -> Error {
    Error::limit(
        "the knots under one function",
        MAX_SUPPORT,
        "use levels whose densities are neither so close nor so far apart",
    )
}

/// The mask of norm 1, to the accuracy of f64 in each coefficient: the precision is doubled until
/// two runs agree. `gap(k, bits)` is the k-th gap between the knots.
pub(crate) fn accurate_mask(
    order: usize,
    new: &[bool],
    gap: impl Fn(usize, usize) -> Result<Wide>,
) -> Result<Vec<f64>> {
    if new.len() > MAX_SUPPORT {
        return Err(support_too_long());
    }
    let (mut bits, mut previous) = (128, Vec::new());
    while bits <= MAX_BITS {
        let mut knots = vec![Wide::from_f64(0.0, bits)];
        for k in 1..new.len() {
            knots.push(knots[k - 1].plus(&gap(k - 1, bits)?));
        }
        let mask = Mask::new(order, new, |i, j| knots[j].minus(&knots[i]));
        if mask.norm_squared.is_positive() {
            let norm = mask.norm_squared.sqrt();
            let floats: Vec<f64> =
                mask.coefficients.iter().map(|c| c.over(&norm).to_f64()).collect();
            if !previous.is_empty()
                && floats
                    .iter()
                    .zip(&previous)
                    .all(|(x, y): (&f64, &f64)| (x - y).abs() <= 1e-15 * x.abs())
            {
                return Ok(floats);
            }
            previous = floats;
        }
        bits *= 2;
    }
    Err(Error::limit(
        "the bits needed for a wavelet",
        MAX_BITS,
        "use levels that differ more, or a lower order",
    ))
}

/// The mask of norm 1, for a transform.
pub(crate) fn float_mask(
    order: usize,
    new: &[bool],
    span: impl Fn(usize, usize) -> f64,
) -> Result<Vec<f64>> {
    let gaps = || (1..new.len()).map(|k| span(k - 1, k)).filter(|&gap| gap > 0.0);
    let (least, greatest) = (gaps().fold(f64::MAX, f64::min), gaps().fold(0.0, f64::max));
    if new.len() - 2 * order <= MAX_FLOAT_CONDITIONS && greatest < 1e3 * least {
        let mask = Mask::new(order, new, |i, j| span(i, j) / greatest);
        let norm = (mask.norm_squared * greatest).sqrt();
        if norm.is_normal() {
            return Ok(mask.coefficients.iter().map(|c| c / norm).collect());
        }
    }
    accurate_mask(order, new, |k, bits| Ok(Wide::from_f64(span(k, k + 1), bits)))
}
