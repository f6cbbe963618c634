//! Rational arithmetic on [`integer::gcd`]. The operators of `BigRational` reduce with a binary
//! gcd, which takes quadratic time even against a denominator of 1.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::integer;

/// The reduced fraction. The denominator must not be zero.
pub(crate) fn new(numerator: BigInt, denominator: BigInt) -> BigRational {
    let mut common = integer::gcd(&numerator, &denominator);
    if denominator.is_negative() {
        common = -common;
    }
    if common.is_one() {
        BigRational::new_raw(numerator, denominator)
    } else {
        BigRational::new_raw(numerator / &common, denominator / &common)
    }
}

pub(crate) fn add(x: &BigRational, y: &BigRational) -> BigRational {
    new(x.numer() * y.denom() + y.numer() * x.denom(), x.denom() * y.denom())
}

pub(crate) fn mul(x: &BigRational, y: &BigRational) -> BigRational {
    new(x.numer() * y.numer(), x.denom() * y.denom())
}

pub(crate) fn half() -> BigRational {
    BigRational::new_raw(1.into(), 2.into())
}

/// Adds a multiple of one list to the start of another.
pub(crate) fn add_multiple(total: &mut [BigRational], other: &[BigRational], factor: &BigRational) {
    for (entry, other) in total.iter_mut().zip(other) {
        *entry = add(entry, &mul(other, factor));
    }
}

pub(crate) fn bits(x: &BigRational) -> u64 {
    x.numer().bits() + x.denom().bits()
}

/// The positive c for which the values over c are coprime integers; 1 if all are zero.
pub(crate) fn content<'a>(values: impl IntoIterator<Item = &'a BigRational>) -> BigRational {
    let (mut numerator, mut denominator) = (BigInt::zero(), BigInt::one());
    for value in values {
        numerator = integer::gcd(&numerator, value.numer());
        denominator = integer::lcm(&denominator, value.denom());
    }
    BigRational::new_raw(numerator.max(BigInt::one()), denominator)
}

/// The coprime integers proportional to the values, with the same signs.
pub(crate) fn primitive(values: &[BigRational]) -> Vec<BigInt> {
    let scale = content(values).recip();
    values.iter().map(|x| mul(x, &scale).to_integer()).collect()
}
