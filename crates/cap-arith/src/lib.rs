//! Exact real numbers for cut-and-project sets.
//!
//! ```
//! use cap_arith::{BigInt, ContinuedFraction, Real};
//!
//! // Floats give 165580141.
//! let x: Real = "102334155 * tau".parse()?;
//! assert_eq!(x.floor()?, BigInt::from(165580140));
//!
//! // A quadratic number is recognised however it is spelt.
//! let cosine: Real = "cos(pi/5)".parse()?;
//! assert_eq!(cosine.to_string(), "(1+sqrt(5))/4");
//!
//! let fraction = ContinuedFraction::new(&"pi".parse()?, 5)?;
//! assert_eq!(fraction.convergents().nth(3).unwrap().to_string(), "355/113");
//! # Ok::<(), cap_arith::Error>(())
//! ```
//!
//! | Type | Holds | Comparisons |
//! |---|---|---|
//! | [`Quadratic`] | (a + b√d)/c | a total order that never fails |
//! | [`Real`] | anything that the [`Parser`] reads | right, or [`Error::Undecided`] |
//! | [`Algebraic`] | a [`Real`] with its minimal polynomial | through [`Real`] |
//! | [`LatticePoint`], [`Module`] | a + bε in Z + Zε | through [`Real`] |
//! | [`Interval`] | two ends, each open or closed | through [`Real`] |
//!
//! Every library's errors have a [`Reason`], and a [`Monitor`] follows or cancels their long work.
//!
//! The feature `serde` stores each number as the text that it prints.

mod algebraic;
mod beta;
mod continued_fraction;
mod display;
mod enclosure;
mod error;
mod farey;
mod floor_sum;
mod integer;
mod interval;
mod into_integer;
mod lattice;
pub mod limits;
mod lll;
#[doc(hidden)]
pub mod memory;
mod monitor;
mod operators;
mod ostrowski;
mod parse;
mod polynomial;
mod quadratic;
mod rational;
mod rational_slope;
mod real;
mod rounding;
mod search;
#[cfg(feature = "serde")]
mod serde_text;
mod sort;
mod suggest;
mod symbolic;
mod unit;

pub use algebraic::Algebraic;
pub use beta::{Beta, Digits, Expansion};
pub use continued_fraction::{ContinuedFraction, PeriodicContinuedFraction};
pub use error::{Error, ErrorKind, Reason, Result};
pub use farey::farey_neighbours;
pub use floor_sum::floor_sum;
pub use interval::{End, Interval};
pub use into_integer::IntoInteger;
pub use lattice::{LatticePoint, Module};
pub use monitor::{Monitor, Progress};
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use ostrowski::Ostrowski;
pub use parse::{ParseError, Parser};
pub use quadratic::Quadratic;
pub use rational_slope::RationalSlope;
pub use real::Real;
pub use sort::sort_by_real;
pub use unit::QuadraticOrder;

// For the sibling crates alone, and no part of the interface.
#[doc(hidden)]
pub use {
    display::decimal_text,
    error::abbreviate,
    monitor::{Task, checkpoint, uninterrupted},
    polynomial::polynomial_text,
    search::least_integer_where,
    suggest::suggest_irrational,
    symbolic::Expression,
};
