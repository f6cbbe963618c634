//! Cut-and-project sets: the bindings of `cap-sets`.

mod approximant;
mod diffraction;
mod ladder;
mod letters;
mod points;
mod set;
mod similarity;
mod stepping;
mod summary;
mod transformations;

pub(crate) use approximant::Approximant;
pub(crate) use diffraction::{Diffraction, Peak};
pub(crate) use ladder::{Distance, Rung};
pub(crate) use letters::{InfiniteWord, spell, to_dask, word_methods};
pub(crate) use points::Neighbourhood;
pub(crate) use set::CutProjectSet;
pub(crate) use similarity::{Nesting, SelfSimilarity};
pub(crate) use stepping::{Orbit, SteppingFunction};
pub(crate) use summary::Summary;
pub(crate) use transformations::NormalForm;
