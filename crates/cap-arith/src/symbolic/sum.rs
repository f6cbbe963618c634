//! Rational combinations of products of atoms, kept in reduced form.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, ToPrimitive, Zero};

use super::{Atom, Kind};
use crate::enclosure::Enclosure;
use crate::{Quadratic, rational};

/// Atoms with their exponents, none of them zero.
pub(crate) type Monomial = BTreeMap<Atom, BigRational>;

/// Monomials with their coefficients, none of them zero.
#[derive(Clone, Default)]
pub(crate) struct Sum(BTreeMap<Monomial, BigRational>);

/// Adds to an entry, and drops it if it becomes zero.
pub(super) fn accumulate<K: Ord>(map: &mut BTreeMap<K, BigRational>, key: K, value: BigRational) {
    match map.entry(key) {
        Entry::Vacant(_) if value.is_zero() => {}
        Entry::Vacant(entry) => {
            entry.insert(value);
        }
        Entry::Occupied(mut entry) => {
            *entry.get_mut() = rational::add(entry.get(), &value);
            if entry.get().is_zero() {
                entry.remove();
            }
        }
    }
}

pub(super) fn product(left: &Monomial, right: &Monomial) -> Monomial {
    let mut result = left.clone();
    for (atom, exponent) in right {
        accumulate(&mut result, atom.clone(), exponent.clone());
    }
    result
}

/// If the exponent is out of range, (k, s) with atomᵏ = s, to be taken out of the power.
fn reduction(atom: &Atom, exponent: &BigRational) -> Option<(BigRational, Sum)> {
    match atom.kind() {
        Kind::Integer(base) => {
            let whole = Some(exponent.floor()).filter(|whole| !whole.is_zero())?;
            let power = Pow::pow(BigRational::from(base.clone()), whole.numer());
            Some((whole, Sum::constant(power)))
        }
        Kind::Surd(base) if exponent.numer() >= exponent.denom() => {
            Some((BigRational::one(), base.clone()))
        }
        _ => {
            let modulus = atom.modulus()?;
            let degree = modulus.degree();
            exponent.numer().to_usize().filter(|&n| n >= degree)?;
            let mut tail = Sum::default();
            for (k, c) in modulus.coefficients()[..degree].iter().enumerate() {
                let mut power = Monomial::new();
                accumulate(&mut power, atom.clone(), BigInt::from(k).into());
                accumulate(&mut tail.0, power, rational::new(-c, modulus.leading()));
            }
            Some((BigInt::from(degree).into(), tail))
        }
    }
}

impl Sum {
    pub(crate) fn constant(value: BigRational) -> Self {
        let mut sum = Self::default();
        accumulate(&mut sum.0, Monomial::new(), value);
        sum
    }

    pub(crate) fn one() -> Self {
        Self::constant(BigRational::one())
    }

    pub(crate) fn power_of(atom: Atom, exponent: BigRational) -> Self {
        Self::from_terms([(Monomial::from([(atom, exponent)]), BigRational::one())])
    }

    /// Reduces exponents, but leaves the bases of radicals as they are.
    pub(super) fn from_terms(terms: impl IntoIterator<Item = (Monomial, BigRational)>) -> Self {
        let mut pending = BTreeMap::new();
        for (monomial, coefficient) in terms {
            accumulate(&mut pending, monomial, coefficient);
        }
        // Highest powers first, so that what they spill into lower ones is merged.
        let mut sum = Self::default();
        while let Some((mut monomial, coefficient)) = pending.pop_last() {
            let excess = (monomial.iter())
                .find_map(|(atom, exponent)| Some((atom.clone(), reduction(atom, exponent)?)));
            let Some((atom, (exponent, value))) = excess else {
                accumulate(&mut sum.0, monomial, coefficient);
                continue;
            };
            accumulate(&mut monomial, atom, -exponent);
            for (factor, scale) in value.terms() {
                let scaled = rational::mul(&coefficient, scale);
                accumulate(&mut pending, product(&monomial, factor), scaled);
            }
        }
        sum
    }

