//! Exact numbers: the bindings of `cap-arith`.

mod algebra;
mod beta;
mod continued_fractions;
mod exports;
mod interval;
mod lattice;
mod operators;
mod real;

pub(crate) use algebra::quadratic;
pub(crate) use beta::{Beta, Digits, Expansion};
pub(crate) use continued_fractions::{ContinuedFraction, Ostrowski, PeriodicContinuedFraction};
pub(crate) use interval::Interval;
pub(crate) use lattice::{Module, QuadraticOrder, floor_sum};
pub(crate) use real::{Real, parser_with, sqrt, suggest_irrational};
