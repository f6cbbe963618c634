//! The Fourier integral over the window, with its angles reduced in fixed point.
//!
//! For large p and q, k* is a small difference of large terms, which floats would lose. So each
//! angle is a linear form in p and q, kept to [`KEPT_BITS`] more bits than they have. Whole quarter
//! turns are taken out as integers, and only the remainder becomes a float.

use std::f64::consts::{FRAC_PI_2, PI};

use cap_arith::{BigInt, Interval, Real};
use num_traits::ToPrimitive;

use crate::Result;

/// Bits to which an angle is kept after it is multiplied by p and q.
const KEPT_BITS: u64 = 128;

/// A part of the window with one weight.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub(super) part: Interval,
    pub(super) weight: f64,
    /// The weight times the density of its points.
    pub(super) height: f64,
}

/// What p and q are multiplied by to give k* times a number, in fixed point.
struct Form([BigInt; 2]);

impl Form {
    fn at(&self, p: &BigInt, q: &BigInt) -> BigInt {
        &self.0[0] * p + &self.0[1] * q
    }
}

pub(super) struct Amplitudes {
    /// Each piece's height, with the forms for the sum and for the difference of its ends.
    terms: Vec<(f64, [Form; 2])>,
    /// The bits after the binary point.
    point: u64,
}

impl Amplitudes {
    /// For p and q of up to so many bits. `stars` are the k* of (1, 0) and (0, 1).
    pub(super) fn new(pieces: &[Piece], stars: [Real; 2], bits: u64) -> Result<Self> {
        let point = bits + KEPT_BITS;
        let form = |x: Real| -> Result<Form> {
            let fixed = |star: &Real| (star * &x).to_fixed_point(point as i64);
            Ok(Form([fixed(&stars[0])?, fixed(&stars[1])?]))
        };
        let term = |Piece { part, height, .. }: &Piece| {
            Ok((*height, [form(part.left() + part.right())?, form(part.length())?]))
        };
        Ok(Self { terms: pieces.iter().map(term).collect::<Result<_>>()?, point })
    }

    /// Error below the last kept bits is dropped, so a whole number of quarter turns is exact.
    fn to_f64(&self, x: &BigInt) -> f64 {
        const FLOAT_BITS: u64 = KEPT_BITS - 8;
        let rounded: BigInt = ((x >> (self.point - FLOAT_BITS - 1)) + 1u8) >> 1u8;
        rounded.to_f64().unwrap_or(f64::INFINITY) / 2f64.powi(FLOAT_BITS as i32)
    }

    /// cos πx and sin πx.
    fn turn(&self, x: &BigInt) -> [f64; 2] {
        let quarters: BigInt = ((x >> (self.point - 2)) + 1u8) >> 1u8;
        let rest = self.to_f64(&(x * 2u8 - (&quarters << self.point)));
        let (sin, cos) = (FRAC_PI_2 * rest).sin_cos();
        let [x, y] = if quarters.bit(0) { [-sin, cos] } else { [cos, sin] };
        if quarters.bit(1) { [-x, -y] } else { [x, y] }
    }

    /// The sum of height · exp(πik*(c + d)) · sin(πk*ℓ)/(πk*ℓ) over the pieces.
    pub(super) fn at(&self, p: &BigInt, q: &BigInt) -> [f64; 2] {
        self.terms.iter().fold([0.0; 2], |[re, im], (height, [sum, length])| {
            let [cos, sin] = self.turn(&sum.at(p, q));
            let length = length.at(p, q);
            let angle = PI * self.to_f64(&length);
            let size = height * if angle == 0.0 { 1.0 } else { self.turn(&length)[1] / angle };
            [re + size * cos, im + size * sin]
        })
    }
}
