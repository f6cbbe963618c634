//! Enclosures of π, exp, ln and the trigonometric functions: the one place that uses dashu-float.
//!
//! Its rounding is claimed rather than proved, so each value is computed with guard bits and
//! then widened by 2^[`SLACK`] units in its last place.

use dashu_float::round::mode::HalfEven;
use dashu_float::{Context, FBig, Repr};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Enclosure;
use crate::integer::{from_dashu, shift_floor, to_dashu};
use crate::rounding::dyadic_to_f64;

const GUARD: u64 = 24;
const SLACK: u64 = 8;

type Float = FBig<HalfEven, 2>;

fn context(bits: u64) -> Context<HalfEven> {
    Context::new((bits + GUARD) as usize)
}

fn widened(value: &Float, bits: u64) -> Enclosure {
    let repr = value.repr();
    let mantissa = from_dashu(repr.significand());
    let shift = (bits + GUARD) as i64 - mantissa.bits() as i64;
    let (middle, slack) = (shift_floor(&mantissa, shift), BigInt::one() << SLACK);
    Enclosure::new(&middle - &slack, middle + slack, repr.exponent() as i64 - shift)
}

impl Enclosure {
    fn low_repr(&self) -> Repr<2> {
        Repr::new(to_dashu(&self.low), self.exponent as isize)
    }

    /// [−w, w], for the width w.
    fn spread(&self) -> Self {
        let width = &self.high - &self.low;
        Self::new(-&width, width, self.exponent)
    }

    pub(crate) fn pi(bits: u64) -> Self {
        widened(&context(bits).pi(None).value(), bits)
    }

    /// `None` for an interval that is wide or far out.
    pub(crate) fn exp(&self, bits: u64) -> Option<Self> {
        if self.width_exponent() > 0 || self.top() > 26 {
            return None;
        }
        let at_low = widened(&context(bits).exp(&self.low_repr(), None).ok()?.value(), bits);
        // For 0 ≤ w ≤ 1, exp(w) lies in [1, 1 + 2w].
        let growth = Self::new(BigInt::zero(), 2 * (&self.high - &self.low), self.exponent);
        Some(at_low.mul(&Self::one().add(&growth, bits), bits))
    }

    /// `None` unless the interval is positive.
    ///
    /// Newton's method on exp is many times as fast as dashu's own logarithm, and its last step
    /// is a proof: for u = x·exp(−y), ln x − y lies in [1 − 1/u, u − 1].
    pub(crate) fn ln(&self, bits: u64) -> Option<Self> {
        if !self.low.is_positive() {
            return None;
        }
        let guess = if bits <= 96 {
            let top = self.top();
            let fraction = dyadic_to_f64(&self.high, self.exponent - top);
            let estimate = fraction.ln() + top as f64 * std::f64::consts::LN_2;
            Self::exact(((estimate * 2f64.powi(60)) as i128).into(), -60)
        } else {
            let coarse = self.ln(bits / 2 + 16)?;
            Self::exact(coarse.high, coarse.exponent)
        };
        let working = bits + GUARD;
        let u = self.mul(&guess.neg().exp(working)?, working);
        let upper = u.add(&Self::one().neg(), working);
        let lower = Self::one().add(&u.recip(working)?.neg(), working);
        let exponent = upper.exponent.min(lower.exponent);
        let (low, high) = (lower.at_exponent(exponent).low, upper.at_exponent(exponent).high);
        Some(guess.add(&Self::new(low, high, exponent), working))
    }

    pub(crate) fn cos(&self, bits: u64) -> Option<Self> {
        self.sinusoid(bits, |x| Some(context(bits).cos(x, None).ok()?.value()))
    }

    pub(crate) fn sin(&self, bits: u64) -> Option<Self> {
        self.sinusoid(bits, |x| Some(context(bits).sin(x, None).ok()?.value()))
    }

    pub(crate) fn atan(&self, bits: u64) -> Option<Self> {
        // Far from 0 the slope is far below 1, so the angle is taken from the other axis.
        if let Some(sign) = self.sign()
            && self.top() > 2
            && let inverse = self.recip(bits)?
            && inverse.top() <= 1
        {
            let axis = if sign.is_gt() { Self::half_pi(bits) } else { Self::half_pi(bits).neg() };
            return Some(axis.add(&inverse.atan(bits)?.neg(), bits));
        }
        let at_low = context(bits).atan(&self.low_repr(), None).ok()?.value();
        Some(widened(&at_low, bits).add(&self.spread(), bits))
    }

    /// 2·atan(x/(1 + √(1 − x²))), or `None` unless the interval lies inside (−1, 1).
    pub(crate) fn asin(&self, bits: u64) -> Option<Self> {
        let cosine = Self::one().add(&self.mul(self, bits).neg(), bits).root(&2.into(), bits)?;
        let half = self.mul(&cosine.add(&Self::one(), bits).recip(bits)?, bits).atan(bits)?;
        Some(Self { exponent: half.exponent + 1, ..half })
    }

    /// `None` unless the interval lies inside (−1, 1).
    pub(crate) fn acos(&self, bits: u64) -> Option<Self> {
        Some(Self::half_pi(bits).add(&self.asin(bits)?.neg(), bits))
    }

    fn half_pi(bits: u64) -> Self {
        let pi = Self::pi(bits);
        Self { exponent: pi.exponent - 1, ..pi }
    }

    /// The image under a function with values and slopes in [−1, 1].
    fn sinusoid(&self, bits: u64, f: impl FnOnce(&Repr<2>) -> Option<Float>) -> Option<Self> {
        if self.width_exponent() > 0 {
            return Some(Self::new(-BigInt::one(), BigInt::one(), 0));
        }
        Some(widened(&f(&self.low_repr())?, bits).add(&self.spread(), bits))
    }
}
