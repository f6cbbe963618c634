//! Python's operators and protocols of numbers, on `Real`.

use std::cmp::Ordering;

use cap_arith::ErrorKind;
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::inspect::PyStaticExpr;
use pyo3::types::{PyFloat, PyInt, PyString};

use crate::bridge::prelude::*;

/// The other side of an operator.
///
/// PyO3 turns a failed conversion into `NotImplemented`. That is right for an array or a symbol,
/// but a float must raise its own error, so that one is kept for later.
struct Operand(Result<cap_arith::Real>);

impl<'py> FromPyObject<'_, 'py> for Operand {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = hint!("NumberLike");

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let is_number = object.is_instance_of::<Real>()
            || object.is_instance_of::<PyInt>()
            || object.is_instance_of::<PyString>()
            || helper!(object.py(), "_numbers", "is_number").call1((object,))?.is_truthy()?;
        match is_number {
            true => Ok(Self(object.extract().map(|Number(number)| number))),
            false => Err(PyTypeError::new_err("not a number")),
        }
    }
}

/// The other side of a comparison, which may be a float.
enum Compared {
    Exact(Operand),
    /// An infinity or a NaN.
    NotFinite(f64),
}

impl<'py> FromPyObject<'_, 'py> for Compared {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = hint!("ComparedLike");

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let object = match object.is_instance_of::<Real>() || object.is_instance_of::<PyInt>() {
            true => object.to_owned(),
            false => helper!(object.py(), "_numbers", "as_compared").call1((object,))?,
        };
        let Ok(float) = object.cast::<PyFloat>() else { return object.extract().map(Self::Exact) };
        Ok(match BigRational::from_float(float.value()) {
            Some(fraction) => Self::Exact(Operand(Ok(fraction.into()))),
            None => Self::NotFinite(float.value()),
        })
    }
}

/// The other side of `==`. Text is no number there, since it does not hash as one.
struct Equated(Compared);

impl<'py> FromPyObject<'_, 'py> for Equated {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        match object.is_instance_of::<PyString>() {
            true => Err(PyTypeError::new_err("not a number")),
            false => object.extract().map(Self),
        }
    }
}

/// What `round` gives: an int, or with a number of places a `Real`.
#[derive(IntoPyObject)]
enum Rounded {
    Integer(BigInt),
    Decimal(Real),
}

impl Real {
    fn combine(
        &self,
        py: Python<'_>,
        other: Operand,
        operation: fn(&cap_arith::Real, &cap_arith::Real) -> cap_arith::Result<cap_arith::Real>,
    ) -> Result<Self> {
        let other = other.0?;
        self.map(py, |x| operation(x, &other))
    }

    /// Whether the order of the two passes a test. Nothing passes with a NaN.
    fn ordered(&self, py: Python<'_>, other: Compared, test: fn(Ordering) -> bool) -> Result<bool> {
        match other {
            Compared::Exact(other) => run_here(py, || Ok(test(self.0.compare(&other.0?)?))),
            Compared::NotFinite(float) => Ok(0.0.partial_cmp(&float).is_some_and(test)),
        }
    }
}

/// Python rounds a half to the even neighbour.
fn nearest_integer(x: &cap_arith::Real) -> cap_arith::Result<BigInt> {
    let raised = x + cap_arith::Real::from(2).recip()?;
    let nearest = raised.floor()?;
    let is_odd_tie = nearest.bit(0) && raised.compare(&(&nearest).into())?.is_eq();
    Ok(nearest - u8::from(is_odd_tie))
}

