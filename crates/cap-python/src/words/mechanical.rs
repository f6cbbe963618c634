//! Mechanical words, over 0 and 1.

use cap_words::Rounding;
use pyo3::types::{IntoPyDict, PyString};

use crate::bridge::prelude::*;
use crate::sets::{Orbit, spell, to_dask};

const ROUNDINGS: [(&str, Rounding); 2] = [("lower", Rounding::Lower), ("upper", Rounding::Upper)];

/// The two-sided word of 0s and 1s that codes a line, with a slope in [0, 1] and any intercept.
///
/// Digit n is floor((n + 1)*slope + intercept) - floor(n*slope + intercept), or with the rounding
/// "upper" the same with ceilings. It is Sturmian if the slope is irrational, and else periodic.
///
/// >>> word = cp.MechanicalWord.characteristic("1/tau^2")
/// >>> word.word(0, 13), word.digit(10**18)
/// ('0100101001001', 0)
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct MechanicalWord(pub(crate) cap_words::MechanicalWord);

value!(MechanicalWord, |this, py| {
    Recipe::new::<Self>(py, (this.slope(), this.intercept(), this.rounding()))
});

record! {
    /// The runs of a Sturmian word, in which one digit repeats and the other stands alone.
    Runs {
        /// The digit that repeats.
        digit: u8,
        /// The two lengths of its runs.
        lengths: (BigInt, BigInt),
    }
}

/// A word from an index on.
struct Stretch<'a>(&'a cap_words::MechanicalWord, BigInt);

impl Letters for Stretch<'_> {
    fn fill<T: Copy + Send + Sync>(&self, values: &[T], buffer: &mut [T]) -> Result<()> {
        let (Self(word, start), zero, one) = (self, values[0], values[1]);
        match word.orbit() {
            Some(orbit) => orbit.fill_values(start, [zero, zero, one], buffer)?,
            None => buffer.fill(values[usize::from(word.digit(start)?)]),
        }
        Ok(())
    }
}

