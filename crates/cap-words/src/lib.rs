//! The infinite words that code cut-and-project sets, their languages, and mechanical words.
//!
//! ```
//! use cap_words::{InfiniteWord, Language, MechanicalWord, Preset};
//!
//! let word = InfiniteWord::new(&Preset::Paper.set())?;
//! assert_eq!(word.factor_at(-6, 12)?.to_string(), "BABAACAABAAC");
//!
//! // About the infinite word: a scan of 2,000 letters finds only 851 of these.
//! let language = Language::new(&Preset::Paper.set())?;
//! assert_eq!(language.factors(1000)?.len(), 1004);
//!
//! let fibonacci = MechanicalWord::characteristic("1/tau^2".parse()?)?;
//! let digits: Vec<u8> = fibonacci.digits_from(0)?.take(8).collect();
//! assert_eq!(digits, [0, 1, 0, 0, 1, 0, 1, 0]);
//! # Ok::<(), cap_words::Error>(())
//! ```
//!
//! The feature `rand` gives the aperiodic generator, `rayon` shares large fills among threads, and
//! `serde` stores a finite word as its text.

mod blocks;
mod cases;
mod complexities;
mod error;
#[cfg(feature = "rand")]
mod generator;
mod grammar;
mod infinite;
mod language;
pub mod limits;
mod mechanical;
mod recognition;
mod repetitions;
mod sturmian;
mod summary;
mod word;

pub use blocks::BlockDecomposition;
pub use cap_sets::{
    self as sets, BigInt, BigRational, CutProjectSet, End, ErrorKind, Grammar, Interval,
    IntoInteger, Letter, Letters, Monitor, Orbit, Partition, Preset, Progress, Real, Reason,
    SteppingFunction,
};
pub use cases::Case;
pub use error::{Error, Result};
#[cfg(feature = "rand")]
pub use generator::AperiodicRng;
pub use infinite::InfiniteWord;
pub use language::{Factor, Factors, Language, ReturnWord};
pub use mechanical::{MechanicalWord, Rounding, christoffel_word};
pub use recognition::{Recognition, Region};
pub use repetitions::{BispecialFactor, CriticalExponent, Repetition, Repetitions};
pub use sturmian::Runs;
pub use summary::Summary;
pub use word::Word;
#[cfg(feature = "rand")]
pub use {rand_core, rand_pcg};
