//! Signals, from NumPy arrays and from text as people save it.

mod cell;
mod columns;
mod decode;
mod dialect;
mod heading;
mod layout;
mod lines;
mod npy;
mod source;
mod table;

use std::path::{Path, PathBuf};

use cap_arith::Real;
use clap::Args;
use dialect::{Decimal, Delimiter};
use source::Content;
pub(crate) use source::{name, read_coefficient_text};

use crate::failure::{Failure, Result, warn};

#[derive(Args)]
#[command(next_help_heading = "The signal")]
pub(crate) struct SignalArgs {
    /// A .npy file or a text table, or - for standard input. One column holds samples at
    /// successive sites, and two hold x and y
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// The column of the samples, by name or by number from 1; or two, as in --column time,value
    #[arg(long, value_name = "Y", visible_alias = "columns")]
    column: Option<String>,
    /// The column of x, by name or by number from 1
    #[arg(long, value_name = "X", requires = "column")]
    x_column: Option<String>,
    /// What parts the columns [default: detected]
    #[arg(long, ignore_case = true)]
    delimiter: Option<Delimiter>,
    /// The decimal mark [default: detected]
    #[arg(long, ignore_case = true)]
    decimal: Option<Decimal>,
}

pub(crate) struct Signal {
    pub(crate) samples: Vec<f64>,
    /// Each x is the exact origin plus its offset.
    pub(crate) sites: Option<(Real, Vec<f64>)>,
}

impl SignalArgs {
    pub(crate) fn path(&self) -> &Path {
        &self.file
    }

    pub(crate) fn name(&self) -> String {
        name(&self.file)
    }

    pub(crate) fn read(&self) -> Result<Signal> {
        let choice = columns::Choice { x: self.x_column.as_deref(), y: self.column.as_deref() };
        let warn = |message| warn(format_args!("{}: {message}", self.name()));
        let signal = source::read_signal(&self.file).and_then(|content| match content {
            Content::Array(bytes) => npy::read(&bytes, &choice),
            Content::Text(text) => table::read(&text, self.delimiter, self.decimal, &choice, warn),
        });
        signal.map_err(|failure| failure.about(self.name()))
    }
}

/// Names both places of the first x that comes twice.
fn check_distinct(offsets: &[f64], place: impl Fn(usize) -> String) -> Result<()> {
    let mut order: Vec<usize> = (0..offsets.len()).collect();
    order.sort_by(|&i, &j| (offsets[i] + 0.0).total_cmp(&(offsets[j] + 0.0)));
    match order
        .windows(2)
        .filter(|pair| offsets[pair[0]] == offsets[pair[1]])
        .min_by_key(|pair| pair[1])
    {
        Some(pair) => Err(Failure::bad_input(format!(
            "{}: x is repeated from {}; keep one sample there, or choose a single column with --column",
            place(pair[1]),
            place(pair[0])
        ))),
        None => Ok(()),
    }
}
