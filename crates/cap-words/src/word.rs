use std::fmt;
use std::ops::Deref;
use std::str::FromStr;

use cap_sets::Letter;

use crate::{Error, Result};

/// A finite word over A, B and C. It dereferences to a slice of letters.
///
/// ```
/// let word: cap_words::Word = "aab".parse()?;
/// assert_eq!((word.mirror().to_string(), word.letter_counts()), ("BAA".into(), [2, 1, 0]));
/// assert!("ADA".parse::<cap_words::Word>().unwrap_err().to_string().contains("'D'"));
/// # Ok::<(), cap_words::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word(Vec<Letter>);

impl Word {
    /// The word read from right to left.
    #[must_use]
    pub fn mirror(&self) -> Self {
        self.iter().rev().copied().collect()
    }

    /// How many of its letters are A, B and C: its Parikh vector.
    pub fn letter_counts(&self) -> [usize; 3] {
        Letter::ALL.map(|letter| self.iter().filter(|&&other| other == letter).count())
    }
}

impl Deref for Word {
    type Target = [Letter];

    fn deref(&self) -> &[Letter] {
        &self.0
    }
}

impl AsRef<[Letter]> for Word {
    fn as_ref(&self) -> &[Letter] {
        self
    }
}

impl From<Vec<Letter>> for Word {
    fn from(letters: Vec<Letter>) -> Self {
        Self(letters)
    }
}

impl From<&[Letter]> for Word {
    fn from(letters: &[Letter]) -> Self {
        Self(letters.to_vec())
    }
}

impl From<Word> for Vec<Letter> {
    fn from(word: Word) -> Self {
        word.0
    }
}

impl FromIterator<Letter> for Word {
    fn from_iter<I: IntoIterator<Item = Letter>>(letters: I) -> Self {
        Self(letters.into_iter().collect())
    }
}

impl IntoIterator for Word {
    type Item = Letter;
    type IntoIter = std::vec::IntoIter<Letter>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Word {
    type Item = &'a Letter;
    type IntoIter = std::slice::Iter<'a, Letter>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

/// Lower case is accepted, and the empty text is the empty word.
impl FromStr for Word {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let letter = |(place, symbol): (usize, char)| {
            Letter::try_from(symbol).map_err(|_| {
                let value = format!("{symbol:?}, letter {} of the word,", place + 1);
                Error::invalid(&value, "the letters are A, B and C")
            })
        };
        text.chars().enumerate().map(letter).collect()
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().collect::<String>())
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Word {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Word {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}
