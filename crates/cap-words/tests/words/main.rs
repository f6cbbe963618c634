//! Each module compares one part of the crate with its definition.

#[cfg(feature = "rand")]
mod generator;
mod infinite;
mod language;
mod mechanical;
mod recognition;
mod repetitions;
#[cfg(feature = "serde")]
mod stored;
mod structure;
