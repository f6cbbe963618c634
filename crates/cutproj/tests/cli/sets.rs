use cap_testkit::reference_sets;
use insta::assert_snapshot;
use serde_json::json;

use crate::{flags, json, run, text};

#[test]
fn reference_values_are_reproduced() {
    for reference in reference_sets() {
        let set = flags(&reference.parameters);
        let distances = &json(&format!("info {set}"))["distances"];
        assert_eq!(json!([distances["A"]["a"], distances["A"]["b"]]), json!(reference.delta1));
        assert_eq!(json!([distances["C"]["a"], distances["C"]["b"]]), json!(reference.delta2));
        let count = text(&format!("count {set} --range [-10^6,10^30)"));
        assert_eq!(count, reference.count_from_minus_1e6_to_1e30 + "\n");
        for stretch in reference.stretches {
            let from = format!("{set} --from {}", stretch.start);
            assert_eq!(text(&format!("word {from} --count 60")), stretch.word.clone() + "\n");
            let [a, b] = stretch.first_point;
            let point = json!({
                "n": stretch.start, "a": a, "b": b, "x": stretch.x, "star": stretch.star, "letter": stretch.word[..1],
            });
            assert_eq!(json(&format!("points {from} --count 1")), json!({"points": [point]}));
        }
    }
}

#[test]
fn the_worked_example() {
    assert_eq!(
        text("word --preset paper --from -10 --count 32"),
        "ACAABABAACAABAACAABAACAABABAACAA\n"
    );
    assert_snapshot!(text("points --preset paper --range [-1,4) --format csv"), @r"
    n,a,b,x,star,letter
    -1,0,-1,-0.7071067811865476,0.7071067811865476,C
    0,0,0,0.0,0.0,A
    1,1,1,1.7071067811865475,0.2928932188134525,A
    2,2,2,3.414213562373095,0.585786437626905,B
    ");
    let info = json("info --preset paper");
    assert_eq!(info["density"], json!({"exact": "2-sqrt(2)", "approx": 0.585786437626905}));
    assert_eq!(info["normal_form"]["window"], "[0,2*sqrt(2)-2)");
    assert_eq!(info["undecided"], json!([]));
}

#[test]
fn flags_override_a_preset_and_eta_has_a_default() {
    assert_eq!(json("info --preset paper --eps 1-sqrt(3)")["eta"]["exact"], "1+sqrt(3)");
    assert_eq!(json("info --preset paper --window (eps,0]")["window"], "(-sqrt(2)/2,0]");
    assert_eq!(json("info --eps -pi")["eta"]["exact"], "pi^(-1)");
    assert_eq!(json("info --preset silver")["distances"]["B"], json!(null));
}

#[test]
fn a_singular_window_lists_its_points() {
    let letters = |window: &str| {
        let rows = text(&format!(
            "points --preset fibonacci --window {window} --from -2 --count 4 --format csv"
        ));
        rows.lines()
            .skip(1)
            .map(|row| row.rsplit(',').next().unwrap())
            .collect::<Vec<_>>()
            .join("/")
    };
    assert_eq!(letters("[0,1)"), "A/C/A/A");
    assert_eq!(letters("[0,1]"), "A/C//C");
    assert_eq!(letters("(0,1)"), "A/B/A/C");
}

#[test]
fn positions_beyond_f64_keep_their_digits() {
    let row = text("points --preset fibonacci --from 10^1000 --count 1 --format csv");
    assert!(row.contains(",2.2360679774997897e1000,"), "{row}");
    assert_eq!(
        json("points --preset fibonacci --from 10^1000 --count 1")["points"][0]["x"],
        json!(null)
    );
}

#[test]
fn values_stand_for_letters() {
    assert_eq!(
        text("word --preset fibonacci --count 3 --values c=1/2,A=root(x^2-4,1)"),
        "2.0\n2.0\n0.5\n"
    );
    assert_snapshot!(text("word --preset fibonacci --from -1 --count 2 --values lengths --format csv"), @r"
    n,letter,value
    -1,C,1.618033988749895
    0,A,2.618033988749895
    ");
    assert_eq!(json("word --preset fibonacci --count 0"), json!({"from": "0", "word": ""}));
}

#[test]
fn the_ladder_surrounds_the_window() {
    let ladder = json("ladder --preset fibonacci --window [0,0.9) --steps 1");
    let lengths: Vec<_> =
        ladder["rungs"].as_array().unwrap().iter().map(|rung| &rung["length"]["exact"]).collect();
    assert_eq!(lengths, ["(sqrt(5)-1)/2", "1", "(1+sqrt(5))/2"]);
}

#[test]
fn an_opaque_slope_is_taken_with_a_warning() {
    let output = run("info --eps pi+e --format json");
    assert!(output.status.success());
    assert!(String::from_utf8_lossy(&output.stderr).contains("taken to be irrational"));
    assert!(run("word --eps pi-3 --eta e").stderr.is_empty());
    assert!(run("word --eps ln(3)/ln(2) --eta ln(2)").stderr.is_empty());
}

#[test]
fn info_succeeds_past_a_hidden_tie() {
    let report = json("info --preset fibonacci --window [sin(1)^2+cos(1)^2-1,1/2)");
    assert_eq!(report["undecided"], json!(["normal_form", "self_similar", "least_factor", "n0"]));
    assert_eq!(report["distances"]["A"]["b"], "1");
    let report = json("info --eps ln(2) --eta -eps --window [0,ln(4)-sin(1)^2-cos(1)^2)");
    assert_eq!(report["distances"], json!(null));
    assert!(
        (report["density"]["approx"].as_f64().unwrap() - (1.0 - 1.0 / 4f64.ln())).abs() < 1e-15
    );
}

/// Rows are made from machine words until a coordinate or the index outgrows them.
#[test]
fn rows_agree_with_single_points_on_both_sides_of_a_machine_word() {
    let set = cap_sets::Preset::Paper.set();
    let first_large = cap_arith::least_integer_where(0.into(), |n| {
        set.point(n).map(|point| *point.b() > i64::MAX.into())
    });
    for edge in [first_large.unwrap(), i64::MAX.into(), i64::MIN.into()] {
        for from in [&edge - 9, &edge - 4] {
            let table =
                text(&format!("points --preset paper --from {from} --count 8 --format csv"));
            for (row, n) in table.lines().skip(1).zip((0..8).map(|k| &from + k)) {
                let (point, letter) = (set.point(&n).unwrap(), set.letter(&n).unwrap());
                assert!(row.starts_with(&format!("{n},{},{},", point.a(), point.b())), "{row}");
                assert!(row.ends_with(char::from(letter)), "{row}");
            }
        }
    }
}
