//! Multilevel analysis and synthesis on a finite stretch.

mod cascade;
mod coefficients;
mod denoise;
mod functions;
mod grid;
mod level;
mod plan;
#[cfg(feature = "serde")]
mod record;
mod sampling;

pub use coefficients::{Coefficients, Shrinkage};
pub use denoise::Denoised;
pub use functions::TwoScale;
pub(crate) use grid::Grid;
pub(crate) use level::{Knots, wavelet_gram};
pub use plan::Plan;
#[cfg(feature = "serde")]
pub use record::Record;
