//! The arithmetics in which splines are computed: floats of three widths, and one field Q(√d).

mod double;
mod wide;

use cap_sets::Quadratic;
pub(crate) use double::DoubleDouble;
pub(crate) use wide::Wide;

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
