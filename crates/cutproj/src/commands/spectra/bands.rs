//! `cutproj bands`.

use cap_spectra::{Approximant, Bands, conumbers};
use clap::ArgGroup;
use serde_json::json;

use super::{ModelArgs, write_rows};
use crate::arguments::{Common, SetArgs, argument};
use crate::failure::{Failure, Result};
use crate::output::json::Object;
use crate::output::table::{Cell, Table};
use crate::output::{Format, Output, npy};

#[derive(clap::Args)]
#[command(group(ArgGroup::new("period").required(true).args(["size", "slope"])))]
pub(crate) struct Args {
    /// The number of sites in a period of the set's approximant; see `approximant --sizes`
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    size: Option<String>,
    /// Take no set, but the lower mechanical word of this slope, with A for 0 and C for 1
    #[arg(long, value_name = "P/Q", allow_hyphen_values = true)]
    slope: Option<String>,
    /// Give the conumber of each site of the approximant instead
    #[arg(long, conflicts_with_all = ["slope", "onsite", "hopping"])]
    conumbers: bool,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(crate) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(common, &[Format::Text, Format::Json, Format::Csv, Format::Npy])?;
        let bands = match (&self.size, &self.slope) {
            (Some(size), _) => {
                let set = self.set.build(common)?;
                let size = common.natural("--size", size)?;
                let approximant = argument("--size", Approximant::new(&set, size))?;
                if self.conumbers {
                    return write_conumbers(&conumbers(&approximant)?, &output);
                }
                Bands::of_approximant(&approximant, &self.model.build(Some(&set), common)?)?
            }
            (None, Some(slope)) => self.of_slope(slope, common)?,
            (None, None) => unreachable!("the parser requires one of the group"),
        };

        let intervals = bands.intervals();
        output.write(|out| {
            if output.format == Format::Json {
                let mut object = Object::new(out);
                object.list("bands", intervals.iter().map(|band| Ok(json!(band))))?;
                object.field("measure", bands.measure())?;
                return object.finish();
            }
            let edge = |band: usize, side: usize| intervals[band][side];
            write_rows(out, output.format, &["lower", "upper"], intervals.len(), edge)?;
            if output.format == Format::Text {
                writeln!(out, "measure {}", zmij::Buffer::new().format(bands.measure()))?;
            }
            Ok(())
        })
    }

    fn of_slope(&self, text: &str, common: &Common) -> Result<Bands> {
        if self.set.is_given() {
            let message = "--slope takes no set; leave the set out, or give its --size instead";
            return Err(Failure::bad_input(message));
        }
        let slope = argument("--slope", common.real("--slope", text)?.to_rational())?;
        let slope = slope.ok_or_else(|| {
            Failure::bad_input(
                "--slope must be a fraction, such as 2/5; for an irrational one, use `gaps`",
            )
        })?;
        Ok(Bands::of_slope(&slope, &self.model.build(None, common)?)?)
    }
}

fn write_conumbers(conumbers: &[usize], output: &Output) -> Result<()> {
    output.write(|out| match output.format {
        Format::Json => {
            let mut object = Object::new(out);
            object.list("conumbers", conumbers.iter().map(|&conumber| Ok(conumber.into())))?;
            object.finish()
        }
        Format::Npy => npy::write(out, &[conumbers.len() as u64], |done, chunk: &mut [i64]| {
            for (item, &conumber) in chunk.iter_mut().zip(&conumbers[done as usize..]) {
                *item = conumber as i64;
            }
            Ok(())
        }),
        format => {
            let columns = [("n", conumbers.len().to_string().len()), ("conumber", 0)];
            let mut table = Table::new(out, format, "sites", &columns);
            for (site, &conumber) in (0..).zip(conumbers) {
                table.row(&[Cell::Word(site), Cell::Word(conumber as i64)])?;
            }
            table.finish()
        }
    })
}
