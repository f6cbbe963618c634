//! Samples as they came, analysed or denoised in one call.

use cap_wavelet::{Contents, Fit, Options, Record, Warning};
use pyo3::type_hint_union;

use super::coefficients::shrinkage_named;
use super::{Analysis, Hierarchy};
use crate::bridge::prelude::*;

/// The argument `x`. Times and far integers are split, exactly, into an origin and float offsets.
pub(crate) struct Sites {
    pub(crate) origin: cap_arith::Real,
    pub(crate) offsets: Vec<f64>,
}

argument!(Sites, hint!("FloatsLike"), |object| {
    let split = helper!(object.py(), "_sites", "split").call1((object,))?;
    let (Number(origin), Floats(offsets)) = split.extract()?;
    Ok(Self { origin, offsets })
});

impl Sites {
    pub(super) fn counted_from(self, origin: Option<Number>) -> Self {
        Self { origin: origin.map_or(0.into(), |origin| origin.0) + self.origin, ..self }
    }
}

/// The argument `on`: where the knots come from.
pub(crate) enum Knots {
    Set(CutProjectSet),
    Hierarchy(Hierarchy),
}

argument!(Knots, type_hint_union!(CutProjectSet::INPUT_TYPE, Hierarchy::INPUT_TYPE), |object| {
    let set = object.extract().map(Self::Set).ok();
    let knots = set.or_else(|| object.extract().map(Self::Hierarchy).ok());
    knots.ok_or_else(|| Failure::wrong_type("a CutProjectSet or a Hierarchy", object))
});

record! {
    /// A signal with its noise removed, and what was found on the way.
    DenoisedSignal {
        /// The value of each row, in the order given. A row with a missing value has NaN.
        values: Floats,
        /// The standard deviation of the noise on one reading, as given or as estimated.
        noise: f64,
        /// The number of levels whose details were thresholded.
        levels: usize,
    }
}

/// How to transform a signal: the arguments that `analyze` and `denoise` share.
struct Transform {
    order: Size,
    levels: Option<Size>,
    on: Option<Knots>,
    start: Option<Integer>,
}

impl Transform {
    fn options(&self) -> Options {
        let options = Options::new().with_order(self.order.0);
        self.levels.map_or(options, |levels| options.with_levels(levels.0))
    }

    /// The signal on the knots of a set, or `None` if no set is given.
    fn fit(&self, py: Python<'_>, signal: &Rows) -> Result<Option<Fit>> {
        if self.start.is_some() && (self.on.is_none() || signal.has_x) {
            return Err(Failure::bad_input(
                "start numbers the points of a set; give it with on, and with no x",
            ));
        }
        let start = self.start.as_ref().map_or(BigInt::ZERO, |start| start.0.clone());
        let (signal, order) = (&signal.signal, self.order.0);
        let hierarchy = match (&self.on, self.levels) {
            (None, _) => return Ok(None),
            (Some(Knots::Set(set)), None) => {
                let nesting = set.nesting(py, None)?;
                return run(py, || {
                    Ok(Some(Fit::with_default_levels(signal, &nesting.0, order, start)?))
                });
            }
            (Some(Knots::Set(set)), Some(levels)) => Hierarchy::new(py, set.clone(), levels, None)?,
            (Some(Knots::Hierarchy(hierarchy)), None) => hierarchy.clone(),
            (Some(Knots::Hierarchy(_)), Some(_)) => {
                return Err(Failure::bad_input("a Hierarchy has its own levels; leave levels out"));
            }
        };
        run(py, || Ok(Some(Fit::new(signal, &hierarchy.0, order, start)?)))
    }
}

/// Samples that are ready for a transform.
struct Rows {
    signal: cap_wavelet::Signal,
    has_x: bool,
}

fn warn_of(py: Python<'_>, warnings: &[Warning]) -> Result<()> {
    warnings.iter().try_for_each(|warning| match warning.row() {
        Some(row) => warn(py, format!("{warning} (first at the index {row})")),
        None => warn(py, warning),
    })
}

