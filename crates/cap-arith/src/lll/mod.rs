//! Lattice reduction (Lenstra, Lenstra and Lovász), to find integer relations among values.
//!
//! The vectors are (m₁, …, mₙ, Σ mᵢvᵢ) for long integers vᵢ. A short one has small factors mᵢ that
//! make the values nearly cancel.

mod exact;
mod float;

pub(crate) use exact::short_combination;
pub(crate) use float::likely_relation;