#[pymethods]
impl Real {
    fn __add__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.combine(py, other, |x, y| Ok(x + y))
    }

    fn __radd__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.combine(py, other, |x, y| Ok(x - y))
    }

    fn __rsub__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.combine(py, other, |x, y| Ok(y - x))
    }

    fn __mul__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.combine(py, other, |x, y| Ok(x * y))
    }

    fn __rmul__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.__mul__(py, other)
    }

    fn __truediv__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.combine(py, other, |x, y| x / y)
    }

    fn __rtruediv__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        self.combine(py, other, |x, y| y / x)
    }

    fn __floordiv__(&self, py: Python<'_>, other: Operand) -> Result<BigInt> {
        run_here(py, || Ok(self.0.div_floor(&other.0?)?))
    }

    fn __rfloordiv__(&self, py: Python<'_>, other: Operand) -> Result<BigInt> {
        run_here(py, || Ok(other.0?.div_floor(&self.0)?))
    }

    fn __mod__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        Ok(self.__divmod__(py, other)?.1)
    }

    fn __rmod__(&self, py: Python<'_>, other: Operand) -> Result<Self> {
        Ok(self.__rdivmod__(py, other)?.1)
    }

    fn __divmod__(&self, py: Python<'_>, other: Operand) -> Result<(BigInt, Self)> {
        let divisor = other.0?;
        let quotient = run_here(py, || Ok(self.0.div_floor(&divisor)?))?;
        let remainder = self.map(py, |x| Ok(x - divisor * &quotient))?;
        Ok((quotient, remainder))
    }

    fn __rdivmod__(&self, py: Python<'_>, other: Operand) -> Result<(BigInt, Self)> {
        Self(other.0?).__divmod__(py, Operand(Ok(self.0.clone())))
    }

    fn __pow__(&self, py: Python<'_>, other: Operand, modulus: Option<Integer>) -> Result<Self> {
        match modulus {
            Some(_) => Err(Failure::bad_input("pow() of a Real takes no modulus; use % after it")),
            None => self.combine(py, other, cap_arith::Real::pow),
        }
    }

    fn __rpow__(&self, py: Python<'_>, other: Operand, modulus: Option<Integer>) -> Result<Self> {
        Self(other.0?).__pow__(py, Operand(Ok(self.0.clone())), modulus)
    }

    fn __neg__(&self) -> Self {
        Self(-&self.0)
    }

    fn __pos__(&self) -> Self {
        self.clone()
    }

    fn __abs__(&self, py: Python<'_>) -> Result<Self> {
        self.map(py, cap_arith::Real::abs)
    }

    fn __eq__(&self, py: Python<'_>, other: Equated) -> Result<bool> {
        self.ordered(py, other.0, Ordering::is_eq)
    }

    fn __lt__(&self, py: Python<'_>, other: Compared) -> Result<bool> {
        self.ordered(py, other, Ordering::is_lt)
    }

    fn __le__(&self, py: Python<'_>, other: Compared) -> Result<bool> {
        self.ordered(py, other, Ordering::is_le)
    }

    fn __gt__(&self, py: Python<'_>, other: Compared) -> Result<bool> {
        self.ordered(py, other, Ordering::is_gt)
    }

    fn __ge__(&self, py: Python<'_>, other: Compared) -> Result<bool> {
        self.ordered(py, other, Ordering::is_ge)
    }

    // A rational hashes as its Fraction. Any other number hashes as its nearest float, which does
    // not depend on its spelling. One that cannot even be rounded is equal to nothing that can.
    fn __hash__(&self, py: Python<'_>) -> Result<isize> {
        fn if_known<T>(answer: cap_arith::Result<T>) -> Result<Option<T>> {
            match answer {
                Err(error) if error.kind() != ErrorKind::Cancelled => Ok(None),
                answer => Ok(Some(answer?)),
            }
        }
        Ok(match run_here(py, || if_known(self.0.to_rational()))?.flatten() {
            Some(fraction) => Fraction(fraction).into_pyobject(py)?.hash()?,
            None => PyFloat::new(py, run_here(py, || if_known(self.0.to_f64()))?.unwrap_or(0.0))
                .hash()?,
        })
    }

    fn __bool__(&self, py: Python<'_>) -> Result<bool> {
        run_here(py, || Ok(self.0.sign()?.is_ne()))
    }

    fn __float__(&self, py: Python<'_>) -> Result<f64> {
        let nearest = run_here(py, || Ok(self.0.to_f64()?))?;
        let message = "the number is too large for a float; use to_scientific(digits)";
        if nearest.is_finite() {
            Ok(nearest)
        } else {
            Err(PyOverflowError::new_err(message).into())
        }
    }

    fn __int__(&self, py: Python<'_>) -> Result<BigInt> {
        self.__trunc__(py)
    }

    /// The integer part, exactly.
    fn __trunc__(&self, py: Python<'_>) -> Result<BigInt> {
        run_here(py, || Ok(if self.0.sign()?.is_lt() { self.0.ceil()? } else { self.0.floor()? }))
    }

    /// The greatest integer that is not above it, exactly.
    fn __floor__(&self, py: Python<'_>) -> Result<BigInt> {
        run_here(py, || Ok(self.0.floor()?))
    }

    /// The least integer that is not below it, exactly.
    fn __ceil__(&self, py: Python<'_>) -> Result<BigInt> {
        run_here(py, || Ok(self.0.ceil()?))
    }

    /// The nearest int, or the nearest Real with so many decimal places. A half goes to even.
    #[pyo3(signature = (ndigits = None, /) -> "Any")]
    fn __round__(&self, py: Python<'_>, ndigits: Option<Integer>) -> Result<Rounded> {
        let Some(Integer(places)) = ndigits else {
            return run_here(py, || Ok(Rounded::Integer(nearest_integer(&self.0)?)));
        };
        let rounded = self.map(py, |x| {
            let scale = cap_arith::Real::from(10).pow(&places.into())?;
            cap_arith::Real::from(nearest_integer(&(x * &scale))?) / scale
        });
        rounded.map(Rounded::Decimal)
    }
}
