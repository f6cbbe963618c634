//! What the slope alone tells about a Sturmian word.

use std::ops::RangeInclusive;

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
    fn irrational_slope(&self) -> Result<&Real> {
        if matches!(self.slope().to_rational(), Ok(Some(_))) {
            return Err(Error::invalid(self.slope(), "a Sturmian word has an irrational slope"));
        }
        Ok(self.slope())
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
        let mut digits = vec![0; 2 * n];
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
