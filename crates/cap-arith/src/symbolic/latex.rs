//! Numbers in LaTeX.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::Expression;
use crate::{End, Interval, Real};

impl Real {
    /// The exact form for LaTeX's math mode, with no delimiters. It needs the package `amsmath`.
    ///
    /// ```
    /// let x: cap_arith::Real = "(1 + sqrt(5))/2".parse()?;
    /// assert_eq!(x.to_latex(), r"\frac{1 + \sqrt{5}}{2}");
    /// # Ok::<(), cap_arith::Error>(())
    /// ```
    pub fn to_latex(&self) -> String {
        latex(&self.to_expression())
    }
}

impl Interval {
    /// The interval for LaTeX's math mode, with its ends as [`Real::to_latex`] writes them.
    pub fn to_latex(&self) -> String {
        let open = if self.ends().0 == End::Closed { '[' } else { '(' };
        let close = if self.ends().1 == End::Closed { ']' } else { ')' };
        format!(r"\left{open}{}, {}\right{close}", self.left().to_latex(), self.right().to_latex())
    }
}

fn latex(expression: &Expression) -> String {
    match expression {
        Expression::Integer(integer) => integer.to_string(),
        Expression::Pi => r"\pi".to_owned(),
        Expression::E => "e".to_owned(),
        Expression::Root { coefficients, near } => {
            format!(r"\operatorname{{root}}\left({},\ {near}\right)", polynomial(coefficients))
        }
        Expression::Function(name, argument) => {
            let name =
                name.strip_prefix('a').map_or((*name).to_owned(), |name| format!("arc{name}"));
            format!(r"\{name}{}", bracketed(argument))
        }
        Expression::Power(base, exponent) => power(base, exponent),
        Expression::Product(factors) => product(factors),
        Expression::Sum(terms) => sum(terms.iter().map(latex)),
        Expression::Quotient(numerator, denominator) => {
            let (above, below) = (latex(numerator), latex(denominator));
            match above.strip_prefix('-').filter(|_| !matches!(**numerator, Expression::Sum(_))) {
                Some(above) => format!(r"-\frac{{{above}}}{{{below}}}"),
                None => format!(r"\frac{{{above}}}{{{below}}}"),
            }
        }
    }
}

fn bracketed(expression: &Expression) -> String {
    format!(r"\left({}\right)", latex(expression))
}

/// An expression that is to be multiplied, or raised to a power.
fn operand(expression: &Expression) -> String {
    match expression {
        Expression::Sum(_) | Expression::Product(_) | Expression::Quotient(..) => {
            bracketed(expression)
        }
        _ => latex(expression),
    }
}

fn power(base: &Expression, exponent: &BigRational) -> String {
    let is_radical = exponent.numer().is_one() && !matches!(base, Expression::E);
    match exponent.denom() {
        index if is_radical && *index == 2.into() => format!(r"\sqrt{{{}}}", latex(base)),
        index if is_radical => format!(r"\sqrt[{index}]{{{}}}", latex(base)),
        _ => format!("{}^{{{exponent}}}", operand(base)),
    }
}

fn product(factors: &[Expression]) -> String {
    let mut text = String::new();
    for factor in factors.iter().map(operand) {
        if text == "-1" {
            text.pop();
        } else if !text.is_empty() {
            // Digits that stand side by side would read as one number.
            text += if factor.starts_with(|first: char| first.is_ascii_digit()) {
                r" \cdot "
            } else {
                " "
            };
        }
        text += &factor;
    }
    text
}

fn sum(terms: impl Iterator<Item = String>) -> String {
    terms.fold(String::new(), |text, term| match term.strip_prefix('-') {
        _ if text.is_empty() => term,
        Some(magnitude) => text + " - " + magnitude,
        None => text + " + " + &term,
    })
}

fn polynomial(coefficients: &[BigInt]) -> String {
    let term = |(degree, coefficient): (usize, &BigInt)| {
        let sign = if coefficient.is_negative() { "-" } else { "" };
        let size = coefficient.magnitude();
        let size = if size.is_one() && degree > 0 { String::new() } else { size.to_string() };
        match degree {
            0 => format!("{sign}{size}"),
            1 => format!("{sign}{size}x"),
            _ => format!("{sign}{size}x^{{{degree}}}"),
        }
    };
    let present = coefficients.iter().enumerate().filter(|(_, c)| **c != BigInt::ZERO);
    sum(present.rev().map(term))
}
