//! One module for each command.

mod count;
mod info;
mod ladder;
mod mechanical;
mod number;
mod points;
mod values;
mod word;

use clap::{CommandFactory, Subcommand};

use crate::arguments::Common;
use crate::failure::Result;
use crate::output::{Format, Output};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// All about a set at a glance [text, json]
    Info(info::Args),
    /// Points by index, or in a range of x [text, csv, json, npy]
    Points(points::Args),
    /// The letters that code the gaps, or numbers in their place [text, json, csv, npy]
    Word(word::Args),
    /// The number of points in a range of x [text, json]
    Count(count::Args),
    /// The window lengths with two distances around this one [text, json]
    Ladder(ladder::Args),
    /// A lower or upper mechanical word [text, json, npy]
    Mechanical(mechanical::Args),
    /// A number's value, continued fraction and algebra [text, json]
    Number(number::Args),
    /// Completions for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    pub(crate) fn run(&self, common: &Common) -> Result<()> {
        match self {
            Self::Info(args) => args.run(common),
            Self::Points(args) => args.run(common),
            Self::Word(args) => args.run(common),
            Self::Count(args) => args.run(common),
            Self::Ladder(args) => args.run(common),
            Self::Mechanical(args) => args.run(common),
            Self::Number(args) => args.run(common),
            Self::Completions { shell } => {
                // The generator would panic at a closed pipe.
                let mut script = Vec::new();
                clap_complete::generate(*shell, &mut crate::Cli::command(), "cutproj", &mut script);
                Output::new(common, &[Format::Text])?.write(|out| Ok(out.write_all(&script)?))
            }
        }
    }
}
