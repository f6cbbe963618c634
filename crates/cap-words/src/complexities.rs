//! The complexity function over a range of lengths.

use cap_sets::arith::memory;
use cap_sets::{BigInt, IntoInteger};

use crate::{Language, Result};

impl Language {
    /// The numbers of factors of `count` successive lengths from `start` on. It costs two calls of
    /// [`complexity`](Self::complexity), and an addition for each length.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Paper.set())?;
    /// assert_eq!(language.complexities(0, 7)?, [1, 3, 5, 7, 8, 9, 10].map(Into::into));
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `start` is negative, a length is past the [limit](cap_sets::limits::MAX_INDEX_BITS), the
    /// list does not fit in memory, or a comparison is undecided.
    pub fn complexities(&self, start: impl IntoInteger, count: usize) -> Result<Vec<BigInt>> {
        let (start, last) = (start.into_integer(), count.saturating_sub(1));
        let (at_start, at_last) = (self.complexity(&start)?, self.complexity(start + last)?);
        // It rises by 2 up to n₀ and by 1 after it, so it is the lower of two lines.
        let value = |step: usize| (&at_start + step + step).min(&at_last - (last - step));
        Ok(memory::collect((0..count).map(value))?)
    }
}
