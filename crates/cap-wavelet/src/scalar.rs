//! The three arithmetics in which splines are computed: floats, wide floats, and one field Q(√d).

use cap_sets::{Quadratic, Real};
use dashu_float::FBig;
use dashu_float::round::mode::HalfEven;
use dashu_int::IBig;

use crate::Result;

/// A field. No caller divides by zero, or mixes two quadratic fields.
pub(crate) trait Scalar: Clone {
    fn integer(n: i32) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn over(&self, other: &Self) -> Self;
    fn is_zero(&self) -> bool;
}

impl Scalar for f64 {
    fn integer(n: i32) -> Self {
        n.into()
    }

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn over(&self, other: &Self) -> Self {
        self / other
    }

    fn is_zero(&self) -> bool {
        *self == 0.0
    }
}

impl Scalar for Quadratic {
    fn integer(n: i32) -> Self {
        n.into()
    }

    fn plus(&self, other: &Self) -> Self {
        self.checked_add(other).expect("the knots lie in one field")
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other)
    }

    fn times(&self, other: &Self) -> Self {
        self.checked_mul(other).expect("the knots lie in one field")
    }

    fn over(&self, other: &Self) -> Self {
        self.checked_div(other)
            .expect("spans of knots and minors of collocation matrices are positive")
    }

    fn is_zero(&self) -> bool {
        self.sign().is_eq()
    }
}

/// A float with any number of bits and no bound on its exponent. A result has the larger
/// precision of its operands.
#[derive(Clone)]
pub(crate) struct Wide(FBig<HalfEven, 2>);

impl Wide {
    pub(crate) fn from_real(x: &Real, bits: usize) -> Result<Self> {
        let shift = bits as i64 - x.magnitude()?.unwrap_or_default();
        let mantissa = IBig::from_le_bytes(&x.to_fixed_point(shift)?.to_signed_bytes_le());
        Ok(Self(FBig::from_parts(mantissa, -shift as isize).with_precision(bits).value()))
    }

    /// For a finite x.
    pub(crate) fn from_f64(x: f64, bits: usize) -> Self {
        Self(FBig::try_from(x).unwrap_or_default().with_precision(bits).value())
    }

    pub(crate) fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    pub(crate) fn is_positive(&self) -> bool {
        self.0 > FBig::<HalfEven, 2>::ZERO
    }

    /// For a positive number.
    pub(crate) fn sqrt(&self) -> Self {
        Self(dashu_float::ops::SquareRoot::sqrt(&self.0))
    }
}

impl Scalar for Wide {
    fn integer(n: i32) -> Self {
        Self::from_f64(n.into(), 32)
    }

    fn plus(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0)
    }

    fn minus(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0)
    }

    fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0)
    }

    /// A pivot can cancel to zero at too low a precision. The result is then wrong, and a run at
    /// twice the precision shows it.
    fn over(&self, other: &Self) -> Self {
        if other.is_zero() { other.clone() } else { Self(&self.0 / &other.0) }
    }

    fn is_zero(&self) -> bool {
        self.0.repr().significand().is_zero()
    }
}
