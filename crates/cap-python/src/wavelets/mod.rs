//! Splines, wavelets and denoising: the bindings of `cap-wavelet`.

mod analysis;
mod basis;
mod coefficients;
mod hierarchy;
mod plan;
mod signal;
mod spline;

pub(crate) use analysis::Analysis;
pub(crate) use basis::{Basis, Refinement, ScalingFunction, Wavelet};
pub(crate) use coefficients::Coefficients;
pub(crate) use hierarchy::Hierarchy;
pub(crate) use plan::{Plan, TwoScale};
pub(crate) use signal::{DenoisedSignal, Signal, Sites, analyze, denoise};
pub(crate) use spline::{BSplines, Spline};

use crate::bridge::prelude::{Failure, library_failure};

library_failure!(cap_wavelet::Error);
