//! Reading a fixed point a letter at a time.

use std::iter::FusedIterator;

use cap_words::sets::arith::uninterrupted;
use num_traits::{Signed, ToPrimitive};

use super::FixedPoint;
use super::ray::Cursor;
use crate::{BigInt, IntoInteger, Result, Symbol};

/// The letters before index 0 are fetched so many at a time.
const CHUNK: usize = 4096;

/// The endless run of a fixed point's letters from an index on, made by
/// [`FixedPoint::letters_from`].
#[derive(Clone, Debug)]
pub struct Letters {
    word: FixedPoint,
    /// Letters before index 0 that have been fetched and not yet given.
    fetched: std::vec::IntoIter<Symbol>,
    /// The index after those. Once it is not negative, `cursor` gives the rest.
    next_index: BigInt,
    cursor: Cursor,
}

impl Letters {
    fn fetch(&mut self) -> Result<()> {
        let count = self.next_index.magnitude().to_usize().map_or(CHUNK, |left| left.min(CHUNK));
        self.fetched = self.word.factor_at(&self.next_index, count)?.into_iter();
        self.next_index += count;
        Ok(())
    }
}

impl Iterator for Letters {
    type Item = Symbol;

    fn next(&mut self) -> Option<Symbol> {
        if self.fetched.len() == 0 && self.next_index.is_negative() {
            uninterrupted(|| self.fetch()).expect("the first fetch reached further than this one");
        }
        self.fetched.next().or_else(|| Some(self.word.right.advance(&mut self.cursor)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

impl FusedIterator for Letters {}

impl FixedPoint {
    /// The letters from an index on, without end. For a primitive morphism the start takes
    /// logarithmic time, and each letter constant time on average. To fill a buffer,
    /// [`fill_values`](Self::fill_values) is much faster.
    ///
    /// # Errors
    /// If the index is negative and the word one-sided, or too far out for the table of lengths.
    ///
    /// ```
    /// let thue_morse: cap_subst::Morphism = "0->01, 1->10".parse()?;
    /// let letters = thue_morse.fixed_point(0)?.letters_from(1u128 << 100)?;
    /// assert_eq!(letters.take(8).collect::<Vec<_>>(), [1, 0, 0, 1, 0, 1, 1, 0]);
    /// # Ok::<(), cap_subst::Error>(())
    /// ```
    pub fn letters_from(&self, n: impl IntoInteger) -> Result<Letters> {
        let start = n.into_integer();
        let mut letters = Letters {
            word: self.clone(),
            fetched: Vec::new().into_iter(),
            cursor: self.right.cursor(&start.clone().max(BigInt::ZERO))?,
            next_index: start,
        };
        if letters.next_index.is_negative() {
            letters.fetch()?;
        }
        Ok(letters)
    }
}
