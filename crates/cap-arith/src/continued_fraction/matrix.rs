use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::{Quadratic, Result};

/// The last two convergents p/q and p′/q′ of a list of terms: a product of matrices.
pub(crate) struct Matrix {
    pub(crate) p: BigInt,
    pub(crate) q: BigInt,
    pub(crate) previous_p: BigInt,
    pub(crate) previous_q: BigInt,
}

const IDENTITY: [u64; 4] = [1, 0, 0, 1];

impl From<[u64; 4]> for Matrix {
    fn from(entries: [u64; 4]) -> Self {
        let [p, q, previous_p, previous_q] = entries.map(BigInt::from);
        Self { p, q, previous_p, previous_q }
    }
}

impl Matrix {
    pub(crate) fn push(&mut self, term: &BigInt) {
        self.previous_p += term * &self.p;
        self.previous_q += term * &self.q;
        std::mem::swap(&mut self.p, &mut self.previous_p);
        std::mem::swap(&mut self.q, &mut self.previous_q);
    }

    pub(crate) fn of(terms: &[BigInt]) -> Self {
        // Most terms are small, so runs of them are multiplied in machine words first.
        let (mut factors, mut run) = (Vec::new(), IDENTITY);
        for term in terms {
            let [p, q, previous_p, previous_q] = run;
            let next = |x: u64, previous| term.to_u64()?.checked_mul(x)?.checked_add(previous);
            if let (Some(next_p), Some(next_q)) = (next(p, previous_p), next(q, previous_q)) {
                run = [next_p, next_q, p, q];
            } else {
                let mut factor = Self::from(run);
                factor.push(term);
                factors.push(factor);
                run = IDENTITY;
            }
        }
        factors.push(run.into());
        Self::product(&mut factors)
    }

    /// By halves, so that the long products are between numbers of equal size.
    fn product(factors: &mut [Self]) -> Self {
        if let [factor] = factors {
            return std::mem::replace(factor, IDENTITY.into());
        }
        let (head, tail) = factors.split_at_mut(factors.len() / 2);
        let (x, y) = (Self::product(head), Self::product(tail));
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
