//! What the reports say, and leave out, where an answer is long, empty or past a limit.

use serde_json::{Value, json};

use crate::{json, run, text};

fn warnings(arguments: &str) -> String {
    String::from_utf8(run(arguments).stderr).unwrap()
}

#[test]
fn long_words_are_abbreviated_unless_asked_for_whole() {
    for arguments in [
        "subst --preset fibonacci --window [-1/3,1/2)",
        "subst --preset fibonacci --gamma tau^-20",
        "subst --preset fibonacci --window [-1/997,1/2)",
        "mechanical --slope 1/tau^2 --intercept 1/5 --substitution",
        "morphism a->ab,b->a --power 20",
        "factor --eps -pi/10^5 --eta e A",
    ] {
        let brief = text(arguments);
        assert!(brief.lines().all(|line| line.len() < 500) && brief.len() < 20_000, "{arguments}");
        assert!(brief.contains(" letters") && brief.contains("--full"), "{arguments}");
        let full = text(&format!("{arguments} --full"));
        assert!(full.len() > brief.len() && !full.contains("--full"), "{arguments}");
    }
    let explained = text("subst --preset fibonacci --gamma tau^-20 --explain");
    assert!(explained.lines().all(|line| line.len() < 500));
    assert!(!text("subst --preset paper").contains("--full"));
}

#[test]
fn an_abbreviated_word_has_the_ends_and_the_length_of_the_whole() {
    let arguments = "factor --eps -pi/10^5 --eta e A";
    let report = json(arguments);
    let word = report["return_words"][0].as_str().unwrap();
    let length = word.len();
    let expected = format!("{}…{} ({length} letters)", &word[..50], &word[length - 20..]);
    assert!(text(arguments).contains(&expected));
    // This one is far too long to spell.
    assert!(
        text("factor --eps -pi/10^30 --eta e A")
            .contains("(318309886183790671537767526745 letters)")
    );
}

#[test]
fn past_a_limit_subst_fails_with_all_that_is_known() {
    let output = run("subst --preset paper --max-letters 5 --format json");
    assert_eq!(output.status.code(), Some(3));
    let known: Value = serde_json::from_slice(&output.stdout).unwrap();
    let whole = json("subst --preset paper");
    for field in ["gamma", "cuts", "seed", "projection", "invariance", "invariant_power"] {
        assert_eq!(known[field], whole[field], "{field}");
    }
    assert_eq!(known["undecided"], json!(["images", "invariant"]));

    let huge = run("subst --eps sqrt(94) --window [0,2/3)");
    assert!(String::from_utf8(huge.stdout).unwrap().contains("2143295-221064*sqrt(94)"));
    assert!(String::from_utf8(huge.stderr).unwrap().contains("--max-letters"));
    // Code would be of no use without the images, so what is known goes with the error.
    crate::assert_refused("subst --preset paper --max-letters 5 --format sage", 3, "3-2*sqrt(2)");

    let sturmian = "subst --preset fibonacci --window [-1/1009,1008/1009) --max-alphabet 9";
    let known: Value =
        serde_json::from_slice(&run(&format!("{sturmian} --format json")).stdout).unwrap();
    assert_eq!(known["invariance"], "found");
    for (field, value) in known.as_object().unwrap() {
        assert_eq!(value.is_null(), known["undecided"].as_array().unwrap().contains(&json!(field)));
    }
}

#[test]
fn a_field_that_was_not_computed_is_named() {
    for (arguments, list, field) in [
        ("complexity --preset paper -n 3", "not_requested", "recurrence"),
        ("cases --preset paper -n 3 --lengths-only", "not_requested", "cases"),
        ("approximant --preset fibonacci --size 3", "not_requested", "values"),
        ("subst --preset paper --merge", "not_requested", "cuts"),
        ("rauzy --preset paper -n 10^18 --reduced", "undecided", "vertices.word"),
    ] {
        assert_eq!(json(arguments)[list], json!([field]), "{arguments}");
    }
    // The 26-bonacci morphism has an eigenvalue of too high a degree.
    let rules: String =
        ('a'..='y').zip('b'..='z').map(|(x, next)| format!("{x}->a{next},")).collect();
    assert_eq!(json(&format!("morphism {rules}z->a"))["undecided"][0], "perron.eigenvalue.exact");
}

#[test]
fn an_empty_list_of_peaks_names_a_threshold_that_shows_some() {
    for range in [
        "--preset fibonacci --window [0,1/100)",
        "--preset paper --min-k 1/10 --max-k 1001/10000",
        "--preset fibonacci --min-k 1/sqrt(5) --max-k 1/sqrt(5) --weights A=1e-3,C=0",
    ] {
        let arguments = format!("diffraction {range}");
        assert_eq!(json(&arguments)["peaks"], json!([]));
        let warning = warnings(&arguments);
        let threshold =
            warning.split("--min-intensity ").nth(1).unwrap().split(' ').next().unwrap();
        let lowered = format!("{arguments} --min-intensity {threshold}");
        assert!(json(&lowered)["peaks"] != json!([]) && warnings(&lowered).is_empty(), "{warning}");
    }
    let outside = "diffraction --preset fibonacci --min-k 1/3 --max-k 1/3";
    assert!(warnings(outside).contains("no --min-intensity would"));
}

#[test]
fn a_word_with_a_letter_that_the_set_lacks_is_told_the_alphabet() {
    let report = text("factor ABAAB --preset fibonacci");
    assert!(report.contains("alphabet is A and C") && report.contains("ACAAC is a factor"));
    assert_eq!(json("factor ABAAB --preset fibonacci")["alphabet"], json!(["A", "C"]));
    assert!(!text("factor ABB --preset fibonacci").contains("is a factor"));
    assert_eq!(text("factor BB --preset paper"), "BB is not a factor\n");
}

#[test]
fn factors_come_from_a_seed_word_or_from_none() {
    let factors = |arguments: &str| json(&format!("morphism {arguments}"))["factors"].clone();
    assert_eq!(factors("a->ba,b->ab --factors 2"), json!(["aa", "ab", "ba", "bb"]));
    assert_eq!(factors("a->ab,b->a --factors 2 --start bb"), json!(["aa", "ab", "ba", "bb"]));
    assert_eq!(factors("a->ab,b->a --factors 2 --start b"), json!(["aa", "ab", "ba"]));
    assert_eq!(factors("a->aab,b->b --factors 2 --start bb"), json!(["bb"]));
    assert_eq!(text("morphism a->ab,b->a --start ab --count 5"), "abaab\n");
}

#[test]
fn a_periodic_point_is_said_to_start_with_its_first_letter() {
    assert!(text("morphism a->baa,b->").contains("start with  b (period 1, grown from a)"));
    let point = &json("morphism a->baa,b->")["periodic_points"][0];
    assert_eq!(point, &json!({"letter": "a", "period": 1, "first_letter": "b"}));
}

#[test]
fn an_approximant_names_the_shift_that_follows_the_set() {
    let arguments = "approximant --preset fibonacci --window [-3/5,2/5) --size 5";
    let report = json(arguments);
    assert_eq!(
        json!([
            report["word"],
            report["letters_followed"],
            report["best_shift"],
            report["shifts"][4]
        ]),
        json!(["CAACA", "0", "4", "ACACA"])
    );
    let best = json(&format!("{arguments} --shift 4"));
    assert_eq!(json!([best["letters_followed"], best["best_shift"]]), json!(["5", "4"]));
    assert!(text(arguments).contains("4, which follows the set furthest"));
}
