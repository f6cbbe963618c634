//! The flags, JSON fields and CSV columns of the first release, on which scripts rely.
//!
//! `tests/data/released.txt` holds one fact a line, read off the released program. Each must still
//! hold, and new ones may appear. At a release, add its facts with
//! `CUTPROJ_RECORD=path/to/cutproj cargo test -p cutproj released`.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// Runs that between them fill every field of every report, and leave each optional one null.
const JSON_RUNS: &[&str] = &[
    "info --preset paper",
    "info --preset fibonacci --window [0,1]",
    "info --eps pi --window [0,e)",
    "points --preset paper --count 2",
    "points --preset paper --count 1 --from 10^400",
    "word --preset paper --count 2",
    "word --preset paper --count 2 --values lengths",
    "count --preset paper --range [0,10)",
    "ladder --preset paper --steps 1",
    "mechanical --slope 2/5 --count 2",
    "mechanical --slope 1/tau^2 --substitution",
    "mechanical --slope 1/pi --substitution",
    "number tau",
    "number pi",
    "number 3/7",
    "factors --preset fibonacci -n 3",
    "factor --preset paper AB",
    "factor --preset paper CC",
    "complexity --preset paper -n 5",
    "complexity --preset paper -n 5 --recurrence",
    "cases --preset paper -n 2",
    "cases --preset paper -n 2 --lengths-only",
    "rauzy --preset paper -n 2",
    "rauzy --preset paper -n 2 --reduced",
    "subst --preset paper --explain",
    "subst --preset paper --merge",
    "subst --preset fibonacci --window [-1/10,9/10)",
    "morphism a->ab,b->a",
    "morphism a->baa,b->",
    "morphism a->ab,b->a --start a --count 2",
    "morphism a->ab,b->a --start a --factors 2",
    "beta tau^2 --expand 3 --digits 5 --integers 2",
    "beta pi",
    "wavelet basis --preset fibonacci --order 1 --refinements",
    "wavelet analyze signal.txt --preset fibonacci --levels 1",
    "wavelet analyze signal.txt --eps 3-pi --windows [0,1/2) [0,1)",
    "wavelet synthesize coefficients.json",
    "wavelet denoise signal.txt --preset fibonacci",
    "diffraction --preset fibonacci --min-intensity 0.15",
    "approximant --preset fibonacci --size 3",
    "approximant --preset fibonacci --size 3 --values A=1,C=2",
];

const CSV_RUNS: &[&str] = &[
    "points --preset paper --count 1",
    "word --preset paper --count 1",
    "word --preset paper --count 1 --values lengths",
    "diffraction --preset fibonacci --min-intensity 0.15",
    "approximant --preset fibonacci --size 3",
    "approximant --preset fibonacci --size 3 --all-shifts --values A=1,C=2",
    "wavelet synthesize coefficients.json",
    "wavelet denoise signal.txt --preset fibonacci",
];

/// A build of `cutproj`, run in a folder with a signal and its coefficient file.
struct Program {
    path: PathBuf,
    folder: tempfile::TempDir,
}

impl Program {
    fn new(path: impl Into<PathBuf>) -> Self {
        let program = Self { path: path.into(), folder: tempfile::tempdir().unwrap() };
        let signal: String = (0..60).map(|n| format!("{}\n", n * n % 7)).collect();
        fs::write(program.folder.path().join("signal.txt"), signal).unwrap();
        program.output("wavelet analyze signal.txt --preset fibonacci -o coefficients.json");
        program
    }

