//! Cosines of rational multiples of π, as exact sums of roots of unity.
//!
//! With ζ a root of unity of order N, each cosine is (ζᵏ + ζ⁻ᵏ)/2, so products become sums. The
//! only relations left are Σⱼ ζ^(k + jN/p) = 0 over 0 ≤ j < p, for the primes p that divide N.
//! If pᵉ is the full power of p in N, those p exponents differ just in the leading base-p digit of
//! k mod pᵉ. Removing one value of that digit for each p therefore leaves a basis.
//!
//! For cos(π/7) − cos(2π/7) + cos(3π/7), N is 56. Removing a digit for p = 2 turns the six terms
//! into minus half the sum of the primitive seventh roots, and doing so for p = 7 gives 1/2.
//!
//! A digit that no term has is removed for free. So a prime above the number of terms needs no
//! work, and N is never factored.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::sum::{Monomial, accumulate};
use super::{Atom, Decision, Kind, Sum, Unable};
use crate::monitor::checkpoint;
use crate::{integer, rational};

/// The most roots of unity in one sum, and the most made while multiplying out one.
const MAX_ROOTS: usize = 1 << 15;
const MAX_STEPS: usize = 1 << 20;

/// The square root of a prime up to this is written as its Gauss sum.
const MAX_GAUSS_PRIME: u32 = 256;

/// Sums with the same values, spelt so that more of their relations show.
pub(super) struct NormalForms {
    pub(super) sums: Vec<Sum>,
    /// Whether every relation over Q among their algebraic coefficients shows. That is so for
    /// radicals of integers alone (Besicovitch), and for cosines alone.
    pub(super) are_unique: bool,
}

impl NormalForms {
    /// For sums whose radicals have common bases.
    pub(super) fn of(sums: &[Sum]) -> Self {
        let only = |sums: &[Sum], is_wanted: fn(&Kind) -> bool| {
            let atoms = sums.iter().flat_map(Sum::atoms);
            atoms.filter(|atom| atom.is_algebraic()).all(|atom| is_wanted(atom.kind()))
        };
        if sums.iter().any(has_cosine)
            && let Ok(sums) = in_basis(sums)
        {
            let are_unique = only(&sums, |kind| matches!(kind, Kind::Cosine(..)));
            return Self { sums, are_unique };
        }
        let are_unique = only(sums, |kind| matches!(kind, Kind::Integer(_)));
        Self { sums: sums.to_vec(), are_unique }
    }
}

fn has_cosine(sum: &Sum) -> bool {
    sum.atoms().any(|atom| matches!(atom.kind(), Kind::Cosine(..)))
}

/// A limited product, with at most one cosine in each term, so that powers stay short.
pub(super) fn linear_product(left: &Sum, right: &Sum) -> Decision<Sum> {
    let product = left.limited_mul(right)?;
    if !has_cosine(&product) {
        return Ok(product);
    }
    let circle = Circle::holding(std::slice::from_ref(&product));
    Ok(circle.real_part(circle.expand(&product)?))
}

fn in_basis(sums: &[Sum]) -> Decision<Vec<Sum>> {
    let circle = Circle::holding(sums);
    let mut expanded: Vec<RootSum> =
        sums.iter().map(|sum| circle.expand(sum)).collect::<Decision<_>>()?;
    // Removing one prime's digit changes no other prime's, so this count bounds them all.
    let exponents: BTreeSet<&BigInt> =
        expanded.iter().flat_map(RootSum::keys).map(|(_, exponent)| exponent).collect();
    for prime in 2..=exponents.len() {
        if (&circle.order % prime).is_zero() && integer::is_prime(prime as u64) {
            circle.remove_rarest_digit(&mut expanded, prime)?;
        }
    }
    Ok(expanded.into_iter().map(|sum| circle.real_part(sum)).collect())
}

/// The coefficients of the terms monomial · ζᵏ, for 0 ≤ k < N.
type RootSum = BTreeMap<(Monomial, BigInt), BigRational>;

/// The roots of unity of order N.
struct Circle {
    order: BigInt,
}

impl Circle {
    /// One for all the cosines in some sums, and for i and √2.
    fn holding(sums: &[Sum]) -> Self {
        let mut order = BigInt::from(8);
        for atom in sums.iter().flat_map(Sum::atoms) {
            if let Kind::Cosine(angle, _) = atom.kind() {
                order = integer::lcm(&order, &(angle.denom() * 2));
            }
        }
        Self { order }
    }

