//! Each module compares one part of the crate with its definition.

mod algebraic;
mod beta;
mod classes;
mod continued_fraction;
mod enclosures;
mod expressions;
mod floors;
mod formatting;
mod guest;
mod identities;
mod latex;
mod parser;
mod quadratic;
#[cfg(feature = "serde")]
mod stored;
mod units;

use cap_arith::Real;

#[track_caller]
fn real(text: &str) -> Real {
    cap_testkit::parse(text)
}
