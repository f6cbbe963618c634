//! Morphisms on any alphabet.

use std::collections::HashMap;

use cap_subst::Symbol;
use pyo3::inspect::PyStaticExpr;
use pyo3::types::{PyDict, PyString};

use crate::bridge::prelude::*;
use crate::numbers::Beta;

/// The name of a letter. An integer, as SageMath's letters often are, stands for its digits.
#[derive(Clone)]
pub(super) struct Name(pub(super) String);

argument!(Name, hint!("LetterName"), |object| {
    Ok(Self(match object.cast::<PyString>() {
        Ok(text) => text.to_string_lossy().into_owned(),
        Err(_) => object.extract::<Integer>()?.0.to_string(),
    }))
});

/// A word over the letters of a morphism: its text, or its letters one by one.
pub(super) enum Spelling {
    Text(String),
    Names(Tuple<Name>),
}

argument!(Spelling, hint!("Spelling"), |object| {
    if object.is_instance_of::<PyString>() || !object.hasattr("__iter__")? {
        return Ok(Self::Text(object.extract::<Name>()?.0));
    }
    object.extract().map(Self::Names)
});

/// A map from the letters of an alphabet to words over it, which may be empty.
///
/// Give its rules as text, as a dict, as a list of the images of 0, 1, ..., or as a WordMorphism of
/// SageMath. A letter is a str. A word is a str too: its letters stand side by side if each is one
/// character, and are otherwise parted by spaces. The alphabet is always in one order, numbers by
/// value and then other names. `*` composes morphisms, the right one first, and `**` iterates.
///
/// >>> fibonacci = cp.Morphism("a->ab, b->a")
/// >>> fibonacci("aba"), (fibonacci**3).images
/// ('abaab', {'a': 'abaab', 'b': 'aba'})
/// >>> fibonacci.fixed_point("a").word(0, 8)
/// 'abaababa'
#[pyclass(frozen, from_py_object, module = "cutproj")]
#[derive(Clone)]
pub(crate) struct Morphism(pub(crate) cap_subst::Morphism);

value!(Morphism, |this, py| Recipe::new::<Self>(py, (this.images(py)?,)));

impl Morphism {
    pub(super) fn read(&self, word: Spelling) -> Result<Vec<Symbol>> {
        match word {
            Spelling::Text(text) => Ok(self.0.read(&text)?),
            Spelling::Names(names) => {
                names.0.iter().map(|name| Ok(self.0.symbol(&name.0)?)).collect()
            }
        }
    }

    pub(super) fn name(&self, symbol: Symbol) -> String {
        self.0.alphabet()[symbol as usize].clone()
    }

    pub(super) fn spell_all(&self, words: Vec<Vec<Symbol>>) -> Result<Tuple<String>> {
        words.iter().map(|word| Ok(self.0.spell(word)?)).collect()
    }

    fn from_container(rules: &Object<'_>) -> Result<Self> {
        let rules = helper!(rules.py(), "_morphisms", "rules").call1((rules,))?;
        let (names, images): (Tuple<Name>, Tuple<Tuple<Name>>) = rules.extract()?;
        run(rules.py(), || {
            let names = names.map(|name| name.0);
            let symbols: HashMap<&String, Symbol> = names.iter().zip(0..).collect();
            let symbol = |Name(name): &Name| {
                let unknown = || {
                    format!("the letter {:?} has no image; add one", cap_arith::abbreviate(name))
                };
                symbols.get(name).copied().ok_or_else(|| Failure::bad_input(unknown()))
            };
            let images = images.0.iter().map(|image| image.0.iter().map(symbol).collect());
            let images = images.collect::<Result<_>>()?;
            Ok(Self(cap_subst::Morphism::with_names(names, images)?))
        })
    }
}

#[pymethods]
impl Morphism {
    #[new]
    fn new(rules: &Object<'_>) -> Result<Self> {
        if let Ok(morphism) = rules.extract::<Self>() {
            return Ok(morphism);
        }
        let Ok(text) = rules.cast::<PyString>() else { return Self::from_container(rules) };
        let text = text.to_string_lossy();
        run(rules.py(), || Ok(Self(text.parse()?)))
    }

    /// The letters, in order.
    #[getter]
    pub(super) fn alphabet(&self) -> Tuple<String> {
        Tuple(self.0.alphabet().to_vec())
    }

