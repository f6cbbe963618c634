//! Algebraic numbers of any degree, with their minimal polynomials.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::polynomial::Polynomial;
use crate::{Real, Result, rational};

/// A real algebraic number with its minimal polynomial, from [`Real::to_algebraic`].
///
/// ```
/// use cap_arith::Real;
///
/// let plastic = "root(x^3-x-1, 1)".parse::<Real>()?.to_algebraic()?.unwrap();
/// assert!(plastic.is_pisot()? && plastic.is_unit());
///
/// let x = "sqrt(2) + sqrt(3)".parse::<Real>()?.to_algebraic()?.unwrap();
/// assert_eq!(x.minimal_polynomial_text(), "x^4-10*x^2+1");
///
/// assert!(Real::pi().to_algebraic()?.is_none());
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Algebraic {
    value: Real,
    polynomial: Polynomial,
}

impl Algebraic {
    /// The polynomial must be irreducible, and vanish at the value.
    pub(crate) fn new(value: Real, polynomial: Polynomial) -> Self {
        Self { value, polynomial: polynomial.with_positive_leading() }
    }

    /// The number itself, for arithmetic and comparisons.
    pub fn value(&self) -> &Real {
        &self.value
    }

    /// The degree over Q: 1 for a rational, 2 for a quadratic irrational.
    pub fn degree(&self) -> usize {
        self.polynomial.degree()
    }

    /// The coefficients of the minimal polynomial over Z, constant term first: coprime, with a
    /// positive last one.
    pub fn minimal_polynomial(&self) -> &[BigInt] {
        self.polynomial.coefficients()
    }

    /// The minimal polynomial in x, as `root(…)` reads it.
    pub fn minimal_polynomial_text(&self) -> String {
        self.polynomial.to_string()
    }

    /// The product of the number's conjugates, itself included. For a rational it is the number.
    pub fn norm(&self) -> BigRational {
        let sign = if self.degree().is_multiple_of(2) { 1 } else { -1 };
        rational::new(&self.minimal_polynomial()[0] * sign, self.polynomial.leading())
    }

    /// The sum of the number's conjugates, itself included.
    pub fn trace(&self) -> BigRational {
        rational::new(-&self.minimal_polynomial()[self.degree() - 1], self.polynomial.leading())
    }

    /// Whether the minimal polynomial is monic.
    pub fn is_algebraic_integer(&self) -> bool {
        self.polynomial.leading().is_one()
    }

    /// Whether x and 1/x are both algebraic integers.
    pub fn is_unit(&self) -> bool {
        self.is_algebraic_integer() && self.norm().abs().is_one()
    }

    /// Whether x is an algebraic integer > 1 whose other conjugates, real or complex, all lie
    /// strictly inside the unit circle. They are counted exactly, so a Salem number is none.
    ///
    /// # Errors
    /// If x is so near to 1 that the precision is exhausted.
    pub fn is_pisot(&self) -> Result<bool> {
        if !self.is_algebraic_integer() || !self.value.compare(&Real::one())?.is_gt() {
            return Ok(false);
        }
        if self.polynomial.is_reciprocal() {
            // Its roots pair off as z and 1/z, so 1/x can be the only other one.
            return Ok(self.degree() == 2);
        }
        Ok(self.polynomial.roots_outside_unit_circle() == 1)
    }
}
