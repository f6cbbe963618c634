//! The types of arguments. Each takes what a Python user would pass, and refuses the rest with a
//! way out. The rarer kinds of number are converted by `_numbers.py`.

use std::convert::Infallible;

use cap_arith::{BigInt, BigRational, LatticePoint, Parser, abbreviate};
use num_traits::Signed;
use pyo3::inspect::PyStaticExpr;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyString};

use super::collections::{Tuple, ascii_text};
use super::failure::{Failure, Result};
use super::work::run_here;
use super::{Object, helper, hint};
use crate::numbers::{Interval, Real};

/// Makes a type an argument, given its hint and its conversion from a Python object.
macro_rules! argument {
    ($type:ty, $hint:expr, |$object:ident| $conversion:expr) => {
        impl<'py> FromPyObject<'_, 'py> for $type {
            type Error = Failure;
            const INPUT_TYPE: pyo3::inspect::PyStaticExpr = $hint;

            fn extract(object: Borrowed<'_, 'py, PyAny>) -> Result<Self> {
                let $object: &Object<'py> = &object;
                $conversion
            }
        }
    };
}
pub(crate) use argument;

const STR: PyStaticExpr = pyo3::type_hint_identifier!("builtins", "str");

fn text_of(object: &Object<'_>) -> Option<String> {
    // A lone surrogate becomes U+FFFD, which the parsers refuse with its position.
    object.cast::<PyString>().ok().map(|text| text.to_string_lossy().into_owned())
}

/// An exact number: a `Real`, text, an integer, a fraction, or one of SymPy's or SageMath's.
#[derive(Clone)]
pub(crate) struct Number(pub(crate) cap_arith::Real);

argument!(Number, hint!("NumberLike"), |object| {
    NumberOrEps::extract(object.as_borrowed())?.read(object.py(), &Parser::new()).map(Self)
});

/// A [`Number`] whose text is not read yet, so that it may name the `eps` of a set.
#[derive(Clone)]
pub(crate) enum NumberOrEps {
    Text(String),
    Value(cap_arith::Real),
}

argument!(NumberOrEps, hint!("NumberLike"), |object| {
    if let Some(text) = text_of(object) {
        return Ok(Self::Text(text));
    }
    Ok(Self::Value(if let Ok(real) = object.cast::<Real>() {
        real.get().0.clone()
    } else if object.is_instance_of::<PyInt>() {
        cap_arith::Real::from(object.extract::<BigInt>()?).within_limits()?
    } else {
        let real = helper!(object.py(), "_numbers", "to_real").call1((object,))?;
        real.extract::<Real>().map_err(PyErr::from)?.0
    }))
});

impl NumberOrEps {
    pub(crate) fn read(self, py: Python<'_>, parser: &Parser) -> Result<cap_arith::Real> {
        match self {
            Self::Text(text) => run_here(py, || Ok(parser.real(&text)?)),
            Self::Value(value) => Ok(value),
        }
    }
}

/// An `Interval`, its text, or a pair (left, right) for [left, right). The text is not read yet.
#[derive(Clone)]
pub(crate) enum IntervalLike {
    Text(String),
    Ends(NumberOrEps, NumberOrEps),
    Value(cap_arith::Interval),
}

argument!(IntervalLike, hint!("IntervalLike"), |object| {
    if let Some(text) = text_of(object) {
        Ok(Self::Text(text))
    } else if let Ok(interval) = object.cast::<Interval>() {
        Ok(Self::Value(interval.get().0.clone()))
    } else if let Some(interval) = sage_interval(object)? {
        Ok(Self::Value(interval.0))
    } else {
        let expected = "text such as \"(0,1]\", an Interval, or the pair of ends of [c, d)";
        let [left, right] = pair(object, expected)?;
        Ok(Self::Ends(left.extract()?, right.extract()?))
    }
});

fn sage_interval(object: &Object<'_>) -> PyResult<Option<Interval>> {
    if !object.hasattr("n_components")? {
        return Ok(None);
    }
    Ok(super::helper!(object.py(), "_sage", "interval_from_sage").call1((object,))?.extract()?)
}

impl IntervalLike {
    pub(crate) fn read(self, py: Python<'_>, parser: &Parser) -> Result<cap_arith::Interval> {
        match self {
            Self::Text(text) => run_here(py, || Ok(parser.interval(&text)?)),
            Self::Ends(left, right) => {
                let (left, right) = (left.read(py, parser)?, right.read(py, parser)?);
                run_here(py, || Ok(cap_arith::Interval::closed_open(left, right)?))
            }
            Self::Value(interval) => Ok(interval),
        }
    }
}

fn pair<'py>(object: &Object<'py>, expected: &str) -> Result<[Object<'py>; 2]> {
    if object.is_instance_of::<PyString>() || !matches!(object.len(), Ok(2)) {
        return Err(Failure::wrong_type(expected, object));
    }
    Ok([object.get_item(0)?, object.get_item(1)?])
}

/// An integer of any size: whatever has `__index__`, text such as "10^30", or an exact number.
#[derive(Clone)]
pub(crate) struct Integer(pub(crate) BigInt);

argument!(Integer, hint!("IntegerLike"), |object| {
    Ok(Self(if object.is_instance_of::<PyInt>() {
        object.extract()?
    } else if let Some(text) = text_of(object) {
        run_here(object.py(), || Ok(Parser::new().integer(&text)?))?
    } else {
        helper!(object.py(), "_numbers", "to_integer").call1((object,))?.extract()?
    }))
});

