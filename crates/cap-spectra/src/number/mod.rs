//! Floats of three widths, and complex numbers over them, each with a known bound on its errors.

mod complex;
mod double;
mod wide;

pub(crate) use complex::Complex;
pub(crate) use double::DoubleDouble;
pub(crate) use wide::Wide;

/// Arithmetic with a precision P. With u = 2⁻ᴾ, a sum or a difference of x and y errs by at most
/// u(|x| + |y|), and a product or a reciprocal by at most u times its size.
pub(crate) trait Number: Clone {
    fn plus(&self, other: &Self) -> Self;
    fn negated(&self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// That of 0 is huge or not finite, so it shows in the [`exponent`](Self::exponent).
    fn reciprocal(&self) -> Self;
    /// An e with |x| < 2ᵉ, which is over 1000 if x is not finite.
    fn exponent(&self) -> i64;
    /// 0 in place of a number so small that its square root is far below u. Products of such
    /// numbers would be subnormal, which many processors handle slowly.
    fn flushed(self) -> Self;
    /// P.
    fn precision(&self) -> u32;

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }
}

/// A real [`Number`].
pub(crate) trait Float: Number {
    /// An exact copy of a finite float, with the precision of `self`.
    fn constant(&self, value: f64) -> Self;
    /// The number, rounded to this type.
    fn from_wide(value: &Wide) -> Self;
    fn is_negative(&self) -> bool;
    /// x · 2ᵖᵒʷᵉʳ.
    fn scaled(&self, power: i64) -> Self;
    fn to_f64(&self) -> f64;

    /// The scalar product of two pairs.
    #[inline(always)]
    fn dot([a, b]: [&Self; 2], [x, y]: [&Self; 2]) -> Self {
        a.times(x).plus(&b.times(y))
    }
}

const MANTISSA_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_BIAS: i64 = 1023;

/// 2ᵖᵒʷᵉʳ, which is 0 or infinite outside the range of normal floats.
#[inline(always)]
pub(crate) fn power_of_two(power: i64) -> f64 {
    f64::from_bits(((power + EXPONENT_BIAS).clamp(0, 0x7ff) as u64) << MANTISSA_BITS)
}

impl Number for f64 {
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    #[inline(always)]
    fn negated(&self) -> Self {
        -self
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        self * other
    }

    #[inline(always)]
    fn reciprocal(&self) -> Self {
        1.0 / self
    }

    #[inline(always)]
    fn exponent(&self) -> i64 {
        (self.abs().to_bits() >> MANTISSA_BITS) as i64 - EXPONENT_BIAS + 1
    }

    #[inline(always)]
    fn flushed(self) -> Self {
        if self.abs() < double::NEGLIGIBLE { 0.0 } else { self }
    }

    fn precision(&self) -> u32 {
        Self::MANTISSA_DIGITS
    }
}

impl Float for f64 {
    #[inline(always)]
    fn constant(&self, value: f64) -> Self {
        value
    }

    fn from_wide(value: &Wide) -> Self {
        value.to_f64()
    }

    #[inline(always)]
    fn is_negative(&self) -> bool {
        *self < 0.0
    }

    #[inline(always)]
    fn scaled(&self, power: i64) -> Self {
        self * power_of_two(power)
    }

    #[inline(always)]
    fn to_f64(&self) -> f64 {
        *self
    }
}

#[cfg(test)]
mod tests {
    use cap_sets::BigRational;
    use num_traits::Signed;
    use proptest::prelude::*;

    use super::*;

    fn rational(x: f64) -> BigRational {
        BigRational::from_float(x).unwrap()
    }

    /// Checks the promise of [`Number`] in exact arithmetic.
    fn check<N: Float>(x: &N, y: &N, exact: impl Fn(&N) -> BigRational) {
        let unit = rational(power_of_two(-i64::from(x.precision())));
        let (a, b) = (exact(x), exact(y));
        assert!((exact(&x.plus(y)) - (&a + &b)).abs() <= &unit * (a.abs() + b.abs()));
        assert!((exact(&x.times(y)) - &a * &b).abs() <= &unit * (&a * &b).abs());
        assert!((exact(&x.reciprocal()) - a.recip()).abs() <= &unit * a.recip().abs());
        assert!(a.abs() < rational(power_of_two(x.exponent())));
        assert_eq!(x.plus(y).is_negative(), exact(&x.plus(y)).is_negative());
    }

    proptest! {
        #![proptest_config(cap_testkit::seeded(300))]

        #[test]
        fn errors_stay_within_the_stated_precision(
            x in -9.0..9.0f64,
            y in -9.0..9.0f64,
            power in -150..5i64,
            cancels in any::<bool>(),
        ) {
            let first = Wide::from_f64(x, 128).reciprocal();
            let mut second = Wide::from_f64(y, 128).reciprocal().scaled(power);
            if cancels {
                second = second.minus(&first);
            }
            check(&first, &second, Wide::to_rational);
            let [first, second] = [&first, &second].map(DoubleDouble::from_wide);
            check(&first, &second, |x| rational(x.high) + rational(x.low));
        }
    }
}
