//! Step 2: the set S of cuts. See "Substitutions" in docs/methods.md.
//!
//! # What the cuts are for
//!
//! The first return of f to γΩ is f itself, scaled by γ. So the image of a letter can be read off
//! the orbit of γx until it returns, for any x in the letter's cell, provided that all x in the
//! cell give the same reading. Two readings differ only if a cut s falls between the two orbits at
//! some step. Following s back to γΩ and dividing by γ gives the point that parts the two x:
//!
//! ind(s) = the least i ≥ 0 with f⁻ⁱ(s) in γΩ, and g(s) = f^(−ind s)(s)/γ.
//!
//! So each cut calls for the cut g(s), and S is the least set that holds the points at which f
//! itself breaks, and is closed under g.
//!
//! # Why it is finite
//!
//! g subtracts one of finitely many elements of Z + Zε, and multiplies by the unit 1/γ. So it
//! brings no new denominator, it stays in Ω, and it shrinks conjugates by the factor γ, up to a
//! bounded term. Only finitely many numbers are bounded with their conjugates and denominators.
//!
//! # A worked case
//!
//! The paper's example has ε = −1/√2, Ω = [0, −2 − 4ε) and γ = 3 + 4ε.
//!
//! | Cut | Why it is one | ind | It enters γΩ at | g |
//! |---|---|---|---|---|
//! | 0 | The closed end | 0 | 0 | 0 |
//! | δ₂ = −ε | Between B and C | 2 | −2 − 3ε | −ε |
//! | δ₁ = −3 − 5ε | Between A and B | 4 | −7 − 10ε | −1 − 2ε, which is new |
//! | −1 − 2ε | g(δ₁) | 1 | −2 − 3ε | −ε |
//!
//! Nothing else follows, so S has four points. The new one parts the piece of A into two cells.

use std::collections::BTreeMap;

use cap_words::sets::arith::Task;

use super::Steps;
use super::exchange::{Direction, Exchange, Span};
use crate::{BigInt, Error, Quadratic, Result, Symbol};

/// So much effort is spent even past the limit on letters, so that most refusals have exact sizes.
pub(super) const GRACE: usize = 1000;

/// The longest γ′, in bits. The images have about γ′ letters each, so this is far past any limit.
const MAX_GAMMA_BITS: u64 = 1 << 12;

/// The time that one step of g takes at a point, against one whose numbers fit machine words.
pub(super) fn effort_at(point: &Quadratic, gamma: &Quadratic) -> usize {
    let parts = point.to_parts().into_iter().chain(gamma.to_parts());
    let bits = parts.map(|part| part.bits()).fold(0, u64::max);
    1 + (bits / 32 + (bits / 256).pow(2)) as usize
}

/// A point x of the set S of Step 2, with what the step found out about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    point: Quadratic,
    index: BigInt,
    image: Quadratic,
    return_time: BigInt,
}

impl Cut {
    /// The point x itself, in the [window](Steps::window) of the steps.
    pub fn point(&self) -> &Quadratic {
        &self.point
    }

    /// ind(x): the least i ≥ 0 with f⁻ⁱ(x) in γΩ.
    pub fn index(&self) -> &BigInt {
        &self.index
    }

    /// The cut g(x) = f⁻ⁱ(x)/γ that x calls for, where i = ind(x).
    pub fn image(&self) -> &Quadratic {
        &self.image
    }

    /// The steps in which γx returns to γΩ: the length of its letter's image.
    pub fn return_time(&self) -> &BigInt {
        &self.return_time
    }
}

/// The set S, which cuts the window into one cell for each letter.
///
/// ```
/// use cap_subst::{Preset, Steps};
///
/// let steps = Steps::new(&Preset::Paper.set())?;
/// let cuts = steps.step2_cuts(&steps.step1_unit()?)?;
/// // The lengths of the four images are known before any is built.
/// let lengths: Vec<String> = cuts.points().iter().map(|cut| cut.return_time().to_string()).collect();
/// assert_eq!(lengths, ["6", "5", "8", "3"]);
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Cuts {
    gamma: Quadratic,
    points: Vec<Cut>,
    exchange: Exchange,
}

impl Cuts {
    /// The unit γ for which the set is closed.
    pub fn gamma(&self) -> &Quadratic {
        &self.gamma
    }

    /// The cuts in increasing order, one for each letter. Each is the closed end of its cell: the
    /// left one, as in the paper, or for a window (c, d] the right one.
    pub fn points(&self) -> &[Cut] {
        &self.points
    }

    /// The number of letters in all the images of Step 3.
    pub(super) fn letters(&self) -> BigInt {
        self.points.iter().map(Cut::return_time).sum()
    }

    /// The letter whose cell holds a point of the window.
    pub(super) fn cell_of(&self, point: &Quadratic) -> Symbol {
        let window = &self.exchange.window;
        let passed = self.points.partition_point(|cut| window.is_past(point, &cut.point));
        // A cut on the left of its own cell has been passed too.
        (passed - usize::from(window.is_closed_on_left)) as Symbol
    }

