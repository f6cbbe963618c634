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
    // This is the code that every processor but x86-64 gets, as well as Miri.
    let portable = "clippy --quiet --locked -p cap-sets --lib --no-deps -- --cfg miri -D warnings";
    shell::output(&mut shell::cargo(portable))?;
    println!("ok  cap-sets without assembly");
    Ok(())
}
