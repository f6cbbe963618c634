//! B-splines, spline multiresolution analysis and wavelets on quasicrystals.
//!
//! The wavelets are Bernuau's: compactly supported splines, each orthogonal to the whole of the
//! coarser space. They exist for any nested knots, evenly spaced or not.
//!
//! ```
//! use cap_wavelet::{Basis, Hierarchy, Plan, Preset};
//!
//! // Cubic splines on the Fibonacci chain Λ, and on τ²Λ, τ⁴Λ and τ⁶Λ.
//! let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 3)?;
//! assert_eq!(Basis::new(&hierarchy, 4)?.wavelets()?.len(), 8);
//!
//! let plan = Plan::new(&hierarchy, 4, 0, 1000)?;
//! let samples: Vec<f64> = plan.sites().iter().map(|x| (x / 100.0).sin()).collect();
//! let coefficients = plan.analyze(&samples)?;
//! assert!(coefficients.details()[0].iter().all(|detail| detail.abs() < 1e-6));
//!
//! let again = plan.synthesize(&coefficients)?;
//! assert!(samples.iter().zip(again).all(|(x, y)| (x - y).abs() < 1e-12));
//! # Ok::<(), cap_wavelet::Error>(())
//! ```
//!
//! The order s of a spline is its degree plus one. B-splines sum to 1, and a wavelet has L² norm
//! 1 and a positive first coefficient.
//!
//! The feature `rayon` shares batches among threads, and `serde` gives the coefficient file.

mod basis;
mod blossom;
mod bspline;
mod error;
mod hierarchy;
pub mod limits;
mod linear;
mod mask;
mod quadrature;
mod scalar;
mod spline;
mod transform;

pub use basis::{Basis, Refinement, RieszBounds, ScalingFunction, Wavelet};
pub use bspline::BSplines;
pub use cap_sets::{
    self as sets, BigInt, CutProjectSet, ErrorKind, Interval, IntoInteger, Monitor, Nesting,
    Preset, Progress, Quadratic, Real, Reason,
};
pub use cap_words::Word;
pub use error::{Error, Result};
pub use hierarchy::Hierarchy;
pub use spline::Spline;
#[cfg(feature = "serde")]
pub use transform::Record;
pub use transform::{Coefficients, Denoised, Plan, Shrinkage, TwoScale};
