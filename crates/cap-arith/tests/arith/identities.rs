//! Equal numbers in different spellings, and unequal ones that nearly agree.

use cap_arith::{ErrorKind, LatticePoint, Module, Real};
use cap_testkit::{irrational, quadratic, seeded};
use proptest::prelude::*;
use proptest::sample::select;

use crate::real;

/// The two are equal, and a tiny change to one is seen.
#[track_caller]
fn assert_equal(left: &str, right: &str) {
    let difference = real(left) - real(right);
    assert_eq!(difference.sign(), Ok(std::cmp::Ordering::Equal), "{left} = {right}");
    assert!(difference + real("10^-60") > 0.into(), "{left} = {right}");
}

fn tower(depth: usize) -> String {
    "sqrt(2+".repeat(depth - 1) + "sqrt(2" + &")".repeat(depth)
}

#[test]
fn the_usual_points_are_exact() {
    for (text, expected) in [
        ("ln(243)/ln(3)", "5"),
        ("ln(6)-ln(2)-ln(3)", "0"),
        ("ln(4/9)/ln(27/8)", "-2/3"),
        ("ln(sqrt(12))/(ln(3)+ln(4))", "1/2"),
        ("ln((2^521-1)^2*(2^607-1))-2ln(2^521-1)-ln(2^607-1)", "0"),
        ("ln(2e^3)-ln(2)", "3"),
        ("ln(pi^2)/ln(pi)", "2"),
        ("ln(3+2sqrt(2))/ln(sqrt(2)-1)", "-2"),
        ("log(tau^40,tau^3)", "40/3"),
        ("log2(1/1024)+log10(1e30)", "20"),
        ("exp(ln(8)/3)", "2"),
        ("exp(2ln(3)-ln(5)/2)", "9*sqrt(5)/5"),
        ("exp(1+ln(2))", "2*e"),
        ("exp(ln(pi))", "pi"),
        ("ln(exp(sqrt(2)))", "sqrt(2)"),
        ("4^log2(3)+144^log(5,12)", "34"),
        ("abs(1-sqrt(2))", "sqrt(2)-1"),
        ("floor(-pi)+10ceil(e)+100floor(log2(8))", "326"),
        ("round(5/2)+10round(-1/2)+100round(0.49)+1000round(-tau)", "-2007"),
        ("atan(1)", "pi/4"),
        ("atan(0)+asin(0)+acos(1)", "0"),
        ("atan(-sqrt(3))", "-pi/3"),
        ("arctan(sqrt(2)-1)", "pi/8"),
        ("asin(-1)", "-pi/2"),
        ("asin(1/(2tau))", "pi/10"),
        ("acos(-1)", "pi"),
        ("acos(0)", "pi/2"),
        ("acos(cos(1000pi/1009))", "1000*pi/1009"),
        ("tan(atan(7))+cos(acos(1/3))+sin(acos(3/5))+cos(atan(3/4))", "134/15"),
        ("(tau^32)^(1/32)", "(1+sqrt(5))/2"),
        ("((sqrt(3)-1)^200)^(1/200)", "sqrt(3)-1"),
        ("(2tau^32)^(1/32)/2^(1/32)", "(1+sqrt(5))/2"),
        ("((tau^64)^(1/128))^2", "(1+sqrt(5))/2"),
        ("(tau^100000)^(1/100000)", "(1+sqrt(5))/2"),
        ("((sqrt(2)+sqrt(3))^101)^(1/101)", "sqrt(2)+sqrt(3)"),
        ("sqrt(pi^2+2pi+1)-pi", "1"),
    ] {
        assert_eq!(real(text).to_string(), expected, "{text}");
    }
}

#[test]
fn sums_of_roots_of_unity_are_exact() {
    cov_mark::check!(zero_by_normal_form);
    assert_equal("2cos(pi/101)*cos(pi/103)", "cos(2pi/10403)+cos(204pi/10403)");
    assert_equal("sin(pi/10^30)^2", "(1-cos(2pi/10^30))/2");
    assert_equal("2cos(pi/5)*cos(pi/10403)", "cos(10408pi/52015)+cos(10398pi/52015)");
    assert_equal("tan(pi/1009)*(1+cos(2pi/1009))", "sin(2pi/1009)");
}

#[test]
fn towers_of_radicals_are_exact() {
    cov_mark::check!(zero_by_removing_a_radical);
    for depth in [6, 7, 12, 30] {
        assert_equal(&tower(depth), &format!("2cos(pi/2^{})", depth + 1));
    }
    // With the radical in three powers, none can be removed.
    let (radical, cosine) = (format!("({})^(1/3)", tower(2)), "(2cos(pi/8))^(1/3)");
    assert_equal(&format!("({radical}+1)^2"), &format!("({cosine}+1)^2"));
    assert_equal("cbrt(cbrt(2)-1)", "cbrt(1/9)-cbrt(2/9)+cbrt(4/9)");
}

