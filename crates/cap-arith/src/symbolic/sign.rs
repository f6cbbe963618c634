//! The sign of a sum, as a ladder: no terms, a cheap enclosure, the exact test for zero, and
//! ever finer enclosures.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::height::separation_bits;
use super::sum::Monomial;
use super::{Atom, Kind, Sum};
use crate::limits::{MAX_BITS, MAX_PRECISION};

/// Where equality is decided, the search for a sign must end, so it is given this many times
/// the precision.
const DECIDED_ALLOWANCE: u64 = 16;

/// What is known of the relations among some atoms.
#[derive(Clone, Copy)]
pub(crate) struct Class {
    /// They are algebraic, apart from π or e but not both.
    pub(crate) decided: bool,
    /// The algebraic ones are all radicals of integers, which have no hidden relations.
    pub(super) only_radicals: bool,
}

impl Class {
    pub(crate) fn of<'a>(atoms: impl IntoIterator<Item = &'a Atom>) -> Self {
        let (mut pi, mut e, mut opaque, mut only_radicals) = (false, false, false, true);
        for atom in atoms {
            match atom.kind() {
                Kind::Integer(_) => {}
                Kind::Pi => pi = true,
                Kind::E => e = true,
                _ if atom.is_algebraic() => only_radicals = false,
                _ => opaque = true,
            }
        }
        Self { decided: !(opaque || pi && e), only_radicals }
    }

    /// The working precision at which to give up, on operands of a size.
    pub(crate) fn last_precision(self, precision: u32, size: u64) -> u64 {
        // Past this size an exponent of an enclosure could overflow.
        if size > 16 * MAX_BITS {
            return 0;
        }
        let allowance = if self.decided { DECIDED_ALLOWANCE } else { 1 };
        (u64::from(precision) * allowance + 4 * size).min(MAX_PRECISION.into())
    }
}

/// Working precisions that double from the first, and end with the last.
pub(crate) fn working_precisions(first: u64, last: u64) -> impl Iterator<Item = u64> {
    let start = (last > 0).then_some(first.min(last));
    std::iter::successors(start, move |&bits| (bits < last).then(|| (2 * bits).min(last)))
}

impl Sum {
    /// `None` if the precision is exhausted.
    pub(crate) fn sign(&self, precision: u32) -> Option<Ordering> {
        if self.is_zero() {
            return Some(Ordering::Equal);
        }
        let class = Class::of(self.atoms());
        let last = class.last_precision(precision, self.size());
        let mut coefficients = None;
        for bits in working_precisions(128, last) {
            if let Some(sign) = self.enclose(bits).and_then(|enclosure| enclosure.sign()) {
                return Some(sign);
            }
            if class.only_radicals {
                continue;
            }
            let coefficients = coefficients.get_or_insert_with(|| self.algebraic_coefficients());
            let vanishes = |(sum, separation): &(Self, f64)| {
                (sum.enclose(bits)).is_some_and(|enclosure| enclosure.top() as f64 <= -separation)
            };
            if coefficients.iter().all(vanishes) {
                cov_mark::hit!(zero_by_liouville_bound);
                return Some(Ordering::Equal);
            }
        }
        None
    }

    /// The coefficients of the sum as a polynomial in its other atoms, each with the bits that
    /// separate it from zero.
    fn algebraic_coefficients(&self) -> Vec<(Self, f64)> {
        let mut groups: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
        for (monomial, coefficient) in self.terms() {
            let (algebraic, other): (Monomial, Monomial) =
                (monomial.clone().into_iter()).partition(|(atom, _)| atom.is_algebraic());
            groups.entry(other).or_default().push((algebraic, coefficient.clone()));
        }
        let coefficient = |terms| {
            let sum = Self::from_terms(terms);
            let primitive = sum.scaled(&sum.content().recip());
            let separation = separation_bits(&primitive);
            (primitive, separation)
        };
        groups.into_values().map(coefficient).collect()
    }
}
