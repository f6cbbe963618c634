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

fn write_monomial(monomial: &Monomial) -> String {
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
            Kind::Surd(base) => base.to_string(),
            Kind::Pi => "pi".to_owned(),
            Kind::E => "e".to_owned(),
            Kind::Applied(Function::Ln, argument) => format!("ln({argument})"),
            Kind::Applied(Function::Exp, argument) => format!("exp({argument})"),
            Kind::Applied(Function::Cos, argument) => format!("cos({argument})"),
            Kind::Applied(Function::Sin, argument) => format!("sin({argument})"),
        };
        others.push(power(&name, matches!(atom.kind(), Kind::Surd(_)), exponent));
    }
    let radicals = radicands.iter().map(|(exponent, base)| power(base, false, exponent));
    radicals.chain(others).collect::<Vec<_>>().join("*")
}

/// The terms times their common denominator, and that denominator.
fn cleared(sum: &Sum) -> (Vec<(BigInt, String)>, BigInt) {
    let denominator = sum.content().denom().clone();
    let term = |(monomial, c): (&Monomial, &BigRational)| {
        (c.numer() * (&denominator / c.denom()), write_monomial(monomial))
    };
    (sum.terms().map(term).collect(), denominator)
}

impl fmt::Display for Sum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (terms, denominator) = cleared(self);
        f.write_str(&write_terms(terms, &denominator))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(sum) = self.as_sum() {
            return sum.fmt(f);
        }
        let (terms, denominator) = cleared(self.numerator());
        let above = write_terms(terms, &BigInt::one());
        f.write_str(&power(&above, self.numerator().len() > 1, &BigRational::one()))?;
        if !denominator.is_one() {
            write!(f, "/{denominator}")?;
        }
        // One division for each factor, so that reading it back keeps them apart.
        self.denominator().iter().try_for_each(|factor| write!(f, "/({factor})"))
    }
}
