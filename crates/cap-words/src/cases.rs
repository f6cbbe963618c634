//! How the factors of one length change with the length of the window.

use cap_sets::arith::Task;
use cap_sets::{Interval, Real};

use crate::limits::MAX_CASES_LENGTH;
use crate::{Error, Language, Result};

/// Window lengths that share their factors of length n: one length in Dₙ, or the open interval
/// between two.
#[derive(Clone, Debug)]
pub struct Case {
    lengths: [Real; 2],
    is_single: bool,
    language: Language,
}

impl Case {
    /// The two ends of its lengths, which are equal for a length in Dₙ.
    pub fn lengths(&self) -> &[Real; 2] {
        &self.lengths
    }

    /// Whether it is a single length in Dₙ.
    pub fn is_single(&self) -> bool {
        self.is_single
    }

    /// The language for one of its lengths, whose factors of length n are those of them all.
    pub fn language(&self) -> &Language {
        &self.language
    }
}

impl Language {
    fn with_length(&self, length: &Real) -> Result<Self> {
        Self::new(&self.set().with_window(Interval::closed_open(0, length)?)?)
    }

    /// Dₙ: the window lengths with fewer than 2n + 1 factors of length n, in increasing order.
    /// They are those above the rung below this set's, up to its own, in the set's units.
    ///
    /// # Errors
    /// If n exceeds [`MAX_CASES_LENGTH`], or a comparison is undecided.
    ///
    /// ```
    /// let language = cap_words::Language::new(&cap_words::Preset::Fibonacci.set())?;
    /// assert_eq!(language.critical_lengths(1)?, [1.into()]); // the only length with two letters
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn critical_lengths(&self, n: usize) -> Result<Vec<Real>> {
        if n > MAX_CASES_LENGTH {
            return Err(Error::limit(
                "the length of the factors",
                MAX_CASES_LENGTH,
                "use a shorter one",
            ));
        }
        let rung = self.set().rung();
        let circle = rung.length();
        let lowest = rung.shorter()?.length();
        let mut lengths = Vec::new();
        // The discontinuities must be at most n letters, so 2n rotations, apart.
        let task = Task::start("window lengths", Some(4 * n as u64 + 1));
        for rotations in -2 * n as i64..=2 * n as i64 {
            task.advance(1)?;
            let turned = rung.delta1().star() * rotations;
            let length = &turned + &circle * ((-&turned).div_floor(&circle)? + 1u8);
            if length.compare(&lowest)?.is_gt()
                && self.with_length(&length)?.complexity(n)? <= (2 * n).into()
            {
                lengths.push(length);
            }
        }
        cap_sets::arith::sort_by_real(&mut lengths, |length| length)?;
        Ok(lengths)
    }

    /// The lengths of Dₙ and the intervals between them, in increasing order.
    ///
    /// # Errors
    /// If n exceeds [`MAX_CASES_LENGTH`].
    pub fn cases(&self, n: usize) -> Result<Vec<Case>> {
        let rung = self.set().rung();
        let mut ends = self.critical_lengths(n)?;
        if n == 0 {
            ends.push(rung.length());
        }
        let task = Task::start("cases", Some(ends.len() as u64));
        let mut cases = Vec::new();
        let mut previous = rung.shorter()?.length();
        for end in ends {
            task.advance(1)?;
            let language = self.with_length(&((&previous + &end) / 2)?)?;
            cases.push(Case { lengths: [previous, end.clone()], is_single: false, language });
            if n > 0 {
                let language = self.with_length(&end)?;
                cases.push(Case { lengths: [end.clone(), end.clone()], is_single: true, language });
            }
            previous = end;
        }
        Ok(cases)
    }
}
