//! Whether the word itself, on A, B and C, is a fixed point. See "Substitutions" in
//! docs/methods.md.
//!
//! Steps 1–5 need no letters beyond A, B and C if g takes each of the first cuts c, δ₁ and δ₂ to
//! one of them. g for γᵏ is the k-th iterate of g for γ, and each orbit of g ends in a cycle. So
//! the powers k that suit one cut are periodic from some point on, and those that suit all three
//! can be found or ruled out.
//!
//! In the paper's example g fixes c and δ₂, and takes δ₁ to a new cut and that one to δ₂. So k = 1
//! fails and k = 2 is the least power.

use std::collections::BTreeMap;
use std::fmt;

use cap_words::sets::arith::Task;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::cuts::{GRACE, effort_at};
use super::exchange::SHORT_WALK;
use super::{Criterion, Steps, search};
use crate::{BigInt, Error, ErrorKind, MechanicalWord, Morphism, Quadratic, Real, Result};

/// Each power of γ at least doubles the images, so from this one on they are past any limit.
const MAX_POWER: i64 = 64;

/// How many short walks take as long as one logarithmic search along an orbit.
const SEARCH_EFFORT: usize = 10;

/// The condition of the paper's theorem on mechanical words that one fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NotInvariant {
    /// The slope α is no Sturm number.
    NotSturm,
    /// The intercept β is not in Q(α).
    InterceptOutsideField,
    /// β′ is not between α′ and 1 − α′.
    ConjugateOutsideRange,
}

impl fmt::Display for NotInvariant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotSturm => "the slope α is no Sturm number",
            Self::InterceptOutsideField => "the intercept β is not in Q(α)",
            Self::ConjugateOutsideRange => {
                "the intercept's conjugate β′ is not between α′ and 1 − α′"
            }
        })
    }
}

/// Whether a word is a fixed point of a substitution on its own letters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Invariance {
    /// It is, and the power of γ that does it is known.
    Found {
        /// The least power of γ that gives the substitution.
        power: BigInt,
        /// The substitution, or `None` if its images are past the limit on letters.
        morphism: Option<Morphism>,
    },
    /// The word is Sturmian, and the paper's theorem proves that it is not.
    Impossible(NotInvariant),
    /// No power of γ gives one, nor did the search for ℓ ∈ Z + Zε find one. That rules nothing
    /// out, but for ℓ ∉ Z + Zε the [`Criterion`] may.
    NoneFound,
    /// It is, by the paper's theorem for a Sturmian word, or else by the [`Criterion`]. The
    /// substitution and its power of γ are past a limit.
    Exists,
    /// It is, by a substitution that was found outside the powers of γ, for ℓ ∈ Z + Zε.
    #[non_exhaustive]
    FoundBySearch {
        /// The substitution, which is proved to fix the whole two-sided word. It is primitive if
        /// the search met a primitive one.
        morphism: Morphism,
    },
}

/// The verdict as a sentence, which leaves out the rules.
impl fmt::Display for Invariance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Found { power, morphism: Some(_) } => {
                write!(f, "The word itself is fixed, by gamma^{power}")
            }
            Self::Found { power, morphism: None } => write!(
                f,
                "The word itself is fixed, by gamma^{power}, but those images are past the limit \
                 on letters"
            ),
            Self::FoundBySearch { morphism } => write!(
                f,
                "The word itself is fixed, by a {} substitution that is no power of gamma",
                if morphism.is_primitive() { "primitive" } else { "non-primitive" }
            ),
            Self::Exists => f.write_str(
                "The word itself is fixed by a substitution, as a theorem \
                 proves, but finding it is past the limits",
            ),
            Self::Impossible(reason) => {
                write!(f, "No substitution fixes the word itself: {reason}")
            }
            Self::NoneFound => f.write_str("No substitution that fixes the word itself was found"),
        }
    }
}

/// The first of the theorem's three conditions that fails, for an intercept in \[0, 1\].
fn failed_condition(slope: &Real, intercept: &Real) -> Result<Option<NotInvariant>> {
    let Some(alpha) = slope.to_quadratic()?.filter(Quadratic::is_sturm) else {
        return Ok(Some(NotInvariant::NotSturm));
    };
    let Some(beta) = intercept.to_quadratic()?.filter(|beta| beta.shares_field(&alpha)) else {
        return Ok(Some(NotInvariant::InterceptOutsideField));
    };
    let mut bounds = [alpha.conjugate(), Quadratic::from(1).checked_sub(&alpha.conjugate())?];
    bounds.sort();
    let [low, high] = bounds;
    Ok((!(low..=high).contains(&beta.conjugate())).then_some(NotInvariant::ConjugateOutsideRange))
}

