//! Whole runs of the command line, with the output thrown away.

use std::process::{Command, Stdio};

use crate::timer::peak_mib;
use crate::{Job, Result, Timer};

const LETTERS: usize = 1 << 32;
const ROWS: usize = 1 << 20;
/// Where `dd` is fastest.
const BLOCK: usize = 1 << 18;

pub(crate) const JOBS: &[Job] = &[
    ("command/word", |timer| {
        let count = LETTERS * timer.scale;
        run(timer, cutproj(&format!("word --preset paper --count {count}"))?)
    }),
    ("command/word/dd", |timer| {
        let mut dd = Command::new("dd");
        dd.args(["if=/dev/zero", "status=none", &format!("bs={BLOCK}")]);
        dd.arg(format!("count={}", LETTERS * timer.scale / BLOCK));
        run(timer, dd)
    }),
    ("command/points", |timer| {
        let (points, count) = ("points --preset fibonacci --format csv", ROWS * timer.scale);
        run(timer, cutproj(&format!("{points} --count {count}"))?)?;
        let last = cutproj(&format!("{points} --from {} --count 1", count - 1))?.output()?;
        Ok(String::from_utf8(last.stdout)?.lines().last().unwrap_or_default().replace(',', " "))
    }),
];

/// The release build, which stands one folder above this benchmark.
fn cutproj(arguments: &str) -> Result<Command> {
    let path = std::env::current_exe()?.with_file_name("../cutproj");
    if !path.exists() {
        return Err("run `cargo build --release -p cutproj` first".into());
    }
    let mut command = Command::new(path);
    command.args(arguments.split(' '));
    Ok(command)
}

fn run(timer: &mut Timer, mut command: Command) -> Result<String> {
    let status = timer.time(|| command.stdout(Stdio::null()).status())?;
    let mut child = command.spawn()?;
    while child.try_wait()?.is_none() {
        timer.child_mib = peak_mib(child.id()).or(timer.child_mib);
    }
    if status.success() { Ok(String::new()) } else { Err(format!("{command:?} failed").into()) }
}
