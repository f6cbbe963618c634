//! Intervals with dyadic ends that are certain to hold a real number.
//!
//! Each operation rounds outwards to a number of significant bits. Enclosures prove that a
//! number is not zero; they never prove that it is.

mod elementary;

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::integer::{self, shift_ceil, shift_floor};

/// Roots of a higher index go through exp and ln, whose cost does not grow with it.
const MAX_INTEGER_ROOT: u32 = 16;

/// [low, high] · 2^exponent.
#[derive(Clone, Debug)]
pub(crate) struct Enclosure {
    pub(crate) low: BigInt,
    pub(crate) high: BigInt,
    pub(crate) exponent: i64,
}

impl Enclosure {
    pub(crate) fn new(low: BigInt, high: BigInt, exponent: i64) -> Self {
        Self { low, high, exponent }
    }

    pub(crate) fn exact(mantissa: BigInt, exponent: i64) -> Self {
        Self::new(mantissa.clone(), mantissa, exponent)
    }

    pub(crate) fn one() -> Self {
        Self::exact(BigInt::one(), 0)
    }

    pub(crate) fn rational(x: &BigRational, bits: u64) -> Self {
        if x.is_integer() {
            return Self::exact(x.numer().clone(), 0).rounded(bits);
        }
        let shift = (bits + x.denom().bits()) as i64 - x.numer().bits() as i64;
        let low = shift_floor(x.numer(), shift).div_floor(x.denom());
        Self::new(low.clone(), low + 1, -shift)
    }

    /// The sign of every point, if they all have the same and it is not zero.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        if self.low.is_positive() {
            Some(Ordering::Greater)
        } else {
            self.high.is_negative().then_some(Ordering::Less)
        }
    }

    /// An e with |x| < 2^e for every point.
    pub(crate) fn top(&self) -> i64 {
        match self.low.bits().max(self.high.bits()) {
            0 => i64::MIN / 2,
            bits => bits as i64 + self.exponent,
        }
    }

    /// An e with width < 2^e.
    pub(crate) fn width_exponent(&self) -> i64 {
        match (&self.high - &self.low).bits() {
            0 => i64::MIN / 2,
            bits => bits as i64 + self.exponent,
        }
    }

    pub(crate) fn at_exponent(&self, exponent: i64) -> Self {
        let shift = self.exponent - exponent;
        let (low, high) = (shift_floor(&self.low, shift), shift_ceil(&self.high, shift));
        Self::new(low, high, exponent)
    }

    pub(crate) fn rounded(self, bits: u64) -> Self {
        let exponent = self.top() - bits as i64;
        if exponent > self.exponent { self.at_exponent(exponent) } else { self }
    }

    fn is_zero(&self) -> bool {
        self.low.is_zero() && self.high.is_zero()
    }

    pub(crate) fn neg(&self) -> Self {
        Self::new(-&self.high, -&self.low, self.exponent)
    }

    pub(crate) fn add(&self, other: &Self, bits: u64) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        let coarsest = self.top().max(other.top()) - bits as i64;
        let exponent = self.exponent.min(other.exponent).max(coarsest);
        let (x, y) = (self.at_exponent(exponent), other.at_exponent(exponent));
        Self::new(x.low + y.low, x.high + y.high, exponent)
    }

    pub(crate) fn mul(&self, other: &Self, bits: u64) -> Self {
        // The widths are short, so the four corners cost one long product.
        let (width, other_width) = (&self.high - &self.low, &other.high - &other.low);
        let first = &self.low * &other.low;
        let second = &first + &self.low * &other_width;
        let third = &first + &width * &other.low;
        let fourth = &second + &width * &other.high;
        let mut corners = [first, second, third, fourth];
        corners.sort();
        let [low, _, _, high] = corners;
        Self::new(low, high, self.exponent + other.exponent).rounded(bits)
    }

    /// `None` if the interval holds 0.
    pub(crate) fn recip(&self, bits: u64) -> Option<Self> {
        self.sign()?;
        let shift = bits + self.low.bits().max(self.high.bits());
        let one = BigInt::one() << shift;
        let (low, high) = (one.div_floor(&self.high), one.div_ceil(&self.low));
        Some(Self::new(low, high, -self.exponent - shift as i64).rounded(bits))
    }

    /// `None` if the interval is too wide for the power to be defined or bounded.
    pub(crate) fn pow(&self, exponent: &BigInt, bits: u64) -> Option<Self> {
        let base = if exponent.is_negative() { self.recip(bits)? } else { self.clone() };
        let count = exponent.magnitude();
        let mut power = if count.is_zero() { Self::one() } else { base.clone() };
        for bit in (0..count.bits().saturating_sub(1)).rev() {
            power = power.mul(&power, bits);
            if count.bit(bit) {
                power = power.mul(&base, bits);
            }
            i32::try_from(power.exponent).ok()?;
        }
        Some(power)
    }

    /// The positive root of the given index, or `None` unless the interval is positive.
    pub(crate) fn root(&self, index: &BigInt, bits: u64) -> Option<Self> {
        if index.is_one() {
            return Some(self.clone());
        }
        self.sign().filter(|sign| sign.is_gt())?;
        let Some(index) = index.to_u32().filter(|&n| n <= MAX_INTEGER_ROOT) else {
            let scale = Self::rational(&BigRational::new_raw(BigInt::one(), index.clone()), bits);
            return self.ln(bits)?.mul(&scale, bits).exp(bits);
        };
        let exponent = self.top().div_euclid(index.into()) - bits as i64;
        let scaled = self.at_exponent(exponent * i64::from(index));
        let (low, high) = (integer::root(&scaled.low, index), integer::root(&scaled.high, index));
        Some(Self::new(low, high + 1, exponent))
    }
}
