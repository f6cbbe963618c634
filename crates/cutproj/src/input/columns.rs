//! Which columns hold the signal.

use crate::failure::{Failure, Result};

/// First words of the names of columns that are likely to hold x, y, and remarks.
const X_NAMES: [&str; 15] = [
    "x",
    "t",
    "time",
    "timestamp",
    "seconds",
    "position",
    "pos",
    "site",
    "distance",
    "depth",
    "index",
    "zeit",
    "temps",
    "tiempo",
    "čas",
];
const Y_NAMES: [&str; 9] =
    ["y", "value", "values", "signal", "amplitude", "intensity", "wert", "valeur", "valor"];
const REMARK_NAMES: [&str; 7] =
    ["comment", "comments", "note", "notes", "remark", "remarks", "flag"];

/// About so many rows, evenly spread, tell whether a column is sorted.
const SAMPLED_ROWS: usize = 500;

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
    /// The places of those that hold nothing.
    pub(super) empty: Vec<usize>,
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

    fn is_named_among(&self, column: usize, names: &[&str]) -> bool {
        let first_word = |row: &Vec<String>| {
            row[column].split(|c: char| !c.is_alphabetic()).next().map(str::to_lowercase)
        };
        self.headers.iter().filter_map(first_word).any(|word| names.contains(&word.as_str()))
    }

    /// If the empty column was meant for x or y, another would silently take its place.
    fn check_named_are_filled(&self) -> Result<()> {
        let named = |&column: &usize| {
            let name = &self.headers.first()?[column];
            (!name.is_empty() && !self.is_named_among(column, &REMARK_NAMES))
                .then_some((column + 1, cap_arith::abbreviate(name)))
        };
        self.empty.iter().find_map(named).map_or(Ok(()), |(number, name)| {
            Err(Failure::bad_input(format!(
                "column {number}, {name:?}, has no values; fill it in, or choose among {} with --column",
                self.listing()
            )))
        })
    }

    /// x comes first, unless the names say otherwise or only the second column is sorted.
    fn x_and_y(
        &self,
        [first, second]: [usize; 2],
        is_sorted: impl Fn(usize) -> bool,
    ) -> Result<(Option<usize>, usize)> {
        let is_x = |column| self.is_named_among(column, &X_NAMES);
        let is_y = |column| self.is_named_among(column, &Y_NAMES);
        let (kept, swapped) = (Ok((Some(first), second)), Ok((Some(second), first)));
        let names_swap = (is_x(second) || is_y(first)) && !is_x(first) && !is_y(second);
        let cause = match (is_sorted(first), is_sorted(second)) {
            _ if is_x(first) && is_y(second) => return kept,
            _ if is_y(first) && is_x(second) => return swapped,
            (false, true) if names_swap => return swapped,
            (false, true) => "only the second is sorted",
            (true, false) => return kept,
            _ if names_swap => "the names suggest the second",
            _ => return kept,
        };
        let [first, second] = [first + 1, second + 1];
        Err(Failure::bad_input(format!(
            "it is unclear which of the columns {} is x, since {cause}; add --column {second},{first} if the second is, or --column {first},{second} if the first is",
            self.listing()
        )))
    }

    /// The places of x, if there is one, and of y. `value` gives the number in a row and column.
    pub(super) fn choose(
        &self,
        choice: &Choice<'_>,
        rows: usize,
        value: impl Fn(usize, usize) -> Option<f64>,
    ) -> Result<(Option<usize>, usize)> {
        if let Some(y) = choice.y {
            let (x, y) = match y.split_once(',') {
                Some((x, second)) if choice.x.is_none() && self.named(y).is_none() => {
                    (Some(x), second)
                }
                _ => (choice.x, y),
            };
            return Ok((x.map(|x| self.find(x)).transpose()?, self.find(y)?));
        }
        if let Some((x, y)) = self.named("x").zip(self.named("y")) {
            return Ok((Some(x), y));
        }
        self.check_named_are_filled()?;
        let is_sorted = |column: usize| {
            let sampled = (0..rows).step_by(rows / SAMPLED_ROWS + 1);
            let values: Vec<f64> = sampled.filter_map(|row| value(row, column)).collect();
            // A constant column is neither.
            values.is_sorted() != values.iter().rev().is_sorted()
        };
        // Data frames write their row labels first, under an empty name.
        let has_labels = self.numeric.len() > 1
            && self.numeric[0] == 0
            && self.headers.first().is_some_and(|row| row[0].is_empty());
        match &self.numeric[usize::from(has_labels)..] {
            &[y] => Ok((None, y)),
            &[first, second] => self.x_and_y([first, second], is_sorted),
            [] => Err(Failure::bad_input(
                "no column holds numbers; check the file, or give --delimiter and --decimal",
            )),
            all => Err(Failure::bad_input(format!(
                "{} columns hold numbers: {}; choose the samples with --column, and x with --x-column",
                all.len(),
                self.listing()
            ))),
        }
    }
}
