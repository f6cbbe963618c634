//! The workspace's own commands: `cargo xtask <command>`.

mod bench;
mod ci;
mod compat;
mod layering;
mod pictures;
mod python;
mod shell;
mod verify;

use std::process::ExitCode;

use clap::Parser;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check the paper's statements and examples, and print a line for each
    Verify {
        /// Only the claims whose label or text holds this
        filter: Option<String>,
    },
    /// Check the layering, and build each crate alone, with no features and with all
    Ci,
    /// Check that the libraries only add to the last release, with cargo-semver-checks
    Compat,
    /// Time each job beside its peers, compare their answers, and print the ratios
    Bench {
        /// Only the jobs whose name starts with this, such as `letters` or `unit`
        filter: Option<String>,
        /// Leave out the runs on two threads and at ten times the size, which need 3 GiB
        #[arg(long)]
        no_scaling: bool,
    },
    /// Redraw the pictures in docs/pictures
    Pictures,
    /// Build the Python package in a virtual environment, write its stub, and lint and test it
    Python(python::Args),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Verify { filter } => return verify::run(filter.as_deref().unwrap_or_default()),
        Task::Ci => ci::run(),
        Task::Compat => compat::run(),
        Task::Bench { filter, no_scaling } => bench::run(&filter.unwrap_or_default(), !no_scaling),
        Task::Pictures => pictures::run(),
        Task::Python(args) => args.run(),
    };
    outcome
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
