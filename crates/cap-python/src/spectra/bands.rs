//! Periodic chains.

use cap_arith::memory;

use super::model::{LetterEnergies, model};
use crate::bridge::prelude::*;
use crate::sets::Approximant;

record! {
    /// The spectrum of a periodic chain: one band for each site of its period, in increasing order.
    /// Each edge is within 1e-12 of the matrix's norm.
    Bands {
        /// The lower edge of each band.
        lower: Floats,
        /// The upper edge of each band.
        upper: Floats,
        /// The sum of their widths.
        measure: f64,
    }
}

impl Bands {
    fn of(bands: &cap_spectra::Bands) -> Result<Self> {
        let edges = |side: usize| memory::collect(bands.intervals().iter().map(|band| band[side]));
        Ok(Self { lower: Floats(edges(0)?), upper: Floats(edges(1)?), measure: bands.measure() })
    }
}

#[pymethods]
impl Approximant {
    /// The bands of the periodic tight-binding chain, in O(size log size). `Chain` explains the model.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").approximant(2).bands(hopping={"C": 0.5}).upper
    /// array([-0.5,  1.5])
    #[pyo3(signature = (onsite = None, hopping = None))]
    fn bands(
        &self,
        py: Python<'_>,
        onsite: Option<LetterEnergies>,
        hopping: Option<LetterEnergies>,
    ) -> Result<Bands> {
        let model = model(py, onsite, hopping)?;
        run(py, || Bands::of(&cap_spectra::Bands::of_approximant(&self.chain, &model)?))
    }

    /// The conumber of each site of a period: the rank of its star in the window. Sort an
    /// eigenvector by them to bring sites with like surroundings together.
    ///
    /// >>> cp.CutProjectSet.preset("fibonacci").approximant(8).conumbers()
    /// array([0, 3, 6, 1, 4, 7, 2, 5])
    fn conumbers<'py>(&self, py: Python<'py>) -> Result<Array<'py, i64>> {
        let conumbers = run(py, || Ok(cap_spectra::conumbers(&self.chain)?))?;
        Ok(Array::from_vec(py, conumbers.into_iter().map(|conumber| conumber as i64).collect()))
    }
}

/// The q bands of the lower mechanical word of a slope p/q in lowest terms, with A for 0 and C for
/// 1. `Chain` explains the model.
///
/// >>> cp.bands("1/2", hopping={"C": 0.5}).measure
/// 2.0
#[pyfunction]
#[pyo3(name = "bands", signature = (slope, onsite = None, hopping = None))]
pub(crate) fn slope_bands(
    py: Python<'_>,
    slope: Fraction,
    onsite: Option<LetterEnergies>,
    hopping: Option<LetterEnergies>,
) -> Result<Bands> {
    let model = model(py, onsite, hopping)?;
    run(py, || Bands::of(&cap_spectra::Bands::of_slope(&slope.0, &model)?))
}

/// Kohmoto's butterfly: each slope in [0, 1] whose denominator is at most the bound, in increasing
/// order, with its `bands`. A bound over 500 raises LimitReached.
///
/// >>> [str(slope) for slope, bands in cp.butterfly(3, onsite={"C": 2})]
/// ['0', '1/3', '1/2', '2/3', '1']
#[pyfunction]
#[pyo3(signature = (max_denominator, onsite = None, hopping = None))]
pub(crate) fn butterfly(
    py: Python<'_>,
    max_denominator: Size,
    onsite: Option<LetterEnergies>,
    hopping: Option<LetterEnergies>,
) -> Result<Tuple<(Fraction, Bands)>> {
    let model = model(py, onsite, hopping)?;
    let bound = u32::try_from(max_denominator.0).unwrap_or(u32::MAX);
    run(py, || {
        let rows = cap_spectra::Bands::butterfly(bound, &model)?.into_iter();
        rows.map(|(slope, bands)| Ok((Fraction(slope), Bands::of(&bands)?))).collect()
    })
}
