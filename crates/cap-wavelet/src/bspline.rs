use std::sync::Arc;

use cap_sets::arith::memory;

use crate::blossom::gram_row;
use crate::error::{check_order, check_values};
use crate::{Error, Result, Spline};

/// The B-splines of one order on any knots t₀ ≤ t₁ ≤ …. The i-th lives on \[tᵢ, tᵢ₊ₛ\].
///
/// They are continuous from the right, except at the last knot, where they take their limit from
/// the left. So on a clamped range the last one ends at 1. Outside the knots all are 0.
///
/// ```
/// use cap_wavelet::BSplines;
///
/// let hats = BSplines::clamped(&[0.0, 1.0, 3.0], 2)?;
/// assert_eq!(hats.function(1)?.value(2.0), 0.5);
/// assert_eq!(hats.function(2)?.value(3.0), 1.0);
/// assert_eq!(hats.function(1)?.integral(0.0, 3.0), 1.5);
/// # Ok::<(), cap_wavelet::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct BSplines {
    knots: Arc<Vec<f64>>,
    order: usize,
}

/// The least gap between distinct knots, whose reciprocal must not overflow.
pub(crate) const SMALLEST_GAP: f64 = 1e-150;

pub(crate) fn check_increasing(knots: &[f64]) -> Result<()> {
    check_values("knots", knots, knots.len())?;
    match knots.windows(2).position(|pair| pair[1] - pair[0] < SMALLEST_GAP) {
        Some(place) => Err(out_of_order(knots, place + 1)),
        None if knots.len() < 2 => {
            Err(Error::invalid(&"this list of knots", "a range needs at least two"))
        }
        None => Ok(()),
    }
}

fn out_of_order(knots: &[f64], place: usize) -> Error {
    let rule =
        format!("knots must increase, by at least {SMALLEST_GAP:e}; sort them, and remove repeats");
    Error::invalid(&format!("{}, at index {place} of the knots,", knots[place]), rule)
}

#[allow(clippy::len_without_is_empty, reason = "there is at least one")]
impl BSplines {
    /// The B-splines on a list of knots, in which a knot may stand up to `order` times.
    ///
    /// # Errors
    /// Unless the order is from 1 to 8, and there are more knots than that, finite and in order.
    pub fn new(knots: &[f64], order: usize) -> Result<Self> {
        check_order(order)?;
        check_values("knots", knots, knots.len())?;
        if knots.len() <= order {
            return Err(Error::invalid(
                &format!("a list of {} knots", knots.len()),
                format!("order {order} needs more than {order}"),
            ));
        }
        let is_bad = |k: usize| {
            let is_too_close = knots[k] != knots[k - 1] && knots[k] - knots[k - 1] < SMALLEST_GAP;
            let is_repeated_too_often = k >= order && knots[k] == knots[k - order];
            is_too_close || is_repeated_too_often
        };
        match (1..knots.len()).find(|&k| is_bad(k)) {
            Some(place) => Err(out_of_order(knots, place)),
            None => Ok(Self::unchecked(memory::collect(knots.iter().copied())?, order)),
        }
    }

    /// The B-splines on increasing knots with each end repeated `order` times. They span all the
    /// splines on that range, and sum to 1 on it.
    ///
    /// # Errors
    /// Unless the order is from 1 to 8, and there are two or more knots, finite and increasing.
    pub fn clamped(knots: &[f64], order: usize) -> Result<Self> {
        check_order(order)?;
        check_increasing(knots)?;
        let mut repeated = memory::with_capacity(knots.len() + 2 * (order - 1))?;
        repeated.extend(std::iter::repeat_n(knots[0], order - 1));
        repeated.extend(knots);
        repeated.extend(std::iter::repeat_n(knots[knots.len() - 1], order - 1));
        Ok(Self::unchecked(repeated, order))
    }

    pub(crate) fn unchecked(knots: Vec<f64>, order: usize) -> Self {
        Self { knots: knots.into(), order }
    }

    /// Those of one order less on the same knots, in which derivatives are written.
    pub(crate) fn lowered(&self) -> Self {
        Self { knots: self.knots.clone(), order: self.order - 1 }
    }

    /// The knots in increasing order, each as often as it is repeated.
    pub fn knots(&self) -> &[f64] {
        &self.knots
    }

    /// The order s, which is the degree plus one.
    pub fn order(&self) -> usize {
        self.order
    }

    /// How many B-splines there are: the number of knots less the order.
    pub fn len(&self) -> usize {
        self.knots.len() - self.order
    }

    /// tⱼ − tᵢ, where knots past the last count as the last.
    pub(crate) fn span(&self, i: usize, j: usize) -> f64 {
        let knot = |k: usize| self.knots[k.min(self.knots.len() - 1)];
        knot(j) - knot(i)
    }

    /// The spline Σ cᵢBᵢ with these coefficients.
    ///
    /// # Errors
    /// Unless there is one finite coefficient for each B-spline.
    pub fn spline(&self, coefficients: Vec<f64>) -> Result<Spline> {
        check_values("coefficients", &coefficients, self.len())?;
        Ok(Spline::new(self.clone(), coefficients))
    }

    /// The i-th B-spline, for its values, derivatives and integrals.
    ///
    /// # Errors
    /// Unless i is below [`len`](Self::len).
    pub fn function(&self, i: usize) -> Result<Spline> {
        if i >= self.len() {
            return Err(Error::invalid(
                &i,
                format!("the B-splines are numbered below {}", self.len()),
            ));
        }
        // One more knot, where there is one, keeps it continuous from the right at its own end.
        let knots = &self.knots[i..self.knots.len().min(i + self.order + 2)];
        let end = knots[knots.len() - 1];
        let later = self.knots[i..].iter().find(|&&knot| knot > end);
        let knots: Vec<f64> = knots.iter().chain(later).copied().collect();
        let coefficients = (0..knots.len() - self.order).map(|k| f64::from(k == 0)).collect();
        Ok(Spline::new(Self::unchecked(knots, self.order), coefficients))
    }

    /// The Gram matrix, which is symmetric and banded. Row i holds the inner products of the i-th
    /// B-spline with itself and with the s − 1 after it, as far as there are any.
    ///
    /// ```
    /// let hats = cap_wavelet::BSplines::clamped(&[0.0, 6.0, 12.0], 2)?;
    /// let rounded = |row: &Vec<f64>| row.iter().map(|entry| entry.round()).collect();
    /// let gram: Vec<Vec<f64>> = hats.gram().iter().map(rounded).collect();
    /// assert_eq!(gram, [vec![2.0, 1.0], vec![4.0, 1.0], vec![2.0]]);
    /// # Ok::<(), cap_wavelet::Error>(())
    /// ```
    pub fn gram(&self) -> Vec<Vec<f64>> {
        let row = |i: usize| {
            let row = gram_row(self.order, i, |i, j| self.span(i, j));
            row[self.order - 1..].iter().take(self.len() - i).copied().collect()
        };
        (0..self.len()).map(row).collect()
    }
}
