//! Numbers (a + b√d)/c.
//!
//! The form is reduced: c > 0, gcd(a, b, c) = 1, and d = 0 exactly when b = 0. Otherwise d is no
//! square, but it may keep a large square factor, since finding one would need factoring. So
//! two radicands name one field when their product is a square, and equality is by value.

mod arithmetic;
mod floor;
mod order;
mod properties;

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::symbolic::write_terms;
use crate::{Error, IntoInteger, Real, Result, integer};

/// A rational number or a real quadratic irrational: (a + b√d)/c.
///
/// Values whose four integers fit 63 bits take no allocation, and larger ones never overflow.
/// The order is total, across fields too, and nothing here is ever undecided.
///
/// Since √2 + √3 is not quadratic, the operators give a [`Real`], at no extra cost within one
/// field. The `checked_` methods stay in the field or fail.
///
/// ```
/// use cap_arith::Quadratic;
///
/// let x = Quadratic::new(-1, 1, 2, 1)?; // √2 − 1
/// assert_eq!(x.norm().to_string(), "-1");
/// assert_eq!(x.pow(50)?.to_f64(), 7.264667356934824e-20);
/// assert!(x < Quadratic::sqrt(3)?);
/// assert_eq!((&x * &x).to_string(), "3-2*sqrt(2)");
/// assert!(x.checked_add(&Quadratic::sqrt(3)?).is_err());
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone)]
pub struct Quadratic(Repr);

