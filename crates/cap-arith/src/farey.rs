//! The fractions of bounded denominator on either side of a real number.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::{Error, Real, Result};

/// Bits beyond the 2·log₂(order) that tell fractions apart, so that exact signs are rare.
const GUARD_BITS: u64 = 24;

/// A number, with an integer within 1 of it times 2^bits.
#[derive(Clone, Debug)]
pub(crate) struct FixedPoint {
    pub(crate) value: BigInt,
    pub(crate) bits: u64,
}

impl FixedPoint {
    pub(crate) fn for_order(x: &Real, order: &BigInt) -> Result<Self> {
        let bits = 2 * order.bits() + GUARD_BITS;
        let value = x.to_fixed_point(bits as i64)?;
        Ok(Self { value, bits })
    }
}

/// The nearest fractions `(left, right)` of denominator at most `order` with left ≤ x ≤ right.
/// They are equal if x is such a fraction. The cost is O(log order) integer operations.
///
/// # Errors
/// If the order is below 1, or x cannot be told from such a fraction.
///
/// ```
/// let (left, right) = cap_arith::farey_neighbours(&cap_arith::Real::pi(), &100.into())?;
/// assert_eq!((left.to_string(), right.to_string()), ("311/99".into(), "22/7".into()));
/// # Ok::<(), cap_arith::Error>(())
/// ```
pub fn farey_neighbours(x: &Real, order: &BigInt) -> Result<(BigRational, BigRational)> {
    if !order.is_positive() {
        return Err(Error::domain(order, "the order of a Farey sequence is at least 1"));
    }
    neighbours(x, &FixedPoint::for_order(x, order)?, order)
}

pub(crate) fn neighbours(
    x: &Real,
    near: &FixedPoint,
    order: &BigInt,
) -> Result<(BigRational, BigRational)> {
    // Odd numerators make the bounds fractions of a higher order, so they tie with none.
    let denominator = BigInt::one() << (near.bits + 1);
    let (low, high) = (&near.value * 2u8 - 3u8, &near.value * 2u8 + 3u8);
    let (left, right) = of_fraction(low, denominator.clone(), order);
    if &high * right.denom() < right.numer() * &denominator {
        return Ok((left, right));
    }
    cov_mark::hit!(farey_neighbour_decided_exactly);
    Ok(match (x * right.denom() - right.numer()).sign()? {
        Ordering::Less => (left, right),
        Ordering::Equal => (right.clone(), right),
        Ordering::Greater => of_fraction(high, denominator, order),
    })
}

/// For a fraction whose reduced denominator exceeds the order.
fn of_fraction(mut above: BigInt, mut below: BigInt, order: &BigInt) -> (BigRational, BigRational) {
    let mut previous = (BigInt::zero(), BigInt::one());
    let mut current = (BigInt::one(), BigInt::zero());
    let mut current_is_right = true;
    loop {
        let (quotient, remainder) = above.div_mod_floor(&below);
        let denominator = &quotient * &current.1 + &previous.1;
        if denominator > *order {
            break;
        }
        let next = (quotient * &current.0 + previous.0, denominator);
        previous = std::mem::replace(&mut current, next);
        above = std::mem::replace(&mut below, remainder);
        current_is_right = !current_is_right;
    }
    let steps = (order - &previous.1) / &current.1;
    let other =
        BigRational::new_raw(previous.0 + &steps * &current.0, previous.1 + steps * &current.1);
    let convergent = BigRational::new_raw(current.0, current.1);
    if current_is_right { (other, convergent) } else { (convergent, other) }
}
