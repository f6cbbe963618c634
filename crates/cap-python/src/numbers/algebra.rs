//! What kind of number a `Real` is: rational, quadratic or algebraic.

use cap_arith::{Algebraic, Quadratic, abbreviate};

use crate::bridge::prelude::*;

/// The number as a quadratic one, or an error if it provably is none.
pub(crate) fn quadratic(number: &cap_arith::Real) -> Result<Quadratic> {
    number.to_quadratic()?.ok_or_else(|| {
        let number = abbreviate(number);
        Failure::bad_input(format!("{number} is not quadratic; this needs (a + b*sqrt(d))/c"))
    })
}

impl Real {
    /// Asks about the number as an algebraic one, which it must be.
    fn algebraic<T: Send>(&self, py: Python<'_>, ask: fn(&Algebraic) -> T) -> Result<T> {
        run_here(py, || match self.0.to_algebraic()? {
            Some(algebraic) => Ok(ask(&algebraic)),
            None => Err(Failure::bad_input(format!(
                "{} is transcendental; this needs an algebraic number",
                abbreviate(&self.0)
            ))),
        })
    }

    /// Whether it is algebraic and has a property.
    fn is(&self, py: Python<'_>, test: fn(&Algebraic) -> cap_arith::Result<bool>) -> Result<bool> {
        run_here(py, || Ok(self.0.to_algebraic()?.as_ref().map_or(Ok(false), test)?))
    }
}

#[pymethods]
impl Real {
    /// The distinct real roots of a polynomial with integer coefficients, in increasing order.
    /// The coefficients start from the constant term.
    ///
    /// >>> cp.Real.roots([-1, -1, 1])
    /// (Real('(1-sqrt(5))/2'), Real('(1+sqrt(5))/2'))
    #[staticmethod]
    fn roots(py: Python<'_>, coefficients: Tuple<Integer>) -> Result<Tuple<Self>> {
        let coefficients = coefficients.map(|coefficient| coefficient.0);
        run_here(py, || {
            Ok(cap_arith::Real::polynomial_roots(&coefficients)?.into_iter().map(Self).collect())
        })
    }

    /// The real root of a polynomial that is nearest to a number. The coefficients start from the
    /// constant term.
    ///
    /// >>> cp.Real.root([-1, -1, 0, 1], near=1).is_pisot()
    /// True
    #[staticmethod]
    fn root(py: Python<'_>, coefficients: Tuple<Integer>, near: Number) -> Result<Self> {
        let coefficients = coefficients.map(|coefficient| coefficient.0);
        Self(near.0).map(py, |near| cap_arith::Real::polynomial_root(&coefficients, near))
    }

    /// Whether the number is rational, however it is spelt. Like each such test, it raises
    /// Undecided where it has no proof either way.
    fn is_rational(&self, py: Python<'_>) -> Result<bool> {
        run_here(py, || Ok(self.0.to_rational()?.is_some()))
    }

    /// Whether it is rational or a quadratic irrational.
    fn is_quadratic(&self, py: Python<'_>) -> Result<bool> {
        run_here(py, || Ok(self.0.to_quadratic()?.is_some()))
    }

    /// Whether it is a root of a polynomial with integer coefficients.
    fn is_algebraic(&self, py: Python<'_>) -> Result<bool> {
        self.is(py, |_| Ok(true))
    }

    /// Whether it is a root of a monic polynomial with integer coefficients.
    fn is_algebraic_integer(&self, py: Python<'_>) -> Result<bool> {
        self.is(py, |x| Ok(x.is_algebraic_integer()))
    }

    /// Whether it and its reciprocal are both algebraic integers.
    fn is_unit(&self, py: Python<'_>) -> Result<bool> {
        self.is(py, |x| Ok(x.is_unit()))
    }

    /// Whether it is an algebraic integer above 1 whose other conjugates all lie strictly inside
    /// the unit circle.
    fn is_pisot(&self, py: Python<'_>) -> Result<bool> {
        self.is(py, Algebraic::is_pisot)
    }

    /// Whether it is a Sturm number: a quadratic irrational in (0, 1) whose conjugate is not.
    fn is_sturm(&self, py: Python<'_>) -> Result<bool> {
        run_here(py, || Ok(self.0.to_quadratic()?.is_some_and(|x| x.is_sturm())))
    }

    /// The number as a Fraction. An irrational one raises BadInput.
    fn to_fraction(this: &Bound<'_, Self>) -> Result<Fraction> {
        this.extract()
    }

    /// The same number, spelt as (a + b*sqrt(d))/c if it is proved to be one.
    fn simplified(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, |x| Ok(x.clone().simplified()))
    }

    /// The integers (a, b, d, c) of (a + b*sqrt(d))/c, with c > 0, and b = d = 0 for a rational.
    /// A number that is not quadratic raises BadInput.
    fn quadratic_parts(&self, py: Python<'_>) -> Result<(BigInt, BigInt, BigInt, BigInt)> {
        run_here(py, || Ok(quadratic(&self.0)?.to_parts().into()))
    }

    /// (a - b*sqrt(d))/c for the number (a + b*sqrt(d))/c. Any other raises BadInput.
    ///
    /// >>> cp.tau.galois_conjugate() == -1 / cp.tau
    /// True
    // NumPy would take a method `conjugate` for the complex one.
    fn galois_conjugate(&self, py: Python<'_>) -> Result<Self> {
        run_here(py, || Ok(quadratic(&self.0)?.conjugate().into()))
    }

    /// The coefficients of the minimal polynomial, from the constant term up: coprime integers,
    /// with a positive last one. A transcendental number raises BadInput.
    ///
    /// >>> cp.Real("sqrt(2) + sqrt(3)").minimal_polynomial()
    /// (1, 0, -10, 0, 1)
    fn minimal_polynomial(&self, py: Python<'_>) -> Result<Tuple<BigInt>> {
        self.algebraic(py, |x| Tuple(x.minimal_polynomial().to_vec()))
    }

    /// The degree of the minimal polynomial.
    fn degree(&self, py: Python<'_>) -> Result<usize> {
        self.algebraic(py, Algebraic::degree)
    }

    /// The product of the conjugates of an algebraic number, itself included.
    fn norm(&self, py: Python<'_>) -> Result<Fraction> {
        self.algebraic(py, Algebraic::norm).map(Fraction)
    }

    /// The sum of the conjugates of an algebraic number, itself included.
    fn trace(&self, py: Python<'_>) -> Result<Fraction> {
        self.algebraic(py, Algebraic::trace).map(Fraction)
    }

    /// The fractions (p, q) with this number equal to p + q*basis, or None if there are provably
    /// none. The basis must be irrational.
    fn coordinates_in(
        &self,
        py: Python<'_>,
        basis: Number,
    ) -> Result<Option<(Fraction, Fraction)>> {
        let coordinates = run_here(py, || Ok(self.0.coordinates_in(&basis.0)?))?;
        Ok(coordinates.map(|(p, q)| (Fraction(p), Fraction(q))))
    }
}
