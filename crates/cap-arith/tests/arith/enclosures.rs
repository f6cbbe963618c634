use cap_arith::{BigInt, ErrorKind, Parser, Real};
use num_traits::{Num, Signed};

use crate::real;

#[test]
fn digits_agree_with_arb_at_every_precision() {
    for line in include_str!("../data/arb_values.txt").lines().skip(1) {
        let (text, digits) = line.split_once(' ').unwrap();
        let expected = BigInt::from_str_radix(digits, 16).unwrap();
        for bits in [0usize, 1, 53, 64, 200, 1111, 2990] {
            // Parsed afresh, so that no finer enclosure is cached.
            let found = real(text).to_fixed_point(bits as i64).unwrap() << (3000 - bits);
            assert!(
                (found - &expected).abs() <= BigInt::from(1) << (3000 - bits),
                "{text} at {bits}"
            );
        }
        let scaled = real(text) * BigInt::from(2).pow(3000);
        assert_eq!(scaled.floor().unwrap(), expected, "{text}");
        let nearest = (Real::from(expected) / BigInt::from(2).pow(3000)).unwrap();
        assert_eq!(real(text).to_f64(), nearest.to_f64(), "{text}");
    }
}

#[test]
fn a_hidden_zero_is_undecided_and_names_the_precision() {
    for text in ["cos(1)^2+sin(1)^2-1", "atan(2)+atan(3)-3pi/4"] {
        let error = Parser::new().with_precision(300).real(text).unwrap().sign().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Undecided);
        assert!(error.to_string().contains("300 bits"), "{error}");
    }
    assert_eq!(
        "1/(sin(2)-2sin(1)cos(1))".parse::<Real>().unwrap_err().kind(),
        ErrorKind::Undecided
    );
    assert_eq!(real("cos(1)^2+sin(1)^2").floor().unwrap_err().kind(), ErrorKind::Undecided);
}

#[test]
fn more_precision_decides_more() {
    // A ninth difference of exp: about 2^-900, from terms whose size explains little of it.
    let difference = |precision| {
        let parser = Parser::new().with_precision(precision);
        let term = |k: usize| parser.real(&format!("exp({k}*pi/2^100)")).unwrap();
        let weights = [1, -9, 36, -84, 126, -126, 84, -36, 9, -1];
        weights.iter().zip(1..).map(|(&weight, k)| term(k) * weight).sum::<Real>()
    };
    assert_eq!(difference(64).sign().unwrap_err().kind(), ErrorKind::Undecided);
    assert!(difference(1000).sign().unwrap().is_lt());
}

#[test]
fn floats_at_a_midpoint_are_decided_exactly() {
    cov_mark::check!(float_decided_at_midpoint);
    let one_up = 1.0 + f64::EPSILON;
    assert_eq!(real("1+2^-53+pi/10^100").to_f64().unwrap(), one_up);
    assert_eq!(real("1+2^-53-pi/10^100").to_f64().unwrap(), 1.0);
    assert_eq!(real("-1-2^-53-pi/10^100").to_f64().unwrap(), -one_up);
    // An exact tie, in a spelling that does not cancel, goes to the even float.
    let zero = real("cos(pi/7)") - real("cos(2pi/7)") + real("cos(3pi/7)") - real("1/2");
    assert_eq!((&zero + real("1+2^-53")).to_f64().unwrap(), 1.0);
    assert_eq!((&zero + real("1+3*2^-53")).to_f64().unwrap(), 1.0 + 2.0 * f64::EPSILON);
}

#[test]
fn scientific_notation_rounds_and_carries() {
    for (text, digits, expected) in [
        ("9.9996", 4, "1.000e1"),
        ("9.9994", 4, "9.999e0"),
        ("1/8", 2, "1.3e-1"),
        ("-e/10^500", 5, "-2.7183e-500"),
        ("1000", 1, "1e3"),
        ("0", 3, "0"),
    ] {
        assert_eq!(real(text).to_scientific(digits).unwrap(), expected);
    }
}
