//! The sizes past which an operation is refused, so that no input hangs or exhausts memory.

/// The most bits in the size of a chain: about 1,200 digits.
pub const MAX_SIZE_BITS: u64 = 1 << 12;

/// The most bits in the size of a chain whose transport is asked for: about 300 digits. The
/// logarithms of longer ones overflow a float.
pub const MAX_TRANSPORT_SIZE_BITS: u64 = 1000;

/// The most eigenvalues, band edges or sites in one list: 1 GB of floats.
pub const MAX_LISTED: usize = 1 << 27;

/// An on-site energy or a hopping that is not 0 lies between 10 to this power and its reciprocal.
pub const MAX_DECIMAL_EXPONENT: i32 = 300;

/// The working precision in bits after which a count, or a value at one energy, is undecided.
pub const MAX_PRECISION: u32 = 1 << 15;

/// The narrowest gaps that can be asked for, as a share of the model's largest number.
pub const MIN_GAP_WIDTH: f64 = 1e-10;

/// The most energies that one search for gaps examines: about a minute of work.
pub const MAX_GAP_ENERGIES: u64 = 1 << 22;

/// The greatest denominator up to which the bands of all slopes are listed: 25 million bands.
pub const MAX_BUTTERFLY_DENOMINATOR: u32 = 500;
