//! The operators, for `Real` and for `Quadratic`.

use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Real, Repr, Symbolic};
use crate::operators::{forward_assign, forward_binary, forward_neg};
use crate::symbolic::Fraction;
use crate::{Error, Quadratic, Result};

impl Real {
    #[inline(never)]
    fn combine(
        &self,
        other: &Self,
        operation: impl FnOnce(&Fraction, &Fraction) -> Fraction,
    ) -> Self {
        let precision = self.precision().max(other.precision());
        Self::symbolic(operation(&self.fraction(), &other.fraction()), precision)
    }

    /// The quotient. Without `rationalise` it is quicker to make, but less tidy.
    pub(super) fn quotient(&self, divisor: &Self, rationalise: bool) -> Result<Self> {
        if let Repr::Quadratic(divisor) = &divisor.0 {
            return Ok(self * Self::from(divisor.recip()?));
        }
        let sign = divisor.sign()?;
        if sign.is_eq() {
            return Err(Error::DivisionByZero);
        }
        Ok(self.combine(divisor, |x, y| x.div(y, sign, rationalise)))
    }

    /// The reciprocal 1/x, with no radical left in the denominator if the degree is low.
    ///
    /// # Errors
    /// If x is zero, or its sign is undecided.
    pub fn recip(&self) -> Result<Self> {
        Self::one() / self
    }
}

macro_rules! ring_operation {
    ($trait:ident, $method:ident, $in_field:ident) => {
        impl $trait for &Real {
            type Output = Real;

            #[inline]
            fn $method(self, other: Self) -> Real {
                if let (Repr::Quadratic(x), Repr::Quadratic(y)) = (&self.0, &other.0)
                    && let Some(result) = x.$in_field(y)
                {
                    return result.into();
                }
                self.combine(other, Fraction::$method)
            }
        }

        impl $trait for &Quadratic {
            type Output = Real;

            #[inline]
            fn $method(self, other: Self) -> Real {
                match self.$in_field(other) {
                    Some(result) => result.into(),
                    None => Real::from(self).combine(&other.into(), Fraction::$method),
                }
            }
        }
    };
}
ring_operation!(Add, add, add_in_field);
ring_operation!(Mul, mul, mul_in_field);

macro_rules! derived_operations {
    ($($type:ty),*) => {$(
        impl Sub for &$type {
            type Output = Real;

            #[inline]
            fn sub(self, other: Self) -> Real {
                self + &-other
            }
        }

        /// Fails if the divisor is zero, or its sign is undecided.
        impl Div for &$type {
            type Output = Result<Real>;

            fn div(self, divisor: Self) -> Result<Real> {
                Real::from(self).quotient(&divisor.into(), true)
            }
        }

        forward_binary!(Add, add, $type, $type, Real);
        forward_binary!(Sub, sub, $type, $type, Real);
        forward_binary!(Mul, mul, $type, $type, Real);
        forward_binary!(Div, div, $type, $type, Result<Real>);
    )*};
}
derived_operations!(Real, Quadratic);

macro_rules! mixed_operation {
    ($trait:ident, $method:ident, $output:ty, $($right:ty),*) => {$(
        impl $trait<&$right> for &Real {
            type Output = $output;

            #[inline]
            fn $method(self, other: &$right) -> $output {
                self.$method(&Real::from(other.to_owned()))
            }
        }
        forward_binary!($trait, $method, Real, $right, $output);
    )*};
}
mixed_operation!(Add, add, Real, Quadratic, BigInt, i64);
mixed_operation!(Sub, sub, Real, Quadratic, BigInt, i64);
mixed_operation!(Mul, mul, Real, Quadratic, BigInt, i64);
mixed_operation!(Div, div, Result<Real>, Quadratic, BigInt, i64);

macro_rules! integer_operation {
    ($trait:ident, $method:ident, $output:ty $(, $assign:ident, $assign_method:ident)?) => {
        impl $trait<&Real> for &i64 {
            type Output = $output;

            #[inline]
            fn $method(self, other: &Real) -> $output {
                Real::from(*self).$method(other)
            }
        }
        forward_binary!($trait, $method, i64, Real, $output);
        $(impl std::ops::$assign<i64> for Real {
            #[inline]
            fn $assign_method(&mut self, other: i64) {
                *self = (&*self).$method(other);
            }
        })?
    };
}
integer_operation!(Add, add, Real, AddAssign, add_assign);
integer_operation!(Sub, sub, Real, SubAssign, sub_assign);
integer_operation!(Mul, mul, Real, MulAssign, mul_assign);
integer_operation!(Div, div, Result<Real>);

forward_assign!(AddAssign, add_assign, +, Real);
forward_assign!(SubAssign, sub_assign, -, Real);
forward_assign!(MulAssign, mul_assign, *, Real);

impl Neg for &Real {
    type Output = Real;

    #[inline]
    fn neg(self) -> Real {
        Real(match &self.0 {
            Repr::Quadratic(x) => Repr::Quadratic(-x),
            Repr::Symbolic(x, precision) => Repr::Symbolic(Symbolic::new(x.neg()), *precision),
        })
    }
}
forward_neg!(Real);

impl Zero for Real {
    fn zero() -> Self {
        0.into()
    }

    /// True only when proved.
    fn is_zero(&self) -> bool {
        self.sign().is_ok_and(|sign| sign.is_eq())
    }
}

impl One for Real {
    fn one() -> Self {
        1.into()
    }
}

impl<T: Into<Real>> Sum<T> for Real {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::zero(), |sum, term| sum + term.into())
    }
}

impl<T: Into<Real>> Product<T> for Real {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::one(), |product, factor| product * factor.into())
    }
}
