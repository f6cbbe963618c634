//! The word of a set as the image of a fixed point.

use super::fixed_point::FixedPoint;
use super::morphism::{ByName, Morphism, Name, typeset_rules};
use crate::bridge::prelude::*;
use crate::numbers::quadratic;
use crate::sets::{InfiniteWord, word_methods};

/// A two-sided word over A, B and C, given as the image of a fixed point of a morphism.
///
/// `seed` is the pair of letters at the indices -1 and 0, and `projection` has "A", "B" or "C" for
/// each letter of the morphism, in the order of its alphabet. `CutProjectSet.substitution` finds one.
///
/// >>> chain = cp.CutProjectSet.preset("paper")
/// >>> chain.substitution().word(10**30, 20) == chain.word(10**30, 20)
/// True
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Substitution(pub(crate) cap_subst::Substitution);

value!(Substitution, |this, py| {
    Recipe::new::<Self>(py, (this.morphism(), this.seed(), Word(this.0.projection().into())))
});

impl InfiniteWord for Substitution {
    fn occurring(&self) -> Vec<cap_sets::Letter> {
        let occurs = |letter: &cap_sets::Letter| self.0.projection().contains(letter);
        cap_sets::Letter::ALL.into_iter().filter(occurs).collect()
    }

    fn letter_at(&self, n: BigInt) -> Result<cap_sets::Letter> {
        Ok(self.0.letter(n)?)
    }

    fn fill<T: Copy + Send + Sync>(
        &self,
        start: &BigInt,
        values: [T; 3],
        buffer: &mut [T],
    ) -> Result<()> {
        Ok(self.0.fill_values(start, values, buffer)?)
    }
}

word_methods!(Substitution);

#[pymethods]
impl Substitution {
    #[new]
    #[pyo3(signature = (morphism, seed, projection: "WordLike | dict[str, str]"))]
    fn new(morphism: Morphism, seed: Tuple<Name>, projection: &Object<'_>) -> Result<Self> {
        let [last, first] = &seed.0[..] else {
            return Err(Failure::bad_input(
                "the seed needs two letters: those at the indices -1 and 0",
            ));
        };
        let seed = [morphism.0.symbol(&last.0)?, morphism.0.symbol(&first.0)?];
        let in_order = helper!(projection.py(), "_morphisms", "in_order");
        let Word(letters) = in_order.call1((projection, morphism.alphabet()))?.extract()?;
        run(projection.py(), || {
            Ok(Self(cap_subst::Substitution::new(&morphism.0, seed, letters.into())?))
        })
    }

    /// The morphism.
    #[getter]
    fn morphism(&self) -> Morphism {
        Morphism(self.0.morphism().clone())
    }

    /// The letters of the fixed point at the indices -1 and 0.
    #[getter]
    fn seed(&self) -> (String, String) {
        self.0.seed().map(|symbol| self.morphism().name(symbol)).into()
    }

    /// "A", "B" or "C" for each letter of the morphism.
    #[getter]
    fn projection<'py>(&self, py: Python<'py>) -> Result<ByName<'py, Letter>> {
        ByName::new(
            py,
            self.0.morphism().alphabet(),
            self.0.projection().iter().copied().map(Letter),
        )
    }

    /// The two-sided fixed point, over the letters of the morphism.
    #[getter]
    fn fixed_point(&self) -> FixedPoint {
        let (last, first) = self.seed();
        FixedPoint { word: self.0.fixed_point().clone(), seed: format!("{last}|{first}") }
    }

    /// An endless iterator of the letters at n, n + 1, ...
    fn letters_from(&self, py: Python<'_>, n: Integer) -> Result<Stream<Letter>> {
        let symbols = run(py, || Ok(self.0.fixed_point().letters_from(n.0)?))?;
        let projection = self.0.projection().to_vec();
        Ok(Stream::new(symbols.map(move |symbol| Letter(projection[symbol as usize]))))
    }

    /// The same word from a power of the morphism.
    fn power(&self, py: Python<'_>, exponent: Size) -> Result<Self> {
        run(py, || Ok(Self(self.0.pow(exponent.0 as u64)?)))
    }

    /// The same word from the fewest letters that merging equivalent ones leaves.
    fn merged(&self, py: Python<'_>) -> Result<Self> {
        run(py, || Ok(Self(self.0.merged()?)))
    }

    /// Proves that this is the word of a set, on both sides and for ever, or raises BadInput with
    /// the first condition that fails. `gamma` and `cuts` are as in a `Derivation`.
    fn check(
        &self,
        py: Python<'_>,
        set: CutProjectSet,
        gamma: Number,
        cuts: Tuple<Number>,
    ) -> Result<()> {
        run(py, || {
            let cuts = cuts.0.iter().map(|cut| quadratic(&cut.0)).collect::<Result<Vec<_>>>()?;
            Ok(cap_subst::check(set.0.orbit()?, &quadratic(&gamma.0)?, &cuts, &self.0)?)
        })
    }

    /// The morphism and the projection as SageMath's `WordMorphism`s, and the seed in their letters.
    /// `to_sage` gives the word itself.
    fn to_sage_morphisms<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        Ok(helper!(py, "_sage", "substitution_to_sage").call1((self.clone(),))?)
    }

    /// The rules, the projection and the seed, for the body of a LaTeX document.
    fn to_latex(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_latex())
    }

    /// For Jupyter.
    fn _repr_latex_(&self, py: Python<'_>) -> Option<String> {
        // After the rules of the morphism comes a sentence with formulas of its own.
        let (whole, rules) = (self.to_latex(py), self.0.morphism().to_latex());
        Some(typeset_rules(&rules)? + whole.strip_prefix(&rules)?)
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let (morphism, seed) =
            (self.morphism().__repr__(py)?, self.seed().into_pyobject(py)?.repr()?);
        let projection = cap_arith::abbreviate(&String::from_iter(self.0.projection()));
        Ok(format!("Substitution({morphism}, seed={seed}, projection='{projection}')"))
    }
}
