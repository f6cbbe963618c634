//! The paper's five steps from a set to its substitution.

use cap_subst::Symbol;

use super::{Morphism, Substitution};
use crate::bridge::prelude::*;

record! {
    /// A point at which Step 2 cuts the window. It is the closed end of the cell of one letter.
    Cut {
        /// The point x.
        point: Real,
        /// The least number of steps back from x to gamma times the window.
        index: BigInt,
        /// The point that is reached so, over gamma. It is a cut too.
        image: Real,
        /// The steps in which gamma*x returns: the length of its letter's image.
        return_time: BigInt,
    }
}

record! {
    /// A proved result of the five steps, from `Steps.run`.
    Derivation {
        /// The unit by which the window is scaled.
        gamma: Real,
        /// The left end of each letter's cell, in the window less the star of point 0.
        cuts: Tuple<Real>,
        /// The morphism, its seed and its projection.
        substitution: Substitution,
    }
}

record! {
    /// What the five steps found before a limit stopped them. A part that was not reached is None.
    Outline {
        /// The message of the limit.
        refusal: String,
        /// The unit by which the window is scaled.
        gamma: Option<Real>,
        /// The left end of each letter's cell.
        cuts: Option<Tuple<Real>>,
        /// The numbers of the letters at the indices -1 and 0.
        seed: Option<(Symbol, Symbol)>,
        /// "A", "B" or "C" for each letter, in order.
        projection: Option<Word>,
    }
}

#[derive(IntoPyObject)]
enum Outcome {
    Whole(Derivation),
    Partial(Outline),
}

impl From<cap_subst::Derivation> for Derivation {
    fn from(derivation: cap_subst::Derivation) -> Self {
        Self {
            gamma: Real::of(derivation.gamma()),
            cuts: Tuple::of(derivation.cuts(), Real::from),
            substitution: Substitution(derivation.substitution().clone()),
        }
    }
}

#[pymethods]
impl CutProjectSet {
    /// A substitution that is proved to give the set's word.
    ///
    /// It needs a quadratic eps, and both ends of the window in Q(eps). The arguments are those of
    /// `Steps`, which shows how it is found.
    #[pyo3(signature = (*, gamma = None, max_alphabet = None, max_letters = None))]
    fn substitution(
        &self,
        py: Python<'_>,
        gamma: Option<NumberOrEps>,
        max_alphabet: Option<Size>,
        max_letters: Option<Size>,
    ) -> Result<Substitution> {
        Ok(Steps::new(py, self.clone(), gamma, max_alphabet, max_letters)?.run(py)?.substitution)
    }
}

/// The paper's five steps from a set to a substitution for its word, to take one by one or to run.
///
/// `gamma` replaces the unit of Step 1. `max_alphabet` and `max_letters` change the limits on the
/// number of letters, and on the length of all their images.
///
/// >>> steps = cp.Steps(cp.CutProjectSet.preset("paper"))
/// >>> steps.unit(), len(steps.cuts())
/// (Real('3-2*sqrt(2)'), 4)
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Steps {
    pub(super) steps: cap_subst::Steps,
    /// The set whose word is sought.
    #[pyo3(get)]
    set: CutProjectSet,
    /// `gamma`, `max_alphabet` and `max_letters`, as they were given.
    options: (Option<Real>, Option<usize>, Option<usize>),
}

value!(Steps, |this, py| {
    let (gamma, max_alphabet, max_letters) = this.options.clone();
    Recipe::new::<Self>(py, (this.set.clone(), gamma, max_alphabet, max_letters))
});

impl Steps {
    /// Takes the first two steps, and then another.
    fn after_cuts<T: Send>(
        &self,
        py: Python<'_>,
        step: impl FnOnce(&cap_subst::Steps, &cap_subst::Cuts) -> cap_subst::Result<T> + Send,
    ) -> Result<T> {
        run(py, || Ok(step(&self.steps, &self.steps.step2_cuts(&self.steps.step1_unit()?)?)?))
    }
}

#[pymethods]
impl Steps {
    #[new]
    #[pyo3(signature = (set, gamma = None, max_alphabet = None, max_letters = None))]
    fn new(
        py: Python<'_>,
        set: CutProjectSet,
        gamma: Option<NumberOrEps>,
        max_alphabet: Option<Size>,
        max_letters: Option<Size>,
    ) -> Result<Self> {
        let gamma = gamma.map(|gamma| set.number(py, gamma)).transpose()?;
        let [max_alphabet, max_letters] =
            [max_alphabet, max_letters].map(|most| most.map(|most| most.0));
        let steps = run(py, || {
            let mut steps = cap_subst::Steps::new(&set.0)?;
            if let Some(gamma) = &gamma {
                steps = steps.with_gamma(gamma)?;
            }
            if let Some(most) = max_alphabet {
                steps = steps.with_max_alphabet(most);
            }
            if let Some(most) = max_letters {
                steps = steps.with_max_letters(most);
            }
            Ok(steps)
        })?;
        Ok(Self { steps, set, options: (gamma.map(Real), max_alphabet, max_letters) })
    }

