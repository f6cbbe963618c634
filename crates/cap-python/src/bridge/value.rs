//! Pickles, equality and hashes, all from one description of a value: its [`Recipe`].

use pyo3::PyTypeInfo;
use pyo3::inspect::PyStaticExpr;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use super::failure::Result;
use super::{Object, helper, hint};

/// A call of the package's public interface that makes a value again.
///
/// It is what a pickle stores, so a released recipe must keep working. Two values are equal when
/// their recipes are, so it must not depend on how the value came about.
pub(crate) struct Recipe<'py> {
    function: Object<'py>,
    arguments: Bound<'py, PyTuple>,
}

impl<'py> Recipe<'py> {
    /// `Class(*arguments)`.
    pub(crate) fn new<Class: PyTypeInfo>(
        py: Python<'py>,
        arguments: impl IntoPyObject<'py, Output = Bound<'py, PyTuple>, Error = PyErr>,
    ) -> Result<Self> {
        let function = py.get_type::<Class>().into_any();
        Ok(Self { function, arguments: arguments.into_pyobject(py)? })
    }

    /// `owner.name(*arguments)`. The owner is a value, or a class for a static method.
    pub(crate) fn method(
        py: Python<'py>,
        owner: impl IntoPyObject<'py>,
        name: &str,
        arguments: impl IntoPyObject<'py>,
    ) -> Result<Self> {
        let function = helper!(py, "_values", "call").clone();
        Ok(Self { function, arguments: (owner, name, arguments).into_pyobject(py)? })
    }

    /// `owner.name`.
    pub(crate) fn property(
        py: Python<'py>,
        owner: impl IntoPyObject<'py>,
        name: &str,
    ) -> Result<Self> {
        let function = py.import("builtins")?.getattr("getattr")?;
        Ok(Self { function, arguments: (owner, name).into_pyobject(py)? })
    }

    /// `Class(*fields)` for a record.
    pub(crate) fn of_fields(record: &Object<'py>, names: &[&str]) -> Result<Self> {
        let fields = names.iter().map(|name| record.getattr(name)).collect::<PyResult<Vec<_>>>()?;
        let arguments = PyTuple::new(record.py(), fields)?;
        Ok(Self { function: record.get_type().into_any(), arguments })
    }

    pub(crate) fn equals(self, other: Self) -> Result<bool> {
        let py = self.function.py();
        Ok(helper!(py, "_values", "same").call1((self, other))?.extract()?)
    }

    pub(crate) fn hash(self) -> Result<isize> {
        Ok(helper!(self.function.py(), "_values", "digest").call1((self,))?.extract()?)
    }
}

impl<'py> IntoPyObject<'py> for Recipe<'py> {
    type Target = PyTuple;
    type Output = Bound<'py, PyTuple>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = hint!("Recipe");

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        (self.function, self.arguments).into_pyobject(py)
    }
}

/// Gives a frozen class pickling, copying, `==` and `hash`, from its [`Recipe`].
///
/// ```text
/// value!(Language, |this, py| Recipe::method(py, this.set(), "language", ()));
/// ```
macro_rules! value {
    ($class:ident, |$this:ident, $py:ident| $recipe:expr) => {
        value!(
            $class,
            bound | this | {
                let ($this, $py) = (this.get(), this.py());
                $recipe
            }
        );
    };
    ($class:ident, bound |$this:ident| $recipe:expr) => {
        #[pymethods]
        impl $class {
            /// The public call that makes this value again, for `pickle` and `copy`.
            fn __reduce__<'py>($this: &Bound<'py, Self>) -> Result<Recipe<'py>> {
                $recipe
            }

            fn __eq__(this: &Bound<'_, Self>, other: &Bound<'_, Self>) -> Result<bool> {
                Ok(this.is(other) || Self::__reduce__(this)?.equals(Self::__reduce__(other)?)?)
            }

            fn __hash__(this: &Bound<'_, Self>) -> Result<isize> {
                Self::__reduce__(this)?.hash()
            }
        }
    };
}
pub(crate) use value;

/// Declares a class that only holds results, as a frozen dataclass would: with properties, a
/// constructor, a `repr`, and all that [`value!`] gives. Its fields are its stored form.
macro_rules! record {
    ($(#[doc = $doc:tt])* $class:ident {
        $($(#[doc = $field_doc:tt])* $field:ident: $type:ty,)*
    }) => {
        $(#[doc = $doc])*
        #[pyclass(frozen, from_py_object, module = "cutproj")]
        #[derive(Clone)]
        pub(crate) struct $class {
            $($(#[doc = $field_doc])* #[pyo3(get)] pub(crate) $field: $type,)*
        }

        #[pymethods]
        impl $class {
            #[new]
            #[allow(clippy::too_many_arguments)]
            fn from_fields($($field: $type),*) -> Self {
                Self { $($field),* }
            }

            fn __repr__(this: &Bound<'_, Self>) -> Result<String> {
                let describe = helper!(this.py(), "_values", "describe");
                Ok(describe.call1((this, [$(stringify!($field)),*]))?.extract()?)
            }
        }

        value!($class, bound |this| Recipe::of_fields(this, &[$(stringify!($field)),*]));
    };
}
pub(crate) use record;
