//! Intervals with exact ends.

use cap_arith::{End, Parser};

use crate::bridge::prelude::*;

const ENDS: [(&str, (End, End)); 4] = [
    ("left", (End::Closed, End::Open)),
    ("right", (End::Open, End::Closed)),
    ("both", (End::Closed, End::Closed)),
    ("neither", (End::Open, End::Open)),
];

/// A bounded interval of positive length, with exact ends.
///
/// Give its text, or its two ends. `closed` says which of those it holds: "left", "right", "both"
/// or "neither". Wherever an interval is needed, its text will do, or a pair for [left, right).
///
/// >>> window = cp.Interval("(-1/tau, 1]")
/// >>> window == cp.Interval(-1 / cp.tau, 1, closed="right")
/// True
/// >>> 1 in window, window.length == cp.tau
/// (True, True)
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Interval(pub(crate) cap_arith::Interval);

value!(Interval, |this, py| Recipe::new::<Self>(py, (this.left(), this.right(), this.closed())));

#[pymethods]
impl Interval {
    #[new]
    #[pyo3(signature = (left: "IntervalLike | NumberLike", right = None, closed = None))]
    fn new(left: &Object<'_>, right: Option<Number>, closed: Option<&str>) -> Result<Self> {
        let py = left.py();
        let interval = match right {
            Some(Number(right)) => {
                let Number(left) = left.extract()?;
                run_here(py, || Ok(cap_arith::Interval::closed_open(left, right)?))?
            }
            None => left.extract::<IntervalLike>()?.read(py, &Parser::new())?,
        };
        Ok(Self(match closed {
            Some(name) => interval.with_ends(choice("closed", name, &ENDS)?),
            None => interval,
        }))
    }

    /// The left end.
    #[getter]
    fn left(&self) -> Real {
        Real::of(self.0.left())
    }

    /// The right end.
    #[getter]
    fn right(&self) -> Real {
        Real::of(self.0.right())
    }

    /// Which ends it holds: "left", "right", "both" or "neither".
    #[getter]
    fn closed(&self) -> &'static str {
        let named = ENDS.iter().find(|(_, ends)| *ends == self.0.ends());
        named.expect("each pair of ends has a name").0
    }

    /// right - left.
    #[getter]
    fn length(&self) -> Real {
        Real(self.0.length())
    }

    /// The part that it shares with another interval, or None unless that has positive length.
    fn overlap(&self, py: Python<'_>, other: IntervalLike) -> Result<Option<Self>> {
        let other = other.read(py, &Parser::new())?;
        run_here(py, || Ok(self.0.overlap(&other)?.map(Self)))
    }

    /// Its image under x -> x + shift.
    fn translated(&self, py: Python<'_>, shift: Number) -> Result<Self> {
        run_here(py, || Ok(Self(self.0.translated(&shift.0))))
    }

    /// Its image under x -> factor * x. A negative factor turns it round.
    fn scaled(&self, py: Python<'_>, factor: Number) -> Result<Self> {
        run_here(py, || Ok(Self(self.0.scaled(&factor.0)?)))
    }

    fn __contains__(&self, py: Python<'_>, x: Number) -> Result<bool> {
        run_here(py, || Ok(self.0.contains(&x.0)?))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("Interval('{}')", self.0)
    }
}
