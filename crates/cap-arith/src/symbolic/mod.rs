//! Real numbers outside Q(√d), as fractions of sums of products of atoms.
//!
//! An atom is a number that is not taken apart: a prime under a radical, π, a root of a
//! polynomial, ln 2. Equal terms cancel, which settles most ties at once. The files, from the
//! bottom up:
//!
//! | Job | Files |
//! |---|---|
//! | The data and its arithmetic | `atom`, `sum`, `radicals`, `ring`, `fraction` |
//! | Its notations | `display`, `expression`, `latex` |
//! | Spellings in which hidden relations show | `logarithms`, `cosines`, `denest` |
//! | Theorems that rule relations out | `height`, `transcendence` |
//! | Decisions | `zero`, `sign`, `relation`, `annihilator` |
//!
//! docs/numbers.md lists what is decided, and docs/methods.md says why.

mod annihilator;
mod atom;
mod cosines;
mod denest;
mod display;
mod echelon;
mod expression;
mod fraction;
mod height;
mod latex;
mod logarithms;
mod radicals;
mod relation;
mod ring;
mod sign;
mod sum;
mod transcendence;
mod zero;

pub(crate) use annihilator::{Annihilator, annihilator};
pub(crate) use atom::{Atom, Function, Kind};
pub(crate) use display::{Notation, write_terms};
pub use expression::Expression;
pub(crate) use fraction::Fraction;
pub(crate) use logarithms::expand_logarithms;
pub(crate) use relation::{guess_relation, integer_relation};
pub(crate) use sign::working_precisions;
pub(crate) use sum::Sum;
pub(crate) use transcendence::{Expansion, Nature};

/// A question was left open: the precision or the work allowed ran out, no theorem covers it, or
/// the work was cancelled. It is an error, and never a `None`, so that it cannot be read as "no".
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unable;

/// A proved answer, or none.
pub(crate) type Decision<T> = Result<T, Unable>;
