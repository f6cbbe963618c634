//! Greedy expansions in a real base β > 1.
//!
//! The remainders are followed in fixed point, with enough bits for every digit asked for. An
//! exact remainder is computed only where fixed point cannot tell: when a digit is a tie, or
//! when a remainder seems to have come before.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use crate::{Error, Real, Result};

/// The most that the digits of one expansion may take, at the bits of ⌈β⌉ each.
const MAX_EXPANSION_BITS: u64 = 1 << 17;

/// Remainders are trusted to this many bits, beyond the size of the operands.
const GUARD_BITS: u64 = 96;

/// A sequence of digits, as far as it is known.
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
    /// The base.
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

    /// β.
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
    /// As for [`renyi`](Self::renyi) with as many digits.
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

/// The orbit of x/β^whole under r ↦ βr mod 1.
struct Greedy<'a> {
    beta: &'a Real,
    x: Real,
    whole: usize,
    count: usize,
    /// Of the fixed point, and of the part of it that stays right to the end.
    bits: u64,
    trusted: u64,
    digits: Vec<u64>,
    /// The first few remainders.
    exact: Vec<Real>,
}

impl<'a> Greedy<'a> {
    fn new(beta: &'a Beta, x: &Real, whole: usize, fraction: usize) -> Result<Self> {
        let count = beta.within_limit(whole.saturating_add(fraction))?;
        let trusted = GUARD_BITS + (2 * (x.size() + beta.value.size())).min(1 << 14);
        // Each digit multiplies the error by β and adds 2 to it; each division adds 2x + 2.
        let bits = trusted + 32 + (count + whole) as u64 * beta.digit_bits;
        Ok(Self {
            beta: &beta.value,
            x: x.clone(),
            whole,
            count,
            bits,
            trusted,
            digits: Vec::new(),
            exact: Vec::new(),
        })
    }

    /// The remainder after so many of the digits found.
    fn remainder(&mut self, place: usize) -> Result<&Real> {
        if self.exact.is_empty() {
            self.exact.push(&self.x * self.beta.powi(-(self.whole as i64))?);
        }
        while self.exact.len() <= place {
            let last = self.exact.len() - 1;
            self.exact.push(
                (&self.exact[last] * self.beta - Real::from(self.digits[last])).within_limits()?,
            );
        }
        Ok(&self.exact[place])
    }

    fn run(mut self) -> Result<Digits> {
        let beta = self.beta.to_fixed_point(self.bits as i64)?;
        let mut rest = self.x.to_fixed_point(self.bits as i64)?;
        let inverse = (BigInt::one() << (2 * self.bits)) / &beta;
        for _ in 0..self.whole {
            rest = (rest * &inverse) >> self.bits;
        }
        let doubt = BigInt::one() << (self.bits - self.trusted);
        let mut seen = BTreeSet::new();
        let (mut period, mut is_complete) = (Vec::new(), self.x.is_zero());
        while !is_complete {
            let place = self.digits.len();
            if place >= self.whole {
                let key = &rest >> (self.bits - self.trusted);
                if let Some(start) = self.recurrence(seen.range((&key - 2, 0)..(&key + 3, 0)))? {
                    (period, is_complete) = (self.digits.split_off(start), true);
                    break;
                }
                seen.insert((key, place));
            }
            if place == self.count {
                break;
            }
            rest = (rest * &beta) >> self.bits;
            let mut digit = (&rest + &doubt) >> self.bits;
            if digit != (&rest - &doubt) >> self.bits {
                cov_mark::hit!(digit_decided_exactly);
                let base = self.beta;
                let side = (self.remainder(place)? * base - &digit).sign()?;
                is_complete = side.is_eq();
                digit -= u8::from(side.is_lt());
            }
            rest -= &digit << self.bits;
            self.digits.push(digit.to_u64().unwrap_or_default());
        }
        Ok(Digits { prefix: self.digits, period, is_complete })
    }

    /// Which of some earlier remainders equals the present one.
    fn recurrence<'b>(
        &mut self,
        near: impl Iterator<Item = &'b (BigInt, usize)>,
    ) -> Result<Option<usize>> {
        for &(_, earlier) in near {
            let present = self.remainder(self.digits.len())?.clone();
            if present.compare(self.remainder(earlier)?)?.is_eq() {
                return Ok(Some(earlier));
            }
        }
        Ok(None)
    }
}
