//! Pairs of floats. No operation branches, so a loop over many of them becomes vector code.

use super::{Float, Number, Wide};

/// About 2⁻⁴⁰⁰.
pub(super) const NEGLIGIBLE: f64 = 1e-120;

/// The unevaluated sum of two floats.
///
/// In units of 2⁻¹⁰⁶, a sum errs by at most 3 times the sizes of its terms, a product by 6 times
/// its size, and a reciprocal by 8 times, each to first order. The stated precision allows 16.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DoubleDouble {
    pub(crate) high: f64,
    /// At most half a unit in the last place of `high`.
    pub(crate) low: f64,
}

impl DoubleDouble {
    /// x + y exactly, where x is a multiple of the last place of y.
    #[inline(always)]
    fn normalised(x: f64, y: f64) -> Self {
        let high = x + y;
        Self { high, low: y - (high - x) }
    }

    /// The product, whose low part may be a little too large.
    #[inline(always)]
    fn unnormalised_product(&self, other: &Self) -> Self {
        let high = self.high * other.high;
        let error = self.high.mul_add(other.high, -high);
        Self { high, low: self.low.mul_add(other.high, self.high.mul_add(other.low, error)) }
    }
}

impl Number for DoubleDouble {
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        // Knuth's two-sum gives the rounding error of the leading parts exactly.
        let sum = self.high + other.high;
        let other_as_added = sum - self.high;
        let error = (self.high - (sum - other_as_added)) + (other.high - other_as_added);
        Self::normalised(sum, error + (self.low + other.low))
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        Self { high: -self.high, low: -self.low }
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        let product = self.unnormalised_product(other);
        Self::normalised(product.high, product.low)
    }

    #[inline(always)]
    fn reciprocal(&self) -> Self {
        let estimate = 1.0 / self.high;
        let residual = (-estimate).mul_add(self.low, (-estimate).mul_add(self.high, 1.0));
        Self::normalised(estimate, estimate * residual)
    }

    #[inline(always)]
    fn exponent(&self) -> i64 {
        self.high.exponent()
    }

    #[inline(always)]
    fn flushed(self) -> Self {
        let is_negligible = self.high.abs() < NEGLIGIBLE;
        let keep = |part: f64| if is_negligible { 0.0 } else { part };
        Self { high: keep(self.high), low: keep(self.low) }
    }

    fn precision(&self) -> u32 {
        102
    }
}

impl Float for DoubleDouble {
    #[inline(always)]
    fn constant(&self, value: f64) -> Self {
        Self { high: value, low: 0.0 }
    }

    fn from_wide(value: &Wide) -> Self {
        let high = value.to_f64();
        let low = if high.is_finite() { value.minus(&value.constant(high)).to_f64() } else { 0.0 };
        Self::normalised(high, low)
    }

    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.high < 0.0
    }

    #[inline(always)]
    fn scaled(&self, power: i64) -> Self {
        Self { high: self.high.scaled(power), low: self.low.scaled(power) }
    }

    #[inline(always)]
    fn to_f64(&self) -> f64 {
        self.high
    }

    #[inline(always)]
    fn dot([a, b]: [&Self; 2], [x, y]: [&Self; 2]) -> Self {
        a.unnormalised_product(x).plus(&b.unnormalised_product(y))
    }
}
