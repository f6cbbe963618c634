//! One wavelet, from the knots under it. See "Wavelets" in docs/methods.md.
//!
//! # The construction
//!
//! Let Ψ be a spline of order 2s on the fine knots of the support, and ψ = Ψ⁽ˢ⁾. Then ψ is a fine
//! spline of order s. For a coarse spline f, integrating by parts s times gives
//!
//! ```text
//! ∫ ψf = ± Σ Ψ(t) · (the jump of f⁽ˢ⁻¹⁾ at t),    over the coarse knots t.
//! ```
//!
//! So ψ is orthogonal to every coarse spline exactly when Ψ vanishes at the coarse knots.
//!
//! With 2s − 1 new knots and m coarse ones strictly inside, the support has 2s + m + 1 knots, and
//! so m + 1 B-splines of order 2s. That is one more than there are conditions, which fixes Ψ up
//! to a factor. No shorter support has a solution.
//!
//! # A worked case
//!
//! Take s = 2 on the knots 0, 1, …, 6, of which 1, 3 and 5 are new. Ψ = aB₀ + bB₁ + cB₂ is cubic,
//! and must vanish at 2 and at 4:
//!
//! ```text
//! Ψ(2) = (4a + b)/6 = 0
//! Ψ(4) = (b + 4c)/6 = 0        so (a, b, c) = (1, −4, 1).
//! ```
//!
//! Each derivative takes differences: (1, −5, 5, −1), and then the mask (1, −6, 10, −6, 1), the
//! heights of ψ at 1, …, 5. [`norm_squared`] goes on to ‖ψ‖² = 72.

mod rounded;

use cap_sets::arith::checkpoint;
pub(crate) use rounded::{accurate_mask, float_mask};

use crate::blossom::{blossom_list, differentiated};
use crate::limits::MAX_SUPPORT;
use crate::scalar::Scalar;
use crate::{Error, Result};

/// The coefficients of the fine B-splines in a wavelet, scaled so that the first is 1.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mask<T> {
    pub(crate) coefficients: Vec<T>,
    /// The square of the L² norm that those coefficients give.
    pub(crate) norm_squared: T,
}

/// The values at one knot of those B-splines of order 2s that lie within the support.
struct Values<T> {
    /// The number of the first B-spline that is not 0 there.
    first: usize,
    values: Vec<T>,
}

impl<T: Scalar> Values<T> {
    /// For a knot strictly between knot 0 and the last.
    fn at(knot: usize, last: usize, order: usize, span: impl Fn(usize, usize) -> T) -> Self {
        let mut values = blossom_list(2 * order, knot, |_, k| span(knot, k.min(last)));
        // Those are the B-splines from knot − 2s + 1 to knot. Any that would start before knot 0
        // or end after the last are not ours, and the one that starts at this knot is 0 here.
        let first = (knot + 1).saturating_sub(2 * order);
        let end = knot.min(last + 1 - 2 * order);
        values.drain(..first + 2 * order - 1 - knot);
        values.truncate(end - first);
        Self { first, values }
    }

    /// The value of the spline with these coefficients.
    fn of(&self, coefficients: &[T]) -> T {
        dot(&self.values, &coefficients[self.first..])
    }
}

fn dot<T: Scalar>(left: &[T], right: &[T]) -> T {
    left.iter().zip(right).fold(T::integer(0), |sum, (x, y)| sum.plus(&x.times(y)))
}

/// The solution, with last entry 1, of m homogeneous equations in m + 1 unknowns.
///
/// Row r holds column r, since at most 2s − 1 new knots come before the r-th coarse one. A matrix
/// of values of B-splines is totally positive, and with a positive diagonal its pivots are
/// positive, so no rows are exchanged. Later rows end no earlier, so no row grows.
fn null_vector<T: Scalar>(mut rows: Vec<Values<T>>) -> Result<Vec<T>> {
    // Invariant: the rows above are upper triangular. Their entries left of the diagonal are
    // stale, and never read.
    for place in 0..rows.len() {
        checkpoint()?;
        let (above, rest) = rows.split_at_mut(place);
        let row = &mut rest[0];
        for (column, pivot_row) in above.iter().enumerate().skip(row.first) {
            let pivot_entries = &pivot_row.values[column - pivot_row.first..];
            let entries = &mut row.values[column - row.first..];
            let factor = entries[0].over(&pivot_entries[0]);
            for (entry, pivot_entry) in entries.iter_mut().zip(pivot_entries).skip(1) {
                *entry = entry.minus(&factor.times(pivot_entry));
            }
        }
    }
    let mut solution = vec![T::integer(1); rows.len() + 1];
    for (place, row) in rows.iter().enumerate().rev() {
        let from_diagonal = &row.values[place - row.first..];
        let later_terms = dot(&from_diagonal[1..], &solution[place + 1..]);
        solution[place] = T::integer(0).minus(&later_terms).over(&from_diagonal[0]);
    }
    Ok(solution)
}

