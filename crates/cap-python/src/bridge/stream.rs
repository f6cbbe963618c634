//! Rust's iterators as Python's.

use std::marker::PhantomData;
use std::sync::{Mutex, PoisonError};

use pyo3::IntoPyObjectExt;
use pyo3::inspect::PyStaticExpr;
use pyo3::prelude::*;
use pyo3::{type_hint_identifier, type_hint_subscript};

use super::Object;

type Next = dyn FnMut(Python<'_>) -> Option<PyResult<Py<PyAny>>> + Send;

/// An iterator as a result. It may be endless, and each step must be quick and cannot fail.
pub(crate) struct Stream<T>(Box<Next>, PhantomData<T>);

impl<T: for<'py> IntoPyObject<'py>> Stream<T> {
    pub(crate) fn new(mut items: impl Iterator<Item = T> + Send + 'static) -> Self {
        Self(Box::new(move |py| Some(items.next()?.into_py_any(py))), PhantomData)
    }
}

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for Stream<T> {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr =
        type_hint_subscript!(type_hint_identifier!("collections.abc", "Iterator"), T::OUTPUT_TYPE);

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Object<'py>> {
        LazyIterator(Mutex::new(self.0)).into_bound_py_any(py)
    }
}

/// An iterator that computes each item when it is asked for. It may be endless.
#[pyclass(module = "cutproj")]
struct LazyIterator(Mutex<Box<Next>>);

#[pymethods]
impl LazyIterator {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Py<PyAny>>> {
        // `list()` of an endless iterator runs no Python code that would see Ctrl-C.
        py.check_signals()?;
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner)(py).transpose()
    }

    fn __repr__(&self) -> &'static str {
        "<iterator of cutproj; take items with next() or itertools.islice()>"
    }
}
