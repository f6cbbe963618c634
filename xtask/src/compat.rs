//! Whether programs written against the release still compile against the libraries.
//!
//! The command line's flags and fields, and the stored forms, are pinned by ordinary tests.

use crate::{Result, shell};

/// The last release, and the libraries that it had.
const RELEASE: &str = "b194302";
const LIBRARIES: [&str; 6] =
    ["cap-arith", "cap-sets", "cap-words", "cap-graphs", "cap-subst", "cap-wavelet"];

pub(crate) fn run() -> Result {
    if shell::output(&mut shell::cargo("semver-checks --version")).is_err() {
        let install = "cargo install --locked cargo-semver-checks@0.51.0";
        return Err(format!("this needs cargo-semver-checks; get it with `{install}`").into());
    }
    // A minor release may only add. Left to itself, the tool would judge by the version numbers.
    let mut check = shell::cargo(&format!(
        "semver-checks --baseline-rev {RELEASE} --release-type minor --all-features"
    ));
    for library in LIBRARIES {
        check.args(["--package", library]);
    }
    if !check.status()?.success() {
        return Err(format!("the check against the release {RELEASE} failed, as above").into());
    }
    println!("ok  the libraries only add to the release {RELEASE}");
    Ok(())
}
