//! The set itself: its parameters, distances and membership.

mod fill;
mod index;
mod local;
mod points;
mod singular;
mod strip;
mod transform;

use std::fmt;
use std::sync::Arc;

use cap_arith::{
    Interval, IntoInteger, LatticePoint, Module, Real, abbreviate, suggest_irrational,
};

pub use local::Neighbourhood;
pub use points::Points;
use singular::Singular;
use strip::Strip;
pub use transform::NormalForm;

use crate::{Distance, Error, Letter, Letters, Orbit, Result, Rung, SteppingFunction};

/// Σ(ε, η; Ω): the numbers a + bη whose star a + bε lies in the window Ω.
///
/// A point is its [`LatticePoint`] (a, b). Clones are cheap, and share what has been computed.
///
/// # Singular windows
///
/// A window \[c, d\] or (c, d) with both ends in Z + Zε has one point more or fewer than
/// \[c, d). Points, counts and indices work for it. Whatever rests on the word fails with
/// [`Error::SingularWindow`].
///
/// # Errors
///
/// Beyond what each method lists, it fails if an index is past a [limit](crate::limits), or if a
/// comparison is undecided. The latter takes an exact tie that is spelt in two ways, among numbers
/// that are not [decidable](Real::is_decidable) together or are of very high degree. It never
/// happens with rational and quadratic parameters.
#[derive(Clone)]
pub struct CutProjectSet(Arc<Data>);

struct Data {
    internal: Module,
    physical: Module,
    window: Interval,
    distances: [Distance; 3],
    /// The set for a half-open window, which is this one but for the singular point.
    strip: Strip,
    singular: Option<Singular>,
}

fn module(name: &'static str, slope: Real) -> Result<Module> {
    match slope.to_rational() {
        Ok(Some(value)) => Err(Error::RationalSlope {
            name,
            suggestion: suggest_irrational(&value),
            value: abbreviate(&value),
        }),
        _ => Ok(Module::new(slope)?),
    }
}