/// An [`Integer`] that counts things in memory, or is a small setting.
#[derive(Clone, Copy)]
pub(crate) struct Size(pub(crate) usize);

argument!(Size, hint!("IntegerLike"), |object| Self::of(object.extract()?));

impl Size {
    pub(crate) fn of(Integer(size): Integer) -> Result<Self> {
        if size.is_negative() {
            let size = abbreviate(&size);
            return Err(Failure::bad_input(format!("{size} is negative; give 0 or more")));
        }
        // Python's lengths are signed.
        let too_large = |_| Failure::limit("a size", isize::MAX as u64, "ask for fewer");
        Ok(Self(isize::try_from(size).map_err(too_large)?.unsigned_abs()))
    }
}

/// A rational [`Number`]. As a result it is a `fractions.Fraction`.
#[derive(Clone)]
pub(crate) struct Fraction(pub(crate) BigRational);

argument!(Fraction, hint!("NumberLike"), |object| {
    let Number(number) = object.extract()?;
    let irrational =
        || Failure::bad_input(format!("{} is irrational; give a fraction", abbreviate(&number)));
    run_here(object.py(), || Ok(number.to_rational()?))?.map(Self).ok_or_else(irrational)
});

impl<'py> IntoPyObject<'py> for Fraction {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = pyo3::type_hint_identifier!("fractions", "Fraction");

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Object<'py>> {
        py.import("fractions")?.call_method1("Fraction", self.0.into_raw())
    }
}

/// A pair of integers (a, b). As a result it is a `Point`.
#[derive(Clone)]
pub(crate) struct Point(pub(crate) LatticePoint);

argument!(Point, hint!("PointLike"), |object| {
    let [a, b] = pair(object, "a lattice point, as the pair of integers (a, b)")?;
    Ok(Self(LatticePoint::new(a.extract::<Integer>()?.0, b.extract::<Integer>()?.0)))
});

impl<'py> IntoPyObject<'py> for Point {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = pyo3::type_hint_identifier!("cutproj._point", "Point");

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Object<'py>> {
        helper!(py, "_point", "Point").call1((self.0.a(), self.0.b()))
    }
}

/// "A", "B" or "C".
#[derive(Clone, Copy)]
pub(crate) struct Letter(pub(crate) cap_sets::Letter);

argument!(Letter, STR, |object| {
    let text = text_of(object).ok_or_else(|| Failure::wrong_type("a letter, as a str", object))?;
    Ok(Self(text.parse()?))
});

impl<'py> IntoPyObject<'py> for Letter {
    type Target = PyString;
    type Output = Bound<'py, PyString>;
    type Error = Infallible;
    const OUTPUT_TYPE: PyStaticExpr = STR;

    fn into_pyobject(self, py: Python<'py>) -> std::result::Result<Self::Output, Infallible> {
        char::from(self.0).into_pyobject(py)
    }
}

/// A finite word over A, B and C: a `str`, or a sequence of letters, as SageMath's words are.
#[derive(Clone)]
pub(crate) struct Word(pub(crate) cap_words::Word);

argument!(Word, hint!("WordLike"), |object| {
    if let Some(text) = text_of(object) {
        return run_here(object.py(), || Ok(Self(text.parse()?)));
    }
    if let Ok(factor) = object.cast::<crate::words::Factor>() {
        let factor = &factor.get().0;
        return super::work::run(object.py(), || Ok(Self(factor.word()?)));
    }
    let Tuple::<Letter>(letters) = object.extract()?;
    Ok(Self(letters.into_iter().map(|letter| letter.0).collect()))
});

impl<'py> IntoPyObject<'py> for Word {
    type Target = PyString;
    type Output = Bound<'py, PyString>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = STR;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let bytes = Vec::from(self.0).into_iter().map(cap_sets::Letter::to_ascii);
        Ok(ascii_text(py, &bytes.collect::<Vec<u8>>())?)
    }
}

/// The option that a word names, such as "hard" or "soft".
pub(crate) fn choice<T: Copy>(what: &str, name: &str, options: &[(&str, T)]) -> Result<T> {
    let found = options.iter().find(|(option, _)| option.eq_ignore_ascii_case(name));
    found.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<String> = options.iter().map(|(option, _)| format!("{option:?}")).collect();
        let (name, names) = (abbreviate(&name), names.join(" or "));
        Failure::bad_input(format!("{what} cannot be {name:?}; give {names}"))
    })
}

/// The argument `letters`: other names for A, B and C, as a dict or as text such as "A=L,C=S".
#[derive(Clone, Copy, Default)]
pub(crate) struct LetterNames(pub(crate) cap_sets::LetterNames);

argument!(LetterNames, hint!("LetterNames"), |object| {
    if let Some(text) = text_of(object) {
        return Ok(Self(text.parse()?));
    }
    let items = object.call_method0("items").ok();
    let pairs: Option<Tuple<(Letter, char)>> = items.and_then(|items| items.extract().ok());
    let rule = r#"letters must give A, B or C one character each, as in {"A": "L", "C": "S"}"#;
    let pairs = pairs.ok_or_else(|| Failure::bad_input(rule))?;
    Ok(Self(cap_sets::LetterNames::new(pairs.map(|(letter, name)| (letter.0, name)))?))
});
