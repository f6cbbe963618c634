//! The staircase and the butterfly.

use super::model::{Energy, LetterEnergies, model_with_letters};
use crate::bridge::prelude::*;
use crate::pictures::Picture;

#[pymethods]
impl CutProjectSet {
    /// Draws the integrated density of states of the tight-binding chain, and labels each gap that
    /// is wider than `min_width`, or than a hundredth of the spectrum. `Chain` explains the model.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").plot_spectrum(onsite={"A": 1}).width
    /// 800
    #[pyo3(signature = (onsite = None, hopping = None, *, min_width = None, letters = None))]
    fn plot_spectrum(
        &self,
        py: Python<'_>,
        onsite: Option<LetterEnergies>,
        hopping: Option<LetterEnergies>,
        min_width: Option<Energy>,
        letters: Option<LetterNames>,
    ) -> Result<Picture> {
        let model = model_with_letters(py, onsite, hopping, letters)?;
        Picture::draw(py, letters, || {
            let min_width = min_width.map(|width| width.0.to_f64()).transpose()?;
            cap_plot::spectrum(&self.0, &model, min_width)
        })
    }
}

/// Draws Kohmoto's butterfly: the bands of each slope whose denominator is at most the bound, or
/// 30. A bound over 80 raises LimitReached. `Chain` explains the model.
///
/// >>> "11 slopes" in cp.plot_butterfly(5, onsite={"C": 2}).svg
/// True
#[pyfunction]
#[pyo3(signature = (max_denominator = None, onsite = None, hopping = None, *, letters = None))]
pub(crate) fn plot_butterfly(
    py: Python<'_>,
    max_denominator: Option<Size>,
    onsite: Option<LetterEnergies>,
    hopping: Option<LetterEnergies>,
    letters: Option<LetterNames>,
) -> Result<Picture> {
    let model = model_with_letters(py, onsite, hopping, letters)?;
    let bound = max_denominator.map_or(30, |bound| u32::try_from(bound.0).unwrap_or(u32::MAX));
    Picture::draw(py, letters, || cap_plot::butterfly(&model, bound))
}