/// Decides by the paper's theorem whether a two-sided Sturmian word is a fixed point, and gives
/// the substitution on 0 and 1.
///
/// # Errors
/// If the slope is rational, or it is undecided whether the slope and the intercept are quadratic.
///
/// ```
/// use cap_subst::{Invariance, MechanicalWord, mechanical_invariance};
///
/// let word = MechanicalWord::lower("1/tau^2".parse()?, 0.into())?;
/// let Invariance::Found { morphism: Some(phi), .. } = mechanical_invariance(&word)? else { panic!() };
/// assert_eq!(phi.to_string(), "0->001,1->01");
/// # Ok::<(), cap_subst::Error>(())
/// ```
pub fn mechanical_invariance(word: &MechanicalWord) -> Result<Invariance> {
    let is_irrational = word.slope().to_rational()?.is_none();
    let orbit = (word.orbit().filter(|_| is_irrational)).ok_or_else(|| {
        Error::invalid(word.slope(), "the theorem is for irrational slopes; this word is periodic")
    })?;
    if let Some(reason) = failed_condition(word.slope(), orbit.start())? {
        return Ok(Invariance::Impossible(reason));
    }
    // Both are now known to be quadratic, though they may be spelt otherwise.
    let slope = Real::from(Quadratic::try_from(word.slope())?);
    let intercept = Real::from(Quadratic::try_from(word.intercept())?);
    let plain = MechanicalWord::new(slope.clone(), intercept, word.rounding())?;
    let orbit = plain.orbit().expect("an irrational slope has an orbit");
    promised(Steps::from_orbit(orbit, &slope).and_then(|steps| steps.least_power(["0", "", "1"])))
}

/// The outcome of a search that the theorem has shown to have an answer.
fn promised(search: Result<Invariance>) -> Result<Invariance> {
    match search {
        Ok(Invariance::NoneFound) => Ok(Invariance::Exists),
        Err(error) if error.kind() == ErrorKind::LimitReached => Ok(Invariance::Exists),
        outcome => outcome,
    }
}

/// The k ≥ 0 at which an orbit of g is at one of the first cuts.
struct Visits {
    /// For each k up to the end of the first lap of the orbit's cycle.
    hits: Vec<bool>,
    cycle_start: usize,
}

impl Visits {
    fn period(&self) -> usize {
        self.hits.len() - self.cycle_start
    }

    fn is_hit(&self, k: usize) -> bool {
        match k.checked_sub(self.cycle_start) {
            None => self.hits[k],
            Some(steps_on_cycle) => self.hits[self.cycle_start + steps_on_cycle % self.period()],
        }
    }
}

/// The least k ≥ 1 at which all visit: by trial until all are on their cycles, and from there by
/// the Chinese remainder theorem.
fn first_meeting(orbits: &[Visits]) -> Option<BigInt> {
    let settled = orbits.iter().map(|orbit| orbit.cycle_start).fold(1, usize::max);
    if let Some(k) = (1..settled).find(|&k| orbits.iter().all(|orbit| orbit.is_hit(k))) {
        return Some(k.into());
    }
    // Invariant: the orbits so far all visit at settled + r exactly for the r in these classes.
    // A cycle has at most three hits, so there are few.
    let mut residues = vec![0i128];
    let mut modulus = 1i128;
    for orbit in orbits {
        let period = orbit.period() as i128;
        let bezout = modulus.extended_gcd(&period);
        let growth = period / bezout.gcd;
        let mut combined = Vec::new();
        for hit in (0..period).filter(|&hit| orbit.is_hit(settled + hit as usize)) {
            // known + modulus·t ≡ hit has a solution t only if the gcd divides the difference.
            for &known in residues.iter().filter(|&known| (hit - known) % bezout.gcd == 0) {
                let laps = ((hit - known) / bezout.gcd % growth * bezout.x).rem_euclid(growth);
                combined.push(known + modulus * laps);
            }
        }
        residues = combined;
        modulus *= growth;
    }
    residues.into_iter().min().map(|residue| BigInt::from(residue) + settled)
}

