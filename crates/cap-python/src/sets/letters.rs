//! The methods that all infinite words over A, B and C share.

use cap_arith::memory;
use cap_words::limits::MAX_WORD_LENGTH;
use pyo3::types::PyString;

use super::{Approximant, Orbit};
use crate::bridge::prelude::*;

/// A two-sided word over A, B and C.
pub(crate) trait InfiniteWord: Sync {
    /// The letters that occur.
    fn occurring(&self) -> Vec<cap_sets::Letter>;

    fn letter_at(&self, n: BigInt) -> Result<cap_sets::Letter>;

    fn fill<T: Copy + Send + Sync>(
        &self,
        start: &BigInt,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()>;

    fn array<'py>(
        &self,
        start: BigInt,
        count: usize,
        values: Values<'py>,
        dtype: Option<Object<'py>>,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py>> {
        let alphabet = self.needed_values(values.0.py())?;
        filled_with_values(&Stretch(self, start), count, alphabet, values, dtype, out)
    }

    /// A float for each letter, from a dict that has one for each letter that occurs.
    fn floats(&self, Values(values): Values<'_>) -> Result<[f64; 3]> {
        let py = values.py();
        let arguments = (values, self.needed_values(py)?, "float64", py.None());
        Ok(helper!(py, "_arrays", "value_table").call1(arguments)?.extract()?)
    }

    /// Whether each letter occurs, by its name.
    fn needed_values<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let occurring = self.occurring();
        let occurs = |letter| (letter, occurring.contains(&letter));
        let needed: PerLetter<bool> = cap_sets::Letter::ALL.into_iter().map(occurs).collect();
        Ok(needed.into_pyobject(py)?.into_any())
    }
}

/// A word from an index on.
struct Stretch<'a, W: ?Sized>(&'a W, BigInt);

impl<W: InfiniteWord + ?Sized> Letters for Stretch<'_, W> {
    fn fill<T: Copy + Send + Sync>(&self, values: &[T], buffer: &mut [T]) -> Result<()> {
        self.0.fill(&self.1, [values[0], values[1], values[2]], buffer)
    }
}

/// A `str` of so many ASCII letters, which `fill` writes.
pub(crate) fn spell<'py>(
    py: Python<'py>,
    count: usize,
    fill: impl FnOnce(&mut [u8]) -> Result<()> + Send,
) -> Result<Bound<'py, PyString>> {
    if count > MAX_WORD_LENGTH {
        let advice = "take it in pieces, or as an array with values() or to_dask()";
        return Err(Failure::limit("the letters of a word", MAX_WORD_LENGTH as u64, advice));
    }
    let mut bytes = memory::zeros(count)?;
    run(py, || fill(&mut bytes))?;
    ascii_text(py, &bytes)
}

/// The `to_dask` of any word: see `_dask.py`.
pub(crate) fn to_dask<'py>(
    word: &Object<'py>,
    stretch: (Integer, Size),
    values: Option<Object<'py>>,
    chunks: Option<Object<'py>>,
    dtype: Option<Object<'py>>,
) -> Result<Object<'py>> {
    let arguments = (word, stretch.0.0, stretch.1.0, values, chunks, dtype);
    Ok(helper!(word.py(), "_dask", "to_dask").call1(arguments)?)
}

