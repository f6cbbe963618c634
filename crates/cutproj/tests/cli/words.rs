//! Repetitions, recognition, ranges of lengths, and the verdicts on invariance.

use serde_json::{Value, json};

use crate::{assert_refused, command, json, run, text};

fn field<'a>(value: &'a Value, name: &str) -> &'a str {
    value[name].as_str().unwrap()
}

#[test]
fn a_record_stands_at_its_place_in_the_word() {
    let report = json("repetitions --preset paper --max-period 1154");
    let record = report["records"].as_array().unwrap().last().unwrap();
    assert_eq!((field(record, "period"), field(record, "length")), ("1154", "5089"));
    let word = text(&format!("word --preset paper --from {} --count 5089", field(record, "start")));
    assert_eq!(word[..5089 - 1154], word[1154..5089]);
    assert_eq!(report["critical_exponent"]["exact"], "3+sqrt(2)");
    assert_eq!(
        (&report["attained"], &report["lower_bound"]["exact"]),
        (&json!(false), &json!("5089/1154"))
    );
}

#[test]
fn an_unknown_exponent_has_a_bound_that_says_so() {
    let report = json("repetitions --eps 3-pi --window (-1/3,3/5] --max-period 10^18");
    assert!(report["critical_exponent"].is_null() && report["attained"].is_null());
    assert!(report["undecided"].as_array().unwrap().contains(&json!("critical_exponent")));
    assert!(text("repetitions --eps 3-pi").contains("is a proved lower bound"));
    assert_eq!(json("repetitions --slope e-2")["asymptotic_exponent"], "infinite");
    assert_eq!(json("repetitions --eps -1/tau --window [0,pi/4)")["is_finite"], true);
}

#[test]
fn the_tables_of_repetitions() {
    let csv = |flags: &str| text(&format!("repetitions --slope 1/tau^2 {flags} --format csv"));
    assert_eq!(csv("--abelian 3"), "period,exponent\n1,2\n2,4\n3,6\n");
    assert_eq!(csv("--bispecial 5"), "length,shortest_return\n0,1\n1,1\n3,2\n");
    assert_eq!(csv("--max-period 0"), "period,length,start\n");
    let array = run("repetitions --slope 1/tau^2 --abelian 2 --format npy").stdout;
    assert!(array.ends_with(&[1i64, 2, 2, 4].map(i64::to_le_bytes).concat()));

    let huge = json("repetitions --slope [0;2,10^30,(1)] --bispecial 10^18");
    assert_eq!(
        (&huge["undecided"], huge["records"].as_array().unwrap().len()),
        (&json!(["bispecial"]), 2)
    );
    assert_refused("repetitions --preset fibonacci --max-period 10^30 --format npy", 3, "use csv");
    assert_refused("repetitions --preset paper --abelian 3", 2, "Sturmian");
    assert_refused("repetitions --slope 2/5", 2, "periodic");
    assert_refused("repetitions --preset fibonacci --window [0,1]", 2, "singular");
}

#[test]
fn complexity_takes_a_range() {
    assert_eq!(
        text("complexity --preset paper -n 2..5 --format csv"),
        "n,factors\n2,5\n3,7\n4,8\n5,9\n"
    );
    let rows = json("complexity --preset paper -n 10^18..10^18+1 --recurrence");
    let single = json("complexity --preset paper -n 10^18+1 --recurrence");
    assert_eq!(
        (&rows["rows"][1]["factors"], &rows["rows"][1]["recurrence"]),
        (&single["factors"], &single["recurrence"])
    );
    assert_refused("complexity --preset paper -n 5..2", 2, "smaller length first");
    assert_refused("complexity --preset paper -n 0..10^18", 3, "in pieces");
}

