//! Signals, from NumPy arrays and from text as people save it.

mod cell;
mod choice;
mod columns;
mod decode;
mod dialect;
mod heading;
mod layout;
mod lines;
mod marks;
mod names;
mod npy;
mod positions;
mod rows;
mod sentinels;
mod source;
mod table;
mod time;
mod time_columns;

use std::path::{Path, PathBuf};

use clap::Args;
use marks::{Decimal, Delimiter};
use rows::Request;
pub(crate) use rows::{Positions, Rows};
use source::Content;
pub(crate) use source::{name, read_coefficient_text};
use time::DateOrder;

use crate::failure::{Result, warn};

#[derive(Args)]
#[command(next_help_heading = "The signal")]
pub(crate) struct SignalArgs {
    /// A .npy file or a text table, or - for standard input. One column holds successive samples,
    /// and two hold x and y. With no set, x may be dates or times
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// The column of the samples, by name or by number from 1; or two, as in --column time,value
    #[arg(long, value_name = "Y", visible_alias = "columns")]
    column: Option<String>,
    /// The column of x, by name or by number from 1; or none, for the row numbers
    #[arg(long, value_name = "X", requires = "column")]
    x_column: Option<String>,
    /// What parts the columns [default: detected]
    #[arg(long, ignore_case = true)]
    delimiter: Option<Delimiter>,
    /// The decimal mark [default: detected]
    #[arg(long, ignore_case = true)]
    decimal: Option<Decimal>,
    /// How dates like 01/02/2024 are read [default: the only way that fits them all]
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    date_order: Option<DateOrder>,
    /// A number that marks a missing sample, such as -999; it can be given several times
    #[arg(long, value_name = "Y", allow_hyphen_values = true)]
    missing: Vec<f64>,
}

impl SignalArgs {
    pub(crate) fn path(&self) -> &Path {
        &self.file
    }

    pub(crate) fn name(&self) -> String {
        name(&self.file)
    }

    /// The file's rows. With a set, dates are not x.
    pub(crate) fn read(&self, has_set: bool) -> Result<Rows> {
        let request = Request {
            x_column: self.x_column.as_deref(),
            y_column: self.column.as_deref(),
            delimiter: self.delimiter,
            decimal: self.decimal,
            date_order: self.date_order,
            missing: &self.missing,
            has_set,
            warn: &|message| warn(format_args!("{}: {message}", self.name())),
        };
        let rows = source::read_signal(&self.file).and_then(|content| match content {
            Content::Array(bytes) => npy::read(&bytes, &request),
            Content::Text(text) => table::read(&text, &request),
        });
        let mut rows = rows.map_err(|failure| failure.about(self.name()))?;
        sentinels::mark_missing(&mut rows, &request);
        Ok(rows)
    }
}
