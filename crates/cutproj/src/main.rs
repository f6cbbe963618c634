//! The command line. It reads arguments and writes formats; the mathematics is in the libraries.

mod arguments;
mod commands;
mod ending;
mod failure;
mod input;
mod output;
mod picture;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::Common;
use crate::commands::Command;

/// Exact points and words of one-dimensional cut-and-project sets
#[derive(Parser)]
#[command(name = "cutproj", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

const AFTER_HELP: &str = "\
Examples:
  cutproj word --preset paper --from -10 --count 32
  cutproj points --eps 3-pi --eta e --window '[0,9/10)' --from 10^30 --format csv

Numbers are exact: -1/tau, (1+sqrt(5))/2, 2^(1/3), pi-3, cos(pi/7), root(x^3-x-1,1.3), [0;2,(1,2)].
Exit status: 0; 1 for I/O; 2 for bad input; 3 for a limit reached or a comparison undecided.";

fn main() -> ExitCode {
    let cli = Cli::parse();
    ending::survive_file_size_limit();
    output::spinner::start();
    let outcome = cli.command.run(&cli.common);
    output::spinner::stop();
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
