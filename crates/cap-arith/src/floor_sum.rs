use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::limits::MAX_PRECISION;
use crate::monitor::checkpoint;
use crate::{Error, RationalSlope, Real, Result};

/// The sum of ⌊kα + β⌋ over 0 ≤ k < n, in O(log n) integer operations.
///
/// For n < 0 it is minus the sum over n ≤ k < 0, so that the sum over m ≤ k < n is always the
/// difference of the values at n and m.
///
/// # Errors
/// If some kα + β cannot be told from an integer, or n has more than 2¹⁷ bits.
///
/// ```
/// use cap_arith::{Real, floor_sum};
/// // 0 + 1 + 3 + 4 + 6
/// assert_eq!(floor_sum(&5.into(), &Real::tau(), &0.into())?, 14.into());
/// # Ok::<(), cap_arith::Error>(())
/// ```
pub fn floor_sum(n: &BigInt, slope: &Real, intercept: &Real) -> Result<BigInt> {
    let most_bits = u64::from(MAX_PRECISION / 4);
    if n.bits() > most_bits {
        return Err(Error::limit("the bits in the length of a sum", most_bits, "sum fewer terms"));
    }
    let line = RationalSlope::new(slope, &(n.abs() + 1))?;
    let (p, q) = (line.numerator().clone(), line.denominator().clone());
    let r = line.floor_intercept(intercept)?;
    if n.is_negative() {
        Ok(-integer_floor_sum(-n, p.clone(), r + n * p, q)?)
    } else {
        integer_floor_sum(n.clone(), p, r, q)
    }
}

/// The sum of ⌊(kp + r)/q⌋ over 0 ≤ k < n: lattice points under a line, counted by Euclid's
/// algorithm, which swaps the axes at each step.
fn integer_floor_sum(mut n: BigInt, mut p: BigInt, mut r: BigInt, mut q: BigInt) -> Result<BigInt> {
    let mut total = BigInt::zero();
    while n.is_positive() {
        checkpoint()?;
        let (whole_slope, whole_intercept);
        (whole_slope, p) = p.div_mod_floor(&q);
        (whole_intercept, r) = r.div_mod_floor(&q);
        total += ((&n * (&n - 1u8)) >> 1u8) * whole_slope + &n * whole_intercept;
        (n, r) = (&p * n + r).div_mod_floor(&q);
        std::mem::swap(&mut p, &mut q);
    }
    Ok(total)
}
