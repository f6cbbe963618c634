//! High roots that are no new numbers, such as (τ³²)^(1/32).
//!
//! A k-th root that is left as an atom multiplies every bound on the degree by k. So it is first
//! sought among the combinations of the radicand's own terms: guessed from its digits, and proved
//! by raising the guess to the k-th power.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::sum::Monomial;
use super::{Sum, guess_relation};
use crate::rational;

/// Lower roots cost the decisions little, and so keep their spelling.
const LEAST_INDEX: u64 = 5;

/// The most terms of a radicand, bits of a guess, and indices, that are tried.
const MAX_TERMS: usize = 8;
const MAX_GUESS_BITS: u64 = 1 << 13;
const MAX_ATTEMPTS: usize = 4;

impl Sum {
    /// (y, k) with yᵏ equal to this positive sum, y > 0, and k a large divisor of the index.
    /// `None` only means that none was found.
    pub(crate) fn perfect_power(&self, index: &BigInt, precision: u32) -> Option<(Self, u64)> {
        if !(2..=MAX_TERMS).contains(&self.len()) || !self.is_algebraic() {
            return None;
        }
        // A k-th power of a sum has about k/3 bits or more.
        let divisors = (LEAST_INDEX..=8 * self.size()).rev().filter(|k| (index % k).is_zero());
        divisors.take(MAX_ATTEMPTS).find_map(|k| Some((self.exact_root(k, precision)?, k)))
    }

    fn exact_root(&self, index: u64, precision: u32) -> Option<Self> {
        let monomials = self.terms().map(|(monomial, _)| monomial).filter(|m| !m.is_empty());
        let mut span: Vec<Self> = (monomials.cloned().chain([Monomial::new()]))
            .map(|monomial| Self::from_terms([(monomial, BigRational::one())]))
            .collect();
        span.push(self.root(&rational::new(1.into(), index.into())));
        // A root's coefficients are about k times shorter than the radicand's.
        let bits = span.len() as u64 * (2 * self.size() / index + 32);
        if bits > MAX_GUESS_BITS {
            return None;
        }
        // The radicand's terms may cancel. Atoms keep their best enclosure, so this sharpens it.
        span.last()?.enclose(bits + self.size().saturating_mul(self.len() as u64))?;
        let mut relation = guess_relation(&span, bits)?;
        let own_factor = relation.pop().filter(|factor| !factor.is_zero())?;
        let root =
            Self::combination(&span, &relation).scaled(&rational::new((-1).into(), own_factor));
        let power = root.limited_pow(&index.into(), Self::limited_mul).ok()?;
        let is_root =
            root.sign(precision).ok()?.is_gt() && power.sub(self).vanishes(precision).ok()?;
        is_root.then_some(root)
    }
}
