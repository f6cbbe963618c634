//! The language of a set.

use super::{Factor, Factors, MechanicalWord};
use crate::bridge::prelude::*;
use crate::sets::Orbit;

#[pymethods]
impl CutProjectSet {
    /// The factors of the set's infinite word.
    pub(crate) fn language(&self, py: Python<'_>) -> Result<Language> {
        run_here(py, || Ok(Language(cap_words::Language::new(&self.0)?)))
    }
}

/// The factors of the word of a set, from `CutProjectSet.language`.
///
/// Each answer is about the infinite word, and none comes from a sample of it. A length may be any
/// integer, such as 10**18, except where all the factors of that length are listed.
///
/// >>> language = cp.CutProjectSet.preset("paper").language()
/// >>> [str(factor) for factor in language.factors(2)]
/// ['AA', 'AB', 'AC', 'BA', 'CA']
/// >>> language.complexity(10**18), "BB" in language
/// (1000000000000000004, False)
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Language(pub(crate) cap_words::Language);

value!(Language, |this, py| Recipe::method(py, this.set(), "language", ()));

record! {
    /// Window lengths that share their factors of one length, from `Language.cases`.
    Case {
        /// The two ends of its lengths, which are equal for a single length.
        lengths: (Real, Real),
        /// Whether it is one critical length, and not the open interval between two.
        is_single: bool,
        /// The language for one of its lengths.
        language: Language,
    }
}

record! {
    /// The word of a set as two blocks that follow each other in a Sturmian order. A block starts
    /// at index 0.
    BlockDecomposition {
        /// The blocks for the digits 0 and 1. The second is the rarer.
        blocks: (Word, Word),
        /// The order in which they come.
        order: MechanicalWord,
    }
}

fn wrapped(factors: Vec<cap_words::Factor>) -> Tuple<Factor> {
    factors.into_iter().map(Factor).collect()
}

#[pymethods]
impl Language {
    /// The set whose word it describes.
    #[getter]
    pub(crate) fn set(&self) -> CutProjectSet {
        CutProjectSet(self.0.set().clone())
    }

    /// The number of factors of length n.
    fn complexity(&self, py: Python<'_>, n: Integer) -> Result<BigInt> {
        run(py, || Ok(self.0.complexity(n.0)?))
    }

    /// The numbers of factors of `count` successive lengths from `start` on.
    fn complexities(&self, py: Python<'_>, start: Integer, count: Size) -> Result<Tuple<BigInt>> {
        run(py, || Ok(Tuple(self.0.complexities(start.0, count.0)?)))
    }

    /// The last n with 2n + 1 factors, after which there are n + n0 + 1. It is 0 for a Sturmian
    /// word, and None if there are always 2n + 1.
    fn n0(&self, py: Python<'_>) -> Result<Option<BigInt>> {
        run(py, || Ok(self.0.n0()?))
    }

    /// The sequence of the factors of length n, in alphabetical order. It takes O(n) memory.
    fn factors(&self, py: Python<'_>, n: Size) -> Result<Factors> {
        Ok(Factors { list: run(py, || Ok(self.0.factors(n.0)?))?, language: self.clone() })
    }

    /// A word as a factor, with its interval and density, or None if it never occurs.
    fn factor(&self, py: Python<'_>, word: Word) -> Result<Option<Factor>> {
        run(py, || Ok(self.0.factor(&word.0)?.map(Factor)))
    }

    fn __contains__(&self, py: Python<'_>, word: Word) -> Result<bool> {
        run(py, || Ok(self.0.contains(&word.0)?))
    }

    /// The factor of any length that starts at an index. It is not spelt out until that is asked.
    fn factor_at(&self, py: Python<'_>, start: Integer, length: Integer) -> Result<Factor> {
        run(py, || Ok(Factor(self.0.factor_at(start.0, length.0)?)))
    }

    /// The one or two factors of length n with several left extensions.
    fn left_special(&self, py: Python<'_>, n: Integer) -> Result<Tuple<Factor>> {
        run(py, || Ok(wrapped(self.0.left_special(n.0)?)))
    }

    /// The one or two factors of length n with several right extensions.
    fn right_special(&self, py: Python<'_>, n: Integer) -> Result<Tuple<Factor>> {
        run(py, || Ok(wrapped(self.0.right_special(n.0)?)))
    }

    /// The factors of length n that are special on both sides.
    fn bispecial(&self, py: Python<'_>, n: Integer) -> Result<Tuple<Factor>> {
        run(py, || Ok(wrapped(self.0.bispecial(n.0)?)))
    }

    /// The factors of length n that are special on some side.
    fn special(&self, py: Python<'_>, n: Integer) -> Result<Tuple<Factor>> {
        run(py, || Ok(wrapped(self.0.special(n.0)?)))
    }

    /// The one or two words all of whose prefixes from index 0 are left special.
    fn left_special_branches(&self, py: Python<'_>) -> Result<Tuple<Orbit>> {
        let branches = run(py, || Ok(self.0.left_special_branches()?))?;
        Ok(branches.iter().map(|word| Orbit(word.orbit().clone())).collect())
    }

    /// The palindromes of length n, of which there are at most three.
    fn palindromes(&self, py: Python<'_>, n: Integer) -> Result<Tuple<Factor>> {
        run(py, || Ok(wrapped(self.0.palindromes(n.0)?)))
    }

    /// The least length at which every factor holds all the factors of length n.
    fn recurrence(&self, py: Python<'_>, n: Integer) -> Result<BigInt> {
        run(py, || Ok(self.0.recurrence(n.0)?))
    }

    /// The word as two blocks in a Sturmian order, or None if the window's length is not in
    /// Z + Z*eps, when there are no such blocks.
    fn block_decomposition(&self, py: Python<'_>) -> Result<Option<BlockDecomposition>> {
        Ok(run(py, || Ok(self.0.block_decomposition()?))?.map(|found| BlockDecomposition {
            blocks: found.blocks().clone().map(Word).into(),
            order: MechanicalWord(found.order().clone()),
        }))
    }

    /// The window lengths with fewer than 2n + 1 factors of length n, in increasing order, from
    /// above the rung below this set's up to its own.
    fn critical_lengths(&self, py: Python<'_>, n: Size) -> Result<Tuple<Real>> {
        run(py, || Ok(self.0.critical_lengths(n.0)?.into_iter().map(Real).collect()))
    }

    /// The `critical_lengths` and the intervals between them, in increasing order. Within each, the
    /// factors of length n do not change.
    fn cases(&self, py: Python<'_>, n: Size) -> Result<Tuple<Case>> {
        let wrap = |case: &cap_words::Case| Case {
            lengths: case.lengths().clone().map(Real).into(),
            is_single: case.is_single(),
            language: Self(case.language().clone()),
        };
        run(py, || Ok(self.0.cases(n.0)?.iter().map(wrap).collect()))
    }

    pub(crate) fn __repr__(&self) -> String {
        format!("{}.language()", self.set().__repr__())
    }
}
