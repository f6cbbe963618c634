use cap_arith::{BigInt, Error, ErrorKind, Interval, Parser, Real, suggest_irrational};
use cap_testkit::{parse, seeded};
use proptest::prelude::*;

use crate::real;

#[test]
fn numbers_as_people_type_them() {
    for (expected, spellings) in [
        (
            "(1+sqrt(5))/2",
            &[
                "tau",
                "phi",
                "τ",
                "φ",
                "golden_ratio",
                "GoldenRatio",
                "(1+Sqrt[5])/2",
                "[1;(1)]",
                "[(1)]",
            ][..],
        ),
        (
            "2*sqrt(2)-2",
            &["2√2 − 2", "2sqrt2-2", "2 sqrt 2 - 2", "sqrt(8)-2", "2(√2-1)", "2·√(2)–2"],
        ),
        ("2^(1/3)", &["2**(1/3)", "cbrt(2)", "∛2", "4^(1/6)", "2/4^(1/3)"]),
        ("pi-3", &["π − 3", "Pi-3", "-3+pi", "--pi+-3"]),
        ("1/1000", &["1e-3", "1E-3", ".001", "0.001", "10^-3", "10⁻³", "1/1_000"]),
        ("-4", &["-2^2", "-2²", "2*-2", "-(2)(2)"]),
        ("512", &["2^3^2"]),
        ("2*e", &["2e", "2 e", "2exp(1)"]),
        ("sqrt(6)", &["√2√3"]),
        ("sqrt(5)/2", &["sqrt5/2", "1/2*sqrt5"]),
        ("ln(2)", &["log(2)", "Log[2]", "ln2"]),
        ("root(x^3-x^2-x-1,1.8)", &["root(x^3-x^2-x-1, 100)", "root(x³/2 - x(x+1)/2 - 0.5, 2)"]),
        ("7/3", &["[2;3]", "[2;2,1]"]),
    ] {
        for text in spellings {
            assert_eq!(real(text).to_string(), expected, "{text}");
        }
    }
}

#[test]
fn integers_and_intervals() {
    for text in ["10^6", "1e6", "1_000_000", "2*5^6*32", " 1.0e6 "] {
        assert_eq!(Parser::new().integer(text).unwrap(), BigInt::from(1_000_000));
    }
    assert!(Parser::new().integer("1.5").unwrap_err().to_string().contains("must be an integer"));
    for (text, expected) in [
        ("[0,1[", "[0,1)"),
        ("]0,1]", "(0,1]"),
        ("] -1/2 ; 1 [", "(-1/2,1)"),
        ("[0,5;1,25]", "[1/2,5/4]"),
        ("((1+2)/3,root(x^2-2,1))", "(1,sqrt(2))"),
        ("[[0;(2)],Sqrt[2]]", "[sqrt(2)-1,sqrt(2)]"),
    ] {
        assert_eq!(parse::<Interval>(text).to_string(), expected);
    }
}

#[track_caller]
fn assert_refused(error: Error, kind: ErrorKind, phrases: &[&str]) {
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().len() < 1000, "{error}");
    for phrase in phrases {
        assert!(error.to_string().contains(phrase), "{error}");
    }
}

#[test]
fn bad_numbers_name_the_cause() {
    for (text, phrases) in [
        ("", &["ends where a number"][..]),
        ("1/2sqrt2", &["(1/2)*sqrt2", "1/(2*sqrt2)"]),
        ("1/2pi", &["(1/2)*pi", "1/(2*pi)"]),
        ("2^3pi", &["(2^3)*pi", "2^(3*pi)"]),
        ("√2π", &["(√2)*π", "√(2*π)"]),
        ("0.1(6)", &["repeating decimal"]),
        ("0,618", &["decimals with a point"]),
        ("2 3", &["an operator"]),
        ("1.2.3", &["no decimal"]),
        ("(1+2", &["`)`"]),
        ("sqr(2)", &["unknown name `sqr`"]),
        ("cos pi/5", &["in brackets"]),
        ("log 10", &["in brackets"]),
        ("Log[2,8]", &["two readings"]),
        ("log(2,1)", &["base"]),
        ("log3(2)", &["unknown name"]),
        ("asin(2)", &["between -1 and 1"]),
        ("eps", &["no value here"]),
        ("2x", &["inside root"]),
        ("1/(tau^2-tau-1)", &["division by zero"]),
        ("1/(cos(pi/7)-cos(2pi/7)+cos(3pi/7)-1/2)", &["division by zero"]),
        ("0^-1", &["division by zero"]),
        ("tan(pi/2)", &["division by zero"]),
        ("sqrt(3-pi)", &["not real"]),
        ("ln(0)", &["positive"]),
        ("(-2)^pi", &["positive base"]),
        ("root(x^2+1,0)", &["no real root"]),
        ("root(x^2-2,0)", &["-sqrt(2) and sqrt(2)"]),
        ("root(3,1)", &["holds x"]),
        ("root(x-x,1)", &["holds x"]),
        ("root(1/x,1)", &["polynomial in x"]),
        ("root(x^2-pi,1)", &["rational coefficients"]),
        ("[1;0,2]", &["positive"]),
        ("[1,2]", &["continued fraction"]),
    ] {
        assert_refused(text.parse::<Real>().unwrap_err(), ErrorKind::BadInput, phrases);
    }
}

