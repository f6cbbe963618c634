//! The workspace's own commands: `cargo xtask <command>`.

mod verify;

use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check the paper's statements and examples, and print a line for each
    Verify {
        /// Only the claims whose label or text holds this
        filter: Option<String>,
    },
}

fn main() -> ExitCode {
    match Task::parse() {
        Task::Verify { filter } => verify::run(filter.as_deref().unwrap_or_default()),
    }
}
