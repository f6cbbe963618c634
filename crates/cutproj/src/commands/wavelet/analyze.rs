use std::io::Write;

use cap_wavelet::Coefficients;

use super::AnalysisArgs;
use crate::arguments::Common;
use crate::failure::Result;
use crate::output::text::Columns;
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Keep only the K largest details
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    keep: Option<String>,
    #[command(flatten)]
    analysis: AnalysisArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Json, Format::Text])?;
        let keep = match &self.keep {
            Some(text) => common.size("--keep", text, usize::MAX as u64)? as usize,
            None => usize::MAX,
        };
        let contents = self.analysis.analyze(common, keep)?;
        output.write(|out| {
            if output.format == Format::Text {
                return write_summary(out, contents.coefficients());
            }
            serde_json::to_writer(&mut *out, &contents)?;
            Ok(writeln!(out)?)
        })
    }
}

fn write_summary(out: &mut dyn Write, coefficients: &Coefficients) -> Result<()> {
    let mut table = Columns::default();
    table.row(["", "coefficients", "largest", "root mean square"]);
    let details = coefficients.details().iter().zip(1..);
    let details = details.map(|(list, level)| (format!("details {level}"), list.as_slice()));
    for (name, list) in details.chain([("coarse".to_owned(), coefficients.coarse())]) {
        let largest = list.iter().fold(0.0, |largest, x| x.abs().max(largest));
        let power = list.iter().map(|x| x * x).sum::<f64>() / list.len() as f64;
        table.row([
            name,
            list.len().to_string(),
            format!("{largest:.4e}"),
            format!("{:.4e}", power.sqrt()),
        ]);
    }
    let table = table.finish();
    Ok(writeln!(out, "{table}This is a summary; --format json writes the coefficient file.")?)
}
