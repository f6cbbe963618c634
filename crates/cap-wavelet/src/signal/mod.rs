//! Signals as people have them: in any order of x, with repeats and with missing values.

mod analysis;
mod denoise;
mod fit;
mod options;
mod rows;
#[cfg(feature = "serde")]
mod stored;
mod warning;

pub use analysis::{Analysis, analyze};
pub use denoise::{DenoisedSignal, denoise};
pub use fit::Fit;
pub use options::Options;
pub use rows::Signal;
#[cfg(feature = "serde")]
pub(crate) use stored::StoredAnalysis;
pub use warning::Warning;
