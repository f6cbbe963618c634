//! The language of a word, by scanning a stretch of it.

use std::collections::{BTreeMap, BTreeSet};

/// A stretch of a word from index 0.
pub struct Scan(pub String);

impl Scan {
    /// Each factor of length n, with the places where it starts.
    pub fn occurrences(&self, n: usize) -> BTreeMap<&str, Vec<usize>> {
        let mut found: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for start in 0..=self.0.len() - n {
            found.entry(&self.0[start..start + n]).or_default().push(start);
        }
        found
    }

    /// The factors of length n, in alphabetical order.
    pub fn factors(&self, n: usize) -> Vec<&str> {
        self.occurrences(n).into_keys().collect()
    }

    /// The words between successive occurrences of a factor.
    pub fn return_words(&self, places: &[usize]) -> BTreeSet<&str> {
        places.windows(2).map(|pair| &self.0[pair[0]..pair[1]]).collect()
    }

    /// Takes longer and longer prefixes until one provably holds every factor of length n, or
    /// gives up past `most` letters.
    ///
    /// The proof is a count. A word with three distances has at most 2n + 1 factors of length
    /// n, one for each distinct cut of its window, and `cuts` is the number of those.
    pub fn complete(
        prefix: impl Fn(usize) -> String,
        n: usize,
        cuts: usize,
        most: usize,
    ) -> Option<Self> {
        let lengths = std::iter::successors(Some(16 * n + 64), |length| Some(4 * length));
        (lengths.take_while(|&length| length <= most).map(|length| Self(prefix(length))))
            .find(|scan| scan.factors(n).len() >= cuts)
    }
}
