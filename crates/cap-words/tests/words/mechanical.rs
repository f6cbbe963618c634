use cap_testkit::{irrational, parse, seeded};
use cap_words::sets::arith::BigRational;
use cap_words::{BigInt, ErrorKind, MechanicalWord, Real, Rounding, christoffel_word};
use proptest::prelude::*;

fn slope() -> impl Strategy<Value = Real> {
    let fractional = |x: Real| &x - x.floor().unwrap();
    prop_oneof![
        3 => irrational().prop_map(move |x| fractional(parse(&x))),
        2 => (1i64..30).prop_flat_map(|q| (0..=q).prop_map(move |p| (Real::from(p) / q).unwrap())),
        1 => (1i64..1 << 40).prop_map(|p| (Real::from(p) / BigInt::from(3).pow(26)).unwrap()),
        1 => (1i64..9).prop_map(|p| parse(&format!("{p}/10+1/7^50"))),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    /// The line often goes through a lattice point within the stretch.
    #[test]
    fn digits_match_the_formula(
        slope in slope(),
        start in prop_oneof![-30i128..0, any::<i64>().prop_map(i128::from), any::<i128>().prop_map(|n| n / 2)],
        tie in 0i128..30,
        offset in prop_oneof![Just("0".to_owned()), Just("-7/3".to_owned()), irrational()],
        upper in any::<bool>(),
    ) {
        let intercept = parse::<Real>(&offset) - &slope * BigInt::from(start + tie);
        let height = |n: i128| {
            let y = &slope * BigInt::from(n) + &intercept;
            if upper { y.ceil() } else { y.floor() }.unwrap()
        };
        let expected: Vec<u8> = (start..start + 30).map(|n| (height(n + 1) - height(n)).try_into().unwrap()).collect();
        let rounding = if upper { Rounding::Upper } else { Rounding::Lower };
        let word = MechanicalWord::new(slope.clone(), intercept.clone(), rounding).unwrap();
        let mut digits = [9; 30];
        word.fill_digits(start, &mut digits).unwrap();
        prop_assert_eq!(&digits[..], &expected);
        prop_assert!((start..).zip(&expected).all(|(n, &digit)| word.digit(n).unwrap() == digit));
        prop_assert!(word.digits_before(start + 30).unwrap().take(30).eq(expected.into_iter().rev()));
    }
}

#[test]
fn the_characteristic_word_is_the_limit_of_standard_words() {
    // 1/(1 + √3) = [0; 2, 1, 2, 1, …].
    let (mut previous, mut current) = (vec![0], vec![0, 1]);
    for repeats in [1, 2].repeat(7) {
        (previous, current) = (current.clone(), [current.repeat(repeats), previous].concat());
    }
    let word = MechanicalWord::characteristic(parse("[0;2,(1,2)]")).unwrap();
    let mut digits = vec![0; current.len()];
    word.fill_digits(0, &mut digits).unwrap();
    assert_eq!(digits, current);
}

#[test]
fn christoffel_words_are_a_palindrome_between_two_letters() {
    for (p, q) in (2..40).flat_map(|q| (1..q).map(move |p| (p, q))) {
        let slope = BigRational::new(p.into(), q.into());
        let lower = christoffel_word(&slope, Rounding::Lower).unwrap();
        let upper = christoffel_word(&slope, Rounding::Upper).unwrap();
        let middle = 1..lower.len() - 1;
        assert_eq!((lower[0], upper[0], &lower[middle.clone()]), (0, 1, &upper[middle]));
        assert!(lower.iter().eq(upper.iter().rev()));
        assert_eq!(BigInt::from(lower.iter().filter(|&&digit| digit == 1).count()), *slope.numer());
    }
}

#[test]
fn slopes_outside_the_unit_interval_are_refused() {
    for slope in ["tau", "-1/10^30"] {
        assert_eq!(
            MechanicalWord::characteristic(parse(slope)).unwrap_err().kind(),
            ErrorKind::BadInput
        );
    }
}
