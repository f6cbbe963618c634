//! Polynomials in one variable with integer coefficients.

mod cosine;
mod disc;
mod factor;
mod modular;
mod roots;

use std::fmt;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

pub(crate) use cosine::cosine_polynomial;
pub(crate) use roots::RealRoot;

use crate::enclosure::Enclosure;
use crate::integer;
use crate::symbolic::write_terms;

/// Coefficients from the constant term up, coprime, with no leading zeros. Only roots and signs
/// matter here, so a polynomial stands for its positive multiples.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Polynomial(Vec<BigInt>);

impl Polynomial {
    pub(crate) fn new(mut coefficients: Vec<BigInt>) -> Self {
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        let content = (coefficients.iter()).fold(BigInt::ZERO, |all, c| integer::gcd(&all, c));
        if !content.is_one() {
            coefficients.iter_mut().for_each(|c| *c /= &content);
        }
        Self(coefficients)
    }

    pub(crate) fn coefficients(&self) -> &[BigInt] {
        &self.0
    }

    /// 0 for the zero polynomial too.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// 0 for the zero polynomial.
    pub(crate) fn leading(&self) -> BigInt {
        self.0.last().cloned().unwrap_or(BigInt::ZERO)
    }

    /// The bits in the largest coefficient.
    pub(crate) fn height(&self) -> u64 {
        self.0.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    /// An e with |z| < 2^e for every complex root, by Cauchy's bound.
    pub(crate) fn root_bound(&self) -> u64 {
        self.height() - self.leading().bits() + 2
    }

    /// A real e with |z| ≤ 2^e for every complex root, by Fujiwara's bound.
    pub(crate) fn log2_root_bound(&self) -> f64 {
        let leading = integer::log2(&self.leading());
        let lower = self.0.iter().rev().zip(0u32..).skip(1);
        let sizes = lower.map(|(c, drop)| (integer::log2(c) - leading) / f64::from(drop));
        1.0 + sizes.fold(f64::NEG_INFINITY, f64::max)
    }

    pub(crate) fn with_positive_leading(self) -> Self {
        if self.leading().is_negative() { self.neg() } else { self }
    }

    pub(crate) fn enclose_value(&self, x: &Enclosure, bits: u64) -> Enclosure {
        self.0.iter().rev().fold(Enclosure::exact(BigInt::ZERO, 0), |value, coefficient| {
            value.mul(x, bits).add(&Enclosure::exact(coefficient.clone(), 0), bits)
        })
    }

    fn neg(&self) -> Self {
        Self(self.0.iter().map(|c| -c).collect())
    }

    fn derivative(&self) -> Self {
        Self::new((self.0.iter().enumerate().skip(1).map(|(k, c)| c * k)).collect())
    }

    /// Quotient and remainder, each up to a positive factor. The divisor must not be zero.
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let lead = divisor.leading();
        let scale = lead.abs();
        let mut rest = self.0.clone();
        let mut quotient = vec![BigInt::ZERO; rest.len().saturating_sub(divisor.degree())];
        for shift in (0..quotient.len()).rev() {
            let factor = rest.pop().expect("each step has a term to remove") * lead.signum();
            (rest.iter_mut().chain(&mut quotient)).for_each(|c| *c *= &scale);
            for (c, d) in rest[shift..].iter_mut().zip(&divisor.0) {
                *c -= &factor * d;
            }
            quotient[shift] = factor;
        }
        (Self::new(quotient), Self::new(rest))
    }

    /// p, p′, and the negated remainders, ending with gcd(p, p′).
    fn sturm_sequence(&self) -> Vec<Self> {
        self.remainder_sequence(self.derivative())
    }

    /// Two polynomials and the negated remainders, ending with their gcd.
    fn remainder_sequence(&self, mut next: Self) -> Vec<Self> {
        let mut sequence = vec![self.clone()];
        while !next.0.is_empty() {
            let rest = sequence[sequence.len() - 1].div_rem(&next).1.neg();
            sequence.push(std::mem::replace(&mut next, rest));
        }
        sequence
    }

    /// The same roots, each once, with a positive leading coefficient.
    pub(crate) fn squarefree(&self) -> Self {
        let sequence = self.sturm_sequence();
        self.div_rem(&sequence[sequence.len() - 1]).0.with_positive_leading()
    }

    /// The value at mantissa · 2^exponent, times a positive factor that depends on the exponent.
    fn scaled_value(&self, mantissa: &BigInt, exponent: i64) -> BigInt {
        let x = mantissa << exponent.max(0).unsigned_abs();
        let shift = exponent.min(0).unsigned_abs();
        (self.0.iter().rev().zip(0u64..))
            .fold(BigInt::ZERO, |value, (c, k)| value * &x + (c << (shift * k)))
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&polynomial_text(&self.0))
    }
}

/// A polynomial in x as `root(…)` reads it. Its coefficients start from the constant term.
///
/// ```
/// let coefficients = cap_arith::Quadratic::tau().minimal_polynomial();
/// assert_eq!(cap_arith::polynomial_text(&coefficients), "x^2-x-1");
/// ```
pub fn polynomial_text(coefficients: &[BigInt]) -> String {
    let power = |k: usize| match k {
        0 => String::new(),
        1 => "x".to_owned(),
        _ => format!("x^{k}"),
    };
    let terms = coefficients.iter().enumerate().rev();
    write_terms(terms.map(|(k, c)| (c.clone(), power(k))).collect(), &BigInt::one())
}
