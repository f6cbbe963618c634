//! Logarithms of products, as sums of logarithms of independent factors.
//!
//! Integers are split over a coprime base, by gcds and not by factoring: among ln 12 and ln 18
//! the base is 2 and 3, and ln 12 becomes 2·ln 2 + ln 3. Logarithms of coprime integers are
//! independent over Q. Among those of other algebraic numbers a relation is guessed from their
//! digits, and used only once the product is proved to be 1.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::sum::Monomial;
use super::{Atom, Decision, Fraction, Function, Kind, Sum, guess_relation, radicals};
use crate::{integer, rational};

/// A relation is sought among at most so many logarithms, with so many bits for each.
const MAX_RELATED: usize = 6;
const BITS_EACH: u64 = 40;

/// Sums that equal the given ones times one factor that is not 0.
pub(crate) struct Expanded {
    pub(crate) sums: Vec<Sum>,
    /// Whether the logarithms of algebraic numbers in them are proved independent over Q.
    pub(super) are_independent: bool,
}

/// Rewrites the outermost logarithms of some sums over one basis.
pub(crate) fn expand_logarithms(sums: &[Sum], precision: u32) -> Decision<Expanded> {
    let mut values = BTreeMap::new();
    for atom in sums.iter().flat_map(Sum::atoms) {
        if let Some(argument) = atom.argument_of(Function::Ln) {
            values.entry(atom.clone()).or_insert_with(|| split_fraction(argument));
        }
    }
    if values.is_empty() {
        return Ok(Expanded { sums: sums.to_vec(), are_independent: true });
    }
    let basis = Basis::new(values.values().flat_map(Sum::atoms), precision);
    for value in values.values_mut() {
        *value = substituted(value, &basis.rewrites)?;
    }
    // A sum cannot take a negative power, so those of logarithms are cleared first.
    let mut clearing = Monomial::new();
    for (atom, exponent) in sums.iter().flat_map(Sum::terms).flat_map(|(monomial, _)| monomial) {
        if exponent.is_negative() && values.contains_key(atom) {
            let highest = clearing.entry(atom.clone()).or_insert_with(BigRational::zero);
            *highest = (-exponent).max(highest.clone());
        }
    }
    let clearing = Sum::from_terms([(clearing, BigRational::one())]);
    let sums = sums.iter().map(|sum| substituted(&sum.mul(&clearing), &values));
    Ok(Expanded { sums: sums.collect::<Decision<_>>()?, are_independent: basis.is_independent })
}

/// The sum with values in place of some atoms, whose exponents must be positive integers.
fn substituted(sum: &Sum, values: &BTreeMap<Atom, Sum>) -> Decision<Sum> {
    let mut total = Sum::default();
    for (monomial, coefficient) in sum.terms() {
        let mut kept = monomial.clone();
        kept.retain(|atom, _| !values.contains_key(atom));
        let mut term = Sum::from_terms([(kept, coefficient.clone())]);
        for (atom, exponent) in monomial {
            if let Some(value) = values.get(atom) {
                term = term.limited_mul(&value.limited_pow(exponent.numer(), Sum::limited_mul)?)?;
            }
        }
        total.add_terms(&term);
    }
    Ok(radicals::with_coprime_bases(total))
}

fn logarithm(argument: Sum) -> Sum {
    if argument == Sum::one() {
        return Sum::default();
    }
    Sum::power_of(Atom::new(Kind::Applied(Function::Ln, argument.into())), BigRational::one())
}

fn integer_logarithm(n: &BigInt) -> Sum {
    logarithm(Sum::constant(n.clone().into()))
}

/// The logarithm of a positive fraction, split along its factors.
fn split_fraction(argument: &Fraction) -> Sum {
    let factors = argument.denominator().iter();
    factors.fold(split(argument.numerator()), |total, factor| total.sub(&split(factor)))
}

