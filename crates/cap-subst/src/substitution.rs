use std::collections::HashMap;
use std::hash::Hash;

use cap_words::limits::MAX_WORD_LENGTH;

use crate::{Error, FixedPoint, IntoInteger, Letter, Morphism, Result, Symbol, Word};

/// A word over A, B and C given as ψ(v): v = lim φⁿ(v₋₁) | φⁿ(v₀) is a two-sided fixed point,
/// and ψ takes letters to letters.
#[derive(Clone, Debug)]
pub struct Substitution {
    fixed_point: FixedPoint,
    seed: [Symbol; 2],
    projection: Vec<Letter>,
}

/// Numbers the distinct keys in the order of their first places.
fn classes<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> (Vec<Symbol>, usize) {
    let mut numbers = HashMap::new();
    let classes = keys.map(|key| {
        let next = numbers.len() as Symbol;
        *numbers.entry(key).or_insert(next)
    });
    (classes.collect(), numbers.len())
}

impl Substitution {
    /// From φ, the seed `[v₋₁, v₀]` and ψ.
    ///
    /// # Errors
    /// If the seed grows into no fixed point, or ψ has not one value for each letter.
    pub fn new(morphism: &Morphism, seed: [Symbol; 2], projection: Vec<Letter>) -> Result<Self> {
        if projection.len() != morphism.alphabet().len() {
            return Err(Error::invalid(
                &format!("a projection of {} letters", projection.len()),
                "give one for each letter",
            ));
        }
        Ok(Self {
            fixed_point: morphism.two_sided_fixed_point(seed[0], seed[1])?,
            seed,
            projection,
        })
    }

    /// φ.
    pub fn morphism(&self) -> &Morphism {
        self.fixed_point.morphism()
    }

    /// `[v₋₁, v₀]`.
    pub fn seed(&self) -> [Symbol; 2] {
        self.seed
    }

    /// ψ.
    pub fn projection(&self) -> &[Letter] {
        &self.projection
    }

    /// v.
    pub fn fixed_point(&self) -> &FixedPoint {
        &self.fixed_point
    }

    /// The letter of ψ(v) at an index.
    ///
    /// # Errors
    /// If the index is past a limit.
    pub fn letter(&self, n: impl IntoInteger) -> Result<Letter> {
        Ok(self.projection[self.fixed_point.letter(n)? as usize])
    }

    /// Writes the letters of ψ(v) from an index on as the values for A, B and C.
    ///
    /// # Errors
    /// If the index is past a limit.
    pub fn fill_values<T: Copy>(
        &self,
        start: impl IntoInteger,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        let values: Vec<T> = self.projection.iter().map(|letter| values[letter.index()]).collect();
        self.fixed_point.fill_values(start, &values, buffer)
    }

    /// The factor of ψ(v) of a length that starts at an index.
    ///
    /// # Errors
    /// If the index or the length is past a limit.
    pub fn factor_at(&self, start: impl IntoInteger, length: usize) -> Result<Word> {
        if length > MAX_WORD_LENGTH {
            return Err(Error::too_many_letters());
        }
        let mut letters = vec![Letter::A; length];
        self.fill_values(start, Letter::ALL, &mut letters)?;
        Ok(letters.into())
    }

    /// The same word, from φᵏ.
    ///
    /// # Errors
    /// If k is 0, or the images are past the limit.
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        Self::new(&self.morphism().pow(exponent)?, self.seed, self.projection.clone())
    }

    /// The same word with equivalent letters merged: the fewest classes such that ψ, and φ letter
    /// by letter, respect them.
    ///
    /// ```
    /// use cap_subst::{Preset, Steps};
    ///
    /// let substitution = Steps::new(&Preset::Paper.set())?.run()?.substitution().clone();
    /// assert_eq!(substitution.merged()?.projection().len(), 4);
    /// assert_eq!(substitution.pow(2)?.merged()?.projection().len(), 3);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn merged(&self) -> Result<Self> {
        let images = self.morphism().images();
        let (mut class, mut count) = classes(self.projection.iter());
        let renamed = |class: &[Symbol], word: &[Symbol]| {
            word.iter().map(|&letter| class[letter as usize]).collect::<Vec<_>>()
        };
        loop {
            let (finer, more) = classes(
                images.iter().zip(&class).map(|(image, own)| (own, renamed(&class, image))),
            );
            if more == count {
                break;
            }
            (class, count) = (finer, more);
        }
        let (mut merged, mut projection) = (vec![Vec::new(); count], vec![Letter::A; count]);
        for (letter, &own) in class.iter().enumerate() {
            (merged[own as usize], projection[own as usize]) =
                (renamed(&class, &images[letter]), self.projection[letter]);
        }
        Self::new(
            &Morphism::new(merged)?,
            self.seed.map(|letter| class[letter as usize]),
            projection,
        )
    }
}

impl PartialEq for Substitution {
    fn eq(&self, other: &Self) -> bool {
        (self.morphism(), self.seed, &self.projection)
            == (other.morphism(), other.seed, &other.projection)
    }
}

impl Eq for Substitution {}
