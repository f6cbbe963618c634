//! `spectrum`, `bands`, `gaps`, `transport` and their pictures.

use serde_json::{Value, json};

use crate::{assert_refused, json, run, text};

#[track_caller]
fn assert_floats(found: &Value, expected: &[f64]) {
    let found: Vec<f64> = serde_json::from_value(found.clone()).unwrap();
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().zip(expected).all(|(x, y)| (x - y).abs() < 1e-13), "{found:?}");
}

fn array(arguments: &str) -> (Vec<u64>, Vec<f64>) {
    let bytes = run(&format!("{arguments} --format npy")).stdout;
    let file = npyz::NpyFile::new(&bytes[..]).unwrap();
    (file.shape().to_vec(), file.into_vec().unwrap())
}

#[test]
fn a_short_chain_has_its_eigenvalues_counts_and_matrix() {
    // The sites 1 to 3 of AACA have the bonds 3 and 4 between them.
    let chain = "spectrum --preset fibonacci --from 1 --size 3 --hopping A=3,C=-4";
    assert_floats(&json(chain)["eigenvalues"], &[-5.0, 0.0, 5.0]);
    assert_floats(&json(&format!("{chain} --first 1"))["eigenvalues"], &[0.0, 5.0]);
    assert_eq!(text(&format!("{chain} --count 1 --format csv")), "eigenvalue\n-5.0\n");
    assert_eq!(array(chain), (vec![3], vec![-5.0, 0.0, 5.0]));
    assert_eq!(json(&format!("{chain} --below 5")), json!({"count": "2"}));
    assert_eq!(text(&format!("{chain} --below 5+10^-100")), "3\n");
    let matrix = json!({"onsite": [0.0, 0.0, 0.0], "hopping": [3.0, -4.0]});
    assert_eq!(json(&format!("{chain} --diagonals")), matrix);
    assert_eq!(json("spectrum --preset paper --size 0"), json!({"eigenvalues": []}));
}

#[test]
fn the_model_takes_the_letters_by_their_other_names() {
    let renamed =
        "spectrum --preset fibonacci --size 5 --letters A=L,C=S --onsite L=1 --hopping S=2";
    assert_eq!(
        text(renamed),
        text("spectrum --preset fibonacci --size 5 --onsite A=1 --hopping C=2")
    );
    assert!(
        text("plot butterfly --letters C=B --onsite B=2 --max-denominator 3").contains("v(B) = 2")
    );
}

#[test]
fn a_slope_and_an_approximant_of_one_period_have_the_same_bands() {
    let bands = json("bands --slope 1/2 --hopping C=1/2");
    assert_eq!(bands, json!({"bands": [[-1.5, -0.5], [0.5, 1.5]], "measure": 2.0}));
    let (shape, edges) = array("bands --preset fibonacci --size 8 --onsite A=1");
    assert_eq!(shape, [8, 2]);
    assert_floats(&json!(edges), &array("bands --slope 3/8 --onsite A=1").1);
    let conumbers = json("bands --preset fibonacci --size 5 --conumbers");
    assert_eq!(conumbers, json!({"conumbers": [0, 2, 4, 1, 3]}));
}

#[test]
fn a_phason_shift_gives_the_chain_of_that_period() {
    for (set, size) in [("--preset fibonacci", 8), ("--preset paper", 14)] {
        let words = json(&format!("approximant {set} --size {size}"))["shifts"].clone();
        for shift in -1..size {
            let flags = format!("{set} --size {size} --shift {shift} --onsite A=0,B=1,C=2");
            let word = words[(shift + size) as usize % size as usize].as_str().unwrap();
            let expected: Vec<f64> = word.bytes().map(|letter| f64::from(letter - b'A')).collect();
            assert_floats(&json(&format!("spectrum {flags} --diagonals"))["onsite"], &expected);
        }
    }
    assert_refused("spectrum --preset fibonacci --size 9 --shift 1", 2, "8 and 13");
}