impl Rows {
    fn new(py: Python<'_>, y: &[f64], x: Option<&Sites>) -> Result<Self> {
        let signal = run(py, || Ok(cap_wavelet::Signal::new(y, x.map(|x| &x.offsets[..]))?))?;
        Ok(match x {
            Some(x) => Self { signal: signal.with_origin(x.origin.clone()), has_x: true },
            None => Self { signal, has_x: false },
        })
    }

    fn analyze(&self, py: Python<'_>, transform: &Transform) -> Result<Analysis> {
        if let Some(fit) = transform.fit(py, self)? {
            warn_of(py, fit.warnings())?;
            let record =
                run(py, || Ok(Record::new(fit.plan().clone(), fit.coefficients().clone())?))?;
            return Ok(Analysis(Contents::OnSet(record)));
        }
        let options = transform.options();
        let analysis = run(py, || Ok(self.signal.analyze(&options)?))?;
        warn_of(py, analysis.warnings())?;
        Ok(Analysis(Contents::OwnSites(analysis)))
    }

    fn denoise(
        &self,
        py: Python<'_>,
        transform: &Transform,
        shrinkage: &str,
        noise: Option<f64>,
    ) -> Result<DenoisedSignal> {
        let shrinkage = shrinkage_named(shrinkage)?;
        let options = transform.options().with_shrinkage(shrinkage);
        let options = noise.map_or(options, |noise| options.with_noise(noise));
        let denoised = match transform.fit(py, self)? {
            Some(fit) => run(py, || Ok(fit.denoise(shrinkage, noise)?))?,
            None => run(py, || Ok(self.signal.denoise(&options)?))?,
        };
        warn_of(py, denoised.warnings())?;
        let (noise, levels) = (denoised.noise(), denoised.levels());
        Ok(DenoisedSignal { values: Floats(denoised.into_values()), noise, levels })
    }
}

/// Removes white noise from the samples y at the positions x, or with no x at 0, 1, 2, ...
///
/// The result has a value for each sample, in the order given. x may be numbers or times, in any
/// order and unit, with repeats and gaps. A NaN is a missing value, and stays one. What is left out
/// or averaged is told in a Caveat. `Signal(y, x).denoise()` also tells the noise that was found.
///
/// order      of the splines, from 1 to 8: 1 suits steps, 2 peaks and mixed signals, and 3 or 4
///            smooth oscillations
/// levels     how often the knots are thinned; by default, as often as the samples allow
/// shrinkage  "hard" keeps the details above the threshold, and "soft" shrinks them
/// noise      the standard deviation of one reading, which is otherwise estimated
/// on         a self-similar set or a Hierarchy, whose points are then the knots in place of x
/// start      with `on` and no x, the index of the point of the first sample
/// out        a float64 array to hold the result
///
/// >>> x = np.linspace(0, 1, 2000)
/// >>> clean = np.abs(x - 0.3)
/// >>> y = clean + np.random.default_rng(0).normal(0, 0.1, x.size)
/// >>> bool(np.std(cp.denoise(y, x) - clean) < 0.02)
/// True
#[pyfunction]
#[pyo3(
    signature = (y, x = None, *, order = Size(2), levels = None, shrinkage = "hard", noise = None, on = None, start = None, out = None),
    text_signature = "(y, x=None, *, order=2, levels=None, shrinkage='hard', noise=None, on=None, start=None, out=None)"
)]
#[allow(clippy::too_many_arguments)]
pub(crate) fn denoise<'py>(
    py: Python<'py>,
    y: Floats,
    x: Option<Sites>,
    order: Size,
    levels: Option<Size>,
    shrinkage: &str,
    noise: Option<f64>,
    on: Option<Knots>,
    start: Option<Integer>,
    out: Option<Out<'py>>,
) -> Result<Array<'py, f64>> {
    let transform = Transform { order, levels, on, start };
    let denoised = Rows::new(py, &y.0, x.as_ref())?.denoise(py, &transform, shrinkage, noise)?;
    Array::delivered(py, denoised.values.0, out)
}