/// ‖ψ‖², by the formula of this module with f = ψ: (−1)ˢ Σ Ψ(t) · (the jump of ψ⁽ˢ⁻¹⁾ at t).
///
/// In the worked case Ψ is 1/6, −7/3 and 1/6 at the new knots, where the slope of ψ jumps by −8,
/// −32 and −8. The sum is −4/3 + 224/3 − 4/3 = 72.
fn norm_squared<T: Scalar>(
    order: usize,
    is_new: &[bool],
    primitive: &[T],
    wavelet: &[T],
    span: impl Fn(usize, usize) -> T,
) -> T {
    let last = is_new.len() - 1;
    // ψ⁽ˢ⁻¹⁾ is constant on each gap.
    let heights = (2..=order)
        .rev()
        .fold(wavelet.to_vec(), |spline, order| differentiated(&spline, order, &span));
    let mut sum = T::integer(0);
    for knot in 1..last {
        // Ψ is 0 at a coarse knot by construction, and at the repeated knot that ends a range.
        let is_repeated = span(knot - 1, knot).is_zero() || span(knot, knot + 1).is_zero();
        if is_new[knot] && !is_repeated {
            let value = Values::at(knot, last, order, &span).of(primitive);
            sum = sum.plus(&value.times(&heights[knot].minus(&heights[knot - 1])));
        }
    }
    sum.times(&T::integer(if order.is_multiple_of(2) { 1 } else { -1 }))
}

impl<T: Scalar> Mask<T> {
    /// `is_new` marks the knots of the support, whose two ends do not count. `span(i, j)` is
    /// tⱼ − tᵢ. It takes O(s²) operations for each knot, and fails only if it is cancelled.
    ///
    /// Repeated knots, as at the end of a range, must be marked as new. With k of them Ψ vanishes
    /// there to order 2s − k only, but k ≤ s, which still leaves the integration by parts no term
    /// at the end.
    pub(crate) fn new(
        order: usize,
        is_new: &[bool],
        span: impl Fn(usize, usize) -> T,
    ) -> Result<Self> {
        let last = is_new.len() - 1;
        let coarse_knots = (1..last).filter(|&knot| !is_new[knot]);
        let conditions = coarse_knots.map(|knot| Values::at(knot, last, order, &span));
        let primitive = null_vector(conditions.collect())?;
        let wavelet = (order + 1..=2 * order)
            .rev()
            .fold(primitive.clone(), |spline, order| differentiated(&spline, order, &span));
        let norm_squared = norm_squared(order, is_new, &primitive, &wavelet, &span);
        let first = &wavelet[0];
        Ok(Self {
            coefficients: wavelet.iter().map(|coefficient| coefficient.over(first)).collect(),
            norm_squared: norm_squared.over(first).over(first),
        })
    }
}

pub(crate) fn support_too_long() -> Error {
    Error::limit(
        "the knots under one function",
        MAX_SUPPORT,
        "use levels whose densities are neither so close nor so far apart",
    )
}

#[cfg(test)]
mod tests {
    use cap_sets::Quadratic;

    use super::*;

    #[test]
    fn the_worked_case() {
        let is_new = [false, true, false, true, false, true, false];
        let mask = Mask::new(2, &is_new, |i, j| Quadratic::from(j as i32 - i as i32)).unwrap();
        assert_eq!(mask.coefficients, [1, -6, 10, -6, 1].map(Quadratic::from));
        assert_eq!(mask.norm_squared, 72.into());
    }
}