    /// The image of each letter.
    #[getter]
    fn images<'py>(&self, py: Python<'py>) -> Result<ByName<'py, String>> {
        let images = run(py, || {
            self.0.images().iter().map(|image| Ok(self.0.spell(image)?)).collect::<Result<Vec<_>>>()
        })?;
        ByName::new(py, self.0.alphabet(), images)
    }

    /// Whether some power of its matrix is positive.
    fn is_primitive(&self, py: Python<'_>) -> Result<bool> {
        run(py, || Ok(self.0.is_primitive()))
    }

    /// Whether some image is empty.
    fn is_erasing(&self) -> bool {
        self.0.is_erasing()
    }

    /// The morphism with each image read from right to left.
    fn mirror(&self) -> Self {
        Self(self.0.mirror())
    }

    /// The matrix whose row i counts the letters in the image of letter i. SageMath's is the
    /// transpose.
    fn matrix<'py>(&self, py: Python<'py>) -> Result<Array<'py, i64>> {
        // An image is far shorter than an i64 allows, and unsigned types trip NumPy's users.
        let counts =
            run(py, || Ok(self.0.matrix()?.concat().into_iter().map(u64::cast_signed).collect()))?;
        Array::from_vec(py, counts).in_rows(self.0.alphabet().len())
    }

    /// The factors of length n of the images of a word under all its powers, in alphabetical
    /// order. With no `seed`, they are those of the images of all the letters.
    #[pyo3(signature = (n, seed = None))]
    fn factors(&self, py: Python<'_>, n: Size, seed: Option<Spelling>) -> Result<Tuple<String>> {
        run(py, || match seed {
            Some(seed) => self.spell_all(self.0.factors_from(&self.read(seed)?, n.0)?),
            None => self.spell_all(self.0.factors(n.0)?),
        })
    }

    /// The rules as a LaTeX `align*` environment.
    fn to_latex(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_latex())
    }

    /// The morphism as a WordMorphism of SageMath. Its letters are ints if all are numbers.
    fn to_sage<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let arguments = (self.alphabet(), self.0.images());
        Ok(helper!(py, "_sage", "morphism_to_sage").call1(arguments)?)
    }

    /// For Jupyter.
    fn _repr_latex_(&self, py: Python<'_>) -> Option<String> {
        typeset_rules(&self.to_latex(py))
    }

    fn __call__(&self, py: Python<'_>, word: Spelling) -> Result<String> {
        run(py, || Ok(self.0.spell(&self.0.apply(&self.read(word)?)?)?))
    }

    fn __mul__(&self, py: Python<'_>, inner: Self) -> Result<Self> {
        run(py, || Ok(Self(self.0.compose(&inner.0)?)))
    }

    fn __pow__(&self, exponent: &Object<'_>, modulus: Option<Integer>) -> Result<Self> {
        if modulus.is_some() {
            return Err(Failure::bad_input("pow() of a Morphism takes no modulus"));
        }
        let Size(times) = exponent.extract()?;
        run(exponent.py(), || Ok(Self(self.0.pow(times as u64)?)))
    }

    fn __str__(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_string())
    }

    pub(super) fn __repr__(&self, py: Python<'_>) -> Result<String> {
        const SHOWN_LETTERS: usize = 300;
        let letters: usize = self.0.images().iter().map(|image| 1 + image.len()).sum();
        if letters <= SHOWN_LETTERS {
            return Ok(format!("Morphism({})", self.images(py)?.0.repr()?));
        }
        let size = self.0.alphabet().len();
        Ok(format!("<Morphism on {size} letters, whose images have {} in all>", letters - size))
    }
}

#[pymethods]
impl Beta {
    /// Fabre's substitution, whose fixed point from "0" codes the gaps between the beta-integers.
    /// None means that the Rényi development is not complete within `budget` digits.
    #[pyo3(signature = (budget = Size(1000)), text_signature = "($self, budget=1000)")]
    fn substitution(&self, py: Python<'_>, budget: Size) -> Result<Option<Morphism>> {
        run(py, || Ok(cap_subst::canonical_substitution(&self.0, budget.0)?.map(Morphism)))
    }
}

/// A notebook typesets one formula, so the displays of `to_latex` are joined into one.
pub(super) fn typeset_rules(displays: &str) -> Option<String> {
    let joined = displays.replace("\n\\end{align*}\n\\begin{align*}", r" \\");
    typeset(&joined.replace("{align*}", "{aligned}"))
}

/// A `dict` from the names of letters to values, as a result.
pub(super) struct ByName<'py, T>(pub(super) Bound<'py, PyDict>, std::marker::PhantomData<T>);

impl<'py, T: IntoPyObject<'py>> ByName<'py, T> {
    pub(super) fn new(
        py: Python<'py>,
        names: &[String],
        values: impl IntoIterator<Item = T>,
    ) -> Result<Self> {
        let dict = pyo3::types::IntoPyDict::into_py_dict(names.iter().zip(values), py)?;
        Ok(Self(dict, std::marker::PhantomData))
    }
}

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for ByName<'py, T> {
    type Target = PyDict;
    type Output = Bound<'py, PyDict>;
    type Error = std::convert::Infallible;
    const OUTPUT_TYPE: PyStaticExpr = PerLetter::<T>::OUTPUT_TYPE;

    fn into_pyobject(self, _: Python<'py>) -> std::result::Result<Self::Output, Self::Error> {
        Ok(self.0)
    }
}
