//! Powers and radicals.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Real, Repr};
use crate::limits::{MAX_BITS, MAX_ROOT_INDEX_BITS};
use crate::{Error, Quadratic, Result};

impl Real {
    /// An integer power. 0⁰ is 1.
    ///
    /// # Errors
    /// For a negative power of 0, or a result past a [limit](crate::limits).
    pub fn powi(&self, exponent: i64) -> Result<Self> {
        if let Repr::Quadratic(x) = &self.0 {
            return x.pow(exponent).map(Self::from);
        }
        let base = if exponent < 0 { self.recip()? } else { self.clone() };
        let count = exponent.unsigned_abs();
        let mut power = Self::one();
        for bit in (0..u64::BITS - count.leading_zeros()).rev() {
            // Once it is long, each squaring doubles the size, so the costly last ones are spared.
            let is_doubling = count >> bit >= 64 && power.size() >= 1 << 12;
            if is_doubling
                && power.size().saturating_mul(power.terms() as u64) > (2 * MAX_BITS) >> bit
            {
                return Err(Error::too_many_bits());
            }
            power = power.limited_product(&power)?;
            if count >> bit & 1 == 1 {
                power = power.limited_product(&base)?;
            }
        }
        Ok(power)
    }

    /// The product, unless it or the work of multiplying out is past a limit.
    pub(crate) fn limited_product(&self, other: &Self) -> Result<Self> {
        let pairs = (self.terms() as u64).saturating_mul(other.terms() as u64);
        if pairs.saturating_mul(self.size().saturating_add(other.size())) > 16 * MAX_BITS {
            return Err(Error::limit(
                "the bits in multiplying out a product",
                16 * MAX_BITS,
                "use lower powers",
            ));
        }
        (self * other).within_limits()
    }

    /// The square root ≥ 0, held as a quadratic number if it is one.
    ///
    /// # Errors
    /// If x is negative, its sign is undecided, or the result is past a [limit](crate::limits).
    ///
    /// ```
    /// let x: cap_arith::Real = "3 + 2*sqrt(2)".parse()?;
    /// assert_eq!(x.sqrt()?.to_string(), "1+sqrt(2)");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn sqrt(&self) -> Result<Self> {
        self.rational_power(&crate::rational::half())
    }

    /// Any real power. An odd root of a negative number is the real one.
    ///
    /// # Errors
    /// If the power is not real or not defined, a sign is undecided, or the result is past a
    /// [limit](crate::limits).
    pub fn pow(&self, exponent: &Self) -> Result<Self> {
        let fraction = exponent.to_rational();
        if let Ok(Some(exponent)) = &fraction {
            return self.rational_power(exponent);
        }
        match self.sign()? {
            Ordering::Greater => (exponent * self.ln()?).exp(),
            Ordering::Equal if exponent.sign()?.is_gt() => Ok(Self::zero()),
            // A negative base has real powers for some fractions, so that question matters.
            Ordering::Less if let Err(undecided) = fraction => Err(undecided),
            _ => Err(Error::domain(self, "this power needs a positive base")),
        }
    }

    fn integer_power(&self, exponent: &BigInt) -> Result<Self> {
        // Only 0 and ±1 survive a larger exponent, and for them its sign and parity suffice.
        let huge =
            || ((1 << 62) + i64::from(exponent.is_odd())) * crate::integer::sign(exponent) as i64;
        self.powi(exponent.to_i64().unwrap_or_else(huge))
    }

    fn rational_power(&self, exponent: &BigRational) -> Result<Self> {
        if exponent.is_integer() {
            return self.integer_power(exponent.numer());
        }
        if exponent.denom().bits() > MAX_ROOT_INDEX_BITS {
            return Err(Error::root_index_too_large());
        }
        match self.sign()? {
            Ordering::Equal => Self::zero().integer_power(exponent.numer()),
            Ordering::Less if exponent.denom().is_even() => {
                Err(Error::domain(self, "an even root of a negative number is not real"))
            }
            Ordering::Less => Ok((-self).rational_power(exponent)?
                * Self::from(-1).integer_power(exponent.numer())?),
            Ordering::Greater if exponent.is_negative() => self.rational_power(&-exponent)?.recip(),
            Ordering::Greater => {
                let base = self.clone().simplified();
                if let Some((root, count)) = base.as_perfect_power(exponent.denom()) {
                    return root.rational_power(&(exponent * BigInt::from(count)));
                }
                let whole = base.integer_power(&exponent.to_integer())?;
                whole.limited_product(&base.proper_power(&exponent.fract())?)
            }
        }
    }

    /// (y, k) with yᵏ equal to this positive number, if a high root is found to be that simple.
    fn as_perfect_power(&self, index: &BigInt) -> Option<(Self, u64)> {
        let precision = self.precision_or_default();
        let (root, count) = self.fraction().as_sum()?.perfect_power(index, precision)?;
        Some((Self::symbolic(root.into(), self.precision()), count))
    }

    /// The power of a positive number, for an exponent in (0, 1).
    fn proper_power(&self, exponent: &BigRational) -> Result<Self> {
        if let Some(x) = self.held_quadratic().and_then(Quadratic::to_rational)
            && *exponent.denom() == 2.into()
        {
            let (above, below) = x.into_raw();
            return Quadratic::new(0, 1, above * &below, below).map(Self::from);
        }
        let (above, below) = self.fraction().expanded();
        let root =
            |sum: crate::symbolic::Sum| Self::symbolic(sum.root(exponent).into(), self.precision());
        Ok((root(above) / root(below))?.within_limits()?.simplified())
    }
}
