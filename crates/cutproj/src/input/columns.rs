//! Which columns hold the signal.

use crate::failure::{Failure, Result};

/// The user's names or numbers.
pub(super) struct Choice<'a> {
    pub(super) x: Option<&'a str>,
    pub(super) y: Option<&'a str>,
}

pub(super) struct Columns {
    /// The rows above the data that may name them, nearest first.
    pub(super) headers: Vec<Vec<String>>,
    /// The places of those that hold numbers.
    pub(super) numeric: Vec<usize>,
    pub(super) width: usize,
}

impl Columns {
    fn named(&self, name: &str) -> Option<usize> {
        let find = |same: fn(&str, &str) -> bool| {
            self.headers.iter().find_map(|row| row.iter().position(|other| same(other, name)))
        };
        find(|x, y| x == y).or_else(|| find(|x, y| x.to_lowercase() == y.to_lowercase()))
    }

    fn listing(&self) -> String {
        let name = |&column: &usize| match self.headers.first().and_then(|row| row.get(column)) {
            Some(name) => format!("{} {name:?}", column + 1),
            None => (column + 1).to_string(),
        };
        cap_arith::abbreviate(&self.numeric.iter().map(name).collect::<Vec<_>>().join(", "))
    }

    fn find(&self, name: &str) -> Result<usize> {
        let numbered = || {
            name.trim().parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < self.width)
        };
        let missing = || {
            Failure::bad_input(format!(
                "there is no column {name:?}; those with numbers, counted from 1, are {}",
                self.listing()
            ))
        };
        self.named(name.trim()).or_else(numbered).ok_or_else(missing)
    }

    /// The places of x, if there is one, and of y.
    pub(super) fn choose(&self, choice: &Choice<'_>) -> Result<(Option<usize>, usize)> {
        if let Some(y) = choice.y {
            let (x, y) = match y.split_once(',') {
                Some((x, second)) if choice.x.is_none() && self.named(y).is_none() => {
                    (Some(x), second)
                }
                _ => (choice.x, y),
            };
            return Ok((x.map(|x| self.find(x)).transpose()?, self.find(y)?));
        }
        // Data frames write their row labels first, under an empty name.
        let has_labels = self.numeric.len() > 1
            && self.numeric[0] == 0
            && self.headers.first().is_some_and(|row| row[0].is_empty());
        match (&self.numeric[usize::from(has_labels)..], self.named("x").zip(self.named("y"))) {
            (_, Some((x, y))) => Ok((Some(x), y)),
            (&[y], _) => Ok((None, y)),
            (&[x, y], _) => Ok((Some(x), y)),
            ([], _) => Err(Failure::bad_input(
                "no column holds numbers; check the file, or give --delimiter and --decimal",
            )),
            (all, _) => Err(Failure::bad_input(format!(
                "{} columns hold numbers: {}; choose the samples with --column, and x with --x-column",
                all.len(),
                self.listing()
            ))),
        }
    }
}
