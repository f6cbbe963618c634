//! Runs the Rust code of the README and the docs as doctests.

#![cfg(doctest)]

#[doc = include_str!("../../README.md")]
mod readme {}

#[doc = include_str!("../../docs/applications.md")]
mod applications {}

#[doc = include_str!("../../docs/numbers.md")]
mod numbers {}

#[doc = include_str!("../../docs/spectra.md")]
mod spectra {}

#[doc = include_str!("../../docs/tutorial.md")]
mod tutorial {}

#[doc = include_str!("../../docs/wavelets.md")]
mod wavelets {}
