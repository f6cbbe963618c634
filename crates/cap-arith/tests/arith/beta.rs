use cap_arith::{Beta, ErrorKind, Real};
use cap_testkit::{irrational, seeded};
use proptest::prelude::*;

use crate::real;

const BASES: &[&str] = &[
    "tau",
    "tau^2",
    "2",
    "10",
    "3/2",
    "1+sqrt(3)",
    "2+sqrt(2)",
    "sqrt(2)",
    "pi",
    "e",
    "2^(1/3)",
    "root(x^3-x-1,1)",
    "root(x^3-x^2-x-1,2)",
    "2cos(pi/7)",
    "ln(5)",
];

/// The twin: the greedy algorithm on exact remainders. Gives the digits on each side of the point.
fn naive_digits(beta: &Real, x: &Real, count: usize) -> (Vec<u64>, Vec<u64>) {
    let top = (0..).find(|&k| beta.powi(k + 1).unwrap() > *x).unwrap();
    let mut rest = x * beta.powi(-top).unwrap();
    let mut digit = || {
        let digit = rest.floor().unwrap();
        rest = (&rest - &digit) * beta;
        u64::try_from(digit).unwrap()
    };
    ((0..=top).map(|_| digit()).collect(), (0..count).map(|_| digit()).collect())
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Polynomials in β give ties, and for a Pisot base fractions give periods.
    #[test]
    fn expansions_match_the_greedy_algorithm(
        base in prop::sample::select(BASES),
        digits in prop::collection::vec(0i64..3, 0..6),
        extra in prop_oneof![Just("0".to_owned()), Just("1/3".to_owned()), irrational()],
    ) {
        let base = real(base);
        let x = (digits.iter().fold(Real::from(0), |x, digit| x * &base + digit) / &base).unwrap() + real(&extra).abs().unwrap();
        let (integer, fraction) = naive_digits(&base, &x, 40);
        let found = Beta::new(base).unwrap().expand(&x, 25).unwrap();
        prop_assert_eq!(found.integer(), integer);
        let known = if found.fraction().is_complete() { 40 } else { 25 };
        prop_assert!(found.fraction().iter().chain(std::iter::repeat(0)).take(known).eq(fraction[..known].iter().copied()));
    }

    #[test]
    fn parrys_condition_tells_the_greedy_strings(base in prop::sample::select(BASES), digits in prop::collection::vec(0u64..3, 0..7)) {
        let beta = Beta::new(real(base)).unwrap();
        let x = digits.iter().fold(Real::from(0), |x, &digit| x * beta.value() + Real::from(digit));
        let (mut greedy, _) = naive_digits(beta.value(), &x, 0);
        let significant: Vec<u64> = digits.iter().copied().skip_while(|&digit| digit == 0).collect();
        greedy.retain(|_| x > 0.into());
        prop_assert_eq!(beta.is_admissible(&digits).unwrap(), greedy == significant);
    }
}

#[test]
fn long_expansions_match_across_blocks() {
    for (base, x) in
        [("tau", "1/9973"), ("3/2", "10^30"), ("1+sqrt(7)", "sqrt(2)"), ("10^15", "pi")]
    {
        let (integer, fraction) = naive_digits(&real(base), &real(x), 400);
        let found = Beta::new(real(base)).unwrap().expand(&real(x), 400).unwrap();
        assert_eq!((found.integer(), found.fraction().prefix()), (&integer[..], &fraction[..]));
    }
    // The order of 10 modulo 983 is 982, and 2^-300 ends in the third block.
    let decimal = Beta::new(10.into()).unwrap();
    let repeating = decimal.expand(&real("1/983"), 2000).unwrap();
    assert_eq!(repeating.fraction().period().unwrap().len(), 982);
    assert_eq!(decimal.expand(&real("2^-300"), 2000).unwrap().fraction().prefix().len(), 300);
}

#[test]
fn developments_end_repeat_or_are_incomplete() {
    cov_mark::check!(digit_decided_exactly);
    for (base, prefix, period) in [
        ("10", &[10][..], None),
        ("root(x^3-x-1,1)", &[1, 0, 0, 0, 1], None),
        ("2cos(pi/7)", &[1], Some(&[1, 0][..])),
        ("root(x^4-x^3-x^2-x+1,2)", &[1], Some(&[1, 0, 0])),
    ] {
        let found = Beta::new(real(base)).unwrap().renyi(50).unwrap();
        assert_eq!(
            (found.prefix(), found.period(), found.is_complete()),
            (prefix, period, true),
            "{base}"
        );
    }
    for base in ["3/2", "pi", "sqrt(2)", "tau+10^-100"] {
        let found = Beta::new(real(base)).unwrap().renyi(2000).unwrap();
        assert_eq!((found.prefix().len(), found.is_complete()), (2000, false), "{base}");
    }
    let seventh = Beta::new(10.into()).unwrap().expand(&real("15/14"), 7).unwrap();
    assert_eq!(
        (seventh.fraction().prefix(), seventh.fraction().period()),
        (&[0][..], Some(&[7, 1, 4, 2, 8, 5][..]))
    );
}

#[test]
fn bad_bases_and_numbers_are_refused() {
    assert_eq!(Beta::new(1.into()).unwrap_err().kind(), ErrorKind::BadInput);
    let expand = |base, x, digits| {
        Beta::new(real(base)).unwrap().expand(&real(x), digits).unwrap_err().kind()
    };
    assert_eq!(expand("2", "-1", 5), ErrorKind::BadInput);
    assert_eq!(expand("2", "1/3", usize::MAX), ErrorKind::LimitReached);
    assert_eq!(expand("1+10^-30", "2", 5), ErrorKind::LimitReached);
    assert_eq!(expand("2", "3*(sin(1)^2+cos(1)^2)", 5), ErrorKind::Undecided);
}
