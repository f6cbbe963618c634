//! The greedy algorithm: the digits are ⌊βr⌋ along the orbit of r ↦ βr mod 1.
//!
//! Each digit multiplies an error by β, so n digits need the remainder in fixed point with O(n)
//! bits. A product of that length for each digit would be slow. The digits therefore come in
//! blocks of B: a short copy of the remainder gives a block's digits d₁ … d_B, and the long one
//! then jumps to r·β^B − Σ dᵢβ^(B−i), with one long product.
//!
//! An exact remainder is computed only where fixed point cannot tell: when a digit is a tie, or
//! when a remainder seems to have come before.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};

use super::{Beta, Digits};
use crate::monitor::{Task, checkpoint};
use crate::{Real, Result};

/// Remainders are trusted to this many bits, beyond the size of the operands.
const TRUSTED_BITS: u64 = 96;

/// They absorb the rounding errors of all the steps, which number under 2³⁰.
const GUARD_BITS: u64 = 40;

const BLOCK_DIGITS: usize = 128;

/// The expansion of x/β^whole, whose first digits are those of x before the point.
pub(super) struct Greedy<'a> {
    beta: &'a Beta,
    x: &'a Real,
    whole: usize,
    /// The most digits to find, in all.
    count: usize,
    /// The bits after the point that are right in every remainder.
    trusted: u64,
    digits: Vec<u64>,
    /// The exact remainders, as far as they were needed.
    exact: Vec<Real>,
    /// The trusted bits of each remainder after the point, with its place.
    seen: BTreeSet<(BigInt, usize)>,
}

/// How an expansion ends.
enum Ending {
    Terminates,
    RepeatsFrom(usize),
    OutOfDigits,
}

impl<'a> Greedy<'a> {
    pub(super) fn new(beta: &'a Beta, x: &'a Real, whole: usize, fraction: usize) -> Result<Self> {
        Ok(Self {
            count: beta.within_limit(whole.saturating_add(fraction))?,
            trusted: TRUSTED_BITS + (2 * (x.size() + beta.value.size())).min(1 << 14),
            beta,
            x,
            whole,
            digits: Vec::new(),
            exact: Vec::new(),
            seen: BTreeSet::new(),
        })
    }

    pub(super) fn run(mut self) -> Result<Digits> {
        let ending = if self.x.sign()?.is_eq() { Ending::Terminates } else { self.find_digits()? };
        let period = match ending {
            Ending::RepeatsFrom(start) => self.digits.split_off(start),
            Ending::Terminates | Ending::OutOfDigits => Vec::new(),
        };
        let is_complete = !matches!(ending, Ending::OutOfDigits);
        Ok(Digits { prefix: self.digits, period, is_complete })
    }

    /// The bits after the point with which a remainder is still trusted after so many digits.
    fn bits_for(&self, digits: usize) -> u64 {
        self.trusted + GUARD_BITS + (digits as u64 + 1) * self.beta.digit_bits
    }

    fn find_digits(&mut self) -> Result<Ending> {
        let block = BLOCK_DIGITS.min(self.count.max(1));
        // Dividing by β^whole multiplies an error by x, which is below β^whole.
        let bits = self.bits_for(self.count.max(block) + self.whole);
        let beta = self.beta.value.to_fixed_point(bits as i64)?;
        let inverse = (BigInt::one() << (2 * bits)) / &beta;
        let shrink = fixed_power(&inverse, self.whole, bits);
        let mut remainder = (self.x.to_fixed_point(bits as i64)? * shrink) >> bits;
        let mut powers = vec![BigInt::one() << bits];
        let dropped = bits - self.bits_for(block);
        let task = Task::start("digits", Some(self.count as u64));
        loop {
            if let Some(ending) =
                self.find_block(&remainder >> dropped, &(&beta >> dropped), block)?
            {
                return Ok(ending);
            }
            task.advance(block as u64)?;
            while powers.len() <= block {
                powers.push((&powers[powers.len() - 1] * &beta) >> bits);
            }
            remainder = (remainder * &powers[block]) >> bits;
            for (&digit, power) in self.digits.iter().rev().zip(&powers[..block]) {
                if digit > 0 {
                    remainder -= power * digit;
                }
            }
        }
    }

    /// Finds so many more digits, unless the expansion ends first.
    fn find_block(
        &mut self,
        mut remainder: BigInt,
        beta: &BigInt,
        block: usize,
    ) -> Result<Option<Ending>> {
        let bits = self.bits_for(block);
        let doubt = BigInt::one() << (bits - self.trusted);
        for _ in 0..block {
            let place = self.digits.len();
            if place >= self.whole
                && let Some(start) = self.recurrence(&remainder >> (bits - self.trusted))?
            {
                return Ok(Some(Ending::RepeatsFrom(start)));
            }
            if place == self.count {
                return Ok(Some(Ending::OutOfDigits));
            }
            remainder = (remainder * beta) >> bits;
            let mut digit = (&remainder + &doubt) >> bits;
            let mut terminates = false;
            // βr is within the doubt of an integer, so only an exact sign tells on which side.
            if digit != (&remainder - &doubt) >> bits {
                cov_mark::hit!(digit_decided_exactly);
                let base = &self.beta.value;
                let side = (self.exact_remainder(place)? * base - &digit).sign()?;
                terminates = side.is_eq();
                digit -= u8::from(side.is_lt());
            }
            remainder -= &digit << bits;
            self.digits.push(digit.to_u64().expect("a digit is from 0 to β, which is below 2⁶³"));
            if terminates {
                return Ok(Some(Ending::Terminates));
            }
        }
        Ok(None)
    }

    /// The remainder after so many of the digits found.
    fn exact_remainder(&mut self, place: usize) -> Result<&Real> {
        let beta = &self.beta.value;
        if self.exact.is_empty() {
            self.exact.push(self.x * beta.powi(-(self.whole as i64))?);
        }
        while self.exact.len() <= place {
            checkpoint()?;
            let last = self.exact.len() - 1;
            let next = &self.exact[last] * beta - Real::from(self.digits[last]);
            self.exact.push(next.within_limits()?);
        }
        Ok(&self.exact[place])
    }

    /// The place of an earlier remainder that equals the present one, given its trusted bits.
    fn recurrence(&mut self, key: BigInt) -> Result<Option<usize>> {
        let place = self.digits.len();
        let near = self.seen.range((&key - 2, 0)..(&key + 3, 0)).map(|&(_, earlier)| earlier);
        for earlier in Vec::from_iter(near) {
            let present = self.exact_remainder(place)?.clone();
            if present.compare(self.exact_remainder(earlier)?)?.is_eq() {
                return Ok(Some(earlier));
            }
        }
        self.seen.insert((key, place));
        Ok(None)
    }
}

/// A power in fixed point, by repeated squaring.
fn fixed_power(base: &BigInt, exponent: usize, bits: u64) -> BigInt {
    let mut power = BigInt::one() << bits;
    for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
        power = (&power * &power) >> bits;
        if exponent >> bit & 1 == 1 {
            power = (power * base) >> bits;
        }
    }
    power
}
