//! Transforms on the knots of a set, or on the caller's.

use pyo3::types::PyTuple;

use super::coefficients::shrinkage_named;
use super::{Analysis, BSplines, Coefficients, DenoisedSignal, Hierarchy, Sites, Spline};
use crate::bridge::prelude::*;

record! {
    /// One B-spline in terms of the next coarser level, from `Plan.two_scale`.
    TwoScale {
        /// The coefficient of each coarse B-spline in its projection.
        tendency: Floats,
        /// The coefficient of each wavelet in what that leaves over.
        detail: Floats,
        /// An estimate of the ratio by which the tendency falls from one coefficient to the next.
        tendency_decay: f64,
        /// The same for the detail.
        detail_decay: f64,
    }
}

/// The wavelet transform of one stretch, made once and used for any number of signals.
///
/// It is for `count` samples at the set's own sites from the index `start` on: the points for an
/// even order, and the midpoints of the gaps for an odd one. Each step takes linear time.
///
/// >>> plan = cp.Plan(cp.Hierarchy(cp.CutProjectSet.preset("fibonacci"), 3), 0, 500)
/// >>> y = np.sin(plan.sites / 50)
/// >>> np.allclose(plan.synthesize(plan.analyze(y)), y)
/// True
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Plan {
    plan: cap_wavelet::Plan,
    source: Source,
}

/// The arguments that a plan was made from, for its pickle.
enum Source {
    Stretch(Hierarchy, BigInt, usize),
    Samples(Hierarchy, Sites),
    Knots(Tuple<Floats>),
    Analysis(Py<Analysis>),
}

value!(Plan, |this, py| {
    let (class, order) = (py.get_type::<Self>(), this.order());
    match &this.source {
        Source::Stretch(hierarchy, start, count) => {
            Recipe::new::<Self>(py, (hierarchy.clone(), start, count, order))
        }
        Source::Samples(hierarchy, Sites { origin, offsets }) => {
            let arguments = (hierarchy.clone(), Floats::of(offsets)?, order, Real::of(origin));
            Recipe::method(py, class, "for_samples", arguments)
        }
        Source::Knots(knots) => Recipe::method(py, class, "on_knots", (knots.clone(), order)),
        Source::Analysis(analysis) => Recipe::property(py, analysis, "plan"),
    }
});

impl Plan {
    pub(super) fn of_analysis(plan: &cap_wavelet::Plan, analysis: Py<Analysis>) -> Self {
        Self { plan: plan.clone(), source: Source::Analysis(analysis) }
    }
}

#[pymethods]
impl Plan {
    #[new]
    #[pyo3(signature = (hierarchy, start, count, order = Size(2)), text_signature = "(hierarchy, start, count, order=2)")]
    fn new(
        py: Python<'_>,
        hierarchy: Hierarchy,
        start: Integer,
        count: Size,
        order: Size,
    ) -> Result<Self> {
        let plan =
            run(py, || Ok(cap_wavelet::Plan::new(&hierarchy.0, order.0, &start.0, count.0)?))?;
        Ok(Self { plan, source: Source::Stretch(hierarchy, start.0, count.0) })
    }

    /// For samples at any x, in any order, which are fitted by least squares on the set's points in
    /// their range. `origin` is an exact number that each x counts from.
    #[staticmethod]
    #[pyo3(signature = (hierarchy, x, order = Size(2), origin = None), text_signature = "(hierarchy, x, order=2, origin=None)")]
    fn for_samples(
        py: Python<'_>,
        hierarchy: Hierarchy,
        x: Sites,
        order: Size,
        origin: Option<Number>,
    ) -> Result<Self> {
        let x = x.counted_from(origin);
        let plan = run(py, || {
            Ok(cap_wavelet::Plan::for_samples(&hierarchy.0, order.0, &x.origin, &x.offsets)?)
        })?;
        Ok(Self { plan, source: Source::Samples(hierarchy, x) })
    }

    /// For any nested lists of increasing knots, coarsest first. The samples stand at the knots of
    /// the last list for an even order, and at its midpoints for an odd one.
    #[staticmethod]
    #[pyo3(signature = (knots, order = Size(2)), text_signature = "(knots, order=2)")]
    fn on_knots(py: Python<'_>, knots: Tuple<Floats>, order: Size) -> Result<Self> {
        let lists: Vec<&[f64]> = knots.0.iter().map(|list| &list.0[..]).collect();
        let plan = run(py, || Ok(cap_wavelet::Plan::on_knots(&lists, order.0)?))?;
        Ok(Self { plan, source: Source::Knots(knots) })
    }

    /// The degree of the splines plus one.
    #[getter]
    fn order(&self) -> usize {
        self.plan.order()
    }

    /// The number of lists of details.
    #[getter]
    fn levels(&self) -> usize {
        self.plan.levels()
    }

    /// What all its positions count from: the first point of the stretch, or 0 for given knots.
    #[getter]
    fn origin(&self, py: Python<'_>) -> Result<Real> {
        run(py, || Ok(Real(self.plan.origin()?)))
    }

