//! `cutproj wavelet`.

mod analysis;
mod analyze;
mod basis;
mod coefficient_file;
mod denoise;
mod splines;
mod synthesize;

pub(super) use analysis::AnalysisArgs;
use clap::Subcommand;
pub(super) use splines::SplineArgs;

use crate::arguments::Common;
use crate::failure::Result;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The mother wavelets and scaling functions, with Riesz bounds [text, json]
    Basis(basis::Args),
    /// A signal's coefficients, on its own x or on a set, as a self-contained file [json, text]
    Analyze(analyze::Args),
    /// The signal of a coefficient file, at its sample sites [text, csv, json, npy]
    Synthesize(synthesize::Args),
    /// A signal with its noise removed, on its own x or on a set [text, csv, json, npy, svg]
    Denoise(denoise::Args),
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
