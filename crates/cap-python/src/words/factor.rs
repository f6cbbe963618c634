//! Factors, singly and in lists.

use pyo3::types::PySlice;

use super::Language;
use crate::bridge::prelude::*;
use crate::sets::Orbit;

/// The most letters that a `repr` shows.
const SHOWN_LETTERS: usize = 60;

/// A factor of a language, held as its length and its interval of the window.
///
/// So it can be 10**18 letters long. Only `str(factor)` spells it out.
///
/// >>> factor = cp.CutProjectSet.preset("fibonacci").language().factor("ACA")
/// >>> factor.density, factor.first_occurrence(), sorted(factor.right_extensions())
/// (Real('(3-sqrt(5))/2'), 1, ['A', 'C'])
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Factor(pub(crate) cap_words::Factor);

value!(Factor, |this, py| {
    Recipe::method(py, this.language(), "factor_at", (this.first_occurrence(py)?, this.length()))
});

record! {
    /// What stands from one occurrence of a factor up to the next.
    ReturnWord {
        /// The return word itself.
        factor: Factor,
        /// The return word followed by the factor. Its interval is the part that returns so.
        complete: Factor,
    }
}

fn by_letter(extensions: Vec<(cap_sets::Letter, cap_words::Factor)>) -> PerLetter<Factor> {
    extensions.into_iter().map(|(letter, factor)| (letter, Factor(factor))).collect()
}

#[pymethods]
impl Factor {
    /// The language that it belongs to.
    #[getter]
    fn language(&self) -> Language {
        Language(self.0.language().clone())
    }

    /// The number of letters. Unlike `len`, it may be of any size.
    #[getter]
    fn length(&self) -> BigInt {
        self.0.length()
    }

    /// The stars of the points at which it starts.
    #[getter]
    fn interval(&self) -> Interval {
        Interval(self.0.interval())
    }

    /// The share of the indices at which it starts.
    #[getter]
    fn density(&self) -> Real {
        Real::of(self.0.density())
    }

    /// An orbit whose letters from index 0 on start with it, to read any part of a long factor.
    fn orbit(&self, py: Python<'_>) -> Result<Orbit> {
        run_here(py, || Ok(Orbit(self.0.orbit()?)))
    }

    /// The factors that are one letter longer on the right, by that letter.
    fn right_extensions(&self, py: Python<'_>) -> Result<PerLetter<Self>> {
        run(py, || Ok(by_letter(self.0.right_extensions()?)))
    }

    /// The factors that are one letter longer on the left, by that letter.
    fn left_extensions(&self, py: Python<'_>) -> Result<PerLetter<Self>> {
        run(py, || Ok(by_letter(self.0.left_extensions()?)))
    }

    /// Whether it has more than one left extension.
    fn is_left_special(&self, py: Python<'_>) -> Result<bool> {
        run(py, || Ok(self.0.is_left_special()?))
    }

    /// Whether it has more than one right extension.
    fn is_right_special(&self, py: Python<'_>) -> Result<bool> {
        run(py, || Ok(self.0.is_right_special()?))
    }

    /// The factor read from right to left, which has the same density.
    fn mirror(&self, py: Python<'_>) -> Result<Self> {
        run(py, || Ok(Self(self.0.mirror()?)))
    }

    /// The least index >= 0 at which it starts in the set's word.
    fn first_occurrence(&self, py: Python<'_>) -> Result<BigInt> {
        run(py, || Ok(self.0.first_occurrence()?))
    }

    /// The points at which it starts, which form a cut-and-project set.
    fn occurrences(&self, py: Python<'_>) -> Result<CutProjectSet> {
        run(py, || Ok(CutProjectSet(self.0.occurrences()?)))
    }

    /// The factor of the same length that starts so many letters later in its `orbit()`.
    fn moved_by(&self, py: Python<'_>, steps: Integer) -> Result<Self> {
        run(py, || Ok(Self(self.0.moved_by(steps.0)?)))
    }

    /// The least number of letters >= 1 after which another factor starts in its `orbit()`.
    fn steps_to(&self, py: Python<'_>, other: Self) -> Result<BigInt> {
        run(py, || Ok(self.0.steps_to(&other.0)?))
    }

    /// Its two or three return words, in the order of their intervals.
    fn return_words(&self, py: Python<'_>) -> Result<Tuple<ReturnWord>> {
        let wrap = |found: &cap_words::ReturnWord| {
            let start = found.complete().first_occurrence()?;
            let factor = Self(self.0.language().factor_at(start, found.length())?);
            Ok(ReturnWord { factor, complete: Self(found.complete().clone()) })
        };
        run(py, || self.0.return_words()?.iter().map(wrap).collect())
    }

