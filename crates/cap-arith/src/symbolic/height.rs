//! Bounds on the degree, denominator and conjugates of the algebraic part of a sum.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use super::{Atom, Kind, Sum};
use crate::integer;

/// For some integer M ≤ 2^denominator, M·x is an algebraic integer, and every conjugate of x is
/// at most 2^conjugates ≥ 1 in modulus. Transcendental atoms count as 1, so the bounds hold for
/// each coefficient of a polynomial in them.
#[derive(Clone, Copy, Default)]
pub(super) struct Height {
    denominator: f64,
    conjugates: f64,
}

impl Height {
    fn of_power(atom: &Atom, exponent: &BigRational) -> Self {
        let (denominator, conjugates) = match atom.kind() {
            Kind::Integer(base) => (0.0, base.bits() as f64),
            Kind::Root(root) => {
                let polynomial = root.polynomial();
                (polynomial.leading().bits() as f64, polynomial.root_bound() as f64)
            }
            Kind::Cosine(..) => (1.0, 0.0),
            Kind::Surd(base) if atom.is_algebraic() => return Self::of(base),
            _ => return Self::default(),
        };
        let count = exponent.ceil().to_f64().unwrap_or(f64::MAX);
        Self { denominator: denominator * count, conjugates: conjugates * count }
    }

    pub(super) fn of(sum: &Sum) -> Self {
        let mut denominators: BTreeMap<&Atom, f64> = BTreeMap::new();
        let mut largest_term = 0f64;
        for (monomial, coefficient) in sum.terms() {
            let mut term = (coefficient.numer().bits() + 1) as f64;
            term -= coefficient.denom().bits() as f64;
            for (atom, exponent) in monomial {
                let height = Self::of_power(atom, exponent);
                term += height.conjugates;
                let highest = denominators.entry(atom).or_default();
                *highest = highest.max(height.denominator);
            }
            largest_term = largest_term.max(term);
        }
        Self {
            denominator: sum.content().denom().bits() as f64 + denominators.values().sum::<f64>(),
            conjugates: largest_term + (sum.len().max(1) as f64).log2().ceil(),
        }
    }

    /// Bounds the conjugates of M·x.
    pub(super) fn bits(self) -> f64 {
        self.denominator + self.conjugates
    }
}

/// A bound on the degree of a field that holds an algebraic sum.
fn degree(sum: &Sum) -> f64 {
    let mut indices: BTreeMap<&Atom, BigInt> = BTreeMap::new();
    let mut pending = vec![sum];
    while let Some(sum) = pending.pop() {
        for (atom, exponent) in sum.terms().flat_map(|(monomial, _)| monomial) {
            let index = indices.entry(atom).or_insert_with(|| {
                if let Kind::Surd(base) = atom.kind() {
                    pending.push(base);
                }
                BigInt::one()
            });
            *index = integer::lcm(index, exponent.denom());
        }
    }
    // All the cosines lie in Q(cos(π/N)), of degree at most N.
    let (mut degree, mut cosines) = (BigInt::one(), BigInt::one());
    for (atom, index) in indices {
        match atom.kind() {
            Kind::Cosine(angle, _) => cosines = integer::lcm(&cosines, angle.denom()),
            Kind::Root(root) => degree *= root.polynomial().degree(),
            _ => degree *= index,
        }
    }
    (degree * cosines).to_f64().unwrap_or(f64::MAX)
}

/// Liouville's bound: an algebraic sum below 2 to the minus this is zero, since the conjugates
/// of M·x multiply to an integer.
pub(super) fn separation_bits(sum: &Sum) -> f64 {
    degree(sum) * Height::of(sum).bits() + 1.0
}
