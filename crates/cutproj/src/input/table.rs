//! Text tables: where the data start, and their numbers.

use std::borrow::Cow;
use std::collections::BTreeMap;

use cap_arith::{Real, abbreviate};

use super::cell::{Cell, is_spreadsheet_error};
use super::columns::{Choice, Columns};
use super::dialect::{Decimal, Delimiter, Dialect};
use super::{Signal, check_distinct};
use crate::failure::{Failure, Result};

const COMMENT_MARKS: [&str; 4] = ["#", "%", "//", "!"];

/// The kinds of the columns are read off so many of the last rows.
const SAMPLED_ROWS: usize = 500;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) number: usize,
    pub(super) text: &'a str,
}

/// The lines with content, and the comments, which may name the columns.
fn lines(text: &str) -> (Vec<Line<'_>>, Vec<Line<'_>>) {
    let (mut content, mut comments) = (Vec::new(), Vec::new());
    let all = text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r'));
    for (text, number) in all.zip(1..) {
        // Old editors end a file with Control-Z, and joined files repeat the byte-order mark.
        let text = text.trim_matches(['\u{feff}', '\u{1a}']);
        let start = text.trim_start();
        match COMMENT_MARKS
            .iter()
            .find_map(|mark| start.strip_prefix(mark))
            .filter(|_| !is_spreadsheet_error(start))
        {
            Some(text) => comments.push(Line { number, text }),
            None if text.chars().all(|c| c.is_whitespace() || ",;|".contains(c)) => {}
            None => content
                .push(Line { number, text: text.split_once(" # ").map_or(text, |(data, _)| data) }),
        }
    }
    (content, comments)
}

struct Layout {
    dialect: Dialect,
    /// Whether each column is one of labels.
    is_text: Vec<bool>,
    numeric: Vec<usize>,
}

impl Layout {
    fn new(dialect: Dialect, lines: &[Line<'_>]) -> Self {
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
                2 * count(column, &|field| dialect.cell(field) == Cell::Text) > rows.len()
            })
            .collect();
        let numeric = (0..width)
            .filter(|&column| !is_text[column] && count(column, &|field| !field.is_empty()) > 0)
            .collect();
        Self { dialect, is_text, numeric }
    }

    fn is_data(&self, line: &Line<'_>) -> bool {
        let row = self.dialect.split(line.text);
        let fits = |(column, field): (usize, &Cow<'_, str>)| {
            self.is_text.get(column) == Some(&true) || self.dialect.cell(field) != Cell::Text
        };
        row.iter().enumerate().all(fits)
            && (row.is_empty()
                || self
                    .numeric
                    .iter()
                    .any(|&column| row.get(column).is_some_and(|field| !field.is_empty())))
    }

    /// A row with a mistyped number must not pass for a header.
    fn is_damaged_data(&self, line: &Line<'_>) -> bool {
        let row = self.dialect.split(line.text);
        let looks_numeric = |field: &str| {
            field.trim_start_matches(['+', '-', '.']).starts_with(|c: char| c.is_ascii_digit())
                && !field.contains(' ')
        };
        row.len() == self.is_text.len()
            && self.numeric.iter().any(|&column| looks_numeric(&row[column]))
    }

    fn headers(&self, above: &[Line<'_>]) -> Vec<Vec<String>> {
        let names = |line: &Line<'_>| {
            let mut names: Vec<String> =
                self.dialect.split(line.text).into_iter().map(Cow::into_owned).collect();
            // A lone name may hold spaces, and so may those of aligned columns, two spaces apart.
            if names.len() > self.is_text.len() {
                let pieces = line
                    .text
                    .split("  ")
                    .map(|name| name.trim().trim_matches('"'))
                    .filter(|name| !name.is_empty());
                names = pieces.map(String::from).collect();
            }
            Some(names).filter(|names| names.len() == self.is_text.len())
        };
        above.iter().rev().filter_map(names).collect()
    }

    /// As a float, and as text.
    fn number<'a>(
        &self,
        line: &Line<'_>,
        row: &'a [Cow<'_, str>],
        column: usize,
    ) -> Result<(f64, Cow<'a, str>)> {
        let field = row.get(column).map_or("", |field| field);
        let fault = match self.dialect.cell(field) {
            Cell::Number(text) => match text.parse::<f64>() {
                Ok(value) if value.is_finite() => return Ok((value, text)),
                _ => format!("{} is too large for a float; scale the signal", abbreviate(&field)),
            },
            Cell::Absent if field.is_empty() => {
                "a value is missing; fill it in, or remove the row and give x and y".to_owned()
            }
            Cell::Absent => format!(
                "{field:?} is a missing or infinite value; fill it in, or remove the row and give x and y"
            ),
            Cell::Text => format!(
                "{:?} is not a number; mend it, or start the line with # to leave it out",
                abbreviate(&field)
            ),
        };
        Err(Failure::bad_input(format!("line {}, column {}: {fault}", line.number, column + 1)))
    }
}

