//! The factors of a fixed point, by closure and not by scanning.
//!
//! If φ erases nothing, each factor starts in the image of the first letter of one that is
//! nearer to the origin. Otherwise the same holds with the mortal letters left out, and a power
//! of φ puts them back.

use std::collections::BTreeSet;

use super::FixedPoint;
use crate::limits::MAX_LETTERS;
use crate::{Error, Morphism, Result, Symbol};

/// The most letters that the search may write in all.
const MAX_WORK: usize = 16 * MAX_LETTERS;

struct Found {
    words: BTreeSet<Vec<Symbol>>,
    work: usize,
}

impl Found {
    /// Adds the factors of φ(word) that start in the image of its first letter, and returns the
    /// new ones. No letter of the word may be erased.
    fn expand(&mut self, morphism: &Morphism, word: &[Symbol]) -> Result<Vec<Vec<Symbol>>> {
        let (n, starts) = (word.len(), morphism.image(word[0]).len());
        self.work = self.work.saturating_add(starts.saturating_mul(n));
        let image: Vec<Symbol> = word
            .iter()
            .flat_map(|&letter| morphism.image(letter))
            .copied()
            .take(starts + n - 1)
            .collect();
        let mut new = Vec::new();
        for factor in image.windows(n) {
            if self.work > MAX_WORK || self.words.len() * (n + 16) > MAX_LETTERS {
                return Err(Error::limit(
                    "the letters of the factors",
                    MAX_LETTERS as u64,
                    "ask for shorter ones",
                ));
            }
            if !self.words.contains(factor) {
                self.words.insert(factor.to_vec());
                new.push(factor.to_vec());
            }
        }
        Ok(new)
    }
}

impl FixedPoint {
    /// All the factors of length n of the infinite word, in alphabetical order.
    ///
    /// # Errors
    /// If they would have more than [`MAX_LETTERS`] in all.
    pub fn factors(&self, n: usize) -> Result<Vec<Vec<Symbol>>> {
        if n == 0 {
            return Ok(vec![Vec::new()]);
        }
        let lifetimes = self.morphism().lifetimes();
        let is_immortal = |letter: &&Symbol| lifetimes[**letter as usize].is_none();
        let core = self
            .morphism()
            .with_images(|image| image.iter().filter(is_immortal).copied().collect());
        let mut pending = match &self.left {
            None => vec![core.fixed_point(self.right.first)?.factor_at(0, n)?],
            Some(left) => {
                let word = core.two_sided_fixed_point(left.first, self.right.first)?;
                vec![word.factor_at(0, n)?, word.factor_at(-1, n)?]
            }
        };
        let mut found = Found { words: pending.iter().cloned().collect(), work: 0 };
        while let Some(word) = pending.pop() {
            pending.extend(found.expand(&core, &word)?);
        }
        if let Some(&lifetime) = lifetimes.iter().flatten().max() {
            let power = self.morphism().pow(lifetime as u64)?;
            for word in std::mem::take(&mut found.words) {
                found.expand(&power, &word)?;
            }
        }
        Ok(found.words.into_iter().collect())
    }
}
