//! The libraries' errors as the exceptions of `_errors.py`.

use std::fmt::Display;

use cap_arith::Reason;
use pyo3::exceptions::PyKeyboardInterrupt;
use pyo3::prelude::*;

use super::helper;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

/// An exception to be. Unlike the exception itself, it can be made without the GIL.
pub(crate) struct Failure(Box<Cause>);

enum Cause {
    /// The name of its class, and its message.
    Plain(&'static str, String),
    LimitReached {
        message: String,
        what: &'static str,
        limit: u64,
    },
    Undecided {
        message: String,
        precision: u32,
    },
    Python(PyErr),
}

impl Failure {
    /// `BadInput`. The message names the cause and the way out.
    pub(crate) fn bad_input(message: impl Display) -> Self {
        Self::plain("BadInput", message)
    }

    /// `WrongType`, which is a `BadInput` and a `TypeError`.
    pub(crate) fn wrong_type(expected: &str, found: &Bound<'_, PyAny>) -> Self {
        match found.get_type().name() {
            Ok(name) => Self::plain("WrongType", format!("expected {expected}, but got {name}")),
            Err(error) => error.into(),
        }
    }

    /// `LimitReached`, worded as the libraries word it.
    pub(crate) fn limit(what: &'static str, limit: u64, advice: &str) -> Self {
        let message = format!("limit reached: {what} would exceed {limit}; {advice}");
        Self(Box::new(Cause::LimitReached { message, what, limit }))
    }

    pub(crate) fn from_library(error: &(dyn std::error::Error + 'static), reason: Reason) -> Self {
        let message = error.to_string();
        let mut chain = std::iter::successors(Some(error), |error| error.source());
        match (chain.find_map(|error| error.downcast_ref()), reason) {
            (Some(cap_arith::Error::DivisionByZero), _) => Self::plain("DivisionByZero", message),
            (_, Reason::LimitReached { what, limit, .. }) => {
                Self(Box::new(Cause::LimitReached { message, what, limit }))
            }
            (_, Reason::Undecided { precision, .. }) => {
                Self(Box::new(Cause::Undecided { message, precision }))
            }
            (_, Reason::Cancelled) => PyKeyboardInterrupt::new_err(()).into(),
            _ => Self::bad_input(message),
        }
    }

    fn plain(class: &'static str, message: impl Display) -> Self {
        Self(Box::new(Cause::Plain(class, message.to_string())))
    }

    fn into_exception(self, py: Python<'_>) -> PyResult<PyErr> {
        let errors = py.import("cutproj._errors")?;
        Ok(PyErr::from_value(match *self.0 {
            Cause::Plain(class, message) => errors.call_method1(class, (message,))?,
            Cause::LimitReached { message, what, limit } => {
                errors.call_method1("LimitReached", (message, what, limit))?
            }
            Cause::Undecided { message, precision } => {
                errors.call_method1("Undecided", (message, precision))?
            }
            Cause::Python(error) => return Ok(error),
        }))
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(Box::new(Cause::Python(error)))
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        Python::attach(|py| failure.into_exception(py).unwrap_or_else(|error| error))
    }
}

/// Lets `?` pass on the errors of a library.
macro_rules! library_failure {
    ($($error:ty),*) => {$(
        impl From<$error> for Failure {
            fn from(error: $error) -> Self {
                Self::from_library(&error, error.reason())
            }
        }
    )*};
}
pub(crate) use library_failure;

library_failure!(cap_arith::Error, cap_sets::Error, cap_words::Error);

/// Warns with a `Caveat`, at the line of the user's call.
pub(crate) fn warn(py: Python<'_>, message: impl Display) -> Result<()> {
    helper!(py, "_errors", "warn").call1((message.to_string(),))?;
    Ok(())
}
