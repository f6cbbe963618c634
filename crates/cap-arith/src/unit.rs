//! Orders of real quadratic fields, and their units.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{NumRef, One, Signed, ToPrimitive};

use crate::continued_fraction::{Matrix, period_limit};
use crate::limits::MAX_BITS;
use crate::monitor::checkpoint;
use crate::{Error, IntoInteger, Quadratic, Result, integer};

/// The order Z + Z(D + √D)/2 of discriminant D, maximal or not.
///
/// ```
/// use cap_arith::{Quadratic, QuadraticOrder};
///
/// let order = QuadraticOrder::multipliers_of(&Quadratic::sqrt(94)?)?;
/// assert_eq!(order.fundamental_unit()?.to_string(), "2143295+221064*sqrt(94)");
///
/// // Z[√5] misses τ, but holds τ³.
/// let order = QuadraticOrder::new(20)?;
/// assert_eq!(order.fundamental_unit()?, Quadratic::tau().pow(3)?);
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct QuadraticOrder {
    discriminant: BigInt,
}

/// The generator's period is its first term and a palindrome. This gives the palindrome's first
/// half, and its middle term if it has one, from the second complete quotient (p + √D)/q. It is
/// `None` past the limit, or if the work is cancelled.
fn half_period<T: Integer + NumRef + Clone + Into<BigInt>>(
    [mut q, mut previous_q, mut p, root]: [T; 4],
    limit: usize,
) -> Option<(Vec<BigInt>, Option<BigInt>)> {
    let mut terms = Vec::new();
    while q != previous_q {
        if terms.len() >= limit || (terms.len() % 4096 == 4095 && checkpoint().is_err()) {
            return None;
        }
        let term = (p.clone() + &root) / &q;
        let next_p = term.clone() * &q - &p;
        if next_p == p {
            return Some((terms, Some(term.into())));
        }
        (q, previous_q) = ((p - &next_p) * &term + previous_q, q);
        p = next_p;
        terms.push(term.into());
    }
    Some((terms, None))
}

impl QuadraticOrder {
    /// The order of a discriminant.
    ///
    /// # Errors
    /// Unless it is positive, no square, and 0 or 1 modulo 4.
    pub fn new(discriminant: impl IntoInteger) -> Result<Self> {
        let discriminant = discriminant.into_integer();
        if !discriminant.is_positive()
            || discriminant.bit(1)
            || integer::exact_root(&discriminant, 2).is_some()
        {
            let rule = "a discriminant is positive, no square, and 0 or 1 modulo 4";
            return Err(Error::domain(&discriminant, rule));
        }
        Ok(Self { discriminant })
    }

    /// The multiplier ring of Z + Zx: all γ with γ(Z + Zx) ⊂ Z + Zx. Its discriminant is that of
    /// the minimal polynomial of x.
    ///
    /// # Errors
    /// If x is rational.
    pub fn multipliers_of(x: &Quadratic) -> Result<Self> {
        match x.minimal_polynomial().as_slice() {
            [c, b, a] => Self::new(b * b - a * c * 4),
            _ => Err(Error::needs_irrational(x)),
        }
    }

    /// The discriminant D, which names the order: 5 for Z\[τ\], and 20 for Z\[√5\].
    pub fn discriminant(&self) -> &BigInt {
        &self.discriminant
    }

    /// The ω with the order equal to Z + Zω, ω > 1 and −1 < ω′ < 0.
    pub fn generator(&self) -> Quadratic {
        let (_, trace) = self.root_and_trace();
        Quadratic::with_radicand(trace, BigInt::one(), &self.discriminant, 2.into())
    }

    /// ⌊√D⌋, and the trace of the generator.
    fn root_and_trace(&self) -> (BigInt, BigInt) {
        let root = integer::sqrt(&self.discriminant);
        let trace = &root - u8::from(root.is_odd() != self.discriminant.is_odd());
        (root, trace)
    }

    /// Whether x lies in the order.
    pub fn contains(&self, x: &Quadratic) -> bool {
        let coordinates = x.coordinates_in(&self.generator());
        matches!(coordinates, Ok(Some((a, b))) if a.is_integer() && b.is_integer())
    }

    /// The least unit > 1, of norm ±1, from half a period of the generator's continued fraction.
    ///
    /// # Errors
    /// If the period or the unit is past a [limit](crate::limits).
    pub fn fundamental_unit(&self) -> Result<Quadratic> {
        let generator = self.generator();
        let (root, trace) = self.root_and_trace();
        let limit = period_limit(&root);
        let state = [(&self.discriminant - &trace * &trace) >> 1u8, 2.into(), trace, root];
        let half = match state.each_ref().map(ToPrimitive::to_i64) {
            [Some(a), Some(b), Some(c), Some(root)] if root < 1 << 60 => {
                half_period([a, b, c, root], limit / 2)
            }
            _ => half_period(state, limit / 2),
        };
        checkpoint()?;
        let (terms, middle) = half.ok_or_else(|| Error::period_too_long(limit))?;
        if terms.iter().map(|term| 2 * term.bits()).sum::<u64>() > MAX_BITS {
            let advice = "use a number of smaller discriminant";
            return Err(Error::limit("the bits in the unit", MAX_BITS, advice));
        }
        // The terms read backwards have the transposed matrix, and only one row is needed.
        let Matrix { p, q, previous_p, previous_q } = Matrix::of(&terms);
        let row = match middle {
            Some(term) => [term * &p + &previous_p, p.clone()],
            None => [p.clone(), previous_p.clone()],
        };
        let (b, a) = (&row[0] * p + &row[1] * previous_p, &row[0] * q + &row[1] * previous_q);
        generator.checked_mul(&b.into())?.checked_add(&a.into())
    }

    /// The least unit > 1 of norm +1: the fundamental unit, or its square.
    ///
    /// # Errors
    /// If the period of the generator, or the unit, is past a [limit](crate::limits).
    pub fn totally_positive_unit(&self) -> Result<Quadratic> {
        let unit = self.fundamental_unit()?;
        if unit.conjugate().sign().is_gt() { Ok(unit) } else { unit.checked_mul(&unit) }
    }
}
