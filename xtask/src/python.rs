//! Builds the Python package in a virtual environment of its own, and checks it there.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Result, shell};

const PACKAGE: &str = "crates/cap-python";
const STUB: &str = "python/cutproj/_native.pyi";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Fail if the stub was out of date, and do not just write it again
    #[arg(long)]
    check: bool,
    /// Install passagemath too, and run the tests that need it
    #[arg(long)]
    sage: bool,
    /// Also install the package in fresh environments in each of the four ways, which takes minutes
    #[arg(long)]
    install: bool,
    /// Arguments for pytest, after `--`. With any, the linters are left out
    #[arg(last = true)]
    pytest: Vec<String>,
}

/// A virtual environment, whose programs run in the package's folder.
struct Environment(PathBuf);

impl Environment {
    fn new(folder: PathBuf) -> Result<Self> {
        let python = if cfg!(windows) { "python" } else { "python3" };
        if !folder.join("pyvenv.cfg").exists() {
            run(shell::command(python, "-m venv").arg(&folder))?;
        }
        Ok(Self(folder))
    }

    fn python(&self, arguments: &str) -> Command {
        let python = if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" };
        let mut command = shell::command(self.0.join(python), arguments);
        command.current_dir(package()).env("VIRTUAL_ENV", &self.0).env_remove("CONDA_PREFIX");
        command
    }

    fn install(&self, requirements: &str) -> Result {
        let install = "-m pip install --quiet --disable-pip-version-check --no-compile -r";
        run(self.python(install).arg(requirements))
    }
}

fn package() -> PathBuf {
    shell::root().join(PACKAGE)
}

/// Runs a command whose output is for the user.
fn run(command: &mut Command) -> Result {
    let program = command.get_program().display().to_string();
    let status = command.status().map_err(|error| format!("cannot run {program}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}

/// The command line that the tests compare with: the one in `CUTPROJ`, or else a new build.
fn command_line(target: &Path) -> Result<PathBuf> {
    if let Some(given) = std::env::var_os("CUTPROJ") {
        return Ok(std::path::absolute(given)?);
    }
    run(&mut shell::cargo("build --quiet -p cutproj"))?;
    Ok(target.join("debug/cutproj").with_extension(std::env::consts::EXE_EXTENSION))
}

impl Args {
    pub(crate) fn run(&self) -> Result {
        let metadata = shell::metadata()?;
        let target =
            Path::new(metadata["target_directory"].as_str().ok_or("cargo named no target")?);
        let environment = Environment::new(target.join("python"))?;
        environment.install("tests/requirements.txt")?;
        if self.sage {
            environment.install("tests/requirements-sage.txt")?;
        }

        let stub = || std::fs::read(package().join(STUB)).ok();
        let committed = stub();
        run(&mut environment.python("-m maturin develop --generate-stubs"))?;
        if self.check && stub() != committed {
            return Err(format!("{PACKAGE}/{STUB} was out of date; commit the new one").into());
        }

        if self.pytest.is_empty() {
            run(&mut environment.python("-m ruff check --no-cache"))?;
            run(&mut environment.python("-m ruff format --no-cache --check"))?;
            run(environment.python("-m mypy python tests --cache-dir").arg(target.join("mypy")))?;
            let stubtest = "-m mypy.stubtest cutproj._native --mypy-config-file pyproject.toml";
            run(environment
                .python(stubtest)
                .args(["--allowlist", "tests/stubtest-allowlist.txt"]))?;
        }

        let left_out = [(self.sage, " and not sage"), (self.install, " and not install")];
        let marks: String = left_out.iter().filter(|(on, _)| !on).map(|(_, mark)| *mark).collect();
        let mut pytest = environment.python("-m pytest -m");
        pytest.arg(marks.trim_start_matches(" and ")).args(&self.pytest);
        run(pytest.env("CUTPROJ", command_line(target)?))
    }
}
