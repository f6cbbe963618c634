//! Grammars, and tight-binding chains: the bindings of `cap-spectra`.

mod bands;
mod chain;
mod gaps;
mod grammar;
mod model;
mod pictures;

pub(crate) use bands::{Bands, butterfly, slope_bands};
pub(crate) use chain::Chain;
pub(crate) use gaps::{Gap, Gaps};
pub(crate) use grammar::Grammar;
pub(crate) use pictures::plot_butterfly;

use crate::bridge::prelude::*;

library_failure!(cap_spectra::Error);
