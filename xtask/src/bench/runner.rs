//! Runs one job in a process of its own, so that its peak memory is its own.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use serde_json::Value;

use crate::{Result, shell};

#[derive(Clone)]
pub(super) struct Outcome {
    pub(super) seconds: f64,
    pub(super) mib: f64,
    pub(super) answer: String,
}

/// The job, its scale and its threads.
type Run = (&'static str, u32, u32);

pub(super) struct Runner {
    target: PathBuf,
    jobs: PathBuf,
    python: Option<PathBuf>,
    has_package: bool,
    best: HashMap<Run, Outcome>,
    /// In this round.
    done: HashSet<Run>,
}

impl Runner {
    pub(super) fn new() -> Result<Self> {
        let build = "build --release -p cutproj -p cap-benches --bins --bench jobs";
        let messages =
            shell::output(shell::cargo(build).arg("--message-format=json-render-diagnostics"))?;
        let jobs = (messages.lines().flat_map(serde_json::from_str::<Value>))
            .filter(|message| message["target"]["name"] == "jobs")
            .find_map(|message| message["executable"].as_str().map(PathBuf::from));
        let target = shell::metadata()?["target_directory"].as_str().map(PathBuf::from);
        let (target, jobs) = target.zip(jobs).ok_or("cargo did not name the benchmark's file")?;
        Ok(Self {
            target,
            jobs,
            python: None,
            has_package: false,
            best: HashMap::new(),
            done: HashSet::new(),
        })
    }

    /// Lets each job run once more, unless it was scaled up, and so takes long.
    pub(super) fn start_round(&mut self) {
        self.done.retain(|&(_, scale, _)| scale > 1);
    }

    /// The peers' virtual environment, made on first use.
    fn python(&mut self) -> Result<&PathBuf> {
        let folder = self.target.join("peers");
        let python = folder.join("bin/python");
        if self.python.is_none() {
            shell::output(shell::command("python3", "-m venv").arg(&folder))?;
            let install = "-m pip install --quiet --disable-pip-version-check --only-binary=:all:";
            shell::output(
                shell::command(&python, install).args(["-r", "benches/peers/requirements.txt"]),
            )?;
        }
        Ok(self.python.insert(python))
    }

    /// Builds our own Python package from this checkout into the peers' environment, once.
    fn install_package(&mut self) -> Result {
        if !std::mem::replace(&mut self.has_package, true) {
            let install = "-m pip install --quiet --disable-pip-version-check ./crates/cap-python";
            shell::output(&mut shell::command(self.python()?, install))?;
        }
        Ok(())
    }

    /// The fastest round so far. A job is one of benches/benches/jobs, or `script:job` for one of benches/peers.
    pub(super) fn run(&mut self, job: &'static str, scale: u32, threads: u32) -> Result<Outcome> {
        let run = (job, scale, threads);
        if !self.done.insert(run) {
            return Ok(self.best[&run].clone());
        }
        eprintln!("{job}, size ×{scale}, threads {threads}");
        let mut command = match job.split_once(':') {
            Some((script, job)) => {
                if script == "package" {
                    self.install_package()?;
                }
                shell::command(self.python()?, &format!("benches/peers/{script}.py {job}"))
            }
            None => shell::command(&self.jobs, &format!("--exact {job}")),
        };
        command.env("CAP_BENCH_SCALE", scale.to_string());
        command.env("CRITERION_HOME", self.target.join("criterion"));
        for name in ["RAYON_NUM_THREADS", "OPENBLAS_NUM_THREADS"] {
            command.env(name, threads.to_string());
        }
        let output = shell::output(&mut command)?;
        let line = output.lines().find(|line| line.starts_with("result\t")).unwrap_or_default();
        let [_, _, seconds, mib, answer] = line.split('\t').collect::<Vec<_>>()[..] else {
            return Err(format!("{job} printed no result").into());
        };
        let outcome =
            Outcome { seconds: seconds.parse()?, mib: mib.parse()?, answer: answer.to_owned() };
        let best = self.best.entry(run).or_insert(outcome.clone());
        if outcome.seconds < best.seconds {
            *best = outcome;
        }
        Ok(best.clone())
    }
}
