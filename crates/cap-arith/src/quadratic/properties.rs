//! Norm, trace, minimal polynomial, and the classes of numbers that the paper names.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::arithmetic::aligned;
use super::{Parts, Quadratic};
use crate::{Error, Result, rational};

impl Quadratic {
    /// The norm x·x′, where x′ is the conjugate. For a rational this is x².
    pub fn norm(&self) -> BigRational {
        let Parts { a, b, d, c } = &*self.parts();
        rational::new(a * a - b * b * d, c * c)
    }

    /// The trace x + x′, where x′ is the conjugate. For a rational this is 2x.
    pub fn trace(&self) -> BigRational {
        let Parts { a, c, .. } = &*self.parts();
        rational::new(2 * a, c.clone())
    }

    /// The coefficients of the minimal polynomial over Z, constant term first: coprime, with a
    /// positive last one.
    ///
    /// ```
    /// let x: cap_arith::Quadratic = "-1/sqrt(2)".parse()?;
    /// assert_eq!(x.minimal_polynomial(), [(-1).into(), 0.into(), 2.into()]);
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn minimal_polynomial(&self) -> Vec<BigInt> {
        let Parts { a, b, c, .. } = &*self.parts();
        if b.is_zero() {
            return vec![-a, c.clone()];
        }
        rational::primitive(&[self.norm(), -self.trace(), BigRational::one()])
    }

    /// The rationals (p, q) with x = p + q·basis, or `None` if the fields differ.
    pub(crate) fn coordinates_in(
        &self,
        basis: &Self,
    ) -> Result<Option<(BigRational, BigRational)>> {
        if basis.is_rational() {
            return Err(Error::needs_irrational(basis));
        }
        Ok(aligned(self, basis).map(|(x, y, _)| {
            let denominator = &x.c * &y.b;
            let p = rational::new(&x.a * &y.b - &x.b * &y.a, denominator.clone());
            (p, rational::new(&x.b * &y.c, denominator))
        }))
    }

    /// Whether the minimal polynomial is monic.
    pub fn is_algebraic_integer(&self) -> bool {
        self.trace().is_integer() && self.norm().is_integer()
    }

    /// Whether x and 1/x are both algebraic integers.
    pub fn is_unit(&self) -> bool {
        self.trace().is_integer() && self.norm().abs().is_one()
    }

    /// Whether x is an algebraic integer > 1 whose other conjugate, if it has one, lies in (−1, 1).
    pub fn is_pisot(&self) -> bool {
        let one = Self::from(1);
        self.is_algebraic_integer()
            && *self > one
            && (self.is_rational() || self.conjugate().abs() < one)
    }

    /// Whether x is a Sturm number: in (0, 1), with its conjugate outside (0, 1).
    pub fn is_sturm(&self) -> bool {
        let inside = |x: &Self| x.sign().is_gt() && *x < Self::from(1);
        inside(self) && !inside(&self.conjugate())
    }
}
