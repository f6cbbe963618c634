//! Lists, texts and maps between the languages.

use cap_arith::memory;
use pyo3::exceptions::{PyIndexError, PyTypeError};
use pyo3::inspect::PyStaticExpr;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple};
use pyo3::{type_hint_identifier, type_hint_subscript};

use super::arguments::{Integer, Letter};
use super::failure::{Failure, Result};

/// The most items that are read from an iterable, so that an endless one is refused.
const MAX_ITEMS: usize = 1 << 26;

/// Any iterable as an argument, and a tuple as a result.
///
/// Never take a `Vec` as an argument: PyO3 trusts `len()`, and aborts on `range(10**15)`.
#[derive(Clone)]
pub(crate) struct Tuple<T>(pub(crate) Vec<T>);

impl<T> FromIterator<T> for Tuple<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<T> Tuple<T> {
    /// A copy of each item, in its wrapper.
    pub(crate) fn of<U: Clone>(items: &[U], wrap: impl FnMut(U) -> T) -> Self {
        items.iter().cloned().map(wrap).collect()
    }

    /// Each item out of its wrapper.
    pub(crate) fn map<U>(self, unwrap: impl FnMut(T) -> U) -> Vec<U> {
        self.0.into_iter().map(unwrap).collect()
    }
}

impl<'py, T: FromPyObjectOwned<'py>> FromPyObject<'_, 'py> for Tuple<T> {
    type Error = Failure;
    const INPUT_TYPE: PyStaticExpr =
        type_hint_subscript!(type_hint_identifier!("collections.abc", "Iterable"), T::INPUT_TYPE);

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> Result<Self> {
        let py = object.py();
        let too_many = || Failure::limit("the items of a list", MAX_ITEMS as u64, "give fewer");
        // SageMath's infinite words say so, and are too slow to be read up to the limit.
        let is_finite = object.call_method0("is_finite").and_then(|answer| answer.extract());
        if matches!(is_finite, Ok(false)) {
            return Err(Failure::bad_input(
                "this is infinite; give a finite part, such as [:1000]",
            ));
        }
        let iterator = object.try_iter().map_err(|_| Failure::wrong_type("a list", &object))?;
        // Only an iterable that has no length at all raises TypeError for it.
        match object.len() {
            Ok(length) if length <= MAX_ITEMS => {}
            Err(error) if error.is_instance_of::<PyTypeError>(py) => {}
            _ => return Err(too_many()),
        }
        let mut items = Vec::new();
        for item in iterator {
            if items.len() == MAX_ITEMS {
                return Err(too_many());
            }
            py.check_signals()?;
            memory::reserve(&mut items, 1)?;
            items.push(item?.extract::<T>().map_err(Into::<PyErr>::into)?);
        }
        Ok(Self(items))
    }
}

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for Tuple<T> {
    type Target = PyTuple;
    type Output = Bound<'py, PyTuple>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = type_hint_subscript!(
        type_hint_identifier!("builtins", "tuple"),
        T::OUTPUT_TYPE,
        PyStaticExpr::Constant { value: pyo3::inspect::PyStaticConstant::Ellipsis }
    );

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let list = pyo3::types::PyList::empty(py);
        for item in self.0 {
            py.check_signals()?;
            list.append(item)?;
        }
        Ok(list.to_tuple())
    }
}

/// A `dict` from letters to values, as a result.
pub(crate) struct PerLetter<T>(Vec<(cap_sets::Letter, T)>);

impl<T> PerLetter<T> {
    /// Those of the values for A, B and C whose letters are in the alphabet.
    pub(crate) fn of(alphabet: &[cap_sets::Letter], values: [T; 3]) -> Self {
        let pairs = cap_sets::Letter::ALL.into_iter().zip(values);
        pairs.filter(|(letter, _)| alphabet.contains(letter)).collect()
    }
}

impl<T> FromIterator<(cap_sets::Letter, T)> for PerLetter<T> {
    fn from_iter<I: IntoIterator<Item = (cap_sets::Letter, T)>>(pairs: I) -> Self {
        Self(pairs.into_iter().collect())
    }
}

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for PerLetter<T> {
    type Target = PyDict;
    type Output = Bound<'py, PyDict>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = type_hint_subscript!(
        type_hint_identifier!("builtins", "dict"),
        type_hint_identifier!("builtins", "str"),
        T::OUTPUT_TYPE
    );

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let dict = PyDict::new(py);
        for (letter, value) in self.0 {
            dict.set_item(Letter(letter), value)?;
        }
        Ok(dict)
    }
}

/// A `str` that may be long. `PyString::new` would panic if memory ran out.
pub(crate) fn ascii_text<'py>(py: Python<'py>, bytes: &[u8]) -> Result<Bound<'py, PyString>> {
    Ok(PyString::from_bytes(py, bytes)?)
}

/// The place in a sequence that a Python index means, which counts from the end if it is negative.
pub(crate) fn place_in(length: usize, Integer(index): Integer) -> Result<usize> {
    let place = if index < 0.into() { index + length } else { index };
    let place = usize::try_from(place).ok().filter(|&place| place < length);
    Ok(place.ok_or_else(|| PyIndexError::new_err(format!("there are only {length} items")))?)
}