    /// A power of an atom as (terms c·ζᵏ, how many such factors), if it lies in Q(ζ).
    fn factors(
        &self,
        atom: &Atom,
        exponent: &BigRational,
    ) -> Option<(Vec<(BigInt, BigRational)>, usize)> {
        let pair = |k: BigInt, weight: BigRational| vec![(-&k, weight.clone()), (k, weight)];
        match atom.kind() {
            Kind::Cosine(angle, _) => {
                let k = &self.order * angle.numer() / (angle.denom() * 2);
                Some((pair(k, rational::half()), exponent.to_usize().unwrap_or(usize::MAX)))
            }
            Kind::Integer(base) if *exponent == rational::half() => {
                let prime = base.to_u32().filter(|&prime| prime <= MAX_GAUSS_PRIME)?;
                if prime == 2 {
                    return Some((pair(&self.order / 8, BigRational::one()), 1));
                }
                (&self.order % prime).is_zero().then(|| (self.gauss_sum(prime), 1))
            }
            _ => None,
        }
    }

    /// √p for an odd prime: the sum of exp(2πia²/p) over a mod p, over i if p ≡ 3 mod 4.
    fn gauss_sum(&self, prime: u32) -> Vec<(BigInt, BigRational)> {
        let turn = if prime % 4 == 3 { -&self.order / 4 } else { BigInt::zero() };
        (0..prime).map(|a| (&self.order / prime * (a * a) + &turn, BigRational::one())).collect()
    }

    fn expand(&self, sum: &Sum) -> Decision<RootSum> {
        let mut expanded = RootSum::new();
        let mut steps = 0;
        for (monomial, coefficient) in sum.terms() {
            let mut others = Monomial::new();
            let mut roots = BTreeMap::from([(BigInt::zero(), coefficient.clone())]);
            for (atom, exponent) in monomial {
                let Some((factor, count)) = self.factors(atom, exponent) else {
                    others.insert(atom.clone(), exponent.clone());
                    continue;
                };
                for _ in 0..count {
                    steps += roots.len() * factor.len();
                    if steps > MAX_STEPS || checkpoint().is_err() {
                        return Err(Unable);
                    }
                    for (k, weight) in std::mem::take(&mut roots) {
                        for (shift, scale) in &factor {
                            let k = (&k + shift).mod_floor(&self.order);
                            accumulate(&mut roots, k, rational::mul(&weight, scale));
                        }
                    }
                }
            }
            for (k, weight) in roots {
                accumulate(&mut expanded, (others.clone(), k), weight);
            }
        }
        if expanded.len() > MAX_ROOTS { Err(Unable) } else { Ok(expanded) }
    }

    /// Rewrites the terms with one leading digit for a prime, as minus those with the others.
    fn remove_rarest_digit(&self, sums: &mut [RootSum], prime: usize) -> Decision<()> {
        let mut cofactor = self.order.clone();
        integer::remove_factor(&mut cofactor, &prime.into());
        let prime_power = &self.order / cofactor;
        let digit = |k: &BigInt| k % &prime_power * prime / &prime_power;
        let mut counts: BTreeMap<BigInt, usize> = BTreeMap::new();
        for (_, k) in sums.iter().flat_map(RootSum::keys) {
            *counts.entry(digit(k)).or_default() += 1;
        }
        let has_every_digit = counts.len() == prime;
        let rarest = counts.into_iter().min_by_key(|&(_, count)| count);
        let Some((rarest, _)) = rarest.filter(|_| has_every_digit) else { return Ok(()) };
        let stride = &self.order / prime;
        for sum in sums {
            let removed: Vec<_> = sum.extract_if(.., |(_, k), _| digit(k) == rarest).collect();
            for ((monomial, k), weight) in removed {
                for j in 1..prime {
                    let other = (&k + &stride * j) % &self.order;
                    accumulate(sum, (monomial.clone(), other), -&weight);
                }
            }
            if sum.len() > MAX_ROOTS || checkpoint().is_err() {
                return Err(Unable);
            }
        }
        Ok(())
    }

    /// The same real number, in cosines of angles in (0, π/2).
    fn real_part(&self, sum: RootSum) -> Sum {
        let half_turn = &self.order / 2u8;
        Sum::from_terms(sum.into_iter().filter_map(|((mut monomial, k), weight)| {
            let k = (&self.order - &k).min(k);
            let supplement: BigInt = &half_turn - &k;
            let (k, weight) = match k.cmp(&supplement) {
                std::cmp::Ordering::Less => (k, weight),
                std::cmp::Ordering::Equal => return None,
                std::cmp::Ordering::Greater => (supplement, -weight),
            };
            if !k.is_zero() {
                let angle = rational::new(k, half_turn.clone());
                monomial.insert(Atom::new(Kind::Cosine(angle, None)), BigRational::one());
            }
            Some((monomial, weight))
        }))
    }
}
