use cap_sets::arith::memory;
use cap_sets::{BigInt, CutProjectSet, IntoInteger, Letter, Letters, Orbit};

use crate::limits::MAX_WORD_LENGTH;
use crate::{Error, Result, Word};

/// A pointed two-sided word … u₋₁ | u₀ u₁ …, which codes an orbit of a stepping function.
///
/// ```
/// let word = cap_words::InfiniteWord::new(&cap_words::Preset::Fibonacci.set())?;
/// assert_eq!(word.factor_at(10u128.pow(30), 8)?.to_string(), "ACAACACA");
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct InfiniteWord {
    orbit: Orbit,
}

impl InfiniteWord {
    /// The word of a set: uₙ codes xₙ₊₁ − xₙ, and x₀ is the least point ≥ 0.
    ///
    /// # Errors
    /// If the window is singular.
    pub fn new(set: &CutProjectSet) -> Result<Self> {
        Ok(set.orbit()?.clone().into())
    }

    /// The orbit that it codes.
    pub fn orbit(&self) -> &Orbit {
        &self.orbit
    }

    /// The letters that occur: A and C, and perhaps B.
    pub fn alphabet(&self) -> &'static [Letter] {
        self.orbit.stepping_function().alphabet()
    }

    /// The letter uₙ, for n of either sign, in O(log n) integer operations.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        Ok(self.orbit.letter(n)?)
    }

    /// The letters uₙ, uₙ₊₁, …, after O(log n) integer operations.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<Letters> {
        Ok(self.orbit.letters_from(n)?)
    }

    /// The letters uₙ₋₁, uₙ₋₂, …, going left from an index.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letters_before(&self, n: impl IntoInteger) -> Result<Letters> {
        Ok(self.orbit.letters_before(n)?)
    }

    /// Writes the letters from an index on, about as fast as memory can be set.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_letters(&self, start: impl IntoInteger, buffer: &mut [Letter]) -> Result<()> {
        self.fill_values(start, Letter::ALL, buffer)
    }

    /// Writes the letters from an index on as the values for A, B and C.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_values<T: Copy + Send + Sync>(
        &self,
        start: impl IntoInteger,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        Ok(self.orbit.fill_values(start, values, buffer)?)
    }

    /// How many of u₀ … uₙ₋₁ are A, B and C, in O(log n) integer operations. For n < 0 these are
    /// minus the counts in uₙ … u₋₁.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn letter_counts(&self, n: impl IntoInteger) -> Result<[BigInt; 3]> {
        Ok(self.orbit.letter_counts(n)?)
    }

    /// The factor of a length that starts at an index, spelt out at a byte for each letter.
    ///
    /// # Errors
    /// If the length exceeds [`MAX_WORD_LENGTH`] or memory is refused, the index has over 39,000
    /// digits, or a comparison is undecided.
    pub fn factor_at(&self, start: impl IntoInteger, length: usize) -> Result<Word> {
        if length > MAX_WORD_LENGTH {
            return Err(Error::word_too_long());
        }
        let mut letters = memory::filled(Letter::A, length)?;
        self.fill_letters(start, &mut letters)?;
        Ok(letters.into())
    }
}

impl From<Orbit> for InfiniteWord {
    fn from(orbit: Orbit) -> Self {
        Self { orbit }
    }
}