impl Steps {
    /// Looks for a substitution that fixes the word on A, B and C themselves, among the powers of
    /// γ. If that fails and ℓ ∈ Z + Zε, it searches further, for up to
    /// [`MAX_SEARCH_STEPS`](crate::limits::MAX_SEARCH_STEPS). For a Sturmian word the paper's
    /// theorem always gives a verdict. This does not need [`run`](Self::run) to be within its limits.
    ///
    /// # Errors
    /// On three letters, if γ is past a limit, or the orbit of a cut is longer than the limit on
    /// the alphabet allows, unless the [`Criterion`] holds.
    ///
    /// ```
    /// use cap_subst::{Invariance, Preset, Steps};
    ///
    /// let verdict = Steps::new(&Preset::Paper.set())?.invariance()?;
    /// let Invariance::Found { power, morphism: Some(phi) } = verdict else { panic!() };
    /// assert_eq!(power, 2.into());
    /// assert_eq!(phi.spell(&phi.images()[2])?, "AABAACAABABAAC");
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn invariance(&self) -> Result<Invariance> {
        const NAMES: [&str; 3] = ["A", "B", "C"];
        if !self.whole.map.is_rotation() {
            let verdict = match self.least_power(NAMES) {
                Err(error)
                    if error.kind() == ErrorKind::LimitReached
                        && matches!(Criterion::of_orbit(&self.orbit), Ok(Criterion::Holds)) =>
                {
                    Invariance::Exists
                }
                outcome => outcome?,
            };
            return match verdict {
                Invariance::NoneFound => Ok(search::find(&self.orbit, self.max_letters)?
                    .map_or(Invariance::NoneFound, |morphism| Invariance::FoundBySearch {
                        morphism,
                    })),
                verdict => Ok(verdict),
            };
        }
        // On a circle of length 1, the word is mechanical with this slope and intercept.
        let [up, _, down] = &self.whole.shifts;
        let circle = up - down;
        let slope = (Real::from(up) / &circle)?;
        let intercept = (Real::from(-&self.whole.window.left) / circle)?;
        match failed_condition(&slope, &intercept)? {
            Some(reason) => Ok(Invariance::Impossible(reason)),
            None => promised(self.least_power(NAMES)),
        }
    }

    /// The least power of γ that needs no more letters, with these names for A, B and C.
    fn least_power(&self, names: [&str; 3]) -> Result<Invariance> {
        // The first return to γΩ is then no copy of f, for any γ.
        if self.is_induced() {
            return Ok(Invariance::NoneFound);
        }
        let gamma = self.step1_unit()?;
        let mut first_cuts = self.first_cuts()?;
        first_cuts.sort();
        first_cuts.dedup();
        let orbits = first_cuts.iter().map(|cut| self.visits(cut, &gamma, &first_cuts));
        let Some(power) = first_meeting(&orbits.collect::<Result<Vec<_>>>()?) else {
            return Ok(Invariance::NoneFound);
        };
        let Some(exponent) = power.to_i64().filter(|&exponent| exponent < MAX_POWER) else {
            return Ok(Invariance::Found { power, morphism: None });
        };
        let steps = Self { gamma: Some(gamma.pow(exponent)?), ..self.clone() };
        let derivation = match steps.run() {
            Err(error) if error.kind() == ErrorKind::LimitReached => {
                return Ok(Invariance::Found { power, morphism: None });
            }
            derivation => derivation?,
        };
        let substitution = derivation.substitution();
        let names = substitution.projection().iter().map(|letter| names[letter.index()].to_owned());
        let images = substitution.morphism().images().to_vec();
        Ok(Invariance::Found {
            power,
            morphism: Some(Morphism::with_names(names.collect(), images)?),
        })
    }

    /// Follows a cut under g until its orbit closes.
    fn visits(
        &self,
        start: &Quadratic,
        gamma: &Quadratic,
        targets: &[Quadratic],
    ) -> Result<Visits> {
        let inner = self.inner_window(gamma)?;
        // A step of g is slow where γ′ is large. An orbit whose images, of about γ′ letters each,
        // could still be built is followed all the same.
        let inflation = gamma.conjugate().floor();
        let is_slow = inflation > SHORT_WALK.into();
        let task = Task::start("cuts", None);
        let mut times = BTreeMap::new();
        let mut hits = Vec::new();
        let mut point = start.clone();
        let mut effort = 0;
        loop {
            if let Some(cycle_start) = times.insert(point.clone(), hits.len()) {
                return Ok(Visits { hits, cycle_start });
            }
            if hits.len() >= self.max_alphabet {
                return Err(self.too_large(hits.len() + 1, hits.len().into(), false));
            }
            self.check_effort(effort)?;
            let is_past_letters =
                hits.len() > GRACE && &inflation * hits.len() > (4 * self.max_letters).into();
            let weight = if is_slow && is_past_letters { SEARCH_EFFORT } else { 1 };
            effort += weight * effort_at(&point, gamma);
            task.advance(1)?;
            hits.push(targets.contains(&point));
            (_, point) = self.pull_back(&point, gamma, &inner)?;
        }
    }
}
