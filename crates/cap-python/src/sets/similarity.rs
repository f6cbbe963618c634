//! Self-similarity, and the nested sets that it gives.

use crate::bridge::prelude::*;

#[pymethods]
impl CutProjectSet {
    /// Whether some factor above 1 takes the set into itself. That needs a quadratic eps, its
    /// conjugate as eta, and 0 in the window or at an end.
    fn is_self_similar(&self, py: Python<'_>) -> Result<bool> {
        run(py, || Ok(self.0.self_similarity()?.is_ok()))
    }

    /// The factors that take the set into itself. If there are none, BadInput says why.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").self_similarity().least_factor() == cp.tau**2
    /// True
    fn self_similarity(&self, py: Python<'_>) -> Result<SelfSimilarity> {
        let factors = run(py, || Ok(self.0.self_similarity()?))?;
        let factors = factors.map_err(|reason| {
            Failure::bad_input(format!("the set is not self-similar: {reason}"))
        })?;
        Ok(SelfSimilarity { factors, set: self.clone() })
    }

    /// The nested copies of a self-similar set for a factor, which by default is the least.
    #[pyo3(signature = (theta = None))]
    pub(crate) fn nesting(&self, py: Python<'_>, theta: Option<NumberOrEps>) -> Result<Nesting> {
        let theta = theta.map(|theta| self.number(py, theta)).transpose()?;
        run(py, || match theta {
            Some(theta) => Ok(Nesting(self.0.nesting(&theta)?)),
            None => Ok(Nesting(self.0.least_nesting()?)),
        })
    }
}

/// The numbers above 1 that multiply a set into itself, from `CutProjectSet.self_similarity`.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct SelfSimilarity {
    factors: cap_sets::SelfSimilarity,
    /// The self-similar set.
    #[pyo3(get)]
    set: CutProjectSet,
}

value!(SelfSimilarity, |this, py| Recipe::method(py, this.set.clone(), "self_similarity", ()));

#[pymethods]
impl SelfSimilarity {
    /// The cut-and-project set whose points above 1 are the factors.
    #[getter]
    fn factor_set(&self) -> CutProjectSet {
        CutProjectSet(self.factors.factor_set().clone())
    }

    /// Whether a number is above 1, and multiplies the set into itself.
    fn is_factor(&self, py: Python<'_>, gamma: NumberOrEps) -> Result<bool> {
        let gamma = self.set.number(py, gamma)?;
        run_here(py, || Ok(self.factors.is_factor(&gamma)?))
    }

    /// An endless iterator of the factors, in increasing order.
    fn factors(&self, py: Python<'_>) -> Result<Stream<Real>> {
        run(py, || Ok(Stream::new(self.factors.factors()?.map(Real::from))))
    }

    /// The least factor.
    fn least_factor(&self, py: Python<'_>) -> Result<Real> {
        run(py, || Ok(self.factors.least_factor()?.into()))
    }

    /// The least factor that is a unit.
    fn least_unit(&self, py: Python<'_>) -> Result<Real> {
        run(py, || Ok(self.factors.least_unit()?.into()))
    }

    fn __repr__(&self) -> String {
        format!("{}.self_similarity()", self.set.__repr__())
    }
}

/// A self-similar set divided by each power of a factor theta, from `CutProjectSet.nesting`. Each
/// level holds the one before it.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Nesting(pub(crate) cap_sets::Nesting);

value!(Nesting, |this, py| Recipe::method(py, this.set(), "nesting", (this.theta(),)));

fn level_number(Integer(level): Integer) -> Result<i64> {
    level.try_into().map_err(|_| Failure::limit("a level", i64::MAX as u64, "take one nearer to 0"))
}

#[pymethods]
impl Nesting {
    /// The set of level 0.
    #[getter]
    fn set(&self) -> CutProjectSet {
        CutProjectSet(self.0.set().clone())
    }

    /// The factor from each level to the next coarser one.
    #[getter]
    fn theta(&self) -> Real {
        Real::of(self.0.theta())
    }

    /// theta times a lattice point.
    fn inflate(&self, py: Python<'_>, point: Point) -> Result<Point> {
        run_here(py, || Ok(Point(self.0.inflate(&point.0)?)))
    }

    /// A lattice point over theta, or None if that is no point of the set.
    fn deflate(&self, py: Python<'_>, point: Point) -> Result<Option<Point>> {
        run_here(py, || Ok(self.0.deflate(&point.0)?.map(Point)))
    }

    /// An iterator of the points of the set over theta**j in an interval, from left to right.
    fn level(&self, py: Python<'_>, j: Integer, interval: IntervalLike) -> Result<Stream<Real>> {
        let (j, interval) = (level_number(j)?, self.set().interval(py, interval)?);
        run(py, || Ok(Stream::new(self.0.level(j, &interval)?.map(Real))))
    }

    /// An iterator of the points in an interval that level j + 1 has and level j lacks.
    fn details(&self, py: Python<'_>, j: Integer, interval: IntervalLike) -> Result<Stream<Real>> {
        let (j, interval) = (level_number(j)?, self.set().interval(py, interval)?);
        run(py, || Ok(Stream::new(self.0.details(j, &interval)?.map(Real))))
    }

    fn __repr__(&self) -> String {
        format!("{}.nesting('{}')", self.set().__repr__(), self.0.theta())
    }
}