    pub(crate) fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &BigRational)> {
        self.0.iter()
    }

    pub(super) fn coefficient(&self, monomial: &Monomial) -> Option<&BigRational> {
        self.0.get(monomial)
    }

    /// The outermost atoms, with repeats.
    pub(crate) fn atoms(&self) -> impl Iterator<Item = &Atom> {
        self.0.keys().flat_map(Monomial::keys)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn only_term(&self) -> Option<(&Monomial, &BigRational)> {
        self.0.first_key_value().filter(|_| self.len() == 1)
    }

    /// The sum as a fraction, if it is one term with no atoms.
    pub(super) fn as_rational(&self) -> Option<&BigRational> {
        self.only_term().filter(|(monomial, _)| monomial.is_empty()).map(|(_, value)| value)
    }

    /// (atom, c) if the sum is c · atom.
    pub(crate) fn as_multiple_of_atom(&self) -> Option<(&Atom, &BigRational)> {
        let (monomial, coefficient) = self.only_term()?;
        let (atom, exponent) = monomial.first_key_value()?;
        (monomial.len() == 1 && exponent.is_one()).then_some((atom, coefficient))
    }

    /// Each term as a sum of its own.
    pub(crate) fn split_terms(&self) -> impl Iterator<Item = Self> {
        self.0.clone().into_iter().map(|term| Self([term].into()))
    }

    /// Whether it has algebraic atoms only.
    pub(super) fn is_algebraic(&self) -> bool {
        self.atoms().all(Atom::is_algebraic)
    }

    /// (c, k) if the sum is c · atomᵏ.
    pub(crate) fn as_power_of(&self, atom: &Atom) -> Option<(&BigRational, &BigRational)> {
        let (monomial, coefficient) = self.only_term()?;
        Some((coefficient, monomial.get(atom).filter(|_| monomial.len() == 1)?))
    }

    pub(crate) fn depth(&self) -> usize {
        self.atoms().map(Atom::depth).max().unwrap_or(0)
    }

    /// Roughly the bits in the largest term.
    pub(crate) fn size(&self) -> u64 {
        let size = |(monomial, coefficient): (&Monomial, &BigRational)| {
            let atoms = monomial.iter().map(|(atom, exponent)| atom.size(exponent));
            atoms.fold(rational::bits(coefficient), u64::saturating_add)
        };
        self.terms().map(size).max().unwrap_or(0)
    }

    /// The positive c for which the sum over c has coprime integer coefficients.
    pub(crate) fn content(&self) -> BigRational {
        rational::content(self.0.values())
    }

    pub(crate) fn scaled(&self, factor: &BigRational) -> Self {
        if factor.is_zero() {
            return Self::default();
        }
        Self((self.terms().map(|(m, c)| (m.clone(), rational::mul(c, factor)))).collect())
    }

    /// Adds a multiple of another sum, leaving the bases of radicals as they are.
    pub(super) fn add_multiple(&mut self, other: &Self, factor: &BigRational) {
        for (monomial, coefficient) in other.terms() {
            accumulate(&mut self.0, monomial.clone(), rational::mul(coefficient, factor));
        }
    }

    /// Adds the terms of another sum, leaving the bases of radicals as they are.
    pub(super) fn add_terms(&mut self, other: &Self) {
        for (monomial, coefficient) in other.terms() {
            accumulate(&mut self.0, monomial.clone(), coefficient.clone());
        }
    }

    /// Σ factor · sum, as far as there are factors, for sums whose radicals have common bases.
    pub(super) fn combination(sums: &[Self], factors: &[BigInt]) -> Self {
        let mut total = Self::default();
        for (sum, factor) in sums.iter().zip(factors) {
            total.add_multiple(sum, &factor.clone().into());
        }
        total
    }

    /// The inverse, if the sum is one term whose atoms take negative exponents.
    pub(super) fn invert_term(&self) -> Option<Self> {
        let (monomial, coefficient) = self.only_term()?;
        monomial.keys().all(Atom::is_invertible).then(|| {
            let inverse = monomial.iter().map(|(atom, e)| (atom.clone(), -e));
            Self::from_terms([(inverse.collect(), coefficient.recip())])
        })
    }

    pub(crate) fn enclose(&self, bits: u64) -> Option<Enclosure> {
        let mut total = Enclosure::exact(BigInt::ZERO, 0);
        for (monomial, coefficient) in self.terms() {
            let mut term = Enclosure::rational(coefficient, bits);
            for (atom, exponent) in monomial {
                term = term.mul(&atom.enclose(exponent, bits)?, bits);
            }
            total = total.add(&term, bits);
        }
        Some(total)
    }

    /// The sum as a quadratic number, if it is written as one.
    pub(crate) fn as_quadratic(&self) -> Option<Quadratic> {
        let (mut rational_part, mut surd) = (BigRational::zero(), None);
        for (monomial, coefficient) in self.terms() {
            let mut radicand = BigInt::one();
            for (atom, exponent) in monomial {
                match atom.kind() {
                    Kind::Integer(base) if *exponent.denom() == 2.into() => radicand *= base,
                    _ => return None,
                }
            }
            if monomial.is_empty() {
                rational_part = coefficient.clone();
            } else if surd.replace((coefficient.clone(), radicand)).is_some() {
                return None;
            }
        }
        // With no radical it is rational: 0·√0.
        let (b, d) = surd.unwrap_or((BigRational::zero(), BigInt::ZERO));
        let (a, c) = rational_part.into_raw();
        Some(Quadratic::reduced(a * b.denom(), b.numer() * &c, d, c * b.denom()))
    }
}

/// By terms. `BigRational`'s own order recurses for each partial quotient that two values share,
/// which overflows the stack for long ones.
impl Ord for Sum {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_term = |((m, c), (n, d)): ((&Monomial, &BigRational), (&Monomial, &BigRational))| {
            m.cmp(n).then_with(|| (c.numer() * d.denom()).cmp(&(d.numer() * c.denom())))
        };
        let first = self.terms().zip(other.terms()).map(by_term).find(|order| order.is_ne());
        first.unwrap_or_else(|| self.len().cmp(&other.len()))
    }
}

impl PartialOrd for Sum {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Sum {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.cmp(other).is_eq()
    }
}

impl Eq for Sum {}
