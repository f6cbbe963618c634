//! Output, read by the programs that it is for. These tests need those programs, so they run only
//! with `cargo test -p cutproj --test cli -- --ignored`, as in `.ci/run`.
//!
//! `SAGE_PYTHON` names a Python that has SageMath, such as `target/python/bin/python` after
//! `cargo xtask python --sage`.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::{command, text};

/// Gives a text to a program as a file, and returns what the program prints.
#[track_caller]
fn read_with(mut program: Command, file_name: &str, content: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(file_name), content).unwrap();
    let output = program.arg(file_name).current_dir(&folder).output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {program:?}: {error}"));
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    let complaints = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && complaints.is_empty(), "{complaints}\n{printed:.3000}");
    printed
}

fn morphism(rules: &str, format: &str) -> String {
    let output = command("morphism --format").args([format, rules]).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// A morphism with each of these characters as a letter.
fn on_letters(letters: impl Iterator<Item = char>) -> String {
    let is_allowed = |letter: &char| {
        !letter.is_whitespace() && !letter.is_control() && !",;|→↦".contains(*letter)
    };
    letters.filter(is_allowed).map(|letter| format!("{letter} -> {letter} {letter},")).collect()
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_any_letters_and_any_length_within_the_page() {
    let long_name = "x".repeat(9000);
    let parts = [
        morphism("α->αβ,β->α", "latex"),
        morphism(&on_letters('!'..='\u{17f}'), "latex"),
        morphism(
            &on_letters(('Ͱ'..='я').chain('⁰'..='₉').chain("′ℓ一😀\u{200b}".chars())),
            "latex",
        ),
        morphism("a₁->a₁ α_2 é,α_2->a₁,é->,a₁₂′⁵⁶->é", "latex"),
        morphism(&format!("{long_name}->{long_name} y,y->y"), "latex"),
        // One image has 317,811 letters.
        text("morphism a->ab,b->a --power 26 --format latex"),
        text("subst --preset fibonacci --window [-1/997,1/2) --format latex"),
    ];
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{}\\end{{document}}",
        parts.join("\n")
    );
    let mut pdflatex = Command::new("pdflatex");
    pdflatex.args(["-interaction=nonstopmode", "-halt-on-error", "-draftmode"]);
    let log = read_with(pdflatex, "rules.tex", &document);
    let overfull: Vec<&str> = log.lines().filter(|line| line.starts_with("Overfull")).collect();
    assert!(overfull.is_empty(), "{overfull:#?}");
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_lays_out_graphs_with_any_numbers_and_keeps_them_exact() {
    for graph in [
        "--preset paper -n 0",
        "--preset paper -n 70",
        "--eps 3-pi --window [0,9/10) -n 10^200 --reduced",
        "--preset paper -n 10^240 --reduced",
        "--preset paper -n 10^4900 --reduced",
    ] {
        let mut dot = Command::new("dot");
        dot.arg("-Tjson0");
        let laid_out = read_with(dot, "rauzy.dot", &text(&format!("rauzy {graph} --format dot")));
        let laid_out: Value = serde_json::from_str(&laid_out).unwrap();
        let weight = |edge: &Value| {
            let label = edge.get("exact").unwrap_or(&edge["label"]).as_str().unwrap();
            label.split("\\n").next().unwrap().to_owned()
        };
        let mut found: Vec<String> =
            laid_out["edges"].as_array().unwrap().iter().map(weight).collect();
        let report = crate::json(&format!("rauzy {graph}"));
        let edges = report["edges"].as_array().unwrap().iter();
        let mut expected: Vec<&str> =
            edges.map(|edge| edge["weight"]["exact"].as_str().unwrap()).collect();
        found.sort();
        expected.sort();
        assert_eq!(found, expected, "{graph}");
    }
}

/// What a script prints under SageMath, as JSON. Its input is the variable `given`.
fn sage(given: &Value, script: &str) -> Value {
    let python = std::env::var_os("SAGE_PYTHON").expect("SAGE_PYTHON names a Python with SageMath");
    let given = json!(given.to_string());
    let script = format!("import json\ngiven = json.loads({given})\n{script}");
    serde_json::from_str(&read_with(Command::new(python), "check.py", &script)).unwrap()
}

#[test]
#[ignore = "needs passagemath"]
fn sagemath_reads_each_morphism_as_an_endomorphism_in_our_order() {
    const SCRIPT: &str = "
from sage.all__sagemath_combinat import *
def describe(code):
    phi = eval(code)
    letters = list(phi.domain().alphabet())
    assert phi.is_endomorphism() and list(phi.codomain().alphabet()) == letters
    rows = phi.incidence_matrix().transpose().rows()
    return [letters, [[int(count) for count in row] for row in rows]]
print(json.dumps([describe(code) for code in given]))
";
    let cases = [
        ("a->ab,b->a", json!(["a", "b"])),
        ("a->ab,b->a,c->a", json!(["a", "b", "c"])),
        ("1->12,2->13,3->1", json!([1, 2, 3])),
        ("10->10 2 2,2->10", json!([2, 10])),
        ("10->a 2,2->10,a->2 07,07->", json!([2, "07", 10, "a"])),
        ("a->", json!(["a"])),
        ("α->αβ',β->α\\,'->,\\->β", json!(["'", "\\", "α", "β"])),
    ];
    let codes: Value = cases.iter().map(|(rules, _)| morphism(rules, "sage")).collect();
    let expected = cases.iter().map(|(rules, letters)| {
        json!([letters, rules.parse::<cap_subst::Morphism>().unwrap().matrix().unwrap()])
    });
    assert_eq!(sage(&codes, SCRIPT), expected.collect::<Value>());
}

#[test]
#[ignore = "needs passagemath"]
fn sagemath_regenerates_the_word_and_agrees_on_the_factors_of_a_seed() {
    const SCRIPT: &str = r#"
import re
from sage.all__sagemath_combinat import *
seed, projection = re.search(r"seed \d+\|(\d+).*'(\w+)'", given).groups()
word = "".join(projection[i] for i in eval(given).fixed_point(int(seed))[:500])
factors = WordMorphism("a->ab,b->a").language(4, Word("bb"))
print(json.dumps([word, sorted(str(factor) for factor in factors)]))
"#;
    let set = "--preset fibonacci --window [-1/3,1/2)";
    let found = sage(&json!(text(&format!("subst {set} --format sage"))), SCRIPT);
    assert_eq!(found[0], text(&format!("word {set} --count 500")).trim());
    assert_eq!(found[1], crate::json("morphism a->ab,b->a --start bb --factors 4")["factors"]);
}

#[test]
#[ignore = "needs passagemath"]
fn sagemath_evaluates_each_exact_number_to_its_float() {
    const SCRIPT: &str = "
from sage.all__sagemath_symbolics import *
print(json.dumps([float(SR(exact).n(200)) for exact in given]))
";
    let numbers = [
        "ln(2)",
        "log2(3)+log10(7)/log(5,3)",
        "atan(2)-asin(1/3)*acos(1/5)",
        "-1/tau^40",
        "2^(1/3)-sqrt(2+sqrt(3))",
        "e^pi/(1+exp(1/3))",
        "cos(pi/7)-sin(1)^2*tan(2)",
    ];
    let values = numbers.map(|number| crate::json(&format!("number {number}"))["value"].clone());
    let exact: Value = values.iter().map(|value| value["exact"].clone()).collect();
    let floats: Value = values.iter().map(|value| value["approx"].clone()).collect();
    assert_eq!(sage(&exact, SCRIPT), floats);
}
