//! Morphisms and words as text, LaTeX and SageMath.

use std::fmt::{self, Write};
use std::str::FromStr;

use super::{Morphism, Symbol, alphabetical};
use crate::{Error, Result};

const ARROWS: [&str; 3] = ["->", "→", "↦"];
const USAGE: &str =
    "write rules as in a->ab,b->a, or as in a1->a1 a2, a2->a1 if a name has several characters";

pub(super) fn check_name(name: &str) -> Result<()> {
    let is_reserved = |c: char| c.is_whitespace() || c.is_control() || ",;|".contains(c);
    if name.is_empty()
        || name.contains(is_reserved)
        || ARROWS.iter().any(|arrow| name.contains(arrow))
    {
        return Err(Error::invalid(&format!("the name {name:?}"), USAGE));
    }
    Ok(())
}

/// In names that are in order.
pub(super) fn find(names: &[String], name: &str) -> Result<Symbol> {
    let place = names.binary_search_by(|other| alphabetical(other, name));
    let rule = "it has no rule; give it one, and part letters by spaces if some name has several characters";
    place
        .map(|place| place as Symbol)
        .map_err(|_| Error::invalid(&format!("the letter `{}`", name.escape_debug()), rule))
}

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
            check_name(name.trim())?;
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

    /// Reads a word, written as an image is.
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
        Ok(joined(&self.names, word, self.separator()))
    }

    /// The rules as a LaTeX `align*` environment. Names are escaped, and stay text.
    pub fn to_latex(&self) -> String {
        let names: Vec<String> = self.names.iter().map(|name| latex_name(name)).collect();
        let separator = if are_characters(&self.names) { "" } else { r"\," };
        let rule = |(name, image): (&String, &Vec<Symbol>)| {
            let image = if image.is_empty() {
                r"\varepsilon".to_owned()
            } else {
                joined(&names, image, separator)
            };
            format!(r"  \varphi({name}) &= {image}")
        };
        let rules: Vec<String> = names.iter().zip(self.images.iter()).map(rule).collect();
        format!("\\begin{{align*}}\n{}\n\\end{{align*}}", rules.join(" \\\\\n"))
    }

    /// The morphism as a SageMath `WordMorphism`. Its letters are integers if they are 0, 1, …,
    /// and otherwise strings.
    pub fn to_sage(&self) -> String {
        let are_numbers =
            self.names.iter().enumerate().all(|(place, name)| *name == place.to_string());
        let quoted =
            |name: &String| format!("'{}'", name.replace('\\', r"\\").replace('\'', r"\'"));
        let names: Vec<String> = self
            .names
            .iter()
            .map(|name| if are_numbers { name.clone() } else { quoted(name) })
            .collect();
        let rule = |(name, image): (&String, &Vec<Symbol>)| {
            format!("{name}: [{}]", joined(&names, image, ", "))
        };
        format!(
            "WordMorphism({{{}}})",
            names.iter().zip(self.images.iter()).map(rule).collect::<Vec<_>>().join(", ")
        )
    }
}

fn joined(names: &[String], word: &[Symbol], separator: &str) -> String {
    let mut text = String::new();
    for (place, &letter) in word.iter().enumerate() {
        text.extend([if place > 0 { separator } else { "" }, &names[letter as usize]]);
    }
    text
}

fn latex_name(name: &str) -> String {
    if name.chars().all(|c| c.is_ascii_alphanumeric()) {
        return name.to_owned();
    }
    let mut text = r"\text{".to_owned();
    for c in name.chars() {
        let _ = match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => write!(text, r"\{c}"),
            '\\' => text.write_str(r"\textbackslash{}"),
            '^' => text.write_str(r"\textasciicircum{}"),
            '~' => text.write_str(r"\textasciitilde{}"),
            '<' => text.write_str(r"\textless{}"),
            '>' => text.write_str(r"\textgreater{}"),
            _ => text.write_char(c),
        };
    }
    text + "}"
}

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
