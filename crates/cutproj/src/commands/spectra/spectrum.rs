//! `cutproj spectrum`.

use cap_arith::BigInt;
use cap_spectra::{Chain, Error};
use serde_json::json;

use super::{ChainArgs, write_rows};
use crate::arguments::{Common, argument};
use crate::failure::{Failure, Result};
use crate::output::json::{self, Object};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Start at the K-th eigenvalue, counted from 0
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    first: Option<String>,
    /// Give only so many eigenvalues [default: all the rest]
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    count: Option<String>,
    /// Give the proved number of eigenvalues strictly below this exact energy instead
    #[arg(long, value_name = "E", allow_hyphen_values = true, conflicts_with_all = ["first", "count"])]
    below: Option<String>,
    /// Give the matrix instead: each site's energy, and its hopping to the next
    #[arg(long, conflicts_with_all = ["first", "count", "below"])]
    diagonals: bool,
    #[command(flatten)]
    chain: ChainArgs,
}

impl Args {
    pub(crate) fn run(&self, common: &Common) -> Result<()> {
        let formats = [Format::Text, Format::Json, Format::Csv, Format::Npy];
        let output =
            Output::new(common, if self.below.is_some() { &formats[..2] } else { &formats })?;
        let (set, chain) = self.chain.build(common)?;
        if let Some(energy) = &self.below {
            let count = chain.count_below(common.real_in("--below", energy, set.eps())?)?;
            return output
                .report(|| Ok(json!({"count": json::int(&count)})), || Ok(count.to_string()));
        }
        if self.diagonals {
            return write_diagonals(&chain, &output);
        }

        let eigenvalues = self.eigenvalues(&chain, common)?;
        output.write(|out| match output.format {
            Format::Json => {
                let mut object = Object::new(out);
                object.list("eigenvalues", eigenvalues.iter().map(|&value| Ok(value.into())))?;
                object.finish()
            }
            format => write_rows(out, format, &["eigenvalue"], eigenvalues.len(), |row, _| {
                eigenvalues[row]
            }),
        })
    }

    fn eigenvalues(&self, chain: &Chain, common: &Common) -> Result<Vec<f64>> {
        let first = common.natural("--first", self.first.as_deref().unwrap_or("0"))?;
        let count = match &self.count {
            Some(text) => common.natural("--count", text)?,
            None => (chain.size() - &first).max(BigInt::ZERO),
        };
        match chain.eigenvalues_from(first, count) {
            Err(error @ Error::LimitReached { .. }) => {
                Err(Failure::from(error).with_hint("use --first K --count M, or --below E"))
            }
            result @ Err(Error::Invalid { .. }) => argument("--first and --count", result),
            result => Ok(result?),
        }
    }
}

/// In a table the last site has the hopping 0, since it has no bond.
fn write_diagonals(chain: &Chain, output: &Output) -> Result<()> {
    let (onsite, hopping) = chain.diagonals()?;
    output.write(|out| {
        if output.format == Format::Json {
            let mut object = Object::new(out);
            object.list("onsite", onsite.iter().map(|&value| Ok(value.into())))?;
            object.list("hopping", hopping.iter().map(|&value| Ok(value.into())))?;
            return object.finish();
        }
        write_rows(out, output.format, &["onsite", "hopping"], onsite.len(), |row, column| {
            [&onsite, &hopping][column].get(row).copied().unwrap_or(0.0)
        })
    })
}
