//! The field operations: on machine words where nothing overflows, else on big integers.

use std::borrow::Cow;
use std::ops::Neg;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::{Parts, Quadratic, Repr};
use crate::limits::MAX_BITS;
use crate::operators::forward_neg;
use crate::{Error, Result, abbreviate, integer};

/// The radicand of both, if it is plainly the same.
#[inline]
pub(super) fn shared_radicand(x: &Parts<i64>, y: &Parts<i64>) -> Option<i64> {
    (x.d == y.d || x.d == 0 || y.d == 0).then_some(x.d.max(y.d))
}

#[inline]
pub(super) fn wide(x: i64, y: i64) -> i128 {
    i128::from(x) * i128::from(y)
}

/// The reduced form for c > 0, if the parts fit words before they are reduced.
#[inline]
fn small(a: i128, b: i128, d: i64, c: i128) -> Option<Quadratic> {
    let word = |n: i128| i64::try_from(n).ok().filter(|&n| n != i64::MIN);
    let (mut a, mut b, mut c) = (word(a)?, word(b)?, word(c)?);
    if c.count_ones() == 1 {
        let twos = (a | b | c).trailing_zeros();
        (a, b, c) = (a >> twos, b >> twos, c >> twos);
    } else {
        let mut common = c.gcd(&(a % c));
        if common != 1 {
            common = common.gcd(&(b % common));
            (a, b, c) = (a / common, b / common, c / common);
        }
    }
    let d = if b == 0 { 0 } else { d };
    Some(Quadratic(Repr::Small(Parts { a, b, d, c })))
}

#[inline]
fn add_small(x: &Parts<i64>, y: &Parts<i64>) -> Option<Quadratic> {
    let d = shared_radicand(x, y)?;
    if x.c == y.c {
        let sum = |x: i64, y: i64| i128::from(x) + i128::from(y);
        return small(sum(x.a, y.a), sum(x.b, y.b), d, x.c.into());
    }
    let a = wide(x.a, y.c) + wide(y.a, x.c);
    let b = wide(x.b, y.c) + wide(y.b, x.c);
    small(a, b, d, wide(x.c, y.c))
}

#[inline]
fn mul_small(x: &Parts<i64>, y: &Parts<i64>) -> Option<Quadratic> {
    let d = shared_radicand(x, y)?;
    let a = wide(x.a, y.a) + wide(x.b.checked_mul(y.b)?, d);
    small(a, wide(x.a, y.b) + wide(x.b, y.a), d, wide(x.c, y.c))
}

type BigParts<'a> = Cow<'a, Parts<BigInt>>;

/// Both numbers over one radicand, and that radicand, if they share a field.
pub(super) fn aligned<'a>(
    x: &'a Quadratic,
    y: &'a Quadratic,
) -> Option<(BigParts<'a>, BigParts<'a>, BigInt)> {
    let (mut x, mut y) = (x.parts(), y.parts());
    if x.d == y.d || x.d.is_zero() || y.d.is_zero() {
        let d = (&x.d).max(&y.d).clone();
        return Some((x, y, d));
    }
    // The product of the radicands is a square exactly when each is their gcd times a square.
    let d = integer::gcd(&x.d, &y.d);
    for parts in [&mut x, &mut y] {
        let outside = integer::exact_root(&(&parts.d / &d), 2)?;
        parts.to_mut().b *= outside;
    }
    Some((x, y, d))
}

impl Quadratic {
    /// The sum, if the two share a field.
    #[inline]
    pub(crate) fn add_in_field(&self, other: &Self) -> Option<Self> {
        if let (Repr::Small(x), Repr::Small(y)) = (&self.0, &other.0)
            && let Some(sum) = add_small(x, y)
        {
            return Some(sum);
        }
        self.add_big(other)
    }

    fn add_big(&self, other: &Self) -> Option<Self> {
        let (x, y, d) = aligned(self, other)?;
        let a = &x.a * &y.c + &y.a * &x.c;
        let b = &x.b * &y.c + &y.b * &x.c;
        Some(Self::reduced(a, b, d, &x.c * &y.c))
    }

