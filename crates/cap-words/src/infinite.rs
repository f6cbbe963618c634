use cap_sets::{BigInt, CutProjectSet, IntoInteger, Letter, Letters, Orbit};

use crate::limits::MAX_WORD_LENGTH;
use crate::{Error, Result, Word};

/// A pointed two-sided word … u₋₁ | u₀ u₁ …, which codes an orbit of a stepping function.
///
/// Each method fails if an index is past the [limit](cap_sets::limits::MAX_INDEX_BITS), or a
/// comparison is undecided.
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

    /// uₙ, in O(log n) integer operations.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        Ok(self.orbit.letter(n)?)
    }

    /// uₙ, uₙ₊₁, ….
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<Letters> {
        Ok(self.orbit.letters_from(n)?)
    }

    /// uₙ₋₁, uₙ₋₂, ….
    pub fn letters_before(&self, n: impl IntoInteger) -> Result<Letters> {
        Ok(self.orbit.letters_before(n)?)
    }

    /// Writes the letters from an index on.
    pub fn fill_letters(&self, start: impl IntoInteger, buffer: &mut [Letter]) -> Result<()> {
        self.fill_values(start, Letter::ALL, buffer)
    }

    /// Writes the letters from an index on as the values for A, B and C.
    pub fn fill_values<T: Copy + Send + Sync>(
        &self,
        start: impl IntoInteger,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        Ok(self.orbit.fill_values(start, values, buffer)?)
    }

    /// How many of u₀ … uₙ₋₁ are A, B and C. For n < 0 these are minus the counts in uₙ … u₋₁.
    pub fn letter_counts(&self, n: impl IntoInteger) -> Result<[BigInt; 3]> {
        Ok(self.orbit.letter_counts(n)?)
    }

    /// The factor of a length that starts at an index.
    ///
    /// # Errors
    /// If the length exceeds [`MAX_WORD_LENGTH`].
    pub fn factor_at(&self, start: impl IntoInteger, length: usize) -> Result<Word> {
        if length > MAX_WORD_LENGTH {
            return Err(Error::word_too_long());
        }
        let mut letters = vec![Letter::A; length];
        self.fill_letters(start, &mut letters)?;
        Ok(letters.into())
    }
}

impl From<Orbit> for InfiniteWord {
    fn from(orbit: Orbit) -> Self {
        Self { orbit }
    }
}
