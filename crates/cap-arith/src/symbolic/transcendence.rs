//! Sums as polynomials in their transcendental atoms, with algebraic coefficients.
//!
//! If the monomials in those atoms are linearly independent over the algebraic numbers, every
//! question about the sums is one about the coefficients. Two cases are theorems:
//!
//! - They are powers of one transcendental number, times a common factor. That covers π, e, a
//!   function at an algebraic point (Lindemann), and e^π, 2^√2 and ln 3/ln 2 (Gelfond, Schneider).
//! - They are among 1, π and independent logarithms, times a common factor (Baker).

use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::{One, Zero};

use super::sign::last_precision;
use super::sum::{Monomial, accumulate};
use super::{
    Atom, Decision, Fraction, Function, Kind, Sum, Unable, expand_logarithms, integer_relation,
    radicals,
};

/// What a number is proved to be.
pub(crate) enum Nature {
    /// The quotient of two sums of algebraic atoms.
    Algebraic {
        numerator: Sum,
        denominator: Sum,
    },
    Transcendental,
}

impl Nature {
    /// A quotient P/Q is algebraic if the coefficients of P are those of Q times one number. If
    /// the monomials are independent, that is the only way.
    pub(crate) fn of(fraction: &Fraction, precision: u32) -> Decision<Self> {
        let (numerator, denominator) = fraction.expanded();
        if numerator.is_algebraic() && denominator.is_algebraic() {
            return Ok(Self::Algebraic { numerator, denominator });
        }
        let expansion = Expansion::new(&[numerator, denominator], precision);
        let pairs: Vec<Vec<Sum>> = expansion.coefficients().into_values().collect();
        let mut pivot = None;
        for pair in &pairs {
            if !pair[1].vanishes(precision)? {
                pivot = Some(pair);
                break;
            }
        }
        let pivot = pivot.ok_or(Unable)?;
        for pair in &pairs {
            let cross = pair[0].limited_mul(&pivot[1])?.sub(&pair[1].limited_mul(&pivot[0])?);
            if !cross.vanishes(precision)? {
                return expansion.is_independent().then_some(Self::Transcendental).ok_or(Unable);
            }
        }
        Ok(Self::Algebraic { numerator: pivot[0].clone(), denominator: pivot[1].clone() })
    }
}

/// Sums with the same linear relations as some given ones, over one basis of logarithms and of
/// radicals.
pub(crate) struct Expansion {
    sums: Vec<Sum>,
    logarithms_are_independent: bool,
    precision: u32,
}

impl Expansion {
    pub(crate) fn new(sums: &[Sum], precision: u32) -> Self {
        let (sums, logarithms_are_independent) = match expand_logarithms(sums, precision) {
            Ok(expanded) => (expanded.sums, expanded.are_independent),
            // Terms that are spelt alike still cancel.
            Err(Unable) => (sums.to_vec(), false),
        };
        Self { sums: radicals::with_common_bases(&sums), logarithms_are_independent, precision }
    }

    pub(super) fn sums(&self) -> &[Sum] {
        &self.sums
    }

    /// For each monomial in the transcendental atoms, its coefficient in each sum.
    pub(super) fn coefficients(&self) -> BTreeMap<Monomial, Vec<Sum>> {
        let mut coefficients = BTreeMap::new();
        for (place, sum) in self.sums.iter().enumerate() {
            for (monomial, coefficient) in sum.terms() {
                let (algebraic, transcendental): (Monomial, Monomial) =
                    monomial.clone().into_iter().partition(|(atom, _)| atom.is_algebraic());
                let row = (coefficients.entry(transcendental))
                    .or_insert_with(|| vec![Sum::default(); self.sums.len()]);
                row[place].add_terms(&Sum::from_terms([(algebraic, coefficient.clone())]));
            }
        }
        coefficients
    }

    /// Whether all the monomials are proved independent.
    pub(crate) fn is_independent(&self) -> bool {
        self.are_independent(&Vec::from_iter(self.coefficients().into_keys()))
    }

