//! A number's exact form as a tree, for other notations and other programs.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::sum::Monomial;
use super::{Fraction, Function, Kind, Sum};
use crate::Real;

/// The exact form of a number, in the shape in which it prints.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// An integer.
    Integer(BigInt),
    /// π.
    Pi,
    /// Euler's number.
    E,
    /// A real root of a polynomial.
    Root {
        /// The polynomial, from its constant term.
        coefficients: Vec<BigInt>,
        /// A decimal that is nearer to this root than to any other.
        near: String,
    },
    /// One of `ln`, `exp`, `cos`, `sin`, `atan`, `asin` and `acos`, with its argument.
    Function(&'static str, Box<Self>),
    /// A power other than the first. Its base is positive unless the exponent is an integer.
    Power(Box<Self>, BigRational),
    /// Two or more factors, of which only the first can be an integer.
    Product(Vec<Self>),
    /// Two or more terms.
    Sum(Vec<Self>),
    /// A numerator and a denominator.
    Quotient(Box<Self>, Box<Self>),
}

impl Real {
    /// The exact form as a tree. No digits are printed for it, so it suits numbers of any size.
    #[doc(hidden)]
    pub fn to_expression(&self) -> Expression {
        let Some(quadratic) = self.held_quadratic() else { return fraction(&self.fraction()) };
        let [a, b, d, c] = quadratic.to_parts();
        let root = power(Expression::Integer(d), &BigRational::new(1.into(), 2.into()));
        quotient(terms(vec![(a, Vec::new()), (b, vec![root])]), c, Vec::new())
    }
}

fn power(base: Expression, exponent: &BigRational) -> Expression {
    if exponent.is_one() { base } else { Expression::Power(base.into(), exponent.clone()) }
}

fn product(coefficient: BigInt, mut factors: Vec<Expression>) -> Expression {
    if !coefficient.is_one() || factors.is_empty() {
        factors.insert(0, Expression::Integer(coefficient));
    }
    <[_; 1]>::try_from(factors).map_or_else(Expression::Product, |[factor]| factor)
}

/// The sum of integer multiples of products, with a positive one first if there is one.
fn terms(mut terms: Vec<(BigInt, Vec<Expression>)>) -> Expression {
    terms.retain(|(coefficient, _)| !coefficient.is_zero());
    if let Some(positive) = terms.iter().position(|(coefficient, _)| coefficient.is_positive()) {
        terms[..=positive].rotate_right(1);
    }
    let mut terms: Vec<_> = terms.into_iter().map(|(c, factors)| product(c, factors)).collect();
    match terms.len() {
        0 => Expression::Integer(BigInt::zero()),
        1 => terms.remove(0),
        _ => Expression::Sum(terms),
    }
}

fn quotient(numerator: Expression, integer: BigInt, factors: Vec<Expression>) -> Expression {
    if integer.is_one() && factors.is_empty() {
        return numerator;
    }
    Expression::Quotient(numerator.into(), product(integer, factors).into())
}

fn name(function: Function) -> &'static str {
    super::Notation::Plain.function(function)
}

fn factors(monomial: &Monomial) -> Vec<Expression> {
    // Integers under the same radical are gathered, so that √2·√3 is √6.
    let mut radicands: BTreeMap<&BigRational, BigInt> = BTreeMap::new();
    let mut others = Vec::new();
    for (atom, exponent) in monomial {
        let base = match atom.kind() {
            Kind::Integer(base) => {
                *radicands.entry(exponent).or_insert_with(BigInt::one) *= base;
                continue;
            }
            Kind::Root(root) => Expression::Root {
                coefficients: root.polynomial().coefficients().to_vec(),
                near: root.label(),
            },
            Kind::Cosine(angle, _) => {
                let multiple = product(angle.numer().clone(), vec![Expression::Pi]);
                let angle = quotient(multiple, angle.denom().clone(), Vec::new());
                Expression::Function(name(Function::Cos), angle.into())
            }
            Kind::Surd(radicand) => sum_over(radicand, Vec::new()),
            Kind::Pi => Expression::Pi,
            Kind::E => Expression::E,
            Kind::Applied(function, argument) => {
                Expression::Function(name(*function), fraction(argument).into())
            }
        };
        others.push(power(base, exponent));
    }
    let radical = |(exponent, base)| power(Expression::Integer(base), exponent);
    radicands.into_iter().map(radical).chain(others).collect()
}

/// A sum over some factors, with the common denominator of its terms moved among them.
fn sum_over(sum: &Sum, below: Vec<Expression>) -> Expression {
    let denominator = sum.content().denom().clone();
    let term = |(monomial, c): (&Monomial, &BigRational)| {
        (c.numer() * (&denominator / c.denom()), factors(monomial))
    };
    quotient(terms(sum.terms().map(term).collect()), denominator.clone(), below)
}

fn fraction(fraction: &Fraction) -> Expression {
    let below = fraction.denominator().iter().map(|factor| sum_over(factor, Vec::new()));
    sum_over(fraction.numerator(), below.collect())
}
