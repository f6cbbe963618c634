//! Continued fractions, best approximations and Ostrowski numeration.

use super::algebra::quadratic;
use crate::bridge::prelude::*;

#[pymethods]
impl Real {
    /// The first terms of the continued fraction. A rational may have fewer.
    ///
    /// >>> fraction = cp.pi.continued_fraction(4)
    /// >>> fraction.terms, fraction.convergents()[-1]
    /// ((3, 7, 15, 1), Fraction(355, 113))
    fn continued_fraction(&self, py: Python<'_>, count: Size) -> Result<ContinuedFraction> {
        let fraction = run_here(py, || Ok(cap_arith::ContinuedFraction::new(&self.0, count.0)?))?;
        Ok(ContinuedFraction { fraction, number: self.clone() })
    }

    /// The whole continued fraction of a rational or quadratic number, with the shortest preperiod
    /// and period. Any other number raises BadInput.
    ///
    /// >>> print(cp.sqrt(7).periodic_continued_fraction())
    /// [2;(1,1,1,4)]
    fn periodic_continued_fraction(&self, py: Python<'_>) -> Result<PeriodicContinuedFraction> {
        run_here(py, || Ok(cap_arith::PeriodicContinuedFraction::new(&quadratic(&self.0)?)?))
            .map(PeriodicContinuedFraction)
    }

    /// The nearest fractions below and above the number whose denominators are at most `order`.
    /// They are equal if it is such a fraction.
    ///
    /// >>> cp.pi.farey_neighbours(10)
    /// (Fraction(25, 8), Fraction(22, 7))
    fn farey_neighbours(&self, py: Python<'_>, order: Integer) -> Result<(Fraction, Fraction)> {
        let (left, right) = run_here(py, || Ok(cap_arith::farey_neighbours(&self.0, &order.0)?))?;
        Ok((Fraction(left), Fraction(right)))
    }
}

/// The first terms of the continued fraction of a number, from `Real.continued_fraction`.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct ContinuedFraction {
    fraction: cap_arith::ContinuedFraction,
    number: Real,
}

value!(ContinuedFraction, |this, py| {
    Recipe::method(py, this.number.clone(), "continued_fraction", (this.fraction.terms().len(),))
});

#[pymethods]
impl ContinuedFraction {
    /// The partial quotients, from the floor of the number.
    #[getter]
    fn terms(&self) -> Tuple<BigInt> {
        Tuple(self.fraction.terms().to_vec())
    }

    /// The value of the fraction cut after each term.
    fn convergents(&self, py: Python<'_>) -> Result<Tuple<Fraction>> {
        // Their size grows with the square of their number.
        const MAX_BITS: u64 = 1 << 32;
        let mut bits = 0;
        let within_limit = |convergent: BigRational| {
            cap_arith::checkpoint()?;
            bits += convergent.numer().bits() + convergent.denom().bits();
            let limit =
                || Failure::limit("the bits in the convergents", MAX_BITS, "take fewer terms");
            (bits <= MAX_BITS).then_some(Fraction(convergent)).ok_or_else(limit)
        };
        run_here(py, || self.fraction.convergents().map(within_limit).collect())
    }

    fn __str__(&self) -> String {
        self.fraction.to_string()
    }

    fn __repr__(&self) -> String {
        format!("<ContinuedFraction {}>", cap_arith::abbreviate(&self.fraction))
    }
}

/// A continued fraction that ends in a period for ever, and so has a quadratic value.
///
/// The terms need not be the shortest. With no period the value is rational.
///
/// >>> cp.PeriodicContinuedFraction([], [1]).value == cp.tau
/// True
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct PeriodicContinuedFraction(cap_arith::PeriodicContinuedFraction);

value!(PeriodicContinuedFraction, |this, py| Recipe::new::<Self>(
    py,
    (this.preperiod(), this.period())
));

#[pymethods]
impl PeriodicContinuedFraction {
    #[new]
    fn new(preperiod: Tuple<Integer>, period: Tuple<Integer>) -> Result<Self> {
        let (preperiod, period) = (preperiod.map(|term| term.0), period.map(|term| term.0));
        Ok(Self(cap_arith::PeriodicContinuedFraction::from_terms(preperiod, period)?))
    }

    /// The terms before the period.
    #[getter]
    fn preperiod(&self) -> Tuple<BigInt> {
        Tuple(self.0.preperiod().to_vec())
    }

    /// The terms that repeat.
    #[getter]
    fn period(&self) -> Tuple<BigInt> {
        Tuple(self.0.period().to_vec())
    }

    /// The number itself.
    #[getter]
    fn value(&self, py: Python<'_>) -> Result<Real> {
        run_here(py, || Ok(self.0.value()?.into()))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("<PeriodicContinuedFraction {}>", cap_arith::abbreviate(&self.0))
    }
}

/// Ostrowski numeration for an irrational alpha, whose convergents are p_k/q_k.
///
/// >>> cp.Ostrowski("1/tau").integer_digits(12)  # 1 + 3 + 8
/// (0, 1, 0, 1, 0, 1)
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Ostrowski {
    numeration: cap_arith::Ostrowski,
    /// The irrational of the numeration. Only its fractional part matters.
    #[pyo3(get)]
    alpha: Real,
}

value!(Ostrowski, |this, py| Recipe::new::<Self>(py, (this.alpha.clone(),)));

#[pymethods]
impl Ostrowski {
    #[new]
    fn new(py: Python<'_>, alpha: Number) -> Result<Self> {
        let numeration = run_here(py, || Ok(cap_arith::Ostrowski::new(alpha.0.clone())?))?;
        Ok(Self { numeration, alpha: Real(alpha.0) })
    }

    /// The digits b_0, b_1, ... with n = sum(b_k * q_k), for an integer n >= 0.
    fn integer_digits(&self, py: Python<'_>, n: Integer) -> Result<Tuple<BigInt>> {
        run_here(py, || Ok(Tuple(self.numeration.integer_digits(&n.0)?)))
    }

    /// The first greedy digits b_0, b_1, ... of x = sum(b_k * |q_k*alpha - p_k|), for x in [0, 1).
    fn real_digits(&self, py: Python<'_>, x: Number, count: Size) -> Result<Tuple<BigInt>> {
        run_here(py, || Ok(Tuple(self.numeration.real_digits(&x.0, count.0)?)))
    }

    fn __repr__(&self) -> String {
        format!("Ostrowski('{}')", self.alpha.0)
    }
}
