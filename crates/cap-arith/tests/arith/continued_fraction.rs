use cap_arith::{BigInt, ContinuedFraction, ErrorKind, Ostrowski, PeriodicContinuedFraction, Real};
use cap_testkit::{irrational, parse, quadratic, seeded};
use num_traits::Zero;
use proptest::prelude::*;

use crate::real;

/// The twin: the Gauss map, on exact numbers.
fn naive_terms(x: &Real, count: usize) -> Vec<BigInt> {
    let (mut above, mut below) = (x.clone(), Real::from(1));
    let term = |_| {
        let term = above.div_floor(&below).unwrap();
        (above, below) = (below.clone(), &above - &below * &term);
        term
    };
    (0..count).map(term).collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn terms_match_the_gauss_map(x in irrational()) {
        let fraction = ContinuedFraction::new(&real(&x), 25).unwrap();
        prop_assert_eq!(fraction.terms(), naive_terms(&real(&x), 25));
        for convergent in fraction.convergents() {
            let error = (real(&x) * convergent.denom() - convergent.numer()).abs().unwrap();
            prop_assert!(error * convergent.denom() < 1.into());
        }
    }

    #[test]
    fn periods_are_right_and_least(x in quadratic()) {
        let fraction = PeriodicContinuedFraction::new(&parse(&x)).unwrap();
        let (head, period) = (fraction.preperiod(), fraction.period());
        let terms = [head, period, period].concat();
        prop_assert_eq!(&terms, &naive_terms(&real(&x), terms.len()));
        prop_assert!(head.last() != period.last());
        prop_assert!((1..period.len()).all(|shift| terms[head.len() + shift..][..period.len()] != *period));
        prop_assert_eq!(real(&fraction.to_string()), real(&x));
    }

    #[test]
    fn ostrowski_digits_are_admissible_and_sum_up(x in irrational(), n in 0u64..u64::MAX) {
        let digits = Ostrowski::new(real(&x)).unwrap().integer_digits(&n.into()).unwrap();
        let fraction = ContinuedFraction::new(&real(&x), digits.len() + 1).unwrap();
        let sum: BigInt = digits.iter().zip(fraction.convergents()).map(|(b, c)| b * c.denom()).sum();
        prop_assert_eq!(sum, n.into());
        for (k, (digit, bound)) in digits.iter().zip(&fraction.terms()[1..]).enumerate() {
            prop_assert!(digit < bound || (digit == bound && k > 0 && digits[k - 1].is_zero()));
        }
    }

    #[test]
    fn ostrowski_digits_of_a_real_leave_a_small_rest(x in irrational(), numerator in 0..17) {
        let (alpha, mut rest) = (real(&x), real(&format!("{numerator}/17")));
        let digits = Ostrowski::new(alpha.clone()).unwrap().real_digits(&rest, 12).unwrap();
        for (digit, c) in digits.iter().zip(ContinuedFraction::new(&alpha, 12).unwrap().convergents()) {
            let error = (&alpha * c.denom() - c.numer()).abs().unwrap();
            rest -= &error * digit;
            prop_assert!(rest >= 0.into() && rest < error);
        }
    }
}

#[test]
fn known_expansions() {
    let text = |x, count| ContinuedFraction::new(&real(x), count).unwrap().to_string();
    assert_eq!(text("pi", 13), "[3;7,15,1,292,1,1,1,2,1,3,1,14]");
    assert_eq!(text("2^(1/3)", 12), "[1;3,1,5,1,1,4,1,1,8,1,14]");
    assert_eq!(text("-415/93", 99), "[-5;1,1,6,7]");
    assert_eq!(text("1/2+pi/10^300", 3), "[0;1,1]");
    assert_eq!(text("pi", 0), "[]");
}

#[test]
fn what_cannot_be_expanded_is_refused() {
    let disguised = ContinuedFraction::new(&real("3/2*(sin(1)^2+cos(1)^2)"), 5);
    assert_eq!(disguised.unwrap_err().kind(), ErrorKind::Undecided);
    let long = PeriodicContinuedFraction::new(&parse("sqrt(10^3000+7^1000)"));
    assert_eq!(long.unwrap_err().kind(), ErrorKind::LimitReached);
}
