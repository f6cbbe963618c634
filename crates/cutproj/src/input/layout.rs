//! The columns of a text table: how many there are, their kinds and their names.

use std::borrow::Cow;
use std::collections::BTreeMap;

use cap_arith::abbreviate;

use super::cell::{Cell, is_dash};
use super::dialect::Dialect;
use super::lines::Line;
use super::names;
use crate::failure::{Failure, Result};

/// The kinds of the columns are read off so many of the last rows.
const SAMPLED_ROWS: usize = 500;

/// A column that the last rows leave empty holds numbers if so many rows have one there.
const LEAST_SPARSE_VALUES: usize = 3;

pub(super) struct Layout {
    pub(super) dialect: Dialect,
    /// Whether each column is one of labels.
    is_text: Vec<bool>,
    /// The places of the columns that hold numbers.
    pub(super) numeric: Vec<usize>,
    /// R quotes its row labels but not its numbers, and leaves the labels out of the header.
    has_quoted_labels: bool,
}

impl Layout {
    pub(super) fn new(dialect: Dialect, lines: &[Line<'_>]) -> Self {
        let rows = lines.iter().rev().take(SAMPLED_ROWS).map(|line| dialect.split(line.text));
        let mut rows: Vec<_> =
            rows.filter(|row| row.iter().any(|field| dialect.cell(field).is_number())).collect();
        let mut widths = BTreeMap::new();
        rows.iter().for_each(|row| *widths.entry(row.len()).or_insert(0) += 1);
        // A column with a few values is one with missing values, while a lone longer row is a fault.
        let width = widths
            .into_iter()
            .filter(|&(_, count)| 4 * count > rows.len())
            .map(|(width, _)| width)
            .max();
        let width = width.or(rows.first().map(Vec::len)).unwrap_or(0);
        rows.retain(|row| row.len() == width);
        let count = |column: usize, test: &dyn Fn(&str) -> bool| {
            rows.iter().filter(|row| test(&row[column])).count()
        };
        let is_text: Vec<bool> = (0..width)
            .map(|column| {
                2 * count(column, &|field| dialect.cell(field) == Cell::Text)
                    > count(column, &|field| !field.is_empty())
            })
            .collect();
        let numeric = (0..width)
            .filter(|&column| !is_text[column] && count(column, &|field| !field.is_empty()) > 0)
            .collect();
        let has_quoted_labels = lines
            .last()
            .is_some_and(|line| line.text.starts_with('"') && !line.text.ends_with('"'));
        Self { dialect, is_text, numeric, has_quoted_labels }
    }

    pub(super) fn width(&self) -> usize {
        self.is_text.len()
    }

    /// Whether a column holds labels, and not numbers.
    pub(super) fn is_text(&self, column: usize) -> bool {
        self.is_text[column]
    }

    /// Whether it has no text outside the columns of labels.
    pub(super) fn fits(&self, row: &[Cow<'_, str>]) -> bool {
        let fits = |(column, field): (usize, &Cow<'_, str>)| {
            self.is_text.get(column) == Some(&true) || self.dialect.cell(field) != Cell::Text
        };
        let is_filled = |&column: &usize| row.get(column).is_some_and(|field| !field.is_empty());
        row.iter().enumerate().all(fits) && (row.is_empty() || self.numeric.iter().any(is_filled))
    }

    /// The columns that hold neither numbers nor labels.
    pub(super) fn empty(&self) -> Vec<usize> {
        let is_empty =
            |column: &usize| !self.is_text[*column] && self.numeric.binary_search(column).is_err();
        (0..self.width()).filter(is_empty).collect()
    }

    /// Adds the columns at the end that a heading names and the rows have delimiters for. They are
    /// empty, unless one holds the samples of a signal that is mostly missing.
    pub(super) fn widen(&mut self, headings: &[Line<'_>], rows: &[Line<'_>]) {
        let room = rows[0].text.matches(self.dialect.delimiter_mark()).count() + 1;
        let headers = headings.iter().map(|line| self.dialect.split(line.text));
        let Some(names) = headers.filter(|names| names.len() <= room).max_by_key(Vec::len) else {
            return;
        };
        if self.dialect.is_spaced() || names.len() <= self.width() {
            return;
        }
        let first = self.width();
        self.is_text.resize(names.len(), false);
        let has_number = |line: &&Line<'_>| {
            self.dialect
                .split(line.text)
                .get(first)
                .is_some_and(|field| self.dialect.cell(field).is_number())
        };
        if self.numeric.len() == 1
            && !names::is_among(&names[first], names::REMARKS)
            && rows.iter().filter(has_number).nth(LEAST_SPARSE_VALUES - 1).is_some()
        {
            self.numeric.push(first);
        }
    }

    /// The names in a heading, if it has one for each column.
    pub(super) fn names(&self, line: &Line<'_>) -> Option<Vec<String>> {
        let mut names: Vec<String> =
            self.dialect.split(line.text).into_iter().map(Cow::into_owned).collect();
        // A lone name may hold spaces, and so may those of aligned columns, two spaces apart.
        if names.len() > self.width() && self.dialect.is_spaced() {
            names = with_units_joined(names);
        }
        if names.len() > self.width() {
            let pieces = line.text.split("  ").map(|name| name.trim().trim_matches('"'));
            names = pieces.filter(|name| !name.is_empty()).map(String::from).collect();
        }
        if self.has_quoted_labels && line.text.starts_with('"') && names.len() + 1 == self.width() {
            names.insert(0, String::new());
        }
        Some(names).filter(|names| names.len() == self.width())
    }

    /// The number in a column of a row, as a float and as text, or `None` if it is missing.
    pub(super) fn number<'a>(
        &self,
        line: &Line<'_>,
        row: &'a [Cow<'_, str>],
        column: usize,
    ) -> Result<Option<(f64, Cow<'a, str>)>> {
        let field = row.get(column).map_or("", |field| field);
        let fault = match self.dialect.cell(field) {
            Cell::Number(text) => match text.parse::<f64>() {
                Ok(value) if value.is_finite() => return Ok(Some((value, text))),
                _ => format!("{} is too large for a float; scale the signal", abbreviate(&field)),
            },
            Cell::Absent => return Ok(None),
            Cell::Text => format!(
                "{:?} is not a number; mend it, or start the line with # to leave it out",
                abbreviate(&field)
            ),
        };
        Err(fault_at(line, column, &fault))
    }

    /// The error for a missing value that cannot be skipped.
    pub(super) fn missing(line: &Line<'_>, row: &[Cow<'_, str>], column: usize) -> Failure {
        let way_out = "fill it in, or give x too, or leave out the set";
        let fault = match row.get(column).map_or("", |field| field) {
            "" => format!("a value is missing; {way_out}"),
            field if is_dash(field) => format!(
                "{field:?} is a missing value; fill it in, or start the line with # if it gives units"
            ),
            field => format!("{field:?} is a missing or infinite value; {way_out}"),
        };
        fault_at(line, column, &fault)
    }
}

/// Between spaces, `Time (s)` is one name.
fn with_units_joined(words: Vec<String>) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for word in words {
        match names.last_mut() {
            Some(name) if word.starts_with(['(', '[']) && name.starts_with(char::is_alphabetic) => {
                *name = format!("{name} {word}");
            }
            _ => names.push(word),
        }
    }
    names
}

fn fault_at(line: &Line<'_>, column: usize, fault: &str) -> Failure {
    Failure::bad_input(format!("line {}, column {}: {fault}", line.number, column + 1))
}
