use cap_sets::Real;
use dashu_float::FBig;
use dashu_float::round::mode::HalfEven;
use dashu_int::IBig;

use super::Scalar;
use crate::Result;

/// A float with any number of bits and no bound on its exponent. A result has the larger
/// precision of its operands.
#[derive(Clone)]
pub(crate) struct Wide(FBig<HalfEven, 2>);

impl Wide {
    pub(crate) fn from_real(x: &Real, bits: usize) -> Result<Self> {
        let Some(magnitude) = x.magnitude()? else { return Ok(Self::from_f64(0.0, bits)) };
        let shift = bits as i64 - magnitude;
        let mantissa = IBig::from_le_bytes(&x.to_fixed_point(shift)?.to_signed_bytes_le());
        Ok(Self(FBig::from_parts(mantissa, -shift as isize).with_precision(bits).value()))
    }

    /// For a finite x.
    pub(crate) fn from_f64(x: f64, bits: usize) -> Self {
        let exact = FBig::try_from(x).expect("knots are checked to be finite");
        Self(exact.with_precision(bits).value())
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
