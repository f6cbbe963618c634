//! The recurrence of de Boor and Cox, which gives values, Gram matrices and refinements alike.

use crate::limits::MAX_ORDER;
use crate::quadrature::gauss_legendre;
use crate::scalar::Scalar;

/// Writes the blossoms at x₁, …, xₛ₋₁ of the s B-splines that live on the interval from knot μ,
/// the last of which starts there. s is the length of `values`, and `ahead(r, k)` is tₖ − xᵣ.
/// Knots before the first count as the first.
///
/// With every xᵣ = x they are the values at x. With the inner knots of a finer B-spline they are
/// its coefficients in each of them (the Oslo algorithm).
///
/// After round r the first r + 1 places hold the B-splines of order r + 1. Each one of order r,
/// on the knots from tₗ to tₕ, gives the share (tₕ − xᵣ)/(tₕ − tₗ) of itself to the one that ends
/// where it ends, and the rest to the one that starts where it starts. So the sum stays 1. On the
/// knots 0, 1, 2, 3 at x = 3/2, the rounds give (1), (1/2, 1/2) and (1/8, 3/4, 1/8).
#[inline(always)]
pub(crate) fn blossoms<T: Scalar>(
    interval: usize,
    ahead: impl Fn(usize, usize) -> T,
    values: &mut [T],
) {
    values[0] = T::integer(1);
    for round in 1..values.len() {
        let mut carried = T::integer(0);
        for (place, value) in values[..round].iter_mut().enumerate() {
            // Its knots may be too close together for their distances from xᵣ to differ.
            if value.is_zero() {
                std::mem::swap(value, &mut carried);
                continue;
            }
            let last_knot = interval + 1 + place;
            let to_end = ahead(round, last_knot);
            let to_start = ahead(round, last_knot.saturating_sub(round));
            let share = value.over(&to_end.minus(&to_start));
            *value = carried.plus(&to_end.times(&share));
            carried = T::integer(0).minus(&to_start.times(&share));
        }
        values[round] = carried;
    }
}

/// The [`blossoms`] of one order, as a new list.
pub(crate) fn blossom_list<T: Scalar>(
    order: usize,
    interval: usize,
    ahead: impl Fn(usize, usize) -> T,
) -> Vec<T> {
    let mut values = vec![T::integer(0); order];
    blossoms(interval, ahead, &mut values);
    values
}

/// The coefficients of the derivative of a spline of this order, which has one more B-spline.
/// `span(i, j)` is tⱼ − tᵢ.
pub(crate) fn differentiated<T: Scalar>(
    coefficients: &[T],
    order: usize,
    span: impl Fn(usize, usize) -> T,
) -> Vec<T> {
    let zero = T::integer(0);
    let degree = T::integer(order as i32 - 1);
    let slope = |i: usize| {
        let before = i.checked_sub(1).map_or(&zero, |i| &coefficients[i]);
        let rise = coefficients.get(i).unwrap_or(&zero).minus(before);
        let run = span(i, i + order - 1);
        // A B-spline whose knots all coincide is 0, whatever its coefficient.
        if run.is_zero() { zero.clone() } else { rise.times(&degree).over(&run) }
    };
    (0..=coefficients.len()).map(slope).collect()
}

/// The inner products of B-spline i with those from i − s + 1 to i + s − 1. Knots past the last
/// must count as the last.
pub(crate) fn gram_row(order: usize, i: usize, span: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    let mut row = vec![0.0; 2 * order - 1];
    let values = &mut [0.0; MAX_ORDER][..order];
    for (piece, interval) in (i..i + order).enumerate().filter(|&(_, k)| span(k, k + 1) > 0.0) {
        let width = span(interval, interval + 1);
        for &(node, weight) in gauss_legendre(order) {
            blossoms(interval, |_, k| span(interval, k) - node * width, values);
            let own = weight * width * values[order - 1 - piece];
            row[piece..].iter_mut().zip(&*values).for_each(|(entry, value)| *entry += own * value);
        }
    }
    row
}
