use cap_sets::{CutProjectSet, Letter, Preset};
use cap_testkit::tamper;

const STORED: &str = r#"[{"eps":"-sqrt(2)/2","eta":"sqrt(2)/2","window":"[0,2*sqrt(2)-2)"},"B"]"#;

#[test]
fn the_stored_form_is_fixed() {
    let values = (Preset::Paper.set(), Letter::B);
    assert_eq!(serde_json::to_string(&values).unwrap(), STORED);
    assert_eq!(serde_json::from_str::<(CutProjectSet, Letter)>(STORED).unwrap(), values);
}

#[test]
fn reading_validates() {
    let error =
        serde_json::from_str::<CutProjectSet>(r#"{"eps":"0.5","eta":"pi","window":"[0,1)"}"#);
    assert!(error.unwrap_err().to_string().contains("must be irrational"));
}

#[test]
fn a_tampered_form_is_refused_or_sound() {
    let tally = tamper(STORED, 400, |(set, _): (CutProjectSet, Letter)| {
        assert!(set.contains(&set.point(3).unwrap()).unwrap());
    });
    assert!(tally.opened >= 20 && tally.refused >= 20, "{tally:?}");
}
