use cap_testkit::reference_sets;
use serde_json::json;

use crate::{assert_refused, command, flags, json, text};

#[test]
fn reference_substitutions_are_reproduced() {
    for reference in reference_sets() {
        let Some(expected) = reference.substitution else { continue };
        let found = json(&format!("subst {}", flags(&reference.parameters)));
        let cuts: Vec<_> = found["cuts"]
            .as_array()
            .unwrap()
            .iter()
            .map(|cut| cut["approx"].as_f64().unwrap())
            .collect();
        assert_eq!(cuts, expected.cuts);
        assert_eq!(
            json!([found["images"], found["seed"], found["projection"]]),
            json!([expected.images, expected.seed, expected.projection])
        );
    }
}

#[test]
fn the_worked_example_is_explained() {
    let explanation = text("subst --preset paper --explain");
    for line in [
        "γ = 3+4ε",
        "ind = 4  enters γΩ at -7-10ε  g = -1-2ε = c1",
        "f^5(γc0)  = 5+6ε  in cell 3",
        "j2 = 8 and φ(2) = 00202013",
    ] {
        assert!(explanation.contains(line), "{explanation}");
    }
    let report = json("subst --preset paper");
    assert_eq!(
        (&report["invariance"], &report["invariant"]["C"]),
        (&json!("found"), &json!("AABAACAABABAAC"))
    );
    assert_eq!(
        json("subst --preset paper --gamma (3+4eps)^2")["projection"],
        json!(["A", "B", "C"])
    );
    assert!(
        text("subst --preset fibonacci --format sage")
            .starts_with("WordMorphism({0: [0, 0, 1], 1: [0, 1]})")
    );
    assert!(text("subst --preset fibonacci --format latex").contains(r"\varphi(0) &= 001"));
}

#[test]
fn invariance_is_impossible_only_where_proved() {
    let long = json("subst --preset fibonacci --window [-1/10,9/10)");
    assert_eq!(
        json!([long["invariance"], long["invariant"], long["invariant_power"]]),
        json!(["found", null, "30"])
    );
    assert_eq!(json("subst --eps -(5-sqrt(5))/10 --eta e")["invariance"], "impossible");
    assert_eq!(
        json("subst --eps -(5-sqrt(5))/10 --eta e --window [0,0.9)")["invariance"],
        "none found"
    );
    assert_eq!(
        json("mechanical --slope 1/tau^2 --substitution")["invariant"],
        json!({"0": "001", "1": "01"})
    );
}

#[test]
fn morphisms() {
    let report = json("morphism b->a,a->ab");
    assert_eq!(
        json!([report["matrix"], report["primitive"], report["fixed_points"]]),
        json!([[[1, 1], [1, 0]], true, ["a"]])
    );
    assert_eq!(text("morphism 0->01,1->1 --start 0 --from 10^100 --count 4"), "1111\n");
    assert_eq!(text("morphism a->ab,b->a --power 2 --start b|a --from -3 --count 6"), "aababa\n");
    assert_eq!(
        json("morphism a->ab,b->a --start a --factors 2")["factors"],
        json!(["aa", "ab", "ba"])
    );
    assert_eq!(json(r#"morphism "->"\,\->" --start " --count 3"#)["word"], r#""\""#);
    command("morphism --start 9 --count 4").arg("9->9 10,10->9").assert().stdout("9 10 9 9\n");
}

#[test]
fn beta() {
    let report = json("beta tau^2 --expand 3 --digits 5 --integers 4");
    assert_eq!(report["renyi"], json!({"prefix": [2], "period": [1], "complete": true}));
    assert_eq!(
        json!([report["expansion"]["integer"], report["expansion"]["fraction"]]),
        json!([[1, 0], [1]])
    );
    assert_eq!(
        (&report["integers"][3]["exact"], &report["substitution"]),
        (&json!("(3+sqrt(5))/2"), &json!([[0, 0, 1], [0, 1]]))
    );
    assert_eq!(
        json("beta 10 --expand 1/3 --digits 4")["expansion"]["fraction"],
        json!([3, 3, 3, 3])
    );
    assert_eq!(json("beta pi")["renyi"]["complete"], false);
}

#[test]
fn self_similarity_in_info() {
    assert_eq!(json("info --preset paper")["least_factor"]["exact"], "2+sqrt(2)");
    assert_eq!(json("info --eps ln(2)")["self_similar"], false);
}

#[test]
fn refusals() {
    assert_refused("subst --eps pi", 2, "not quadratic");
    assert_refused("subst --preset paper --gamma 1/2", 2, "--gamma");
    assert_refused("morphism a->ab,b->b --factors 2", 2, "--start");
    assert_refused("morphism a->ab", 2, "`b`");
    assert_refused("morphism a->ab,b->a --start b", 2, "no fixed point");
    assert_refused("morphism a->ab,b->a --start a --from -1", 2, "one-sided");
    assert_refused("morphism a->ab,b->a --count 5", 2, "--start");
    assert_refused("beta 1/tau", 2, "exceed 1");
}
