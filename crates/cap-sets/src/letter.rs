use std::fmt;

use crate::{Error, Result};

/// The name of a gap between neighbouring points. A word with two distances is over A and C.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(u8)]
pub enum Letter {
    /// The distance Δ₁, whose star is positive.
    #[default]
    A,
    /// The longest distance, Δ₁ + Δ₂.
    B,
    /// The distance Δ₂, whose star is negative.
    C,
}

impl Letter {
    /// A, B, C: the order of every array that holds one value for each letter.
    pub const ALL: [Self; 3] = [Self::A, Self::B, Self::C];

    /// Its place in [`ALL`](Self::ALL): 0 for A, 1 for B and 2 for C.
    pub const fn index(self) -> usize {
        self as usize
    }

    /// The capital letter in ASCII.
    pub const fn to_ascii(self) -> u8 {
        b'A' + self as u8
    }
}

impl From<Letter> for char {
    fn from(letter: Letter) -> Self {
        letter.to_ascii().into()
    }
}

/// Lower case is accepted.
impl TryFrom<char> for Letter {
    type Error = Error;

    fn try_from(symbol: char) -> Result<Self> {
        (Self::ALL.into_iter().find(|&letter| symbol.eq_ignore_ascii_case(&letter.into())))
            .ok_or_else(|| Error::invalid(&format!("{symbol:?}"), "the letters are A, B and C"))
    }
}

impl std::str::FromStr for Letter {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let one = text.parse::<char>();
        one.map_err(|_| Error::invalid(&format!("{text:?}"), "give one of A, B and C"))?.try_into()
    }
}

impl fmt::Display for Letter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        char::from(*self).fmt(f)
    }
}

impl FromIterator<Letter> for String {
    fn from_iter<I: IntoIterator<Item = Letter>>(letters: I) -> Self {
        letters.into_iter().map(char::from).collect()
    }
}

impl<'a> FromIterator<&'a Letter> for String {
    fn from_iter<I: IntoIterator<Item = &'a Letter>>(letters: I) -> Self {
        letters.into_iter().copied().collect()
    }
}
