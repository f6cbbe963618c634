//! B-splines, spline multiresolution analysis and wavelets on quasicrystals.
//!
//! To denoise a measured signal, on any x and with no set, call [`denoise`]; [`analyze`] gives its
//! coefficients.
//!
//! ```
//! let y: Vec<f64> = (0..400).map(|k| f64::from(k >= 200) + 0.1 * f64::from(k * k).sin()).collect();
//! let denoised = cap_wavelet::denoise(&y, None, &cap_wavelet::Options::new())?;
//! assert!(denoised.values()[100].abs() < 0.03 && (denoised.values()[300] - 1.0).abs() < 0.03);
//! # Ok::<(), cap_wavelet::Error>(())
//! ```
//!
//! On a set the wavelets are Bernuau's: compactly supported splines, each orthogonal to the whole
//! of the coarser space. A [`Basis`] lists them, and a [`Plan`] transforms with them.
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
//! The order s of a spline is its degree plus one. B-splines sum to 1, and a wavelet on a set has
//! L² norm 1 and a positive first coefficient.
//!
//! Any function that returns a [`Result`] may also fail because memory ran out, or because a
//! [`Monitor`] cancelled it. Long work reports its progress to that monitor.
//!
//! The feature `rayon` shares batches among threads, and `serde` gives the coefficient file.

mod basis;
mod blossom;
mod bspline;
mod contents;
mod error;
#[cfg(feature = "serde")]
mod file;
mod hierarchy;
pub mod limits;
mod linear;
mod mask;
mod orthonormal;
mod quadrature;
mod scalar;
mod signal;
mod sites;
mod spline;
mod transform;

pub use basis::{Basis, Refinement, RieszBounds, ScalingFunction, Wavelet};
pub use bspline::BSplines;
pub use cap_sets::{
    self as sets, BigInt, CutProjectSet, ErrorKind, Interval, IntoInteger, Monitor, Nesting,
    Preset, Progress, Quadratic, Real, Reason,
};
pub use cap_words::{self as words, Word};
pub use contents::Contents;
pub use error::{Error, Result};
#[cfg(feature = "serde")]
pub use file::CoefficientFile;
pub use hierarchy::Hierarchy;
pub use signal::{Analysis, DenoisedSignal, Fit, Options, Signal, Warning, analyze, denoise};
pub use spline::Spline;
pub use transform::{Coefficients, Denoised, Plan, Record, Shrinkage, TwoScale};