    /// The window that the steps work on, which holds 0.
    #[getter]
    fn window(&self) -> Interval {
        Interval(self.steps.window().clone())
    }

    /// Whether that is smaller than the set's, as it must be where the conjugates of the stars of
    /// the two distances differ in sign.
    #[getter]
    fn is_induced(&self) -> bool {
        self.steps.is_induced()
    }

    /// Step 1: the unit gamma in (0, 1).
    fn unit(&self, py: Python<'_>) -> Result<Real> {
        run(py, || Ok(self.steps.step1_unit()?.into()))
    }

    /// Step 2: the points that cut the window into a cell for each letter, in increasing order.
    fn cuts(&self, py: Python<'_>) -> Result<Tuple<Cut>> {
        let wrap = |cut: &cap_subst::Cut| Cut {
            point: Real::of(cut.point()),
            index: cut.index().clone(),
            image: Real::of(cut.image()),
            return_time: cut.return_time().clone(),
        };
        self.after_cuts(py, |_, cuts| Ok(cuts.points().iter().map(wrap).collect()))
    }

    /// The orbit of gamma times a letter's cut until it returns, with the number of each point's cell.
    fn tower(&self, py: Python<'_>, letter: Size) -> Result<Tuple<(Real, Symbol)>> {
        use cap_sets::limits::MAX_LISTED_POINTS;
        let letter = Symbol::try_from(letter.0).unwrap_or(Symbol::MAX);
        let floors: Tuple<_> = self.after_cuts(py, |steps, cuts| {
            let checked =
                |(point, cell)| Ok(cap_arith::checkpoint().map(|()| (Real::from(point), cell))?);
            steps.tower(cuts, letter)?.take(MAX_LISTED_POINTS + 1).map(checked).collect()
        })?;
        if floors.0.len() > MAX_LISTED_POINTS {
            let advice = "read its height from cuts()";
            return Err(Failure::limit("the points of a tower", MAX_LISTED_POINTS as u64, advice));
        }
        Ok(floors)
    }

    /// Step 3: the morphism, which takes each letter to the cells of its tower.
    fn morphism(&self, py: Python<'_>) -> Result<Morphism> {
        self.after_cuts(py, cap_subst::Steps::step3_morphism).map(Morphism)
    }

    /// Step 4: the numbers of the letters at the indices -1 and 0.
    fn seed(&self, py: Python<'_>) -> Result<(Symbol, Symbol)> {
        self.after_cuts(py, cap_subst::Steps::step4_seed).map(Into::into)
    }

    /// Step 5: what each letter stands for. That is one of A, B and C unless the window is induced.
    fn projection(&self, py: Python<'_>) -> Result<Tuple<Word>> {
        Ok(self.after_cuts(py, cap_subst::Steps::step5_projection)?.into_iter().map(Word).collect())
    }

    /// All five steps, with the result proved.
    fn run(&self, py: Python<'_>) -> Result<Derivation> {
        run(py, || Ok(self.steps.run()?.into()))
    }

    /// Like `run`, but past a limit it gives an Outline of what was found, and does not raise.
    fn run_or_outline(&self, py: Python<'_>) -> Result<Outcome> {
        Ok(match run(py, || Ok(self.steps.run_or_outline()?))? {
            Ok(derivation) => Outcome::Whole(derivation.into()),
            Err(outline) => Outcome::Partial(Outline {
                refusal: outline.refusal().to_string(),
                gamma: outline.gamma().map(Real::of),
                cuts: outline.cuts().map(|cuts| Tuple::of(cuts, Real::from)),
                seed: outline.seed().map(Into::into),
                projection: outline.projection().map(|letters| Word(letters.into())),
            }),
        })
    }

    /// Each step with its cuts and orbits, as text for a reader who follows the paper. If `brief`,
    /// it covers only the first letters, and abbreviates long images.
    #[pyo3(signature = (*, brief = false, letters = None))]
    fn explain(&self, py: Python<'_>, brief: bool, letters: Option<LetterNames>) -> Result<String> {
        run(py, || Ok(self.steps.explain_with(letters.unwrap_or_default().0, brief)?))
    }

    fn __repr__(&self) -> String {
        format!("<Steps for {}>", self.set.__repr__())
    }
}