    /// The factor as a finite word of SageMath.
    fn to_sage<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let alphabet: String = self.0.language().set().alphabet().iter().collect();
        Ok(helper!(py, "_sage", "word_to_sage").call1((self.__str__(py)?, alphabet))?)
    }

    fn __len__(&self) -> Result<usize> {
        let too_long = |_| Failure::limit("the result of len()", isize::MAX as u64, "use .length");
        Ok(isize::try_from(self.0.length()).map_err(too_long)?.unsigned_abs())
    }

    fn __bool__(&self) -> bool {
        self.0.length() != BigInt::ZERO
    }

    fn __iter__(&self, py: Python<'_>) -> Result<Stream<Letter>> {
        let length = self.0.length().try_into().unwrap_or(usize::MAX);
        run(py, || Ok(Stream::new(self.0.orbit()?.letters_from(0)?.take(length).map(Letter))))
    }

    fn __str__(&self, py: Python<'_>) -> Result<Word> {
        run(py, || Ok(Word(self.0.word()?)))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        if self.0.length() <= SHOWN_LETTERS.into() {
            return Ok(format!("<Factor '{}'>", self.__str__(py)?.0));
        }
        let start = run(py, || Ok(self.0.orbit()?.letters_from(0)?.take(SHOWN_LETTERS)))?;
        let (start, length) = (start.collect::<String>(), cap_arith::abbreviate(&self.0.length()));
        Ok(format!("<Factor '{start}...' of {length} letters>"))
    }
}

/// The sequence of the factors of one length, in alphabetical order, from `Language.factors`.
///
/// >>> factors = cp.CutProjectSet.preset("fibonacci").language().factors(3)
/// >>> len(factors), factors[0], factors.balance()
/// (4, <Factor 'AAC'>, 1)
#[pyclass(frozen, sequence, module = "cutproj")]
pub(crate) struct Factors {
    pub(super) list: cap_words::Factors,
    /// The language that they belong to.
    #[pyo3(get)]
    pub(super) language: Language,
}

value!(Factors, |this, py| Recipe::method(py, this.language.clone(), "factors", (this.length(),)));

impl Factors {
    fn at(&self, place: usize) -> Factor {
        Factor(self.list.get(place).expect("the place is below the length"))
    }
}

#[pymethods]
impl Factors {
    /// The number of letters in each.
    #[getter]
    fn length(&self) -> usize {
        self.list.partition().word_length()
    }

    /// The distinct counts of the letters among the factors: their Parikh vectors.
    fn letter_counts(&self, py: Python<'_>) -> Result<Tuple<PerLetter<usize>>> {
        let alphabet = self.language.0.set().alphabet();
        let counts = run(py, || Ok(self.list.letter_counts()))?;
        Ok(counts.into_iter().map(|counts| PerLetter::of(alphabet, counts)).collect())
    }

    /// The number of Parikh vectors.
    fn abelian_complexity(&self, py: Python<'_>) -> Result<usize> {
        run(py, || Ok(self.list.abelian_complexity()))
    }

    /// The most by which two of the factors differ in their count of one letter.
    fn balance(&self, py: Python<'_>) -> Result<usize> {
        run(py, || Ok(self.list.balance()))
    }

    fn __len__(&self) -> usize {
        self.list.len()
    }

    fn __getitem__<'py>(&self, index: &Object<'py>) -> Result<Object<'py>> {
        let py = index.py();
        let Ok(slice) = index.cast::<PySlice>() else {
            let factor = self.at(place_in(self.list.len(), index.extract()?)?);
            return Ok(factor.into_pyobject(py)?.into_any());
        };
        let slice = slice.indices(self.list.len() as isize)?;
        let places = (0..slice.slicelength as isize).map(|k| slice.start + k * slice.step);
        let factors: Tuple<Factor> = places.map(|place| self.at(place.unsigned_abs())).collect();
        Ok(factors.into_pyobject(py)?.into_any())
    }

    fn __iter__(&self) -> Stream<Factor> {
        let list = self.list.clone();
        Stream::new((0..).map_while(move |place| list.get(place).map(Factor)))
    }

    fn __contains__(&self, py: Python<'_>, word: Word) -> Result<bool> {
        run(py, || Ok(word.0.len() == self.length() && self.language.0.contains(&word.0)?))
    }

    fn __repr__(&self) -> String {
        let (count, length) = (self.list.len(), self.length());
        if count.saturating_mul(length) > 4 * SHOWN_LETTERS {
            return format!("<the {count} Factors of length {length}>");
        }
        let words: Vec<String> = self.list.words().map(String::from_iter).collect();
        format!("<the {count} Factors of length {length}: {}>", words.join(", "))
    }
}
