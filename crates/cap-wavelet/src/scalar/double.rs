use super::{Scalar, Wide};

/// The unevaluated sum of two floats: about 106 bits, with the exponent range of one float. It is
/// some forty times as fast as a [`Wide`] of that precision.
#[derive(Clone, Copy)]
pub(crate) struct DoubleDouble {
    high: f64,
    /// At most half a unit in the last place of `high`.
    low: f64,
}

impl DoubleDouble {
    /// x + y exactly, by Knuth's two-sum.
    fn sum(x: f64, y: f64) -> Self {
        let high = x + y;
        let y_as_added = high - x;
        Self { high, low: (x - (high - y_as_added)) + (y - y_as_added) }
    }

    /// x + y exactly, where |x| ≥ |y|.
    fn ordered_sum(x: f64, y: f64) -> Self {
        let high = x + y;
        Self { high, low: y - (high - x) }
    }

    pub(crate) fn from_f64(x: f64) -> Self {
        Self { high: x, low: 0.0 }
    }

    /// `None` beyond the range of floats.
    pub(crate) fn from_wide(x: &Wide) -> Option<Self> {
        let high = Some(x.to_f64()).filter(|high| high.is_normal() || x.is_zero())?;
        Some(Self { high, low: x.minus(&Wide::from_f64(high, 128)).to_f64() })
    }

    pub(crate) fn to_f64(self) -> f64 {
        self.high
    }

    /// One step of Newton's method doubles the bits of the float's root. NaN unless positive.
    pub(crate) fn sqrt(self) -> Self {
        let root = Self::from_f64(self.high.sqrt());
        let excess = self.minus(&root.times(&root));
        Self::ordered_sum(root.high, excess.high / (2.0 * root.high))
    }
}

impl Scalar for DoubleDouble {
    fn integer(n: i32) -> Self {
        Self::from_f64(n.into())
    }

    fn plus(&self, other: &Self) -> Self {
        let highs = Self::sum(self.high, other.high);
        let lows = Self::sum(self.low, other.low);
        let partial = Self::ordered_sum(highs.high, highs.low + lows.high);
        Self::ordered_sum(partial.high, partial.low + lows.low)
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&Self { high: -other.high, low: -other.low })
    }

    fn times(&self, other: &Self) -> Self {
        let high = self.high * other.high;
        let rounding_error = self.high.mul_add(other.high, -high);
        Self::ordered_sum(high, rounding_error + (self.high * other.low + self.low * other.high))
    }

    fn over(&self, other: &Self) -> Self {
        let quotient = self.high / other.high;
        let remainder = self.minus(&other.times(&Self::from_f64(quotient)));
        Self::ordered_sum(quotient, remainder.high / other.high)
    }

    fn is_zero(&self) -> bool {
        self.high == 0.0
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn expression<T: Scalar>([a, b, c, d]: [T; 4]) -> T {
        a.over(&b).times(&c.over(&d)).plus(&a.over(&c)).minus(&T::integer(-1).over(&d))
    }

    proptest! {
        #![proptest_config(cap_testkit::seeded(200))]

        #[test]
        fn it_agrees_with_wide_floats_to_a_hundred_bits(numbers in prop::array::uniform4(0.01..100.0f64)) {
            let found = expression(numbers.map(DoubleDouble::from_f64)).sqrt();
            let expected = expression(numbers.map(|x| Wide::from_f64(x, 256))).sqrt();
            let error = found.minus(&DoubleDouble::from_wide(&expected).unwrap());
            prop_assert!(error.to_f64().abs() < 1e-30 * found.to_f64());
        }
    }
}