    /// Whether some distinct monomials are proved independent over the algebraic numbers.
    pub(super) fn are_independent(&self, monomials: &[Monomial]) -> bool {
        let mut atoms: Vec<&Atom> = monomials.iter().flat_map(Monomial::keys).collect();
        atoms.sort();
        atoms.dedup();
        if !atoms.iter().all(|atom| self.is_nonzero(atom)) {
            return false;
        }
        let reduced = without_common_factor(monomials, &atoms);
        if reduced.len() <= 1 {
            return true;
        }
        let is_linear_in_logarithms = |monomial: &Monomial| {
            monomial.len() <= 1
                && monomial.iter().all(|(atom, power)| power.is_one() && is_logarithm(atom))
        };
        if self.logarithms_are_independent && reduced.iter().all(is_linear_in_logarithms) {
            return true;
        }
        match Vec::from_iter(common_ratio(&reduced).iter().flatten())[..] {
            [(atom, _)] => self.is_transcendental(atom),
            [(first, first_power), (second, second_power)] => {
                self.logarithms_are_independent
                    && is_logarithm(first)
                    && is_logarithm(second)
                    && (first_power + second_power).is_zero()
            }
            _ => false,
        }
    }

    fn encloses_no_zero(&self, sum: &Sum) -> bool {
        sum.enclosed_sign(64, last_precision(self.precision, sum.size(), false)).is_some()
    }

    fn is_nonzero(&self, atom: &Atom) -> bool {
        !matches!(atom.kind(), Kind::Applied(..))
            || self.encloses_no_zero(&Sum::power_of(atom.clone(), BigRational::one()))
    }

    /// Whether an atom that is not 0 is proved transcendental.
    fn is_transcendental(&self, atom: &Atom) -> bool {
        match atom.kind() {
            Kind::Pi | Kind::E => true,
            Kind::Surd(radicand) => matches!(
                Nature::of(&radicand.clone().into(), self.precision),
                Ok(Nature::Transcendental)
            ),
            Kind::Applied(_, argument) if argument.atoms().all(Atom::is_algebraic) => {
                self.encloses_no_zero(argument.numerator())
            }
            Kind::Applied(Function::Exp, argument) => self.is_gelfond_exponent(argument),
            _ => false,
        }
    }

    /// Whether it is α·π with α ≠ 0, or α·ln β with α irrational, for algebraic α and β.
    fn is_gelfond_exponent(&self, argument: &Fraction) -> bool {
        let Some(sum) = argument.as_sum().filter(|sum| self.encloses_no_zero(sum)) else {
            return false;
        };
        let as_spelt = Self { sums: vec![sum.clone()], ..*self };
        let terms = Vec::from_iter(as_spelt.coefficients());
        let [(monomial, coefficient)] = &terms[..] else { return false };
        let is_irrational = || {
            matches!(
                integer_relation(&[Sum::one(), coefficient[0].clone()], self.precision),
                Ok(None)
            )
        };
        match Vec::from_iter(monomial)[..] {
            [(atom, power)] if power.is_one() && is_logarithm(atom) => {
                matches!(atom.kind(), Kind::Pi) || is_irrational()
            }
            _ => false,
        }
    }
}

/// The logarithm of an algebraic number. π counts, as iπ is a logarithm of −1.
fn is_logarithm(atom: &Atom) -> bool {
    matches!(atom.kind(), Kind::Pi)
        || atom.argument_of(Function::Ln).is_some_and(|x| x.atoms().all(Atom::is_algebraic))
}

/// The monomials, each divided by the lowest power that any has of each atom.
fn without_common_factor(monomials: &[Monomial], atoms: &[&Atom]) -> Vec<Monomial> {
    let zero = BigRational::zero();
    let mut reduced = monomials.to_vec();
    for &atom in atoms {
        let powers = monomials.iter().map(|monomial| monomial.get(atom).unwrap_or(&zero));
        let lowest = powers.min().unwrap_or(&zero);
        for monomial in &mut reduced {
            accumulate(monomial, atom.clone(), -lowest);
        }
    }
    reduced
}

/// A monomial t such that each of two or more is the first times a power of t, if there is one.
fn common_ratio(monomials: &[Monomial]) -> Option<Monomial> {
    let mut ratios = monomials[1..].iter().map(|monomial| {
        let mut ratio = monomial.clone();
        for (atom, power) in &monomials[0] {
            accumulate(&mut ratio, atom.clone(), -power);
        }
        // The power of it in which the first atom has the exponent 1.
        let scale = ratio.values().next()?.recip();
        ratio.values_mut().for_each(|power| *power *= &scale);
        Some(ratio)
    });
    let first = ratios.next()??;
    ratios.all(|ratio| ratio.as_ref() == Some(&first)).then_some(first)
}