    /// The product, if the two share a field.
    #[inline]
    pub(crate) fn mul_in_field(&self, other: &Self) -> Option<Self> {
        if let (Repr::Small(x), Repr::Small(y)) = (&self.0, &other.0)
            && let Some(product) = mul_small(x, y)
        {
            return Some(product);
        }
        self.mul_big(other)
    }

    fn mul_big(&self, other: &Self) -> Option<Self> {
        let (x, y, d) = aligned(self, other)?;
        let a = &x.a * &y.a + &x.b * &y.b * &d;
        let b = &x.a * &y.b + &x.b * &y.a;
        Some(Self::reduced(a, b, d, &x.c * &y.c))
    }

    fn different_fields(&self, other: &Self) -> Error {
        Error::DifferentFields { left: abbreviate(self), right: abbreviate(other) }
    }

    /// Whether one field Q(√d) holds both numbers.
    pub fn shares_field(&self, other: &Self) -> bool {
        aligned(self, other).is_some()
    }

    /// The sum, as a quadratic number. The operator `+` gives a [`Real`](crate::Real), and never fails.
    ///
    /// # Errors
    /// If no one field Q(√d) holds both numbers.
    #[inline]
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.add_in_field(other).ok_or_else(|| self.different_fields(other))
    }

    /// The difference, as a quadratic number.
    ///
    /// # Errors
    /// If no one field Q(√d) holds both numbers.
    #[inline]
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.add_in_field(&-other).ok_or_else(|| self.different_fields(other))
    }

    /// The product, as a quadratic number.
    ///
    /// # Errors
    /// If no one field Q(√d) holds both numbers.
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.mul_in_field(other).ok_or_else(|| self.different_fields(other))
    }

    /// The quotient, as a quadratic number.
    ///
    /// # Errors
    /// If the divisor is zero, or no one field Q(√d) holds both numbers.
    pub fn checked_div(&self, other: &Self) -> Result<Self> {
        self.mul_in_field(&other.recip()?).ok_or_else(|| self.different_fields(other))
    }

    /// The reciprocal 1/x, which lies in the same field.
    ///
    /// # Errors
    /// If x = 0.
    pub fn recip(&self) -> Result<Self> {
        let Parts { a, b, d, c } = &*self.parts();
        match (a.is_zero(), b.is_zero()) {
            (true, true) => Err(Error::DivisionByZero),
            (false, true) => Ok(Self::reduced(c.clone(), b.clone(), d.clone(), a.clone())),
            _ => Ok(Self::reduced(a * c, -b * c, d.clone(), a * a - b * b * d)),
        }
    }

    /// The Galois conjugate (a − b√d)/c.
    #[must_use]
    pub fn conjugate(&self) -> Self {
        match &self.0 {
            Repr::Small(x) => Self(Repr::Small(Parts { b: -x.b, ..*x })),
            Repr::Big(x) => {
                let mut parts = Parts::clone(x);
                parts.b = -parts.b;
                Self(Repr::Big(parts.into()))
            }
        }
    }

    /// An integer power, by repeated squaring. 0⁰ is 1.
    ///
    /// # Errors
    /// For a negative power of 0, or a result past [`MAX_BITS`].
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        let base = if exponent < 0 { self.recip()? } else { self.clone() };
        let count = exponent.unsigned_abs();
        let mut power = Self::from(1);
        for bit in (0..u64::BITS - count.leading_zeros()).rev() {
            // Sizes double with each step, so the final one is known long before it is built.
            let settled = u128::from(power.size().saturating_sub(base.size() + 2));
            if settled << (bit + 1) > u128::from(MAX_BITS) {
                return Err(Error::too_many_bits());
            }
            power = power.checked_mul(&power)?;
            if count >> bit & 1 == 1 {
                power = power.checked_mul(&base)?;
            }
        }
        Ok(power)
    }
}

impl Neg for &Quadratic {
    type Output = Quadratic;

    #[inline]
    fn neg(self) -> Quadratic {
        match &self.0 {
            Repr::Small(x) => Quadratic(Repr::Small(Parts { a: -x.a, b: -x.b, ..*x })),
            Repr::Big(x) => {
                let (a, b, d, c) = (-&x.a, -&x.b, x.d.clone(), x.c.clone());
                Quadratic(Repr::Big(Parts { a, b, d, c }.into()))
            }
        }
    }
}
forward_neg!(Quadratic);
