//! The sizes past which an operation is refused, so that no input hangs or exhausts memory.

/// Bits of accuracy, beyond what the size of the operands explains, after which a comparison
/// is given up as undecided. [`Real::with_precision`](crate::Real::with_precision) changes it.
pub const DEFAULT_PRECISION: u32 = 4096;

/// The most bits that an enclosure of a number outside Q(√d) is ever computed to.
pub const MAX_PRECISION: u32 = 1 << 19;

/// The most bits in a parsed number, a power or a unit: about 1.26 million digits.
pub const MAX_BITS: u64 = 1 << 22;

/// The most bytes in the text of one number.
pub const MAX_TEXT: usize = 1 << 22;

/// The deepest nesting of brackets, powers and functions.
pub const MAX_DEPTH: usize = 100;

/// The deepest nesting of radicals and functions in a number. Each may print as two brackets, and
/// the text must read back within [`MAX_DEPTH`].
pub const MAX_NESTED_FUNCTIONS: usize = MAX_DEPTH / 2 - 2;

/// The most bits in the denominator of a rational exponent: about 300 digits.
pub const MAX_ROOT_INDEX_BITS: u64 = 1 << 10;

/// The most terms in a parsed number or a power, once it is multiplied out.
pub const MAX_TERMS: usize = 512;

/// The highest degree of a polynomial in `root(…)`.
pub const MAX_DEGREE: usize = 128;

/// The degree up to which a minimal polynomial is searched for however the number is spelt. Where
/// it is plain from the spelling, it can have up to [`MAX_DEGREE`].
pub const MAX_GUESSED_DEGREE: usize = 24;

/// The most that a polynomial's degree times the bits of its largest coefficient may be.
pub const MAX_POLYNOMIAL_BITS: u64 = 1 << 13;

/// The longest period of a continued fraction.
pub const MAX_PERIOD: usize = 1 << 22;

/// The most terms asked of a continued fraction.
pub const MAX_PARTIAL_QUOTIENTS: usize = 1 << 22;

/// The most that those terms times the bits of a rational or quadratic number may be.
pub const MAX_EXPANSION_WORK: u64 = 1 << 34;
