use cap_sets::{CutProjectSet, Nesting};
use cap_words::Language;
use clap::{Args, Subcommand, value_parser};

use super::ladder::rungs;
use super::wavelet::{AnalysisArgs, SplineArgs};
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::Result;
use crate::output::{Format, Output};
use crate::picture::{self, Canvas};

const MAX_LADDER_STEPS: u64 = 20;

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
    fn build(&self, common: &Common) -> Result<(CutProjectSet, cap_sets::BigInt, usize)> {
        let count = common.size("--count", &self.count, u32::MAX.into())? as usize;
        Ok((self.set.build(common)?, common.integer("--from", &self.from)?, count))
    }
}

/// `None` if levels are neither asked for nor possible.
fn nesting(
    set: &CutProjectSet,
    common: &Common,
    theta: Option<&String>,
    levels: Option<u8>,
) -> Result<Option<Nesting>> {
    Ok(match theta {
        Some(text) => {
            Some(argument("--theta", set.nesting(&common.real_in("--theta", text, set.eps())?))?)
        }
        None if levels.is_some_and(|levels| levels > 0) => {
            Some(argument("--levels", set.least_nesting())?)
        }
        None => set.least_nesting().ok(),
    })
}

impl Command {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        Output::new(common, &[Format::Svg])?.picture(&self.draw(common)?)
    }

    fn draw(&self, common: &Common) -> Result<Canvas> {
        match self {
            Self::Strip(tiles) => {
                let (set, from, count) = tiles.build(common)?;
                picture::strip::draw(&set, &from, count)
            }
            Self::Tiling { levels, theta, tiles } => {
                let (set, from, count) = tiles.build(common)?;
                let nesting = nesting(&set, common, theta.as_ref(), *levels)?;
                picture::tiling::draw(&set, &from, count, nesting.as_ref(), levels.map(usize::from))
            }
            Self::Exchange(set) => picture::exchange::draw(&set.build(common)?),
            Self::Ladder { steps, set } => {
                let set = set.build(common)?;
                picture::ladder::draw(
                    &set,
                    &rungs(&set, common.size("--steps", steps, MAX_LADDER_STEPS)?)?,
                )
            }
            Self::Cases { n, set } => {
                let n = common.size("-n", n, picture::cases::MAX_LENGTH as u64)?;
                picture::cases::draw(&Language::new(&set.build(common)?)?, n as usize)
            }
            Self::Wavelets(splines) => {
                picture::wavelets::draw(&splines.hierarchy(common)?, splines.order())
            }
            Self::Scalogram(analysis) => picture::scalogram::draw(&analysis.record(common)?),
        }
    }
}
