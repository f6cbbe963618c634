//! Other names for A, B and C.

use std::str::FromStr;

use crate::{Error, Letter, Result};

const USAGE: &str = "write one ASCII letter or digit for each name, as in A=L,C=S";

/// The names under which the three letters are read and written, such as L and S for a long and a
/// short tile. They are distinct ASCII letters or digits, and by default A, B and C.
///
/// Names change no order: lists of factors, and arrays with a value for each letter, keep that of
/// A, B and C.
///
/// ```
/// use cap_sets::{LetterNames, Preset};
///
/// let names: LetterNames = "A=L, C=S".parse()?;
/// let word: Vec<_> = Preset::Fibonacci.set().letters_from(0)?.take(5).collect();
/// assert_eq!(names.spell(&word), "LLSLL");
/// assert_eq!(names.read("llsll")?, word);
/// # Ok::<(), cap_sets::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LetterNames([u8; 3]);

impl Default for LetterNames {
    fn default() -> Self {
        Self(Letter::ALL.map(Letter::to_ascii))
    }
}

impl LetterNames {
    /// Gives some of the letters new names. Each other keeps its own, or if that has been taken,
    /// gets the first of A, B and C that is free. So naming C as B also names B as C.
    ///
    /// # Errors
    /// If a name is no ASCII letter or digit, a letter has two names, or two letters have one.
    pub fn new(renamings: impl IntoIterator<Item = (Letter, char)>) -> Result<Self> {
        let mut names: [Option<u8>; 3] = [None; 3];
        for (letter, name) in renamings {
            if !name.is_ascii_alphanumeric() {
                return Err(Error::invalid(&format!("the name {name:?}"), USAGE));
            }
            if names[letter.index()].is_some() || names.contains(&Some(name as u8)) {
                let rule = "each letter needs one name, and a name of its own";
                return Err(Error::invalid(&format!("{letter}={name}"), rule));
            }
            names[letter.index()] = Some(name as u8);
        }
        let usual = Self::default().0;
        for (place, own) in usual.into_iter().enumerate() {
            if names[place].is_none() && !names.contains(&Some(own)) {
                names[place] = Some(own);
            }
        }
        let mut free = usual.into_iter().filter(|&name| !names.contains(&Some(name)));
        Ok(Self(names.map(|name| name.or_else(|| free.next()).expect("three names suffice"))))
    }

    /// The name of a letter.
    pub fn name(self, letter: Letter) -> char {
        self.0[letter.index()].into()
    }

    /// The names of A, B and C as bytes, to give to a fill as its values.
    pub fn to_ascii(self) -> [u8; 3] {
        self.0
    }

    /// A word under these names.
    pub fn spell(self, word: &[Letter]) -> String {
        word.iter().map(|&letter| self.name(letter)).collect()
    }

    /// The letter with a name. The other case will do, unless that is a name too.
    ///
    /// # Errors
    /// If no letter has it. The usual name of a letter that was renamed is no longer read.
    pub fn letter(self, name: char) -> Result<Letter> {
        let find = |name: char| Letter::ALL.into_iter().find(|&letter| self.name(letter) == name);
        let spellings = [name, name.to_ascii_uppercase(), name.to_ascii_lowercase()];
        spellings.into_iter().find_map(find).ok_or_else(|| self.unknown(&format!("{name:?}")))
    }

    /// Reads a word that is written under these names.
    ///
    /// # Errors
    /// If a character names no letter. The error gives its place.
    pub fn read(self, text: &str) -> Result<Vec<Letter>> {
        let mut word = cap_arith::memory::with_capacity(text.len())?;
        for (place, name) in (1u64..).zip(text.chars()) {
            let unknown = |_| self.unknown(&format!("{name:?}, letter {place} of the word,"));
            word.push(self.letter(name).map_err(unknown)?);
        }
        Ok(word)
    }

    fn unknown(self, what: &str) -> Error {
        let [a, b, c] = self.0.map(char::from);
        Error::invalid(&what, format!("the letters are {a}, {b} and {c}"))
    }
}

/// Reads a list such as `A=L,C=S`.
impl FromStr for LetterNames {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let renaming = |item: &str| {
            let misspelt = || Error::invalid(&format!("{item:?}"), USAGE);
            let (letter, name) = item.split_once('=').ok_or_else(misspelt)?;
            Ok((letter.trim().parse()?, name.trim().parse().map_err(|_| misspelt())?))
        };
        Self::new(text.split(',').map(renaming).collect::<Result<Vec<_>>>()?)
    }
}
