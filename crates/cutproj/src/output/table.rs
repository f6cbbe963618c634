//! Tables of numbers and letters, streamed as text, CSV or JSON.

use std::io::Write;

use cap_arith::{BigInt, Real};
use cap_sets::{Letter, LetterNames};
use num_traits::ToPrimitive;
use serde_json::Value;

use super::Format;
use crate::failure::Result;

const FLUSH_BYTES: usize = 1 << 16;

/// The widest shortest form of an f64.
pub(crate) const FLOAT_WIDTH: usize = 24;

/// None of these can hold a user's text, so none needs escaping.
#[derive(Clone, Copy)]
pub(crate) enum Cell<'a> {
    /// A string in JSON.
    Int(&'a BigInt),
    /// The same, for one that fits a machine word.
    Word(i64),
    Float(f64),
    /// A decimal too large for an f64, and so null in JSON.
    Huge(&'a str),
    /// A decimal with more digits than an f64 holds, and so a string in JSON.
    Decimal(&'a str),
    /// One ASCII letter.
    Letter(u8),
    Empty,
}

impl Cell<'_> {
    /// A letter under its name, which is an ASCII letter or digit.
    pub(crate) fn named(letter: Letter, names: LetterNames) -> Self {
        Self::Letter(names.to_ascii()[letter.index()])
    }
}

/// The text for a [`Cell::Huge`], if the float has overflowed.
pub(crate) fn beyond_floats(float: f64, exact: impl FnOnce() -> Real) -> Result<Option<String>> {
    Ok(float.is_infinite().then(|| exact().to_scientific(17)).transpose()?)
}

pub(crate) struct Table<'a> {
    out: &'a mut dyn Write,
    format: Format,
    /// Names, with their widths in text.
    columns: &'a [(&'a str, usize)],
    pending: Vec<u8>,
    is_empty: bool,
}

impl<'a> Table<'a> {
    /// In JSON the rows are objects, in a list with this name.
    pub(crate) fn new(
        out: &'a mut dyn Write,
        format: Format,
        name: &str,
        columns: &'a [(&'a str, usize)],
    ) -> Self {
        let names = |separator: &str, pad: fn(&(&str, usize)) -> String| {
            columns.iter().map(pad).collect::<Vec<_>>().join(separator) + "\n"
        };
        let header = match format {
            Format::Json => format!("{{\"{name}\": ["),
            Format::Csv => names(",", |(name, _)| (*name).to_owned()),
            _ => names("  ", |&(name, width)| format!("{name:>0$}", width.min(u16::MAX.into()))),
        };
        Self { out, format, columns, pending: header.into_bytes(), is_empty: true }
    }

    #[inline]
    pub(crate) fn row(&mut self, cells: &[Cell<'_>]) -> Result<()> {
        match self.format {
            Format::Csv => {
                for cell in cells {
                    self.push(cell);
                    self.pending.push(b',');
                }
                self.pending.pop();
                self.pending.push(b'\n');
            }
            Format::Json => self.push_object(cells),
            _ => self.push_aligned(cells),
        }
        self.is_empty = false;
        if self.pending.len() >= FLUSH_BYTES {
            self.out.write_all(&self.pending)?;
            self.pending.clear();
        }
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, cell: &Cell<'_>) {
        let mut push = |text: &str| self.pending.extend_from_slice(text.as_bytes());
        match *cell {
            Cell::Int(n) => match n.to_i64() {
                Some(small) => push(itoa::Buffer::new().format(small)),
                None => push(&n.to_string()),
            },
            Cell::Word(n) => push(itoa::Buffer::new().format(n)),
            Cell::Float(x) => push(zmij::Buffer::new().format(x)),
            Cell::Huge(text) | Cell::Decimal(text) => push(text),
            Cell::Letter(letter) => self.pending.push(letter),
            Cell::Empty => {}
        }
    }

    fn push_object(&mut self, cells: &[Cell<'_>]) {
        let mut before = if self.is_empty { "\n  {\"" } else { ",\n  {\"" };
        for (cell, (name, _)) in cells.iter().zip(self.columns) {
            self.pending.extend([before, name, "\": "].concat().bytes());
            match cell {
                Cell::Int(_) | Cell::Word(_) | Cell::Decimal(_) | Cell::Letter(_) => {
                    self.pending.push(b'"');
                    self.push(cell);
                    self.pending.push(b'"');
                }
                Cell::Float(x) if x.is_finite() => self.push(cell),
                _ => self.pending.extend(b"null"),
            }
            before = ", \"";
        }
        self.pending.push(b'}');
    }

    fn push_aligned(&mut self, cells: &[Cell<'_>]) {
        for (place, (cell, (name, width))) in cells.iter().zip(self.columns).enumerate() {
            let start = self.pending.len();
            self.push(cell);
            let spare = name.len().max(*width).saturating_sub(self.pending.len() - start);
            let padding = std::iter::repeat_n(b' ', spare + if place > 0 { 2 } else { 0 });
            self.pending.splice(start..start, padding);
        }
        self.pending.push(b'\n');
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.finish_with(&[])
    }

    /// JSON gets these fields after the rows. The other formats have no place for them.
    pub(crate) fn finish_with(mut self, fields: &[(&str, Value)]) -> Result<()> {
        if self.format == Format::Json {
            self.pending.extend(b"\n]");
            for (name, value) in fields {
                write!(self.pending, ", \"{name}\": {value}")?;
            }
            self.pending.extend(b"}\n");
        }
        Ok(self.out.write_all(&self.pending)?)
    }
}