/// The wavelet coefficients of the samples y at the positions x, or with no x at 0, 1, 2, ...
///
/// The arguments are those of `denoise`. With no set the wavelets are orthonormal on the samples,
/// and there are as many coefficients as distinct x.
///
/// >>> analysis = cp.analyze([1, 4, 2, 8, 5, 7], x=[0, 1, 3, 4, 6, 9])
/// >>> analysis.synthesize().round(12)
/// array([1., 4., 2., 8., 5., 7.])
#[pyfunction]
#[pyo3(
    signature = (y, x = None, *, order = Size(2), levels = None, on = None, start = None),
    text_signature = "(y, x=None, *, order=2, levels=None, on=None, start=None)"
)]
pub(crate) fn analyze(
    py: Python<'_>,
    y: Floats,
    x: Option<Sites>,
    order: Size,
    levels: Option<Size>,
    on: Option<Knots>,
    start: Option<Integer>,
) -> Result<Analysis> {
    Rows::new(py, &y.0, x.as_ref())?.analyze(py, &Transform { order, levels, on, start })
}

/// Samples, sorted and cleaned once for any number of transforms. y and x are as for `denoise`.
///
/// `origin` is an exact number that each x counts from, for positions that floats cannot hold.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Signal {
    rows: Rows,
    y: Vec<f64>,
    x: Option<Sites>,
}

value!(Signal, |this, py| {
    let x = this.x.as_ref().map(|x| Floats::of(&x.offsets)).transpose()?;
    Recipe::new::<Self>(py, (Floats::of(&this.y)?, x, this.x.as_ref().map(|x| Real::of(&x.origin))))
});

#[pymethods]
impl Signal {
    #[new]
    #[pyo3(signature = (y, x = None, origin = None))]
    fn new(py: Python<'_>, y: Floats, x: Option<Sites>, origin: Option<Number>) -> Result<Self> {
        if origin.is_some() && x.is_none() {
            return Err(Failure::bad_input("an origin is what x counts from; give x too"));
        }
        let x = x.map(|x| x.counted_from(origin));
        Ok(Self { rows: Rows::new(py, &y.0, x.as_ref())?, y: y.0, x })
    }

    /// What the sites count from. For times it is in seconds since 1970, and the sites are seconds.
    #[getter]
    fn origin(&self) -> Real {
        Real(self.x.as_ref().map_or(0.into(), |x| x.origin.clone()))
    }

    /// The distinct x in increasing order, less the origin.
    #[getter]
    fn sites<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, self.rows.signal.sites())
    }

    /// The mean of the samples at each of the sites.
    #[getter]
    fn values<'py>(&self, py: Python<'py>) -> Result<Array<'py, f64>> {
        Array::read_only(py, self.rows.signal.values())
    }

    /// Its wavelet coefficients, as `cutproj.analyze` gives them.
    #[pyo3(
        signature = (*, order = Size(2), levels = None, on = None, start = None),
        text_signature = "($self, *, order=2, levels=None, on=None, start=None)"
    )]
    fn analyze(
        &self,
        py: Python<'_>,
        order: Size,
        levels: Option<Size>,
        on: Option<Knots>,
        start: Option<Integer>,
    ) -> Result<Analysis> {
        self.rows.analyze(py, &Transform { order, levels, on, start })
    }

    /// The result of `cutproj.denoise`, with the noise and the levels that it found.
    #[pyo3(
        signature = (*, order = Size(2), levels = None, shrinkage = "hard", noise = None, on = None, start = None),
        text_signature = "($self, *, order=2, levels=None, shrinkage='hard', noise=None, on=None, start=None)"
    )]
    #[allow(clippy::too_many_arguments)]
    fn denoise(
        &self,
        py: Python<'_>,
        order: Size,
        levels: Option<Size>,
        shrinkage: &str,
        noise: Option<f64>,
        on: Option<Knots>,
        start: Option<Integer>,
    ) -> Result<DenoisedSignal> {
        self.rows.denoise(py, &Transform { order, levels, on, start }, shrinkage, noise)
    }

    fn __repr__(&self) -> String {
        format!("<Signal of {} rows at {} sites>", self.y.len(), self.rows.signal.sites().len())
    }
}
