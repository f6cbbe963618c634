//! Repetitions: their records, the critical exponent, bispecial factors and abelian powers.

mod critical;
mod induction;
mod loops;

use std::collections::BTreeMap;
use std::fmt;

use cap_sets::arith::{Task, memory};
use cap_sets::{
    BigInt, BigRational, CutProjectSet, ErrorKind, Interval, IntoInteger, Letter, Orbit, Quadratic,
    Real, SteppingFunction,
};
pub use critical::CriticalExponent;
use induction::{Induction, too_many_factors};
use num_traits::Signed;

use crate::limits::{MAX_BISPECIAL_FACTORS, MAX_FACTOR_BITS};
use crate::{Error, MechanicalWord, Result};

/// The repetitions in the word of a set, or in a Sturmian mechanical word.
///
/// A factor of length L with the period p is a repetition of exponent L/p. Every answer is about
/// the infinite word, and none spells a factor out.
///
/// ```
/// use cap_words::{CriticalExponent, Preset, Repetitions};
///
/// let repetitions = Repetitions::new(&Preset::Paper.set())?;
/// let records = repetitions.records(1154)?;
/// assert_eq!(records.last().unwrap().exponent().to_string(), "5089/1154");
///
/// let CriticalExponent::Exact { value, attained, .. } = repetitions.critical_exponent()? else {
///     panic!("the parameters are quadratic")
/// };
/// assert_eq!((value.to_string().as_str(), attained), ("3+sqrt(2)", false));
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Repetitions {
    orbit: Orbit,
}

/// A factor with a period.
#[derive(Clone)]
pub struct Repetition {
    period: BigInt,
    length: BigInt,
    orbit: Orbit,
    /// The stars at which it starts.
    stars: Interval,
}

/// A factor with several extensions on each side.
#[derive(Clone, Debug)]
pub struct BispecialFactor {
    length: BigInt,
    repetition: Repetition,
}

impl Repetition {
    /// The period p: letters that are p apart in it are equal.
    pub fn period(&self) -> &BigInt {
        &self.period
    }

    /// The number of its letters.
    pub fn length(&self) -> &BigInt {
        &self.length
    }

    /// The length over the period, in lowest terms.
    pub fn exponent(&self) -> BigRational {
        BigRational::new(self.length.clone(), self.period.clone())
    }

    /// The least index ≥ 0 at which it starts, in O(log index) integer operations. Another factor
    /// of the same period and length, such as its mirror image, may start sooner.
    ///
    /// # Errors
    /// If the index is past the [limit](cap_sets::limits::MAX_INDEX_BITS), or a comparison is
    /// undecided.
    pub fn start(&self) -> Result<BigInt> {
        self.orbit.first_entry(&self.stars)?.ok_or_else(|| periodic(&"this word"))
    }
}

impl fmt::Debug for Repetition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} letters of period {}", self.length, self.period)
    }
}

impl BispecialFactor {
    /// The number of its letters.
    pub fn length(&self) -> &BigInt {
        &self.length
    }

    /// The least distance between two of its occurrences.
    pub fn shortest_return(&self) -> &BigInt {
        &self.repetition.period
    }

    /// The factor that covers two occurrences at that distance, and so starts with this one.
    #[doc(hidden)]
    pub fn repetition(&self) -> &Repetition {
        &self.repetition
    }
}

fn periodic(value: &impl fmt::Display) -> Error {
    Error::invalid(value, "a rational slope gives a periodic word; give an irrational one")
}

/// A caller's bound on periods or lengths.
fn bound(value: impl IntoInteger) -> Result<BigInt> {
    let value = value.into_integer();
    if value.is_negative() {
        return Err(Error::invalid(&value, "a period or a length cannot be negative"));
    }
    if value.bits() > MAX_FACTOR_BITS as u64 {
        let what = "the bits in a period or a length";
        return Err(Error::limit(what, MAX_FACTOR_BITS, "use a smaller one"));
    }
    Ok(value)
}

/// The number as a quadratic one, or `None` if it is not known to be so.
fn known_quadratic(number: &Real) -> Result<Option<Quadratic>> {
    match number.to_quadratic() {
        Err(error) if error.kind() == ErrorKind::Undecided => Ok(None),
        result => Ok(result?),
    }
}

