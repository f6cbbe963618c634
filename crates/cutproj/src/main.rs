//! The command line. It reads arguments and writes formats; the mathematics is in the libraries.

mod arguments;
mod commands;
mod ending;
mod failure;
mod format;
mod input;
mod output;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Cli;
use crate::terminal::spinner;

fn main() -> ExitCode {
    let cli = Cli::parse();
    ending::survive_file_size_limit();
    spinner::start();
    let outcome = cli.run();
    spinner::stop();
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
