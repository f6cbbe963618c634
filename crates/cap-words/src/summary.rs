//! What can be told of a set at a glance, each fact as far as it is decided.

use cap_sets::{
    BigInt, CutProjectSet, Distance, ErrorKind, Interval, LatticePoint, Letter, NormalForm,
    NotSelfSimilar, Real, SelfSimilarity,
};

use crate::{Language, Result};

/// The main facts about Σ(ε, η; Ω), each with an error of its own.
///
/// A hidden tie at an end of the window can stop the set from being built. Yet the distances and
/// the complexity depend only on the window's length, and the density needs no tie at all, so
/// those are still given.
///
/// ```
/// use cap_words::{Letter, Summary};
///
/// // No method here proves that the left end is 0.
/// let zero = "sin(1)^2 + cos(1)^2 - 1";
/// let summary = Summary::new("-1/tau".parse()?, None, format!("[{zero}, 1/2)").parse()?)?;
/// assert!(summary.set().is_err());
/// assert_eq!(summary.distance(Letter::A)?.unwrap().value().to_string(), "(3+sqrt(5))/2");
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Summary {
    window: Interval,
    set: Result<CutProjectSet>,
    /// The set, or else the one for the window [0, ℓ).
    with_same_length: Result<CutProjectSet>,
    /// That one, or else the one for [0, 1).
    with_same_slopes: CutProjectSet,
}

impl Summary {
    /// For ε, η and a window. Without η it has the [default](CutProjectSet::with_default_eta).
    ///
    /// # Errors
    /// If the parameters are bad or past a limit, or if no window gives a set with these slopes.
    pub fn new(eps: Real, eta: Option<Real>, window: Interval) -> Result<Self> {
        let build = |window: Interval| -> Result<CutProjectSet> {
            Ok(match &eta {
                Some(eta) => CutProjectSet::new(eps.clone(), eta.clone(), window)?,
                None => CutProjectSet::with_default_eta(eps.clone(), window)?,
            })
        };
        let from_zero = |length: Real| build(Interval::closed_open(0, length)?);
        let set = match build(window.clone()) {
            Err(error) if error.kind() != ErrorKind::Undecided => return Err(error),
            set => set,
        };
        let with_same_length = set.clone().or_else(|_| from_zero(window.length()));
        let with_same_slopes = with_same_length.clone().or_else(|_| from_zero(1.into()))?;
        Ok(Self { window, set, with_same_length, with_same_slopes })
    }

    /// The slope ε of the stars a + bε.
    pub fn eps(&self) -> &Real {
        self.with_same_slopes.eps()
    }

    /// The slope η of the points a + bη, as given or by default.
    pub fn eta(&self) -> &Real {
        self.with_same_slopes.eta()
    }

    /// The window Ω, as it was given.
    pub fn window(&self) -> &Interval {
        &self.window
    }

    /// The set itself.
    ///
    /// # Errors
    /// Undecided, if a hidden tie stopped it from being built.
    pub fn set(&self) -> Result<&CutProjectSet> {
        self.set.as_ref().map_err(Clone::clone)
    }

    fn with_same_length(&self) -> Result<&CutProjectSet> {
        self.with_same_length.as_ref().map_err(Clone::clone)
    }

    /// The [exceptional point](CutProjectSet::singular_point) of a singular window.
    ///
    /// # Errors
    /// If the window is not half-open, and the set could not be built.
    pub fn singular_point(&self) -> Result<Option<&LatticePoint>> {
        if self.window.is_half_open() { Ok(None) } else { Ok(self.set()?.singular_point()) }
    }

    /// The gap that a letter codes, or `None` for B where there are only two.
    ///
    /// # Errors
    /// If the window's length cannot be told from one that has two distances.
    pub fn distance(&self, letter: Letter) -> Result<Option<&Distance>> {
        let set = self.with_same_length()?;
        Ok(set.alphabet().contains(&letter).then(|| set.distance(letter)))
    }

    /// The points for each unit of length: ℓ/|ε − η|.
    ///
    /// # Errors
    /// If the precision is exhausted.
    pub fn density(&self) -> Result<Real> {
        let other = &self.with_same_slopes;
        Ok(other.density()? * (self.window.length() / other.window().length())?)
    }

    /// The set's [normal form](CutProjectSet::normal_form).
    ///
    /// # Errors
    /// If the set, or its normal form, meets a hidden tie.
    pub fn normal_form(&self) -> Result<NormalForm> {
        Ok(self.set()?.normal_form()?)
    }

    /// The language's [n₀](Language::n0). It is `None` if there are always 2n + 1 factors, and
    /// also for a singular window, which has no language.
    ///
    /// # Errors
    /// If it is undecided whether ℓ ∈ Z + Zε.
    pub fn n0(&self) -> Result<Option<BigInt>> {
        let set = self.with_same_length()?;
        if set.singular_point().is_some() { Ok(None) } else { Language::new(set)?.n0() }
    }

    /// The set's [self-similarity](CutProjectSet::self_similarity), or a condition that fails.
    ///
    /// # Errors
    /// If the set could not be built, or no condition is proved to fail and one is undecided.
    pub fn self_similarity(&self) -> Result<Result<SelfSimilarity, NotSelfSimilar>> {
        Ok(self.set()?.self_similarity()?)
    }
}
