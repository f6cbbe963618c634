//! Mechanical words, as codings of a rotation of the unit interval.

use cap_sets::arith::{BigRational, memory};
use cap_sets::{End, Interval, IntoInteger, Letters, Orbit, Real, SteppingFunction};
use num_traits::{One, ToPrimitive, Zero};

use crate::limits::MAX_WORD_LENGTH;
use crate::{Error, Result};

/// Which of the two mechanical words of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Rounding {
    /// ⌊(n + 1)α + β⌋ − ⌊nα + β⌋.
    Lower,
    /// ⌈(n + 1)α + β⌉ − ⌈nα + β⌉.
    Upper,
}

/// The two-sided word of 0s and 1s with slope α ∈ \[0, 1\] and any intercept β.
///
/// It is Sturmian if α is irrational, and periodic otherwise.
///
/// ```
/// use cap_words::MechanicalWord;
///
/// let word = MechanicalWord::upper("2/5".parse()?, 0.into())?;
/// assert_eq!(word.digits_from(0)?.take(5).collect::<Vec<_>>(), [1, 0, 1, 0, 0]);
/// assert_eq!(word.digit(10u64.pow(18))?, 1);
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct MechanicalWord {
    slope: Real,
    intercept: Real,
    rounding: Rounding,
    orbit: Orbit,
    /// The digit for each letter of the orbit.
    digits: [u8; 3],
}

impl MechanicalWord {
    /// The lower or the upper word.
    ///
    /// # Errors
    /// If the slope is outside \[0, 1\].
    pub fn new(slope: Real, intercept: Real, rounding: Rounding) -> Result<Self> {
        let (above_zero, below_one) = (slope.sign()?, slope.compare(&Real::one())?.reverse());
        if above_zero.is_lt() || below_one.is_lt() {
            let rule = "a slope must lie in [0, 1]; take its fractional part";
            return Err(Error::invalid(&slope, rule));
        }
        // A constant word is any rotation with one digit for both of its letters.
        let (step, digits) = if above_zero.is_eq() || below_one.is_eq() {
            (Real::from(2).recip()?, [u8::from(below_one.is_eq()); 3])
        } else {
            (slope.clone(), [0, 0, 1])
        };
        let (ends, whole) = match rounding {
            Rounding::Lower => ((End::Closed, End::Open), intercept.floor()?),
            Rounding::Upper => ((End::Open, End::Closed), intercept.ceil()? - 1),
        };
        let rotation = SteppingFunction::new(Interval::new(0, 1, ends)?, step.clone(), step - 1)?;
        Ok(Self { orbit: rotation.orbit(&intercept - whole)?, slope, intercept, rounding, digits })
    }

    /// The word ⌊(n + 1)α + β⌋ − ⌊nα + β⌋.
    ///
    /// # Errors
    /// If the slope is outside \[0, 1\].
    pub fn lower(slope: Real, intercept: Real) -> Result<Self> {
        Self::new(slope, intercept, Rounding::Lower)
    }

    /// The word ⌈(n + 1)α + β⌉ − ⌈nα + β⌉.
    ///
    /// # Errors
    /// If the slope is outside \[0, 1\].
    pub fn upper(slope: Real, intercept: Real) -> Result<Self> {
        Self::new(slope, intercept, Rounding::Upper)
    }

    /// The characteristic word, from index 0 on: the lower word whose intercept is its slope.
    ///
    /// # Errors
    /// If the slope is outside \[0, 1\].
    pub fn characteristic(slope: Real) -> Result<Self> {
        Self::lower(slope.clone(), slope)
    }

    /// The slope α, which is the frequency of 1s.
    pub fn slope(&self) -> &Real {
        &self.slope
    }

    /// The intercept β, as it was given. Only its fractional part matters.
    pub fn intercept(&self) -> &Real {
        &self.intercept
    }

    /// Whether it is the lower or the upper word.
    pub fn rounding(&self) -> Rounding {
        self.rounding
    }

    /// The orbit of a rotation that it codes, with A for 0 and C for 1. A constant word has none.
    pub fn orbit(&self) -> Option<&Orbit> {
        (self.digits[0] != self.digits[2]).then_some(&self.orbit)
    }

    /// The digit, 0 or 1, at an index of either sign.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn digit(&self, n: impl IntoInteger) -> Result<u8> {
        Ok(self.digits[self.orbit.letter(n)?.index()])
    }

    /// The digits at n, n + 1, …, after O(log n) integer operations.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn digits_from(&self, n: impl IntoInteger) -> Result<Letters<u8>> {
        self.values_from(n, [0, 1])
    }

    /// The digits at n − 1, n − 2, …, going left from an index.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn digits_before(&self, n: impl IntoInteger) -> Result<Letters<u8>> {
        Ok(self.orbit.letters_before(n)?.with_values(self.digits))
    }

    /// The digits at n, n + 1, …, written as the values for 0 and 1.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn values_from<T: Copy>(&self, n: impl IntoInteger, values: [T; 2]) -> Result<Letters<T>> {
        let values = self.digits.map(|digit| values[usize::from(digit)]);
        Ok(self.orbit.letters_from(n)?.with_values(values))
    }

    /// Writes the digits from an index on, about as fast as memory can be set.
    ///
    /// # Errors
    /// If the index has over 39,000 digits, or a comparison is undecided.
    pub fn fill_digits(&self, start: impl IntoInteger, buffer: &mut [u8]) -> Result<()> {
        Ok(self.orbit.fill_values(start, self.digits, buffer)?)
    }
}

/// The lower or upper Christoffel word with p 1s among q digits, for a slope p/q in \[0, 1\]:
/// one period of the mechanical word with intercept 0.
///
/// # Errors
/// If the slope is outside \[0, 1\], or q exceeds [`MAX_WORD_LENGTH`].
///
/// ```
/// use cap_words::sets::arith::BigRational;
/// use cap_words::{Rounding, christoffel_word};
///
/// let slope = BigRational::new(4.into(), 11.into());
/// assert_eq!(christoffel_word(&slope, Rounding::Lower)?, [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1]);
/// # Ok::<(), cap_words::Error>(())
/// ```
pub fn christoffel_word(slope: &BigRational, rounding: Rounding) -> Result<Vec<u8>> {
    let word = MechanicalWord::new(slope.clone().into(), Real::zero(), rounding)?;
    let length = slope.denom().to_usize().filter(|&length| length <= MAX_WORD_LENGTH);
    let mut digits = memory::zeros(length.ok_or_else(Error::word_too_long)?)?;
    word.fill_digits(0, &mut digits)?;
    Ok(digits)
}