    /// Where the samples stand, less the origin, in the order in which `analyze` takes them.
    #[getter]
    fn sites<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, run(py, || Ok(self.plan.sites()))?)
    }

    /// The worst level's ratio of Riesz bounds, within a factor of about 3.
    #[getter]
    fn condition(&self, py: Python<'_>) -> Result<f64> {
        run(py, || Ok(self.plan.condition()))
    }

    /// The coefficients of the spline through the samples, or nearest to them.
    fn analyze(&self, py: Python<'_>, y: Floats) -> Result<Coefficients> {
        run(py, || Ok(Coefficients(self.plan.analyze(&y.0)?)))
    }

    /// The values at the sites of the spline that coefficients stand for, in `out` if it is given.
    #[pyo3(signature = (coefficients, *, out = None))]
    fn synthesize<'py>(
        &self,
        py: Python<'py>,
        coefficients: &Coefficients,
        out: Option<Out<'py>>,
    ) -> Result<Array<'py, f64>> {
        Array::delivered(py, run(py, || Ok(self.plan.synthesize(&coefficients.0)?))?, out)
    }

    /// `analyze` for each signal, or each row of an array, on all the cores.
    fn analyze_batch(&self, py: Python<'_>, signals: Tuple<Floats>) -> Result<Tuple<Coefficients>> {
        let signals = signals.map(|signal| signal.0);
        run(py, || Ok(self.plan.analyze_batch(&signals)?.into_iter().map(Coefficients).collect()))
    }

    /// `synthesize` for each, on all the cores.
    fn synthesize_batch(
        &self,
        py: Python<'_>,
        batch: Tuple<PyRef<'_, Coefficients>>,
    ) -> Result<Tuple<Floats>> {
        let batch = batch.map(|coefficients| coefficients.0.clone());
        run(py, || Ok(self.plan.synthesize_batch(&batch)?.into_iter().map(Floats).collect()))
    }

    /// Coefficients together with this plan, to draw or to store. Given knots cannot be stored.
    fn analysis(&self, py: Python<'_>, coefficients: &Coefficients) -> Result<Analysis> {
        let record =
            run(py, || Ok(cap_wavelet::Record::new(self.plan.clone(), coefficients.0.clone())?))?;
        Ok(Analysis(cap_wavelet::Contents::OnSet(record)))
    }

    /// The standard deviation of white noise on the samples, from the median of the finest details.
    fn estimate_noise(&self, py: Python<'_>, coefficients: &Coefficients) -> Result<f64> {
        run(py, || Ok(self.plan.estimate_noise(&coefficients.0)?))
    }

    /// Removes white noise from samples at the sites. The options are those of `cutproj.denoise`.
    #[pyo3(signature = (y, *, shrinkage = "hard", noise = None))]
    fn denoise(
        &self,
        py: Python<'_>,
        y: Floats,
        shrinkage: &str,
        noise: Option<f64>,
    ) -> Result<DenoisedSignal> {
        let shrinkage = shrinkage_named(shrinkage)?;
        let denoised = run(py, || Ok(self.plan.denoise(&y.0, shrinkage, noise)?))?;
        Ok(DenoisedSignal {
            values: Floats::of(denoised.samples())?,
            noise: denoised.noise(),
            levels: self.levels(),
        })
    }

    /// The function that coefficients stand for. Its argument is x less the origin.
    fn spline(&self, py: Python<'_>, coefficients: &Coefficients) -> Result<Spline> {
        run(py, || Ok(Spline(self.plan.spline(&coefficients.0)?)))
    }

    /// The coefficients of the orthogonal projection of a function onto the finest splines. It is
    /// called with one float at a time: x less the origin.
    fn project(&self, function: &Object<'_>) -> Result<Coefficients> {
        let (py, function, mut raised) = (function.py(), function.as_unbound(), None);
        let value_at =
            |x: f64| Python::attach(|py| function.call1(py, PyTuple::new(py, [x])?)?.extract(py));
        // The function runs on the caller's thread, as those of SageMath must.
        let projection = run_here(py, || {
            Ok(self.plan.project(|x| match raised {
                Some(_) => f64::NAN,
                None => {
                    value_at(x).map_err(|error: PyErr| raised = Some(error)).unwrap_or(f64::NAN)
                }
            })?)
        });
        raised.map_or(projection.map(Coefficients), |error| Err(error.into()))
    }

    /// The B-splines of a level, from 0 for the finest. Their knots count from the origin.
    fn basis(&self, py: Python<'_>, level: Size) -> Result<BSplines> {
        run(py, || Ok(BSplines(self.plan.basis(level.0)?)))
    }

    /// Where each wavelet of a level stands, from 0 for the finest: its new knot, less the origin.
    fn centres(&self, py: Python<'_>, level: Size) -> Result<Floats> {
        run(py, || Ok(Floats(self.plan.centres(level.0)?)))
    }

    /// B-spline i of a level, split into the next coarser level and its details.
    fn two_scale(&self, py: Python<'_>, level: Size, i: Size) -> Result<TwoScale> {
        let split = run(py, || Ok(self.plan.two_scale(level.0, i.0)?))?;
        Ok(TwoScale {
            tendency: Floats::of(split.tendency())?,
            detail: Floats::of(split.detail())?,
            tendency_decay: split.tendency_decay(),
            detail_decay: split.detail_decay(),
        })
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let samples = run(py, || Ok(self.plan.sites().len()))?;
        Ok(format!(
            "<Plan of order {} for {samples} samples, with {} levels>",
            self.order(),
            self.levels()
        ))
    }
}
