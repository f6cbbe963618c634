use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::{Quadratic, Result};

/// The last two convergents p/q and p′/q′ of a list of terms: a product of matrices.
pub(crate) struct Matrix {
    pub(crate) p: BigInt,
    pub(crate) q: BigInt,
    pub(crate) previous_p: BigInt,
    pub(crate) previous_q: BigInt,
}

impl Matrix {
    pub(super) fn push(&mut self, term: &BigInt) {
        self.previous_p += term * &self.p;
        self.previous_q += term * &self.q;
        std::mem::swap(&mut self.p, &mut self.previous_p);
        std::mem::swap(&mut self.q, &mut self.previous_q);
    }

    /// By halves, so that the long products are between numbers of equal size.
    pub(crate) fn of(terms: &[BigInt]) -> Self {
        if terms.len() <= 16 {
            let mut matrix = Self {
                p: BigInt::one(),
                q: BigInt::zero(),
                previous_p: BigInt::zero(),
                previous_q: BigInt::one(),
            };
            terms.iter().for_each(|term| matrix.push(term));
            return matrix;
        }
        let (head, tail) = terms.split_at(terms.len() / 2);
        let (x, y) = (Self::of(head), Self::of(tail));
        Self {
            p: &x.p * &y.p + &x.previous_p * &y.q,
            q: &x.q * &y.p + &x.previous_q * &y.q,
            previous_p: x.p * &y.previous_p + x.previous_p * &y.previous_q,
            previous_q: x.q * y.previous_p + x.previous_q * y.previous_q,
        }
    }

    /// The value of the terms followed by a complete quotient.
    pub(super) fn apply(&self, x: &Quadratic) -> Result<Quadratic> {
        let row = |a: &BigInt, b: &BigInt| x.checked_mul(&a.into())?.checked_add(&b.into());
        row(&self.p, &self.previous_p)?.checked_div(&row(&self.q, &self.previous_q)?)
    }
}
