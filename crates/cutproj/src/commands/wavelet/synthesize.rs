use std::path::PathBuf;

use super::coefficient_file;
use crate::arguments::Common;
use crate::failure::Result;
use crate::output::samples::{Samples, Spelling};
use crate::output::{Format, Output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file from `wavelet analyze`, or - for standard input
    #[arg(value_name = "C.json")]
    file: PathBuf,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Csv, Format::Json, Format::Npy])?;
        let contents = coefficient_file::read(&self.file)?;
        let spelling = match contents.record() {
            Some(_) => Spelling::OnSet,
            None => contents.labels().map_or(Spelling::Floats, Spelling::Texts),
        };
        let samples = Samples {
            origin: &contents.origin()?,
            offsets: contents.sites(),
            spelling,
            values: &contents.synthesize()?,
            has_all_rows: false,
            remarks: &[],
        };
        output.write(|out| samples.write(out, output.format))
    }
}