/// Gives the class of an [`InfiniteWord`] its methods.
macro_rules! word_methods {
    ($class:ident) => {
        #[pymethods]
        impl $class {
            /// The letters that occur: "AC" or "ABC".
            #[getter]
            fn alphabet(&self) -> String {
                self.occurring().into_iter().collect()
            }

            /// The letter at an index of any size and sign, in logarithmic time.
            fn letter(&self, py: Python<'_>, n: Integer) -> Result<Letter> {
                run_here(py, || self.letter_at(n.0).map(Letter))
            }

            /// So many letters from an index on. `letters` gives them other names.
            ///
            /// >>> cp.CutProjectSet.preset("fibonacci").word(-3, 8)
            /// 'CACAACAA'
            /// >>> cp.CutProjectSet.preset("fibonacci").word(0, 5, letters={"A": "L", "C": "S"})
            /// 'LLSLL'
            #[pyo3(signature = (start, count, *, letters = None))]
            fn word<'py>(
                &self,
                py: Python<'py>,
                start: Integer,
                count: Size,
                letters: Option<LetterNames>,
            ) -> Result<Bound<'py, pyo3::types::PyString>> {
                let names = letters.unwrap_or_default().0.to_ascii();
                crate::sets::spell(py, count.0, |bytes| self.fill(&start.0, names, bytes))
            }

            /// An array with a value for each letter of a stretch, such as its hopping or its mass.
            ///
            /// `values` needs one for each letter that occurs. The array has the type `dtype`, or
            /// that of `out`, or that which NumPy gives the values. `out` is an array of `count`
            /// items to write in place, and is returned.
            ///
            /// >>> cp.CutProjectSet.preset("paper").values(-10, 5, {"A": 1.0, "B": 0.8, "C": 0.5})
            /// array([1. , 0.5, 1. , 1. , 0.8])
            #[pyo3(signature = (start, count, values, *, dtype = None, out = None))]
            fn values<'py>(
                &self,
                start: Integer,
                count: Size,
                values: Values<'py>,
                dtype: Option<Object<'py>>,
                out: Option<Out<'py>>,
            ) -> Result<Array<'py>> {
                self.array(start.0, count.0, values, dtype, out)
            }

            /// A lazy Dask array of a stretch, each of whose chunks is computed from its index alone.
            ///
            /// With a dict for `values` it equals `values(start, count, values)`. Otherwise name the
            /// method to use: "positions", which is the default, or for a set "stars" or
            /// "coordinates". `chunks` is the number of items in a chunk, or what else Dask takes.
            ///
            /// >>> chain = cp.CutProjectSet.preset("fibonacci")
            /// >>> int(chain.to_dask(0, 10**6, {"A": 1, "C": 0}, chunks=10**5).sum().compute())
            /// 618034
            #[pyo3(signature = (start, count, values = None, *, chunks = None, dtype = None))]
            fn to_dask<'py>(
                this: &Bound<'py, Self>,
                start: Integer,
                count: Size,
                values: Option<Object<'py>>,
                chunks: Option<Object<'py>>,
                dtype: Option<Object<'py>>,
            ) -> Result<Object<'py>> {
                crate::sets::to_dask(this, (start, count), values, chunks, dtype)
            }

            /// The word from an index on as one of SageMath, which is infinite if there is no count.
            #[pyo3(signature = (start = None, count = None))]
            fn to_sage<'py>(
                this: &Bound<'py, Self>,
                start: Option<Integer>,
                count: Option<Size>,
            ) -> Result<Object<'py>> {
                let stretch = (this, start.map(|start| start.0), count.map(|count| count.0));
                Ok(helper!(this.py(), "_sage", "stretch_to_sage").call1(stretch)?)
            }
        }
    };
}
pub(crate) use word_methods;

/// Makes a class an [`InfiniteWord`] by the orbit that it codes, which gives it more methods.
macro_rules! coded_orbit {
    ($class:ident, |$this:ident| $orbit:expr, $alphabet:expr) => {
        impl $class {
            fn coded_orbit(&self) -> Result<&cap_sets::Orbit> {
                let $this = self;
                Ok($orbit)
            }
        }

        impl InfiniteWord for $class {
            fn occurring(&self) -> Vec<cap_sets::Letter> {
                let $this = self;
                $alphabet.to_vec()
            }

            fn letter_at(&self, n: BigInt) -> Result<cap_sets::Letter> {
                Ok(self.coded_orbit()?.letter(n)?)
            }

            fn fill<T: Copy + Send + Sync>(
                &self,
                start: &BigInt,
                values: [T; 3],
                buffer: &mut [T],
            ) -> Result<()> {
                Ok(self.coded_orbit()?.fill_values(start, values, buffer)?)
            }
        }

        word_methods!($class);

        #[pymethods]
        impl $class {
            /// An endless iterator of the letters at n, n + 1, ...
            fn letters_from(&self, py: Python<'_>, n: Integer) -> Result<Stream<Letter>> {
                run(py, || Ok(Stream::new(self.coded_orbit()?.letters_from(n.0)?.map(Letter))))
            }

            /// An endless iterator of the letters at n - 1, n - 2, ...
            fn letters_before(&self, py: Python<'_>, n: Integer) -> Result<Stream<Letter>> {
                run(py, || Ok(Stream::new(self.coded_orbit()?.letters_before(n.0)?.map(Letter))))
            }

            /// How often each letter occurs in a stretch of any length, in logarithmic time.
            ///
            /// >>> cp.CutProjectSet.preset("fibonacci").letter_counts(0, 10**12)
            /// {'A': 618033988750, 'C': 381966011250}
            fn letter_counts(
                &self,
                py: Python<'_>,
                start: Integer,
                count: Integer,
            ) -> Result<PerLetter<BigInt>> {
                let counts = run_here(py, || counts_in(self.coded_orbit()?, start.0, count.0))?;
                Ok(PerLetter::of(&self.occurring(), counts))
            }
        }
    };
}

fn counts_in(orbit: &cap_sets::Orbit, start: BigInt, count: BigInt) -> Result<[BigInt; 3]> {
    if count < BigInt::ZERO {
        return Err(Failure::bad_input("the count is negative; give 0 or more"));
    }
    let (before, after) = (orbit.letter_counts(&start)?, orbit.letter_counts(start + count)?);
    Ok(std::array::from_fn(|letter| &after[letter] - &before[letter]))
}

coded_orbit!(CutProjectSet, |this| this.0.orbit()?, this.0.alphabet());
coded_orbit!(Orbit, |this| &this.0, this.0.stepping_function().alphabet());
coded_orbit!(
    Approximant,
    |this| this.chain.orbit(),
    this.chain.orbit().stepping_function().alphabet()
);
