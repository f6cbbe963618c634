//! Finite chains.

use cap_arith::abbreviate;

use super::model::{Energy, LetterEnergies, model};
use crate::bridge::prelude::*;
use crate::sets::{Approximant, Orbit};
use crate::words::MechanicalWord;

/// Whatever has a word, with the orbit that the word codes.
struct AnyWord<'py>(Object<'py>, cap_sets::Orbit);

argument!(AnyWord<'py>, hint!("InfiniteWordLike"), |object| {
    let orbit = if let Ok(set) = object.cast::<CutProjectSet>() {
        set.get().0.orbit()?
    } else if let Ok(orbit) = object.cast::<Orbit>() {
        &orbit.get().0
    } else if let Ok(approximant) = object.cast::<Approximant>() {
        approximant.get().chain.orbit()
    } else if let Ok(word) = object.cast::<MechanicalWord>() {
        let advice = "this word is constant; for a uniform chain give every letter the same values";
        word.get().0.orbit().ok_or_else(|| Failure::bad_input(advice))?
    } else {
        let expected = "a CutProjectSet, an Orbit, an Approximant or a MechanicalWord";
        return Err(Failure::wrong_type(expected, object));
    };
    Ok(Self(object.clone(), orbit.clone()))
});

/// One energy, or an array of them of any shape.
struct Energies<'py>(Object<'py>);

argument!(Energies<'py>, hint!("EnergiesLike"), |object| {
    Ok(Self(helper!(object.py(), "_arrays", "float_array").call1((object,))?))
});

impl<'py> Energies<'py> {
    /// A value for each, in the same shape.
    fn map(
        self,
        values: impl FnOnce(&[f64]) -> cap_spectra::Result<Vec<f64>> + Send,
    ) -> Result<Object<'py>> {
        let py = self.0.py();
        let Floats(energies) = self.0.call_method0("ravel")?.extract()?;
        let values = Floats(run(py, || Ok(values(&energies)?))?);
        Ok(helper!(py, "_spectra", "shaped_like").call1((values, self.0))?)
    }
}

/// The tight-binding chain on the sites start, ..., start + size - 1 of a word, with open ends.
///
/// The word is that of a set, an orbit, an approximant, or a mechanical word with A for 0 and C
/// for 1. Site n has the energy `onsite` of its letter, and its bond to the next site has the
/// `hopping` of that letter. A letter that is left out has the energy 0 and the hopping 1. Numbers
/// are exact, and a float stands for its binary value. One energy costs O(log size).
///
/// For an approximant the size is one period unless it is given. A sweep over the phason takes
/// `approximant(size, shift)` for each shift, or moves the window with `with_window`.
///
/// >>> fibonacci = cp.CutProjectSet.preset("fibonacci")
/// >>> cp.Chain(fibonacci, size=3, start=1, hopping={"A": 3, "C": 4}).eigenvalues()
/// array([-5.,  0.,  5.])
/// >>> cp.Chain(fibonacci, size=10**18, onsite={"A": 1.0}).count_below(0)
/// 381966011250105151
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Chain {
    chain: cap_spectra::Chain,
    alphabet: &'static [cap_sets::Letter],
    /// The set, orbit, approximant or mechanical word that it lies on.
    #[pyo3(get)]
    word: Py<PyAny>,
}

value!(Chain, |this, py| {
    let word = this.word.bind(py);
    Recipe::new::<Self>(py, (word, this.size(), this.start(), this.onsite(), this.hopping()))
});

#[pymethods]
impl Chain {
    #[new]
    #[pyo3(signature = (word, size = None, start = None, onsite = None, hopping = None))]
    fn new(
        py: Python<'_>,
        word: AnyWord<'_>,
        size: Option<Integer>,
        start: Option<Integer>,
        onsite: Option<LetterEnergies>,
        hopping: Option<LetterEnergies>,
    ) -> Result<Self> {
        let (AnyWord(word, orbit), model) = (word, model(py, onsite, hopping)?);
        let start = start.map_or(BigInt::ZERO, |start| start.0);
        let size = match (size, word.cast::<Approximant>()) {
            (Some(size), _) => size.0,
            (None, Ok(approximant)) => approximant.get().chain.size().clone(),
            (None, Err(_)) => return Err(Failure::bad_input("give the number of sites, as size=")),
        };
        let chain = run_here(py, || Ok(cap_spectra::Chain::new(&orbit, start, size, &model)?))?;
        Ok(Self { chain, alphabet: orbit.stepping_function().alphabet(), word: word.unbind() })
    }

