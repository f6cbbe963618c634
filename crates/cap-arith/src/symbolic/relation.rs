//! Linear relations over Q among sums: the one tool that tells whether a number is rational,
//! quadratic, or in Z + Zε.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::height::Height;
use super::sum::Monomial;
use super::{Atom, Class, Sum, lll, radicals, working_precisions};
use crate::limits::DEFAULT_PRECISION;
use crate::rational;

/// A hidden relation is sought with at most this many times the precision, however long the
/// numbers are.
const SEARCH_ALLOWANCE: u64 = 8;

/// Beyond these, a divisor stays in the denominator.
const MAX_INVERTED_DEGREE: usize = 16;
const MAX_INVERTED_BITS: u64 = 4096;

/// Gaussian elimination on the terms of sums that arrive one at a time.
#[derive(Default)]
struct Echelon {
    /// A pivot, a sum with coefficient 1 there, and its combination of the inputs.
    rows: Vec<(Monomial, Sum, Vec<BigRational>)>,
}

impl Echelon {
    /// The relation with the earlier sums, if this one depends on them.
    fn push(&mut self, mut sum: Sum) -> Option<Vec<BigRational>> {
        let mut combination = vec![BigRational::zero(); self.rows.len()];
        combination.push(BigRational::one());
        for (pivot, row, row_combination) in &self.rows {
            if let Some(factor) = sum.coefficient(pivot).map(|c| -c) {
                sum.add_multiple(row, &factor);
                for (entry, other) in combination.iter_mut().zip(row_combination) {
                    *entry = rational::add(entry, &rational::mul(other, &factor));
                }
            }
        }
        let Some((pivot, coefficient)) = sum.terms().next() else {
            return Some(combination);
        };
        let scale = coefficient.recip();
        let combination = combination.iter().map(|c| rational::mul(c, &scale)).collect();
        self.rows.push((pivot.clone(), sum.scaled(&scale), combination));
        None
    }

    /// For the sums that were pushed. The rows span the same space, and are searched instead if
    /// they are simpler, as they are for a huge rational multiple or shift of a simple number.
    fn hidden_relation(
        &self,
        sums: &[Sum],
        class: Class,
        precision: u32,
    ) -> Option<Option<Vec<BigInt>>> {
        let scales: Vec<_> = self.rows.iter().map(|(_, row, _)| row.content().recip()).collect();
        let rows: Vec<Sum> =
            self.rows.iter().zip(&scales).map(|((_, row, _), scale)| row.scaled(scale)).collect();
        if height(&rows) >= height(sums) {
            return hidden_relation(sums, class, precision);
        }
        let in_sums = |factors: Vec<BigInt>| {
            let mut relation = vec![BigRational::zero(); sums.len()];
            for ((factor, scale), (.., combination)) in
                factors.into_iter().zip(&scales).zip(&self.rows)
            {
                let weight = rational::mul(scale, &factor.into());
                for (entry, other) in relation.iter_mut().zip(combination) {
                    *entry = rational::add(entry, &rational::mul(other, &weight));
                }
            }
            rational::primitive(&relation)
        };
        Some(hidden_relation(&rows, class, precision)?.map(in_sums))
    }
}

fn height(sums: &[Sum]) -> f64 {
    sums.iter().map(|sum| Height::of(sum).bits()).sum()
}

/// 1/x as a polynomial in x, for an algebraic x ≠ 0 of low degree.
pub(super) fn algebraic_inverse(x: &Sum) -> Option<Sum> {
    if !x.atoms().all(Atom::is_algebraic) || x.size() > MAX_INVERTED_BITS {
        return None;
    }
    let (mut echelon, mut powers) = (Echelon::default(), vec![Sum::one()]);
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

/// Integers, not all zero, whose combination of two or three sums vanishes: `Some(None)` if
/// there are provably none, and `None` if that is undecided.
pub(crate) fn integer_relation(sums: &[Sum], precision: u32) -> Option<Option<Vec<BigInt>>> {
    let sums = radicals::with_common_bases(sums);
    let mut echelon = Echelon::default();
    if let Some(mut relation) = sums.iter().find_map(|sum| echelon.push(sum.clone())) {
        relation.resize(sums.len(), BigRational::zero());
        return Some(Some(rational::primitive(&relation)));
    }
    let class = Class::of(sums.iter().flat_map(Sum::atoms));
    match (class.decided, class.only_radicals) {
        (false, _) => None,
        (true, true) => Some(None),
        (true, false) => echelon.hidden_relation(&sums, class, precision),
    }
}

/// Finds a relation by lattice reduction and checks it exactly, or proves that there is none.
///
/// A least relation among algebraic integers is proportional to minors of the matrix of their
/// conjugates, by a factor that is an algebraic integer. That bounds its entries whatever the
/// degree, and a reduced basis bounds the shortest relation from below.
fn hidden_relation(sums: &[Sum], class: Class, precision: u32) -> Option<Option<Vec<BigInt>>> {
    let count = sums.len();
    let relation_bits = height(sums) * (count - 1) as f64 + 1.0;
    let size = sums.iter().map(Sum::size).fold(0, u64::saturating_add);
    let last = class.last_precision(precision, size.saturating_mul(8));
    let allowed = SEARCH_ALLOWANCE * u64::from(precision.max(DEFAULT_PRECISION));
    for bits in working_precisions(128, last.min(allowed)) {
        let Some(enclosures) =
            (sums.iter().map(|sum| sum.enclose(bits))).collect::<Option<Vec<_>>>()
        else {
            continue;
        };
        let unit = |x: &crate::enclosure::Enclosure| x.width_exponent().max(x.top() - bits as i64);
        let exponent = enclosures.iter().map(unit).max()?;
        // Each last entry is within 2 of the scaled value.
        let values: Vec<BigInt> = enclosures.iter().map(|x| x.at_exponent(exponent).low).collect();
        let mut shortest = lll::short_combination(&values);
        // A relation would be a vector under 8 times its bound, and this one under twice that.
        if shortest.iter().any(|x| x.bits() as f64 > relation_bits + 6.0) {
            return Some(None);
        }
        shortest.truncate(count);
        let mut combination = Sum::default();
        for (sum, factor) in sums.iter().zip(&shortest) {
            combination.add_multiple(sum, &factor.clone().into());
        }
        if combination.sign(precision)?.is_eq() {
            cov_mark::hit!(relation_by_lattice_reduction);
            return Some(Some(shortest));
        }
    }
    None
}
