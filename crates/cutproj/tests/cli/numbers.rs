use serde_json::json;

use crate::{json, text};

#[test]
fn a_quadratic_is_described() {
    let report = json("number -cos(pi/5) --terms 5");
    assert_eq!(report["value"]["exact"], "(-1-sqrt(5))/4");
    assert_eq!(report["continued_fraction"]["terms"], json!(["-1", "5", "4", "4", "4"]));
    assert_eq!(report["continued_fraction"]["period"], json!(["4"]));
    assert_eq!(report["minimal_polynomial"], "4*x^2+2*x-1");
    assert_eq!(report["unit"]["exact"], "9+4*sqrt(5)");
}

#[test]
fn other_numbers_have_no_period() {
    assert_eq!(json("number -e --terms 3")["continued_fraction"]["terms"], json!(["-3", "3", "1"]));
    assert_eq!(json("number 0.25")["continued_fraction"]["period"], json!(null));
    assert_eq!(json("number sqrt(10^300+7^100)")["undecided"], json!(["period", "unit"]));
}

#[test]
fn every_null_has_its_reason() {
    let plastic = json("number root(x^3-x-1,1)");
    assert_eq!(plastic["minimal_polynomial"], "x^3-x-1");
    assert_eq!((&plastic["is_pisot"], &plastic["is_unit"]), (&json!(true), &json!(true)));
    assert_eq!(json("number (tau^32)^(1/32)")["is_quadratic"], true);
    assert_eq!(json("number ln(3)/ln(2)")["is_algebraic"], false);
    assert_eq!(json("number pi+e")["is_quadratic"], json!(null));
    for number in ["7", "sqrt(2)", "2^(1/3)", "cos(pi/1009)", "pi", "pi+e"] {
        let report = json(&format!("number {number}"));
        let reasons = ["undecided", "not_applicable"].map(|list| report[list].as_array().unwrap());
        for (field, value) in report.as_object().unwrap() {
            let is_named = reasons.iter().any(|list| list.contains(&json!(field)));
            assert_eq!(value.is_null(), is_named, "{field} of {number}");
        }
    }
    let unfinished = json("beta 3/2");
    assert_eq!(unfinished["undecided"], json!(["gaps", "substitution"]));
    assert_eq!(unfinished["not_requested"], json!(["expansion", "integers"]));
}

#[test]
fn a_long_digit_never_reads_as_two() {
    let line = |arguments: &str, name: &str| {
        let report = text(arguments);
        report.lines().find_map(|line| line.strip_prefix(name)).unwrap().trim().to_owned()
    };
    assert_eq!(line("beta 12 --expand 11/12", "expansion"), "0.[11]");
    assert_eq!(line("beta 12 --expand 13/144", "expansion"), "0.1 1");
    assert_eq!(line("beta 12 --expand 1/12+10/11/12", "expansion"), "0.1 ([10])^ω");
    assert_eq!(line("beta 10", "development of 1"), "[10]");
}

#[test]
fn a_long_canonical_substitution_is_abbreviated() {
    assert!(text("beta 100000").contains("00 (100000 letters)"));
    assert!(text("beta 100000 --full").contains(&"0".repeat(100_000)));
}

#[test]
fn a_disguised_slope_gives_the_same_set() {
    let points = |eps: &str| text(&format!("points --eps {eps} --window [0,9/10)"));
    assert_eq!(points("((sqrt(3)-1)^200)^(1/200)"), points("sqrt(3)-1"));
    assert_eq!(json("info --eps -1/(tau^32)^(1/32)")["self_similar"], true);
    let open = json("info --eps pi+e");
    assert_eq!(open["self_similar"], json!(null));
    assert!(open["undecided"].as_array().unwrap().contains(&json!("self_similar")));
}

#[test]
fn mechanical_words() {
    assert_eq!(text("mechanical --slope 1/tau --count 10"), "0101101011\n");
    assert_eq!(text("mechanical --slope 1/tau --upper --from -1 --count 3"), "011\n");
    assert_eq!(text("mechanical --slope 2/5 --intercept -1/5 --from 10^30 --count 5"), "10100\n");
}