/// Whether the partial quotients are known to be unbounded. Those of e^(2/k) are, by Euler's
/// expansion of tanh(1/k), and a Möbius map with integer coefficients keeps that so.
fn has_unbounded_quotients(slope: &Real) -> Result<bool> {
    /// Each k up to this is tried.
    const MAX_ROOT: i64 = 24;
    if !(slope + Real::e()).is_decidable() {
        return Ok(false);
    }
    for root in 1..=MAX_ROOT {
        if slope.is_mobius_image_of(&(Real::from(2) / root)?.exp()?)? {
            return Ok(true);
        }
    }
    Ok(false)
}

impl Repetitions {
    /// Those of a set's word, in constant time.
    ///
    /// # Errors
    /// If the window is singular.
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Ok(Self { orbit: set.orbit()?.clone() })
    }

    /// Those of a mechanical word, in constant time.
    ///
    /// # Errors
    /// If the slope is rational, which makes the word periodic. One whose rationality is
    /// undecided is taken to be irrational.
    pub fn of_mechanical(word: &MechanicalWord) -> Result<Self> {
        let is_rational = matches!(word.slope().to_rational(), Ok(Some(_)));
        let orbit = word.orbit().filter(|_| !is_rational).ok_or_else(|| periodic(word.slope()))?;
        Ok(Self { orbit: orbit.clone() })
    }

    fn map(&self) -> &SteppingFunction {
        self.orbit.stepping_function()
    }

    /// The share of the circle that one step of the underlying rotation takes.
    fn slope(&self) -> Result<Real> {
        let (up, down) = (self.map().shift(Letter::A), self.map().shift(Letter::C));
        Ok((up / (up - down))?)
    }

    fn bispecial_factor(&self, induction: &Induction, place: usize) -> Result<BispecialFactor> {
        let (length, shortest) = (induction.factor_length(place), induction.shortest_loop(place)?);
        let stars = shortest.points.translated(&induction.branches[place].origin);
        let repetition = Repetition {
            length: &length + &shortest.letters,
            period: shortest.letters,
            orbit: self.orbit.clone(),
            stars: stars.with_ends(self.map().window().ends()),
        };
        Ok(BispecialFactor { length, repetition })
    }

    /// The longest repetition of each period up to `max_period` whose exponent is greater than
    /// that of any shorter period, from period 1 on.
    ///
    /// The last one has the greatest exponent up to that period, which is a proved lower bound on
    /// the critical exponent. There are O(log `max_period`) records, found in as many operations
    /// on exact numbers, however large the partial quotients are.
    ///
    /// # Errors
    /// If `max_period` is negative or has more than [`MAX_FACTOR_BITS`], or a comparison is
    /// undecided.
    pub fn records(&self, max_period: impl IntoInteger) -> Result<Vec<Repetition>> {
        let (max_period, task) = (bound(max_period)?, Task::start("rounds", None));
        let mut longest_by_period: BTreeMap<BigInt, Repetition> = BTreeMap::new();
        let mut visit = |induction: &Induction, place| {
            let found = self.bispecial_factor(induction, place)?.repetition;
            let known = longest_by_period.get(&found.period);
            if found.period <= max_period && known.is_none_or(|known| known.length < found.length) {
                longest_by_period.insert(found.period.clone(), found);
            }
            Ok(())
        };
        // The intervals of a branch are nested, so its shortest return never falls.
        let mut induction = Induction::start(self.map(), &mut visit)?;
        while earliest_return(&induction)? <= max_period {
            task.advance(1)?;
            induction.advance(None, &mut visit)?;
        }

        let mut records: Vec<Repetition> = Vec::new();
        for found in longest_by_period.into_values() {
            let beats =
                |last: &Repetition| &found.length * &last.period > &last.length * &found.period;
            if records.last().is_none_or(beats) {
                records.push(found);
            }
        }
        Ok(records)
    }

    /// The supremum of all the exponents, with the asymptotic one, as far as they are known.
    ///
    /// They are exact for a quadratic ε with ℓ in Q(ε). That takes a few periods of an induction,
    /// whose period grows with that of ε's continued fraction and with the denominator of ℓ.
    /// Elsewhere [`records`](Self::records) gives a lower bound.
    ///
    /// # Errors
    /// If the induction needs more than
    /// [`MAX_INDUCTION_ROUNDS`](crate::limits::MAX_INDUCTION_ROUNDS).
    pub fn critical_exponent(&self) -> Result<CriticalExponent> {
        let slope = self.slope()?;
        let Some(slope) = known_quadratic(&slope)? else {
            let is_infinite = has_unbounded_quotients(&slope)?;
            return Ok(if is_infinite {
                CriticalExponent::Infinite
            } else {
                CriticalExponent::Unknown
            });
        };
        let circle = self.map().shift(Letter::A) - self.map().shift(Letter::C);
        let length = known_quadratic(&(self.map().window().length() / circle)?)?;
        let Some(length) = length.filter(|length| length.shares_field(&slope)) else {
            return Ok(CriticalExponent::Finite);
        };
        let (window, up) = (Interval::closed_open(0, length)?, Real::from(slope));
        critical::exact(&SteppingFunction::new(window, up.clone(), up - 1)?)
    }

    /// The bispecial factors of up to `max_length` letters, by length and then alphabetically.
    /// The first is the empty word. Each takes a few operations on exact numbers.
    ///
    /// ```
    /// use cap_words::{Preset, Repetitions};
    ///
    /// let factors = Repetitions::new(&Preset::Fibonacci.set())?.bispecial_factors(11)?;
    /// let shown = factors.iter().map(|w| format!("{}:{}", w.length(), w.shortest_return()));
    /// assert_eq!(shown.collect::<Vec<_>>(), ["0:1", "1:1", "3:2", "6:3", "11:5"]);
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `max_length` is negative or has more than [`MAX_FACTOR_BITS`], if there are more than
    /// [`MAX_BISPECIAL_FACTORS`], or if a comparison is undecided.
    pub fn bispecial_factors(&self, max_length: impl IntoInteger) -> Result<Vec<BispecialFactor>> {
        let (max_length, task) = (bound(max_length)?, Task::start("factors", None));
        let mut found: Vec<(bool, BispecialFactor)> = Vec::new();
        let [first_origin, _] = self.map().inverse_discontinuities();
        let mut visit = |induction: &Induction, place| {
            if induction.factor_length(place) > max_length {
                return Ok(());
            }
            if found.len() == MAX_BISPECIAL_FACTORS {
                return Err(too_many_factors());
            }
            memory::reserve(&mut found, 1)?;
            let is_second = induction.branches[place].origin != first_origin;
            found.push((is_second, self.bispecial_factor(induction, place)?));
            Ok(task.advance(1)?)
        };
        let mut induction = Induction::start(self.map(), &mut visit)?;
        while induction.places().any(|place| induction.factor_length(place) <= max_length) {
            induction.advance(Some(&max_length), &mut visit)?;
        }
        found.sort_by(|x, y| (&x.1.length, x.0).cmp(&(&y.1.length, y.0)));
        Ok(found.into_iter().map(|(_, factor)| factor).collect())
    }

    /// The greatest k such that some factor is k blocks of `period` letters, all with the same
    /// letter counts. For the slope α it is ⌊1/‖period·α‖⌋, with ‖x‖ the distance to the nearest
    /// integer (Fici and others, arXiv:1506.02797), and costs one division.
    ///
    /// ```
    /// let repetitions = cap_words::Repetitions::new(&cap_words::Preset::Fibonacci.set())?;
    /// assert_eq!(repetitions.abelian_exponent(5)?, 11.into());
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the word has three letters, the period is below 1 or has more than
    /// [`MAX_FACTOR_BITS`], or a comparison is undecided.
    pub fn abelian_exponent(&self, period: impl IntoInteger) -> Result<BigInt> {
        if !self.map().is_rotation() {
            let rule = "abelian powers are known for Sturmian words only; take a window with two distances";
            return Err(Error::invalid(&"a word of three letters", rule));
        }
        let period = bound(period)?;
        if !period.is_positive() {
            return Err(Error::invalid(&period, "an abelian period is at least 1"));
        }
        let turns = self.slope()? * period;
        let nearest: BigInt = ((&turns * 2).floor()? + 1) >> 1u8;
        Ok(Real::from(1).div_floor(&(turns - nearest).abs()?)?)
    }
}

/// The least of the shortest returns of the branches.
fn earliest_return(induction: &Induction) -> Result<BigInt> {
    let last = induction.branches.len() - 1;
    Ok(induction.shortest_loop(0)?.letters.min(induction.shortest_loop(last)?.letters))
}
