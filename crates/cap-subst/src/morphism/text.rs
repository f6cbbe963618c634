//! Morphisms and words as plain text, which reads back.

use std::fmt;
use std::str::FromStr;

use cap_words::sets::arith::memory;

use super::names::{self, ARROWS, USAGE, alphabetical, find};
use super::{Morphism, Symbol};
use crate::{Error, Result};

fn are_characters(names: &[String]) -> bool {
    names.iter().all(|name| name.chars().count() == 1)
}

fn read(names: &[String], are_characters: bool, text: &str) -> Result<Vec<Symbol>> {
    if text.trim() == "ε" && find(names, "ε").is_err() {
        Ok(Vec::new())
    } else if are_characters {
        text.chars()
            .filter(|c| !c.is_whitespace())
            .map(|c| find(names, c.encode_utf8(&mut [0; 4])))
            .collect()
    } else {
        text.split_whitespace().map(|name| find(names, name)).collect()
    }
}

/// Rules are parted by commas, semicolons or line ends. If every name is one character, an image
/// is a string of them; otherwise its letters are parted by spaces. An empty image, or `ε`, erases.
impl FromStr for Morphism {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut rules = Vec::new();
        for rule in text.split([',', ';', '\n']).map(str::trim).filter(|rule| !rule.is_empty()) {
            let sides = ARROWS
                .iter()
                .filter_map(|arrow| rule.split_once(arrow))
                .min_by_key(|(name, _)| name.len());
            let (name, image) =
                sides.ok_or_else(|| Error::invalid(&format!("the rule {rule:?}"), USAGE))?;
            names::check(name.trim())?;
            rules.push((name.trim(), image));
        }
        rules.sort_by(|x, y| alphabetical(x.0, y.0));
        let names: Vec<String> = rules.iter().map(|(name, _)| (*name).to_owned()).collect();
        let are_characters = are_characters(&names);
        let images = rules
            .iter()
            .map(|(_, image)| read(&names, are_characters, image))
            .collect::<Result<_>>()?;
        Self::with_names(names, images)
    }
}

impl Morphism {
    /// What stands between two letters of a word in text: nothing if every name is one
    /// character, and otherwise a space.
    pub fn separator(&self) -> &'static str {
        if are_characters(&self.names) { "" } else { " " }
    }

    /// Reads a word, written as an image is: `aab`, or `x1 x1 x2` if a name has several
    /// characters.
    ///
    /// # Errors
    /// If a letter is outside the alphabet.
    pub fn read(&self, text: &str) -> Result<Vec<Symbol>> {
        read(&self.names, are_characters(&self.names), text)
    }

    /// Writes a word as [`read`](Self::read) reads it.
    ///
    /// # Errors
    /// If a letter is outside the alphabet.
    pub fn spell(&self, word: &[Symbol]) -> Result<String> {
        self.check_word(word)?;
        let separator = self.separator();
        let lengths = word.iter().map(|&letter| self.name(letter).len() + separator.len());
        let mut text = memory::text_with_capacity(lengths.fold(0, usize::saturating_add))?;
        text.extend(pieces(&self.names, word, separator));
        Ok(text)
    }
}

/// The names of a word's letters, with a separator between them.
fn pieces<'a>(
    names: &'a [String],
    word: &'a [Symbol],
    separator: &'a str,
) -> impl Iterator<Item = &'a str> {
    word.iter().flat_map(move |&letter| [separator, &names[letter as usize]]).skip(1)
}

pub(super) fn joined(names: &[String], word: &[Symbol], separator: &str) -> String {
    pieces(names, word, separator).collect()
}

/// The rules as they are parsed, such as `a->ab,b->a`.
impl fmt::Display for Morphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = self.separator();
        for (place, (name, image)) in self.names.iter().zip(self.images.iter()).enumerate() {
            let before = if place > 0 { "," } else { "" };
            write!(f, "{before}{name}->{}", joined(&self.names, image, separator))?;
        }
        Ok(())
    }
}

impl fmt::Debug for Morphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
