//! Orders of real quadratic fields, and their units.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use crate::continued_fraction::Matrix;
use crate::limits::MAX_BITS;
use crate::{Error, PeriodicContinuedFraction, Quadratic, Result, integer};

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

impl QuadraticOrder {
    /// The order of a discriminant.
    ///
    /// # Errors
    /// Unless it is positive, no square, and 0 or 1 modulo 4.
    pub fn new(discriminant: impl Into<BigInt>) -> Result<Self> {
        let discriminant = discriminant.into();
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

    /// D.
    pub fn discriminant(&self) -> &BigInt {
        &self.discriminant
    }

    /// The ω with the order equal to Z + Zω, ω > 1 and −1 < ω′ < 0.
    pub fn generator(&self) -> Quadratic {
        let root = integer::sqrt(&self.discriminant);
        let trace = &root - u8::from(root.is_odd() != self.discriminant.is_odd());
        Quadratic::with_radicand(trace, BigInt::one(), &self.discriminant, 2.into())
    }

    /// Whether x lies in the order.
    pub fn contains(&self, x: &Quadratic) -> bool {
        let coordinates = x.coordinates_in(&self.generator());
        matches!(coordinates, Ok(Some((a, b))) if a.is_integer() && b.is_integer())
    }

    /// The least unit > 1, of norm ±1, from one period of the generator's continued fraction.
    ///
    /// # Errors
    /// If the period or the unit is past a [limit](crate::limits).
    pub fn fundamental_unit(&self) -> Result<Quadratic> {
        let generator = self.generator();
        let fraction = PeriodicContinuedFraction::new(&generator)?;
        if fraction.period().iter().map(BigInt::bits).sum::<u64>() > MAX_BITS {
            let advice = "use a number of smaller discriminant";
            return Err(Error::limit("the bits in the unit", MAX_BITS, advice));
        }
        let Matrix { q, previous_q, .. } = Matrix::of(fraction.period());
        generator.checked_mul(&q.into())?.checked_add(&previous_q.into())
    }

    /// The least unit > 1 of norm +1: the fundamental unit, or its square.
    ///
    /// # Errors
    /// As for [`fundamental_unit`](Self::fundamental_unit).
    pub fn totally_positive_unit(&self) -> Result<Quadratic> {
        let unit = self.fundamental_unit()?;
        if unit.conjugate().sign().is_gt() { Ok(unit) } else { unit.checked_mul(&unit) }
    }
}
