//! `cutproj mechanical`.

use cap_words::{MechanicalWord, Rounding};

use super::invariance;
use crate::arguments::{Common, StretchArgs, argument};
use crate::failure::Result;
use crate::output::json::Undecided;
use crate::output::{Abbreviator, Format, Output, npy, stream};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    line: LineArgs,
    /// Instead of digits, tell whether a substitution fixes the two-sided word, and give it
    #[arg(long, conflicts_with_all = ["from", "count"])]
    substitution: bool,
    #[command(flatten)]
    stretch: StretchArgs,
}

#[derive(clap::Args)]
struct LineArgs {
    /// The slope α in [0, 1], rational or not
    #[arg(long, value_name = "A", allow_hyphen_values = true)]
    slope: String,
    /// The intercept β
    #[arg(long, value_name = "B", default_value = "0", allow_hyphen_values = true)]
    intercept: String,
    /// Take differences of ⌈nα + β⌉, not of ⌊nα + β⌋
    #[arg(long)]
    upper: bool,
}

impl LineArgs {
    fn build(&self, common: &Common) -> Result<MechanicalWord> {
        let slope = common.real("--slope", &self.slope)?;
        let intercept = common.real("--intercept", &self.intercept)?;
        let rounding = if self.upper { Rounding::Upper } else { Rounding::Lower };
        argument("--slope", MechanicalWord::new(slope, intercept, rounding))
    }
}

impl Args {
    fn report_invariance(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json])?;
        let verdict = cap_subst::mechanical_invariance(&self.line.build(common)?)?;
        let json = || {
            let mut undecided = Undecided::default();
            let mut fields = invariance::fields(Some(&verdict), common.letters, &mut undecided)?;
            fields.insert("undecided".into(), undecided.fields().into());
            Ok(fields.into())
        };
        let abbreviator = Abbreviator::new(common);
        output.report(json, || {
            Ok(invariance::line(Some(&verdict), &abbreviator)? + abbreviator.note())
        })
    }

    pub(super) fn run(&self, common: &Common) -> Result<()> {
        if self.substitution {
            return self.report_invariance(common);
        }
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Npy])?;
        let word = self.line.build(common)?;
        let stretch = self.stretch.build(common)?;
        let values = if output.format == Format::Npy {
            [0, 1]
        } else {
            invariance::digit_names(common.letters)
        };
        let mut digits = word.values_from(stretch.from.clone(), values)?;
        let mut fill = |chunk: &mut [u8]| _ = digits.fill(chunk);
        output.write(|out| match output.format {
            Format::Npy => npy::write(out, &[stretch.count], |_, chunk| {
                fill(chunk);
                Ok(())
            }),
            format => stream::write_word(out, format, &stretch, fill),
        })
    }
}
