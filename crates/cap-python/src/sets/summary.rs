//! The facts that can be had even where a set cannot be built.

use super::{Distance, NormalForm};
use crate::bridge::prelude::*;

/// The main facts about a set, each of which may raise an error of its own.
///
/// The arguments are those of `CutProjectSet`. An undecided tie at an end of the window can stop a
/// set from being built, yet its distances, density and complexity do not depend on that tie.
///
/// >>> summary = cp.Summary("-1/tau")
/// >>> summary.density() == 1 / cp.sqrt(5), sorted(summary.distances()), summary.n0()
/// (True, ['A', 'C'], 0)
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Summary(cap_words::Summary);

value!(Summary, |this, py| {
    let (eps, eta) = (Real::of(this.0.eps()), Real::of(this.0.eta()));
    Recipe::new::<Self>(py, (eps, eta, Interval(this.0.window().clone())))
});

#[pymethods]
impl Summary {
    #[new]
    #[pyo3(signature = (eps, eta = None, window = None, *, precision = None))]
    fn new(
        py: Python<'_>,
        eps: NumberOrEps,
        eta: Option<NumberOrEps>,
        window: Option<IntervalLike>,
        precision: Option<Size>,
    ) -> Result<Self> {
        let (eps, eta, window) = super::set::parameters(py, eps, eta, window, precision)?;
        run(py, || Ok(Self(cap_words::Summary::new(eps, eta, window)?)))
    }

    /// The set itself.
    fn set(&self) -> Result<CutProjectSet> {
        Ok(CutProjectSet(self.0.set()?.clone()))
    }

    /// The gap that each letter codes.
    fn distances(&self) -> Result<PerLetter<Distance>> {
        let gap = |letter| Ok(self.0.distance(letter)?.map(|gap| (letter, gap.into())));
        cap_sets::Letter::ALL.into_iter().filter_map(|letter| gap(letter).transpose()).collect()
    }

    /// The number of points for each unit of length.
    fn density(&self, py: Python<'_>) -> Result<Real> {
        run(py, || Ok(Real(self.0.density()?)))
    }

    /// As `CutProjectSet.singular_point`.
    fn singular_point(&self, py: Python<'_>) -> Result<Option<Point>> {
        run(py, || Ok(self.0.singular_point()?.cloned().map(Point)))
    }

    /// As `CutProjectSet.normal_form`.
    fn normal_form(&self, py: Python<'_>) -> Result<NormalForm> {
        run(py, || Ok(self.0.normal_form()?.into()))
    }

    /// As `Language.n0`.
    fn n0(&self, py: Python<'_>) -> Result<Option<BigInt>> {
        run(py, || Ok(self.0.n0()?))
    }

    /// As `CutProjectSet.is_self_similar`.
    fn is_self_similar(&self, py: Python<'_>) -> Result<bool> {
        run(py, || Ok(self.0.self_similarity()?.is_ok()))
    }

    fn __repr__(&self) -> String {
        format!("Summary('{}', eta='{}', window='{}')", self.0.eps(), self.0.eta(), self.0.window())
    }
}
