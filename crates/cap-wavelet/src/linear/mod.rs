//! Banded linear algebra in which equal rows are stored once.
//!
//! A quasicrystal has few local patterns, so a matrix of a million rows is a short table and one
//! small number for each row. That keeps a transform in the cache.

mod operator;
mod solver;

pub(crate) use operator::Operator;
pub(crate) use solver::{Solver, Spectrum};
