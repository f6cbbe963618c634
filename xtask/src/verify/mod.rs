//! The paper's claims, each checked against a snapshot copied from the paper or by its definition.

mod geometry;
mod language;
mod numeration;
mod splines;
mod substitutions;

use std::error::Error;
use std::fmt::Display;
use std::panic::catch_unwind;
use std::process::ExitCode;

use cap_arith::Parser;
use cap_sets::{CutProjectSet, LatticePoint, Real};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// The paper's LaTeX label or section, the statement, and its check.
struct Claim(&'static str, &'static str, fn() -> Outcome);

const SECTIONS: &[(&str, &[Claim])] = &[
    ("1. Splines and wavelets", splines::CLAIMS),
    ("2. Cut-and-project sequences", geometry::CLAIMS),
    ("3. Combinatorial properties", language::CLAIMS),
    ("4 and 5. Self-similarity and numeration", numeration::CLAIMS),
    ("6. Substitutions", substitutions::CLAIMS),
];

pub(crate) fn run(filter: &str) -> ExitCode {
    let (mut passed, mut failed) = (0, 0);
    for (title, claims) in SECTIONS {
        println!("{title}");
        let chosen = claims
            .iter()
            .filter(|Claim(label, text, _)| label.contains(filter) || text.contains(filter));
        for Claim(label, text, check) in chosen {
            let holds = catch_unwind(check)
                .is_ok_and(|outcome| outcome.inspect_err(|error| eprintln!("{error}")).is_ok());
            println!("  {:6} {label:16} {text}", if holds { "ok" } else { "FAILED" });
            *if holds { &mut passed } else { &mut failed } += 1;
        }
    }
    println!("{passed} passed, {failed} failed");
    if failed == 0 && passed > 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn real(text: &str) -> Outcome<Real> {
    Ok(text.parse()?)
}

fn set(eps: &str, eta: &str, window: &str) -> Outcome<CutProjectSet> {
    let parser = Parser::new().with_eps(real(eps)?);
    Ok(CutProjectSet::new(real(eps)?, parser.real(eta)?, parser.interval(window)?)?)
}

fn joined(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// a + b·symbol, as the paper writes it.
fn linear(point: &LatticePoint, symbol: char) -> String {
    let text = cap_arith::polynomial_text(&[0.into(), point.b().clone()]).replace('*', "");
    let multiple = text.replace('x', &symbol.to_string());
    match (point.a().to_string(), multiple.as_str()) {
        (a, "0") => a,
        (a, _) if a == "0" => multiple,
        (a, _) if multiple.starts_with('-') => a + &multiple,
        (a, _) => format!("{a}+{multiple}"),
    }
}

/// A number of Z + Zε as a + bε.
fn in_eps(set: &CutProjectSet, x: &Real) -> Outcome<String> {
    Ok(linear(&set.internal_module().point_of(x)?.ok_or("not in Z[ε]")?, 'ε'))
}

/// The letters at from, …, to − 1, with a bar before index 0.
fn pointed(set: &CutProjectSet, from: i64, to: usize) -> Outcome<String> {
    let left: String = set.letters_from(from)?.take(from.unsigned_abs() as usize).collect();
    Ok(format!("{left}|{}", set.letters_from(0)?.take(to).collect::<String>()))
}
