//! The nested sets whose points are the knots of each level.

use crate::bridge::prelude::*;

/// A set and ever sparser subsets of it, whose points are the knots of each level of wavelets.
///
/// The subsets are so many multiples of a self-similar set by the powers of a factor `theta`, which
/// by default is the least. `Hierarchy.nested` needs no self-similarity.
///
/// >>> cp.Hierarchy(cp.CutProjectSet.preset("fibonacci"), levels=3).theta == cp.tau**2
/// True
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Hierarchy(pub(crate) cap_wavelet::Hierarchy);

value!(Hierarchy, |this, py| match this.windows() {
    Some(windows) => Recipe::method(py, py.get_type::<Self>(), "nested", (this.set(), windows)),
    None => Recipe::new::<Self>(py, (this.set(), this.levels(), this.theta())),
});

#[pymethods]
impl Hierarchy {
    #[new]
    #[pyo3(signature = (set, levels = Size(1), theta = None), text_signature = "(set, levels=1, theta=None)")]
    pub(super) fn new(
        py: Python<'_>,
        set: CutProjectSet,
        levels: Size,
        theta: Option<NumberOrEps>,
    ) -> Result<Self> {
        let nesting = set.nesting(py, theta)?;
        run(py, || Ok(Self(cap_wavelet::Hierarchy::scaled(&nesting.0, levels.0)?)))
    }

    /// Any set, with the sets of smaller windows inside its own, which are given coarsest first.
    #[staticmethod]
    fn nested(py: Python<'_>, set: CutProjectSet, windows: Tuple<IntervalLike>) -> Result<Self> {
        let windows = windows.0.into_iter().map(|window| set.interval(py, window));
        let windows = windows.collect::<Result<Vec<_>>>()?;
        run(py, || Ok(Self(cap_wavelet::Hierarchy::nested(&set.0, &windows)?)))
    }

    /// The finest set, at whose points the samples stand.
    #[getter]
    fn set(&self) -> CutProjectSet {
        CutProjectSet(self.0.set().clone())
    }

    /// The number of sets after the finest, and so of lists of details.
    #[getter]
    fn levels(&self) -> usize {
        self.0.levels()
    }

    /// The factor from each level to the next coarser one, or None for nested windows.
    #[getter]
    fn theta(&self) -> Option<Real> {
        self.0.theta().map(Real::of)
    }

    /// The smaller windows, coarsest first, or None for multiples of one set.
    #[getter]
    fn windows(&self) -> Option<Tuple<Interval>> {
        self.0.windows().map(|windows| Tuple::of(&windows, Interval))
    }

    pub(super) fn __repr__(&self) -> String {
        let set = self.set().__repr__();
        match self.0.theta() {
            Some(theta) => format!("Hierarchy({set}, levels={}, theta='{theta}')", self.levels()),
            None => {
                let windows = self.0.windows().into_iter().flatten();
                let windows: Vec<String> = windows.map(|window| format!("'{window}'")).collect();
                format!("Hierarchy.nested({set}, [{}])", windows.join(", "))
            }
        }
    }
}
