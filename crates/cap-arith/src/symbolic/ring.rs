//! Sums, products and roots of [`Sum`]s, which keep the bases of their radicals coprime.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::radicals::{radical, with_coprime_bases};
use super::sum::product;
use super::{Atom, Decision, Kind, Sum, Unable};
use crate::limits::MAX_BITS;
use crate::monitor::checkpoint;
use crate::quadratic::Parts;
use crate::{Quadratic, rational};

/// The most pairs of terms in one product that a decision multiplies out.
const MAX_PAIRS: u64 = 1 << 16;

impl Sum {
    pub(crate) fn add(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        sum.add_terms(other);
        with_coprime_bases(sum)
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        self.add(&other.scaled(&-BigRational::one()))
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        for (sum, scalar) in [(self, other), (other, self)] {
            if let Some(factor) = scalar.as_rational() {
                return sum.scaled(factor);
            }
        }
        let terms = self.terms().flat_map(|(m, c)| {
            (other.terms()).map(move |(n, d)| (product(m, n), rational::mul(c, d)))
        });
        with_coprime_bases(Self::from_terms(terms))
    }

    /// The product, unless it is too much work for one step of a decision.
    pub(crate) fn limited_mul(&self, other: &Self) -> Decision<Self> {
        let pairs = (self.len() as u64).saturating_mul(other.len() as u64);
        let bits = pairs.saturating_mul(self.size().saturating_add(other.size()));
        if pairs > MAX_PAIRS || bits > 4 * MAX_BITS || checkpoint().is_err() {
            return Err(Unable);
        }
        Ok(self.mul(other))
    }

    /// A power ≥ 0 by repeated squaring, with one of the limited products.
    pub(super) fn limited_pow(
        &self,
        exponent: &BigInt,
        multiply: fn(&Self, &Self) -> Decision<Self>,
    ) -> Decision<Self> {
        let mut power = Self::one();
        for bit in (0..exponent.bits()).rev() {
            power = multiply(&power, &power)?;
            if exponent.bit(bit) {
                power = multiply(&power, self)?;
            }
        }
        Ok(power)
    }

    /// The power of a positive sum, for an exponent in (0, 1).
    pub(crate) fn root(&self, exponent: &BigRational) -> Self {
        let content = self.content();
        let rest = match self.only_term() {
            Some((monomial, _)) if monomial.keys().all(Atom::takes_roots) => {
                let powers = monomial.iter().map(|(atom, power)| (atom.clone(), power * exponent));
                Self::from_terms([(powers.collect(), BigRational::one())])
            }
            _ => {
                let base = Kind::Surd(self.scaled(&content.recip()));
                Self::power_of(Atom::new(base), exponent.clone())
            }
        };
        let above = radical(content.numer(), exponent);
        let below = radical(content.denom(), &-exponent);
        with_coprime_bases(rest.mul(&above).mul(&below))
    }
}

impl From<&Quadratic> for Sum {
    fn from(x: &Quadratic) -> Self {
        let Parts { a, b, d, c } = x.parts().into_owned();
        let mut sum = Self::constant(rational::new(a, c.clone()));
        if d.is_positive() {
            sum.add_multiple(&radical(&d, &rational::half()), &rational::new(b, c));
        }
        sum
    }
}
