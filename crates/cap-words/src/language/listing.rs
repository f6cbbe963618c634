//! All the factors of one length.

use std::sync::Arc;

use cap_sets::{Letter, Partition};

use super::{Factor, Language};
use crate::Result;

/// The factors of one length, in the order of their intervals, which is alphabetical.
///
/// It takes O(n) memory, since the words are views into shared tapes. Clones are cheap.
#[derive(Clone, Debug)]
pub struct Factors(Arc<(Language, Partition)>);

impl Language {
    /// The factors of length n, in about the time of sorting 2n integers.
    ///
    /// # Errors
    /// If n exceeds [`MAX_PARTITION_LENGTH`](cap_sets::limits::MAX_PARTITION_LENGTH), memory is refused,
    /// or a comparison is undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Fibonacci.set())?;
    /// let factors = language.factors(2)?;
    /// let shares = factors.iter().map(|factor| format!("{factor} {:.3}", factor.density()));
    /// assert_eq!(shares.collect::<Vec<_>>(), ["AA 0.236", "AC 0.382", "CA 0.382"]);
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn factors(&self, n: usize) -> Result<Factors> {
        Ok(Factors(Arc::new((self.clone(), self.stepping_function().partition(n)?))))
    }
}

#[allow(clippy::len_without_is_empty, reason = "every length has a factor")]
impl Factors {
    pub(super) fn language(&self) -> &Language {
        &self.0.0
    }

    /// The partition of the window that they come from, with the same order.
    pub fn partition(&self) -> &Partition {
        &self.0.1
    }

    /// The number of factors, which is the complexity at this length.
    pub fn len(&self) -> usize {
        self.partition().len()
    }

    /// The factor at a place in alphabetical order, from 0, or `None` past the last.
    pub fn get(&self, place: usize) -> Option<Factor> {
        (place < self.len()).then(|| Factor::listed(self.clone(), place))
    }

    /// Each factor, with its interval and density.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Factor> + ExactSizeIterator + '_ {
        (0..self.len()).map(|place| Factor::listed(self.clone(), place))
    }

    /// The letters of each factor.
    pub fn words(&self) -> impl DoubleEndedIterator<Item = &[Letter]> + ExactSizeIterator {
        (0..self.len()).map(|place| self.partition().word(place).expect("it is below the length"))
    }

    /// The distinct counts of A, B and C: the Parikh vectors, in increasing order.
    pub fn letter_counts(&self) -> Vec<[usize; 3]> {
        self.partition().letter_counts()
    }

    /// The number of Parikh vectors.
    pub fn abelian_complexity(&self) -> usize {
        self.letter_counts().len()
    }

    /// The most by which two of the factors differ in their count of one letter.
    pub fn balance(&self) -> usize {
        let vectors = self.letter_counts();
        let spread = |letter: Letter| {
            let counts = vectors.iter().map(|counts| counts[letter.index()]);
            counts.clone().max().unwrap_or(0) - counts.min().unwrap_or(0)
        };
        Letter::ALL.into_iter().map(spread).max().unwrap_or(0)
    }
}
