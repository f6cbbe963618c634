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
/// # Undecided comparisons
///
/// A comparison is undecided only at an exact tie that is spelt in two ways, among numbers that are
/// not [decidable](Real::is_decidable) together or are of very high degree. It never happens with
/// rational and quadratic parameters.
///
/// ```
/// use cap_sets::CutProjectSet;
///
/// let set = CutProjectSet::new("3-pi".parse()?, "e".parse()?, "(-1/3,3/5]".parse()?)?;
/// let far = cap_sets::BigInt::from(10).pow(1000);
/// assert_eq!(set.letters_from(far)?.take(12).collect::<String>(), "CCCCACCCCCCA");
/// # Ok::<(), cap_sets::Error>(())
/// ```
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
    /// If ε or η is rational, ε = η, a distance is past a [limit](crate::limits), or a comparison
    /// is undecided.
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

    /// The set with the same ε and η, and another window. Moving the window is a phason shift.
    ///
    /// # Errors
    /// If a distance is past a [limit](crate::limits), or a comparison is undecided.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// let shifted = set.with_window("[-1/2,1/2)".parse()?)?;
    /// assert_eq!(shifted.letters_from(0)?.take(5).collect::<String>(), "ACACA");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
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

    /// The slope ε of the stars a + bε, which decide whether a lattice point is in the set.
    pub fn eps(&self) -> &Real {
        self.0.internal.generator()
    }

    /// The slope η of the points a + bη. It fixes the lengths of the gaps.
    pub fn eta(&self) -> &Real {
        self.0.physical.generator()
    }

    /// The window Ω that holds the stars, as it was given.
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

    /// The exact position a + bη of a lattice point on the line, whether or not it is in the set.
    pub fn value(&self, point: &LatticePoint) -> Real {
        self.0.physical.value(point)
    }

    /// The star a + bε of a lattice point. The point is in the set if this is in the window.
    pub fn star(&self, point: &LatticePoint) -> Real {
        self.0.internal.value(point)
    }

    /// Whether the lattice point is in the set, which is when its star lies in the window.
    ///
    /// # Errors
    /// If the star cannot be told from an end of the window.
    pub fn contains(&self, point: &LatticePoint) -> Result<bool> {
        Ok(self.0.window.contains(&self.star(point))?)
    }

    /// The mean number of points in a unit of length: ℓ/|ε − η|, for a window of length ℓ.
    ///
    /// # Errors
    /// If the precision is exhausted in telling ε from η.
    ///
    /// ```
    /// let set = cap_sets::Preset::Fibonacci.set();
    /// assert_eq!(set.density()?.to_string(), "sqrt(5)/5");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn density(&self) -> Result<Real> {
        Ok((self.0.window.length() / (self.eps() - self.eta()).abs()?)?)
    }

    /// The lowest rung of the ladder at or above the window's length, which holds Δ₁ and Δ₂.
    pub fn rung(&self) -> &Rung {
        &self.0.strip.rung
    }

    /// The set's [rung](Self::rung) in the middle, with so many on each side, shortest first: the
    /// window lengths near this one at which there are only two distances.
    ///
    /// # Errors
    /// If the steps exceed [`MAX_LADDER_STEPS`](crate::limits::MAX_LADDER_STEPS), or a comparison
    /// is undecided.
    ///
    /// ```
    /// let rungs = cap_sets::Preset::Fibonacci.set().ladder(1)?;
    /// let lengths: Vec<String> = rungs.iter().map(|rung| format!("{:.3}", rung.length())).collect();
    /// assert_eq!(lengths, ["0.618", "1.000", "1.618"]);
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
    pub fn ladder(&self, steps: usize) -> Result<Vec<Rung>> {
        self.rung().with_neighbours(steps)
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

    /// The letter uₙ, which codes the gap xₙ₊₁ − xₙ, in O(log n) integer operations.
    ///
    /// # Errors
    /// If the window is singular, the index has over 39,000 digits, or a comparison is undecided.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        self.orbit()?.letter(n)
    }

    /// The letters uₙ, uₙ₊₁, …. The first takes O(log n) integer operations, and each next one a
    /// nanosecond or two.
    ///
    /// # Errors
    /// If the window is singular, the index has over 39,000 digits, or a comparison is undecided.
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<Letters> {
        self.orbit()?.letters_from(n)
    }

    /// The letters uₙ₋₁, uₙ₋₂, …, going left from an index.
    ///
    /// # Errors
    /// If the window is singular, the index has over 39,000 digits, or a comparison is undecided.
    ///
    /// ```
    /// let set = cap_sets::Preset::Paper.set();
    /// assert_eq!(set.letters_before(0)?.take(6).collect::<String>(), "CAABAB");
    /// # Ok::<(), cap_sets::Error>(())
    /// ```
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
