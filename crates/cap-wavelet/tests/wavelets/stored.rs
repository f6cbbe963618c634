use cap_testkit::{opened, seeded, tampered};
use cap_wavelet::{Coefficients, Record};
use proptest::prelude::*;

use crate::largest_difference;

/// Written by the first release from y = cos(x/5), and never to be changed.
const VERSION_1: [&str; 2] =
    [include_str!("../data/scaled_v1.json"), include_str!("../data/windows_v1.json")];

#[test]
fn stored_files_open_whole() {
    // The first interpolates. The second is a least-squares fit, whose residuals sum to 0.
    for (text, tolerance) in VERSION_1.into_iter().zip([1e-12, 0.2]) {
        let record: Record = serde_json::from_str(text).unwrap();
        let (plan, origin) = (record.plan(), record.plan().origin().unwrap().to_f64().unwrap());
        let expected: Vec<f64> =
            plan.sites().iter().map(|offset| ((origin + offset) / 5.0).cos()).collect();
        let found = plan.synthesize(record.coefficients()).unwrap();
        assert!(largest_difference(&found, &expected) < tolerance);
        assert!(found.iter().zip(&expected).map(|(x, y)| x - y).sum::<f64>().abs() < 1e-12);
        assert_eq!(
            serde_json::to_value(&record).unwrap(),
            serde_json::from_str::<serde_json::Value>(text).unwrap()
        );
    }
}

#[test]
fn the_stored_form_of_bare_coefficients_is_fixed() {
    let stored = r#"{"coarse":[9.0],"details":[[0.5,-3.0],[2.0]]}"#;
    let coefficients = Coefficients::new(vec![9.0], vec![vec![0.5, -3.0], vec![2.0]]);
    assert_eq!(serde_json::to_string(&coefficients).unwrap(), stored);
    assert_eq!(serde_json::from_str::<Coefficients>(stored).unwrap(), coefficients);
}

#[test]
fn damaged_files_are_refused() {
    let text = VERSION_1[0].trim_end();
    assert!((0..text.len()).all(|length| serde_json::from_str::<Record>(&text[..length]).is_err()));
    for (right, wrong, phrase) in [
        (r#""version":1"#, r#""version":2"#, "newer release"),
        (r#""coarse":["#, r#""coarse":[1.0,"#, "lost or added"),
        (r#""order":4"#, r#""order":40"#, "from 1 to 8"),
        (r#""from":"-7""#, r#""from":"x""#, "root"),
        (r#""sites":[0.0,"#, r#""sites":[0.5,"#, "site 0"),
    ] {
        let error = serde_json::from_str::<Record>(&text.replace(right, wrong)).unwrap_err();
        assert!(error.to_string().contains(phrase), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_tampered_form_is_refused_or_sound(text in prop_oneof![tampered(VERSION_1[0]), tampered(VERSION_1[1])]) {
        if let Some(record) = opened::<Record>(&text) {
            let samples = record.plan().synthesize(record.coefficients()).unwrap();
            prop_assert_eq!(samples.len(), record.plan().sites().len());
            prop_assert!(samples.iter().all(|sample| sample.is_finite()));
        }
    }
}
