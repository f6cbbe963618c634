//! The fractions of bounded denominator on either side of a real number.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::continued_fraction::Matrix;
use crate::monitor::Task;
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
    let (left, right) = of_fraction(low, denominator.clone(), order)?;
    if &high * right.denom() < right.numer() * &denominator {
        return Ok((left, right));
    }
    cov_mark::hit!(farey_neighbour_decided_exactly);
    Ok(match (x * right.denom() - right.numer()).sign()? {
        Ordering::Less => (left, right),
        Ordering::Equal => (right.clone(), right),
        Ordering::Greater => of_fraction(high, denominator, order)?,
    })
}

/// The neighbours of a fraction whose reduced denominator exceeds the order. One is its last
/// convergent within the order, and the other is the last semiconvergent on the way to the next.
fn of_fraction(
    mut numerator: BigInt,
    mut denominator: BigInt,
    order: &BigInt,
) -> Result<(BigRational, BigRational)> {
    let task = Task::start("bits of a fraction", Some(order.bits()));
    let mut convergents = Matrix::of(&[]);
    let mut last_is_right = true;
    loop {
        let (quotient, remainder) = numerator.div_mod_floor(&denominator);
        if &quotient * &convergents.q + &convergents.previous_q > *order {
            break;
        }
        convergents.push(&quotient);
        task.advance(convergents.q.bits() - convergents.previous_q.bits())?;
        numerator = std::mem::replace(&mut denominator, remainder);
        last_is_right = !last_is_right;
    }
    let Matrix { p, q, previous_p, previous_q } = convergents;
    let steps = (order - &previous_q) / &q;
    let semiconvergent = BigRational::new_raw(previous_p + &steps * &p, previous_q + steps * &q);
    let convergent = BigRational::new_raw(p, q);
    Ok(if last_is_right { (semiconvergent, convergent) } else { (convergent, semiconvergent) })
}
