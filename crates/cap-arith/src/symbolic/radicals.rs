//! Radicals of integers over pairwise coprime bases, found with gcds and not by factoring.
//!
//! Small primes are split off. The large bases of a sum are kept coprime, and none is a perfect
//! k-th power for a prime k that divides the index of a radical. A product of their powers is
//! then rational only if every exponent is an integer, so distinct terms are independent.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::sum::{Monomial, accumulate};
use super::{Atom, Kind, Sum};
use crate::integer::{self, TRIAL_BOUND};

/// The power of an integer ≥ 1.
pub(super) fn radical(n: &BigInt, exponent: &BigRational) -> Sum {
    let (factors, rest) = integer::small_factors(n);
    let factors = factors.into_iter().map(|(p, count)| (p.into(), count));
    let monomial = factors
        .chain((!rest.is_one()).then_some((rest, 1)))
        .map(|(base, count)| (Atom::new(Kind::Integer(base)), exponent * BigInt::from(count)));
    with_coprime_bases(Sum::from_terms([(monomial.collect(), BigRational::one())]))
}

pub(super) fn with_coprime_bases(sum: Sum) -> Sum {
    match coprime_bases(std::slice::from_ref(&sum)) {
        Some(bases) => rebased(&sum, &bases),
        None => sum,
    }
}

/// The sums over one set of bases.
pub(super) fn with_common_bases(sums: &[Sum]) -> Vec<Sum> {
    match coprime_bases(sums) {
        Some(bases) => sums.iter().map(|sum| rebased(sum, &bases)).collect(),
        None => sums.to_vec(),
    }
}

fn large_base(atom: &Atom) -> Option<&BigInt> {
    match atom.kind() {
        Kind::Integer(base) if *base > TRIAL_BOUND.into() => Some(base),
        _ => None,
    }
}

/// New large bases, or `None` if the present ones will do.
fn coprime_bases(sums: &[Sum]) -> Option<BTreeSet<BigInt>> {
    let (mut present, mut indices) = (BTreeSet::new(), BTreeSet::new());
    for (atom, exponent) in sums.iter().flat_map(Sum::terms).flat_map(|(m, _)| m) {
        if let Some(base) = large_base(atom) {
            present.insert(base.clone());
            indices.insert(exponent.denom());
        }
    }
    let coprime = integer::coprime_base(present.iter().cloned());
    let bases = coprime.into_iter().map(|base| without_powers(base, &indices));
    Some(bases.collect()).filter(|bases| *bases != present)
}

/// Takes k-th roots for as long as they are exact, for each prime k that divides an index.
fn without_powers(mut base: BigInt, indices: &BTreeSet<&BigInt>) -> BigInt {
    let highest = base.bits() / u64::from(TRIAL_BOUND.ilog2());
    for k in 2..=highest as u32 {
        if indices.iter().any(|&index| (index % k).is_zero()) && integer::is_prime(k.into()) {
            while let Some(root) = integer::exact_root(&base, k) {
                base = root;
            }
        }
    }
    base
}

fn rebased(sum: &Sum, bases: &BTreeSet<BigInt>) -> Sum {
    let rewrite = |monomial: &Monomial| {
        let mut result = Monomial::new();
        for (atom, exponent) in monomial {
            let Some(mut rest) = large_base(atom).cloned() else {
                result.insert(atom.clone(), exponent.clone());
                continue;
            };
            for base in bases {
                let count = BigInt::from(integer::remove_factor(&mut rest, base));
                accumulate(&mut result, Atom::new(Kind::Integer(base.clone())), exponent * count);
            }
        }
        result
    };
    Sum::from_terms(sum.terms().map(|(m, c)| (rewrite(m), c.clone())))
}