#[derive(Clone)]
enum Repr {
    /// No part is `i64::MIN`, so negation cannot overflow.
    Small(Parts<i64>),
    Big(Arc<Parts<BigInt>>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parts<T> {
    pub(crate) a: T,
    pub(crate) b: T,
    pub(crate) d: T,
    pub(crate) c: T,
}

impl Quadratic {
    /// (a + b√d)/c. The radicand d may be huge, a square, or have square factors.
    ///
    /// # Errors
    /// If d < 0 or c = 0.
    pub fn new(
        a: impl IntoInteger,
        b: impl IntoInteger,
        d: impl IntoInteger,
        c: impl IntoInteger,
    ) -> Result<Self> {
        let (a, b, d, c) = (a.into_integer(), b.into_integer(), d.into_integer(), c.into_integer());
        if c.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if d.is_negative() {
            return Err(Error::domain(&d, "a real square root needs a radicand ≥ 0"));
        }
        Ok(Self::with_radicand(a, b, &d, c))
    }

    /// The square root of an integer of any size, which is rational if d is a square.
    ///
    /// # Errors
    /// If d < 0.
    pub fn sqrt(d: impl IntoInteger) -> Result<Self> {
        Self::new(0, 1, d, 1)
    }

    /// The golden mean τ = (1 + √5)/2.
    pub fn tau() -> Self {
        Self(Repr::Small(Parts { a: 1, b: 1, d: 5, c: 2 }))
    }

    /// The integers `[a, b, d, c]` of (a + b√d)/c, with c > 0, gcd(a, b, c) = 1, and b = d = 0
    /// for a rational. A d above 2³⁰ may have a square factor.
    pub fn to_parts(&self) -> [BigInt; 4] {
        let Parts { a, b, d, c } = self.parts().into_owned();
        [a, b, d, c]
    }

    /// Whether the number is rational.
    #[inline]
    pub fn is_rational(&self) -> bool {
        match &self.0 {
            Repr::Small(parts) => parts.b == 0,
            Repr::Big(parts) => parts.b.is_zero(),
        }
    }

    /// The number as a fraction, if it is rational.
    pub fn to_rational(&self) -> Option<BigRational> {
        let Parts { a, b, c, .. } = self.parts().into_owned();
        b.is_zero().then(|| BigRational::new_raw(a, c))
    }

    /// For any d ≥ 0 and c ≠ 0.
    pub(crate) fn with_radicand(a: BigInt, b: BigInt, d: &BigInt, c: BigInt) -> Self {
        if d.is_zero() {
            return Self::reduced(a, BigInt::ZERO, BigInt::ZERO, c);
        }
        let (outside, d) = integer::split_square(d);
        if d.is_one() {
            Self::reduced(a + b * outside, BigInt::ZERO, BigInt::ZERO, c)
        } else {
            Self::reduced(a, b * outside, d, c)
        }
    }

    /// For c ≠ 0 and a d that some `Quadratic` already has.
    pub(crate) fn reduced(mut a: BigInt, mut b: BigInt, mut d: BigInt, mut c: BigInt) -> Self {
        let mut common = integer::gcd(&integer::gcd(&c, &a), &b);
        if c.is_negative() {
            common = -common;
        }
        if !common.is_one() {
            a /= &common;
            b /= &common;
            c /= &common;
        }
        if b.is_zero() {
            d.set_zero();
        }
        let word = |n: &BigInt| n.to_i64().filter(|&n| n != i64::MIN);
        match (word(&a), word(&b), word(&d), word(&c)) {
            (Some(a), Some(b), Some(d), Some(c)) => Self(Repr::Small(Parts { a, b, d, c })),
            _ => Self(Repr::Big(Arc::new(Parts { a, b, d, c }))),
        }
    }

    pub(crate) fn parts(&self) -> Cow<'_, Parts<BigInt>> {
        match &self.0 {
            Repr::Small(Parts { a, b, d, c }) => {
                Cow::Owned(Parts { a: (*a).into(), b: (*b).into(), d: (*d).into(), c: (*c).into() })
            }
            Repr::Big(parts) => Cow::Borrowed(parts),
        }
    }

    pub(crate) fn exact_text(&self) -> String {
        let Parts { a, b, d, c } = self.parts().into_owned();
        write_terms(vec![(a, String::new()), (b, format!("sqrt({d})"))], &c)
    }

    /// The bits in the largest of a, b√d and c.
    pub(crate) fn size(&self) -> u64 {
        let Parts { a, b, d, c } = &*self.parts();
        a.bits().max(b.bits() + d.bits() / 2).max(c.bits())
    }
}

impl From<BigInt> for Quadratic {
    fn from(n: BigInt) -> Self {
        Self::reduced(n, BigInt::ZERO, BigInt::ZERO, BigInt::ONE)
    }
}

impl From<&BigInt> for Quadratic {
    fn from(n: &BigInt) -> Self {
        n.clone().into()
    }
}

impl From<BigRational> for Quadratic {
    fn from(x: BigRational) -> Self {
        let (numerator, denominator) = x.into_raw();
        Self::reduced(numerator, BigInt::ZERO, BigInt::ZERO, denominator)
    }
}

macro_rules! from_primitive {
    ($($type:ty),*) => {$(
        impl From<$type> for Quadratic {
            #[inline]
            fn from(n: $type) -> Self {
                match n.to_i64() {
                    Some(a) if a != i64::MIN => Self(Repr::Small(Parts { a, b: 0, d: 0, c: 1 })),
                    _ => BigInt::from(n).into(),
                }
            }
        }
    )*};
}
from_primitive!(i32, i64, i128, u32, u64, u128, usize);

impl Default for Quadratic {
    fn default() -> Self {
        0.into()
    }
}

impl TryFrom<&Real> for Quadratic {
    type Error = Error;

    fn try_from(x: &Real) -> Result<Self> {
        x.to_quadratic()?
            .ok_or_else(|| Error::domain(x, "a number of the form (a+b*sqrt(d))/c is needed"))
    }
}

impl TryFrom<Real> for Quadratic {
    type Error = Error;

    fn try_from(x: Real) -> Result<Self> {
        Self::try_from(&x)
    }
}

impl FromStr for Quadratic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.parse::<Real>()?.try_into()
    }
}

/// As for [`Real`].
impl fmt::Display for Quadratic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Real::from(self), f)
    }
}

impl fmt::Debug for Quadratic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
