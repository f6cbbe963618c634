//! The sizes past which an operation is refused, so that no input hangs or exhausts memory.

/// The highest order of a spline.
pub const MAX_ORDER: usize = 8;

/// The most samples, or knots, in one plan: about 10 GB.
pub const MAX_SAMPLES: usize = 1 << 26;

/// The most levels in a hierarchy.
pub const MAX_LEVELS: usize = 64;

/// The most bits in θᴶ, the scale of the coarsest of J levels.
pub const MAX_SCALE_BITS: usize = 1 << 17;

/// The largest estimated ratio of the Riesz bounds of one level, or condition number of a fit's
/// normal equations, that a plan accepts.
pub const MAX_CONDITION: f64 = 1e10;

/// The most by which a round trip may change a sample, as a share of the largest sample. A
/// transform that would lose more is refused.
pub const MAX_ROUND_TRIP_ERROR: f64 = 1e-8;

/// The most knots under one wavelet or refinement equation.
pub const MAX_SUPPORT: usize = 1 << 13;

/// The most knots under all the wavelets, or all the refinement equations, of a basis.
pub const MAX_BASIS_KNOTS: usize = 1 << 17;

/// The most knots under a wavelet that gets exact coefficients.
pub const MAX_EXACT_SUPPORT: usize = 64;
