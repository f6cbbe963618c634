//! Redraws the pictures of the docs, from the list beside them.

use crate::{Result, shell};

pub(crate) fn run() -> Result {
    let list = std::fs::read_to_string(shell::root().join("docs/pictures/commands.txt"))?;
    for (file, arguments) in list.lines().filter_map(|line| line.split_once(':')) {
        let command = format!("run --quiet -p cutproj -- {arguments} -o docs/pictures/{file}");
        shell::output(&mut shell::cargo(&command))?;
        println!("docs/pictures/{file}");
    }
    Ok(())
}