    /// The number of sites.
    #[getter]
    fn size(&self) -> BigInt {
        self.chain.size().clone()
    }

    /// The index of the first site.
    #[getter]
    fn start(&self) -> BigInt {
        self.chain.start().clone()
    }

    /// The exact energy of each letter.
    #[getter]
    fn onsite(&self) -> PerLetter<Real> {
        let energies = cap_sets::Letter::ALL.map(|letter| Real(self.chain.model().onsite(letter)));
        PerLetter::of(self.alphabet, energies)
    }

    /// The exact hopping of each letter.
    #[getter]
    fn hopping(&self) -> PerLetter<Real> {
        let hoppings = cap_sets::Letter::ALL.map(|letter| Real(self.chain.model().hopping(letter)));
        PerLetter::of(self.alphabet, hoppings)
    }

    /// The eigenvalues in increasing order: all of them, or `count` from the index `first` on.
    ///
    /// Each is within 1e-12 of the matrix's norm, and costs O(log size). A list of more than 2**27
    /// raises LimitReached.
    #[pyo3(signature = (first = None, count = None))]
    fn eigenvalues(
        &self,
        py: Python<'_>,
        first: Option<Integer>,
        count: Option<Integer>,
    ) -> Result<Floats> {
        let first = first.map_or(BigInt::ZERO, |first| first.0);
        let count = count.map_or_else(|| (self.size() - &first).max(BigInt::ZERO), |count| count.0);
        run(py, || Ok(Floats(self.chain.eigenvalues_from(first, count)?)))
    }

    /// The eigenvalue with an index from 0 to size - 1, within 1e-12 of the matrix's norm.
    fn eigenvalue(&self, py: Python<'_>, index: Integer) -> Result<f64> {
        run(py, || Ok(self.chain.eigenvalue(index.0)?))
    }

    /// The proved number of eigenvalues strictly below an exact energy. It raises Undecided if the
    /// energy cannot be told from an eigenvalue, and is not proved to be one.
    fn count_below(&self, py: Python<'_>, energy: Energy) -> Result<BigInt> {
        run_here(py, || Ok(self.chain.count_below(energy.0)?))
    }

    /// The diagonal of the matrix and the one beside it, as `scipy.linalg.eigh_tridiagonal` takes
    /// them to find eigenvectors.
    fn diagonals(&self, py: Python<'_>) -> Result<(Floats, Floats)> {
        let (onsite, hopping) = run(py, || Ok(self.chain.diagonals()?))?;
        Ok((Floats(onsite), Floats(hopping)))
    }

    /// The Lyapunov exponent at an energy, or at each of an array: the logarithm of the spectral
    /// norm of the whole transfer matrix, over the size.
    ///
    /// >>> chain = cp.Chain(cp.CutProjectSet.preset("paper"), size=10**18)
    /// >>> np.cosh(chain.lyapunov([1.0, 3.0]))
    /// array([1. , 1.5])
    fn lyapunov<'py>(&self, energy: Energies<'py>) -> Result<Object<'py>> {
        energy.map(|energies| self.chain.lyapunov(energies))
    }

    /// The natural logarithm of the transmission at an energy, or at each of an array.
    ///
    /// The leads have the energy 0 and the hopping 1, as do the two bonds to them. Where
    /// abs(energy) >= 2 they carry nothing, and the value is -inf.
    fn log_transmission<'py>(&self, energy: Energies<'py>) -> Result<Object<'py>> {
        energy.map(|energies| self.chain.log_transmission(energies))
    }

    /// The local density of states at the site with this index of the word, at an energy or at
    /// each of an array. Each eigenvalue is a Lorentzian whose half-width is the broadening.
    fn local_density<'py>(
        &self,
        site: Integer,
        energy: Energies<'py>,
        broadening: Energy,
    ) -> Result<Object<'py>> {
        energy.map(|energies| self.chain.local_density(site.0, energies, broadening.0.to_f64()?))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let (size, start) = (abbreviate(self.chain.size()), abbreviate(self.chain.start()));
        let (word, onsite) = (self.word.bind(py).repr()?, self.onsite().into_pyobject(py)?.repr()?);
        let hopping = self.hopping().into_pyobject(py)?.repr()?;
        Ok(format!("Chain({word}, size={size}, start={start}, onsite={onsite}, hopping={hopping})"))
    }
}
