//! The command line, run as a user runs it.

mod applications;
mod files;
mod language;
mod manual;
mod numbers;
mod own_sites;
mod pictures;
mod readers;
mod refusals;
mod released;
mod reports;
mod sets;
mod signal_files;
mod spectra;
mod substitutions;
mod time_stamps;
#[cfg(unix)]
mod unix_files;
mod wavelets;
mod words;

use std::process::Output;

use assert_cmd::Command;
use serde_json::Value;

/// Arguments are parted by spaces.
fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cutproj"));
    command.args(arguments.split_whitespace());
    command
}

fn run(arguments: &str) -> Output {
    command(arguments).output().unwrap()
}

#[track_caller]
fn text(arguments: &str) -> String {
    let output = run(arguments);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn json(arguments: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --format json"))).unwrap()
}

#[track_caller]
fn assert_refused(arguments: &str, status: i32, phrase: &str) {
    let output = run(arguments);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{arguments}: {message}");
    assert!(message.contains(phrase) && output.stdout.is_empty(), "{arguments}: {message}");
}

/// The flags that give a set.
fn flags(parameters: &cap_testkit::Parameters) -> String {
    format!("--eps {} --eta {} --window {}", parameters.eps, parameters.eta, parameters.window)
}
