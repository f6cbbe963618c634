//! The paper's claims, each checked against a snapshot copied from the paper or by its definition.
//!
//! `docs/paper.md` lists them by label, and the last claim checks that it does.

mod applications;
mod distances;
mod example;
mod graphs;
mod language;
mod numeration;
mod page;
mod sets;
mod similarity;
mod splines;
mod sturmian;
mod substitutions;
mod support;
mod transformations;
mod wavelets;
mod words;

use std::error::Error;
use std::panic::catch_unwind;
use std::process::ExitCode;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// A unique label, which is the paper's where it has one, the statement, and its check.
struct Claim(&'static str, &'static str, fn() -> Outcome);

const SECTIONS: &[(&str, &[Claim])] = &[
    ("1. Nested sets and splines", splines::CLAIMS),
    ("1. Wavelets", wavelets::CLAIMS),
    ("2.1 Cut-and-project sets", sets::CLAIMS),
    ("2.2 Distances", distances::CLAIMS),
    ("2.3 Transformations", transformations::CLAIMS),
    ("3.1 to 3.3 Complexity and language", language::CLAIMS),
    ("3.4 Rauzy graphs", graphs::CLAIMS),
    ("3.5 Sturmian words", sturmian::CLAIMS),
    ("4. Self-similarity", similarity::CLAIMS),
    ("5. Numeration", numeration::CLAIMS),
    ("6. Substitutions", substitutions::CLAIMS),
    ("6.2 The worked example", example::CLAIMS),
    ("7. Applications", applications::CLAIMS),
    ("Later work on the words", words::CLAIMS),
    ("The manual", page::CLAIMS),
];

pub(crate) fn run(filter: &str) -> ExitCode {
    let (mut passed, mut failed) = (0, 0);
    for (title, claims) in SECTIONS {
        let chosen = claims
            .iter()
            .filter(|Claim(label, text, _)| label.contains(filter) || text.contains(filter));
        for (place, Claim(label, text, check)) in chosen.enumerate() {
            if place == 0 {
                println!("{title}");
            }
            let holds = catch_unwind(check)
                .is_ok_and(|outcome| outcome.inspect_err(|error| eprintln!("{error}")).is_ok());
            println!("  {:6} {label:18} {text}", if holds { "ok" } else { "FAILED" });
            *if holds { &mut passed } else { &mut failed } += 1;
        }
    }
    if passed + failed == 0 {
        eprintln!("no claim's label or text holds {filter:?}; docs/paper.md lists the labels");
        return ExitCode::FAILURE;
    }
    println!("{passed} passed, {failed} failed");
    if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
