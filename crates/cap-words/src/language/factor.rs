//! One factor, of any length.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use cap_sets::{BigInt, CutProjectSet, Interval, IntoInteger, Letter, Orbit, Real};
use num_traits::ToPrimitive;

use super::{Factors, Language};
use crate::{Error, InfiniteWord, Result, Word};

/// A factor w of a [`Language`], held as its length and its interval Ω_w.
///
/// So it can be 10¹⁸ letters long: only [`word`](Self::word) and [`letters`](Self::letters) spell
/// it out. Clones are cheap.
#[derive(Clone)]
pub struct Factor(Repr);

#[derive(Clone)]
enum Repr {
    Listed(Factors, usize),
    Single(Arc<Single>),
}

struct Single {
    language: Language,
    length: BigInt,
    interval: Interval,
    density: Real,
}

/// The place of a listed factor is always within its partition.
const LISTED: &str = "a listed factor has a cell";

impl Factor {
    pub(super) fn new(language: &Language, length: BigInt, interval: Interval) -> Result<Self> {
        let density = (interval.length() / language.set().window().length())?;
        Ok(Self(Repr::Single(Arc::new(Single {
            language: language.clone(),
            length,
            interval,
            density,
        }))))
    }

    pub(super) fn listed(factors: Factors, place: usize) -> Self {
        Self(Repr::Listed(factors, place))
    }

    /// The language that it belongs to.
    pub fn language(&self) -> &Language {
        match &self.0 {
            Repr::Listed(factors, _) => factors.language(),
            Repr::Single(single) => &single.language,
        }
    }

    /// The number of its letters, which may be huge.
    pub fn length(&self) -> BigInt {
        match &self.0 {
            Repr::Listed(factors, _) => factors.partition().word_length().into(),
            Repr::Single(single) => single.length.clone(),
        }
    }

    /// Ω_w: the stars of the points at which it starts.
    pub fn interval(&self) -> Interval {
        match &self.0 {
            Repr::Listed(factors, place) => factors.partition().interval(*place).expect(LISTED),
            Repr::Single(single) => single.interval.clone(),
        }
    }

    /// |Ω_w|/|Ω|: the share of the indices at which it starts.
    pub fn density(&self) -> &Real {
        match &self.0 {
            Repr::Listed(factors, place) => factors.partition().density(*place).expect(LISTED),
            Repr::Single(single) => &single.density,
        }
    }

