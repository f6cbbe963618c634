//! What the slope alone tells about a Sturmian word.

use std::ops::RangeInclusive;

use cap_sets::arith::memory;
use cap_sets::{BigInt, IntoInteger, Real};

use crate::language::length;
use crate::limits::MAX_WORD_LENGTH;
use crate::{Error, MechanicalWord, Result};

/// The runs of a Sturmian word. The other digit always stands alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Runs {
    digit: u8,
    shortest: BigInt,
}

impl Runs {
    /// The digit that repeats: 1 if the slope exceeds 1/2, else 0.
    pub fn digit(&self) -> u8 {
        self.digit
    }

    /// The two lengths of its runs.
    pub fn lengths(&self) -> RangeInclusive<BigInt> {
        self.shortest.clone()..=&self.shortest + 1
    }
}

impl MechanicalWord {
    /// The facts that follow are false for a rational slope, so it must be proved irrational, or
    /// presumed so as a set's ε is.
    fn irrational_slope(&self) -> Result<&Real> {
        let slope = self.slope();
        let is_rational = match slope.to_rational() {
            Ok(fraction) => fraction.is_some(),
            Err(_) => slope.presumed_quadratic()?.is_some_and(|x| x.is_rational()),
        };
        if is_rational {
            return Err(Error::invalid(slope, "a Sturmian word has an irrational slope"));
        }
        Ok(slope)
    }

    /// How many 1s a factor of length n has: ⌊nα⌋ or ⌈nα⌉. This is the paper's `vl:1`.
    ///
    /// # Errors
    /// If n is negative.
    pub fn ones_in_factors(&self, n: impl IntoInteger) -> Result<RangeInclusive<BigInt>> {
        let mean = self.slope() * length(n)?;
        Ok(mean.floor()?..=mean.ceil()?)
    }

    /// A factor of length 2n that holds each of the n + 1 factors of length n once. This is the
    /// paper's `vl:2`.
    ///
    /// # Errors
    /// If the slope is rational, or 2n exceeds [`MAX_WORD_LENGTH`].
    pub fn universal_factor(&self, n: usize) -> Result<Vec<u8>> {
        let slope = self.irrational_slope()?;
        if n > MAX_WORD_LENGTH / 2 {
            return Err(Error::word_too_long());
        }
        let mut digits = memory::zeros(2 * n)?;
        Self::upper(slope.clone(), -slope)?.fill_digits(1 - BigInt::from(n), &mut digits)?;
        Ok(digits)
    }

    /// How many factors of length n start with 1: ⌈nα⌉. This is the paper's `vl:3`.
    ///
    /// # Errors
    /// If the slope is rational, or n is negative.
    pub fn factors_starting_with_one(&self, n: impl IntoInteger) -> Result<BigInt> {
        Ok((self.irrational_slope()? * length(n)?).ceil()?)
    }

    /// The digit that repeats, and the lengths of its runs.
    ///
    /// # Errors
    /// If the slope is rational.
    ///
    /// ```
    /// let runs = cap_words::MechanicalWord::characteristic("pi-3".parse()?)?.runs()?;
    /// assert_eq!((runs.digit(), runs.lengths()), (0, 6.into()..=7.into()));
    /// # Ok::<(), cap_words::Error>(())
    /// ```
    pub fn runs(&self) -> Result<Runs> {
        let ones = self.irrational_slope()?;
        let zeros = -ones + 1;
        Ok(if ones.compare(&zeros)?.is_gt() {
            Runs { digit: 1, shortest: ones.div_floor(&zeros)? }
        } else {
            Runs { digit: 0, shortest: zeros.div_floor(ones)? }
        })
    }
}
