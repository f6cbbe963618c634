//! Real numbers outside Q(√d), as fractions of sums of products of atoms.
//!
//! An atom is a number that is not taken apart: a prime under a radical, π, a root of a
//! polynomial, ln 2. Equal terms cancel, which settles most ties at once. For the rest:
//!
//! - Products of radicals are linearly independent over Q (Besicovitch), once their bases are
//!   coprime. So a sum of them is zero only if it has no terms.
//! - Any other algebraic sum that is not zero exceeds Liouville's bound, which an enclosure checks.
//! - π and e are transcendental, so a polynomial in one of them is zero only if its algebraic
//!   coefficients are.
//!
//! Nothing proves that other sums vanish: those comparisons can end undecided.

mod atom;
mod display;
mod fraction;
mod height;
mod lll;
mod radicals;
mod relation;
mod sign;
mod sum;

pub(crate) use atom::{Atom, Function, Kind};
pub(crate) use display::write_terms;
pub(crate) use fraction::Fraction;
pub(crate) use relation::integer_relation;
pub(crate) use sign::{Class, working_precisions};
pub(crate) use sum::Sum;
