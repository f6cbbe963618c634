//! `cutproj word`.

use cap_words::InfiniteWord;

use super::values;
use crate::arguments::{Common, SetArgs, StretchArgs};
use crate::failure::Result;
use crate::output::{Format, Output, stream};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Numbers in place of the letters, as in A=1,C=0.5; or `lengths` for the distances
    #[arg(long, value_name = "VALUES")]
    values: Option<String>,
    #[command(flatten)]
    stretch: StretchArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let set = self.set.build(common)?;
        let stretch = self.stretch.build(common)?;
        let values = values::parse("--values", self.values.as_ref(), &set, common)?;
        let letters = InfiniteWord::new(&set)?.letters_from(&stretch.from)?;
        output.write(|out| match (output.format, values) {
            (format @ (Format::Text | Format::Json), None) => {
                let mut bytes = letters.with_values(common.letters.to_ascii());
                stream::write_word(out, format, &stretch, |chunk| _ = bytes.fill(chunk))
            }
            (format, values) => {
                values::write(out, format, &stretch, letters, values, common.letters)
            }
        })
    }
}