/// The logarithm of a positive sum, split if it is one product of positive atoms.
fn split(argument: &Sum) -> Sum {
    let logarithm_of = |atom: &Atom| match atom.kind() {
        Kind::Integer(base) => Some(integer_logarithm(base)),
        Kind::E => Some(Sum::one()),
        Kind::Surd(radicand) => Some(split(radicand)),
        // Logarithms in the exponent would be left unsplit, and might have negative powers.
        Kind::Applied(Function::Exp, exponent) => (exponent.as_sum().cloned())
            .filter(|sum| sum.atoms().all(|atom| atom.argument_of(Function::Ln).is_none())),
        Kind::Pi | Kind::Cosine(..) => {
            Some(logarithm(Sum::power_of(atom.clone(), BigRational::one())))
        }
        // Its sign is not known here.
        Kind::Root(_) | Kind::Applied(..) => None,
    };
    let product = argument.only_term().and_then(|(monomial, coefficient)| {
        let above = integer_logarithm(coefficient.numer());
        let mut total = above.sub(&integer_logarithm(coefficient.denom()));
        for (atom, exponent) in monomial {
            total = total.add(&logarithm_of(atom)?.scaled(exponent));
        }
        Some(total)
    });
    product.unwrap_or_else(|| logarithm(argument.clone()))
}

/// Logarithms of algebraic numbers, in terms of fewer or simpler ones.
struct Basis {
    /// For those that are not in the basis. Each value is linear in those that are.
    rewrites: BTreeMap<Atom, Sum>,
    is_independent: bool,
}

impl Basis {
    fn new<'a>(atoms: impl Iterator<Item = &'a Atom>, precision: u32) -> Self {
        let mut of_integers = BTreeMap::new();
        let mut of_others = BTreeMap::new();
        for atom in atoms.collect::<BTreeSet<_>>() {
            let argument = atom.argument_of(Function::Ln).and_then(Fraction::as_sum);
            let Some(argument) = argument.filter(|sum| sum.is_algebraic()) else { continue };
            if let Some(n) = argument.as_rational().filter(|n| n.is_integer()) {
                of_integers.insert(atom.clone(), n.to_integer());
            } else {
                of_others.insert(atom.clone(), argument.clone());
            }
        }
        let coprime = integer::coprime_base(of_integers.values().cloned());
        let mut rewrites = BTreeMap::new();
        for (atom, mut rest) in of_integers {
            let mut value = Sum::default();
            for base in &coprime {
                let count = BigInt::from(integer::remove_factor(&mut rest, base));
                value.add_multiple(&integer_logarithm(base), &count.into());
            }
            rewrites.insert(atom, value);
        }
        let mut kept: Vec<Sum> = coprime.iter().map(|n| Sum::constant(n.clone().into())).collect();
        for (atom, argument) in of_others {
            match in_terms_of(&argument, &kept, precision) {
                Some(value) => _ = rewrites.insert(atom, value),
                None => kept.push(argument),
            }
        }
        // No power of a + b√d is rational if a and b are not 0, as its conjugate has another size.
        let is_independent = match &kept[coprime.len()..] {
            [] => true,
            [other] => other.len() == 2 && other.as_quadratic().is_some(),
            _ => false,
        };
        Self { rewrites, is_independent }
    }
}

/// ln x as a rational combination of the logarithms of some algebraic numbers. `None` only means
/// that no such form was found.
fn in_terms_of(x: &Sum, known: &[Sum], precision: u32) -> Option<Sum> {
    if known.is_empty() || known.len() >= MAX_RELATED {
        return None;
    }
    let arguments: Vec<&Sum> = known.iter().chain([x]).collect();
    let logarithms: Vec<Sum> = arguments.iter().map(|&sum| logarithm(sum.clone())).collect();
    let mut relation = guess_relation(&logarithms, BITS_EACH * logarithms.len() as u64)?;
    let mut sides = [Sum::one(), Sum::one()];
    for (argument, exponent) in arguments.iter().zip(&relation) {
        let side = &mut sides[usize::from(exponent.is_negative())];
        let power = argument.limited_pow(&exponent.abs(), Sum::limited_mul).ok()?;
        *side = side.limited_mul(&power).ok()?;
    }
    let own_factor = relation.pop().filter(|factor| !factor.is_zero())?;
    if !sides[0].sub(&sides[1]).vanishes(precision).ok()? {
        return None;
    }
    Some(Sum::combination(&logarithms, &relation).scaled(&rational::new((-1).into(), own_factor)))
}
