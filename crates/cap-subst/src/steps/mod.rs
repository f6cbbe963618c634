//! The paper's Steps 1–5, which find a substitution for the word of a quadratic set. See
//! "Substitutions" in docs/methods.md, and the module `cuts` for why they work.

mod checker;
mod criterion;
mod cuts;
mod exchange;
mod explain;
mod invariance;
mod outline;
mod search;
mod split;

use cap_words::sets::arith::{End, QuadraticOrder, Task, memory};
pub use checker::check;
pub use criterion::{Criterion, FailedCondition};
pub use cuts::{Cut, Cuts};
use exchange::{Direction, Exchange, Span};
pub use invariance::{Invariance, NotInvariant, mechanical_invariance};
use num_traits::ToPrimitive;
pub use outline::Outline;

use crate::limits::{DEFAULT_MAX_ALPHABET, DEFAULT_MAX_LETTERS, MAX_ALPHABET, MAX_LETTERS};
use crate::{
    CutProjectSet, Error, Interval, Letter, Morphism, NotSubstitutive, Orbit, Quadratic, Real,
    Result, Substitution, Symbol, Word,
};

/// A walk along an orbit reports its progress after so many steps.
const STEPS_PER_REPORT: usize = 1024;

/// Steps 1–5 for one set, to take one by one or to [`run`](Self::run).
///
/// They take every quadratic ε with the window's ends in Q(ε), and any η. The window is first
/// moved by −x₀*, so that it holds 0. If the conjugates of Δ₁* and Δ₂* differ in sign, the
/// paper's steps would give a wrong word. They then work on a smaller [`window`](Self::window),
/// and `run` splits each letter into one for each letter of its return word.
///
/// ```
/// use cap_subst::{Preset, Steps};
///
/// let steps = Steps::new(&Preset::Paper.set())?;
/// let gamma = steps.step1_unit()?;
/// let cuts = steps.step2_cuts(&gamma)?;
/// assert_eq!((gamma.to_string().as_str(), cuts.points().len()), ("3-2*sqrt(2)", 4));
/// assert_eq!(steps.step3_morphism(&cuts)?.images()[3], [0, 1, 3]);
/// assert_eq!(steps.step4_seed(&cuts)?, [3, 0]);
/// assert_eq!(steps.step5_projection(&cuts)?[2].to_string(), "B");
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Steps {
    orbit: Orbit,
    /// The stars are the numbers a + bε.
    eps: Real,
    /// The set's stepping function, moved so that the orbit starts at 0.
    whole: Exchange,
    /// Its first return to a smaller window, if that is needed.
    induced: Option<Exchange>,
    /// The numbers that multiply Z + Zε into itself.
    order: QuadraticOrder,
    /// The caller's choice for Step 1.
    gamma: Option<Quadratic>,
    max_alphabet: usize,
    max_letters: usize,
}

/// The number, if it is in the field of another; otherwise the reason, as a refusal.
fn in_field(number: &Real, field: &Quadratic, reason: NotSubstitutive) -> Result<Quadratic> {
    let quadratic = number.to_quadratic()?.filter(|quadratic| quadratic.shares_field(field));
    quadratic.ok_or(Error::NotSubstitutive { reason })
}

