//! The class `Real`: how it is made, shown and converted, and its functions.

use cap_arith::limits::{DEFAULT_PRECISION, MAX_PRECISION};
use cap_arith::{Parser, Quadratic};

use crate::bridge::prelude::*;

/// An exact real number.
///
/// It is made from text, an int, a Fraction, a Decimal, or an expression of SymPy or SageMath.
/// Any of those will do wherever the package needs a number. A float is refused.
///
/// Text may hold rationals ("3/4", "0.25"), `tau`, `pi` and `e`, powers and roots, logarithms and
/// trigonometric functions, a root of a polynomial ("root(x^3-x-1, 1.3)"), or a continued fraction
/// with its period in round brackets ("[0;2,(1,2)]").
///
/// A comparison is right, or raises Undecided after `precision` bits, which is 4096 by default.
/// A float in a comparison means its exact binary value, as it does for a Fraction.
///
/// >>> small = cp.Real("(sqrt(2)-1)^50")
/// >>> float(small), small > 0
/// (7.264667356934824e-20, True)
/// >>> cp.tau**2 - cp.tau == 1
/// True
/// >>> f"{cp.pi:.30f}"
/// '3.141592653589793238462643383280'
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Real(pub(crate) cap_arith::Real);

impl From<Quadratic> for Real {
    fn from(number: Quadratic) -> Self {
        Self(number.into())
    }
}

impl Real {
    pub(crate) fn of(number: impl Into<cap_arith::Real>) -> Self {
        Self(number.into())
    }

    /// Applies a function. The result is held to the limits, so that its text reads back.
    pub(super) fn map(
        &self,
        py: Python<'_>,
        function: impl FnOnce(&cap_arith::Real) -> cap_arith::Result<cap_arith::Real> + Send,
    ) -> Result<Self> {
        run_here(py, || Ok(Self(function(&self.0)?.within_limits()?)))
    }

    fn unusual_precision(&self) -> Option<u32> {
        self.0.precision().filter(|&bits| bits != DEFAULT_PRECISION)
    }
}

fn checked_precision(Size(bits): Size) -> Result<u32> {
    let fits = u32::try_from(bits).ok().filter(|bits| (1..=MAX_PRECISION).contains(bits));
    fits.ok_or_else(|| {
        Failure::bad_input(format!("the precision must be 1 to {MAX_PRECISION} bits"))
    })
}

/// A parser for the argument `precision`.
pub(crate) fn parser_with(precision: Option<Size>) -> Result<Parser> {
    Ok(Parser::new().with_precision(precision.map_or(Ok(DEFAULT_PRECISION), checked_precision)?))
}

#[pymethods]
impl Real {
    #[new]
    #[pyo3(signature = (value, precision = None))]
    pub(crate) fn new(py: Python<'_>, value: NumberOrEps, precision: Option<Size>) -> Result<Self> {
        let number = value.read(py, &parser_with(precision)?)?;
        Ok(Self(match precision {
            Some(bits) => number.with_precision(checked_precision(bits)?),
            None => number,
        }))
    }

    fn __str__(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_string())
    }

    fn __repr__(&self, py: Python<'_>) -> String {
        match self.unusual_precision() {
            Some(bits) => format!("Real('{}', precision={bits})", self.__str__(py)),
            None => format!("Real('{}')", self.__str__(py)),
        }
    }

    /// The exact text, or with a type as in ".20f" or ".5e" so many correctly rounded digits.
    #[pyo3(signature = (format_spec, /))]
    fn __format__(&self, py: Python<'_>, format_spec: &str) -> Result<String> {
        Ok(helper!(py, "_numbers", "formatted").call1((self.clone(), format_spec))?.extract()?)
    }

    /// The public call that makes this value again, for `pickle` and `copy`.
    fn __reduce__<'py>(&self, py: Python<'py>) -> Result<Recipe<'py>> {
        Recipe::new::<Self>(py, (self.__str__(py), self.unusual_precision()))
    }

    /// Whether a theorem tells this number from every algebraic one. If not, as for pi + e, a
    /// comparison with an equal number that is spelt in another way raises Undecided.
    #[getter]
    fn is_decidable(&self, py: Python<'_>) -> Result<bool> {
        run_here(py, || Ok(self.0.is_decidable()))
    }

    /// -1, 0 or 1.
    fn sign(&self, py: Python<'_>) -> Result<i8> {
        run_here(py, || Ok(self.0.sign()? as i8))
    }

    /// The number in scientific notation, rounded to so many significant digits. It serves where
    /// a float would overflow or underflow.
    ///
    /// >>> cp.Real("tau^10000").to_scientific(5)
    /// '7.5232e2089'
    fn to_scientific(&self, py: Python<'_>, digits: Size) -> Result<String> {
        let digits = u32::try_from(digits.0).unwrap_or(u32::MAX);
        run_here(py, || Ok(self.0.to_scientific(digits)?))
    }

    /// The square root. A negative number raises BadInput.
    fn sqrt(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::sqrt)
    }

    /// e to the power of this number.
    fn exp(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::exp)
    }

    /// The logarithm, which is natural unless a base is given.
    #[pyo3(signature = (base = None))]
    fn log(&self, py: Python<'_>, base: Option<Number>) -> Result<Self> {
        self.map(py, |x| base.map_or_else(|| x.ln(), |base| x.log(&base.0)))
    }

    /// The cosine, which is algebraic at a rational multiple of pi.
    fn cos(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::cos)
    }

    /// The sine, which is algebraic at a rational multiple of pi.
    fn sin(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::sin)
    }

    /// The tangent, which is algebraic at a rational multiple of pi.
    fn tan(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::tan)
    }

    /// The angle in [0, pi] with this cosine.
    fn acos(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::acos)
    }

    /// The angle in [-pi/2, pi/2] with this sine.
    fn asin(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::asin)
    }

    /// The angle in (-pi/2, pi/2) with this tangent.
    fn atan(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::atan)
    }
}

/// The exact square root of a number.
///
/// >>> (1 + cp.sqrt(5)) / 2 == cp.tau
/// True
#[pyfunction]
pub(crate) fn sqrt(py: Python<'_>, x: Number) -> Result<Real> {
    Real(x.0).sqrt(py)
}

/// A simple irrational with the digits of a decimal, as a hint in the error for a float.
#[pyfunction(name = "_suggest_irrational")]
pub(crate) fn suggest_irrational(decimal: Fraction) -> Option<String> {
    cap_arith::suggest_irrational(&decimal.0)
}