#[test]
fn bad_intervals_name_the_cause() {
    for (text, phrases) in [
        ("[0,5,1)", &["[0.5,1)", "[0,5.1)"][..]),
        ("[0,25,0,75)", &["[0.25,0.75)"]),
        ("[1,0)", &["empty"]),
        ("[tau,1+1/tau]", &["empty"]),
        ("[0,inf)", &["unbounded"]),
        ("(-∞,0]", &["unbounded"]),
        ("0,1", &["between brackets"]),
        ("[", &["between brackets"]),
        ("[1)", &["a comma"]),
        ("[0,(1)", &["closing bracket"]),
    ] {
        assert_refused(text.parse::<Interval>().unwrap_err(), ErrorKind::BadInput, phrases);
    }
}

#[test]
fn huge_texts_reach_a_limit() {
    for text in [
        "9^9^9^9".to_owned(),
        "1e99999999999".to_owned(),
        "pi^(10^9)".to_owned(),
        "(pi+e+ln(2))^1000".to_owned(),
        "(pi+1)^-100000".to_owned(),
        "exp(exp(100))".to_owned(),
        "cos(10^5000)".to_owned(),
        "2^(10^30/7)".to_owned(),
        "tau^(1+10^-3000)".to_owned(),
        "(pi^(10^-300))^(10^-300)".to_owned(),
        "exp(2^(1/3)*10^100000)".to_owned(),
        "cos(pi/61)^(10^30)".to_owned(),
        "root(x^100000-2,1)".to_owned(),
        "root(x^100-10^3000,1)".to_owned(),
        format!("{}1{}", "(".repeat(20_000), ")".repeat(20_000)),
        format!("{}2", "√".repeat(20_000)),
        "2^".repeat(20_000) + "1",
        "[".repeat(20_000),
        "2^4000000+".repeat(100) + "1",
        "1".repeat(5_000_000),
    ] {
        assert_refused(
            text.parse::<Real>().unwrap_err(),
            ErrorKind::LimitReached,
            &["limit reached"],
        );
    }
    assert_eq!(real(&("-".repeat(20_000) + "1")), 1.into());
    assert_eq!(real(&("1+".repeat(20_000) + "1")), 20_001.into());
    assert_eq!(real("(-1)^(10^100+1)"), (-1).into());
}

#[test]
fn the_position_of_a_fault_is_shown() {
    let Err(Error::Parse(error)) = "√2 + τ $ 1".parse::<Real>() else { panic!("a parse error") };
    assert_eq!(error.span(), 10..11);
    assert!(error.to_string().ends_with("\n  √2 + τ $ 1\n         ^"), "{error}");
}

#[test]
fn decimals_suggest_their_irrational() {
    let suggest = |text| suggest_irrational(&real(text).to_rational().unwrap().unwrap());
    assert_eq!(suggest("0.618").unwrap(), "1/tau");
    assert_eq!(suggest("-0.7071").unwrap(), "-sqrt(2)/2");
    assert_eq!(suggest("0.41421356").unwrap(), "sqrt(2)-1");
    assert_eq!(suggest("-0.14159").unwrap(), "-(pi-3)");
    assert_eq!((suggest("1/2"), suggest("1/7"), suggest("2")), (None, None, None));
}

const PIECES: &[&str] = &[
    "0",
    "1",
    "2",
    "7",
    "0.5",
    "1e3",
    "pi",
    "e",
    "τ",
    "x",
    "eps",
    "+",
    "-",
    "*",
    "/",
    "^",
    "²",
    "(",
    ")",
    "(",
    ")",
    "[",
    "]",
    ",",
    ";",
    " ",
    "√",
    "sqrt(",
    "ln(",
    "cos(",
    "exp(",
    "root(",
    "root(x^3-",
    ".",
    "_",
    "é",
];

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_gives_an_error_or_a_value_that_reads_back(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..9),
    ) {
        let text = pieces.concat();
        if let Ok(value) = text.parse::<Real>() {
            prop_assert_eq!(real(&value.to_string()), value);
        }
        if let Ok(interval) = format!("[{text})").parse::<Interval>() {
            prop_assert_eq!(parse::<Interval>(&interval.to_string()), interval);
        }
    }
}
