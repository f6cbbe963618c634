//! The sizes past which an operation is refused, so that no input hangs or exhausts memory.

/// The most letters in a finite word that is returned whole.
pub const MAX_WORD_LENGTH: usize = 1 << 30;

/// The largest n for which the lengths Dₙ are listed.
pub const MAX_CASES_LENGTH: usize = 1 << 14;

/// The most bits in the length of a factor that is searched for, such as a special one: about
/// 4,900 digits. The time grows faster than the square of them.
pub const MAX_FACTOR_BITS: usize = 1 << 14;

/// The most bispecial factors in a list.
pub const MAX_BISPECIAL_FACTORS: usize = 1 << 18;

/// The most rounds of the induction before it repeats itself, for an exact critical exponent. A
/// round is about two partial quotients of ε. The time grows as the square of them.
pub const MAX_INDUCTION_ROUNDS: usize = 1 << 14;

/// The greatest length for which the factors of all sets are listed: 1.4 million words.
pub const MAX_LISTED_LENGTH: usize = 64;

/// The greatest length for which the factors of all sets are counted.
pub const MAX_COUNTED_LENGTH: usize = 128;
