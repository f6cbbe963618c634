//! Signals, from NumPy arrays and from text as people save it.

mod cell;
mod columns;
mod decode;
mod dialect;
mod npy;
mod table;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use cap_arith::Real;
use clap::Args;
use dialect::{Decimal, Delimiter};

use crate::failure::{Failure, Result};

const MAX_FILE_BYTES: u64 = 1 << 31;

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

/// How a file is named in messages.
pub(crate) fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let too_large = || {
        Failure::limit(format!("a file can have at most {MAX_FILE_BYTES} bytes; take it in pieces"))
    };
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        if file.metadata()?.len() > MAX_FILE_BYTES {
            return Err(too_large());
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

/// A whole text file, in any of the usual encodings.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    read_bytes(path).and_then(decode::decode).map_err(|failure| failure.about(name(path)))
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
        let signal = read_bytes(&self.file).and_then(|bytes| {
            if bytes.starts_with(npy::MAGIC) {
                return npy::read(&bytes, &choice);
            }
            table::read(&decode::decode(bytes)?, self.delimiter, self.decimal, &choice)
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
