//! Morphisms of the free monoid on any finite alphabet.

mod eigenvector;
mod graph;
mod krylov;
mod perron;
mod text;

use std::cmp::Ordering;
use std::sync::Arc;

use cap_words::BigInt;
pub use perron::{Number, Perron};

use crate::limits::{MAX_LETTERS, MAX_MATRIX_SIZE};
use crate::{Error, Result};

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

fn alphabetical(x: &str, y: &str) -> Ordering {
    let digits = |name: &str| {
        if name.bytes().all(|byte| byte.is_ascii_digit()) { name.len() } else { usize::MAX }
    };
    (digits(x), x).cmp(&(digits(y), y))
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

    /// The same, with a name for each letter. The letters are then renumbered in the order of
    /// their names.
    ///
    /// # Errors
    /// Also if a name is repeated, is empty, or holds white space, `,`, `;`, `|` or an arrow.
    pub fn with_names(names: Vec<String>, mut images: Vec<Vec<Symbol>>) -> Result<Self> {
        if names.is_empty() || names.len() != images.len() {
            return Err(Error::invalid(
                &"this alphabet",
                "a morphism needs at least one letter, and one image for each",
            ));
        }
        if images.iter().map(Vec::len).sum::<usize>().max(names.len()) > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        if let Some(letter) =
            images.iter().flatten().find(|&&letter| letter as usize >= names.len())
        {
            return Err(Error::invalid(
                &format!("the letter {letter}"),
                "it has no rule; give it an image",
            ));
        }
        names.iter().try_for_each(|name| text::check_name(name))?;
        let mut order: Vec<usize> = (0..names.len()).collect();
        order.sort_by(|&x, &y| alphabetical(&names[x], &names[y]));
        if let Some(pair) = order.windows(2).find(|pair| names[pair[0]] == names[pair[1]]) {
            return Err(Error::invalid(
                &format!("the letter `{}`", names[pair[0]]),
                "it has two rules; keep one",
            ));
        }
        let mut places = vec![0; order.len()];
        order.iter().zip(0..).for_each(|(&old, new)| places[old] = new);
        images.iter_mut().flatten().for_each(|letter| *letter = places[*letter as usize]);
        Ok(Self {
            names: order.iter().map(|&old| names[old].clone()).collect(),
            images: order.iter().map(|&old| std::mem::take(&mut images[old])).collect(),
        })
    }

    /// The name of each letter.
    pub fn alphabet(&self) -> &[String] {
        &self.names
    }

    /// The image of each letter.
    pub fn images(&self) -> &[Vec<Symbol>] {
        &self.images
    }

    /// The letter with a name.
    ///
    /// # Errors
    /// If there is none.
    pub fn symbol(&self, name: &str) -> Result<Symbol> {
        text::find(&self.names, name)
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
    pub(crate) fn with_images(&self, image: impl FnMut(&Vec<Symbol>) -> Vec<Symbol>) -> Self {
        Self { names: self.names.clone(), images: self.images.iter().map(image).collect() }
    }

    pub(crate) fn image_length(&self, word: &[Symbol]) -> usize {
        word.iter().map(|&letter| self.image(letter).len()).fold(0, usize::saturating_add)
    }

    pub(crate) fn image_of(&self, word: &[Symbol]) -> Vec<Symbol> {
        let mut image = Vec::with_capacity(self.image_length(word));
        word.iter().for_each(|&letter| image.extend_from_slice(self.image(letter)));
        image
    }

    /// φ(word).
    ///
    /// # Errors
    /// If a letter is outside the alphabet, or the image exceeds [`MAX_LETTERS`].
    pub fn apply(&self, word: &[Symbol]) -> Result<Vec<Symbol>> {
        self.check_word(word)?;
        if self.image_length(word) > MAX_LETTERS {
            return Err(Error::too_many_letters());
        }
        Ok(self.image_of(word))
    }

    /// φ ∘ inner: first `inner`, then this. Its matrix is that of `inner` times that of φ.
    ///
    /// # Errors
    /// If the alphabets differ, or the images exceed [`MAX_LETTERS`].
    pub fn compose(&self, inner: &Self) -> Result<Self> {
        if self.names != inner.names {
            return Err(Error::invalid(
                inner,
                "morphisms are composed over one alphabet; give both the same letters",
            ));
        }
        if inner.images.iter().map(|word| self.image_length(word)).fold(0, usize::saturating_add)
            > MAX_LETTERS
        {
            return Err(Error::too_many_letters());
        }
        Ok(inner.with_images(|word| self.image_of(word)))
    }

    /// φᵏ, which for k = 0 is the identity.
    ///
    /// # Errors
    /// If its images, or those of a lower power, exceed [`MAX_LETTERS`].
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        // Exponential growth shows in the lengths of the first powers, before any is built.
        let (matrix, mut lengths) = (self.sparse_matrix(), vec![BigInt::ONE; self.images.len()]);
        for _ in 0..exponent.min(256) {
            lengths = matrix.times(&lengths);
            if lengths.iter().sum::<BigInt>() > MAX_LETTERS.into() {
                return Err(Error::too_many_letters());
            }
        }
        let identity = Self {
            names: self.names.clone(),
            images: self.symbols().map(|letter| vec![letter]).collect(),
        };
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(identity, |power, bit| {
            let square = power.compose(&power)?;
            if exponent >> bit & 1 == 1 { square.compose(self) } else { Ok(square) }
        })
    }

    /// The morphism with each image read from right to left.
    #[must_use]
    pub fn mirror(&self) -> Self {
        self.with_images(|word| word.iter().rev().copied().collect())
    }

    /// The matrix whose row i counts the letters of φ(i). SageMath uses the transpose.
    ///
    /// # Errors
    /// If the alphabet exceeds [`MAX_MATRIX_SIZE`].
    pub fn matrix(&self) -> Result<Vec<Vec<u64>>> {
        if self.images.len() > MAX_MATRIX_SIZE {
            return Err(Error::limit(
                "the rows of a matrix",
                MAX_MATRIX_SIZE as u64,
                "count the letters of the images",
            ));
        }
        let dense = |row: Vec<(usize, u64)>| {
            let mut dense = vec![0; self.images.len()];
            row.into_iter().for_each(|(column, count)| dense[column] = count);
            dense
        };
        Ok(self.sparse_matrix().0.into_iter().map(dense).collect())
    }

    pub(crate) fn sparse_matrix(&self) -> Sparse {
        let mut counts = vec![0; self.images.len()];
        let row = |word: &Vec<Symbol>| {
            word.iter().for_each(|&letter| counts[letter as usize] += 1);
            let entries = word
                .iter()
                .map(|&letter| (letter as usize, std::mem::take(&mut counts[letter as usize])));
            entries.filter(|&(_, count)| count > 0).collect()
        };
        Sparse(self.images.iter().map(row).collect())
    }
}

/// The columns and values of each row's nonzero entries.
pub(crate) struct Sparse(pub(crate) Vec<Vec<(usize, u64)>>);

impl Sparse {
    pub(crate) fn transposed(&self) -> Self {
        let mut rows = vec![Vec::new(); self.0.len()];
        for (row, entries) in self.0.iter().enumerate() {
            entries.iter().for_each(|&(column, count)| rows[column].push((row, count)));
        }
        Self(rows)
    }

    pub(crate) fn times(&self, vector: &[BigInt]) -> Vec<BigInt> {
        self.0
            .iter()
            .map(|row| row.iter().map(|&(column, count)| &vector[column] * count).sum())
            .collect()
    }
}
