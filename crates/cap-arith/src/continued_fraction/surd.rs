use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use crate::{Quadratic, integer};

/// The complete quotient (p + √D)/q of a quadratic irrational, where q·previous_q = D − p².
pub(super) struct Surd {
    pub(super) p: BigInt,
    pub(super) q: BigInt,
    previous_q: BigInt,
    /// ⌊√D⌋.
    pub(super) root: BigInt,
}

impl Surd {
    pub(super) fn new(x: &Quadratic) -> Self {
        let polynomial = x.minimal_polynomial();
        let [c, b, a] = [0, 1, 2].map(|k| &polynomial[k] * x.cmp(&x.conjugate()) as i32);
        Self { root: integer::sqrt(&(&b * &b - &a * &c * 4)), p: -b, q: a * 2, previous_q: c * -2 }
    }

    /// Exactly these have a purely periodic continued fraction (Galois).
    pub(super) fn is_reduced(&self) -> bool {
        self.p <= self.root && &self.root - &self.p < self.q && self.q <= &self.root + &self.p
    }
}

impl Iterator for Surd {
    type Item = BigInt;

    fn next(&mut self) -> Option<BigInt> {
        let term = (&self.p + &self.root + u8::from(self.q.is_negative())).div_floor(&self.q);
        let p = &term * &self.q - &self.p;
        self.previous_q += &term * (&self.p - &p);
        std::mem::swap(&mut self.q, &mut self.previous_q);
        self.p = p;
        Some(term)
    }
}