    pub(super) fn check_owner(&self, exchange: &Exchange) -> Result<()> {
        if self.exchange.shifts != exchange.shifts
            || self.exchange.map.window() != exchange.map.window()
        {
            let rule = "it belongs to another window; take Step 2 again";
            return Err(Error::invalid(&"this set S", rule));
        }
        Ok(())
    }
}

impl Steps {
    /// The cuts that S starts from: the closed end and the discontinuities. On an induced window
    /// the return word also changes where the whole window's discontinuities come from.
    pub(super) fn first_cuts(&self) -> Result<Vec<Quadratic>> {
        let exchange = self.exchange();
        let mut points = vec![exchange.window.closed_end().clone()];
        points.extend(exchange.discontinuities.clone());
        for cut in &self.whole.discontinuities {
            let (_, source) = self.whole.entry(cut, &exchange.window, Direction::Backwards)?;
            points.push(source);
        }
        Ok(points)
    }

    /// γΩ, unless γ is so long that arithmetic with it would be slow to no purpose.
    pub(super) fn inner_window(&self, gamma: &Quadratic) -> Result<Span> {
        let inflation = gamma.conjugate().floor();
        if inflation.bits() > MAX_GAMMA_BITS {
            // Images of at least half as many digits as γ′ are certain.
            return Err(self.too_large(2, inflation.sqrt(), false));
        }
        self.exchange().window.scaled(gamma)
    }

    /// ind(x) and g(x), for the inner window γΩ.
    pub(super) fn pull_back(
        &self,
        point: &Quadratic,
        gamma: &Quadratic,
        inner: &Span,
    ) -> Result<(BigInt, Quadratic)> {
        let (index, entered) = self.exchange().entry(point, inner, Direction::Backwards)?;
        // γγ′ = 1, so this divides by γ.
        Ok((index, entered.checked_mul(&gamma.conjugate())?))
    }

    pub(super) fn too_large(&self, alphabet: usize, letters: BigInt, is_exact: bool) -> Error {
        Error::TooLarge {
            alphabet,
            letters,
            is_exact,
            max_alphabet: self.max_alphabet,
            max_letters: self.max_letters,
        }
    }

    /// Refuses to go on among cuts so long that they take the time of a full alphabet.
    pub(super) fn check_effort(&self, effort: usize) -> Result<()> {
        if effort > self.max_alphabet.max(GRACE) {
            let what = "the alphabet, with each long cut counting as several letters,";
            let advice = "raise that limit, or use a window with simpler ends";
            return Err(Error::limit(what, self.max_alphabet, advice));
        }
        Ok(())
    }

    /// Step 2: the least set that holds c, δ₁ and δ₂ and is closed under g. The lengths of the
    /// images are counted on the way, each in time logarithmic in it.
    ///
    /// # Errors
    /// If γ is no unit that Step 1 could give, or [`Error::TooLarge`] if the alphabet or the
    /// images would pass their limits.
    pub fn step2_cuts(&self, gamma: &Quadratic) -> Result<Cuts> {
        let cuts = self.close_under_g(gamma)?;
        self.check_letters(&cuts)?;
        Ok(cuts)
    }

    pub(super) fn check_letters(&self, cuts: &Cuts) -> Result<()> {
        let letters = cuts.letters();
        if letters > self.max_letters.into() {
            // On an induced window the letters have yet to be split, so there will be more.
            return Err(self.too_large(cuts.points.len(), letters, !self.is_induced()));
        }
        Ok(())
    }

    /// The set S, even if its images are too long to build, so long as it is quick to find.
    ///
    /// Invariant: each first cut, and g of each cut in `found`, is in `found` or in `pending`. So
    /// `found` is closed once nothing is pending, and it holds nothing that S lacks.
    pub(super) fn close_under_g(&self, gamma: &Quadratic) -> Result<Cuts> {
        self.check_gamma(gamma)?;
        let exchange = self.exchange();
        let inner = self.inner_window(gamma)?;
        let task = Task::start("cuts", None);
        let mut found = BTreeMap::new();
        let mut pending = self.first_cuts()?;
        let mut letters = BigInt::ZERO;
        let mut effort = 0;
        while let Some(point) = pending.pop() {
            // This orbit of g has closed, or has run into another.
            if found.contains_key(&point) {
                continue;
            }
            // The sizes can only grow, so either of these already settles the refusal.
            let is_alphabet_full = found.len() >= self.max_alphabet;
            let are_images_too_long = letters > self.max_letters.into();
            if is_alphabet_full || (are_images_too_long && effort > GRACE) {
                return Err(self.too_large(found.len() + 1, letters, false));
            }
            self.check_effort(effort)?;
            effort += effort_at(&point, gamma);
            task.advance(1)?;

            let (index, image) = self.pull_back(&point, gamma, &inner)?;
            let return_time = exchange.return_time(&point.checked_mul(gamma)?, &inner)?;
            letters += &return_time;
            pending.push(image.clone());
            found.insert(point.clone(), Cut { point, index, image, return_time });
        }
        Ok(Cuts {
            gamma: gamma.clone(),
            points: found.into_values().collect(),
            exchange: exchange.clone(),
        })
    }
}
