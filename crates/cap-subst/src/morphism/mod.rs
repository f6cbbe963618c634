//! Morphisms of the free monoid on any finite alphabet.

mod eigenvector;
mod factors;
mod graph;
mod krylov;
mod latex;
mod matrix;
mod names;
mod perron;
mod sage;
mod text;

use std::sync::Arc;

use cap_words::BigInt;
use cap_words::sets::arith::{self, memory};
pub(crate) use factors::Windows;
pub(crate) use graph::Lifetimes;
pub(crate) use matrix::Sparse;
use names::alphabetical;
pub use perron::{Number, Perron};

use crate::limits::MAX_LETTERS;
use crate::{Error, Result};

/// Exponential growth passes any limit within so many powers, unless it is very slow.
const POWERS_COUNTED: u64 = 256;

/// A letter of a [`Morphism`]: its place in the alphabet.
pub type Symbol = u32;

/// A map φ from the letters of an alphabet to words over it. Images may be empty.
///
/// The alphabet is always in one order, however its rules were listed: numbers by value, and
/// then other names by their characters. So matrices over one alphabet can be multiplied.
/// Clones are cheap.
///
/// ```
/// let phi: cap_subst::Morphism = "b->a, a->ab".parse()?;
/// assert_eq!(phi.matrix()?, [[1, 1], [1, 0]]);
/// assert_eq!(phi.pow(3)?.to_string(), "a->abaab,b->aba");
/// assert_eq!(phi.spell(&phi.apply(&phi.read("ba")?)?)?, "aab");
/// # Ok::<(), cap_subst::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Morphism {
    names: Arc<[String]>,
    images: Arc<[Vec<Symbol>]>,
}

impl Morphism {
    /// The morphism on the letters 0, 1, … with these images.
    ///
    /// # Errors
    /// If there is no letter, an image holds a letter that has none, or they exceed
    /// [`MAX_LETTERS`].
    pub fn new(images: Vec<Vec<Symbol>>) -> Result<Self> {
        Self::with_names((0..images.len()).map(|letter| letter.to_string()).collect(), images)
    }

    /// The morphism with a name and an image for each letter. The images use the places in
    /// `names`, and the letters are then renumbered in the order of their names.
    ///
    /// # Errors
    /// If there is no letter, an image holds a letter that has none, or they exceed
    /// [`MAX_LETTERS`]. If a name is repeated, is empty, or holds white space, `,`, `;`, `|` or an
    /// arrow.
    ///
    /// ```
    /// let names = vec!["S".to_owned(), "L".to_owned()];
    /// let phi = cap_subst::Morphism::with_names(names, vec![vec![1], vec![1, 0]])?;
    /// assert_eq!(phi.to_string(), "L->LS,S->L");
    /// assert_eq!(phi.images(), [vec![0, 1], vec![0]]);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn with_names(names: Vec<String>, mut images: Vec<Vec<Symbol>>) -> Result<Self> {
        if names.is_empty() || names.len() != images.len() {
            let rule = "a morphism needs at least one letter, and one image for each";
            return Err(Error::invalid(&"this alphabet", rule));
        }
        if images.iter().map(Vec::len).sum::<usize>().max(names.len()) > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        let has_no_rule = |letter: &&Symbol| **letter as usize >= names.len();
        if let Some(letter) = images.iter().flatten().find(has_no_rule) {
            let rule = "it has no rule; give it an image";
            return Err(Error::invalid(&format!("the letter {letter}"), rule));
        }
        names.iter().try_for_each(|name| names::check(name))?;

