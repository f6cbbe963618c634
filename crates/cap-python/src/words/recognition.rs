//! From a finite word to the sets that have it.

use cap_sets::ErrorKind;
use cap_sets::Letter::{A, C};
use pyo3::types::PyString;

use super::{Factor, MechanicalWord};
use crate::bridge::prelude::*;

/// A letter's name: a character, or a digit as an int.
struct Symbol(char);

argument!(Symbol, hint!("IntegerLike"), |object| {
    let symbol = match object.is_instance_of::<PyString>() {
        true => object.extract().ok(),
        false => {
            u32::try_from(object.extract::<Integer>()?.0).ok().and_then(|n| char::from_digit(n, 10))
        }
    };
    symbol.map(Self).ok_or_else(|| Failure::bad_input("a letter is one character, or one digit"))
});

/// A word under any names for its letters, which may be wrapped over lines.
pub(crate) enum SpeltWord {
    Letters(Vec<cap_sets::Letter>),
    Text(String),
}

argument!(SpeltWord, hint!("WordOrDigits"), |object| {
    Ok(if object.is_instance_of::<Factor>() {
        Self::Letters(object.extract::<Word>()?.0.into())
    } else if let Ok(text) = object.cast::<PyString>() {
        Self::Text(text.to_string_lossy().into_owned())
    } else {
        Self::Text(object.extract::<Tuple<Symbol>>()?.0.into_iter().map(|name| name.0).collect())
    })
});

impl SpeltWord {
    /// With no names given, a word that starts with 0 or 1 is a mechanical one.
    fn read(self, names: Option<LetterNames>) -> Result<Vec<cap_sets::Letter>> {
        let mut text = match self {
            Self::Letters(letters) => return Ok(letters),
            Self::Text(text) => text,
        };
        text.retain(|symbol| !symbol.is_whitespace());
        if let Some(LetterNames(names)) = names {
            return Ok(names.read(&text)?);
        }
        let digits = text.starts_with(['0', '1']).then_some([(A, '0'), (C, '1')]);
        let word = cap_sets::LetterNames::new(digits.into_iter().flatten())?.read(&text);
        word.map_err(|error| match error.kind() {
            ErrorKind::BadInput => {
                Failure::bad_input(format!("{error}; give other names, as letters=\"A=0,B=1,C=2\""))
            }
            _ => error.into(),
        })
    }
}

record! {
    /// Whether a finite word is a factor of any set's word, and of which. It comes from `recognize`.
    Recognition {
        /// Whether some set has it as a factor.
        is_factor: bool,
        /// The length of its longest prefix that is one.
        longest_prefix: BigInt,
        /// A set with simple quadratic parameters whose word starts with it at index 0.
        witness: Option<CutProjectSet>,
        /// The same as a mechanical word, with 0 for A and 1 for C, if the word has no B.
        mechanical_witness: Option<MechanicalWord>,
        /// The eps of the normal forms that have it. Each irrational in the interval occurs.
        eps_range: Option<Interval>,
        /// The vertices (eps, l, y) of the convex region of the normal forms, with the window
        /// [-y, l - y), whose word starts with it.
        vertices: Tuple<(Real, Real, Real)>,
        /// For a word that is no factor, the new names of A, B and C that would make it one.
        permutations: Tuple<Word>,
    }
}

/// Tells whether a word is a factor of the word of any cut-and-project set, in linear time.
///
/// The word is over A, B and C in either case, or over 0 and 1, which stand for A and C. `letters`
/// gives other names. B is the gap that is as long as A and C together, so a Sturmian word over a
/// and b needs `letters="C=b"`. Blanks and line ends are skipped.
///
/// >>> paper = cp.CutProjectSet.preset("paper")
/// >>> cp.recognize(paper.word(10**6, 10_000)).witness.eps == paper.eps
/// True
/// >>> found = cp.recognize("00110")
/// >>> found.is_factor, found.longest_prefix
/// (False, 3)
/// >>> cp.recognize([1, 2, 1, 1, 2], letters="A=1,C=2") == cp.recognize("ACAAC")
/// True
#[pyfunction]
#[pyo3(signature = (word, *, letters = None))]
pub(crate) fn recognize(
    py: Python<'_>,
    word: SpeltWord,
    letters: Option<LetterNames>,
) -> Result<Recognition> {
    run(py, || {
        let word = word.read(letters)?;
        let recognition = cap_words::Recognition::new(&word)?;
        let region = recognition.region();
        let permutations = match region {
            Some(_) => Vec::new(),
            None => cap_words::Recognition::permutations(&word)?,
        };
        let vertices = region.iter().flat_map(cap_words::Region::vertices);
        let mechanical = region.map(|region| region.mechanical_witness()).transpose()?;
        Ok(Recognition {
            is_factor: recognition.is_factor(),
            longest_prefix: recognition.longest_prefix().into(),
            witness: region.map(|region| region.witness()).transpose()?.map(CutProjectSet),
            mechanical_witness: mechanical.flatten().map(MechanicalWord),
            eps_range: region.map(|region| Interval(region.eps_range())),
            vertices: vertices.map(|vertex| vertex.map(|x| Real(x.into())).into()).collect(),
            permutations: permutations
                .into_iter()
                .map(|names| Word(names.to_vec().into()))
                .collect(),
        })
    })
}

/// All the words of a length up to 64 that are factors of some set's word, in alphabetical order.
///
/// >>> words = cp.all_factors(3)
/// >>> len(words), words[:3], "ABC" in words
/// (25, ('AAA', 'AAB', 'AAC'), False)
#[pyfunction]
pub(crate) fn all_factors(py: Python<'_>, length: Size) -> Result<Tuple<Word>> {
    run(py, || Ok(cap_words::Recognition::all_factors(length.0)?.into_iter().map(Word).collect()))
}

/// How many words of a length up to 128 are factors of some set's word.
///
/// >>> [cp.count_factors(length) for length in range(1, 6)]
/// [3, 9, 25, 55, 113]
#[pyfunction]
pub(crate) fn count_factors(py: Python<'_>, length: Size) -> Result<u64> {
    run(py, || Ok(cap_words::Recognition::count_factors(length.0)?))
}
