//! From a file and the flags to a signal on its knots, for the commands that read one.

use cap_plot::Picture;
use cap_wavelet::limits::MAX_LEVELS;
use cap_wavelet::{Contents, Fit, Options, Record, Signal, Warning};
use clap::Args;

use super::coefficient_file;
use super::splines::{Sets, SplineArgs};
use crate::arguments::{Common, argument, from_one_to};
use crate::failure::{Failure, Result, warn};
use crate::input::{Rows, SignalArgs};

#[derive(Args)]
pub(crate) struct AnalysisArgs {
    #[command(flatten)]
    signal: SignalArgs,
    /// The index of the first site of the set, for a single column [default: 0]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    from: Option<String>,
    /// The number of levels of details [default: as the signal's length allows, on a set up to 6]
    #[arg(long, value_name = "J", value_parser = from_one_to(MAX_LEVELS))]
    levels: Option<usize>,
    #[command(flatten)]
    splines: SplineArgs,
}

/// A file's signal, with its fit if a set is given.
pub(super) struct Loaded {
    pub(super) rows: Rows,
    pub(super) signal: Signal,
    pub(super) fit: Option<Fit>,
}

impl AnalysisArgs {
    /// Those for a signal with no set.
    pub(super) fn options(&self) -> Options {
        let options = Options::new().with_order(self.splines.order());
        self.levels.map_or(options, |levels| options.with_levels(levels))
    }

    /// Names the file that an error is about.
    pub(super) fn about_file<T>(&self, result: cap_wavelet::Result<T>) -> Result<T> {
        argument(&self.signal.name(), result)
    }

    pub(super) fn tell(&self, rows: &Rows, warnings: &[Warning]) {
        for warning in warnings {
            let place = warning.row().map_or(String::new(), |row| format!("{}: ", rows.place(row)));
            let flag = if *warning == Warning::NoNoiseFound { ", with --noise" } else { "" };
            warn(format_args!("{}: {place}{warning}{flag}", self.signal.name()));
        }
    }

    pub(super) fn load(&self, common: &Common) -> Result<Loaded> {
        let has_set = self.splines.has_set();
        let rows = self.signal.read(has_set)?;
        let offsets = rows.x.as_ref().map(|x| x.offsets.as_slice());
        let mut signal = self.about_file(Signal::new(&rows.y, offsets))?;
        if let Some(x) = &rows.x {
            signal = signal.with_origin(x.origin.clone());
        }
        if self.from.is_some() && (rows.x.is_some() || !has_set) {
            let cause = if has_set { "the file gives x" } else { "no set is given" };
            warn(format_args!("--from is not used, since {cause}"));
        }
        // These come first, since they may be why too few samples are left.
        self.tell(&rows, signal.warnings());
        let fit = has_set.then(|| self.fit(common, &signal)).transpose()?;
        if let Some(fit) = &fit {
            self.tell(&rows, &fit.warnings()[signal.warnings().len()..]);
        }
        Ok(Loaded { rows, signal, fit })
    }

    fn fit(&self, common: &Common, signal: &Signal) -> Result<Fit> {
        let order = self.splines.order();
        let sets = self.splines.sets(common)?;
        let from = common.integer("--from", self.from.as_deref().unwrap_or("0"))?;
        let hierarchy = match (sets, self.levels) {
            (Sets::Scaled(nesting), None) => {
                return self.about_file(Fit::with_default_levels(signal, &nesting, order, from));
            }
            (Sets::Nested(hierarchy), Some(levels)) if levels != hierarchy.levels() => {
                let levels = hierarchy.levels();
                return Err(Failure::bad_input(format!(
                    "these --windows make {levels} levels; leave out --levels"
                )));
            }
            (sets, levels) => sets.hierarchy(levels.unwrap_or(1))?,
        };
        self.about_file(Fit::new(signal, &hierarchy, order, from))
    }

    /// The coefficients of the file's signal, with all but so many of the details set to 0.
    pub(super) fn analyze(&self, common: &Common, keep: usize) -> Result<Contents> {
        let Loaded { rows, signal, fit } = self.load(common)?;
        if let Some(fit) = fit {
            let mut coefficients = fit.coefficients().clone();
            coefficients.keep_largest(keep);
            return Ok(Contents::OnSet(Record::new(fit.plan().clone(), coefficients)?));
        }
        let mut analysis = self.about_file(signal.analyze(&self.options()))?;
        if let Some(texts) = rows.x.and_then(|x| x.texts) {
            analysis = analysis.with_labels(|row| texts[row].clone())?;
        }
        let mut coefficients = analysis.coefficients().clone();
        coefficients.keep_largest(keep);
        Ok(Contents::OwnSites(analysis.with_coefficients(coefficients)?))
    }

    /// The picture of a signal's analysis, or of the one that a `.json` file holds.
    pub(crate) fn scalogram(&self, common: &Common) -> Result<Picture> {
        let path = self.signal.path();
        let contents = match path.extension() {
            Some(extension) if extension.eq_ignore_ascii_case("json") => {
                coefficient_file::read(path)?
            }
            _ => self.analyze(common, usize::MAX)?,
        };
        Ok(cap_plot::scalogram(&contents)?)
    }
}
