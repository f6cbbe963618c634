//! The class `CutProjectSet`, and its parameters. Other files add its other methods.

use cap_arith::{Parser, abbreviate};
use cap_sets::Preset;

use crate::bridge::prelude::*;
use crate::numbers::{Module, parser_with};

/// The numbers a + b*eta, for the integers a and b whose star a + b*eps lies in the window.
///
/// eps and eta are distinct irrationals. By default eta is the conjugate of a quadratic eps, and
/// otherwise -1/eps, and the window is "[0,1)". Texts other than that of eps may name `eps`.
/// `precision` is that of the comparisons, as for `Real`.
///
/// The points are numbered by all the integers, and point 0 is the least one >= 0. The gaps have at
/// most three lengths, coded A, B and C, and letter n is the gap from point n to point n + 1. A
/// stretch is always a start and a count, and its cost hardly depends on the start.
///
/// >>> chain = cp.CutProjectSet("-1/tau", eta="tau", window="[0,1)")
/// >>> chain.word(10**30, 8)
/// 'ACAACACA'
/// >>> chain.positions(0, 3)
/// array([0.        , 2.61803399, 5.23606798])
/// >>> chain.count("[0,100)")
/// 45
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct CutProjectSet(pub(crate) cap_sets::CutProjectSet);

value!(CutProjectSet, |this, py| Recipe::new::<Self>(py, (this.eps(), this.eta(), this.window())));

/// A parser in which `eps` has a value, and whose numbers have its precision.
fn parser_beside(eps: &cap_arith::Real, parser: Parser) -> Parser {
    let parser = parser.with_eps(eps.clone());
    match eps.precision() {
        Some(bits) => parser.with_precision(bits),
        None => parser,
    }
}

/// Reads the arguments of a set, and warns of a slope that can only be taken to be irrational.
pub(super) fn parameters(
    py: Python<'_>,
    eps: NumberOrEps,
    eta: Option<NumberOrEps>,
    window: Option<IntervalLike>,
    precision: Option<Size>,
) -> Result<(cap_arith::Real, Option<cap_arith::Real>, cap_arith::Interval)> {
    let Real(eps) = Real::new(py, eps, precision)?;
    let parser = parser_beside(&eps, parser_with(precision)?);
    let eta = eta.map(|eta| eta.read(py, &parser)).transpose()?;
    let window = window.unwrap_or(IntervalLike::Text("[0,1)".into())).read(py, &parser)?;
    for (name, slope) in [("eps", Some(&eps)), ("eta", eta.as_ref())] {
        if let Some(slope) = slope.filter(|slope| !slope.is_decidable()) {
            let rule = "is outside the classes in which equality is decided";
            warn(
                py,
                format!("{name} = {} {rule}, so it is taken to be irrational", abbreviate(slope)),
            )?;
        }
    }
    Ok((eps, eta, window))
}

impl CutProjectSet {
    /// Reads a number, in whose text `eps` is that of this set.
    pub(crate) fn number(&self, py: Python<'_>, number: NumberOrEps) -> Result<cap_arith::Real> {
        number.read(py, &parser_beside(self.0.eps(), Parser::new()))
    }

    /// Reads an interval, in whose text `eps` is that of this set.
    pub(crate) fn interval(
        &self,
        py: Python<'_>,
        interval: IntervalLike,
    ) -> Result<cap_arith::Interval> {
        interval.read(py, &parser_beside(self.0.eps(), Parser::new()))
    }
}

#[pymethods]
impl CutProjectSet {
    #[new]
    #[pyo3(signature = (eps, eta = None, window = None, *, precision = None))]
    fn new(
        py: Python<'_>,
        eps: NumberOrEps,
        eta: Option<NumberOrEps>,
        window: Option<IntervalLike>,
        precision: Option<Size>,
    ) -> Result<Self> {
        let (eps, eta, window) = parameters(py, eps, eta, window, precision)?;
        run_here(py, || match eta {
            Some(eta) => Ok(Self(cap_sets::CutProjectSet::new(eps, eta, window)?)),
            None => Ok(Self(cap_sets::CutProjectSet::with_default_eta(eps, window)?)),
        })
    }

    /// A well-known set, by one of the names in `presets()`.
    ///
    /// >>> cp.CutProjectSet.preset("paper").word(-10, 32)
    /// 'ACAABABAACAABAACAABAACAABABAACAA'
    #[staticmethod]
    fn preset(name: &str) -> Result<Self> {
        Ok(Self(name.parse::<Preset>()?.set()))
    }

    /// The names that `preset` takes.
    #[staticmethod]
    fn presets() -> Tuple<&'static str> {
        Preset::ALL.iter().map(|preset| preset.name()).collect()
    }

    /// The set with the same eps and eta, and another window.
    fn with_window(&self, py: Python<'_>, window: IntervalLike) -> Result<Self> {
        let window = self.interval(py, window)?;
        run_here(py, || Ok(Self(self.0.with_window(window)?)))
    }

    /// The irrational in the stars a + b*eps.
    #[getter]
    fn eps(&self) -> Real {
        Real::of(self.0.eps())
    }

    /// The irrational in the points a + b*eta.
    #[getter]
    fn eta(&self) -> Real {
        Real::of(self.0.eta())
    }

    /// The interval that holds the stars of the points.
    #[getter]
    fn window(&self) -> Interval {
        Interval(self.0.window().clone())
    }

    /// Z + Z*eps, where the stars lie.
    #[getter]
    fn internal_module(&self) -> Module {
        Module(self.0.internal_module().clone())
    }

    /// Z + Z*eta, where the points lie.
    #[getter]
    fn physical_module(&self) -> Module {
        Module(self.0.physical_module().clone())
    }

    /// The number of points for each unit of length.
    #[getter]
    fn density(&self, py: Python<'_>) -> Result<Real> {
        run_here(py, || Ok(Real(self.0.density()?)))
    }

    /// None, unless the window is singular: closed or open at both ends, which both lie in
    /// Z + Z*eps. Then it is the point that the set has more or fewer than that of [left, right).
    /// Such a set has points, counts and indices, but no word.
    #[getter]
    fn singular_point(&self) -> Option<Point> {
        self.0.singular_point().cloned().map(Point)
    }

    pub(crate) fn __repr__(&self) -> String {
        let set = &self.0;
        format!("CutProjectSet('{}', eta='{}', window='{}')", set.eps(), set.eta(), set.window())
    }
}
