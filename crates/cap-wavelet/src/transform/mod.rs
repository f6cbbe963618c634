//! Multilevel analysis and synthesis on a finite stretch.

mod accuracy;
mod build;
mod cascade;
mod coefficients;
mod denoise;
mod functions;
mod gains;
mod grid;
mod knots;
mod least_squares;
mod level;
mod model;
mod plan;
mod record;
mod sampling;
#[cfg(feature = "serde")]
mod stored;
mod words;

pub(crate) use accuracy::{check_round_trip, random_signs};
pub use coefficients::{Coefficients, Shrinkage};
pub use denoise::Denoised;
pub use functions::TwoScale;
pub(crate) use grid::{Grid, check_size};
pub(crate) use knots::Knots;
pub(crate) use level::wavelet_gram;
pub use plan::Plan;
pub use record::Record;
#[cfg(feature = "serde")]
pub(crate) use stored::{StoredRecord, StoredSet};
