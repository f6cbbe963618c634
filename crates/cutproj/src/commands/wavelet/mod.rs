//! `cutproj wavelet`.

mod basis;
mod signal;

use cap_sets::{CutProjectSet, Interval};
use cap_wavelet::Hierarchy;
use cap_wavelet::limits::{MAX_LEVELS, MAX_ORDER};
use clap::{Args, Subcommand};

pub(super) use signal::AnalysisArgs;

use crate::arguments::{Common, SetArgs, argument, from_one_to};
use crate::failure::{Failure, Result, warn};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The mother wavelets and scaling functions, with Riesz bounds [text, json]
    Basis(basis::Args),
    /// A signal's coefficients, as a self-contained file [json, text]
    Analyze(signal::Analyze),
    /// The signal of a coefficient file, at its sample sites [text, csv, json, npy]
    Synthesize(signal::Synthesize),
    /// A signal with its noise removed by thresholds [text, csv, json, npy]
    Denoise(signal::Denoise),
}

impl Command {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        match self {
            Self::Basis(args) => args.run(common),
            Self::Analyze(args) => args.run(common),
            Self::Synthesize(args) => args.run(common),
            Self::Denoise(args) => args.run(common),
        }
    }
}

/// The splines and the nested sets.
#[derive(Args)]
#[command(next_help_heading = "The splines")]
pub(crate) struct SplineArgs {
    /// The order of the splines, which is their degree plus one
    #[arg(long, value_name = "S", default_value_t = 2, value_parser = from_one_to(MAX_ORDER))]
    order: usize,
    /// The factor θ from one level to the next [default: the least]
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    theta: Option<String>,
    /// Nest these windows instead of scaling, coarsest first and ending with the set's own
    #[arg(long, value_name = "W", num_args = 2.., conflicts_with = "theta")]
    windows: Vec<String>,
    #[command(flatten)]
    set: SetArgs,
}

impl SplineArgs {
    pub(crate) fn order(&self) -> usize {
        self.order
    }

    /// `levels` gives their number from θ, unless windows fix it.
    pub(crate) fn hierarchy(
        &self,
        common: &Common,
        levels: impl FnOnce(f64) -> usize,
    ) -> Result<Hierarchy> {
        let set = self.set.build(common)?;
        if !self.windows.is_empty() {
            return self.nested(common, &set);
        }
        let hint = "--windows nests windows instead, which needs no self-similarity";
        let nesting = match &self.theta {
            Some(text) => {
                argument("--theta", set.nesting(&common.real_in("--theta", text, set.eps())?))?
            }
            None => set.least_nesting().map_err(|error| Failure::from(error).with_hint(hint))?,
        };
        Ok(Hierarchy::scaled(&nesting, levels(nesting.theta().to_f64()).min(MAX_LEVELS))?)
    }

    fn nested(&self, common: &Common, set: &CutProjectSet) -> Result<Hierarchy> {
        let windows = self.windows.iter().map(|text| common.interval("--windows", text, set.eps()));
        let windows = windows.collect::<Result<Vec<Interval>>>()?;
        let (coarser, finest) = (&windows[..windows.len() - 1], &windows[windows.len() - 1]);
        if self.set.has_window() && finest != set.window() {
            return Err(Failure::bad_input(format!(
                "--windows must end with the set's window {}; or leave out --window",
                set.window()
            )));
        }
        if self.set.has_preset() && finest != set.window() {
            warn(format!(
                "the last of --windows, {finest}, replaces the preset's window {}",
                set.window()
            ));
        }
        argument("--windows", Hierarchy::nested(&set.with_window(finest.clone())?, coarser))
    }
}
