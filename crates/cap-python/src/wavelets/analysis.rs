//! Coefficients with all that is needed to synthesise them: the coefficient file.

use cap_wavelet::{CoefficientFile, Contents};

use super::{Coefficients, Hierarchy, Plan};
use crate::bridge::prelude::*;

/// The wavelet coefficients of a signal, with all that is needed to make it again, from `analyze`.
///
/// `to_json` gives the coefficient file of the command line, and `from_json` reads any version.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Analysis(pub(crate) Contents);

value!(Analysis, |this, py| Recipe::method(
    py,
    py.get_type::<Self>(),
    "from_json",
    (this.to_json(py)?,)
));

#[pymethods]
impl Analysis {
    /// Reads the text of a coefficient file, and checks it against its transform.
    #[staticmethod]
    fn from_json(py: Python<'_>, text: &str) -> Result<Self> {
        run(py, || {
            let file: CoefficientFile = serde_json::from_str(text.trim_start_matches('\u{feff}'))
                .map_err(|error| {
                Failure::bad_input(format!("this is no coefficient file: {error}"))
            })?;
            Ok(Self(file.open()?))
        })
    }

    /// The text of its coefficient file, which every later release reads.
    fn to_json(&self, py: Python<'_>) -> Result<String> {
        run(py, || serde_json::to_string(&self.0).map_err(Failure::bad_input))
    }

    /// The degree of the splines plus one.
    #[getter]
    fn order(&self) -> usize {
        self.0.order()
    }

    /// The number of lists of details.
    #[getter]
    fn levels(&self) -> usize {
        self.0.coefficients().details().len()
    }

    /// The coarse part and the details.
    #[getter]
    fn coefficients(&self) -> Coefficients {
        Coefficients(self.0.coefficients().clone())
    }

    /// What the sites count from.
    #[getter]
    fn origin(&self, py: Python<'_>) -> Result<Real> {
        run(py, || Ok(Real(self.0.origin()?)))
    }

    /// The distinct x, less the origin, in the order in which they first came.
    #[getter]
    fn sites<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, run(py, || Ok(self.0.sites()))?)
    }

    /// A text for each site, such as the time stamps that the command line read, or None.
    #[getter]
    fn labels(&self) -> Option<Tuple<String>> {
        self.0.labels().map(|labels| Tuple(labels.to_vec()))
    }

    /// The sets whose points are the knots, or None if those are the samples' own x.
    #[getter]
    fn hierarchy(&self) -> Option<Hierarchy> {
        self.0.record().map(|record| Hierarchy(record.hierarchy().clone()))
    }

    /// The transform on a set, or None if the knots are the samples' own x.
    #[getter]
    fn plan(this: &Bound<'_, Self>) -> Option<Plan> {
        this.get().0.record().map(|record| Plan::of_analysis(record.plan(), this.clone().unbind()))
    }

    /// The analysis on the same sites with other coefficients, of the same sizes.
    fn with_coefficients(&self, py: Python<'_>, coefficients: &Coefficients) -> Result<Self> {
        run(py, || Ok(Self(self.0.clone().with_coefficients(coefficients.0.clone())?)))
    }

    /// The signal that the coefficients stand for, at each of the sites, in `out` if it is given.
    #[pyo3(signature = (*, out = None))]
    fn synthesize<'py>(&self, py: Python<'py>, out: Option<Out<'py>>) -> Result<Array<'py, f64>> {
        Array::delivered(py, run(py, || Ok(self.0.synthesize()?))?, out)
    }

    /// Where each wavelet of a level stands, less the origin, from 0 for the finest level.
    fn centres(&self, py: Python<'_>, level: Size) -> Result<Floats> {
        run(py, || Ok(Floats(self.0.centres(level.0)?)))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let (order, levels, sites) =
            (self.order(), self.levels(), run(py, || Ok(self.0.sites().len()))?);
        let knots = if self.0.record().is_some() { "a set" } else { "their own x" };
        Ok(format!(
            "<Analysis of {sites} samples on {knots}, of order {order} with {levels} levels>"
        ))
    }
}
