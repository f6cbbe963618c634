//! Products along a word, with a join that is written in Python.

use cap_arith::abbreviate;
use pyo3::types::PyDict;

use crate::bridge::prelude::*;
use crate::sets::{Approximant, InfiniteWord, Orbit};
use crate::words::MechanicalWord;

/// A stretch of n letters, held as O(log n) rules that each join two letters or earlier rules. It
/// comes from the method `grammar` of a set, an orbit, an approximant or a mechanical word.
///
/// >>> grammar = cp.CutProjectSet.preset("paper").grammar(0, 10**18)
/// >>> grammar.evaluate({"A": 0, "B": 1, "C": 0}, lambda left, right: left + right)
/// 207106781186547524
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct Grammar {
    grammar: cap_sets::Grammar,
    word: Py<PyAny>,
    /// The letters of the whole word, each of which needs a value.
    alphabet: Vec<cap_sets::Letter>,
    /// The index of the first letter.
    #[pyo3(get)]
    start: BigInt,
}

value!(Grammar, |this, py| {
    Recipe::method(py, this.word.bind(py), "grammar", (this.start.clone(), this.length()))
});

#[pymethods]
impl Grammar {
    /// The number of letters.
    #[getter]
    fn length(&self) -> BigInt {
        self.grammar.length().clone()
    }

    /// The number of rules, which is how often `evaluate` calls its join.
    #[getter]
    fn rule_count(&self) -> usize {
        self.grammar.rule_count()
    }

    /// The product of the letters' values along the stretch, or `identity` if it is empty.
    ///
    /// `values` has any object for each letter of the word; those of a mechanical word are 0 and 1,
    /// or A and C. `join(left, right)` gives the value of one word followed by another. It must be
    /// associative, and must not change its arguments, which are used again. Transfer matrices act
    /// from the left, so for them it is `right @ left`. NumPy's integers overflow silently, and its
    /// floats lose digits in proportion to the length.
    ///
    /// >>> grammar = cp.CutProjectSet.preset("fibonacci").grammar(-3, 8)
    /// >>> grammar.evaluate({"A": "L", "C": "S"}, str.__add__)
    /// 'SLSLLSLL'
    #[pyo3(signature = (values, join, *, identity = None))]
    fn evaluate<'py>(
        &self,
        values: Values<'py>,
        join: Object<'py>,
        identity: Option<Object<'py>>,
    ) -> Result<Object<'py>> {
        let py = join.py();
        if !join.is_callable() {
            return Err(Failure::wrong_type("a function of two values as the join", &join));
        }
        let occurs = PyDict::new(py);
        for letter in cap_sets::Letter::ALL {
            occurs.set_item(Letter(letter), self.alphabet.contains(&letter))?;
        }
        let has_digits = self.word.bind(py).is_instance_of::<MechanicalWord>();
        let values =
            helper!(py, "_spectra", "letter_values").call1((values.0, occurs, has_digits))?;
        let values: [Object<'py>; 3] = values.extract()?;
        let product = self.grammar.try_evaluate(values, |left, right| {
            py.check_signals()?;
            join.call1((left, right))
        })?;
        Ok(product.or(identity).unwrap_or_else(|| py.None().into_bound(py)))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let (start, length) = (abbreviate(&self.start), abbreviate(self.grammar.length()));
        Ok(format!("{}.grammar({start}, {length})", self.word.bind(py).repr()?))
    }
}

/// Gives the class of a word its method `grammar`, from its letters and its library value.
macro_rules! grammar_method {
    ($class:ident, |$word:ident| ($alphabet:expr, $inner:expr)) => {
        #[pymethods]
        impl $class {
            /// The `Grammar` of so many letters from an index on, for products along them in
            /// O(log count) steps. Both integers may have thousands of digits.
            fn grammar(this: &Bound<'_, Self>, start: Integer, count: Integer) -> Result<Grammar> {
                let $word = this.get();
                let grammar = run_here(this.py(), || Ok($inner.grammar(&start.0, count.0)?))?;
                let word = this.clone().into_any().unbind();
                Ok(Grammar { grammar, word, alphabet: $alphabet, start: start.0 })
            }
        }
    };
}

grammar_method!(CutProjectSet, |set| (set.occurring(), set.0));
grammar_method!(Orbit, |orbit| (orbit.occurring(), orbit.0));
grammar_method!(Approximant, |approximant| (approximant.occurring(), approximant.chain));
grammar_method!(MechanicalWord, |word| (vec![cap_sets::Letter::A, cap_sets::Letter::C], word.0));
