//! `analyze`, `synthesize` and `denoise`.

use std::io::Write;
use std::path::{Path, PathBuf};

use cap_wavelet::limits::MAX_LEVELS;
use cap_wavelet::{Plan, Record, Shrinkage};
use clap::{Args, ValueEnum};

use super::SplineArgs;
use crate::arguments::{Common, argument, from_one_to};
use crate::failure::{Failure, Result, warn};
use crate::input::{self, SignalArgs};
use crate::output::text::Columns;
use crate::output::{Format, Output, samples};

/// By default the coarsest level keeps about so many knots, in at most so many levels.
const COARSEST_KNOTS: f64 = 12.0;
const DEFAULT_LEVELS: usize = 6;

#[derive(Args)]
pub(crate) struct AnalysisArgs {
    #[command(flatten)]
    signal: SignalArgs,
    /// The index of the first site, for a single column [default: 0]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    from: Option<String>,
    /// The number of levels of details [default: up to 6, as the signal's length allows]
    #[arg(long, value_name = "J", value_parser = from_one_to(MAX_LEVELS))]
    levels: Option<usize>,
    #[command(flatten)]
    splines: SplineArgs,
}

impl AnalysisArgs {
    /// The analysis of a signal, or the one that a `.json` file holds.
    pub(crate) fn record(&self, common: &Common) -> Result<Record> {
        let path = self.signal.path();
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
            return read_record(path);
        }
        let (plan, samples) = self.plan(common)?;
        let coefficients = plan.analyze(&samples)?;
        Ok(Record::new(plan, coefficients)?)
    }

    pub(crate) fn plan(&self, common: &Common) -> Result<(Plan, Vec<f64>)> {
        let signal = self.signal.read()?;
        let levels = self.levels;
        let fitting = |theta: f64| {
            ((signal.samples.len() as f64 / COARSEST_KNOTS).log(theta) as usize)
                .clamp(1, DEFAULT_LEVELS)
        };
        let mut hierarchy =
            self.splines.hierarchy(common, |theta| levels.unwrap_or_else(|| fitting(theta)))?;
        if levels.is_some_and(|levels| levels != hierarchy.levels()) {
            return Err(Failure::bad_input(format!(
                "these --windows make {} levels; leave out --levels",
                hierarchy.levels()
            )));
        }
        if signal.sites.is_some() && self.from.is_some() {
            warn("--from is not used, since the file gives x");
        }
        let (order, from) =
            (self.splines.order(), common.integer("--from", self.from.as_deref().unwrap_or("0"))?);
        loop {
            let plan = match &signal.sites {
                Some((origin, offsets)) => Plan::for_samples(&hierarchy, order, origin, offsets),
                None => Plan::new(&hierarchy, order, from.clone(), signal.samples.len()),
            };
            match plan {
                // Dense samples have fewer knots than the default reckoned with.
                Err(cap_wavelet::Error::TooFewSamples { most, .. })
                    if levels.is_none()
                        && hierarchy.theta().is_some()
                        && hierarchy.levels() > 1 =>
                {
                    hierarchy = self.splines.hierarchy(common, |_| most.max(1))?;
                }
                Err(error @ cap_wavelet::Error::TooFewSamples { .. }) if signal.sites.is_some() => {
                    let hint = "the knots are the set's points in the range of x; scale x up, or make them denser by a longer --window";
                    return Err(Failure::from(error).with_hint(hint).about(self.signal.name()));
                }
                plan => return Ok((argument(&self.signal.name(), plan)?, signal.samples)),
            }
        }
    }
}

#[derive(Args)]
pub(crate) struct Analyze {
    /// Keep only the K largest details
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    keep: Option<String>,
    #[command(flatten)]
    analysis: AnalysisArgs,
}

impl Analyze {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Json, Format::Text])?;
        let keep = self
            .keep
            .as_ref()
            .map(|text| common.size("--keep", text, usize::MAX as u64))
            .transpose()?;
        let (plan, samples) = self.analysis.plan(common)?;
        let mut coefficients = plan.analyze(&samples)?;
        coefficients.keep_largest(keep.map_or(usize::MAX, |keep| keep as usize));
        let record = Record::new(plan, coefficients)?;
        output.write(|out| {
            if output.format == Format::Text {
                return write_summary(out, &record);
            }
            serde_json::to_writer(&mut *out, &record)?;
            Ok(writeln!(out)?)
        })
    }
}

