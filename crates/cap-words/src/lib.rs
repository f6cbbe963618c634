//! The infinite words that code cut-and-project sets, and mechanical words.
//!
//! ```
//! use cap_words::{InfiniteWord, MechanicalWord, Preset};
//!
//! let word = InfiniteWord::new(&Preset::Paper.set())?;
//! assert_eq!(word.factor_at(-6, 12)?.to_string(), "BABAACAABAAC");
//!
//! let fibonacci = MechanicalWord::characteristic("1/tau^2".parse()?)?;
//! let digits: Vec<u8> = fibonacci.digits_from(0)?.take(8).collect();
//! assert_eq!(digits, [0, 1, 0, 0, 1, 0, 1, 0]);
//! # Ok::<(), cap_words::Error>(())
//! ```
//!
//! The feature `rayon` shares large fills among threads, and `serde` stores a finite word as
//! its text.

mod error;
mod infinite;
pub mod limits;
mod mechanical;
mod word;

pub use cap_sets::{
    self as sets, BigInt, CutProjectSet, ErrorKind, Interval, Letter, Letters, Orbit, Preset, Real,
};
pub use error::{Error, Result};
pub use infinite::InfiniteWord;
pub use mechanical::{MechanicalWord, Rounding, christoffel_word};
pub use word::Word;
