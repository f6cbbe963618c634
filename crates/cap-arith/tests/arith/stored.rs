use cap_arith::{Interval, LatticePoint, Quadratic, Real};
use cap_testkit::{parse, tamper};

type Values = (Real, Quadratic, Interval, LatticePoint);

const STORED: &str = r#"["pi-3","3-2*sqrt(2)","(0,2^(1/3)]",["-2","100000000000000000000"]]"#;

#[test]
fn the_stored_forms_are_fixed() {
    let point = LatticePoint::new(-2, 10i128.pow(20));
    let values: Values = (parse("π-3"), parse("(√2-1)²"), parse("]0,cbrt(2)]"), point);
    assert_eq!(serde_json::to_string(&values).unwrap(), STORED);
    assert_eq!(serde_json::from_str::<Values>(STORED).unwrap(), values);
}

#[test]
fn reading_validates() {
    assert!(serde_json::from_str::<Interval>(r#""[1,0)""#).is_err());
    assert!(serde_json::from_str::<Quadratic>(r#""pi""#).is_err());
    assert!(serde_json::from_str::<Real>("0.1").is_err());
}

#[test]
fn a_tampered_form_is_refused_or_sound() {
    let tally = tamper(STORED, 1000, |(_, _, interval, _): Values| {
        assert!(interval.left() < interval.right());
    });
    assert!(tally.opened >= 50 && tally.refused >= 50, "{tally:?}");
}
