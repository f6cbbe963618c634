//! The sign of a sum, as a ladder: a cheap enclosure, the exact test for zero, and ever finer
//! enclosures.

use std::cmp::Ordering;

use super::{Decision, Sum, Unable};
use crate::limits::{MAX_BITS, MAX_PRECISION};
use crate::monitor::checkpoint;

/// The working precision of the first enclosure, which settles all but near ties.
pub(super) const FIRST_BITS: u64 = 128;

/// A search that is sure to end is given this many times the precision.
const DECIDED_ALLOWANCE: u64 = 16;

/// The working precision at which to give up, on operands of a size.
pub(super) fn last_precision(precision: u32, size: u64, is_sure_to_end: bool) -> u64 {
    // Past this size an exponent of an enclosure could overflow.
    if size > 16 * MAX_BITS {
        return 0;
    }
    let allowance = if is_sure_to_end { DECIDED_ALLOWANCE } else { 1 };
    (u64::from(precision) * allowance + 4 * size).min(MAX_PRECISION.into())
}

/// Working precisions that double from the first, and end with the last, or when the work is
/// cancelled.
pub(crate) fn working_precisions(first: u64, last: u64) -> impl Iterator<Item = u64> {
    let start = (last > 0).then_some(first.min(last));
    std::iter::successors(start, move |&bits| (bits < last).then(|| (2 * bits).min(last)))
        .take_while(|_| checkpoint().is_ok())
}

impl Sum {
    /// The sign, if an enclosure between two working precisions excludes 0.
    pub(super) fn enclosed_sign(&self, first: u64, last: u64) -> Option<Ordering> {
        working_precisions(first, last).find_map(|bits| self.enclose(bits)?.sign())
    }

    /// How the sum compares with 0.
    pub(crate) fn sign(&self, precision: u32) -> Decision<Ordering> {
        if self.is_zero() {
            return Ok(Ordering::Equal);
        }
        let size = self.size();
        let first = FIRST_BITS.min(last_precision(precision, size, false));
        if let Some(sign) = self.enclosed_sign(first, first) {
            return Ok(sign);
        }
        let is_proved_nonzero = match self.vanishes(precision) {
            Ok(true) => return Ok(Ordering::Equal),
            Ok(false) => true,
            // An enclosure may still show the sign.
            Err(Unable) => false,
        };
        let last = last_precision(precision, size, is_proved_nonzero);
        self.enclosed_sign(2 * first, last).ok_or(Unable)
    }
}
