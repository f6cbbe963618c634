//! `cutproj plot spectrum` and `cutproj plot butterfly`.

use cap_plot::Picture;
use cap_plot::limits::MAX_BUTTERFLY_DENOMINATOR;

use super::{ModelArgs, finite};
use crate::arguments::{Common, SetArgs};
use crate::failure::{Result, warn};

#[derive(clap::Args)]
pub(crate) struct SpectrumArgs {
    /// Mark the gaps that are wider than this [default: a hundredth of the spectrum's extent]
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    min_width: Option<String>,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl SpectrumArgs {
    pub(crate) fn draw(&self, common: &Common) -> Result<Picture> {
        let set = self.set.build(common)?;
        let width = |text: &String| finite("--min-width", &common.real("--min-width", text)?);
        let min_width = self.min_width.as_ref().map(width).transpose()?;
        let picture = cap_plot::spectrum(&set, &self.model.build(Some(&set), common)?, min_width)?;
        warn_if_uniform(&self.model);
        Ok(picture)
    }
}

#[derive(clap::Args)]
pub(crate) struct ButterflyArgs {
    /// Draw the slopes whose denominators are at most this
    #[arg(long, value_name = "Q", default_value = "30", allow_hyphen_values = true)]
    max_denominator: String,
    #[command(flatten)]
    model: ModelArgs,
}

impl ButterflyArgs {
    pub(crate) fn draw(&self, common: &Common) -> Result<Picture> {
        let most = MAX_BUTTERFLY_DENOMINATOR.into();
        let denominator = common.size("--max-denominator", &self.max_denominator, most)?;
        let picture = cap_plot::butterfly(&self.model.build(None, common)?, denominator as u32)?;
        warn_if_uniform(&self.model);
        Ok(picture)
    }
}

fn warn_if_uniform(model: &ModelArgs) {
    if model.onsite.is_none() && model.hopping.is_none() {
        warn("with no --onsite and no --hopping the chain is uniform, and has no gaps to show");
    }
}
