//! The infinite words that a morphism fixes.

use super::morphism::{ByName, Morphism, Name};
use crate::bridge::prelude::*;
use crate::sets::to_dask;

record! {
    /// A letter from which a fixed point of some power of a morphism grows.
    PeriodicPoint {
        /// The seed.
        letter: String,
        /// The least such power, which is 1 for a fixed point.
        period: usize,
        /// The letter at index 0 of the word. It is the seed if the morphism erases nothing.
        first_letter: String,
    }
}

#[pymethods]
impl Morphism {
    /// The infinite word that grows from a seed. The seed "a" gives the indices >= 0, and "b|a" a
    /// two-sided word with b at the index -1.
    fn fixed_point(&self, py: Python<'_>, seed: Name) -> Result<FixedPoint> {
        let word = run(py, || Ok(self.0.fixed_point_from(&seed.0)?))?;
        Ok(FixedPoint { word, seed: seed.0 })
    }

    /// The letters that come back to the start of their own images, and grow. Those of the
    /// `mirror()` are the left halves of two-sided words.
    fn periodic_points(&self, py: Python<'_>) -> Result<Tuple<PeriodicPoint>> {
        let wrap = |point: &cap_subst::PeriodicPoint| PeriodicPoint {
            letter: self.name(point.letter()),
            period: point.period(),
            first_letter: self.name(point.first_letter()),
        };
        run(py, || Ok(self.0.periodic_points().iter().map(wrap).collect()))
    }
}

/// An infinite word that a morphism fixes, from `Morphism.fixed_point`.
///
/// For a primitive morphism, any index takes logarithmic time.
///
/// >>> thue_morse = cp.Morphism("0->01, 1->10").fixed_point("0")
/// >>> thue_morse.word(0, 8), thue_morse.letter(2**100)
/// ('01101001', '1')
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct FixedPoint {
    pub(super) word: cap_subst::FixedPoint,
    /// What it grows from.
    #[pyo3(get)]
    pub(super) seed: String,
}

value!(FixedPoint, |this, py| Recipe::method(py, this.morphism(), "fixed_point", (&this.seed,)));

/// A word from an index on.
struct Stretch<'a>(&'a cap_subst::FixedPoint, BigInt);

impl Letters for Stretch<'_> {
    fn fill<T: Copy + Send + Sync>(&self, values: &[T], buffer: &mut [T]) -> Result<()> {
        Ok(self.0.fill_values(&self.1, values, buffer)?)
    }
}

#[pymethods]
impl FixedPoint {
    /// The morphism that fixes it.
    #[getter]
    fn morphism(&self) -> Morphism {
        Morphism(self.word.morphism().clone())
    }

    /// The letter at an index of any size.
    fn letter(&self, py: Python<'_>, n: Integer) -> Result<String> {
        run_here(py, || Ok(self.morphism().name(self.word.letter(n.0)?)))
    }

    /// So many letters from an index on.
    fn word(&self, py: Python<'_>, start: Integer, count: Size) -> Result<String> {
        run(py, || Ok(self.word.morphism().spell(&self.word.factor_at(start.0, count.0)?)?))
    }

    /// An endless iterator of the letters at n, n + 1, ...
    fn letters_from(&self, py: Python<'_>, n: Integer) -> Result<Stream<String>> {
        let (letters, morphism) = (run(py, || Ok(self.word.letters_from(n.0)?))?, self.morphism());
        Ok(Stream::new(letters.map(move |symbol| morphism.name(symbol))))
    }

    /// An array with a value for each letter of a stretch, as `CutProjectSet.values` gives.
    /// `values` needs one for each letter of the morphism.
    #[pyo3(signature = (start, count, values, *, dtype = None, out = None))]
    fn values<'py>(
        &self,
        start: Integer,
        count: Size,
        values: Values<'py>,
        dtype: Option<Object<'py>>,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py>> {
        let needed =
            ByName::new(values.0.py(), self.word.morphism().alphabet(), std::iter::repeat(true))?;
        filled_with_values(
            &Stretch(&self.word, start.0),
            count.0,
            needed.0.into_any(),
            values,
            dtype,
            out,
        )
    }

    /// A lazy Dask array of `values`. See `CutProjectSet.to_dask`.
    #[pyo3(signature = (start, count, values, *, chunks = None, dtype = None))]
    fn to_dask<'py>(
        this: &Bound<'py, Self>,
        start: Integer,
        count: Size,
        values: Values<'py>,
        chunks: Option<Object<'py>>,
        dtype: Option<Object<'py>>,
    ) -> Result<Object<'py>> {
        to_dask(this, (start, count), Some(values.0), chunks, dtype)
    }

    /// The word from an index on as one of SageMath, which is infinite if there is no count.
    #[pyo3(signature = (start = None, count = None))]
    fn to_sage<'py>(
        this: &Bound<'py, Self>,
        start: Option<Integer>,
        count: Option<Size>,
    ) -> Result<Object<'py>> {
        let stretch = (this, start.map(|start| start.0), count.map(|count| count.0));
        Ok(helper!(this.py(), "_sage", "fixed_point_to_sage").call1(stretch)?)
    }

    /// All its factors of length n, in alphabetical order.
    fn factors(&self, py: Python<'_>, n: Size) -> Result<Tuple<String>> {
        run(py, || self.morphism().spell_all(self.word.factors(n.0)?))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let seed = (&self.seed).into_pyobject(py).map_err(PyErr::from)?.repr()?;
        Ok(format!("{}.fixed_point({seed})", self.morphism().__repr__(py)?))
    }
}
