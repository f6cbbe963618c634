//! The signal in a text table.

use std::borrow::Cow;

use cap_arith::abbreviate;

use super::choice::{Choice, Chooser, XColumn};
use super::columns::Columns;
use super::dialect::Dialect;
use super::layout::Layout;
use super::lines::{Line, Lines};
use super::rows::{Positions, Request, Rows};
use super::time_columns::{Sample, time_cell};
use super::{positions, time};
use crate::failure::{Failure, Result};

/// So many lines above the data are searched for the names of the columns.
const SEARCHED_HEADINGS: usize = 100;

/// The rows of data, with what is known of their columns.
struct Table<'a> {
    lines: &'a [Line<'a>],
    layout: Layout,
    columns: Columns,
}

pub(super) fn read(text: &str, request: &Request<'_>) -> Result<Rows> {
    let mut lines = Lines::of(text);
    let declared = lines.take_declared_delimiter();
    let dialect = Dialect::detect(&lines.content, request.delimiter.or(declared), request.decimal)?;
    let table = Table::new(dialect, &lines, request)?;
    let choice = table.choose(request)?;
    Ok(Rows {
        y: table.samples(&choice, request)?,
        x: choice.x.map(|x| table.positions(x, request)).transpose()?,
        lines: Some(table.lines.iter().map(|line| line.number).collect()),
    })
}

impl<'a> Table<'a> {
    fn new(dialect: Dialect, all: &'a Lines<'a>, request: &Request<'_>) -> Result<Self> {
        let mut layout = Layout::new(dialect, &all.content);
        let count = layout.count_headings(&all.content).ok_or_else(|| {
            let example = all.content.last().map_or_else(String::new, |line| {
                format!(", as no cell of {:?} is a bare number", abbreviate(&line.text.trim()))
            });
            Failure::bad_input(format!(
                "there are no rows of numbers{example}; give one sample a line, or x and y"
            ))
        })?;
        let (headings, mut lines) = all.content.split_at(count);
        // On a set a lost sample would leave a site empty, so there the reader refuses such rows.
        if !request.has_set {
            let (data, footers) = lines.split_at(lines.len() - layout.count_footers(lines));
            if let Some(first) = footers.first() {
                (request.warn)(format!(
                    "line {}, {:?}, and any after it are taken for remarks; if they are samples, mend them",
                    first.number,
                    abbreviate(&first.text.trim())
                ));
            }
            lines = data;
        }
        layout.widen(headings, lines);
        if let Some(line) = layout.doubtful_heading(headings) {
            (request.warn)(format!(
                "line {}, {:?}, is taken for a heading; if it is a sample, mend it",
                line.number,
                abbreviate(&line.text.trim())
            ));
        }
        let comments = all.comments.iter().filter(|comment| comment.number < lines[0].number);
        let names_in_comments =
            comments.rev().take(SEARCHED_HEADINGS).filter_map(|line| layout.names(line));
        let searched = &headings[headings.len().saturating_sub(SEARCHED_HEADINGS)..];
        let columns = Columns {
            headers: layout.headers(searched).into_iter().chain(names_in_comments).collect(),
            numeric: layout.numeric.clone(),
            empty: layout.empty(),
            width: layout.width(),
        };
        Ok(Self { lines, layout, columns })
    }

    fn choose(&self, request: &Request<'_>) -> Result<Choice> {
        let sample = Sample::new(&self.layout, &self.columns, self.lines);
        let value = |row: usize, column: usize| {
            let line = &self.lines[row];
            Some(self.layout.number(line, &self.layout.dialect.split(line.text), column).ok()??.0)
        };
        let times = sample.time_columns(!request.has_set);
        let has_no_times = times.is_empty();
        let chooser = Chooser {
            request,
            columns: &self.columns,
            times,
            rows: self.lines.len(),
            value: &value,
        };
        let choice = chooser.choose()?;
        if choice.x.is_none() && has_no_times && request.x_column.is_none() {
            self.check_labels(&sample, request)?;
        }
        Ok(choice)
    }

    /// For a signal that is read with no x: a column that is skipped as labels may have held x, or
    /// the samples.
    fn check_labels(&self, sample: &Sample<'_>, request: &Request<'_>) -> Result<()> {
        let Some((column, cell)) = sample.unread_column() else { return Ok(()) };
        let title = self.columns.title(column);
        if request.y_column.is_none()
            && self.layout.dialect.with_other_decimal().cell(&cell).is_number()
        {
            return Err(Failure::bad_input(format!(
                "column {title}, with cells like {cell:?}, has another decimal mark than the rest; write them alike, or choose a column with --column and --decimal"
            )));
        }
        (request.warn)(format!(
            "column {title}, with cells like {cell:?}, is not used for x or y, since it is read neither as numbers nor as times; write numbers bare, and times as 2024-03-01T12:00:00"
        ));
        Ok(())
    }

    fn check_width(&self, line: &Line<'_>, width: usize) -> Result<()> {
        let expected = self.layout.width();
        // Between spaces, a missing value would shift the later ones into its column.
        if width > expected || (width < expected && self.layout.dialect.is_spaced()) {
            return Err(Failure::bad_input(format!(
                "line {}: it has {width} values where the other lines have {expected}; mend it",
                line.number
            )));
        }
        Ok(())
    }

    fn samples(&self, choice: &Choice, request: &Request<'_>) -> Result<Vec<f64>> {
        let needs_every_sample = request.has_set && choice.x.is_none();
        let sample = |line: &Line<'_>| {
            let row = self.layout.dialect.split(line.text);
            // Text where x should be is the likelier fault, so it is named first.
            if let Some(XColumn::Number(x)) = choice.x {
                self.layout.number(line, &row, x)?;
            }
            let number = self.layout.number(line, &row, choice.y)?;
            if number.is_none() && needs_every_sample {
                return Err(Layout::missing(line, &row, choice.y));
            }
            self.check_width(line, row.len())?;
            Ok(number.map_or(f64::NAN, |(value, _)| value))
        };
        self.lines.iter().map(sample).collect()
    }

    fn positions(&self, x: XColumn, request: &Request<'_>) -> Result<Positions> {
        let split = |line: &Line<'a>| self.layout.dialect.split(line.text);
        match x {
            XColumn::Time(columns) => {
                let cell = |line| time_cell(&self.layout, line, &split(line), columns.clone());
                let cells = self.lines.iter().map(cell).collect::<Result<_>>()?;
                time::positions(cells, request.date_order, request.warn)
            }
            XColumn::Number(column) => {
                let float = |line| {
                    Ok(self.layout.number(line, &split(line), column)?.map_or(f64::NAN, |(x, _)| x))
                };
                let floats = self.lines.iter().map(float).collect::<Result<_>>()?;
                positions::of_numbers(floats, |row| {
                    let line = &self.lines[row];
                    let row = split(line);
                    let number = self.layout.number(line, &row, column)?;
                    let (_, text) = number.ok_or_else(|| Layout::missing(line, &row, column))?;
                    Ok(Cow::Owned(text.into_owned()))
                })
            }
        }
    }
}
