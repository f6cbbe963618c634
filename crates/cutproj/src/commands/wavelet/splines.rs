//! The flags for the splines and the nested sets.

use cap_sets::{CutProjectSet, Interval, Nesting};
use cap_wavelet::Hierarchy;
use cap_wavelet::limits::MAX_ORDER;
use clap::Args;

use crate::arguments::{Common, SetArgs, argument, from_one_to};
use crate::failure::{Failure, Result, warn};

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

/// The sets whose points are the knots.
pub(super) enum Sets {
    /// Scaled copies, of which there can be any number.
    Scaled(Nesting),
    Nested(Hierarchy),
}

impl Sets {
    /// With so many levels, unless windows fix their number.
    pub(super) fn hierarchy(self, levels: usize) -> Result<Hierarchy> {
        match self {
            Self::Scaled(nesting) => Ok(Hierarchy::scaled(&nesting, levels)?),
            Self::Nested(hierarchy) => Ok(hierarchy),
        }
    }
}

/// Unlike `==`, this fails where it is undecided.
fn are_same(first: &Interval, second: &Interval) -> Result<bool> {
    Ok(first.ends() == second.ends()
        && first.left().compare(second.left())?.is_eq()
        && first.right().compare(second.right())?.is_eq())
}

impl SplineArgs {
    pub(crate) fn order(&self) -> usize {
        self.order
    }

    /// Whether any flag asks for the knots of a set, and not the samples' own.
    pub(super) fn has_set(&self) -> bool {
        self.set.is_given() || self.theta.is_some() || !self.windows.is_empty()
    }

    /// The sets that a basis is made on: one scaled copy, or the windows that are given.
    pub(crate) fn hierarchy(&self, common: &Common) -> Result<Hierarchy> {
        self.sets(common)?.hierarchy(1)
    }

    pub(super) fn sets(&self, common: &Common) -> Result<Sets> {
        let set = self.set.build(common)?;
        if !self.windows.is_empty() {
            return self.nested(common, &set).map(Sets::Nested);
        }
        let hint = "--windows nests windows instead, which needs no self-similarity";
        Ok(Sets::Scaled(match &self.theta {
            Some(text) => {
                argument("--theta", set.nesting(&common.real_in("--theta", text, set.eps())?))?
            }
            None => set.least_nesting().map_err(|error| Failure::from(error).with_hint(hint))?,
        }))
    }

    fn nested(&self, common: &Common, set: &CutProjectSet) -> Result<Hierarchy> {
        let windows = self.windows.iter().map(|text| common.interval("--windows", text, set.eps()));
        let windows = windows.collect::<Result<Vec<Interval>>>()?;
        let (finest, coarser) = windows.split_last().expect("--windows takes at least two");
        if (self.set.has_window() || self.set.has_preset()) && !are_same(finest, set.window())? {
            let own = set.window();
            if self.set.has_window() {
                return Err(Failure::bad_input(format!(
                    "--windows must end with the set's window {own}; or leave out --window"
                )));
            }
            warn(format!("the last of --windows, {finest}, replaces the preset's window {own}"));
        }
        argument("--windows", Hierarchy::nested(&set.with_window(finest.clone())?, coarser))
    }
}