fn digits_as_text(py: Python<'_>, mut digits: Vec<u8>) -> Result<Bound<'_, PyString>> {
    digits.iter_mut().for_each(|digit| *digit += b'0');
    ascii_text(py, &digits)
}

#[pymethods]
impl MechanicalWord {
    #[new]
    #[pyo3(signature = (slope, intercept = None, rounding = "lower"))]
    fn new(
        py: Python<'_>,
        slope: Number,
        intercept: Option<Number>,
        rounding: &str,
    ) -> Result<Self> {
        let intercept = intercept.map_or(0.into(), |intercept| intercept.0);
        let rounding = choice("the rounding", rounding, &ROUNDINGS)?;
        run_here(py, || Ok(Self(cap_words::MechanicalWord::new(slope.0, intercept, rounding)?)))
    }

    /// The characteristic word, from index 0 on: the lower word whose intercept is its slope.
    #[staticmethod]
    fn characteristic(py: Python<'_>, slope: Number) -> Result<Self> {
        run_here(py, || Ok(Self(cap_words::MechanicalWord::characteristic(slope.0)?)))
    }

    /// The density of 1s.
    #[getter]
    fn slope(&self) -> Real {
        Real::of(self.0.slope())
    }

    /// The height of the line at 0.
    #[getter]
    fn intercept(&self) -> Real {
        Real::of(self.0.intercept())
    }

    /// "lower" or "upper".
    #[getter]
    fn rounding(&self) -> &'static str {
        if self.0.rounding() == Rounding::Lower { "lower" } else { "upper" }
    }

    /// The orbit of a rotation that it codes, with A for 0 and C for 1. A constant word has None.
    #[getter]
    fn orbit(&self) -> Option<Orbit> {
        self.0.orbit().cloned().map(Orbit)
    }

    /// The digit at an index of any size and sign, in logarithmic time.
    fn digit(&self, py: Python<'_>, n: Integer) -> Result<u8> {
        run_here(py, || Ok(self.0.digit(n.0)?))
    }

    /// So many digits from an index on, as text.
    fn word<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
    ) -> Result<Bound<'py, PyString>> {
        spell(py, count.0, |bytes| Stretch(&self.0, start.0).fill(b"01", bytes))
    }

    /// So many digits from an index on, as a uint8 array, which is `out` if that is given.
    #[pyo3(signature = (start, count, *, out = None))]
    fn digits<'py>(
        &self,
        py: Python<'py>,
        start: Integer,
        count: Size,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, u8>> {
        filled(py, &[count.0], out, |buffer| Ok(self.0.fill_digits(start.0, buffer)?))
    }

    /// An array with a value for each digit of a stretch, as `CutProjectSet.values` gives.
    ///
    /// >>> cp.MechanicalWord("2/5").values(0, 5, {0: 1.0, 1: 0.5})
    /// array([1. , 1. , 0.5, 1. , 0.5])
    #[pyo3(signature = (start, count, values, *, dtype = None, out = None))]
    fn values<'py>(
        &self,
        start: Integer,
        count: Size,
        values: Values<'py>,
        dtype: Option<Object<'py>>,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py>> {
        let alphabet = [("0", true), ("1", true)].into_py_dict(values.0.py())?.into_any();
        filled_with_values(&Stretch(&self.0, start.0), count.0, alphabet, values, dtype, out)
    }

    /// A lazy Dask array of `values`, or with no values of `digits`. See `CutProjectSet.to_dask`.
    #[pyo3(signature = (start, count, values = None, *, chunks = None, dtype = None))]
    fn to_dask<'py>(
        this: &Bound<'py, Self>,
        start: Integer,
        count: Size,
        values: Option<Object<'py>>,
        chunks: Option<Object<'py>>,
        dtype: Option<Object<'py>>,
    ) -> Result<Object<'py>> {
        to_dask(this, (start, count), values, chunks, dtype)
    }

    /// The word from an index on as one of SageMath over the integers 0 and 1. It is infinite if
    /// there is no count.
    #[pyo3(signature = (start = None, count = None))]
    fn to_sage<'py>(
        this: &Bound<'py, Self>,
        start: Option<Integer>,
        count: Option<Size>,
    ) -> Result<Object<'py>> {
        let stretch = (this, start.map(|start| start.0), count.map(|count| count.0));
        Ok(helper!(this.py(), "_sage", "digits_to_sage").call1(stretch)?)
    }

    /// An endless iterator of the digits at n, n + 1, ...
    fn digits_from(&self, py: Python<'_>, n: Integer) -> Result<Stream<u8>> {
        run(py, || Ok(Stream::new(self.0.digits_from(n.0)?)))
    }

    /// An endless iterator of the digits at n - 1, n - 2, ...
    fn digits_before(&self, py: Python<'_>, n: Integer) -> Result<Stream<u8>> {
        run(py, || Ok(Stream::new(self.0.digits_before(n.0)?)))
    }

    /// The least and the greatest number of 1s in a factor of length n.
    fn ones_in_factors(&self, py: Python<'_>, n: Integer) -> Result<(BigInt, BigInt)> {
        run_here(py, || Ok(self.0.ones_in_factors(n.0)?.into_inner()))
    }

    /// A factor of length 2n of a Sturmian word that holds each factor of length n once.
    fn universal_factor<'py>(&self, py: Python<'py>, n: Size) -> Result<Bound<'py, PyString>> {
        digits_as_text(py, run(py, || Ok(self.0.universal_factor(n.0)?))?)
    }

    /// How many factors of length n of a Sturmian word start with 1.
    fn factors_starting_with_one(&self, py: Python<'_>, n: Integer) -> Result<BigInt> {
        run_here(py, || Ok(self.0.factors_starting_with_one(n.0)?))
    }

    /// The digit of a Sturmian word that repeats, and the lengths of its runs.
    fn runs(&self, py: Python<'_>) -> Result<Runs> {
        let runs = run_here(py, || Ok(self.0.runs()?))?;
        Ok(Runs { digit: runs.digit(), lengths: runs.lengths().into_inner() })
    }

    fn __repr__(&self) -> String {
        let (slope, intercept, rounding) = (self.0.slope(), self.0.intercept(), self.rounding());
        format!("MechanicalWord('{slope}', intercept='{intercept}', rounding='{rounding}')")
    }
}

/// The "lower" or "upper" Christoffel word with p 1s among q digits, for a slope p/q in [0, 1].
///
/// >>> cp.christoffel_word("3/8")
/// '00100101'
#[pyfunction]
#[pyo3(signature = (slope, rounding = "lower"))]
pub(crate) fn christoffel_word<'py>(
    py: Python<'py>,
    slope: Fraction,
    rounding: &str,
) -> Result<Bound<'py, PyString>> {
    let rounding = choice("the rounding", rounding, &ROUNDINGS)?;
    digits_as_text(py, run(py, || Ok(cap_words::christoffel_word(&slope.0, rounding)?))?)
}