/// Excel's `sep=;` on the first line.
fn declared_delimiter(lines: &mut Vec<Line<'_>>) -> Option<Delimiter> {
    let mark = lines.first()?.text.trim_matches('"').strip_prefix("sep=")?;
    let delimiter = clap::ValueEnum::from_str(mark, true).ok()?;
    lines.remove(0);
    Some(delimiter)
}

pub(super) fn read(
    text: &str,
    delimiter: Option<Delimiter>,
    decimal: Option<Decimal>,
    choice: &Choice<'_>,
) -> Result<Signal> {
    let (mut lines, mut above) = lines(text);
    let declared = declared_delimiter(&mut lines);
    let layout = Layout::new(Dialect::detect(&lines, delimiter.or(declared), decimal)?, &lines);
    let no_data =
        || Failure::bad_input("there are no rows of numbers; give one sample a line, or x and y");
    let mut first = lines.iter().position(|line| layout.is_data(line)).ok_or_else(no_data)?;
    first -= usize::from(first > 0 && layout.is_damaged_data(&lines[first - 1]));
    above.retain(|comment| comment.number < lines[first].number);
    above.extend(lines.drain(..first));

    let width = layout.is_text.len();
    let (x, y) =
        Columns { headers: layout.headers(&above), numeric: layout.numeric.clone(), width }
            .choose(choice)?;
    let (mut samples, mut offsets) = (Vec::new(), Vec::new());
    for line in &lines {
        let row = layout.dialect.split(line.text);
        offsets.extend(x.map(|x| layout.number(line, &row, x)).transpose()?.map(|(x, _)| x));
        samples.push(layout.number(line, &row, y)?.0);
        // Between spaces, a missing value would shift the later ones into its column.
        if row.len() > width || (row.len() < width && layout.dialect.is_spaced()) {
            let message = format!(
                "line {}: it has {} values where the other lines have {width}; mend it",
                line.number,
                row.len()
            );
            return Err(Failure::bad_input(message));
        }
    }
    let Some(x) = x else { return Ok(Signal { samples, sites: None }) };
    let origin = recentre(&mut offsets, |row| {
        Ok(layout
            .number(&lines[row], &layout.dialect.split(lines[row].text), x)?
            .1
            .parse::<Real>()?)
    })?;
    check_distinct(&offsets, |row| format!("line {}", lines[row].number))?;
    Ok(Signal { samples, sites: Some((origin, offsets)) })
}

/// If the x are far from 0, subtracts the first from the exact value of each, and returns it.
fn recentre(x: &mut [f64], exact: impl Fn(usize) -> Result<Real>) -> Result<Real> {
    let span = x.iter().map(|other| (other - x[0]).abs()).fold(0.0, f64::max);
    if x[0].abs() <= 4.0 * span {
        return Ok(Real::default());
    }
    let origin = exact(0)?;
    for (row, offset) in x.iter_mut().enumerate() {
        *offset = (exact(row)? - &origin).to_f64()?;
    }
    Ok(origin)
}
