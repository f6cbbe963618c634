//! Gaussian elimination on the terms of sums. It finds the relations that are plain from the
//! spelling, in which equal terms cancel.

use num_rational::BigRational;
use num_traits::{One, Zero};

use super::sum::Monomial;
use super::{Atom, Sum};
use crate::rational;

/// Beyond these, a divisor stays in the denominator.
const MAX_INVERTED_DEGREE: usize = 16;
const MAX_INVERTED_BITS: u64 = 4096;

/// A combination of the sums pushed so far.
pub(super) struct Row {
    /// A monomial with coefficient 1 here, and 0 in every later row.
    pivot: Monomial,
    pub(super) sum: Sum,
    /// The factor of each pushed sum.
    pub(super) combination: Vec<BigRational>,
}

/// Independent sums that arrived one at a time, as rows with the same span.
#[derive(Default)]
pub(super) struct Echelon {
    pub(super) rows: Vec<Row>,
}

impl Echelon {
    /// Adds a sum. If it depends on the earlier ones, this gives their relation instead.
    pub(super) fn push(&mut self, mut sum: Sum) -> Option<Vec<BigRational>> {
        let mut combination = vec![BigRational::zero(); self.rows.len()];
        combination.push(BigRational::one());
        for row in &self.rows {
            if let Some(factor) = sum.coefficient(&row.pivot).map(|c| -c) {
                sum.add_multiple(&row.sum, &factor);
                rational::add_multiple(&mut combination, &row.combination, &factor);
            }
        }
        let Some((pivot, coefficient)) = sum.terms().next() else {
            return Some(combination);
        };
        let scale = coefficient.recip();
        let combination = combination.iter().map(|c| rational::mul(c, &scale)).collect();
        self.rows.push(Row { pivot: pivot.clone(), sum: sum.scaled(&scale), combination });
        None
    }

    /// Adds sums to an empty echelon up to the first relation, and gives it with a factor for each.
    pub(super) fn first_relation(&mut self, sums: &[Sum]) -> Option<Vec<BigRational>> {
        let mut relation = sums.iter().find_map(|sum| self.push(sum.clone()))?;
        relation.resize(sums.len(), BigRational::zero());
        Some(relation)
    }
}

/// 1/x as a polynomial in x, for an algebraic x ≠ 0 of low degree. `None` only means that the
/// quotient is left as a fraction.
pub(super) fn algebraic_inverse(x: &Sum) -> Option<Sum> {
    if !x.atoms().all(Atom::is_algebraic) || x.size() > MAX_INVERTED_BITS {
        return None;
    }
    let mut echelon = Echelon::default();
    let mut powers = vec![Sum::one()];
    let relation = loop {
        let power = &powers[powers.len() - 1];
        if power.len() > MAX_INVERTED_DEGREE || powers.len() > MAX_INVERTED_DEGREE + 1 {
            return None;
        }
        match echelon.push(power.clone()) {
            Some(relation) => break relation,
            None => powers.push(power.mul(x)),
        }
    };
    // A reducible modulus can give a factor xᵏ, which cancels since x is not zero.
    let lowest = relation.iter().position(|c| !c.is_zero())?;
    let mut inverse = Sum::default();
    for (power, coefficient) in powers.iter().zip(&relation[lowest + 1..]) {
        inverse.add_multiple(power, &-(coefficient / &relation[lowest]));
    }
    Some(inverse)
}
