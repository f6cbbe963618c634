//! Greedy expansions in a real base β > 1.

mod greedy;

use greedy::Greedy;
use num_traits::One;

use crate::{Error, Real, Result};

/// The most that the digits of one expansion may take, at the bits of ⌈β⌉ each.
const MAX_EXPANSION_BITS: u64 = 1 << 17;

/// A sequence of digits, as far as it is known: it ends, repeats, or is cut short.
///
/// ```
/// let sixth = cap_arith::Beta::new(10.into())?.expand(&"1/6".parse()?, 20)?;
/// let digits = sixth.fraction();
/// assert_eq!((digits.prefix(), digits.period()), (&[1][..], Some(&[6][..])));
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Digits {
    prefix: Vec<u64>,
    period: Vec<u64>,
    is_complete: bool,
}

impl Digits {
    /// The digits before the period: all that are known, if there is none.
    pub fn prefix(&self) -> &[u64] {
        &self.prefix
    }

    /// The least period, if the sequence is infinite and one was found.
    pub fn period(&self) -> Option<&[u64]> {
        Some(self.period.as_slice()).filter(|period| !period.is_empty())
    }

    /// Whether the sequence is proved to end, or to repeat.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The known digits, with a period repeated for ever.
    pub fn iter(&self) -> impl Iterator<Item = u64> + '_ {
        self.prefix.iter().chain(self.period.iter().cycle()).copied()
    }
}

/// The greedy expansion of a number ≥ 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Expansion {
    integer: Vec<u64>,
    fraction: Digits,
}

impl Expansion {
    /// The digits before the point, highest first: a single 0 for a number below 1.
    pub fn integer(&self) -> &[u64] {
        &self.integer
    }

    /// The digits after the point.
    pub fn fraction(&self) -> &Digits {
        &self.fraction
    }
}

/// A base β > 1 of numeration.
///
/// ```
/// use cap_arith::{Beta, Real};
///
/// let beta = Beta::new(Real::tau())?;
/// let two = beta.expand(&2.into(), 10)?;
/// assert_eq!((two.integer(), two.fraction().prefix()), (&[1, 0][..], &[0, 1][..]));
/// assert_eq!(beta.renyi(10)?.prefix(), [1, 1]);
/// assert!(!beta.is_admissible(&[1, 0, 1, 1])?);
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Beta {
    value: Real,
    digit_bits: u64,
}

impl Beta {
    /// The numeration in base β, with the digits 0, …, ⌈β⌉ − 1.
    ///
    /// # Errors
    /// Unless 1 < β < 2⁶³.
    pub fn new(value: Real) -> Result<Self> {
        if !value.compare(&Real::one())?.is_gt() {
            return Err(Error::domain(&value, "a base must exceed 1"));
        }
        let digit_bits = (value.to_fixed_point(0)? + 1u8).bits();
        if digit_bits > 63 {
            return Err(Error::limit("the bits in a digit", 63, "use a smaller base"));
        }
        Ok(Self { value: value.simplified(), digit_bits })
    }

    /// The base β, as an exact number.
    pub fn value(&self) -> &Real {
        &self.value
    }

    /// An n with βⁿ > x, and not much more.
    ///
    /// # Errors
    /// If so many digits would be past the limit of an expansion.
    pub fn digits_for(&self, x: &Real) -> Result<usize> {
        if x.to_fixed_point(32)? < u32::MAX.into() {
            return Ok(1);
        }
        let bits = (x.to_fixed_point(0)? + 1u8).bits() as f64;
        let logarithm = (self.value.to_f64()?.next_down().max(1.0)).log2();
        self.within_limit((bits / logarithm * (1.0 + 1e-9)).ceil() as usize)
    }

    fn within_limit(&self, digits: usize) -> Result<usize> {
        let most = MAX_EXPANSION_BITS / self.digit_bits;
        if digits as u64 > most {
            let advice = "ask for fewer, or use a smaller number or a base further from 1";
            return Err(Error::limit("the digits of an expansion", most, advice));
        }
        Ok(digits)
    }

    /// The greedy expansion of x, with up to so many digits after the point. It stops early if
    /// it ends or repeats.
    ///
    /// # Errors
    /// If x is negative, a digit is undecided, or the digits would take more than 2¹⁷ bits.
    pub fn expand(&self, x: &Real, digits: usize) -> Result<Expansion> {
        if x.sign()?.is_lt() {
            return Err(Error::domain(
                x,
                "only a number ≥ 0 has an expansion; expand its absolute value",
            ));
        }
        let whole = self.digits_for(x)?;
        let mut fraction = Greedy::new(self, x, whole, digits)?.run()?;
        let mut integer: Vec<u64> =
            fraction.prefix.drain(..whole.min(fraction.prefix.len())).collect();
        integer.resize(whole, 0);
        integer.drain(..integer.iter().position(|&digit| digit > 0).unwrap_or(whole - 1));
        Ok(Expansion { integer, fraction })
    }

    /// The Rényi development d_β(1) = t₁t₂…, incomplete unless it ends or repeats within so many
    /// digits. β is a Parry number exactly if some budget makes it complete.
    ///
    /// # Errors
    /// If a digit is undecided, or the digits would take more than 2¹⁷ bits.
    pub fn renyi(&self, budget: usize) -> Result<Digits> {
        Greedy::new(self, &Real::one(), 0, budget)?.run()
    }

    /// Parry's condition: whether the digits, highest first, are the expansion of a β-integer.
    /// Leading zeros are allowed.
    ///
    /// # Errors
    /// If a digit of the development of 1 is undecided, or as many would take more than 2¹⁷ bits.
    pub fn is_admissible(&self, digits: &[u64]) -> Result<bool> {
        let development = self.renyi(digits.len() + 1)?;
        let bounds: Vec<u64> = development.iter().take(digits.len() + 1).collect();
        // The length of the longest suffix so far that is a prefix of d_β(1).
        let mut matched = 0;
        for &digit in digits {
            if digit > bounds[matched] || (digit == bounds[matched] && matched + 1 == bounds.len())
            {
                return Ok(false);
            }
            matched = if digit == bounds[matched] { matched + 1 } else { 0 };
        }
        Ok(true)
    }
}
