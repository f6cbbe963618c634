//! A finite chain with open ends.

use cap_sets::arith::{abbreviate, memory};
use cap_sets::{BigInt, Grammar, IntoInteger, Letter, Orbit};
use num_traits::{Signed, ToPrimitive, Zero};

use crate::bisection::Matrix;
use crate::elimination::Ends;
use crate::limits::{MAX_LISTED, MAX_SIZE_BITS};
use crate::model::ScaledModel;
use crate::{Error, Model, Result};

/// The tight-binding chain on N consecutive sites of a word, with open ends.
///
/// Its matrix H is tridiagonal, with the sites' energies on the diagonal and the N − 1 hoppings
/// between them beside it. The eigenvalues are simple, and are numbered from 0 upwards.
///
/// ```
/// use cap_spectra::{Chain, Letter, Model, Preset};
///
/// let model = Model::new().with_hopping(Letter::C, 0.5)?;
/// let chain = Chain::new(Preset::Fibonacci.set().orbit()?, 0, 3, &model)?;
/// assert_eq!(chain.diagonals()?, (vec![0.0; 3], vec![1.0, 1.0]));
///
/// let eigenvalues = chain.eigenvalues()?;
/// assert_eq!(eigenvalues[1], 0.0);
/// assert!((eigenvalues[2] - 2f64.sqrt()).abs() < 1e-14);
/// # Ok::<(), cap_spectra::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Chain {
    pub(crate) orbit: Orbit,
    start: BigInt,
    model: Model,
    pub(crate) grammar: Grammar,
    /// The letters that occur on the sites.
    pub(crate) letters: Vec<Letter>,
    /// The letter of the last site, whose bond is no part of the chain.
    pub(crate) last_letter: Option<Letter>,
    pub(crate) scaled: ScaledModel,
}

/// The letters whose counts are positive.
pub(crate) fn letters_among(counts: &[BigInt; 3]) -> Vec<Letter> {
    Letter::ALL.into_iter().filter(|letter| counts[letter.index()].is_positive()).collect()
}

/// The length of a list, unless it is past the limit.
pub(crate) fn listable(length: &BigInt, what: &'static str, advice: &'static str) -> Result<usize> {
    let length = length.to_usize().filter(|&length| length <= MAX_LISTED);
    length.ok_or_else(|| Error::limit(what, MAX_LISTED, advice))
}

impl Chain {
    /// The chain on the sites `start`, …, `start + size − 1` of a word, in O(log |start| + log size)
    /// integer operations. A set, an approximant and a mechanical word each have an `orbit()`.
    ///
    /// # Errors
    /// If the size is negative or has more than [`MAX_SIZE_BITS`] bits, the model sets B in place
    /// of C for a word with two letters, or the word has no [grammar](Orbit::grammar) there.
    pub fn new(
        word: &Orbit,
        start: impl IntoInteger,
        size: impl IntoInteger,
        model: &Model,
    ) -> Result<Self> {
        let (start, size) = (start.into_integer(), size.into_integer());
        if size.is_negative() {
            return Err(Error::invalid(&size, "the size of a chain is at least 0"));
        }
        if size.bits() > MAX_SIZE_BITS {
            let advice = "use a shorter chain, or the gaps of the infinite one";
            return Err(Error::limit("the bits in the size of a chain", MAX_SIZE_BITS, advice));
        }
        model.check_alphabet(word.stepping_function().alphabet())?;

        let grammar = word.grammar(&start, &size)?;
        let last_letter = grammar.evaluate(Letter::ALL, |_, last| *last);
        let mut counts = grammar.letter_counts();
        let letters = letters_among(&counts);
        if let Some(letter) = last_letter {
            counts[letter.index()] -= 1u8;
        }
        let scaled = ScaledModel::new(model, &letters, &letters_among(&counts))?;
        let (orbit, model) = (word.clone(), model.clone());
        Ok(Self { orbit, start, model, grammar, letters, last_letter, scaled })
    }

    /// The index of the first site.
    pub fn start(&self) -> &BigInt {
        &self.start
    }

    /// N, the number of sites.
    pub fn size(&self) -> &BigInt {
        self.grammar.length()
    }

