//! Bounds on the degree, denominator and conjugates of the algebraic part of a sum, and the
//! separation bound that follows from them.
//!
//! As in the bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt, a k-th root divides the
//! logarithms of both by k. All sizes are base-2 logarithms, rounded up.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use super::{Atom, Kind, Sum};
use crate::{integer, rational};

/// Far more than the rounding errors in one bound, relative and absolute.
const ROUNDING: f64 = 1e-9;

/// For some root M ≤ 2^denominator of a positive integer, M·x is an algebraic integer, and every
/// conjugate of x is at most 2^conjugates ≥ 1 in modulus. Transcendental atoms count as 1, so the
/// bounds hold for each coefficient of a polynomial in them.
#[derive(Clone, Copy, Default)]
pub(super) struct Height {
    denominator: f64,
    conjugates: f64,
}

impl Height {
    /// A cosine counts as 2cos, which is an algebraic integer: the caller takes the half.
    fn of_power(atom: &Atom, exponent: &BigRational) -> Self {
        let height = match atom.kind() {
            Kind::Integer(base) => Self { denominator: 0.0, conjugates: integer::log2(base) },
            Kind::Root(root) => Self {
                denominator: integer::log2(&root.polynomial().leading()),
                conjugates: root.polynomial().log2_root_bound().max(0.0),
            },
            Kind::Cosine(..) => Self { denominator: 0.0, conjugates: 1.0 },
            Kind::Surd(radicand) if atom.is_algebraic() => Self::of(radicand),
            _ => return Self::default(),
        };
        let power = exponent.to_f64().unwrap_or(f64::MAX);
        Self { denominator: height.denominator * power, conjugates: height.conjugates * power }
    }

    pub(super) fn of(sum: &Sum) -> Self {
        let mut atom_denominators: BTreeMap<&Atom, f64> = BTreeMap::new();
        let mut rational_denominator = BigInt::one();
        let mut term_sizes = Vec::new();
        for (monomial, coefficient) in sum.terms() {
            let mut coefficient = coefficient.clone();
            let mut size = 0.0;
            for (atom, exponent) in monomial {
                let height = Self::of_power(atom, exponent);
                size += height.conjugates;
                let highest = atom_denominators.entry(atom).or_default();
                *highest = highest.max(height.denominator);
                if let Kind::Cosine(..) = atom.kind() {
                    let Some(halves) = exponent.to_u32() else { return Self::UNBOUNDED };
                    let (above, below) = coefficient.into_raw();
                    coefficient = rational::new(above, below << halves);
                }
            }
            size += integer::log2(coefficient.numer()) - integer::log2(coefficient.denom());
            term_sizes.push(size);
            rational_denominator = integer::lcm(&rational_denominator, coefficient.denom());
        }
        let largest = term_sizes.iter().copied().fold(0.0, f64::max);
        let total: f64 = term_sizes.iter().map(|size| (size - largest).exp2()).sum();
        let denominator =
            integer::log2(&rational_denominator) + atom_denominators.values().sum::<f64>();
        // The sizes of a long fraction's two parts cancel, but their errors do not.
        let slack = ROUNDING * (1.0 + largest + denominator);
        Self {
            denominator: denominator + slack,
            conjugates: (largest + total.log2()).max(0.0) + slack,
        }
    }

    const UNBOUNDED: Self = Self { denominator: f64::MAX, conjugates: f64::MAX };

    /// Bounds the conjugates of M·x.
    pub(super) fn bits(self) -> f64 {
        self.denominator + self.conjugates
    }
}

/// A bound on the degree of a field that holds an algebraic sum.
pub(super) fn degree_bound(sum: &Sum) -> f64 {
    let mut root_indices: BTreeMap<&Atom, BigInt> = BTreeMap::new();
    let mut pending = vec![sum];
    while let Some(sum) = pending.pop() {
        for (atom, exponent) in sum.terms().flat_map(|(monomial, _)| monomial) {
            let index = root_indices.entry(atom).or_insert_with(|| {
                if let Kind::Surd(radicand) = atom.kind() {
                    pending.push(radicand);
                }
                BigInt::one()
            });
            *index = integer::lcm(index, exponent.denom());
        }
    }
    let mut degree = BigInt::one();
    let mut half_turn = BigInt::one();
    for (atom, index) in root_indices {
        match atom.kind() {
            Kind::Cosine(angle, _) => half_turn = integer::lcm(&half_turn, angle.denom()),
            Kind::Root(root) => degree *= root.polynomial().degree(),
            _ => degree *= index,
        }
    }
    // All the cosines lie in Q(cos(π/N)), of degree φ(2N)/2.
    let cosines = (integer::totient_bound(&(half_turn * 2u8)) / 2u8).max(BigInt::one());
    (degree * cosines).to_f64().unwrap_or(f64::MAX)
}

/// An algebraic sum below 2 to the minus this is zero. Otherwise the conjugates of M·x would
/// multiply to an integer between 0 and 1.
pub(super) fn separation_bits(sum: &Sum) -> f64 {
    degree_bound(sum) * Height::of(sum).bits() + 1.0
}
