//! The exact test for zero. See "Deciding equality" in docs/methods.md.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::Zero;

use super::cosines::{self, NormalForms};
use super::height::{degree_bound, separation_bits};
use super::sign::{FIRST_BITS, last_precision};
use super::{Decision, Expansion, Kind, Sum, Unable, working_precisions};

/// Up to this degree the separation bound is cheaper than removing a radical.
const LOW_DEGREE: f64 = 16.0;

impl Sum {
    /// Whether the sum is exactly 0.
    pub(crate) fn vanishes(&self, precision: u32) -> Decision<bool> {
        if self.is_zero() {
            return Ok(true);
        }
        if last_precision(precision, self.size(), false) == 0 {
            return Err(Unable);
        }
        if self.is_algebraic() {
            return self.algebraic_vanishes(precision);
        }
        // As a polynomial in its transcendental atoms, it vanishes if all its coefficients do.
        // The converse needs a theorem about the monomials that are left.
        let expansion = Expansion::new(std::slice::from_ref(self), precision);
        let mut surviving = Vec::new();
        for (monomial, coefficients) in expansion.coefficients() {
            if !coefficients[0].vanishes(precision)? {
                surviving.push(monomial);
            }
        }
        if surviving.is_empty() {
            Ok(true)
        } else if expansion.are_independent(&surviving) {
            Ok(false)
        } else {
            self.vanishes_by_removing_radical(precision)
        }
    }

    fn algebraic_vanishes(&self, precision: u32) -> Decision<bool> {
        if self.enclosed_sign(FIRST_BITS, FIRST_BITS).is_some() {
            return Ok(false);
        }
        let normal = NormalForms::of(std::slice::from_ref(self));
        if normal.are_unique || normal.sums[0].is_zero() {
            cov_mark::hit!(zero_by_normal_form);
            return Ok(normal.sums[0].is_zero());
        }
        if degree_bound(self) > LOW_DEGREE
            && let Ok(answer) = self.vanishes_by_removing_radical(precision)
        {
            return Ok(answer);
        }
        self.vanishes_by_separation(precision)
    }

    /// An algebraic sum that is not 0 exceeds its separation bound, so an enclosure either
    /// excludes 0 or falls below that bound.
    fn vanishes_by_separation(&self, precision: u32) -> Decision<bool> {
        let primitive = self.scaled(&self.content().recip());
        let separation = separation_bits(&primitive);
        for bits in working_precisions(FIRST_BITS, last_precision(precision, self.size(), true)) {
            let Some(enclosure) = primitive.enclose(bits) else { continue };
            if enclosure.sign().is_some() {
                return Ok(false);
            }
            if enclosure.top() as f64 <= -separation {
                cov_mark::hit!(zero_by_separation_bound);
                return Ok(true);
            }
        }
        Err(Unable)
    }

    /// For a sum A + B·t^(p/q), in which that power of t is the deepest radical: it is 0 exactly
    /// if A and B have opposite signs and |A|^q = |B|^q·tᵖ, which has one radical fewer.
    ///
    /// So √(2 + √2) − 2cos(π/8) becomes 4cos²(π/8) − 2 − √2, which the cosines' normal form
    /// settles. A tower of n square roots takes n such steps, where its separation bound would
    /// need some 4ⁿ bits.
    fn vanishes_by_removing_radical(&self, precision: u32) -> Decision<bool> {
        let radicals = self.atoms().filter_map(|atom| match atom.kind() {
            Kind::Surd(radicand) => Some((atom, radicand)),
            _ => None,
        });
        let (radical, radicand) = radicals.max_by_key(|(atom, _)| atom.depth()).ok_or(Unable)?;
        let zero = BigRational::zero();
        let exponents: BTreeSet<&BigRational> =
            self.terms().map(|(monomial, _)| monomial.get(radical).unwrap_or(&zero)).collect();
        let coefficient_of = |exponent: &BigRational| {
            Self::from_terms(self.terms().filter_map(|(monomial, coefficient)| {
                let mut rest = monomial.clone();
                let found = rest.remove(radical).unwrap_or_else(BigRational::zero);
                (found == *exponent).then(|| (rest, coefficient.clone()))
            }))
        };
        // The radical is positive, so its lowest power divides out.
        let (low, high) = match Vec::from_iter(exponents)[..] {
            [only] => return coefficient_of(only).vanishes(precision),
            [low, high] => (low, high),
            _ => return Err(Unable),
        };
        let (free, multiplier) = (coefficient_of(low), coefficient_of(high));
        let (free_sign, multiplier_sign) = (free.sign(precision)?, multiplier.sign(precision)?);
        if free_sign != multiplier_sign.reverse() || free_sign.is_eq() {
            return Ok(free_sign.is_eq() && multiplier_sign.is_eq());
        }
        cov_mark::hit!(zero_by_removing_a_radical);
        let exponent = high - low;
        let power = |sum: &Self, count| sum.limited_pow(count, cosines::linear_product);
        let sign = BigRational::from_integer((free_sign as i32).into());
        let left = power(&free.scaled(&sign), exponent.denom())?;
        let right = cosines::linear_product(
            &power(&multiplier.scaled(&-sign), exponent.denom())?,
            &power(radicand, exponent.numer())?,
        )?;
        left.sub(&right).vanishes(precision)
    }
}
