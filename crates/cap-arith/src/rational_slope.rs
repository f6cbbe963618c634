//! Replaces a real line by a rational one with the same floors.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use crate::farey::{FixedPoint, neighbours};
use crate::{Error, Real, Result, least_integer_where};

/// A fraction p/q that stands in exactly for a real slope α, over a range of integers.
///
/// For each real β there is an integer r with ⌊kα + β⌋ = ⌊(kp + r)/q⌋ for all |k| ≤ reach. So
/// once r is found, every floor in the range, ties included, is integer arithmetic.
///
/// p/q is the mediant of α's Farey neighbours of order 2·reach. No fraction of denominator under
/// q separates it from α, so over any q consecutive k the numbers kα − j are in the order of the
/// integers kp − jq, which take each value once. Then r marks where −β falls in that order.
///
/// ```
/// use cap_arith::{BigInt, RationalSlope, Real};
///
/// let slope = RationalSlope::new(&Real::pi(), &100.into())?;
/// let r = slope.floor_intercept(&Real::e())?;
/// let (p, q) = (slope.numerator(), slope.denominator());
/// assert_eq!((p * 100 + r) / q, BigInt::from(316)); // ⌊100π + e⌋
/// # Ok::<(), cap_arith::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RationalSlope {
    slope: Real,
    /// α in fixed point, which settles all but the closest comparisons.
    near: FixedPoint,
    p: BigInt,
    q: BigInt,
    /// The inverse of p modulo q.
    inverse: BigInt,
    is_exact: bool,
}

impl RationalSlope {
    /// The stand-in for |k| ≤ reach, with q ≤ 4·reach, in O(log reach) integer operations.
    ///
    /// # Errors
    /// If the reach is below 1, or α cannot be told from a fraction of denominator ≤ 2·reach.
    pub fn new(slope: &Real, reach: &BigInt) -> Result<Self> {
        if !reach.is_positive() {
            return Err(Error::domain(reach, "the reach of a slope is at least 1"));
        }
        let order = reach * 2;
        let near = FixedPoint::for_order(slope, &order)?;
        let (left, right) = neighbours(slope, &near, &order)?;
        let ((a, b), (c, d)) = (left.into_raw(), right.into_raw());
        let is_exact = (&a, &b) == (&c, &d);
        // The mediant and its left neighbour a/b have pb − aq = 1.
        let (inverse, p, q) =
            if is_exact { (a.extended_gcd(&b).x, a, b) } else { (b.clone(), a + c, b + d) };
        Ok(Self { slope: slope.clone(), near, p, q, inverse, is_exact })
    }

    /// Whether p/q is α itself, so that it stands in for every k.
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// The (k, j) with kp − jq equal to the key, and k nearest to 0: the number kα − j that an
    /// integer stands for.
    pub fn solve(&self, key: &BigInt) -> (BigInt, BigInt) {
        let half = &self.q >> 1u8;
        let k = (key * &self.inverse + &half).mod_floor(&self.q) - half;
        let j = (&k * &self.p - key) / &self.q;
        (k, j)
    }

    /// The numerator p of the fraction that stands in for α.
    pub fn numerator(&self) -> &BigInt {
        &self.p
    }

    /// Its denominator q, which is positive and coprime to p.
    pub fn denominator(&self) -> &BigInt {
        &self.q
    }

    /// An r with ⌊kα + β⌋ = ⌊(kp + r)/q⌋ for all |k| ≤ reach. It increases with β, and by q
    /// when β increases by 1.
    ///
    /// # Errors
    /// If some kα + β cannot be told from an integer.
    pub fn floor_intercept(&self, intercept: &Real) -> Result<BigInt> {
        if self.is_exact {
            return (intercept * &self.q).floor();
        }
        let bits = self.near.bits;
        let near_intercept = intercept.to_fixed_point(bits as i64)?;
        let reaches_zero = |key: &BigInt| {
            let (k, j) = self.solve(key);
            let estimate = &k * &self.near.value + &near_intercept - (&j << bits);
            if estimate.abs() > k.abs() + BigInt::one() {
                return Ok(estimate.is_positive());
            }
            cov_mark::hit!(intercept_decided_exactly);
            Ok((&self.slope * k + intercept - j).sign()?.is_ge())
        };
        let guess = -((&near_intercept * &self.q) >> bits);
        least_integer_where(guess, reaches_zero).map(|key| -key)
    }

    /// An r with ⌈kα + β⌉ = ⌈(kp + r)/q⌉ for all |k| ≤ reach.
    ///
    /// # Errors
    /// If some kα + β cannot be told from an integer.
    pub fn ceil_intercept(&self, intercept: &Real) -> Result<BigInt> {
        Ok(-self.floor_intercept(&-intercept)?)
    }
}
