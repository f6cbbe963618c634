//! The signal in a text table.

use cap_arith::{Real, abbreviate};

use super::columns::{Choice, Columns};
use super::dialect::{Decimal, Delimiter, Dialect};
use super::layout::Layout;
use super::lines::{declared_delimiter, lines};
use super::{Signal, check_distinct};
use crate::failure::{Failure, Result};

/// So many lines above the data are searched for the names of the columns.
const SEARCHED_HEADINGS: usize = 100;

pub(super) fn read(
    text: &str,
    delimiter: Option<Delimiter>,
    decimal: Option<Decimal>,
    choice: &Choice<'_>,
    warn: impl Fn(String),
) -> Result<Signal> {
    let (mut lines, mut above) = lines(text);
    let declared = declared_delimiter(&mut lines);
    let dialect = Dialect::detect(&lines, delimiter.or(declared), decimal)?;
    let mut layout = Layout::new(dialect, &lines);
    let no_data =
        || Failure::bad_input("there are no rows of numbers; give one sample a line, or x and y");
    let (headings, lines) = lines.split_at(layout.count_headings(&lines).ok_or_else(no_data)?);
    layout.widen(headings, &lines[0]);
    if let Some(line) = layout.doubtful_heading(headings) {
        warn(format!(
            "line {}, {:?}, is taken for a heading; if it is a sample, mend it",
            line.number,
            abbreviate(&line.text.trim())
        ));
    }
    above.retain(|comment| comment.number < lines[0].number);
    above.extend(headings);

    let width = layout.width();
    let headers = above.iter().rev().take(SEARCHED_HEADINGS).filter_map(|line| layout.names(line));
    let columns = Columns {
        headers: headers.collect(),
        numeric: layout.numeric.clone(),
        empty: layout.empty(),
        width,
    };
    let (x, y) = columns.choose(choice, lines.len(), |row, column| {
        Some(layout.number(&lines[row], &dialect.split(lines[row].text), column).ok()?.0)
    })?;
    let (mut samples, mut offsets) = (Vec::new(), Vec::new());
    for line in lines {
        let row = dialect.split(line.text);
        offsets.extend(x.map(|x| layout.number(line, &row, x)).transpose()?.map(|(x, _)| x));
        samples.push(layout.number(line, &row, y)?.0);
        // Between spaces, a missing value would shift the later ones into its column.
        if row.len() > width || (row.len() < width && dialect.is_spaced()) {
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
        Ok(layout.number(&lines[row], &dialect.split(lines[row].text), x)?.1.parse::<Real>()?)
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