    /// Its letters, which are borrowed if it comes from a listing.
    ///
    /// # Errors
    /// If it is longer than [`MAX_WORD_LENGTH`](crate::limits::MAX_WORD_LENGTH), or memory is refused.
    pub fn letters(&self) -> Result<Cow<'_, [Letter]>> {
        if let Repr::Listed(factors, place) = &self.0 {
            return Ok(factors.partition().word(*place).expect(LISTED).into());
        }
        Ok(Vec::from(prefix(&self.orbit()?, &self.length())?).into())
    }

    /// Its letters, as a word of their own.
    ///
    /// # Errors
    /// If it is longer than [`MAX_WORD_LENGTH`](crate::limits::MAX_WORD_LENGTH), or memory is refused.
    pub fn word(&self) -> Result<Word> {
        Ok(self.letters()?.into_owned().into())
    }

    /// An orbit whose letters start with the factor: that of the closed end of Ω_w.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn orbit(&self) -> Result<Orbit> {
        Ok(self.language().stepping_function().orbit(self.interval().closed_end().clone())?)
    }

    /// What fⁿ adds on Ω_w.
    fn shift(&self) -> Result<Real> {
        let orbit = self.orbit()?;
        Ok(orbit.point(self.length())? - orbit.start())
    }

    /// The factors wa, each with its last letter, in alphabetical order.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn right_extensions(&self) -> Result<Vec<(Letter, Self)>> {
        let back = -self.shift()?;
        self.extensions(|_| back.clone(), |_| Real::default())
    }

    /// The factors aw, each with its first letter, in alphabetical order.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn left_extensions(&self) -> Result<Vec<(Letter, Self)>> {
        let map = self.language().stepping_function();
        self.extensions(|letter| map.shift(letter).clone(), |letter| -map.shift(letter))
    }

    /// Moves each letter's piece onto Ω_w, and their overlap to where the longer factor starts.
    fn extensions(
        &self,
        onto: impl Fn(Letter) -> Real,
        to_start: impl Fn(Letter) -> Real,
    ) -> Result<Vec<(Letter, Self)>> {
        let map = self.language().stepping_function();
        let interval = self.interval();
        let mut extensions = Vec::new();
        for (letter, piece) in
            Letter::ALL.into_iter().filter_map(|letter| Some((letter, map.piece(letter)?)))
        {
            if let Some(overlap) = piece.translated(&onto(letter)).overlap(&interval)? {
                let longer = Self::new(
                    self.language(),
                    self.length() + 1,
                    overlap.translated(&to_start(letter)),
                )?;
                extensions.push((letter, longer));
            }
        }
        Ok(extensions)
    }

    /// Whether more than one letter can stand before it.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn is_left_special(&self) -> Result<bool> {
        Ok(self.left_extensions()?.len() > 1)
    }

    /// Whether more than one letter can follow it.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn is_right_special(&self) -> Result<bool> {
        Ok(self.right_extensions()?.len() > 1)
    }

    /// The factor read from right to left, which has the same density.
    ///
    /// # Errors
    /// If a comparison is undecided.
    pub fn mirror(&self) -> Result<Self> {
        let window = self.language().stepping_function().window();
        let interval = self.interval();
        let centre = window.left() + window.right() - self.shift()?;
        let mirrored =
            Interval::new(&centre - interval.right(), centre - interval.left(), window.ends())?;
        Self::new(self.language(), self.length(), mirrored)
    }

    /// The least index ≥ 0 at which it starts in the set's word, in time logarithmic in that index.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn first_occurrence(&self) -> Result<BigInt> {
        first_entry(&self.language().orbit, &self.interval())
    }

    /// The points at which it starts: the cut-and-project set for the window Ω_w.
    ///
    /// # Errors
    /// If a distance of that set is past a [limit](cap_sets::limits), or a comparison is undecided.
    pub fn occurrences(&self) -> Result<CutProjectSet> {
        Ok(self.language().set().with_window(self.interval())?)
    }

    /// The factor of the same length that starts k letters after one occurrence of this one: the
    /// one at the closed end of its interval.
    ///
    /// # Errors
    /// If k has over 39,000 digits, or a comparison is undecided.
    pub fn moved_by(&self, k: impl IntoInteger) -> Result<Self> {
        self.language().factor_from(&self.orbit()?, k.into_integer(), &self.length())
    }

    /// The least k ≥ 1 such that `other` starts k letters after one occurrence of this factor:
    /// the one at the closed end of its interval.
    ///
    /// # Errors
    /// If `other` comes from a set with another window or other steps, or a comparison is undecided.
    pub fn steps_to(&self, other: &Self) -> Result<BigInt> {
        if !self.language().is_same_as(other.language())? {
            let rule = "it is a factor of another set's language; look its word up in this one";
            return Err(Error::invalid(other, rule));
        }
        let map = self.language().stepping_function();
        let next = map.orbit(map.apply(self.interval().closed_end())?)?;
        Ok(first_entry(&next, &other.interval())? + 1)
    }
}

pub(super) fn first_entry(orbit: &Orbit, target: &Interval) -> Result<BigInt> {
    (orbit.first_entry(target)?)
        .ok_or_else(|| Error::invalid(target, "the orbit is periodic, so eps is rational"))
}

pub(super) fn prefix(orbit: &Orbit, length: &BigInt) -> Result<Word> {
    InfiniteWord::from(orbit.clone()).factor_at(0, length.to_usize().unwrap_or(usize::MAX))
}

/// True when the lengths and intervals are provably equal.
impl PartialEq for Factor {
    fn eq(&self, other: &Self) -> bool {
        self.length() == other.length() && self.interval() == other.interval()
    }
}

/// The letters, or the length and interval if there are more than 1000.
impl fmt::Display for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.length() <= 1000.into()).then(|| self.word()) {
            Some(Ok(word)) => word.fmt(f),
            _ => write!(f, "{} letters on {}", self.length(), self.interval()),
        }
    }
}

impl fmt::Debug for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
