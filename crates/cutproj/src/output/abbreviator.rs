//! Long words, numbers and tables in a text report, cut short unless `--full` is given.

use std::cell::Cell;

use cap_arith::{BigInt, Real};
use cap_subst::{LetterNames, Morphism, Symbol};
use num_traits::ToPrimitive;

use super::text;
use crate::arguments::Common;
use crate::failure::Result;

/// A word of up to so many letters is shown whole.
const MAX_LETTERS: usize = 100;
/// Of a longer one, so many letters are shown at the start and at the end.
const HEAD: usize = 50;
const TAIL: usize = 20;
/// A longer exact number gives way to its decimal.
const MAX_NUMBER: usize = 200;
/// A longer table is cut off.
const MAX_ROWS: usize = 100;

/// Shortens the parts of one report, and remembers whether it has.
pub(crate) struct Abbreviator {
    is_full: bool,
    names: LetterNames,
    has_cut: Cell<bool>,
}

impl Abbreviator {
    pub(crate) fn new(common: &Common) -> Self {
        Self { is_full: common.full, names: common.letters, has_cut: Cell::new(false) }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.is_full
    }

    /// The names under which it writes A, B and C.
    pub(crate) fn names(&self) -> LetterNames {
        self.names
    }

    /// Whether to cut something that is too long, which is then noted.
    fn cuts(&self, is_long: bool) -> bool {
        let cuts = is_long && !self.is_full;
        self.has_cut.set(self.has_cut.get() || cuts);
        cuts
    }

    /// A word of any length, of which `spell` gives so many letters from a place on.
    pub(crate) fn word(
        &self,
        length: &BigInt,
        spell: impl Fn(BigInt, usize) -> Result<String>,
    ) -> Result<String> {
        match length.to_usize() {
            Some(length) if !self.cuts(length > MAX_LETTERS) => {
                Ok(text::word(spell(BigInt::ZERO, length)?))
            }
            _ => {
                self.cuts(true);
                let head = spell(BigInt::ZERO, HEAD)?;
                Ok(format!("{head}…{} ({length} letters)", spell(length - TAIL, TAIL)?))
            }
        }
    }

    /// A word that is at hand, of which `spell` gives any part.
    pub(crate) fn slice<T>(
        &self,
        word: &[T],
        spell: impl Fn(&[T]) -> Result<String>,
    ) -> Result<String> {
        self.word(&word.len().into(), |start, count| {
            spell(&word[start.to_usize().expect("it is a place in the word")..][..count])
        })
    }

    /// A word over A, B and C.
    pub(crate) fn letters(&self, word: &[cap_words::Letter]) -> Result<String> {
        self.slice(word, |part| Ok(self.names.spell(part)))
    }

    /// A word over the alphabet of a morphism.
    pub(crate) fn symbols(&self, morphism: &Morphism, word: &[Symbol]) -> Result<String> {
        self.slice(word, |part| Ok(morphism.spell(part)?))
    }

    /// As [`text::number`], but with the decimal alone if the exact form is long.
    pub(crate) fn number(&self, number: &Real) -> Result<String> {
        let length = number.to_string().len();
        if self.cuts(length > MAX_NUMBER) {
            return Ok(format!("≈ {} ({length} characters)", text::approximate(number)?));
        }
        text::number(number)
    }

    /// How many of a table's rows to show, and the line that stands for the others.
    pub(crate) fn rows(&self, count: usize) -> (usize, String) {
        if self.cuts(count > MAX_ROWS) {
            return (MAX_ROWS, format!("… and {} more, of {count} letters\n", count - MAX_ROWS));
        }
        (count, String::new())
    }

    /// The last line of a report, which names the flag if anything was cut.
    pub(crate) fn note(&self) -> &'static str {
        if self.has_cut.get() {
            "\nLong parts are abbreviated; --full prints them whole.\n"
        } else {
            ""
        }
    }
}
