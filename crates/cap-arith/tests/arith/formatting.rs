use cap_arith::{Interval, LatticePoint, Quadratic, Real};
use cap_testkit::{parse, seeded};
use proptest::prelude::*;

#[test]
fn a_precision_gives_decimals_and_never_cuts_the_text() {
    let (small, window): (Real, Interval) = (parse("1/23"), parse("(-pi,tau]"));
    assert_eq!(format!("{small:.3} {small:>6} {small:*<7.1}"), "0.043   1/23 0.0****");
    assert_eq!(format!("{:.20}", Quadratic::tau()), "1.61803398874989484820");
    assert_eq!(format!("{window:.2} {:.1}", LatticePoint::new(10, -3)), "(-3.14,1.62] (10, -3)");
    assert_eq!(format!("{:.2}", parse::<Real>("ln(6)-ln(2)-ln(3)")), "0.00");
}

#[test]
fn an_integer_may_stand_on_either_side() {
    let mut x = (1 / Real::tau()).unwrap();
    assert_eq!(1 + &x, Real::tau());
    x *= 2;
    x += 1;
    assert_eq!((2 * &x, 1 - x), (parse("sqrt(20)"), parse("1-sqrt(5)")));
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Floats print their exact values, ties to even.
    #[test]
    fn decimals_agree_with_those_of_floats(n in -5000i64..5000, shift in 0u32..8, places in 0usize..9) {
        let (exact, float) = ((Real::from(n) / (1i64 << shift)).unwrap(), n as f64 / f64::from(1 << shift));
        let expected = format!("{float:.places$}");
        let is_zero = expected.parse::<f64>().unwrap() == 0.0;
        prop_assert_eq!(format!("{exact:.places$}"), if is_zero { expected.replace('-', "") } else { expected });
    }
}
