//! Floats of any precision. They only truncate, so their error bounds can be read off the code.

use cap_sets::{BigInt, Real};
use num_traits::float::FloatCore;
use num_traits::{Signed, ToPrimitive, Zero};

use super::{Float, Number};
use crate::Result;

/// Bits kept beyond the precision, so that a few truncations stay within one unit of it.
const GUARD_BITS: u32 = 4;

/// Below 2 to the minus this a number becomes 0, and exponents stop rising at it.
const EXPONENT_RANGE: i64 = 1 << 40;

/// mantissa · 2^shift.
#[derive(Clone, Debug)]
pub(crate) struct Wide {
    mantissa: BigInt,
    shift: i64,
    precision: u32,
}

impl Wide {
    fn truncated(mantissa: BigInt, shift: i64, precision: u32) -> Self {
        if mantissa.is_zero() || shift < -EXPONENT_RANGE {
            return Self { mantissa: BigInt::ZERO, shift: -EXPONENT_RANGE, precision };
        }
        let excess = mantissa.bits().saturating_sub((precision + GUARD_BITS).into());
        let shift = (shift + excess as i64).min(EXPONENT_RANGE);
        Self { mantissa: mantissa >> excess, shift, precision }
    }

    /// A finite float, exactly.
    pub(crate) fn from_f64(value: f64, precision: u32) -> Self {
        let (mantissa, shift, sign) = value.integer_decode();
        Self::truncated(BigInt::from(mantissa) * sign, shift.into(), precision)
    }

    /// A real number, to within u times the larger of its own size and 2ᵉˣᵖᵒⁿᵉⁿᵗ.
    pub(crate) fn from_real(value: &Real, exponent: i64, precision: u32) -> Result<Self> {
        let shift = exponent - i64::from(precision + GUARD_BITS);
        Ok(Self::truncated(value.to_fixed_point(-shift)?, shift, precision))
    }

    /// The mantissa for another shift, rounded down.
    fn mantissa_at(&self, shift: i64) -> BigInt {
        let distance = self.shift.abs_diff(shift);
        if self.shift >= shift { &self.mantissa << distance } else { &self.mantissa >> distance }
    }

    #[cfg(test)]
    pub(super) fn to_rational(&self) -> cap_sets::BigRational {
        let shift = if self.mantissa.is_zero() { 0 } else { self.shift as i32 };
        cap_sets::BigRational::from(BigInt::from(2)).pow(shift) * &self.mantissa
    }
}

impl Number for Wide {
    fn plus(&self, other: &Self) -> Self {
        let shift = self.exponent().max(other.exponent()) - i64::from(self.precision + GUARD_BITS);
        Self::truncated(self.mantissa_at(shift) + other.mantissa_at(shift), shift, self.precision)
    }

    fn negated(&self) -> Self {
        Self { mantissa: -&self.mantissa, ..*self }
    }

    fn times(&self, other: &Self) -> Self {
        Self::truncated(&self.mantissa * &other.mantissa, self.shift + other.shift, self.precision)
    }

    /// 0 counts as a positive number far below u.
    fn reciprocal(&self) -> Self {
        if self.mantissa.is_zero() {
            return Self::truncated(1.into(), 4 * i64::from(self.precision), self.precision);
        }
        let bits = self.mantissa.bits() + u64::from(self.precision + GUARD_BITS);
        let mantissa = (BigInt::from(1) << bits) / &self.mantissa;
        Self::truncated(mantissa, -self.shift - bits as i64, self.precision)
    }

    fn exponent(&self) -> i64 {
        self.mantissa.bits() as i64 + self.shift
    }

    fn flushed(self) -> Self {
        self
    }

    fn precision(&self) -> u32 {
        self.precision
    }
}

impl Float for Wide {
    fn constant(&self, value: f64) -> Self {
        Self::from_f64(value, self.precision)
    }

    fn from_wide(value: &Wide) -> Self {
        value.clone()
    }

    fn is_negative(&self) -> bool {
        self.mantissa.is_negative()
    }

    fn scaled(&self, power: i64) -> Self {
        Self::truncated(self.mantissa.clone(), self.shift + power, self.precision)
    }

    fn to_f64(&self) -> f64 {
        let shift = self.exponent() - 64;
        let leading = self.mantissa_at(shift).to_f64().expect("an integer has a nearest float");
        // In two steps, since 2^shift alone may be out of range.
        leading.scaled(shift / 2).scaled(shift - shift / 2)
    }
}
