//! Which columns of a table hold dates or times.

use std::borrow::Cow;
use std::ops::Range;

use cap_arith::abbreviate;

use super::cell::Cell;
use super::columns::Columns;
use super::layout::Layout;
use super::lines::Line;
use super::names;
use super::time::{Stamp, TimeCell};
use crate::failure::{Failure, Result};

/// About so many rows, evenly spread, are looked at.
const SAMPLED_ROWS: usize = 100;

/// As in "Fri Mar 1 1:05:00 PM 2024" between spaces.
const MAX_COLUMNS_OF_STAMP: usize = 6;

type Row<'a> = Vec<Cow<'a, str>>;

fn joined(row: &Row<'_>, columns: Range<usize>) -> String {
    let fields = row.iter().take(columns.end).skip(columns.start);
    fields.map(|field| &**field).collect::<Vec<_>>().join(" ")
}

/// Some rows of a table, to tell the kinds of its columns by.
pub(super) struct Sample<'a> {
    layout: &'a Layout,
    columns: &'a Columns,
    rows: Vec<Row<'a>>,
}

impl<'a> Sample<'a> {
    pub(super) fn new(layout: &'a Layout, columns: &'a Columns, lines: &[Line<'a>]) -> Self {
        let lines = lines.iter().step_by(lines.len() / SAMPLED_ROWS + 1);
        Self { layout, columns, rows: lines.map(|line| layout.dialect.split(line.text)).collect() }
    }

    fn mostly(&self, columns: Range<usize>, test: impl Fn(&str) -> bool) -> bool {
        let texts = self.rows.iter().map(|row| joined(row, columns.clone()));
        2 * texts.filter(|text| test(text)).count() > self.rows.len()
    }

    /// Numbers like 20240301 are dates if all of them can be, and either their name says so or they
    /// jump from one month to the next.
    fn has_compact_dates(&self, column: usize) -> bool {
        let fields =
            || self.rows.iter().filter_map(|row| row.get(column)).filter(|field| !field.is_empty());
        let is_date = |field: &Cow<'_, str>| {
            field.len() == 8
                && matches!(field.parse(), Ok(1700_0000..2200_0000))
                && Stamp::of(field).is_some()
        };
        let Some(first) = fields().next() else { return false };
        fields().all(is_date)
            && (self.columns.is_named_among(column, names::DATES)
                || fields().any(|field| field[..6] != first[..6]))
    }

    /// The longest run of columns from one on that makes a stamp. Between other delimiters than
    /// spaces, that is one column, or a date and a time.
    fn stamp_from(&self, start: usize, takes_numbers: bool) -> Option<Range<usize>> {
        let is_spaced = self.layout.dialect.is_spaced();
        let longest = if is_spaced { MAX_COLUMNS_OF_STAMP } else { 2 };
        let is_label = |column: usize| self.layout.is_text(column);
        let is_stamp = |columns: &Range<usize>| {
            let has_date = |text: &str| Stamp::of(text).is_some_and(Stamp::has_date);
            let last = columns.end - 1;
            // A number after a whole stamp is a value, and no zone or year.
            let may_be_year = last + 1 < self.layout.width()
                && self.mostly(last..columns.end, |text| matches!(text.parse(), Ok(1900..2200)));
            let is_whole = |text: &str| {
                Stamp::of(text).is_some_and(|stamp| !(stamp.is_yearless() && may_be_year))
            };
            let ends_well = is_label(last)
                || columns.len() == 1
                || (is_spaced && !self.mostly(start..last, is_whole));
            let starts_well = is_label(start)
                || (takes_numbers && self.has_compact_dates(start))
                || (is_spaced
                    && columns.len() > 2
                    && is_label(start + 1)
                    && !self.mostly(start + 1..start + 2, |text| Stamp::of(text).is_some()));
            starts_well
                && ends_well
                && self.mostly(columns.clone(), |text| {
                    if columns.len() > 1 && !is_spaced {
                        has_date(text)
                    } else {
                        Stamp::of(text).is_some()
                    }
                })
        };
        (start + 1..=self.layout.width().min(start + longest))
            .rev()
            .map(|end| start..end)
            .find(is_stamp)
    }

    /// Each run of columns that makes a stamp, from the left. `takes_numbers` tells whether a column
    /// of numbers may be one of dates.
    pub(super) fn time_columns(&self, takes_numbers: bool) -> Vec<Range<usize>> {
        let mut runs: Vec<Range<usize>> = Vec::new();
        let mut start = 0;
        while start < self.layout.width() {
            let run = self.stamp_from(start, takes_numbers);
            start = run.as_ref().map_or(start + 1, |run| run.end);
            runs.extend(run);
        }
        runs
    }

    /// A column of labels that may hold numbers or times in a form that is not read, with one of
    /// its cells.
    pub(super) fn unread_column(&self) -> Option<(usize, String)> {
        let looks_numeric = |text: &str| {
            let digits = text.bytes().filter(u8::is_ascii_digit).count();
            (digits > 0 && !text.starts_with(char::is_alphabetic))
                || (digits > 3 && text.contains(':'))
        };
        let is_suspect = |&column: &usize| {
            let is_named = [names::X, names::DATES]
                .iter()
                .any(|list| self.columns.is_named_among(column, list));
            self.layout.is_text(column)
                && (is_named || self.mostly(column..column + 1, looks_numeric))
        };
        let column = (0..self.layout.width()).find(is_suspect)?;
        Some((column, abbreviate(&joined(self.rows.last()?, column..column + 1))))
    }
}

/// The stamp of one row.
pub(super) fn time_cell(
    layout: &Layout,
    line: &Line<'_>,
    row: &Row<'_>,
    columns: Range<usize>,
) -> Result<TimeCell> {
    let text = joined(row, columns.clone());
    let is_absent = |column: usize| {
        row.get(column).is_none_or(|field| layout.dialect.cell(field) == Cell::Absent)
    };
    if columns.clone().any(is_absent) {
        return Ok(TimeCell { line: line.number, text, stamp: None });
    }
    match Stamp::of(&text) {
        stamp @ Some(_) => Ok(TimeCell { line: line.number, text, stamp }),
        None => Err(Failure::bad_input(format!(
            "line {}, column {}: {:?} is no date or time; mend it, or start the line with # to leave it out",
            line.number,
            columns.start + 1,
            abbreviate(&text)
        ))),
    }
}
