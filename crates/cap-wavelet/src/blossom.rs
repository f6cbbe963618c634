//! The recurrence of de Boor and Cox, which gives values, Gram matrices and refinements alike.

use crate::quadrature::gauss_legendre;
use crate::scalar::Scalar;

/// The blossoms at x₁, …, xₛ₋₁ of the s B-splines that live on the interval from knot μ, the last
/// of which starts there. `ahead(r, k)` is tₖ − xᵣ.
///
/// With every xᵣ = x they are the values at x. With the inner knots of a finer B-spline they are
/// its coefficients in each of them. Knots before the first count as the first.
pub(crate) fn blossoms<T: Scalar>(
    order: usize,
    interval: usize,
    ahead: impl Fn(usize, usize) -> T,
    values: &mut Vec<T>,
) {
    values.clear();
    values.push(T::integer(1));
    for r in 1..order {
        let mut carried = T::integer(0);
        for (j, value) in values.iter_mut().enumerate() {
            let (right, left) =
                (ahead(r, interval + 1 + j), ahead(r, (interval + 1 + j).saturating_sub(r)));
            let share = value.over(&right.minus(&left));
            *value = carried.plus(&right.times(&share));
            carried = T::integer(0).minus(&left.times(&share));
        }
        values.push(carried);
    }
}

/// The coefficients of the derivative of a spline of this order, which has one more B-spline.
/// `span(i, j)` is tⱼ − tᵢ.
pub(crate) fn differentiated<T: Scalar>(
    coefficients: &[T],
    order: usize,
    span: impl Fn(usize, usize) -> T,
) -> Vec<T> {
    let (zero, degree) = (T::integer(0), T::integer(order as i32 - 1));
    let slope = |i: usize| {
        let rise = coefficients
            .get(i)
            .unwrap_or(&zero)
            .minus(i.checked_sub(1).map_or(&zero, |i| &coefficients[i]));
        let run = span(i, i + order - 1);
        if run.is_zero() { zero.clone() } else { rise.times(&degree).over(&run) }
    };
    (0..=coefficients.len()).map(slope).collect()
}

/// The inner products of B-spline i with those from i − s + 1 to i + s − 1. Knots past the last
/// must count as the last.
pub(crate) fn gram_row(order: usize, i: usize, span: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    let (mut row, mut values) = (vec![0.0; 2 * order - 1], Vec::new());
    for (piece, interval) in (i..i + order).enumerate().filter(|&(_, k)| span(k, k + 1) > 0.0) {
        let width = span(interval, interval + 1);
        for &(node, weight) in gauss_legendre(order) {
            blossoms(order, interval, |_, k| span(interval, k) - node * width, &mut values);
            let own = weight * width * values[order - 1 - piece];
            row[piece..].iter_mut().zip(&values).for_each(|(entry, value)| *entry += own * value);
        }
    }
    row
}
