//! `cutproj plot`.

use cap_plot::limits::{MAX_CASES_LENGTH, MAX_LADDER_STEPS};
use cap_plot::{BigInt, CutProjectSet, ErrorKind, Language, Picture};
use clap::{Args, Subcommand, value_parser};

use super::spectra::plot::{ButterflyArgs, SpectrumArgs};
use super::wavelet::{AnalysisArgs, SplineArgs};
use crate::arguments::{Common, SetArgs};
use crate::failure::{Failure, Result};
use crate::output::{Format, Output};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The lattice with the strip and the projection
    Strip(Tiles),
    /// The labelled tiling, and the nested levels of a self-similar set
    Tiling {
        /// How many finer levels to draw [default: up to 2, as there is room]
        #[arg(long, value_name = "J", value_parser = value_parser!(u8).range(0..=32))]
        levels: Option<u8>,
        /// The factor θ from one level to the next [default: the least]
        #[arg(long, value_name = "T", allow_hyphen_values = true)]
        theta: Option<String>,
        #[command(flatten)]
        tiles: Tiles,
    },
    /// The stepping function
    Exchange(SetArgs),
    /// The distances for the window lengths around this one
    Ladder {
        /// How many rungs to draw on each side of this window's
        #[arg(long, value_name = "K", default_value = "2", allow_hyphen_values = true)]
        steps: String,
        #[command(flatten)]
        set: SetArgs,
    },
    /// The factors of one length against the window's length, with Dₙ
    Cases {
        /// The length n of the factors
        #[arg(
            short = 'n',
            long = "length",
            value_name = "N",
            default_value = "4",
            allow_hyphen_values = true
        )]
        n: String,
        #[command(flatten)]
        set: SetArgs,
    },
    /// The integrated density of states of a tight-binding chain, with its labelled gaps
    Spectrum(SpectrumArgs),
    /// Kohmoto's butterfly: the bands of each rational slope
    Butterfly(ButterflyArgs),
    /// The scaling functions and the mother wavelets
    Wavelets(SplineArgs),
    /// The details of a signal, or of a coefficient file named *.json
    Scalogram(AnalysisArgs),
}

#[derive(Args)]
pub(crate) struct Tiles {
    /// The first index, of any size and sign
    #[arg(long, value_name = "N", default_value = "0", allow_hyphen_values = true)]
    from: String,
    /// How many tiles to draw
    #[arg(long, value_name = "K", default_value = "13", allow_hyphen_values = true)]
    count: String,
    #[command(flatten)]
    set: SetArgs,
}

impl Tiles {
    fn build(&self, common: &Common) -> Result<(CutProjectSet, BigInt, usize)> {
        let count = common.size("--count", &self.count, u32::MAX.into())? as usize;
        Ok((self.set.build(common)?, common.integer("--from", &self.from)?, count))
    }
}

/// Names the flags that make a picture less dense, if that is why it was refused.
fn advised(error: cap_plot::Error, advice: &str) -> Failure {
    match error {
        cap_plot::Error::LimitReached { .. } => Failure::from(error).with_hint(advice),
        _ => error.into(),
    }
}

fn tiling(
    tiles: &Tiles,
    theta: Option<&str>,
    levels: Option<u8>,
    common: &Common,
) -> Result<Picture> {
    let (set, from, count) = tiles.build(common)?;
    let theta = theta.map(|text| common.real_in("--theta", text, set.eps())).transpose()?;
    let picture = cap_plot::tiling(&set, from, count, theta.as_ref(), levels.map(usize::from));
    picture.map_err(|error| match error.kind() {
        ErrorKind::BadInput if theta.is_some() => Failure::from(error).about("--theta"),
        ErrorKind::BadInput if levels.is_some() => Failure::from(error).about("--levels"),
        _ => advised(error, "lower --count or --levels"),
    })
}

impl Command {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        Output::new(common, &[Format::Svg])?.picture(&self.draw(common)?)
    }

    fn draw(&self, common: &Common) -> Result<Picture> {
        match self {
            Self::Strip(tiles) => {
                let (set, from, count) = tiles.build(common)?;
                cap_plot::strip(&set, from, count).map_err(|error| advised(error, "lower --count"))
            }
            Self::Tiling { levels, theta, tiles } => {
                tiling(tiles, theta.as_deref(), *levels, common)
            }
            Self::Exchange(set) => Ok(cap_plot::exchange(&set.build(common)?)?),
            Self::Ladder { steps, set } => {
                let set = set.build(common)?;
                let steps = common.size("--steps", steps, MAX_LADDER_STEPS as u64)?;
                Ok(cap_plot::ladder(&set, steps as usize)?)
            }
            Self::Cases { n, set } => {
                let n = common.size("-n", n, MAX_CASES_LENGTH as u64)?;
                cap_plot::cases(&Language::new(&set.build(common)?)?, n as usize)
                    .map_err(|error| advised(error, "lower -n, or use `cutproj cases`"))
            }
            Self::Spectrum(spectrum) => spectrum.draw(common),
            Self::Butterfly(butterfly) => butterfly.draw(common),
            Self::Wavelets(splines) => {
                Ok(cap_plot::wavelets(&splines.hierarchy(common)?, splines.order())?)
            }
            Self::Scalogram(analysis) => analysis.scalogram(common),
        }
    }
}
