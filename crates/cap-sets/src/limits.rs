//! The sizes past which an operation is refused, so that no input hangs or exhausts memory.

/// The most bits in an index or a count: about 39,000 digits.
pub const MAX_INDEX_BITS: u64 = 1 << 17;

/// The most bits in the lattice coordinates of a distance: about 39,000 digits.
pub const MAX_DISTANCE_BITS: u64 = 1 << 17;

/// The most points in a list that is returned whole, such as a neighbourhood.
pub const MAX_LISTED_POINTS: usize = 1 << 22;

/// Items after which an iterator ends: centuries of work, one at a time.
pub const MAX_ITERATED: u64 = 1 << 59;

/// The longest words for which a partition of the window is listed: about 1 GB of cells.
pub const MAX_PARTITION_LENGTH: usize = 1 << 24;

/// The most rungs of the ladder that are listed on each side of a set's own.
pub const MAX_LADDER_STEPS: usize = 1 << 14;
