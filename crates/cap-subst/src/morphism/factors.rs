//! The factors of the words φᵏ(w), by closure and not by scanning. See "Morphisms and fixed
//! points" in docs/methods.md.
//!
//! Call the n letters from some position of a word its *window* there. Near the word's end a
//! window is shorter. If φ erases nothing, each position of φ(w) lies in the image of one letter
//! of w, and its window lies in the image of that letter's window. So the windows of all the φᵏ(w)
//! are the closure of those of w under one step: apply φ, and take each window that starts in the
//! image of the first letter. There are finitely many, and the full ones are the factors.
//!
//! For a ↦ ab, b ↦ a with w = a and n = 2, the short window a gives ab and b. Then ab, whose image
//! is aba, gives ba; and ba, whose image is aab, gives aa. Nothing new follows, so the factors are
//! aa, ab and ba.
//!
//! If φ erases, some power φᴸ erases all the letters that any power does: the *mortal* ones. Leaving
//! them out of φ and w gives a morphism ψ that erases nothing, and a word v, with
//! φᴸ⁺ᵏ(w) = φᴸ(ψᵏ(v)). So one more step, by φᴸ, puts them back.

use std::collections::BTreeSet;

use cap_words::sets::arith::{Task, memory};

use super::{Morphism, Symbol};
use crate::limits::MAX_LETTERS;
use crate::{Error, Result};

/// The most letters that the search may compare in all.
const MAX_WORK: usize = 16 * MAX_LETTERS;

/// What a stored window costs beside its letters, in letters.
const OVERHEAD: usize = 16;

/// The windows of one length that have been found.
pub(crate) struct Windows {
    length: usize,
    found: BTreeSet<Vec<Symbol>>,
    /// Those whose images have yet to be looked at.
    pending: Vec<Vec<Symbol>>,
    stored_letters: usize,
    work: usize,
    task: Task,
}

impl Windows {
    /// For a length of at least 1.
    pub(crate) fn new(length: usize) -> Self {
        Self {
            length,
            found: BTreeSet::new(),
            pending: Vec::new(),
            stored_letters: 0,
            work: 0,
            task: Task::start("factors", None),
        }
    }

    /// Adds the windows at the first so many positions of a word.
    pub(crate) fn add(&mut self, word: &[Symbol], positions: usize) -> Result<()> {
        for start in 0..positions {
            let window = &word[start..][..self.length.min(word.len() - start)];
            self.work = self.work.saturating_add(window.len());
            if self.work > MAX_WORK || self.stored_letters > MAX_LETTERS {
                let advice = "ask for shorter ones";
                return Err(Error::limit("the letters of the factors", MAX_LETTERS, advice));
            }
            let is_new = !self.found.contains(window);
            self.task.advance(is_new.into())?;
            if is_new {
                self.stored_letters += window.len() + OVERHEAD;
                self.found.insert(memory::collect(window.iter().copied())?);
                self.pending.push(memory::collect(window.iter().copied())?);
            }
        }
        Ok(())
    }

    /// Adds the windows of φ(window) that start in the image of its first letter.
    fn add_image(&mut self, morphism: &Morphism, window: &[Symbol]) -> Result<()> {
        let positions = morphism.image(window[0]).len();
        let needed = positions.saturating_add(self.length - 1);
        if window.len() < self.length {
            return self.add(&morphism.image_prefix(window, needed)?, positions);
        }
        // A full window has enough letters, so its image need not be measured first.
        let mut image = memory::with_capacity(needed)?;
        image.extend(window.iter().flat_map(|&letter| morphism.image(letter)).take(needed));
        self.add(&image, positions)
    }

    /// Closes the windows, which hold no mortal letter, under φ. Then puts those letters back.
    pub(crate) fn close(&mut self, morphism: &Morphism) -> Result<()> {
        let lasting = morphism.without_mortal_letters();
        while let Some(window) = self.pending.pop() {
            self.add_image(&lasting, &window)?;
        }
        let longest_life = morphism.lifetimes().longest();
        if longest_life > 0 {
            let power = morphism.pow(longest_life as u64)?;
            self.stored_letters = 0;
            for window in std::mem::take(&mut self.found) {
                self.add_image(&power, &window)?;
            }
        }
        Ok(())
    }

    /// The full windows, in alphabetical order.
    pub(crate) fn into_factors(self) -> Vec<Vec<Symbol>> {
        self.found.into_iter().filter(|window| window.len() == self.length).collect()
    }
}

impl Morphism {
    /// All the factors of length n in the language of a primitive morphism, in alphabetical order.
    /// They are the same from any letter, and the morphism need have no fixed point.
    ///
    /// # Errors
    /// If the morphism is not primitive, or the factors would have more than [`MAX_LETTERS`]
    /// letters in all.
    ///
    /// ```
    /// let phi: cap_subst::Morphism = "0->10, 1->0".parse()?;
    /// assert_eq!(phi.factors(2)?, [[0, 0], [0, 1], [1, 0]]);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn factors(&self, n: usize) -> Result<Vec<Vec<Symbol>>> {
        if !self.is_primitive() {
            let rule = "it is not primitive, so its factors depend on the seed; give one";
            return Err(Error::invalid(self, rule));
        }
        if n > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        // The identity on one letter is the only primitive morphism whose images do not grow.
        if n == 0 || self.images() == [[0]] {
            return self.factors_from(&[0], n);
        }
        // Any one factor will do as a seed, and a full one spares the search all the short windows.
        let mut windows = Windows::new(n);
        let mut seed = vec![0];
        while seed.len() < n {
            windows.task.advance(0)?;
            seed = self.image_prefix(&seed, n)?;
        }
        windows.add(&seed, 1)?;
        windows.close(self)?;
        Ok(windows.into_factors())
    }

    /// All the factors of length n of the words w, φ(w), φ²(w), …, in alphabetical order. This is
    /// the language of the D0L system with the seed w, for any morphism.
    ///
    /// # Errors
    /// If a letter is outside the alphabet, or the factors would have more than [`MAX_LETTERS`]
    /// letters in all.
    ///
    /// ```
    /// let fibonacci: cap_subst::Morphism = "a->ab, b->a".parse()?;
    /// let factors = fibonacci.factors_from(&fibonacci.read("bb")?, 2)?;
    /// let spelt: Result<Vec<_>, _> = factors.iter().map(|word| fibonacci.spell(word)).collect();
    /// assert_eq!(spelt?, ["aa", "ab", "ba", "bb"]); // bb occurs in the seed alone
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn factors_from(&self, seed: &[Symbol], n: usize) -> Result<Vec<Vec<Symbol>>> {
        self.check_word(seed)?;
        if n == 0 {
            return Ok(vec![Vec::new()]);
        }
        let lifetimes = self.lifetimes();
        let lasting: Vec<Symbol> = lifetimes.lasting(seed).collect();
        let mut windows = Windows::new(n);
        windows.add(&lasting, lasting.len())?;
        windows.close(self)?;
        // The closure gave φᴸ(w) and all after it. The first L words are few, and are scanned.
        let mut word = seed.to_vec();
        for _ in 0..lifetimes.longest() {
            windows.add(&word, (word.len() + 1).saturating_sub(n))?;
            word = self.apply(&word)?;
        }
        Ok(windows.into_factors())
    }
}
