//! Pictures of cut-and-project sets, as self-contained SVG. Each function takes values and gives a
//! [`Picture`], and none reads or writes a file.
//!
//! ```
//! use cap_plot::{BigInt, Preset};
//!
//! // Exact values become pixels only once they are scaled to an axis, so this is as sharp as at 0.
//! let picture = cap_plot::strip(&Preset::Fibonacci.set(), BigInt::from(10).pow(30), 13)?;
//! assert!(picture.svg().starts_with("<svg") && picture.svg().contains("n = 10³⁰"));
//! # Ok::<(), cap_plot::Error>(())
//! ```
//!
//! | Function | Draws |
//! |---|---|
//! | [`strip`] | The lattice, the strip and the projection |
//! | [`tiling`] | The labelled tiling, and its nested levels |
//! | [`exchange`] | The stepping function |
//! | [`ladder`] | The distances for the window lengths around the set's |
//! | [`cases`] | The factors of one length against the window's length |
//! | [`rauzy`] | A full or reduced Rauzy graph |
//! | [`diffraction`] | Bragg peaks |
//! | [`spectrum`] | The integrated density of states, with its labelled gaps |
//! | [`butterfly`] | The bands against the slope |
//! | [`wavelets`] | The scaling functions and the mother wavelets |
//! | [`scalogram`] | A signal over the sizes of its details |
//! | [`denoised`] | A denoised signal over its data |
//!
//! A is always blue, B orange and C green. Labels are exact unless marked ≈, and one that has no
//! room is left out. A picture that would be too dense to read is refused: see [`limits`].

mod axis;
mod canvas;
mod cases;
mod diffraction;
mod error;
mod exchange;
mod label;
mod ladder;
pub mod limits;
mod picture;
mod rauzy;
mod scalogram;
mod signal;
mod spectrum;
mod strip;
mod tiles;
mod tiling;
mod wavelets;

pub use cap_graphs::{self as graphs, RauzyGraph};
pub use cap_sets::{Diffraction, LetterNames, Peak};
pub use cap_spectra::{self as spectra, Model};
pub use cap_wavelet::{self as wavelet, Contents, Hierarchy};
pub use cap_words::{
    self as words, BigInt, CutProjectSet, ErrorKind, IntoInteger, Language, Preset, Real, Reason,
};
pub use cases::cases;
pub use diffraction::{Scale, diffraction};
pub use error::{Error, Result};
pub use exchange::exchange;
pub use ladder::ladder;
pub use picture::Picture;
pub use rauzy::rauzy;
pub use scalogram::scalogram;
pub use signal::denoised;
pub use spectrum::{butterfly, spectrum};
pub use strip::strip;
pub use tiling::tiling;
pub use wavelets::wavelets;