        let mut old_places: Vec<usize> = (0..names.len()).collect();
        old_places.sort_by(|&x, &y| alphabetical(&names[x], &names[y]));
        if let Some(pair) = old_places.windows(2).find(|pair| names[pair[0]] == names[pair[1]]) {
            let letter = format!("the letter `{}`", names[pair[0]]);
            return Err(Error::invalid(&letter, "it has two rules; keep one"));
        }
        let mut new_places = vec![0; names.len()];
        for (new, &old) in (0..).zip(&old_places) {
            new_places[old] = new;
        }
        for letter in images.iter_mut().flatten() {
            *letter = new_places[*letter as usize];
        }
        Ok(Self {
            names: old_places.iter().map(|&old| names[old].clone()).collect(),
            images: old_places.iter().map(|&old| std::mem::take(&mut images[old])).collect(),
        })
    }

    /// The name of each letter, in the order that numbers them.
    pub fn alphabet(&self) -> &[String] {
        &self.names
    }

    /// The word φ(a) for each letter a, in the order of the alphabet.
    pub fn images(&self) -> &[Vec<Symbol>] {
        &self.images
    }

    /// The letter with a name, as its place in the alphabet.
    ///
    /// # Errors
    /// If no letter has that name.
    pub fn symbol(&self, name: &str) -> Result<Symbol> {
        names::find(&self.names, name)
    }

    pub(crate) fn image(&self, letter: Symbol) -> &[Symbol] {
        &self.images[letter as usize]
    }

    pub(crate) fn name(&self, letter: Symbol) -> &str {
        &self.names[letter as usize]
    }

    pub(crate) fn symbols(&self) -> std::ops::Range<Symbol> {
        0..self.images.len() as Symbol
    }

    pub(crate) fn check_word(&self, word: &[Symbol]) -> Result<()> {
        match word.iter().find(|letter| !self.symbols().contains(letter)) {
            Some(letter) => Err(Error::invalid(
                letter,
                format!("the letters are numbered below {}", self.images.len()),
            )),
            None => Ok(()),
        }
    }

    /// The same alphabet, with other images over it.
    pub(crate) fn with_images(&self, images: impl IntoIterator<Item = Vec<Symbol>>) -> Self {
        Self { names: self.names.clone(), images: images.into_iter().collect() }
    }

    pub(crate) fn image_length(&self, word: &[Symbol]) -> usize {
        word.iter().map(|&letter| self.image(letter).len()).fold(0, usize::saturating_add)
    }

    /// φ(word), cut off after so many letters.
    pub(crate) fn image_prefix(&self, word: &[Symbol], most: usize) -> Result<Vec<Symbol>> {
        let length = self.image_length(word).min(most);
        let mut prefix = memory::with_capacity(length)?;
        for image in word.iter().map(|&letter| self.image(letter)) {
            let room = length - prefix.len();
            prefix.extend_from_slice(&image[..image.len().min(room)]);
            if image.len() >= room {
                break;
            }
        }
        Ok(prefix)
    }

    /// The word φ(w): the images of the letters of w, one after another.
    ///
    /// # Errors
    /// If a letter is outside the alphabet, or the image exceeds [`MAX_LETTERS`].
    pub fn apply(&self, word: &[Symbol]) -> Result<Vec<Symbol>> {
        self.check_word(word)?;
        if self.image_length(word) > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        self.image_prefix(word, MAX_LETTERS)
    }

    /// φ ∘ inner: first `inner`, then this. Its matrix is that of `inner` times that of φ.
    ///
    /// # Errors
    /// If the alphabets differ, or the images exceed [`MAX_LETTERS`].
    ///
    /// ```
    /// use cap_subst::Morphism;
    ///
    /// let fibonacci: Morphism = "a->ab, b->a".parse()?;
    /// let swap: Morphism = "a->b, b->a".parse()?;
    /// assert_eq!(swap.compose(&fibonacci)?.to_string(), "a->ba,b->b");
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn compose(&self, inner: &Self) -> Result<Self> {
        if self.names != inner.names {
            let rule = "morphisms are composed over one alphabet; give both the same letters";
            return Err(Error::invalid(inner, rule));
        }
        let lengths = inner.images.iter().map(|word| self.image_length(word));
        if lengths.fold(0, usize::saturating_add) > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        let image = |word: &Vec<Symbol>| {
            arith::checkpoint()?;
            self.image_prefix(word, MAX_LETTERS)
        };
        Ok(self.with_images(inner.images.iter().map(image).collect::<Result<Vec<_>>>()?))
    }

    /// The power φᵏ, by repeated squaring. For k = 0 it is the identity.
    ///
    /// # Errors
    /// If its images, or those of a lower power, exceed [`MAX_LETTERS`].
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        // The lengths of the first powers refuse most exponents before any image is built.
        let matrix = self.sparse_matrix();
        let mut lengths = vec![BigInt::ONE; self.images.len()];
        for _ in 0..exponent.min(POWERS_COUNTED) {
            arith::checkpoint()?;
            lengths = matrix.times(&lengths);
            if lengths.iter().sum::<BigInt>() > MAX_LETTERS.into() {
                return Err(Error::too_many_letters());
            }
        }
        let mut power = self.with_images(self.symbols().map(|letter| vec![letter]));
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.compose(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.compose(self)?;
            }
        }
        Ok(power)
    }

    /// The morphism with each image read from right to left.
    #[must_use]
    pub fn mirror(&self) -> Self {
        self.with_images(self.images.iter().map(|image| image.iter().rev().copied().collect()))
    }
}
