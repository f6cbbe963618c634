//! The total order. Every sign comes from comparing squares of integers.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use num_bigint::BigInt;

use super::arithmetic::{aligned, shared_radicand, wide};
use super::{Parts, Quadratic, Repr};
use crate::{integer, rational};

const NO_OVERFLOW: &str = "squares of big integers can always be compared";

/// The sign of u + v from the signs of both, calling for |u| against |v| only if they differ.
#[inline]
fn sign_of_sum(
    u: Ordering,
    v: Ordering,
    magnitudes: impl FnOnce() -> Option<Ordering>,
) -> Option<Ordering> {
    if u == v || u.is_eq() || v.is_eq() {
        return Some(u.then(v));
    }
    let larger = magnitudes()?;
    Some(if u.is_gt() { larger } else { larger.reverse() })
}

/// The sign of a + b√d, unless the squares overflow.
#[inline]
fn sign_small(a: i128, b: i128, d: i64) -> Option<Ordering> {
    sign_of_sum(a.cmp(&0), b.cmp(&0), || {
        let square = |n: i128| Some(u128::from(u64::try_from(n.unsigned_abs()).ok()?).pow(2));
        Some(square(a)?.cmp(&square(b)?.checked_mul(d.unsigned_abs().into())?))
    })
}

fn sign_big(a: &BigInt, b: &BigInt, d: &BigInt) -> Ordering {
    let magnitudes = || Some((a * a).cmp(&(b * b * d)));
    sign_of_sum(integer::sign(a), integer::sign(b), magnitudes).expect(NO_OVERFLOW)
}

impl Quadratic {
    /// How the number compares with 0.
    #[inline]
    pub fn sign(&self) -> Ordering {
        if let Repr::Small(x) = &self.0
            && let Some(sign) = sign_small(x.a.into(), x.b.into(), x.d)
        {
            return sign;
        }
        let Parts { a, b, d, .. } = &*self.parts();
        sign_big(a, b, d)
    }

    /// The absolute value |x|, in the same field.
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    fn cmp_big(&self, other: &Self) -> Ordering {
        if let Some((x, y, d)) = aligned(self, other) {
            let a = &x.a * &y.c - &y.a * &x.c;
            return sign_big(&a, &(&x.b * &y.c - &y.b * &x.c), &d);
        }
        // The difference is u + v, with u = a + b√d in the first field and v = w√e.
        let (x, y) = (self.parts(), other.parts());
        let (a, b, w) = (&x.a * &y.c - &y.a * &x.c, &x.b * &y.c, -&y.b * &x.c);
        let magnitudes = || {
            let rational = &a * &a + &b * &b * &x.d - &w * &w * &y.d;
            Some(sign_big(&rational, &(2 * &a * &b), &x.d))
        };
        sign_of_sum(sign_big(&a, &b, &x.d), integer::sign(&w), magnitudes).expect(NO_OVERFLOW)
    }
}

impl Ord for Quadratic {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Repr::Small(x), Repr::Small(y)) = (&self.0, &other.0)
            && let Some(d) = shared_radicand(x, y)
            && let Some(sign) =
                sign_small(wide(x.a, y.c) - wide(y.a, x.c), wide(x.b, y.c) - wide(y.b, x.c), d)
        {
            return sign;
        }
        self.cmp_big(other)
    }
}

impl PartialOrd for Quadratic {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Quadratic {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Quadratic {}

impl Hash for Quadratic {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // a/c and the signed square of b√d/c do not depend on the choice of radicand.
        let Parts { a, b, d, c } = &*self.parts();
        rational::new(a.clone(), c.clone()).into_raw().hash(state);
        rational::new(b * b * d, c * c).into_raw().hash(state);
        b.sign().hash(state);
    }
}
