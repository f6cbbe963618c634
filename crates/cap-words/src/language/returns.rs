//! Return words and the recurrence function.

use cap_sets::{BigInt, End, IntoInteger};
use num_traits::Zero;

use super::factor::{first_entry, prefix};
use super::{Factor, Language, searched_length};
use crate::{Result, Word};

/// What stands between an occurrence of a factor w and the next: a word r such that rw starts
/// and ends with w, and holds it nowhere else.
#[derive(Clone, Debug, PartialEq)]
pub struct ReturnWord {
    length: BigInt,
    complete: Factor,
}

impl ReturnWord {
    /// The number of letters in r.
    pub fn length(&self) -> &BigInt {
        &self.length
    }

    /// The factor rw, whose interval is the part of Ω_w that returns by r.
    pub fn complete(&self) -> &Factor {
        &self.complete
    }

    /// The return word r, spelt out.
    ///
    /// # Errors
    /// If it is longer than [`MAX_WORD_LENGTH`](crate::limits::MAX_WORD_LENGTH), or memory is refused.
    pub fn word(&self) -> Result<Word> {
        prefix(&self.complete.orbit()?, &self.length)
    }
}

impl Factor {
    /// Its two or three return words, in the order of their intervals, in time polynomial in the
    /// logarithm of their lengths.
    ///
    /// # Errors
    /// If a length has over 39,000 digits, or a comparison is undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Fibonacci.set())?;
    /// let returns = language.factor_at(0, 2)?.return_words()?; // of AA
    /// assert_eq!([returns[0].word()?, returns[1].word()?], ["AAC".parse()?, "AACAC".parse()?]);
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn return_words(&self) -> Result<Vec<ReturnWord>> {
        let map = self.language().stepping_function();
        let interval = self.interval();
        let from_left = interval.ends().0 == End::Closed;
        let mut returns = Vec::new();
        // Each return word has a cell, and the next one starts where that ends.
        let mut y = interval.closed_end().clone();
        while interval.contains(&y)? {
            let length = first_entry(&map.orbit(map.apply(&y)?)?, &interval)? + 1;
            let whole: BigInt = &length + self.length();
            let cell = map.orbit(y)?.cell(whole.clone())?;
            y = if from_left { cell.right() } else { cell.left() }.clone();
            returns
                .push(ReturnWord { length, complete: Factor::new(self.language(), whole, cell)? });
        }
        if !from_left {
            returns.reverse();
        }
        Ok(returns)
    }
}

impl Language {
    /// The recurrence function R(n): the least length at which every factor holds all the
    /// factors of length n.
    ///
    /// # Errors
    /// If n is negative or has over 4,900 digits, or a comparison is undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Fibonacci.set())?;
    /// assert_eq!(language.recurrence(2)?, 6.into());
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn recurrence(&self, n: impl IntoInteger) -> Result<BigInt> {
        let n = searched_length(n)?;
        if n.is_zero() {
            return Ok(n);
        }
        // The factors along an unbranched path of the Rauzy graph all return in the same times.
        let mut longest = BigInt::zero();
        for special in self.special(&n - 1)? {
            for (_, factor) in special.right_extensions()? {
                longest = factor
                    .return_words()?
                    .into_iter()
                    .map(|word| word.length)
                    .fold(longest, Ord::max);
            }
        }
        Ok(longest + n - 1)
    }
}
