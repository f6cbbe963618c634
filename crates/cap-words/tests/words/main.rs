//! Each module compares one part of the crate with its definition.

mod infinite;
mod language;
mod mechanical;
mod structure;
