//! The gaps of infinite chains.

use pyo3::types::PySlice;

use super::model::{Energy, LetterEnergies, model};
use crate::bridge::prelude::*;

record! {
    /// A bounded gap in the spectrum of an infinite chain.
    Gap {
        /// The lower edge. It lies in the gap, within 1e-9 of the matrix's norm from the spectrum.
        lower: f64,
        /// The upper edge, likewise.
        upper: f64,
        /// The integrated density of states: the exact, proved share of the states below the gap.
        ids: Real,
        /// The least (m, n) with ids = m*f_A + n*f_C modulo 1, where f is a letter's frequency. For
        /// two letters n is 0.
        label: (BigInt, BigInt),
    }
}

record! {
    /// Every gap of an infinite chain that is wider than some width, from `CutProjectSet.gaps`.
    /// It is a sequence of the proved ones.
    Gaps {
        /// The gaps, in increasing order.
        proved: Tuple<Gap>,
        /// The intervals of energy that may hold a further one, but where no proof was found.
        undecided: Tuple<(f64, f64)>,
    }
}

#[pymethods]
impl Gaps {
    fn __len__(&self) -> usize {
        self.proved.0.len()
    }

    fn __getitem__<'py>(&self, index: &Object<'py>) -> Result<Object<'py>> {
        let py = index.py();
        if index.is_instance_of::<PySlice>() {
            return Ok(self.proved.clone().into_pyobject(py)?.as_any().get_item(index)?);
        }
        let gap = &self.proved.0[place_in(self.proved.0.len(), index.extract()?)?];
        Ok(gap.clone().into_pyobject(py)?.into_any())
    }

    fn __iter__(&self) -> Stream<Gap> {
        Stream::new(self.proved.0.clone().into_iter())
    }
}

#[pymethods]
impl CutProjectSet {
    /// Every bounded gap of the infinite tight-binding chain that is wider than `min_width`, with
    /// its exact label. `Chain` explains the model. It warns if an interval is left undecided.
    ///
    /// >>> gap = cp.CutProjectSet.preset("fibonacci").gaps(0.5, onsite={"A": 1})[0]
    /// >>> round(gap.lower, 4), round(gap.upper, 4), gap.ids == 1 / cp.tau**2, gap.label
    /// (-0.4806, 0.2024, True, (-1, 0))
    #[pyo3(signature = (min_width, onsite = None, hopping = None))]
    fn gaps(
        &self,
        py: Python<'_>,
        min_width: Energy,
        onsite: Option<LetterEnergies>,
        hopping: Option<LetterEnergies>,
    ) -> Result<Gaps> {
        let model = model(py, onsite, hopping)?;
        let gaps = run(py, || Ok(cap_spectra::Gaps::new(&self.0, &model, min_width.0.to_f64()?)?))?;
        if !gaps.undecided().is_empty() {
            warn(py, "some intervals may hold further gaps; they are listed as `undecided`")?;
        }
        let wrap = |gap: &cap_spectra::Gap| Gap {
            lower: gap.lower(),
            upper: gap.upper(),
            ids: Real(gap.ids().clone()),
            label: gap.label().clone().into(),
        };
        Ok(Gaps {
            proved: gaps.proved().iter().map(wrap).collect(),
            undecided: gaps.undecided().iter().map(|&interval| interval.into()).collect(),
        })
    }
}
