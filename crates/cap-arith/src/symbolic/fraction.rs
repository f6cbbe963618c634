//! Quotients of sums.
//!
//! The denominator is kept as a list of factors. Sums then take a least common denominator
//! without a polynomial gcd, so an orbit of repeated additions does not swell.

use std::cmp::Ordering;

use num_rational::BigRational;
use num_traits::One;

use super::echelon::algebraic_inverse;
use super::{Atom, Sum};
use crate::Quadratic;
use crate::enclosure::Enclosure;

/// Looking for a factor that cancels is quadratic in its terms, and only tidies the result.
const MAX_CANCELLED_TERMS: usize = 16;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fraction {
    numerator: Sum,
    /// Positive sums with coprime integer coefficients, in order, with repeats.
    denominator: Vec<Sum>,
}

/// The factors of `all` that `some` lacks, counted with multiplicity.
fn without(all: &[Sum], some: &[Sum]) -> Vec<Sum> {
    let mut rest = all.to_vec();
    for factor in some {
        if let Ok(position) = rest.binary_search(factor) {
            rest.remove(position);
        }
    }
    rest
}

fn times(sum: &Sum, factors: &[Sum]) -> Sum {
    factors.iter().fold(sum.clone(), |all, factor| all.mul(factor))
}

/// The quotient, if it is a single term.
fn single_term_quotient(dividend: &Sum, divisor: &Sum) -> Option<Sum> {
    if dividend.len() != divisor.len() || divisor.len() > MAX_CANCELLED_TERMS {
        return None;
    }
    if dividend == divisor {
        return Some(Sum::one());
    }
    let inverse = divisor.split_terms().find_map(|term| term.invert_term())?;
    (dividend.split_terms().map(|term| term.mul(&inverse)))
        .find(|quotient| quotient.mul(divisor) == *dividend)
}

impl From<Sum> for Fraction {
    fn from(numerator: Sum) -> Self {
        Self::new(numerator, Vec::new())
    }
}

impl Fraction {
    fn new(mut numerator: Sum, mut denominator: Vec<Sum>) -> Self {
        denominator.retain(|factor| match single_term_quotient(&numerator, factor) {
            Some(quotient) => {
                numerator = quotient;
                false
            }
            None => !numerator.is_zero(),
        });
        denominator.sort();
        Self { numerator, denominator }
    }

    /// It has the sign of the fraction.
    pub(crate) fn numerator(&self) -> &Sum {
        &self.numerator
    }

    pub(crate) fn denominator(&self) -> &[Sum] {
        &self.denominator
    }

    pub(crate) fn as_sum(&self) -> Option<&Sum> {
        self.denominator.is_empty().then_some(&self.numerator)
    }

    pub(crate) fn as_quadratic(&self) -> Option<Quadratic> {
        self.as_sum()?.as_quadratic()
    }

    fn sums(&self) -> impl Iterator<Item = &Sum> {
        std::iter::once(&self.numerator).chain(&self.denominator)
    }

    pub(crate) fn atoms(&self) -> impl Iterator<Item = &Atom> {
        self.sums().flat_map(Sum::atoms)
    }

    pub(crate) fn depth(&self) -> usize {
        self.sums().map(Sum::depth).max().unwrap_or(0)
    }

    /// The most bits in the denominator of an outermost exponent.
    pub(crate) fn root_index_bits(&self) -> u64 {
        let monomials = self.sums().flat_map(Sum::terms).map(|(monomial, _)| monomial);
        monomials.flatten().map(|(_, exponent)| exponent.denom().bits()).max().unwrap_or(0)
    }

    pub(crate) fn size(&self) -> u64 {
        self.sums().map(Sum::size).fold(0, u64::saturating_add)
    }

    /// A bound on the terms in the numerator, and in the denominator once multiplied out.
    pub(crate) fn terms(&self) -> usize {
        // A k-th power of n terms has at most (n + k − 1 choose k).
        let power = |run: &[Sum]| {
            (1..=run.len()).fold(1usize, |all, k| all.saturating_mul(run[0].len() + k - 1) / k)
        };
        let runs = self.denominator.chunk_by(|x, y| x == y);
        (runs.map(power).fold(1, usize::saturating_mul)).max(self.numerator.len())
    }

    pub(crate) fn neg(&self) -> Self {
        Self {
            numerator: self.numerator.scaled(&-BigRational::one()),
            denominator: self.denominator.clone(),
        }
    }

    /// The numerators over the least common denominator, and that denominator.
    pub(crate) fn over_common_denominator(fractions: &[&Self]) -> (Vec<Sum>, Vec<Sum>) {
        let mut common = Vec::new();
        for fraction in fractions {
            common.extend(without(&fraction.denominator, &common));
            common.sort();
        }
        let numerator = |x: &&Self| times(&x.numerator, &without(&common, &x.denominator));
        (fractions.iter().map(numerator).collect(), common)
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        let (numerators, denominator) = Self::over_common_denominator(&[self, other]);
        Self::new(numerators[0].add(&numerators[1]), denominator)
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let left = Self::new(self.numerator.clone(), other.denominator.clone());
        let right = Self::new(other.numerator.clone(), self.denominator.clone());
        let denominator = [left.denominator, right.denominator].concat();
        Self::new(left.numerator.mul(&right.numerator), denominator)
    }

    /// The quotient by a divisor of known sign, not zero. With `rationalise`, an algebraic
    /// divisor of low degree leaves no denominator.
    pub(crate) fn div(&self, divisor: &Self, sign: Ordering, rationalise: bool) -> Self {
        let mut denominator = without(&self.denominator, &divisor.denominator);
        let numerator = times(&self.numerator, &without(&divisor.denominator, &self.denominator));
        let below = &divisor.numerator;
        let inverse = (below.invert_term())
            .or_else(|| rationalise.then(|| algebraic_inverse(below)).flatten())
            .unwrap_or_else(|| {
                let scale = below.content().recip();
                let scale = if sign.is_lt() { -scale } else { scale };
                denominator.push(below.scaled(&scale));
                Sum::constant(scale)
            });
        Self::new(numerator.mul(&inverse), denominator)
    }

    /// The numerator and the denominator, multiplied out.
    pub(crate) fn expanded(&self) -> (Sum, Sum) {
        (self.numerator.clone(), times(&Sum::one(), &self.denominator))
    }

    pub(crate) fn enclose(&self, bits: u64) -> Option<Enclosure> {
        let mut quotient = self.numerator.enclose(bits)?;
        for factor in &self.denominator {
            quotient = quotient.mul(&factor.enclose(bits)?.recip(bits)?, bits);
        }
        Some(quotient)
    }
}
