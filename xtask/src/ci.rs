//! What a build of the whole workspace cannot show: that each crate stands alone.

use crate::layering::{LAYERS, faults};
use crate::{Result, shell};

pub(crate) fn run() -> Result {
    let faults = faults(&shell::metadata()?);
    if !faults.is_empty() {
        return Err(faults.join("\n").into());
    }
    println!("ok  the layering");
    for (name, _) in LAYERS {
        for features in ["--no-default-features", "--all-features"] {
            let arguments = format!("clippy --quiet --locked -p {name} {features} -- -D warnings");
            shell::output(&mut shell::cargo(&arguments))?;
            println!("ok  {name} {features}");
        }
    }
    Ok(())
}
