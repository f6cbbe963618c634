//! The sizes past which an operation is refused, so that no input hangs or exhausts memory.

/// The letters in all the images of Steps 1–5, unless
/// [`Steps::with_max_letters`](crate::Steps::with_max_letters) says otherwise.
pub const DEFAULT_MAX_LETTERS: usize = 10_000_000;

/// The size of the alphabet of Steps 1–5, unless
/// [`Steps::with_max_alphabet`](crate::Steps::with_max_alphabet) says otherwise.
pub const DEFAULT_MAX_ALPHABET: usize = 50_000;

/// The most that the limit on the alphabet of Steps 1–5 can be raised to.
pub const MAX_ALPHABET: usize = MAX_LETTERS / 16;

/// The steps after which the search for a substitution outside the powers of γ gives up: a fraction
/// of a second.
pub const MAX_SEARCH_STEPS: u64 = 1 << 25;

/// That search is made only if one discontinuity reaches the other within so many letters.
pub const MAX_SEARCHED_CONNECTION: usize = 1 << 14;

/// The most letters in all the images of a morphism, in a word, or in a list of factors: 256 MiB.
pub const MAX_LETTERS: usize = 1 << 26;

/// The largest alphabet for which the dense matrix is made.
pub const MAX_MATRIX_SIZE: usize = 1 << 12;

/// The most bytes in the table of the lengths of φᵏ(a), by which a fixed point is indexed.
pub const MAX_TABLE_BYTES: u64 = 1 << 28;