    /// The energies and hoppings of the letters.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// All N eigenvalues, increasing, in O(N log N) time and no memory beyond the list.
    ///
    /// Each is proved to lie within 10⁻¹²‖H‖ of the true one, and is usually within 2·10⁻¹⁵‖H‖.
    /// Eigenvalues that are closer together than that may come out equal.
    ///
    /// # Errors
    /// If N exceeds [`MAX_LISTED`], or memory runs out.
    pub fn eigenvalues(&self) -> Result<Vec<f64>> {
        self.eigenvalues_from(0, self.size())
    }

    /// The eigenvalue with this index, within 10⁻¹²‖H‖, in O(log N). The lowest has the index 0.
    ///
    /// # Errors
    /// Unless 0 ≤ index < N.
    ///
    /// ```
    /// use cap_spectra::{Chain, Model, Preset};
    ///
    /// // The uniform chain has the eigenvalues −2cos(π(k + 1)/(N + 1)).
    /// let size = 3 * 10u64.pow(17) - 1;
    /// let chain = Chain::new(Preset::Paper.set().orbit()?, 0, size, &Model::new())?;
    /// assert_eq!(chain.eigenvalue(10u64.pow(17) - 1)?, -1.0);
    /// # Ok::<(), cap_spectra::Error>(())
    /// ```
    pub fn eigenvalue(&self, index: impl IntoInteger) -> Result<f64> {
        Ok(self.eigenvalues_from(index, 1)?[0])
    }

    /// `count` eigenvalues from the index `first` on, in O(count · log N). They are the same
    /// floats that [`eigenvalues`](Self::eigenvalues) has at those places.
    ///
    /// # Errors
    /// If an index is outside 0, …, N − 1, the count is negative or exceeds [`MAX_LISTED`], or
    /// memory runs out.
    pub fn eigenvalues_from(
        &self,
        first: impl IntoInteger,
        count: impl IntoInteger,
    ) -> Result<Vec<f64>> {
        let (first, count) = (first.into_integer(), count.into_integer());
        if first.is_negative() || count.is_negative() || &first + &count > *self.size() {
            let [first, count, size] = [&first, &count, self.size()].map(abbreviate);
            let rule = format!("the chain has {size} eigenvalues, which are numbered from 0");
            return Err(Error::invalid(&format!("a count of {count} from index {first}"), rule));
        }
        let advice = "ask for a range of them, or for the count below an energy";
        let count = listable(&count, "the eigenvalues in one list", advice)?;
        let matrix = Matrix { grammar: &self.grammar, model: &self.scaled, ends: Ends::Open };
        matrix.eigenvalues(&first, count)
    }

    /// The N entries on the diagonal of H and the N − 1 beside it, each the nearest f64, in O(N).
    /// They are what a tridiagonal solver needs to find eigenvectors.
    ///
    /// # Errors
    /// If N exceeds [`MAX_LISTED`], or memory runs out.
    pub fn diagonals(&self) -> Result<(Vec<f64>, Vec<f64>)> {
        let size = listable(self.size(), "the sites in one list", "use a shorter chain")?;
        let (mut onsite, mut hopping) =
            (memory::zeros(size)?, memory::zeros(size.saturating_sub(1))?);
        let energies = Letter::ALL.map(|letter| self.model.onsite_parameter(letter).float);
        let hoppings = Letter::ALL.map(|letter| self.model.hopping_parameter(letter).float);
        self.orbit.fill_values(&self.start, energies, &mut onsite)?;
        self.orbit.fill_values(&self.start, hoppings, &mut hopping)?;
        Ok((onsite, hopping))
    }

    /// Refuses what no value at an energy can be computed for.
    pub(crate) fn check_energies(&self, energies: &[f64]) -> Result<()> {
        if self.size().is_zero() {
            return Err(Error::invalid(&"a size of 0", "this needs a chain of at least one site"));
        }
        match energies.iter().find(|energy| !energy.is_finite()) {
            Some(energy) => Err(Error::invalid(energy, "an energy must be a finite number")),
            None => Ok(()),
        }
    }
}
