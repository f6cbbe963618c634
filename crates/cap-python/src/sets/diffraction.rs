//! Bragg peaks.

use numpy::Complex64;

use crate::bridge::prelude::*;

record! {
    /// The amplitude of a set at one wave number of its Fourier module.
    Peak {
        /// The first index.
        p: BigInt,
        /// The second index.
        q: BigInt,
        /// The wave number (q - p*eps)/(eta - eps), in turns for each unit of length.
        k: Real,
        /// p - k. The peak is strong where this is small.
        k_star: Real,
        /// The mean of w(x) * exp(-2*pi*i*k*x) over a unit of length.
        amplitude: Complex64,
        /// The squared modulus of the amplitude.
        intensity: f64,
        /// The argument of the amplitude, in (-pi, pi].
        phase: f64,
    }
}

impl From<cap_sets::Peak> for Peak {
    fn from(peak: cap_sets::Peak) -> Self {
        let [real, imaginary] = peak.amplitude();
        Self {
            p: peak.p().clone(),
            q: peak.q().clone(),
            k: Real(peak.k()),
            k_star: Real(peak.k_star()),
            amplitude: Complex64::new(real, imaginary),
            intensity: peak.intensity(),
            phase: peak.phase(),
        }
    }
}

#[pymethods]
impl CutProjectSet {
    /// The diffraction pattern, with the weight 1 at each point, or with a weight for each letter.
    /// A point has that of the gap on its right.
    ///
    /// >>> pattern = cp.CutProjectSet.preset("fibonacci").diffraction()
    /// >>> [(peak.p, peak.q, round(peak.intensity, 3)) for peak in pattern.peaks("[0,1]", 0.05)]
    /// [(0, 0, 0.2), (0, 1, 0.099), (1, 1, 0.155)]
    #[pyo3(signature = (weights = None))]
    fn diffraction(&self, py: Python<'_>, weights: Option<Values<'_>>) -> Result<Diffraction> {
        let weights = match weights {
            Some(weights) => super::InfiniteWord::floats(self, weights)?,
            None => [1.0; 3],
        };
        let pattern = run(py, || Ok(cap_sets::Diffraction::weighted(&self.0, weights)?))?;
        Ok(Diffraction { pattern, set: self.clone(), weights })
    }
}

/// The Bragg peaks of a set, from `CutProjectSet.diffraction`.
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Diffraction {
    pub(crate) pattern: cap_sets::Diffraction,
    /// The set that scatters.
    #[pyo3(get)]
    pub(crate) set: CutProjectSet,
    weights: [f64; 3],
}

value!(Diffraction, |this, py| Recipe::method(
    py,
    this.set.clone(),
    "diffraction",
    (this.weights(),)
));

impl Diffraction {
    fn search(
        &self,
        py: Python<'_>,
        k: IntervalLike,
        min_intensity: f64,
    ) -> Result<Vec<cap_sets::Peak>> {
        let range = self.set.interval(py, k)?;
        run(py, || Ok(self.pattern.peaks(&range, min_intensity)?))
    }
}

#[pymethods]
impl Diffraction {
    /// The weight of each letter.
    #[getter]
    fn weights(&self) -> PerLetter<f64> {
        PerLetter::of(self.set.0.alphabet(), self.weights)
    }

    /// The wave numbers of (p, q) = (1, 0) and (0, 1), which generate the Fourier module.
    #[getter]
    fn fourier_module(&self) -> (Real, Real) {
        self.pattern.fourier_module().clone().map(Real).into()
    }

    /// The peak with these indices, however weak.
    fn peak(&self, py: Python<'_>, p: Integer, q: Integer) -> Result<Peak> {
        run_here(py, || Ok(self.pattern.peak(p.0, q.0)?.into()))
    }

    /// The peak at a wave number, or None if that is outside the Fourier module.
    fn peak_at(&self, py: Python<'_>, k: NumberOrEps) -> Result<Option<Peak>> {
        let k = self.set.number(py, k)?;
        run_here(py, || Ok(self.pattern.peak_at(&k)?.map(Peak::from)))
    }

    /// Every peak in an interval of wave numbers that reaches an intensity, by increasing k.
    fn peaks(&self, py: Python<'_>, k: IntervalLike, min_intensity: f64) -> Result<Tuple<Peak>> {
        let peaks = self.search(py, k, min_intensity)?;
        let wrap = |peak| Ok(cap_arith::checkpoint().map(|()| Peak::from(peak))?);
        run(py, || peaks.into_iter().map(wrap).collect())
    }

    /// The strongest peak with k from `low` to `high`, both included, or None if all is dark there.
    fn strongest(
        &self,
        py: Python<'_>,
        low: NumberOrEps,
        high: NumberOrEps,
    ) -> Result<Option<Peak>> {
        let ends = [self.set.number(py, low)?, self.set.number(py, high)?];
        run(py, || Ok(self.pattern.strongest(&ends)?.map(Peak::from)))
    }

    /// The wave numbers and the intensities of `peaks`, as two arrays of floats for plotting.
    fn intensities(
        &self,
        py: Python<'_>,
        k: IntervalLike,
        min_intensity: f64,
    ) -> Result<(Floats, Floats)> {
        let peaks = self.search(py, k, min_intensity)?;
        let wave_number = |peak: &cap_sets::Peak| {
            cap_arith::checkpoint()?;
            Ok(peak.k().to_f64()?)
        };
        let wave_numbers = run(py, || peaks.iter().map(wave_number).collect())?;
        Ok((Floats(wave_numbers), Floats(peaks.iter().map(cap_sets::Peak::intensity).collect())))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let weights = self.weights().into_pyobject(py)?.repr()?;
        Ok(format!("{}.diffraction({weights})", self.set.__repr__()))
    }
}
