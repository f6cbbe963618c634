//! Well-formed expressions, against floating point and against their own printed form.

use cap_arith::limits::MAX_NESTED_FUNCTIONS;
use cap_arith::{ContinuedFraction, ErrorKind, Interval, Parser, Real};
use cap_testkit::{parse, seeded};
use proptest::prelude::*;
use proptest::sample::select;

/// Text with its value in floating point. That is NaN where rounding could mislead.
type Expression = (String, f64);

fn trusted(text: String, value: f64) -> Expression {
    (text, if (1e-3..1e3).contains(&value.abs()) { value } else { f64::NAN })
}

fn leaf() -> impl Strategy<Value = Expression> {
    use std::f64::consts::{E, PI, SQRT_2};
    let leaves = vec![
        ("0", 0.0),
        ("1", 1.0),
        ("2", 2.0),
        ("3", 3.0),
        ("12", 12.0),
        ("0.25", 0.25),
        ("1_5e-1", 1.5),
        ("pi", PI),
        ("e", E),
        ("τ", 0.5 + 1.25f64.sqrt()),
        ("[1;(2)]", SQRT_2),
        ("cos(pi/7)", (PI / 7.0).cos()),
        ("root(x^3-x-1,1)", 1.324717957244746),
    ];
    select(leaves).prop_map(|(text, value)| (text.to_owned(), value))
}

fn unary((text, x): Expression, choice: u8) -> Expression {
    let (before, after, value) = match choice {
        0 => ("-(", ")", -x),
        1 => ("sqrt(", ")", x.sqrt()),
        2 => ("cbrt(", ")", x.cbrt()),
        3 => ("ln(", ")", x.ln()),
        4 => ("exp(cos(", "))", x.cos().exp()),
        5 => ("sin(", ")", x.sin()),
        6 => ("(", ")³", x.powi(3)),
        7 => ("(", ")^-2", x.powi(-2)),
        8 => ("atan(", ")", x.atan()),
        9 => ("acos(sin(", ")/2)", (x.sin() / 2.0).acos()),
        10 => ("log2(abs(", "))", x.abs().log2()),
        _ => ("(", ")^(-3/4)", x.powf(-0.75)),
    };
    trusted(format!("{before}{text}{after}"), value)
}

fn binary((left, x): Expression, (right, y): Expression, choice: usize) -> Expression {
    let (sign, value) = [("+", x + y), ("-", x - y), ("*", x * y), ("/", x / y)][choice];
    trusted(format!("({left}){sign}({right})"), value)
}

fn expression() -> impl Strategy<Value = Expression> {
    leaf().prop_recursive(4, 10, 2, |inner| {
        prop_oneof![
            (inner.clone(), 0..12u8).prop_map(|(x, choice)| unary(x, choice)),
            (inner.clone(), inner, 0..4usize).prop_map(|(x, y, choice)| binary(x, y, choice)),
        ]
    })
}

/// Equal numbers in two spellings may be undecided, but never different.
#[track_caller]
fn assert_reads_back(x: &Real) {
    let again: Real = parse(&x.to_string());
    match again.clone().with_precision(200).compare(&x.clone().with_precision(200)) {
        Ok(order) => assert!(order.is_eq(), "{x} reads back as {again}"),
        Err(error) => assert!(error.kind() == ErrorKind::Undecided && !x.is_decidable(), "{x}"),
    }
}

#[test]
fn the_deepest_numbers_read_back() {
    for (before, after) in [("sqrt(1/3+", "/2)"), ("ln(2+1/", ")"), ("sin(1/3+", "/2)")] {
        let nested = |depth: usize| before.repeat(depth) + "pi" + &after.repeat(depth);
        let deepest = [100, 90, 60, MAX_NESTED_FUNCTIONS, 45]
            .iter()
            .find_map(|&k| nested(k).parse::<Real>().ok());
        let text = deepest.unwrap().to_string();
        assert_eq!(parse::<Real>(&text).to_string(), text);
    }
}

#[test]
fn long_fractions_that_nearly_agree_are_told_apart() {
    let fibonacci = |n: u32| format!("(tau^{n}-(1-tau)^{n})");
    let ratio = |n: u32| format!("{}/{}", fibonacci(n), fibonacci(n + 1));
    let sum: Real = parse(&format!("ln({})+ln({})", ratio(30_000), ratio(30_001)));
    assert!(sum < Real::default());
}

#[test]
#[expect(clippy::disallowed_methods, reason = "how the number is held is what is tested")]
fn long_coefficients_leave_the_degree_decided() {
    for text in
        ["(10^3000+1)*cos(pi/7)", "3^2000/2^3000+root(x^5-x-1,1)", "10^99*cos(pi/7)^2+cos(pi/7)"]
    {
        assert_eq!(parse::<Real>(text).to_quadratic().unwrap(), None);
    }
    for (hidden, plain) in [
        ("10^500*sqrt(3+2*sqrt(2))+1/3^500", "10^500*(1+sqrt(2))+1/3^500"),
        ("sqrt((10^60+7*sqrt(2))^2)", "10^60+7*sqrt(2)"),
    ] {
        assert_eq!(parse::<Real>(hidden).as_quadratic(), Some(&parse(plain)));
    }
}

#[test]
fn the_terms_of_a_long_number_are_limited() {
    let x: Real = parse("3^100000/2^150000");
    assert_eq!(ContinuedFraction::new(&x, 5).unwrap().terms().len(), 5);
    assert_eq!(ContinuedFraction::new(&x, 1 << 20).unwrap_err().kind(), ErrorKind::LimitReached);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_expression_has_its_value_and_reads_back((text, expected) in expression()) {
        match Parser::new().with_precision(200).real(&text) {
            Ok(x) => {
                if expected.is_finite() {
                    let found = x.to_f64().unwrap();
                    prop_assert!((found - expected).abs() < 1e-5, "{} is {}", text, found);
                }
                assert_reads_back(&x);
            }
            Err(error) => prop_assert!(
                expected.is_nan() || error.kind() == ErrorKind::LimitReached, "{}", error
            ),
        }
    }

    #[test]
    fn an_interval_is_read_in_any_spelling(
        (left, x) in leaf(),
        (right, y) in leaf(),
        (open, close) in (select(&["[", "(", "]"][..]), select(&["]", ")", "["][..])),
        separator in select(&[",", " ; "][..]),
    ) {
        let interval = format!("{open}{left}{separator}{right}{close}").parse::<Interval>();
        prop_assert_eq!(interval.is_ok(), x < y);
        if let Ok(interval) = interval {
            prop_assert_eq!(interval.contains(&parse(&left)).unwrap(), open == "[");
            prop_assert_eq!(interval.contains(&parse(&right)).unwrap(), close == "]");
        }
    }

    #[test]
    fn an_integer_is_read_in_any_spelling(digits in -9999i128..9999, zeros in 0u32..30) {
        let integer = digits * 10i128.pow(zeros);
        for text in [
            integer.to_string(),
            format!("{digits}e{zeros}"),
            format!("{digits}*10^{zeros}"),
            format!("{digits}_{}.0", "0".repeat(zeros as usize)),
        ] {
            prop_assert_eq!(Parser::new().integer(&text).unwrap(), integer.into());
        }
        prop_assert_eq!(Parser::new().integer(&format!("{digits}e-1")).is_ok(), digits % 10 == 0);
    }
}
