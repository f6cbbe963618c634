//! Keeps `docs/paper.md` in step with the claims and the code.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::{Claim, Outcome, SECTIONS};
use crate::shell::root;

pub(super) const CLAIMS: &[Claim] = &[Claim(
    "paper.md",
    "the page lists exactly these claims, and the functions that it names exist",
    page,
)];

const HEADER: &str = "| Statement | Label | Functions | Command | Claim |";

/// What stands in backticks in one column of the tables of statements.
fn column(page: &str, place: usize) -> BTreeSet<&str> {
    let tables = page.split(HEADER).skip(1);
    let rows = tables.flat_map(|rest| rest.lines().skip(1).take_while(|row| row.starts_with('|')));
    let cells = rows.filter_map(|row| row.split('|').nth(place + 1));
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

fn read_sources(folder: &Path, sources: &mut Vec<String>) -> Outcome {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            read_sources(&path, sources)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            sources.push(fs::read_to_string(path)?);
        }
    }
    Ok(())
}

/// Whether a file has `function` as public, and for `Type::function` an `impl` of that type.
fn defines(source: &str, name: &str) -> bool {
    let (owner, function) = name.split_once("::").unwrap_or(("", name));
    let is_impl =
        |line: &str| line.starts_with("impl") && line.split([' ', '<']).any(|word| word == owner);
    ['(', '<'].iter().any(|next| source.contains(&format!("pub fn {function}{next}")))
        && (owner.is_empty() || source.lines().any(is_impl))
}

fn page() -> Outcome {
    let page = fs::read_to_string(root().join("docs/paper.md"))?;
    let (mut labels, mut faults) = (BTreeSet::new(), Vec::new());
    for Claim(label, ..) in SECTIONS.iter().flat_map(|(_, claims)| *claims) {
        if !labels.insert(*label) {
            faults.push(format!("two claims have the label `{label}`; rename one"));
        }
    }
    labels.remove(CLAIMS[0].0);
    let listed = column(&page, 4);
    faults.extend(
        labels.difference(&listed).map(|label| format!("add a row for the claim `{label}`")),
    );
    faults.extend(
        listed.difference(&labels).map(|label| format!("no claim has the label `{label}`")),
    );

    let mut sources = Vec::new();
    read_sources(&root().join("crates"), &mut sources)?;
    for name in column(&page, 2) {
        if !sources.iter().any(|source| defines(source, name)) {
            faults.push(format!("no crate has the public function `{name}`"));
        }
    }
    if faults.is_empty() {
        return Ok(());
    }
    Err(format!("docs/paper.md is out of date:\n  {}", faults.join("\n  ")).into())
}
