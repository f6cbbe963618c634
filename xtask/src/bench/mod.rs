//! The tables of docs/performance.md.

mod rows;
mod runner;

use rows::{GROWTH_TARGETS, ROWS, SCALED, Target};
use runner::Runner;

use crate::Result;

/// Other work on the machine only ever slows a job, so each side keeps its fastest round.
const ROUNDS: usize = 3;

/// The float peers are inexact.
const TOLERANCE: f64 = 1e-8;

/// Integers and words must be equal, and floats close. A yardstick such as `memset` has no answer.
fn agree(ours: &str, theirs: &str) -> bool {
    let same = |(x, y): (&str, &str)| match (x.parse::<f64>(), y.parse::<f64>()) {
        (Ok(u), Ok(v)) if x.contains('.') => (u - v).abs() <= TOLERANCE * u.abs().max(1.0),
        _ => x == y,
    };
    let x = ours.split(' ');
    let y = theirs.split(' ');
    theirs.is_empty() || (x.clone().count() == y.clone().count() && x.zip(y).all(same))
}

/// Three significant digits.
fn rounded(x: f64) -> String {
    let decimals = 2 - x.log10().floor() as i32;
    let unit = 10f64.powi(-decimals);
    format!("{:.*}", decimals.max(0) as usize, (x / unit).round() * unit)
}

fn time(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = units.into_iter().find(|(size, _)| seconds >= *size).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", rounded(seconds / size))
}

fn met(holds: bool) -> &'static str {
    if holds { "met" } else { "**missed**" }
}

/// How many times as long a job takes at ten times the size, with any target for that.
fn growth(job: &str, ratio: f64) -> String {
    match GROWTH_TARGETS.iter().find(|(name, _)| *name == job) {
        Some((_, most)) => format!("{}×; ≤ {most}×, {}", rounded(ratio), met(ratio <= *most)),
        None => format!("{}×", rounded(ratio)),
    }
}

/// The ratio, the target, and whether it is met.
fn verdict(ours: f64, theirs: f64, target: Target) -> String {
    let ratio = match target {
        _ if ours > theirs || matches!(target, Target::Within(_)) => {
            format!("{}× its time", rounded(ours / theirs))
        }
        _ => format!("{}× faster", rounded(theirs / ours)),
    };
    match target {
        Target::Within(k) => format!("{ratio} | ≤ {k}×, {}", met(ours <= k * theirs)),
        Target::Faster(k) => format!("{ratio} | ≥ {k}×, {}", met(k * ours <= theirs)),
        Target::Under(most) => format!("{ratio} | < {}, {}", time(most), met(ours < most)),
        Target::Report => format!("{ratio} |"),
    }
}

fn ratios(runner: &mut Runner, filter: &str) -> Result<String> {
    let mut table =
        "| Job | Ours | Beside | Its time | Ratio | Target |\n|---|---|---|---|---|---|\n"
            .to_owned();
    for (title, job, peers) in ROWS.iter().filter(|(_, job, _)| job.starts_with(filter)) {
        let ours = runner.run(job, 1, 1)?;
        let mut head = format!("{title} | {}", time(ours.seconds));
        for &(name, peer, target) in *peers {
            let theirs = runner.run(peer, 1, 1)?;
            if !agree(&ours.answer, &theirs.answer) {
                return Err(format!("{job} gives {}, {peer} {}", ours.answer, theirs.answer).into());
            }
            let verdict = verdict(ours.seconds, theirs.seconds, target);
            table += &format!("| {head} | {name} | {} | {verdict} |\n", time(theirs.seconds));
            head = "|".to_owned();
        }
        if peers.is_empty() {
            table += &format!("| {head} | | | | |\n");
        }
    }
    Ok(table)
}

fn scaling(runner: &mut Runner, filter: &str) -> Result<String> {
    let mut table =
        "| Job | Time | Peak MiB | Time at 10× the size | Peak MiB | Growth | Gain from two threads |\n\
                     |---|---|---|---|---|---|---|\n"
            .to_owned();
    for (title, job, _) in ROWS.iter().filter(|(_, job, _)| job.starts_with(filter)) {
        let Some(&(_, is_parallel)) = SCALED.iter().find(|(name, _)| name == job) else { continue };
        let [small, large] = [runner.run(job, 1, 1)?, runner.run(job, 10, 1)?];
        let mut gain = String::new();
        if is_parallel {
            let shared = runner.run(job, 1, 2)?;
            if shared.answer != small.answer {
                return Err(format!("{job} has another answer on two threads").into());
            }
            gain = format!("{}×", rounded(small.seconds / shared.seconds));
        }
        let growth = growth(job, large.seconds / small.seconds);
        let [small, large] =
            [small, large].map(|run| format!("{} | {}", time(run.seconds), run.mib));
        table += &format!("| {title} | {small} | {large} | {growth} | {gain} |\n");
    }
    Ok(table)
}

pub(crate) fn run(filter: &str, with_scaling: bool) -> Result {
    if !ROWS.iter().any(|(_, job, _)| job.starts_with(filter)) {
        let jobs: Vec<&str> = ROWS.iter().map(|(_, job, _)| *job).collect();
        return Err(format!("no job starts with {filter}; they are {}", jobs.join(", ")).into());
    }
    let mut runner = Runner::new()?;
    let mut tables = String::new();
    for _ in 0..ROUNDS {
        runner.start_round();
        tables = ratios(&mut runner, filter)?;
        if with_scaling {
            tables = tables + "\n" + &scaling(&mut runner, filter)?;
        }
    }
    print!("{tables}");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_differ_unless_only_floats_do_and_slightly() {
        assert!(agree("7 2.5e3 A", "7 2500.000000001 A") && agree("7", ""));
        assert!(!agree("17179869183", "17179869184") && !agree("2.5", "2.6"));
        assert!(!agree("2 3", "2") && !agree("", "2"));
    }
}