fn write_summary(out: &mut dyn Write, record: &Record) -> Result<()> {
    let (mut table, coefficients) = (Columns::default(), record.coefficients());
    table.row(["", "coefficients", "largest", "root mean square"]);
    let details = coefficients
        .details()
        .iter()
        .zip(1..)
        .map(|(list, level)| (format!("details {level}"), list.as_slice()));
    for (name, list) in details.chain([("coarse".to_owned(), coefficients.coarse())]) {
        let (largest, power) = (
            list.iter().fold(0.0, |all: f64, x| all.max(x.abs())),
            list.iter().map(|x| x * x).sum::<f64>(),
        );
        table.row([
            name,
            list.len().to_string(),
            format!("{largest:.4e}"),
            format!("{:.4e}", (power / list.len() as f64).sqrt()),
        ]);
    }
    Ok(writeln!(
        out,
        "{}This is a summary; --format json writes the coefficient file.",
        table.finish()
    )?)
}

/// A message of serde's may quote a whole field, and ends with its place in the file.
fn shortened(cause: &str) -> String {
    if cause.len() > 1000 { cap_arith::abbreviate(&cause) } else { cause.to_owned() }
}

pub(crate) fn read_record(path: &Path) -> Result<Record> {
    let text = input::read_coefficient_text(path)?;
    serde_json::from_str(&text).map_err(|error| {
        let failure = match error.to_string() {
            cause if cause.starts_with("limit reached: ") => {
                Failure::limit(cause.trim_start_matches("limit reached: "))
            }
            cause if cause.starts_with("undecided at ") => Failure::limit(cause),
            cause if error.is_eof() => Failure::bad_input(format!(
                "the coefficient file is truncated: {cause}; analyze the signal again"
            )),
            cause => Failure::bad_input(format!(
                "this is no valid coefficient file: {}; `cutproj wavelet analyze` writes one",
                shortened(&cause)
            )),
        };
        failure.about(input::name(path))
    })
}

const SAMPLE_FORMATS: &[Format] = &[Format::Text, Format::Csv, Format::Json, Format::Npy];

#[derive(Args)]
pub(crate) struct Synthesize {
    /// A file from `wavelet analyze`, or - for standard input
    #[arg(value_name = "C.json")]
    file: PathBuf,
}

impl Synthesize {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let (output, record) = (Output::new(common, SAMPLE_FORMATS)?, read_record(&self.file)?);
        let (plan, values) = (record.plan(), record.plan().synthesize(record.coefficients())?);
        output
            .write(|out| samples::write(out, output.format, &plan.origin()?, plan.sites(), &values))
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Mode {
    /// Keep the details above the threshold as they are
    Hard,
    /// Move them towards 0 by the threshold
    Soft,
}

#[derive(Args)]
pub(crate) struct Denoise {
    /// How details are thresholded
    #[arg(long, default_value = "soft")]
    mode: Mode,
    /// The standard deviation of the noise [default: estimated from the finest details]
    #[arg(long, value_name = "SIGMA", allow_hyphen_values = true, visible_alias = "sigma")]
    noise: Option<String>,
    #[command(flatten)]
    analysis: AnalysisArgs,
}

impl Denoise {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, SAMPLE_FORMATS)?;
        let noise = self
            .noise
            .as_ref()
            .map(|text| Ok::<_, Failure>(common.real("--noise", text)?.to_f64()?))
            .transpose()?;
        let (plan, noisy) = self.analysis.plan(common)?;
        let shrinkage = match self.mode {
            Mode::Hard => Shrinkage::Hard,
            Mode::Soft => Shrinkage::Soft,
        };
        let denoised = plan.denoise(&noisy, shrinkage, noise)?;
        output.write(|out| {
            samples::write(out, output.format, &plan.origin()?, plan.sites(), denoised.samples())
        })
    }
}
