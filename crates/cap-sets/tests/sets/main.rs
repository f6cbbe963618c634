//! Each module compares one part of the crate with enumeration from the definition.

mod approximants;
mod diffraction;
mod far;
mod fills;
mod geometry;
mod grammars;
mod guest;
mod membership;
mod near;
mod reference;
mod refusals;
mod similarity;
#[cfg(feature = "serde")]
mod stored;

use cap_sets::{CutProjectSet, Letter};
use cap_testkit::Parameters;

#[track_caller]
fn set(eps: &str, eta: &str, window: &str) -> CutProjectSet {
    Parameters::new(eps, eta, window).build(CutProjectSet::new)
}

#[track_caller]
fn word(set: &CutProjectSet, start: impl cap_sets::IntoInteger, count: usize) -> String {
    let mut letters = vec![Letter::A; count];
    set.fill_letters(start, &mut letters).unwrap();
    letters.iter().collect()
}