#[test]
fn a_witness_starts_with_the_word() {
    for word in ["B", "ac", "BABAACAABAAC", "CCCCACCCCCCACCCCCCBCCCCCBCCCCCBC"] {
        let witness = &json(&format!("recognize {word}"))["witness"];
        let [eps, eta, window] = ["eps", "eta", "window"].map(|name| field(witness, name));
        let start =
            text(&format!("word --eps {eps} --eta {eta} --window {window} --count {}", word.len()));
        assert_eq!(start.trim(), word.to_uppercase());
    }
    let line = &json("recognize 0100101")["mechanical_witness"];
    let flags =
        format!("--slope {} --intercept {}", field(line, "slope"), field(line, "intercept"));
    assert_eq!(text(&format!("mechanical {flags} --count 7")), "0100101\n");
}

#[test]
fn a_word_is_read_from_a_file_or_a_pipe() {
    let word = text("word --preset paper --count 100000").trim().to_lowercase();
    let wrapped = word.as_bytes().chunks(60).collect::<Vec<_>>().join(&b"\r\n"[..]);
    let utf16: Vec<u8> =
        [0xff, 0xfe].into_iter().chain(wrapped.iter().flat_map(|&byte| [byte, 0])).collect();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("word.txt"), utf16).unwrap();
    for source in ["-", "word.txt"] {
        let mut command = command(&format!("recognize {source} --format json"));
        let output = command.current_dir(&folder).write_stdin(wrapped.clone()).output().unwrap();
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(
            (field(&report, "longest_prefix"), field(&report["witness"], "eps")),
            ("100000", "-sqrt(2)/2")
        );
    }
    assert_eq!(json("recognize -")["length"], "0");
    assert_refused("recognize ABDA", 2, "'D', letter 3");
    assert_refused("recognize 01A", 2, "'A', letter 3");
    assert_refused("recognize no-such-file.txt", 1, "no-such-file.txt");
}

#[test]
fn a_word_that_is_no_factor() {
    let report = json("recognize AACCA");
    assert_eq!((&report["is_factor"], field(&report, "longest_prefix")), (&json!(false), "3"));
    assert!(report["witness"].is_null());
    let swapped = json("recognize BCBBABABBCBBABBCBBA");
    assert_eq!(swapped["permutations"][0], json!({"A": "B", "B": "A", "C": "C"}));
    assert_eq!(json("recognize LLSSL --letters A=L,C=S")["longest_prefix"], "3");
}

#[test]
fn all_the_factors_of_a_length() {
    let report = json("recognize --all 3");
    assert_eq!((field(&report, "count"), report["words"].as_array().unwrap().len()), ("25", 25));
    assert_eq!(text("recognize --all 1 --letters A=L,C=S"), "L\nB\nS\ncount  3\n");
    assert_eq!(text("recognize --all 10 --count-only"), "count  1165\n");
    assert_refused("recognize --all 10^9", 3, "at most 128");
}

#[test]
fn a_substitution_outside_the_powers_of_gamma() {
    let report = json("subst --preset fibonacci --window [-sqrt(5)/2,sqrt(5)/2)");
    assert_eq!(report["invariant"], json!({"A": "ACA", "B": "ACABACA", "C": "BACAB"}));
    assert_eq!((field(&report, "invariance"), &report["invariant_power"]), ("found", &Value::Null));
    assert_eq!(
        (&report["criterion"]["applies"], &report["undecided"]),
        (&json!(false), &json!([]))
    );
}

#[test]
fn the_criterion_names_the_condition_that_fails() {
    let criterion = |flags: &str| json(&format!("subst --eps -1/tau {flags}"))["criterion"].clone();
    assert_eq!(
        criterion("--window [0,3/4)"),
        json!({"applies": true, "exists": true, "failed_condition": null})
    );
    assert_eq!(
        criterion("--window [2-sqrt(5),1/2)"),
        json!({"applies": true, "exists": false, "failed_condition": "left_end"})
    );
    assert_eq!(criterion("--window [0,pi/4) --criterion")["failed_condition"], "field");
    assert!(text("subst --eps 3-pi --window [0,9/10) --criterion").contains("no Sturm number"));
}

#[test]
fn an_empty_file_is_not_recognised_in_silence() {
    let output = command("recognize -").write_stdin("\n").output().unwrap();
    assert!(output.status.success());
    assert!(String::from_utf8(output.stderr).unwrap().contains("the word is empty"));
}
