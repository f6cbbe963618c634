//! Floors, fixed point, floats and decimals. An enclosure proposes; at a tie an exact sign decides.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{Real, Repr};
use crate::enclosure::Enclosure;
use crate::limits::{MAX_BITS, MAX_PRECISION};
use crate::monitor::checkpoint;
use crate::rounding::{dyadic_to_f64, midpoint_above};
use crate::symbolic::working_precisions;
use crate::{Error, Result, rational};

impl Real {
    /// mantissa · 2^exponent.
    pub(crate) fn dyadic(mantissa: BigInt, exponent: i64) -> Self {
        if exponent >= 0 {
            (mantissa << exponent.unsigned_abs()).into()
        } else {
            rational::new(mantissa, BigInt::one() << exponent.unsigned_abs()).into()
        }
    }

    /// The first enclosure that is accepted, at working precisions from `first` up.
    fn enclose_until(&self, first: u64, accept: impl Fn(&Enclosure) -> bool) -> Result<Enclosure> {
        let fraction = self.fraction();
        let last = if fraction.size() > 16 * MAX_BITS { 0 } else { MAX_PRECISION.into() };
        working_precisions(first, last)
            .take_while(|_| first <= last)
            .filter_map(|bits| fraction.enclose(bits))
            .find(accept)
            .ok_or_else(|| {
                let advice = "use smaller numbers or indices, or ask for fewer digits";
                let limit = Error::limit("the bits in an enclosure", MAX_PRECISION.into(), advice);
                checkpoint().err().unwrap_or(limit)
            })
    }

    /// An enclosure of width under 2^−bits.
    fn enclose_absolute(&self, bits: i64) -> Result<Enclosure> {
        let first = (bits + 64).max(128).unsigned_abs();
        self.enclose_until(first, |enclosure| enclosure.width_exponent() <= -bits)
    }

    /// An enclosure with this many correct leading bits, or `None` for 0.
    fn enclose_relative(&self, bits: u64) -> Result<Option<Enclosure>> {
        let narrow = |x: &Enclosure| x.width_exponent() <= x.top() - bits as i64;
        if self.sign()?.is_eq() {
            return Ok(None);
        }
        self.enclose_until(bits + 64, narrow).map(Some)
    }

    /// An integer within 1 of x · 2^bits, strictly. It needs no exact comparison.
    ///
    /// # Errors
    /// If that takes more than [`MAX_PRECISION`] bits, or [`MAX_BITS`] for a quadratic.
    ///
    /// ```
    /// let scaled = cap_arith::Real::pi().to_fixed_point(16)?; // π · 65536 = 205887.4…
    /// assert!(scaled == 205887.into() || scaled == 205888.into());
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn to_fixed_point(&self, bits: i64) -> Result<BigInt> {
        if bits.unsigned_abs() > 4 * MAX_BITS {
            return Err(Error::too_many_bits());
        }
        match &self.0 {
            Repr::Quadratic(x) => Ok(x.floor_scaled(bits)),
            Repr::Symbolic(..) => {
                let quarters = self.enclose_absolute(bits + 2)?.at_exponent(-bits - 2);
                Ok((quarters.low + 2) >> 2u8)
            }
        }
    }

    /// An integer within 4 of log₂|x|, or `None` for 0.
    ///
    /// # Errors
    /// If the sign is undecided.
    pub fn magnitude(&self) -> Result<Option<i64>> {
        match &self.0 {
            Repr::Quadratic(x) => Ok(x.magnitude()),
            Repr::Symbolic(..) => Ok(self.enclose_relative(4)?.map(|x| x.top())),
        }
    }

    /// The greatest integer ≤ x.
    ///
    /// # Errors
    /// If x cannot be told from an integer.
    pub fn floor(&self) -> Result<BigInt> {
        if let Repr::Quadratic(x) = &self.0 {
            return Ok(x.floor());
        }
        let enclosure = self.enclose_absolute(32)?;
        let floor = |end: &BigInt| crate::integer::shift_floor(end, enclosure.exponent);
        let (low, high) = (floor(&enclosure.low), floor(&enclosure.high));
        Ok(if low == high || (self - &high).sign()?.is_lt() { low } else { high })
    }

    /// The least integer ≥ x.
    ///
    /// # Errors
    /// If x cannot be told from an integer.
    pub fn ceil(&self) -> Result<BigInt> {
        Ok(-(-self).floor()?)
    }

    /// The nearest integer, with halves away from zero, as in Rust and SageMath.
    ///
    /// # Errors
    /// If x cannot be told from a half-integer.
    pub fn round(&self) -> Result<BigInt> {
        let half = Self::from(rational::half());
        let rounded_up = (self + &half).floor()?;
        if rounded_up.is_positive() { Ok(rounded_up) } else { (self - half).ceil() }
    }

    /// ⌊x / divisor⌋, without the cost of tidying the quotient.
    ///
    /// # Errors
    /// If the divisor is zero, or the quotient cannot be told from an integer.
    pub fn div_floor(&self, divisor: &Self) -> Result<BigInt> {
        self.quotient(divisor, false)?.floor()
    }

    /// The nearest f64, ties to even. Beyond the range of f64 it is infinite.
    ///
    /// # Errors
    /// If x cannot be told from 0, or from the midpoint of two floats.
    pub fn to_f64(&self) -> Result<f64> {
        if let Repr::Quadratic(x) = &self.0 {
            return Ok(x.to_f64());
        }
        let Some(enclosure) = self.enclose_relative(72)? else {
            return Ok(0.0);
        };
        let round = |end: &BigInt| dyadic_to_f64(end, enclosure.exponent);
        let (low, high) = (round(&enclosure.low), round(&enclosure.high));
        if low == high {
            return Ok(low);
        }
        cov_mark::hit!(float_decided_at_midpoint);
        let (mantissa, exponent) = midpoint_above(low.abs().min(high.abs()));
        let mantissa = mantissa * enclosure.low.signum();
        Ok(match self.compare(&Self::dyadic(mantissa.clone(), exponent))? {
            std::cmp::Ordering::Less => low,
            std::cmp::Ordering::Equal => dyadic_to_f64(&mantissa, exponent),
            std::cmp::Ordering::Greater => high,
        })
    }

    /// The number in scientific notation, rounded to so many significant digits (at least one),
    /// ties away from zero. It serves where f64 overflows or underflows.
    ///
    /// # Errors
    /// If x cannot be told from 0 or from a tie, or the digits exceed a limit.
    ///
    /// ```
    /// let x: cap_arith::Real = "-pi * 10^1000".parse()?;
    /// assert_eq!(x.to_scientific(6)?, "-3.14159e1000");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn to_scientific(&self, digits: u32) -> Result<String> {
        let Some(magnitude) = self.magnitude()? else {
            return Ok("0".to_owned());
        };
        let digits = digits.max(1) as usize;
        let absolute = self.abs()?;
        // Start below the exponent, and rise until the rounded digits fit.
        let mut exponent = ((magnitude - 5) as f64 * std::f64::consts::LOG10_2).floor() as i64;
        loop {
            let scale = Self::from(10).powi(digits as i64 - 1 - exponent)?;
            let doubled = (&absolute * scale * 2).floor()?;
            let text = ((doubled + 1u8) >> 1u8).to_string();
            if text.len() <= digits {
                let sign = if self.sign()?.is_lt() { "-" } else { "" };
                let point = if digits > 1 { "." } else { "" };
                return Ok(format!("{sign}{}{point}{}e{exponent}", &text[..1], &text[1..]));
            }
            exponent += 1;
        }
    }
}
