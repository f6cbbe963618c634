//! The paper's Steps 1–5, which find a substitution for the word of a quadratic set.

mod checker;
mod cuts;
mod exchange;
mod invariance;
mod split;

use cap_words::sets::arith::{End, QuadraticOrder};
pub use checker::check;
pub use cuts::{Cut, Cuts};
use exchange::{Exchange, Span};
pub use invariance::{Invariance, NotInvariant, mechanical_invariance};
use num_traits::ToPrimitive;

use crate::limits::{DEFAULT_MAX_ALPHABET, DEFAULT_MAX_LETTERS, MAX_LETTERS};
use crate::{
    CutProjectSet, Error, Interval, Letter, Morphism, NotSubstitutive, Orbit, Quadratic, Real,
    Result, Substitution, Symbol, Word,
};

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
    /// The set's stepping function, moved so that the orbit starts at 0.
    whole: Exchange,
    /// Its first return to a smaller window, if that is needed.
    induced: Option<Exchange>,
    order: QuadraticOrder,
    gamma: Option<Quadratic>,
    max_alphabet: usize,
    max_letters: usize,
}

impl Steps {
    /// The steps for the word of a set.
    ///
    /// # Errors
    /// If the window is singular, or [`Error::NotSubstitutive`].
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Self::from_orbit(set.orbit()?)
    }

    fn from_orbit(orbit: &Orbit) -> Result<Self> {
        let map = orbit.stepping_function();
        let refuse = |reason| Error::NotSubstitutive { reason };
        let step = |letter| {
            map.shift(letter).as_quadratic().cloned().ok_or(refuse(NotSubstitutive::Slope))
        };
        let (up, down) = (step(Letter::A)?, step(Letter::C)?);
        let ratio = up.checked_div(&down)?;
        let order =
            QuadraticOrder::multipliers_of(&ratio).map_err(|_| refuse(NotSubstitutive::Slope))?;
        let in_field = |x: Real, reason| {
            x.to_quadratic()?.filter(|x| x.shares_field(&ratio)).ok_or(refuse(reason))
        };
        let left = in_field(map.window().left() - orbit.start(), NotSubstitutive::Position)?;
        let right = left.checked_add(&in_field(map.window().length(), NotSubstitutive::Length)?)?;
        let whole = Exchange::new(
            Span { left, right, is_closed_on_left: map.window().ends().0 == End::Closed },
            up,
            down,
        )?;
        Ok(Self {
            orbit: orbit.clone(),
            induced: (!whole.is_self_similar()).then(|| whole.induced()).transpose()?,
            whole,
            order,
            gamma: None,
            max_alphabet: DEFAULT_MAX_ALPHABET,
            max_letters: DEFAULT_MAX_LETTERS,
        })
    }

    /// Makes Step 1 give this γ.
    ///
    /// # Errors
    /// Unless γ is a unit in (0, 1) with γ′ > 1, which multiplies Z + Zε onto itself.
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

    /// Sets the most letters in the alphabet. The default is [`DEFAULT_MAX_ALPHABET`].
    #[must_use]
    pub fn with_max_alphabet(mut self, letters: usize) -> Self {
        self.max_alphabet = letters.min(MAX_LETTERS / 16);
        self
    }

    /// Sets the most letters in all the images, up to [`MAX_LETTERS`]. The default is
    /// [`DEFAULT_MAX_LETTERS`].
    #[must_use]
    pub fn with_max_letters(mut self, letters: usize) -> Self {
        self.max_letters = letters.min(MAX_LETTERS);
        self
    }

    fn exchange(&self) -> &Exchange {
        self.induced.as_ref().unwrap_or(&self.whole)
    }

    /// Whether the steps work on a smaller window.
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

    /// The points γcᵢ, f(γcᵢ), … up to the return to γΩ, each with the letter of its cell.
    ///
    /// # Errors
    /// If the cuts are those of other steps. The same holds for each step below.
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
        let orbit = std::iter::successors(Some(cut.point().checked_mul(cuts.gamma())?), |y| {
            self.exchange().forward(y).ok()
        });
        let cells = orbit.map(|y| {
            let letter = cuts.cell_of(&y);
            (y, letter)
        });
        Ok(cells.take(cut.return_time().to_usize().unwrap_or(usize::MAX)))
    }

    /// Step 3: φ(i) lists the cells that the orbit of γcᵢ passes before it returns to γΩ.
    pub fn step3_morphism(&self, cuts: &Cuts) -> Result<Morphism> {
        let image = |letter: usize| {
            Ok(self.tower(cuts, letter as Symbol)?.map(|(_, letter)| letter).collect())
        };
        Morphism::new((0..cuts.points().len()).map(image).collect::<Result<_>>()?)
    }

    /// Step 4: v₋₁ and v₀, the cells of f⁻¹(0) and 0.
    pub fn step4_seed(&self, cuts: &Cuts) -> Result<[Symbol; 2]> {
        cuts.check_owner(self.exchange())?;
        let origin = Quadratic::default();
        Ok([cuts.cell_of(&self.exchange().backward(&origin)?), cuts.cell_of(&origin)])
    }

    /// Step 5: ψ(i), the letter of the piece that holds cell i. On an induced window it is the
    /// cell's return word.
    pub fn step5_projection(&self, cuts: &Cuts) -> Result<Vec<Word>> {
        let letters =
            |floors: Vec<Quadratic>| floors.iter().map(|y| self.whole.letter(y)).collect();
        Ok(self.floors(cuts)?.into_iter().map(letters).collect())
    }

    /// All five steps, with the result proved by [`check`].
    ///
    /// # Errors
    /// [`Error::TooLarge`], which is found by counting before any image is built.
    pub fn run(&self) -> Result<Derivation> {
        let cuts = self.step2_cuts(&self.step1_unit()?)?;
        let (gamma, ends, substitution) = if self.is_induced() {
            self.split(&cuts)?
        } else {
            let projection = self.step5_projection(&cuts)?.iter().map(|word| word[0]).collect();
            let substitution = Substitution::new(
                &self.step3_morphism(&cuts)?,
                self.step4_seed(&cuts)?,
                projection,
            )?;
            (
                cuts.gamma().clone(),
                cuts.points().iter().map(|cut| cut.point().clone()).collect(),
                substitution,
            )
        };
        let left_ends = self.left_ends(ends);
        check(&self.orbit, &gamma, &left_ends, &substitution)?;
        Ok(Derivation { gamma, cuts: left_ends, substitution })
    }

    /// From the closed ends of the cells.
    fn left_ends(&self, mut ends: Vec<Quadratic>) -> Vec<Quadratic> {
        if !self.whole.window.is_closed_on_left {
            ends.pop();
            ends.insert(0, self.whole.window.left.clone());
        }
        ends
    }
}

/// A proved result of Steps 1–5.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    gamma: Quadratic,
    cuts: Vec<Quadratic>,
    substitution: Substitution,
}

impl Derivation {
    /// γ. On an induced window it may be a power of the one that Step 1 gave.
    pub fn gamma(&self) -> &Quadratic {
        &self.gamma
    }

    /// The left end of each letter's cell, increasing, in the set's window less x₀*.
    pub fn cuts(&self) -> &[Quadratic] {
        &self.cuts
    }

    /// φ, the seed and ψ.
    pub fn substitution(&self) -> &Substitution {
        &self.substitution
    }
}
