//! What every binding needs: errors, long work, arguments, results and pickles.

mod arguments;
mod arrays;
mod collections;
mod failure;
mod notebook;
mod stream;
mod value;
mod work;

/// The one import of a file of bindings.
pub(crate) mod prelude {
    pub(crate) use cap_arith::{BigInt, BigRational};
    pub(crate) use pyo3::prelude::*;

    pub(crate) use super::arguments::{
        Fraction, Integer, IntervalLike, Letter, LetterNames, Number, NumberOrEps, Point, Size,
        Word, argument, choice,
    };
    pub(crate) use super::arrays::{
        Array, Floats, Letters, Out, Values, filled, filled_with_values,
    };
    pub(crate) use super::collections::{PerLetter, Tuple, ascii_text, place_in};
    pub(crate) use super::failure::{Failure, Result, library_failure, warn};
    pub(crate) use super::notebook::typeset;
    pub(crate) use super::stream::Stream;
    pub(crate) use super::value::{Recipe, record, value};
    pub(crate) use super::work::{run, run_here};
    pub(crate) use super::{Object, helper, hint};
    pub(crate) use crate::numbers::{Interval, Real};
    pub(crate) use crate::sets::CutProjectSet;
}

use pyo3::prelude::*;

/// Any Python object.
pub(crate) type Object<'py> = Bound<'py, PyAny>;

/// A function or class of one of the package's Python files, such as `helper!(py, "_sympy",
/// "to_sympy")`. The file is imported on first use.
macro_rules! helper {
    ($py:expr, $module:literal, $name:literal) => {{
        static FOUND: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        FOUND.import($py, concat!("cutproj.", $module), $name)?
    }};
}
pub(crate) use helper;

/// An alias of `_types.py`, as the type of an argument or a result in the stub.
macro_rules! hint {
    ($name:literal) => {
        pyo3::type_hint_identifier!("cutproj._types", $name)
    };
}
pub(crate) use hint;
