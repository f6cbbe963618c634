//! Whether the word itself, on A, B and C, is a fixed point.

use std::collections::BTreeMap;
use std::fmt;

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Steps;
use crate::{BigInt, Error, Letter, MechanicalWord, Morphism, Quadratic, Real, Result};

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
    /// It is.
    Found {
        /// The least power of γ that gives the substitution.
        power: BigInt,
        /// The substitution, or `None` if its images are past the limit on letters.
        morphism: Option<Morphism>,
    },
    /// The word is Sturmian, and the paper's theorem proves that it is not.
    Impossible(NotInvariant),
    /// No power of γ gives one. For three letters no theorem here rules out another.
    NoneFound,
}

/// Conditions (i) to (iii), for an intercept in \[0, 1\].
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
/// If the slope is rational, or past a limit of [`Steps`].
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
    let (slope, intercept) =
        (word.slope().clone().simplified(), word.intercept().clone().simplified());
    let simplified = MechanicalWord::new(slope, intercept, word.rounding())?;
    Steps::from_orbit(simplified.orbit().unwrap_or(orbit))?.invariance_over(["0", "", "1"])
}

/// The k ≥ 1 at which an orbit of g is at one of the first cuts.
struct Visits {
    /// Up to the end of the first lap of its cycle.
    hits: Vec<bool>,
    cycle_start: usize,
}

impl Visits {
    fn period(&self) -> usize {
        self.hits.len() - self.cycle_start
    }

    fn at(&self, k: usize) -> bool {
        self.hits[if k < self.cycle_start {
            k
        } else {
            self.cycle_start + (k - self.cycle_start) % self.period()
        }]
    }
}

/// The least k ≥ 1 at which all visit: by trial until all are on their cycles, and from there by
/// the Chinese remainder theorem.
fn first_meeting(orbits: &[Visits]) -> Option<BigInt> {
    let settled = orbits.iter().map(|orbit| orbit.cycle_start).max()?.max(1);
    if let Some(k) = (1..settled).find(|&k| orbits.iter().all(|orbit| orbit.at(k))) {
        return Some(k.into());
    }
    let (mut residues, mut modulus) = (vec![0i128], 1i128);
    for orbit in orbits {
        let period = orbit.period() as i128;
        let solution = modulus.extended_gcd(&period);
        let step = period / solution.gcd;
        let hits = (0..period).filter(|&r| orbit.at(settled + r as usize));
        let pairs = hits.flat_map(|hit| residues.iter().map(move |&known| (known, hit - known)));
        let compatible = pairs.filter(|(_, gap)| gap % solution.gcd == 0);
        residues = compatible
            .map(|(known, gap)| {
                known + modulus * ((gap / solution.gcd % step) * solution.x).rem_euclid(step)
            })
            .collect();
        modulus *= step;
    }
    residues.into_iter().min().map(|residue| BigInt::from(residue) + settled)
}

impl Steps {
    /// Looks for a substitution on A, B and C themselves. g for γᵏ is the k-th iterate of g for
    /// γ, so the orbits of c, δ₁ and δ₂ tell whether some power leaves S at those points alone.
    ///
    /// # Errors
    /// If one of those orbits is longer than the limit on the alphabet.
    pub fn invariance(&self) -> Result<Invariance> {
        self.invariance_over(["A", "B", "C"])
    }

    fn invariance_over(&self, names: [&str; 3]) -> Result<Invariance> {
        let (window, [up, _, down]) = (&self.whole.window, &self.whole.shifts);
        if self.whole.map.is_rotation() {
            let circle = up - down;
            if let Some(reason) = failed_condition(
                &(Real::from(up) / &circle)?,
                &(Real::from(-&window.left) / circle)?,
            )? {
                return Ok(Invariance::Impossible(reason));
            }
        }
        if self.is_induced() {
            return Ok(Invariance::NoneFound);
        }
        let (gamma, mut first) = (self.step1_unit()?, self.first_cuts()?);
        first.sort();
        first.dedup();
        let orbits =
            first.iter().map(|cut| self.visits(cut, &gamma, &first)).collect::<Result<Vec<_>>>()?;
        let Some(power) = first_meeting(&orbits) else { return Ok(Invariance::NoneFound) };
        // Each power at least doubles the images.
        let gamma =
            power.to_i64().filter(|&power| power < 64).map(|power| gamma.pow(power)).transpose()?;
        let derivation = match gamma.map(|gamma| Self { gamma: Some(gamma), ..self.clone() }.run())
        {
            None | Some(Err(Error::TooLarge { .. })) => {
                return Ok(Invariance::Found { power, morphism: None });
            }
            Some(derivation) => derivation?,
        };
        let substitution = derivation.substitution();
        let names = substitution
            .projection()
            .iter()
            .map(|letter: &Letter| names[letter.index()].to_owned())
            .collect();
        Ok(Invariance::Found {
            power,
            morphism: Some(Morphism::with_names(names, substitution.morphism().images().to_vec())?),
        })
    }

    fn visits(
        &self,
        start: &Quadratic,
        gamma: &Quadratic,
        targets: &[Quadratic],
    ) -> Result<Visits> {
        let inner = self.whole.window.scaled(gamma)?;
        let (mut times, mut hits, mut point) = (BTreeMap::new(), Vec::new(), start.clone());
        loop {
            if let Some(cycle_start) = times.insert(point.clone(), hits.len()) {
                return Ok(Visits { hits, cycle_start });
            }
            if hits.len() >= self.max_alphabet {
                return Err(self.too_large(hits.len() + 1, hits.len().into(), false));
            }
            hits.push(targets.contains(&point));
            point = self.pull_back(&point, gamma, &inner)?.1;
        }
    }
}