impl CutProjectSet {
    /// The set for two distinct irrationals and any window. A slope whose rationality is
    /// undecided is taken to be irrational.
    ///
    /// # Errors
    /// If ε or η is rational, or ε = η.
    ///
    /// ```
    /// use cap_sets::{CutProjectSet, Error};
    /// let error = CutProjectSet::with_default_eta("0.618".parse()?, "[0,1)".parse()?).unwrap_err();
    /// assert!(matches!(error, Error::RationalSlope { .. }));
    /// assert!(error.to_string().ends_with("did you mean 1/tau?"));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(eps: Real, eta: Real, window: Interval) -> Result<Self> {
        let (internal, physical) = (module("eps", eps)?, module("eta", eta)?);
        if internal.generator().compare(physical.generator())?.is_eq() {
            let value = abbreviate(internal.generator());
            return Err(Error::EqualSlopes { value });
        }
        Self::from_modules(internal, physical, window)
    }

    /// The set with η = ε′ if ε is quadratic, and otherwise with η = −1/ε, for which the two
    /// lines of the projection are orthogonal.
    ///
    /// An ε that no theorem covers, such as π + e, counts as not quadratic, unless it has the
    /// digits of a simple quadratic number. [`Real::to_quadratic`] tells whether that is proved.
    ///
    /// # Errors
    /// If ε is rational. Undecided if ε may well be quadratic but that is not proved: then give η
    /// to [`new`](Self::new).
    pub fn with_default_eta(eps: Real, window: Interval) -> Result<Self> {
        let internal = module("eps", eps)?;
        let eta = match internal.generator().presumed_quadratic()? {
            Some(eps) => eps.conjugate().into(),
            None => -internal.generator().recip()?,
        };
        Self::from_modules(internal, Module::new(eta)?, window)
    }

    /// The set with the same ε and η, and another window.
    pub fn with_window(&self, window: Interval) -> Result<Self> {
        Self::from_modules(self.0.internal.clone(), self.0.physical.clone(), window)
    }

    fn from_modules(internal: Module, physical: Module, window: Interval) -> Result<Self> {
        let rung = Rung::find(&internal, &physical, &window.length())?;
        let distances = [rung.delta1().clone(), rung.sum(), rung.delta2().clone()];
        let (half_open, exception) = singular::half_open(&internal, &window)?;
        let strip = Strip::new(rung, half_open)?;
        let singular = exception.map(|point| Singular::new(point, &window, &physical, &strip));
        Ok(Self(Arc::new(Data {
            singular: singular.transpose()?,
            internal,
            physical,
            window,
            distances,
            strip,
        })))
    }

    /// ε.
    pub fn eps(&self) -> &Real {
        self.0.internal.generator()
    }

    /// η.
    pub fn eta(&self) -> &Real {
        self.0.physical.generator()
    }

    /// Ω, as it was given.
    pub fn window(&self) -> &Interval {
        &self.0.window
    }

    /// Z + Zε, where the stars lie.
    pub fn internal_module(&self) -> &Module {
        &self.0.internal
    }

    /// Z + Zη, where the points lie.
    pub fn physical_module(&self) -> &Module {
        &self.0.physical
    }

    /// a + bη.
    pub fn value(&self, point: &LatticePoint) -> Real {
        self.0.physical.value(point)
    }

    /// The star map: a + bε.
    pub fn star(&self, point: &LatticePoint) -> Real {
        self.0.internal.value(point)
    }

    /// Whether the star of the lattice point lies in the window.
    pub fn contains(&self, point: &LatticePoint) -> Result<bool> {
        Ok(self.0.window.contains(&self.star(point))?)
    }

    /// Points for each unit of length: ℓ/|ε − η|.
    pub fn density(&self) -> Result<Real> {
        Ok((self.0.window.length() / (self.eps() - self.eta()).abs()?)?)
    }

    /// The lowest rung of the ladder at or above the window's length, which holds Δ₁ and Δ₂.
    pub fn rung(&self) -> &Rung {
        &self.0.strip.rung
    }

    /// The letters that occur for a half-open window of this length: A and C, and B unless the
    /// length is that of its [rung](Self::rung).
    pub fn alphabet(&self) -> &'static [Letter] {
        self.half_open_map().alphabet()
    }

    /// The distance that a letter codes: Δ₁, Δ₁ + Δ₂ or Δ₂, whether or not it occurs.
    pub fn distance(&self, letter: Letter) -> &Distance {
        &self.0.distances[letter.index()]
    }

    /// The letter that codes a gap. Among the gaps of the set, only the one that a singular
    /// closed window adds to two distances has none.
    pub fn letter_of(&self, gap: &LatticePoint) -> Option<Letter> {
        Letter::ALL.into_iter().find(|&letter| self.distance(letter).vector() == gap)
    }

    /// For a singular window, the point that the set has more or fewer than the one for \[c, d).
    pub fn singular_point(&self) -> Option<&LatticePoint> {
        self.0.singular.as_ref().map(|singular| &singular.point)
    }

    /// The orbit of x₀* under the stepping function, whose letters are the word of the set.
    ///
    /// # Errors
    /// If the window is singular.
    pub fn orbit(&self) -> Result<&Orbit> {
        match self.singular_point() {
            None => Ok(&self.0.strip.orbit),
            Some(point) => Err(Error::SingularWindow {
                window: abbreviate(self.window()),
                point: point.clone(),
            }),
        }
    }

    /// The stepping function. For a window that is closed or open at both ends, its domain is
    /// the half-open window that gives the same set.
    ///
    /// # Errors
    /// If the window is singular.
    pub fn stepping_function(&self) -> Result<&SteppingFunction> {
        Ok(self.orbit()?.stepping_function())
    }

    /// The stepping function of the half-open window, for what a singular point cannot change.
    pub(crate) fn half_open_map(&self) -> &SteppingFunction {
        self.0.strip.orbit.stepping_function()
    }

    /// uₙ, in O(log n) integer operations.
    ///
    /// # Errors
    /// If the window is singular.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        self.orbit()?.letter(n)
    }

    /// uₙ, uₙ₊₁, ….
    ///
    /// # Errors
    /// If the window is singular.
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<Letters> {
        self.orbit()?.letters_from(n)
    }

    /// uₙ₋₁, uₙ₋₂, ….
    ///
    /// # Errors
    /// If the window is singular.
    pub fn letters_before(&self, n: impl IntoInteger) -> Result<Letters> {
        self.orbit()?.letters_before(n)
    }
}

/// True when the parameters are provably equal.
impl PartialEq for CutProjectSet {
    fn eq(&self, other: &Self) -> bool {
        self.eps() == other.eps() && self.eta() == other.eta() && self.window() == other.window()
    }
}

impl fmt::Display for CutProjectSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Σ({}, {}; {})", self.eps(), self.eta(), self.window())
    }
}

impl fmt::Debug for CutProjectSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