#[test]
fn theorems_prove_irrationality() {
    for text in [
        "ln(2)",
        "ln(3)/ln(2)",
        "ln(12)/ln(18)",
        "1+ln(2)+sqrt(2)*ln(3)",
        "(ln(2)+pi)/(ln(5)-1)",
        "log2(3)^2-log2(3)",
        "ln(2)/ln(tau)",
        "2^sqrt(2)",
        "e^pi",
        "sin(1)",
        "atan(2)",
        "sqrt(pi+1)",
    ] {
        assert!(real(text).is_decidable(), "{text}");
        assert_eq!(real(text).to_quadratic(), Ok(None), "{text}");
    }
    let module = Module::new(real("log2(3)")).unwrap();
    assert_eq!(module.point_of(&real("log2(72)")), Ok(Some(LatticePoint::new(3, 2))));
    assert_eq!(module.point_of(&real("log2(5)")), Ok(None));
}

#[test]
fn open_problems_and_hidden_identities_stay_undecided() {
    for text in [
        "pi+e",
        "pi*e",
        "ln(2)*ln(3)",
        "ln(2)^2/ln(3)",
        "ln(pi)",
        "e+ln(2)",
        "atan(2)/pi",
        "exp(sqrt(2)*pi+1)",
        "sin(1)^2+cos(1)^2",
        "atan(1/2)+atan(1/3)-pi/4",
        "pi*sin(sin(1)^2+cos(1)^2-1)",
        "ln(sin(1)^2+cos(1)^2)",
    ] {
        let x = real(text).with_precision(200);
        assert_eq!(x.to_rational().unwrap_err().kind(), ErrorKind::Undecided, "{text}");
    }
}

#[test]
fn an_open_question_is_not_called_bad_input() {
    let one = "(sin(1)^2+cos(1)^2)";
    let parser = cap_arith::Parser::new().with_precision(200);
    for text in [format!("(-8)^{one}"), format!("root(x^2-2*{one},1)"), format!("[{one};2]")] {
        assert_eq!(parser.real(&text).unwrap_err().kind(), ErrorKind::Undecided, "{text}");
    }
    assert_eq!(parser.integer(one).unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(parser.integer("pi+e").unwrap_err().kind(), ErrorKind::BadInput);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_root_undoes_a_power(
        text in prop_oneof![quadratic(), Just("1-2^(1/3)".into()), Just("root(x^3-x-1,1)/2".into())],
        index in 2..300,
    ) {
        let expected = real(&text).abs().unwrap();
        let found = real(&format!("(abs({text})^{index})^(1/{index})"));
        prop_assert_eq!(found.to_quadratic(), expected.to_quadratic());
        prop_assert_eq!(found, expected);
    }

    /// The twin: a combination of logarithms is 0 exactly if the product is 1.
    #[test]
    fn logarithms_follow_their_products(
        factors in prop::collection::vec((select(&["2", "3", "6", "4/9", "12", "1031*2", "tau", "2tau^2"][..]), -2i64..3), 1..5),
        rest in select(&["1", "2", "1+10^-70"][..]),
    ) {
        let product: Real = factors.iter().map(|&(x, k)| real(x).powi(k).unwrap()).product();
        let sum: Real = factors.iter().map(|&(x, k)| real(x).ln().unwrap() * k).sum();
        prop_assert_eq!(sum.exp().unwrap(), product.clone());
        let whole = (product * real(rest)).ln().unwrap();
        prop_assert_eq!(whole.compare(&sum), real(rest).compare(&1.into()));
    }

    /// Floats tell these small sums from 0, so they are the twin.
    #[test]
    fn sums_of_cosines_vanish_when_their_floats_do(
        order in select(&[9u32, 12, 15, 21, 30, 35][..]),
        terms in prop::collection::vec((0u32..70, -1i64..2), 0..3),
        cycles in prop::collection::vec((0u32..70, 2u32..8), 1..4),
    ) {
        let mut terms = terms;
        for (start, parts) in cycles.into_iter().filter(|(_, parts)| order % parts == 0) {
            terms.extend((0..parts).map(|part| (start + 2 * order / parts * part, 1)));
        }
        let exact: Real = terms.iter().map(|(k, c)| real(&format!("cos({k}pi/{order})")) * c).sum();
        let angle = |k: u32| std::f64::consts::PI * f64::from(k) / f64::from(order);
        let float: f64 = terms.iter().map(|&(k, c)| angle(k).cos() * c as f64).sum();
        prop_assert_eq!(exact.sign().unwrap().is_eq(), float.abs() < 1e-9);
        let is_half_integer = (2.0 * float - (2.0 * float).round()).abs() < 1e-9;
        prop_assert_eq!(exact.to_rational().unwrap().is_some(), is_half_integer);
    }

    /// A separation bound that was too bold would call these differences 0.
    #[test]
    fn no_close_fraction_is_taken_for_the_number(text in irrational(), index in 1..4, terms in 40usize..90) {
        let x = real(&format!("abs({text})^(1/{index})+cos(pi/9)/2"));
        let fraction = cap_arith::ContinuedFraction::new(&x, terms).unwrap();
        let convergent = Real::from(fraction.convergents().last().unwrap());
        prop_assert_eq!(x.compare(&convergent).unwrap().is_gt(), terms % 2 == 1);
        prop_assert!(x != convergent);
    }
}
