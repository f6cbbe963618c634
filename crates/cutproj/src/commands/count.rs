//! `cutproj count`.

use serde_json::json;

use crate::arguments::{Common, SetArgs};
use crate::failure::Result;
use crate::output::{Format, Output, json};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The range of x, such as '[0,10^30)'
    #[arg(long, value_name = "INTERVAL", allow_hyphen_values = true)]
    range: String,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let set = self.set.build(common)?;
        let indices = set.indices_in(&common.interval("--range", &self.range, set.eps())?)?;
        let count = &indices.end - &indices.start;
        output.report(
            || Ok(json!({"count": json::int(&count), "first": json::int(&indices.start)})),
            || Ok(count.to_string()),
        )
    }
}
