//! The sizes past which a picture would be too dense to read, and is refused.

/// The most tiles under the [`strip`](crate::strip).
pub const MAX_STRIP_TILES: usize = 200;

/// The most tiles in one row of a [`tiling`](crate::tiling).
pub const MAX_ROW_TILES: usize = 1500;

/// The most rungs on each side of the set's own in a [`ladder`](crate::ladder).
pub const MAX_LADDER_STEPS: usize = 20;

/// The longest factors in a picture of [`cases`](crate::cases).
pub const MAX_CASES_LENGTH: usize = 16;

/// The most factors in a picture of [`cases`](crate::cases), which has a row for each.
pub const MAX_CASES_FACTORS: usize = 120;

/// The highest order of a full [Rauzy graph](crate::rauzy), which then has up to 241 vertices.
pub const MAX_RAUZY_ORDER: usize = 120;

/// The greatest denominator in a [`butterfly`](crate::butterfly), which then has 100,000 bands.
pub const MAX_BUTTERFLY_DENOMINATOR: u32 = 80;
