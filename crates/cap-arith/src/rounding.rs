//! Rounding a dyadic number to the nearest f64.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

/// The f64 nearest to mantissa · 2^exponent, ties to even, subnormals and overflow included.
pub(crate) fn dyadic_to_f64(mantissa: &BigInt, exponent: i64) -> f64 {
    if mantissa.is_zero() {
        return 0.0;
    }
    let magnitude = mantissa.magnitude();
    let top = magnitude.bits() as i64 + exponent;
    let rounded = if top > 1024 {
        f64::INFINITY
    } else {
        let ulp = (top - 53).max(-1074);
        let dropped = ulp - exponent;
        let significand = if dropped <= 0 {
            magnitude << dropped.unsigned_abs()
        } else {
            let half = dropped.unsigned_abs() - 1;
            let kept = magnitude >> (half + 1);
            let above_half = magnitude.trailing_zeros().is_some_and(|zeros| zeros < half);
            let up = magnitude.bit(half) && (above_half || kept.bit(0));
            kept + u8::from(up)
        };
        // Adding the hidden bit to the exponent field also handles a carry and subnormals.
        let field = ((ulp + 1074) as u64) << 52;
        f64::from_bits(field + significand.to_u64().unwrap_or_default())
    };
    if mantissa.is_negative() { -rounded } else { rounded }
}

/// (m, e) with m · 2^e halfway between |x| and the next f64 above it.
pub(crate) fn midpoint_above(x: f64) -> (BigInt, i64) {
    let bits = x.abs().to_bits();
    let (field, fraction) = (bits >> 52, bits & ((1 << 52) - 1));
    let significand = fraction | (u64::from(field > 0) << 52);
    ((2 * significand + 1).into(), field.max(1) as i64 - 1076)
}