#[test]
fn gaps_have_exact_shares_and_labels() {
    let command = "gaps --preset fibonacci --onsite A=1 --min-width 0.4";
    let report = json(command);
    assert_eq!(report["undecided"], json!([]));
    let [first, second] = &report["gaps"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!((&first["label"], &second["label"]), (&json!(["-1", "0"]), &json!(["1", "0"])));
    assert_eq!(first["ids"]["exact"], "(3-sqrt(5))/2");
    assert!((second["upper"].as_f64().unwrap() - 1.6307).abs() < 1e-4);
    assert!(text(&format!("{command} --format csv")).ends_with(",0.6180339887498949,1,0\n"));
    assert_eq!(array(command).0, [2, 5]);
}

#[test]
fn transport_has_a_row_for_each_energy() {
    let chain = "transport --preset fibonacci --size 1 --onsite A=2";
    let report = json(&format!("{chain} --range [-2,2] --count 3 --site 0 --broadening 2"));
    let column = |name: &str| {
        report["rows"].as_array().unwrap().iter().map(|row| row[name].clone()).collect::<Value>()
    };
    assert_floats(&column("energy"), &[-2.0, 0.0, 2.0]);
    // [[x, −1], [1, 0]] has the norm exp(asinh(|x|/2)).
    assert_floats(&column("lyapunov"), &[2f64.asinh(), 1f64.asinh(), 0.0]);
    assert_floats(&column("local_density"), &[0.1, 0.25, 0.5].map(|x| x / std::f64::consts::PI));
    let transmissions = column("log_transmission");
    assert!(transmissions[0].is_null() && transmissions[2].is_null());
    assert_floats(&json!([transmissions[1]]), &[0.5f64.ln()]);
    assert_eq!(array(&format!("{chain} --energy -1/3")).0, [1, 3]);
}

#[test]
fn bad_models_and_long_lists_are_refused_with_the_way_out() {
    for (arguments, status, phrase) in [
        ("spectrum --size 5 --hopping A=0", 2, "use a small one"),
        ("spectrum --size 5 --hopping A=1e999", 3, "another unit"),
        ("spectrum --size 5 --hopping A=inf", 2, "--hopping"),
        ("spectrum --size 5 --onsite D=1", 2, "--onsite"),
        ("spectrum --size 5 --onsite A=1,B=0", 2, "A and C"),
        ("spectrum --size 5 --letters C=B --onsite C=1", 2, "A and B; give the value to B"),
        ("spectrum --size 5 --first 4 --count 2", 2, "has 5 eigenvalues"),
        ("spectrum --size 10^18", 3, "--first K --count M"),
        ("spectrum --size 5 --window [0,1]", 2, "half-open"),
        ("spectrum --size 1 --onsite A=1 --below sin(1)^2+cos(1)^2", 3, "undecided"),
        ("bands --size 50", 2, "34 and 55"),
        ("bands --slope 1/2", 2, "takes no set"),
        ("gaps --onsite A=1 --min-width 0", 2, "positive"),
        ("transport --size 0 --energy 0", 2, "one site"),
    ] {
        assert_refused(&format!("{arguments} --preset fibonacci"), status, phrase);
    }
    assert_refused("bands --slope 1/tau", 2, "fraction");
    assert_refused("bands --slope 1/10^12", 3, "shorter period");
}

#[test]
fn the_pictures_hold_their_gaps_and_bands() {
    let staircase = text("plot spectrum --preset paper --hopping B=0.8,C=0.5 --min-width 0.3");
    let gaps = json("gaps --preset paper --hopping B=0.8,C=0.5 --min-width 0.3");
    for gap in gaps["gaps"].as_array().unwrap() {
        let [m, n] = [0, 1].map(|part| gap["label"][part].as_str().unwrap().replace('-', "−"));
        assert!(staircase.contains(&format!("({m}, {n})")), "{gap}");
    }
    // The slopes 0, 1/3, 1/2, 2/3 and 1 have ten bands, and the page is one more rectangle.
    let butterfly = text("plot butterfly --onsite C=2 --max-denominator 3");
    assert_eq!(butterfly.matches("<rect").count(), 11);
}
