use cap_plot::Picture;
use cap_wavelet::{DenoisedSignal, Shrinkage};
use clap::ValueEnum;

use super::AnalysisArgs;
use super::analysis::Loaded;
use crate::arguments::Common;
use crate::failure::Result;
use crate::input::Positions;
use crate::output::samples::{Samples, Spelling};
use crate::output::{Format, Output};

#[derive(Clone, Copy, ValueEnum)]
enum Mode {
    /// Keep the details above the threshold as they are
    Hard,
    /// Move them towards 0 by the threshold
    Soft,
}

#[derive(clap::Args)]
pub(crate) struct Args {
    /// How details are thresholded. With no set the default is hard; on a set [default: soft]
    #[arg(long, visible_alias = "shrinkage")]
    mode: Option<Mode>,
    /// The standard deviation of the noise [default: estimated from the finest details]
    #[arg(long, value_name = "SIGMA", allow_hyphen_values = true, visible_alias = "sigma")]
    noise: Option<String>,
    /// Keep the rows that have a missing value, with an empty y, so that the rows match the input's
    #[arg(long)]
    all_rows: bool,
    #[command(flatten)]
    analysis: AnalysisArgs,
}

/// The result over the data, without the rows that were skipped.
fn picture(x: &Positions, data: &[f64], denoised: &[f64]) -> Result<Picture> {
    let used = |list: &[f64]| -> Vec<f64> {
        let rows = list.iter().zip(denoised).filter(|(_, value)| !value.is_nan());
        rows.map(|(&entry, _)| entry).collect()
    };
    // An axis of seconds since 1970 would say little, so times count from the first row's.
    let first_time = x.texts.iter().flatten().zip(&x.offsets).find(|(_, offset)| !offset.is_nan());
    let mut sites = used(&x.offsets);
    let mut origin = x.origin.clone();
    let mut name = "x".to_owned();
    if let Some((text, first)) = first_time.filter(|_| x.is_time) {
        let span = sites.iter().fold(0.0, |span, site| (site - first).abs().max(span));
        let units = [("days", 86_400.0), ("hours", 3600.0), ("minutes", 60.0)];
        let (unit, seconds) = units
            .into_iter()
            .find(|(_, seconds)| span >= 4.0 * seconds)
            .unwrap_or(("seconds", 1.0));
        sites.iter_mut().for_each(|site| *site = (*site - first) / seconds);
        origin = 0.into();
        name = format!("{unit} after {text}");
    }
    Ok(cap_plot::denoised(&origin, &sites, &used(data), &used(denoised), &name)?)
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let formats = [Format::Text, Format::Csv, Format::Json, Format::Npy, Format::Svg];
        let output = Output::new(common, &formats)?;
        let noise = match &self.noise {
            Some(text) => Some(common.real("--noise", text)?.to_f64()?),
            None => None,
        };
        let loaded = self.analysis.load(common)?;
        let denoised = self.denoise(&loaded, noise)?;
        let Loaded { rows, fit, .. } = loaded;
        let x = match (rows.x, &fit) {
            (Some(x), _) => x,
            (None, Some(fit)) => Positions {
                origin: fit.plan().origin()?,
                ..Positions::of_floats(fit.plan().sites().to_vec())
            },
            (None, None) => Positions::of_floats((0..rows.y.len()).map(|row| row as f64).collect()),
        };
        if output.format == Format::Svg {
            return output.picture(&picture(&x, &rows.y, denoised.values())?);
        }
        let spelling = match &x.texts {
            _ if fit.is_some() => Spelling::OnSet,
            Some(texts) => Spelling::Texts(texts),
            None => Spelling::Floats,
        };
        let samples = Samples {
            origin: &x.origin,
            offsets: &x.offsets,
            spelling,
            values: denoised.values(),
            has_all_rows: self.all_rows,
            remarks: &[("noise", denoised.noise().into()), ("levels", denoised.levels().into())],
        };
        output.write(|out| samples.write(out, output.format))
    }

    fn denoise(&self, loaded: &Loaded, noise: Option<f64>) -> Result<DenoisedSignal> {
        let shrinkage = self.mode.map(|mode| match mode {
            Mode::Hard => Shrinkage::Hard,
            Mode::Soft => Shrinkage::Soft,
        });
        if let Some(fit) = &loaded.fit {
            return Ok(fit.denoise(shrinkage.unwrap_or(Shrinkage::Soft), noise)?);
        }
        let mut options = self.analysis.options();
        options = shrinkage.map_or(options, |shrinkage| options.with_shrinkage(shrinkage));
        options = noise.map_or(options, |noise| options.with_noise(noise));
        let denoised = self.analysis.about_file(loaded.signal.denoise(&options))?;
        self.analysis.tell(&loaded.rows, &denoised.warnings()[loaded.signal.warnings().len()..]);
        Ok(denoised)
    }
}
