use cap_testkit::reference_sets;
use serde_json::{Value, json};

use crate::{assert_refused, command, flags, json, text};

fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

#[test]
fn reference_densities_are_reproduced() {
    for reference in reference_sets() {
        let factors = &json(&format!("factors -n 5 {}", flags(&reference.parameters)))["factors"];
        let (words, densities): (Vec<_>, Vec<_>) = reference.factor_densities_5.into_iter().unzip();
        assert_eq!(column(factors, "word"), json!(words));
        assert_eq!(column(&column(factors, "density"), "approx"), json!(densities));
    }
}

#[test]
fn special_factors_and_the_empty_word() {
    let report = json("factors --preset fibonacci -n 3");
    assert_eq!(
        (&report["bispecial"], &report["palindromes"]),
        (&json!(["ACA"]), &json!(["ACA", "CAC"]))
    );
    let report = json("factors --preset paper -n 0");
    assert_eq!(
        (column(&report["factors"], "word"), &report["left_special"]),
        (json!([""]), &json!([""]))
    );
    assert_eq!(json("complexity --preset paper -n 0")["factors"], "1");
    assert_eq!(json("rauzy --preset paper -n 0")["edges"].as_array().unwrap().len(), 3);
    command("factor --preset paper").arg("").assert().success();
}

#[test]
fn one_factor() {
    let report = json("factor --preset fibonacci c");
    assert_eq!((&report["first"], &report["return_words"]), (&json!("2"), &json!(["CAA", "CA"])));
    assert_eq!(json("factor --preset fibonacci CC")["is_factor"], false);
    assert_refused("factor --preset fibonacci ACxA", 2, "'x', letter 3");
    let rare = json("factor --eps -pi/10^30 --eta e A");
    assert_eq!(
        (&rare["return_words"], &rare["undecided"]),
        (&json!(null), &json!(["return_words"]))
    );
}

#[test]
fn any_length_has_a_complexity_and_a_reduced_graph() {
    let set = "--eps 3-pi --window [0,0.9) -n 10^18";
    assert_eq!(json(&format!("complexity {set}"))["factors"], "2000000000000000001");
    let graph = json(&format!("rauzy --reduced {set}"));
    assert_eq!(graph["vertices"][0].get("word"), None);
    let lengths = column(&graph["edges"], "length");
    let total: u64 = lengths
        .as_array()
        .unwrap()
        .iter()
        .map(|n| n.as_str().unwrap().parse::<u64>().unwrap())
        .sum();
    assert_eq!(total, 2 * 10u64.pow(18) + 3);
    assert!(text(&format!("rauzy --reduced {set} --format dot")).starts_with("digraph"));
}

#[test]
fn cases_are_in_the_callers_units() {
    let lengths = &json("cases --preset tau-integers -n 4")["lengths"];
    // τ² times the paper's 4 − 2τ, 3τ − 4 and 1.
    assert_eq!(column(lengths, "exact"), json!(["2", "sqrt(5)", "(3+sqrt(5))/2"]));
}

#[test]
fn n0_in_info() {
    assert_eq!(json("info --preset paper")["n0"], "3");
    assert_eq!(json("info --eps ln(2) --window [0,0.9)")["n0"], json!(null));
    assert_eq!(json("info --eps pi --window [0,e)")["undecided"], json!(["n0"]));
}

#[test]
fn large_listings_point_to_the_command_that_can_answer() {
    assert_refused("factors --preset paper -n 10^6", 3, "cutproj complexity");
    assert_refused("rauzy --preset paper -n 10^18", 3, "--reduced");
    assert_refused("cases --preset paper -n 10^4", 3, "--lengths-only");
    assert_refused("complexity --preset paper -n -1", 2, "negative");
    assert_refused("factors --preset fibonacci --window [0,1] -n 3", 2, "singular");
}

/// The names are not otherwise in any output, so putting the old ones back must give it as it was.
#[test]
fn letters_are_renamed_wherever_a_word_is_written() {
    for arguments in [
        "word",
        "word --format csv",
        "points --format json",
        "points --from 10^30 --format csv",
        "info",
        "info --format json",
        "ladder",
        "ladder --format json",
        "factors -n 3",
        "factors -n 3 --format json",
        "cases -n 2",
        "cases -n 2 --format json",
        "rauzy -n 2",
        "rauzy -n 50 --reduced",
        "rauzy -n 2 --format json",
        "rauzy -n 2 --format dot",
        "rauzy -n 2 --format graphml",
        "rauzy -n 12 --format svg",
        "subst --explain",
        "subst --format json",
        "subst --format latex",
        "subst --format sage",
        "approximant --nth 2",
        "approximant --nth 2 --format json",
        "approximant --nth 2 --format csv",
        "approximant --sizes",
        "plot strip",
        "plot tiling",
        "plot exchange",
        "plot ladder",
        "plot cases",
        "plot wavelets --order 1",
    ] {
        let usual = text(&format!("{arguments} --preset paper"));
        let renamed = text(&format!("{arguments} --preset paper --letters A=J,B=Q,C=Z"));
        assert_eq!(renamed.replace('J', "A").replace('Q', "B").replace('Z', "C"), usual);
        let mut words =
            renamed.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        assert_eq!(words.find(|word| word.chars().all(|c| "ABC".contains(c))), None, "{arguments}");
    }
}

#[test]
fn renamed_letters_are_read_too() {
    let chain = "--preset fibonacci-tau --letters A=S,C=L";
    assert_eq!(text(&format!("word --count 13 {chain}")), "LSLLSLSLLSLLS\n");
    let lengths = text(&format!("word --count 2 --values lengths {chain}"));
    assert_eq!(lengths, text(&format!("word --count 2 --values L=tau,s=1 {chain}")));
    let report = json(&format!("factor sls {chain}"));
    assert_eq!(
        (&report["left_extensions"], &report["alphabet"]),
        (&json!(["L"]), &json!(["S", "L"]))
    );
    assert_refused(&format!("factor LA {chain}"), 2, "the letters are S, B and L");
    assert_refused(&format!("word --values L=1 {chain}"), 2, "add S=");

    assert_eq!(json("factor ABAAB --preset fibonacci --letters C=B")["is_factor"], true);
    assert_eq!(text("word --preset paper --count 6 --letters C=B"), "AACAAB\n");
    assert_eq!(text("mechanical --slope 2/5 --count 5 --letters A=a,C=b"), "aabab\n");
    let rules = &json("mechanical --slope 1/tau^2 --substitution --letters A=a,C=b")["invariant"];
    assert_eq!(rules, &json!({"a": "aab", "b": "ab"}));
    for names in ["A=L,C=L", "A=L,A=S", "D=L", "A=long", "A=<", "LS"] {
        assert_refused(&format!("word --preset paper --letters {names}"), 2, "--letters");
    }
}
