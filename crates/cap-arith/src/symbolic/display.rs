//! ASCII text with explicit `*` and `^`, which the parser reads back.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::sum::Monomial;
use super::{Fraction, Function, Kind, Sum};

/// Integer multiples of named terms, over a positive denominator. An empty name stands for 1.
pub(crate) fn write_terms(mut terms: Vec<(BigInt, String)>, denominator: &BigInt) -> String {
    terms.retain(|(coefficient, _)| !coefficient.is_zero());
    // "pi-3" reads better than "-3+pi".
    if let Some(positive) = terms.iter().position(|(c, _)| c.is_positive()) {
        terms[..=positive].rotate_right(1);
    }
    let mut text = String::new();
    for (coefficient, name) in &terms {
        if coefficient.is_negative() {
            text.push('-');
        } else if !text.is_empty() {
            text.push('+');
        }
        // Writing to a string cannot fail.
        let _ = match coefficient.magnitude() {
            magnitude if name.is_empty() => write!(text, "{magnitude}"),
            magnitude if magnitude.is_one() => write!(text, "{name}"),
            magnitude => write!(text, "{magnitude}*{name}"),
        };
    }
    match terms.len() {
        0 => "0".to_owned(),
        _ if denominator.is_one() => text,
        1 => format!("{text}/{denominator}"),
        _ => format!("({text})/{denominator}"),
    }
}

/// The base must need no brackets, unless `is_sum`.
fn power(base: &impl fmt::Display, is_sum: bool, exponent: &BigRational) -> String {
    let (open, close) = if is_sum { ("(", ")") } else { ("", "") };
    if exponent.numer().is_one() && *exponent.denom() == 2.into() {
        format!("sqrt({base})")
    } else if exponent.is_one() {
        format!("{open}{base}{close}")
    } else if exponent.is_integer() && exponent.is_positive() {
        format!("{open}{base}{close}^{exponent}")
    } else {
        format!("{open}{base}{close}^({exponent})")
    }
}

/// The names of the functions.
#[derive(Clone, Copy)]
pub(crate) enum Notation {
    Plain,
    Sage,
}

impl Notation {
    pub(super) fn function(self, function: Function) -> &'static str {
        match (function, self) {
            (Function::Ln, Self::Plain) => "ln",
            (Function::Ln, Self::Sage) => "log",
            (Function::Exp, _) => "exp",
            (Function::Cos, _) => "cos",
            (Function::Sin, _) => "sin",
            (Function::Atan, Self::Plain) => "atan",
            (Function::Atan, Self::Sage) => "arctan",
            (Function::Asin, Self::Plain) => "asin",
            (Function::Asin, Self::Sage) => "arcsin",
            (Function::Acos, Self::Plain) => "acos",
            (Function::Acos, Self::Sage) => "arccos",
        }
    }

    fn monomial(self, monomial: &Monomial) -> String {
        let mut radicands: BTreeMap<&BigRational, BigInt> = BTreeMap::new();
        let mut others = Vec::new();
        for (atom, exponent) in monomial {
            let name = match atom.kind() {
                Kind::Integer(base) => {
                    *radicands.entry(exponent).or_insert_with(BigInt::one) *= base;
                    continue;
                }
                Kind::Root(root) => format!("root({},{})", root.polynomial(), root.label()),
                Kind::Cosine(angle, _) => {
                    let multiple = vec![(angle.numer().clone(), "pi".to_owned())];
                    format!("cos({})", write_terms(multiple, angle.denom()))
                }
                Kind::Surd(radicand) => self.sum(radicand),
                Kind::Pi => "pi".to_owned(),
                Kind::E => "e".to_owned(),
                Kind::Applied(function, argument) => {
                    format!("{}({})", self.function(*function), self.fraction(argument))
                }
            };
            others.push(power(&name, matches!(atom.kind(), Kind::Surd(_)), exponent));
        }
        let radicals = radicands.iter().map(|(exponent, base)| power(base, false, exponent));
        radicals.chain(others).collect::<Vec<_>>().join("*")
    }

    /// The terms times their common denominator, and that denominator.
    fn cleared(self, sum: &Sum) -> (Vec<(BigInt, String)>, BigInt) {
        let denominator = sum.content().denom().clone();
        let term = |(monomial, c): (&Monomial, &BigRational)| {
            (c.numer() * (&denominator / c.denom()), self.monomial(monomial))
        };
        (sum.terms().map(term).collect(), denominator)
    }

    fn sum(self, sum: &Sum) -> String {
        let (terms, denominator) = self.cleared(sum);
        write_terms(terms, &denominator)
    }

    pub(crate) fn fraction(self, fraction: &Fraction) -> String {
        if let Some(sum) = fraction.as_sum() {
            return self.sum(sum);
        }
        let (terms, denominator) = self.cleared(fraction.numerator());
        let above = write_terms(terms, &BigInt::one());
        let mut text = power(&above, fraction.numerator().len() > 1, &BigRational::one());
        if !denominator.is_one() {
            text += &format!("/{denominator}");
        }
        // One division for each factor, so that reading it back keeps them apart.
        for factor in fraction.denominator() {
            text += &format!("/({})", self.sum(factor));
        }
        text
    }
}
