//! A polynomial that vanishes at an algebraic number, of which its minimal polynomial is a factor.

use num_bigint::BigInt;
use num_traits::One;

use super::cosines::{NormalForms, linear_product};
use super::echelon::Echelon;
use super::{Decision, Sum, Unable, radicals};
use crate::enclosure::Enclosure;
use crate::limits::{MAX_DEGREE, MAX_GUESSED_DEGREE};
use crate::monitor::checkpoint;
use crate::polynomial::Polynomial;
use crate::{lll, rational};

/// The most work in one elimination, in terms times bits times rows.
const MAX_ELIMINATION_WORK: u64 = 1 << 26;

/// The bits of a guess, for each coefficient.
const BITS_EACH: u64 = 128;

/// A polynomial for a number, and how far it can be trusted.
pub(crate) enum Annihilator {
    /// It is the minimal polynomial.
    Minimal(Polynomial),
    /// It vanishes there, but may be reducible.
    Proved(Polynomial),
    /// It nearly vanishes there.
    Guessed(Polynomial),
}

/// For x = P/Q, the first relation among Qⁿ, PQⁿ⁻¹, …, Pⁿ, with n doubling.
///
/// The spelling can hide a relation, and so raise the degree at which one shows: the real root of
/// x¹² − 2 plus 2^(1/12) has degree 12, but 78 as it is spelt. Where elimination gives out, a
/// polynomial is guessed from the number's digits.
pub(crate) fn annihilator(numerator: &Sum, denominator: &Sum) -> Decision<Annihilator> {
    let mut numerator_powers = vec![Sum::one()];
    let mut denominator_powers = vec![Sum::one()];
    let mut spelling_is_unique = false;
    let mut degree_excluded = 0;
    for degree in [4, 8, 16, MAX_GUESSED_DEGREE, 32, 64, MAX_DEGREE] {
        let products = extend(&mut numerator_powers, numerator, degree)
            .and_then(|()| extend(&mut denominator_powers, denominator, degree))
            .and_then(|()| {
                let pairs = numerator_powers.iter().zip(denominator_powers.iter().rev());
                pairs
                    .map(|(above, below)| linear_product(above, below))
                    .collect::<Decision<Vec<_>>>()
            });
        let Ok(products) = products else { break };
        let normal = NormalForms::of(&radicals::with_common_bases(&products));
        spelling_is_unique = normal.are_unique;
        match eliminate(normal.sums) {
            Ok(Some(polynomial)) if spelling_is_unique => {
                return Ok(Annihilator::Minimal(polynomial));
            }
            Ok(Some(polynomial)) => return Ok(Annihilator::Proved(polynomial)),
            Ok(None) => degree_excluded = degree,
            Err(Unable) => break,
        }
    }
    if spelling_is_unique && degree_excluded >= MAX_GUESSED_DEGREE {
        return Err(Unable);
    }
    guess(numerator, denominator).map(Annihilator::Guessed).ok_or(Unable)
}

fn extend(powers: &mut Vec<Sum>, base: &Sum, degree: usize) -> Decision<()> {
    while powers.len() <= degree {
        powers.push(linear_product(&powers[powers.len() - 1], base)?);
    }
    Ok(())
}

fn eliminate(powers: Vec<Sum>) -> Decision<Option<Polynomial>> {
    let mut echelon = Echelon::default();
    let mut work = 0u64;
    for power in powers {
        if let Some(relation) = echelon.push(power) {
            return Ok(Some(Polynomial::new(rational::primitive(&relation))));
        }
        let last = &echelon.rows[echelon.rows.len() - 1].sum;
        let weight = (last.len() as u64).saturating_mul(last.size().saturating_add(256));
        work = work.saturating_add(weight.saturating_mul(echelon.rows.len() as u64));
        if work > MAX_ELIMINATION_WORK || checkpoint().is_err() {
            return Err(Unable);
        }
    }
    Ok(None)
}

fn guess(numerator: &Sum, denominator: &Sum) -> Option<Polynomial> {
    let bits = BITS_EACH * (MAX_GUESSED_DEGREE as u64 + 1);
    let working = bits + 64 + 2 * (numerator.size() + denominator.size()).min(bits);
    let below = denominator.enclose(working)?.recip(working)?;
    let x = numerator.enclose(working)?.mul(&below, working);
    let mut powers = vec![Enclosure::exact(BigInt::one(), 0)];
    while powers.len() <= MAX_GUESSED_DEGREE {
        powers.push(powers[powers.len() - 1].mul(&x, working));
    }
    let exponent = powers.iter().map(Enclosure::top).max()? - bits as i64;
    let values: Vec<BigInt> = powers.iter().map(|power| power.at_exponent(exponent).low).collect();
    lll::likely_relation(&values).map(Polynomial::new)
}

impl Sum {
    /// Qⁿ·p(P/Q), for a polynomial p of degree n.
    pub(crate) fn homogeneous_value(
        polynomial: &Polynomial,
        numerator: &Self,
        denominator: &Self,
    ) -> Decision<Self> {
        let mut value = Self::default();
        let mut scale = Self::one();
        for coefficient in polynomial.coefficients().iter().rev() {
            let term = scale.scaled(&coefficient.clone().into());
            value = linear_product(&value, numerator)?.add(&term);
            scale = linear_product(&scale, denominator)?;
        }
        Ok(value)
    }
}