impl Steps {
    /// The steps for the word of a set. Success shows that the word is substitutive, however
    /// large the substitution turns out to be.
    ///
    /// # Errors
    /// [`Error::NotSubstitutive`] if ε is proved not to be quadratic, or an end of the window not
    /// to be in Q(ε). An undecided error if that stays open, as for ε = π + e. Also if the window
    /// is singular.
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Self::from_orbit(set.orbit()?, set.eps())
    }

    fn from_orbit(orbit: &Orbit, eps: &Real) -> Result<Self> {
        let map = orbit.stepping_function();
        let field = eps.to_quadratic()?.filter(|eps| !eps.is_rational());
        let field = field.ok_or(Error::NotSubstitutive { reason: NotSubstitutive::Slope })?;
        let up = Quadratic::try_from(map.shift(Letter::A))?;
        let down = Quadratic::try_from(map.shift(Letter::C))?;

        let position = map.window().left() - orbit.start();
        let (left, length) = match (
            in_field(&position, &field, NotSubstitutive::Position),
            in_field(&map.window().length(), &field, NotSubstitutive::Length),
        ) {
            (Ok(left), Ok(length)) => (left, length),
            // One condition that is proved to fail settles it, even if the other is undecided.
            (Err(refusal @ Error::NotSubstitutive { .. }), _)
            | (_, Err(refusal @ Error::NotSubstitutive { .. })) => return Err(refusal),
            (Err(error), _) | (_, Err(error)) => return Err(error),
        };
        let window = Span {
            right: left.checked_add(&length)?,
            left,
            is_closed_on_left: map.window().ends().0 == End::Closed,
        };
        let order = QuadraticOrder::multipliers_of(&up.checked_div(&down)?)?;
        let whole = Exchange::new(window, up, down)?;
        Ok(Self {
            orbit: orbit.clone(),
            eps: field.into(),
            induced: (!whole.is_self_similar()).then(|| whole.induced()).transpose()?,
            whole,
            order,
            gamma: None,
            max_alphabet: DEFAULT_MAX_ALPHABET,
            max_letters: DEFAULT_MAX_LETTERS,
        })
    }

    /// Makes Step 1 give this γ. A power of the default one has longer images, and may need
    /// fewer letters.
    ///
    /// # Errors
    /// Unless γ is a unit in (0, 1) with γ′ > 1, which multiplies Z + Zε onto itself.
    ///
    /// ```
    /// use cap_subst::{Preset, Steps};
    ///
    /// let steps = Steps::new(&Preset::Paper.set())?.with_gamma(&"(3-2*sqrt(2))^2".parse()?)?;
    /// assert_eq!(steps.run()?.cuts().len(), 3); // the default γ needs 4
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn with_gamma(mut self, gamma: &Real) -> Result<Self> {
        let gamma = gamma
            .to_quadratic()?
            .ok_or_else(|| Error::invalid(gamma, "gamma must be a quadratic unit"))?;
        self.check_gamma(&gamma)?;
        self.gamma = Some(gamma);
        Ok(self)
    }

    fn check_gamma(&self, gamma: &Quadratic) -> Result<()> {
        let fault = if !gamma.is_unit() || gamma.is_rational() {
            "be a quadratic unit"
        } else if gamma.sign().is_le() || gamma.conjugate() <= 1.into() {
            "lie in (0, 1), with its conjugate above 1"
        } else if !self.order.contains(gamma) {
            "multiply Z + Z·eps into itself"
        } else {
            return Ok(());
        };
        Err(Error::invalid(gamma, format!("gamma must {fault}; use the default, or a power of it")))
    }

    /// Sets the most letters in the alphabet, up to [`MAX_ALPHABET`]. The default is
    /// [`DEFAULT_MAX_ALPHABET`].
    #[must_use]
    pub fn with_max_alphabet(mut self, letters: usize) -> Self {
        self.max_alphabet = letters.min(MAX_ALPHABET);
        self
    }

    /// Sets the most letters in all the images, up to [`MAX_LETTERS`]. The default is
    /// [`DEFAULT_MAX_LETTERS`].
    #[must_use]
    pub fn with_max_letters(mut self, letters: usize) -> Self {
        self.max_letters = letters.min(MAX_LETTERS);
        self
    }

    /// The exchange that Steps 1–4 work on.
    fn exchange(&self) -> &Exchange {
        self.induced.as_ref().unwrap_or(&self.whole)
    }

    /// Whether the steps work on a smaller window than the set's, because the conjugates of Δ₁*
    /// and Δ₂* differ in sign.
    pub fn is_induced(&self) -> bool {
        self.induced.is_some()
    }

    /// The window Ω that the steps work on, which holds 0.
    pub fn window(&self) -> &Interval {
        self.exchange().map.window()
    }

    /// Step 1: the caller's γ, or else the largest unit in (0, 1) with γ′ > 1 in the multiplier
    /// ring of Z + Zε.
    ///
    /// # Errors
    /// If the unit is past a [limit](cap_words::sets::arith::limits).
    pub fn step1_unit(&self) -> Result<Quadratic> {
        self.gamma.clone().map_or_else(|| Ok(self.order.totally_positive_unit()?.conjugate()), Ok)
    }

    /// The orbit that Step 3 follows for a letter i: the points γcᵢ, f(γcᵢ), … up to the return to
    /// γΩ, each with the letter of its cell.
    ///
    /// # Errors
    /// If the cuts are those of another window, or have no such letter.
    pub fn tower<'a>(
        &'a self,
        cuts: &'a Cuts,
        letter: Symbol,
    ) -> Result<impl Iterator<Item = (Quadratic, Symbol)> + 'a> {
        cuts.check_owner(self.exchange())?;
        let cut = cuts
            .points()
            .get(letter as usize)
            .ok_or_else(|| Error::invalid(&letter, "it is outside the alphabet"))?;
        let height = cut.return_time().to_usize().ok_or_else(Error::too_many_letters)?;
        let orbit = self.exchange().orbit(cut.point().checked_mul(cuts.gamma())?);
        Ok(orbit.take(height).map(|point| {
            let cell = cuts.cell_of(&point);
            (point, cell)
        }))
    }

    /// Step 3: φ(i) lists the cells that the orbit of γcᵢ passes before it returns to γΩ. It takes
    /// a few exact operations for each letter of the images.
    ///
    /// # Errors
    /// If the cuts are those of another window.
    pub fn step3_morphism(&self, cuts: &Cuts) -> Result<Morphism> {
        let task = Task::start("letters of the images", cuts.letters().to_u64());
        let mut images = Vec::new();
        for (letter, cut) in (0..).zip(cuts.points()) {
            let length = cut.return_time().to_usize().ok_or_else(Error::too_many_letters)?;
            let mut image = memory::with_capacity(length)?;
            let mut cells = self.tower(cuts, letter)?.map(|(_, cell)| cell);
            while image.len() < length {
                let count = STEPS_PER_REPORT.min(length - image.len());
                image.extend(cells.by_ref().take(count));
                task.advance(count as u64)?;
            }
            images.push(image);
        }
        Morphism::new(images)
    }

    /// Step 4: the seed `[v₋₁, v₀]`, which is the cells of f⁻¹(0) and 0.
    ///
    /// # Errors
    /// If the cuts are those of another window.
    pub fn step4_seed(&self, cuts: &Cuts) -> Result<[Symbol; 2]> {
        cuts.check_owner(self.exchange())?;
        let origin = Quadratic::default();
        let before = self.exchange().step(&origin, Direction::Backwards)?;
        Ok([cuts.cell_of(&before), cuts.cell_of(&origin)])
    }

    /// Step 5: ψ(i), the letter of the piece that holds cell i. On an induced window it is the
    /// cell's return word.
    ///
    /// # Errors
    /// If the cuts are those of another window, or the return words have more letters in all than
    /// the limit on the alphabet.
    pub fn step5_projection(&self, cuts: &Cuts) -> Result<Vec<Word>> {
        let floors = self.floors(cuts)?;
        let return_word = |tower: &Vec<Symbol>| {
            tower.iter().map(|&floor| floors.projection[floor as usize]).collect()
        };
        Ok(floors.towers.iter().map(return_word).collect())
    }

    /// All five steps, with the result proved by [`check`].
    ///
    /// # Errors
    /// [`Error::TooLarge`], which is found by counting before any image is built, or another limit
    /// if γ or the cuts are very long. [`run_or_outline`](Self::run_or_outline) keeps what was
    /// found until then.
    pub fn run(&self) -> Result<Derivation> {
        self.derive(&self.close_under_g(&self.step1_unit()?)?)
    }

    /// Steps 3–5 and the proof.
    fn derive(&self, cuts: &Cuts) -> Result<Derivation> {
        self.check_letters(cuts)?;
        let floors = self.floors(cuts)?;
        let on_cells = self.step3_morphism(cuts)?;
        let (power, morphism) =
            if self.is_induced() { self.split(&on_cells, &floors)? } else { (1, on_cells) };
        let gamma = cuts.gamma().pow(power as i64)?;
        let substitution = Substitution::new(&morphism, floors.seed, floors.projection)?;
        let left_ends = self.left_ends(floors.closed_ends);
        check(&self.orbit, &gamma, &left_ends, &substitution)?;
        Ok(Derivation { gamma, cuts: left_ends, substitution })
    }

    /// The left ends of the cells, from their closed ends.
    fn left_ends(&self, mut ends: Vec<Quadratic>) -> Vec<Quadratic> {
        if !self.whole.window.is_closed_on_left {
            ends.pop();
            ends.insert(0, self.whole.window.left.clone());
        }
        ends
    }
}

/// A proved result of Steps 1–5: a substitution, with the cells of the window that its letters
/// stand for.
///
/// ```
/// use cap_subst::{Preset, Steps};
///
/// let derivation = Steps::new(&Preset::Fibonacci.set())?.run()?;
/// assert_eq!(derivation.gamma().to_string(), "(3-sqrt(5))/2");
/// assert_eq!(derivation.cuts()[1].to_string(), "(sqrt(5)-1)/2");
/// assert_eq!(derivation.substitution().morphism().to_string(), "0->001,1->01");
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    gamma: Quadratic,
    cuts: Vec<Quadratic>,
    substitution: Substitution,
}

impl Derivation {
    /// The unit γ by which the substitution shrinks the window. On an induced window it may be a
    /// power of the one that Step 1 gave.
    pub fn gamma(&self) -> &Quadratic {
        &self.gamma
    }

    /// The left end of each letter's cell, increasing, in the set's window less x₀*.
    pub fn cuts(&self) -> &[Quadratic] {
        &self.cuts
    }

    /// The morphism, the seed and the projection that together generate the set's word.
    pub fn substitution(&self) -> &Substitution {
        &self.substitution
    }
}
