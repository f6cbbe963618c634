//! Text that is made to be read.

use std::fmt::{Display, Write};

use cap_arith::Real;

use crate::failure::Result;

/// Stands for a value that is named in `undecided`.
pub(crate) const UNDECIDED: &str = "undecided";

/// The shortest decimal that gives the nearest f64, or 17 digits outside its normal range.
pub(crate) fn approximate(x: &Real) -> Result<String> {
    let float = x.to_f64()?;
    Ok(if float.is_normal() {
        zmij::Buffer::new().format(float).to_owned()
    } else {
        x.to_scientific(17)?
    })
}

/// The exact form, and a decimal unless it is an integer.
pub(crate) fn number(x: &Real) -> Result<String> {
    let exact = x.to_string();
    if exact.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit()) {
        return Ok(exact);
    }
    Ok(format!("{exact} ≈ {}", approximate(x)?))
}

pub(crate) fn yes_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}

/// The items with a separator, or "none".
pub(crate) fn list(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.is_empty() { "none".to_owned() } else { items.join(separator) }
}

/// Rows of cells, to be written in aligned columns.
#[derive(Default)]
pub(crate) struct Columns(Vec<Vec<String>>);

impl Columns {
    pub(crate) fn row(&mut self, cells: impl IntoIterator<Item = impl Display>) {
        self.0.push(cells.into_iter().map(|cell| cell.to_string()).collect());
    }

    pub(crate) fn field(&mut self, name: impl Display, value: impl Display) {
        self.0.push(vec![name.to_string(), value.to_string()]);
    }

    pub(crate) fn finish(self) -> String {
        /// One huge cell should not pad all the others.
        const MAX_PADDING: usize = 100;
        let mut widths: Vec<usize> = Vec::new();
        for row in &self.0 {
            widths.resize(widths.len().max(row.len()), 0);
            for (width, cell) in widths.iter_mut().zip(row).take(row.len().saturating_sub(1)) {
                *width = cell.chars().count().clamp(*width, MAX_PADDING);
            }
        }
        let mut text = String::new();
        for row in &self.0 {
            for (cell, width) in row.iter().zip(&widths) {
                let _ = write!(text, "{cell:width$}  ");
            }
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text
    }
}

/// The empty word is shown as ε.
pub(crate) fn word(word: impl Display) -> String {
    Some(word.to_string()).filter(|word| !word.is_empty()).unwrap_or_else(|| "ε".to_owned())
}
