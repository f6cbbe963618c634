//! Floors and floats, from one integer square root.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::{Parts, Quadratic};
use crate::{integer, rounding};

impl Quadratic {
    /// The greatest integer ≤ x.
    pub fn floor(&self) -> BigInt {
        self.floor_scaled(0)
    }

    /// The least integer ≥ x.
    pub fn ceil(&self) -> BigInt {
        -(-self).floor()
    }

    /// The nearest f64, ties to even, however much a and b√d cancel. Beyond the range of f64 it
    /// is infinite.
    pub fn to_f64(&self) -> f64 {
        let Some(magnitude) = self.magnitude() else {
            return 0.0;
        };
        let shift = 64 - magnitude.clamp(-1100, i64::MAX);
        let floor = self.floor_scaled(shift);
        let exact = self.is_rational() && floor == -(-self).floor_scaled(shift);
        // An odd last bit stands for the part cut off, so there is no double rounding.
        rounding::dyadic_to_f64(&(floor * 2 + u8::from(!exact)), -shift - 1)
    }

    /// ⌊x · 2^shift⌋.
    pub(crate) fn floor_scaled(&self, shift: i64) -> BigInt {
        let Parts { a, b, d, c } = &*self.parts();
        let up = shift.max(0).unsigned_abs();
        let root = integer::sqrt(&((b * b * d) << (2 * up)));
        let surd = if b.is_negative() { -root - 1 } else { root };
        integer::shift_floor(&((a << up) + surd).div_floor(c), shift.min(0))
    }

    /// log₂|x| to within 4, or `None` for 0.
    pub(crate) fn magnitude(&self) -> Option<i64> {
        let Parts { a, b, d, c } = &*self.parts();
        if a.is_zero() && b.is_zero() {
            return None;
        }
        let larger = a.bits().max(b.bits() + d.bits() / 2) as i64;
        let numerator =
            if a.sign() == -b.sign() { (a * a - b * b * d).bits() as i64 - larger } else { larger };
        Some(numerator - c.bits() as i64)
    }
}
