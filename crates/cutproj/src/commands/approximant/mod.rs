//! `cutproj approximant`: one periodic chain, or the list of their sizes.

mod report;

use cap_sets::{Approximant, BigRational, CutProjectSet};
use clap::ArgGroup;
use report::{Chain, Report};
use serde_json::{Value, json};

use super::values;
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result};
use crate::output::text::Columns;
use crate::output::{Format, Output, json};

const MAX_SIZE: u64 = 1 << 40;
/// JSON holds the word whole.
const MAX_JSON_SIZE: u64 = 1 << 24;

#[derive(clap::Args)]
#[command(group(ArgGroup::new("period").required(true).args(["size", "nth", "slope", "sizes"])))]
pub(crate) struct Args {
    /// The number of letters in a period
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    size: Option<String>,
    /// Take the K-th of the set's sizes instead, counted from 0
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    nth: Option<String>,
    /// Take this slope instead of a convergent. With no set, the period is its lower mechanical
    /// word, with A for 0 and C for 1
    #[arg(long, value_name = "P/Q", allow_hyphen_values = true)]
    slope: Option<String>,
    /// List the sizes at which the set has an approximant, up to MAX or a million
    #[arg(long, value_name = "MAX", num_args = 0..=1, default_missing_value = "10^6",
          conflicts_with_all = ["shift", "all_shifts", "values"])]
    sizes: Option<String>,
    /// The phason shift; the report names the one that follows the set furthest
    #[arg(long, value_name = "J", default_value = "0", allow_hyphen_values = true)]
    shift: String,
    /// Give every shift in turn, from that one
    #[arg(long)]
    all_shifts: bool,
    /// Numbers in place of the letters, as in A=1,C=0.5; or `lengths` for the distances
    #[arg(long, value_name = "VALUES")]
    values: Option<String>,
    #[command(flatten)]
    set: SetArgs,
}

fn slope(text: &str, common: &Common) -> Result<BigRational> {
    argument("--slope", common.real("--slope", text)?.to_rational())?.ok_or_else(|| {
        Failure::bad_input(
            "--slope must be a fraction, such as 2/5; `cutproj mechanical` takes any",
        )
    })
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        if let Some(bound) = &self.sizes {
            return list_sizes(&self.set.build(common)?, bound, common);
        }
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let most = if output.format == Format::Json { MAX_JSON_SIZE } else { MAX_SIZE };
        let chain = self.chain(most, common)?;
        let shift = common.integer("--shift", &self.shift)?;
        let values =
            self.values.as_ref().map(|text| values::parse_values(text, chain.set(), common));
        let values = argument("--values", values.transpose())?;
        Report::new(chain, shift, self.all_shifts, values, common.letters, most)?.write(&output)
    }

    fn chain(&self, most: u64, common: &Common) -> Result<Chain> {
        if let Some(text) = self.slope.as_ref().filter(|_| !self.set.is_given()) {
            return argument("--slope", Chain::of_slope(slope(text, common)?));
        }
        let set = self.set.build(common)?;
        let approximant = match (&self.size, &self.nth, &self.slope) {
            (Some(text), ..) => {
                argument("--size", Approximant::new(&set, common.size("--size", text, most)?))?
            }
            (_, Some(text), _) => {
                let nth = common.size("--nth", text, u32::MAX.into())? as usize;
                argument("--nth", Approximant::nth(&set, nth))?
            }
            (.., Some(text)) => {
                argument("--slope", Approximant::with_slope(&set, &slope(text, common)?))?
            }
            (None, None, None) => unreachable!("the parser requires one of the group"),
        };
        Ok(Chain::OfSet(approximant.into()))
    }
}

fn list_sizes(set: &CutProjectSet, bound: &str, common: &Common) -> Result<()> {
    let output = Output::new(common, &[Format::Text, Format::Json])?;
    let chains = Approximant::up_to(set, common.natural("--sizes", bound)?)?;
    let as_json = || {
        let entry = |chain: &Approximant| {
            json!({
                "size": json::int(chain.size()),
                "convergent": chain.convergent().to_string(),
                "counts": report::counts_json(&chain.letter_counts(), common.letters),
            })
        };
        Ok(json!({
            "sizes": chains.iter().map(|chain| json::int(chain.size())).collect::<Value>(),
            "approximants": chains.iter().map(entry).collect::<Value>(),
        }))
    };
    output.report(as_json, || {
        if chains.is_empty() {
            return Ok(format!(
                "none so small; the least size is {}",
                Approximant::nth(set, 0)?.size()
            ));
        }
        let mut table = Columns::default();
        table.row(["nth", "size", "convergent", "letters"]);
        for (nth, chain) in chains.iter().enumerate() {
            let counts = report::counts_text(&chain.letter_counts(), common.letters);
            table.row([
                nth.to_string(),
                chain.size().to_string(),
                chain.convergent().to_string(),
                counts,
            ]);
        }
        Ok(table.finish())
    })
}
