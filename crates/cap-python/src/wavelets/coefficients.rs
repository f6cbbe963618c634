//! The coefficients of a transform.

use cap_wavelet::Shrinkage;

use crate::bridge::prelude::*;

pub(super) fn shrinkage_named(name: &str) -> Result<Shrinkage> {
    choice("the shrinkage", name, &[("hard", Shrinkage::Hard), ("soft", Shrinkage::Soft)])
}

/// A spline as its part in the coarsest space, and its details at each level, finest first.
///
/// Its arrays are read-only. To edit them, make new Coefficients:
///
/// >>> analysis = cp.analyze(np.sin(np.arange(100) / 10))
/// >>> finest, *others = analysis.coefficients.details
/// >>> smooth = cp.Coefficients(analysis.coefficients.coarse, [0 * finest, *others])
/// >>> analysis.with_coefficients(smooth).synthesize().shape
/// (100,)
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Coefficients(pub(super) cap_wavelet::Coefficients);

value!(Coefficients, |this, py| Recipe::new::<Self>(py, (this.coarse(py)?, this.details(py)?)));

#[pymethods]
impl Coefficients {
    #[new]
    fn new(coarse: Floats, details: Tuple<Floats>) -> Self {
        Self(cap_wavelet::Coefficients::new(coarse.0, details.map(|level| level.0)))
    }

    /// The coefficients of the coarsest B-splines.
    #[getter]
    fn coarse<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, self.0.coarse())
    }

    /// The coefficients of the wavelets of each level, finest first.
    #[getter]
    fn details<'py>(&self, py: Python<'py>) -> Result<Tuple<Array<'py, f64>>> {
        self.0.details().iter().map(|level| Array::read_only(py, level)).collect()
    }

    /// The coefficients with 0 for each detail that is not above a threshold in size. With "hard"
    /// shrinkage the others stay, and with "soft" they move towards 0 by the threshold.
    #[pyo3(signature = (threshold, shrinkage = "hard"))]
    fn thresholded(&self, py: Python<'_>, threshold: f64, shrinkage: &str) -> Result<Self> {
        if threshold.is_nan() || threshold < 0.0 {
            return Err(Failure::bad_input(format!(
                "the threshold is {threshold}; give 0 or more"
            )));
        }
        let (shrinkage, mut changed) = (shrinkage_named(shrinkage)?, self.0.clone());
        py.detach(|| changed.threshold(shrinkage, threshold));
        Ok(Self(changed))
    }

    /// The coefficients with the coarse part, so many of the largest details, and 0 for the others.
    fn keep_largest(&self, py: Python<'_>, count: Size) -> Self {
        let mut changed = self.0.clone();
        py.detach(|| changed.keep_largest(count.0));
        Self(changed)
    }

    fn __repr__(&self) -> String {
        let sizes: Vec<usize> = self.0.details().iter().map(Vec::len).collect();
        format!(
            "<Coefficients: {} coarse, and details of the sizes {sizes:?}>",
            self.0.coarse().len()
        )
    }
}
