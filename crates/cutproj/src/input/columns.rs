//! The columns of a table or an array, and finding one by its name or its number.

use cap_arith::abbreviate;

use super::names;
use crate::failure::{Failure, Result};

pub(super) struct Columns {
    /// The rows above the data that may name them, nearest first. Each has one name a column.
    pub(super) headers: Vec<Vec<String>>,
    /// The places of those that hold numbers.
    pub(super) numeric: Vec<usize>,
    /// The places of those that hold nothing.
    pub(super) empty: Vec<usize>,
    pub(super) width: usize,
}

impl Columns {
    /// Those of an array, which has no names.
    pub(super) fn unnamed(width: usize) -> Self {
        Self { headers: Vec::new(), numeric: (0..width).collect(), empty: Vec::new(), width }
    }

    pub(super) fn named(&self, name: &str) -> Option<usize> {
        let find = |same: fn(&str, &str) -> bool| {
            self.headers.iter().find_map(|row| row.iter().position(|other| same(other, name)))
        };
        find(|x, y| x == y).or_else(|| find(|x, y| x.to_lowercase() == y.to_lowercase()))
    }

    /// The only column that has this name before its unit, as `Time (s)` has `time`.
    fn named_without_unit(&self, name: &str) -> Option<usize> {
        let is_meant = |other: &str| {
            other
                .split_once(['(', '['])
                .is_some_and(|(bare, _)| bare.trim().to_lowercase() == name.to_lowercase())
        };
        let mut meant = (0..self.width).filter(|&column| self.has_name(column, is_meant));
        meant.next().filter(|_| meant.next().is_none())
    }

    /// A column's number from 1, with its name if it has one.
    pub(super) fn title(&self, column: usize) -> String {
        match self.headers.first() {
            Some(names) => format!("{} {:?}", column + 1, abbreviate(&names[column])),
            None => (column + 1).to_string(),
        }
    }

    /// The titles of those that hold numbers.
    pub(super) fn listing(&self) -> String {
        abbreviate(
            &self.numeric.iter().map(|&column| self.title(column)).collect::<Vec<_>>().join(", "),
        )
    }

    /// The column that the user means by a name or a number. A number counts columns wherever it
    /// can, since those above the data are mostly settings.
    pub(super) fn find(&self, name: &str, warn: &dyn Fn(String)) -> Result<usize> {
        let name = name.trim();
        let in_nearest_names = || self.headers.first()?.iter().position(|other| other == name);
        let found = match name.parse::<usize>() {
            Ok(number) if (1..=self.width).contains(&number) => {
                // As in the row `time,1,2`.
                let channel = in_nearest_names().filter(|_| self.is_named_among(0, names::X));
                if let Some(channel) = channel.filter(|&channel| channel + 1 != number) {
                    warn(format!(
                        "{number} is taken for the number of a column; the one named {name:?} is number {}",
                        channel + 1
                    ));
                }
                Some(number - 1)
            }
            Ok(_) => in_nearest_names(),
            Err(_) => self.named(name).or_else(|| self.named_without_unit(name)),
        };
        found.ok_or_else(|| {
            Failure::bad_input(format!(
                "there is no column {name:?}; those with numbers, counted from 1, are {}",
                self.listing()
            ))
        })
    }

    /// Whether any of a column's names passes a test.
    pub(super) fn has_name(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        self.headers.iter().any(|row| test(&row[column]))
    }

    pub(super) fn is_named_among(&self, column: usize, list: &[&str]) -> bool {
        self.has_name(column, |name| names::is_among(name, list))
    }

    /// If the empty column was meant for x or y, another would silently take its place.
    pub(super) fn check_named_are_filled(&self) -> Result<()> {
        let is_named = |&&column: &&usize| {
            self.headers.first().is_some_and(|names| !names[column].is_empty())
                && !self.is_named_among(column, names::REMARKS)
        };
        self.empty.iter().find(is_named).map_or(Ok(()), |&column| {
            Err(Failure::bad_input(format!(
                "column {}, {:?}, has no values; fill it in, or choose among {} with --column",
                column + 1,
                abbreviate(&self.headers[0][column]),
                self.listing()
            )))
        })
    }
}