    fn output(&self, arguments: &str) -> String {
        let mut command = Command::new(&self.path);
        let output = command.args(arguments.split_whitespace()).current_dir(&self.folder).output();
        let output = output.unwrap();
        assert!(output.status.success(), "{arguments}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    fn facts(&self) -> BTreeSet<String> {
        let mut facts = BTreeSet::new();
        self.add_flags("", &mut facts);
        for run in JSON_RUNS {
            let report = serde_json::from_str(&self.output(&format!("{run} --format json")));
            add_fields(&format!("{run}: "), &report.unwrap(), &mut facts);
        }
        for run in CSV_RUNS {
            let table = self.output(&format!("{run} --format csv"));
            facts.insert(format!("{run}: columns {}", table.lines().next().unwrap()));
        }
        facts
    }

    /// What the help of a command, and of each command under it, says of its arguments.
    fn add_flags(&self, command: &str, facts: &mut BTreeSet<String>) {
        let help = self.output(&format!("{command} -h"));
        let mut heading = "";
        let mut argument = String::new();
        for line in help.lines().take_while(|line| *line != "Examples:") {
            let Some(entry) = line.strip_prefix("  ") else {
                heading = line;
                continue;
            };
            let is_continuation = entry.starts_with("      ");
            let name = entry.trim_start().split("  ").next().unwrap();
            if heading == "Commands:" {
                if name != "help" && !is_continuation {
                    self.add_flags(format!("{command} {name}").trim_start(), facts);
                }
                continue;
            }
            if !is_continuation {
                argument = format!("cutproj {command}: {}", without_value_names(name));
                facts.insert(argument.clone());
            }
            facts.extend(notes(entry).map(|note| format!("{argument} {note}")));
        }
    }
}

/// `-o, --output <FILE>` as `-o, --output <>`: a script does not see what a value is called.
fn without_value_names(name: &str) -> String {
    let word = |word: &str| match word.split_once('>') {
        Some((_, repetition)) => format!("<>{repetition}"),
        None => word.to_owned(),
    };
    name.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// Each possible value, alias and literal default in a line of help.
fn notes(line: &str) -> impl Iterator<Item = String> {
    let kinds = ["possible values", "aliases", "alias", "default"];
    kinds.into_iter().flat_map(move |kind| {
        let after = line.split_once(&format!("[{kind}: ")).map(|(_, after)| after);
        let list = after.and_then(|after| after.split(']').next());
        let is_prose = list.is_some_and(|list| kind == "default" && list.contains(' '));
        let items = list.filter(|_| !is_prose).into_iter().flat_map(|list| list.split(", "));
        items.map(move |item| format!("[{kind}: {item}]"))
    })
}

/// The path and the type of each value. All the items of a list share a path.
fn add_fields(path: &str, value: &Value, facts: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Object(fields) => {
            for (name, field) in fields {
                add_fields(&format!("{path}.{name}"), field, facts);
            }
            return;
        }
        Value::Array(items) => {
            for item in items {
                add_fields(&format!("{path}[]"), item, facts);
            }
            "a list"
        }
        // A later release may know the value, so only the field itself is promised.
        Value::Null => "present",
        Value::Bool(_) => "a boolean",
        Value::Number(_) => "a number",
        Value::String(_) => "a string",
    };
    facts.insert(format!("{path} is {kind}"));
}

/// Whether a field that was null is still there, with any value.
fn is_present(fact: &str, facts: &BTreeSet<String>) -> bool {
    fact.strip_suffix(" is present").is_some_and(|path| {
        let rests = facts.iter().filter_map(|other| other.strip_prefix(path));
        rests.into_iter().any(|rest| rest.starts_with([' ', '.', '[']))
    })
}

#[test]
fn every_released_flag_and_field_is_still_there() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/released.txt");
    let stored = fs::read_to_string(&path).unwrap();
    let mut released: BTreeSet<String> = stored.lines().map(String::from).collect();
    if let Some(program) = std::env::var_os("CUTPROJ_RECORD") {
        released.extend(Program::new(program).facts());
        fs::write(&path, released.iter().map(|fact| format!("{fact}\n")).collect::<String>())
            .unwrap();
    }
    assert!(released.len() > 1000, "the list of facts is incomplete");

    let facts = Program::new(env!("CARGO_BIN_EXE_cutproj")).facts();
    let lost: Vec<&String> =
        released.difference(&facts).filter(|fact| !is_present(fact, &facts)).collect();
    assert!(lost.is_empty(), "no longer true: {lost:#?}");
}
