use std::cmp::Ordering;

use cap_arith::{BigInt, BigRational, ErrorKind, Quadratic, Real};
use cap_testkit::{parse, seeded};
use num_traits::{FromPrimitive, Signed, Zero};
use proptest::prelude::*;

/// The twin: p + q√d with rational p and q, and no attention to size.
#[derive(Clone, Debug)]
struct Naive(BigRational, BigRational, BigInt);

impl Naive {
    /// By bracketing √d to far more bits than the test's numbers can need.
    fn bounds(&self) -> [BigRational; 2] {
        let root = (&self.2 << 4000u32).sqrt();
        let mut bounds = [root.clone(), root + 1]
            .map(|root| &self.0 + &self.1 * BigRational::new_raw(root, BigInt::from(1) << 2000u32));
        bounds.sort();
        bounds
    }

    fn exact(&self) -> Quadratic {
        let (a, b) = (self.0.numer() * self.1.denom(), self.1.numer() * self.0.denom());
        Quadratic::new(a, b, self.2.clone(), self.0.denom() * self.1.denom()).unwrap()
    }
}

/// Often at the edges of 32, 64 and 128 bits.
fn integer() -> impl Strategy<Value = BigInt> {
    let edge = (prop::sample::select(&[31u32, 32, 62, 63, 64, 127][..]), -2..=2, any::<bool>())
        .prop_map(|(bits, offset, minus)| {
            ((BigInt::from(1) << bits) + offset) * if minus { -1 } else { 1 }
        });
    prop_oneof![3 => (-9..=9).prop_map(BigInt::from), 1 => any::<i64>().prop_map(BigInt::from), 2 => edge]
}

fn in_field(d: BigInt) -> impl Strategy<Value = Naive> {
    (integer(), integer(), integer()).prop_map(move |(a, b, c)| {
        let c = if c.is_zero() { 1.into() } else { c };
        Naive(BigRational::new(a, c.clone()), BigRational::new(b, c), d.clone())
    })
}

fn radicand() -> impl Strategy<Value = BigInt> {
    let radicands = &[2i128, 5, 12, 1000003, (1 << 61) - 1, i64::MAX as i128, (1 << 89) - 1][..];
    prop::sample::select(radicands).prop_map(BigInt::from)
}

fn any_field() -> impl Strategy<Value = Naive> {
    radicand().prop_flat_map(in_field)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn arithmetic_matches_the_twin((x, y) in radicand().prop_flat_map(|d| (in_field(d.clone()), in_field(d)))) {
        let (u, v, d) = (x.exact(), y.exact(), x.2.clone());
        let sum = Naive(&x.0 + &y.0, &x.1 + &y.1, d.clone());
        let product = Naive(&x.0 * &y.0 + &x.1 * &y.1 * &d, &x.0 * &y.1 + &x.1 * &y.0, d.clone());
        prop_assert_eq!(u.checked_add(&v).unwrap().to_parts(), sum.exact().to_parts());
        prop_assert_eq!(u.checked_mul(&v).unwrap().to_parts(), product.exact().to_parts());
        prop_assert_eq!(sum.exact().checked_sub(&v).unwrap(), u.clone());
        prop_assert_eq!(u.norm(), &x.0 * &x.0 - &x.1 * &x.1 * d);
        prop_assert_eq!(&u + u.conjugate(), Real::from(u.trace()));
        if v.sign().is_ne() {
            prop_assert_eq!(product.exact().checked_div(&v).unwrap(), u);
        }
    }

    #[test]
    fn order_matches_the_twin_across_fields(x in any_field(), y in any_field()) {
        let ([x_low, x_high], [y_low, y_high]) = (x.bounds(), y.bounds());
        let expected = if x_high < y_low {
            Ordering::Less
        } else if y_high < x_low {
            Ordering::Greater
        } else {
            Ordering::Equal
        };
        prop_assert_eq!(x.exact().cmp(&y.exact()), expected);
    }

    #[test]
    fn floor_and_float_match_the_twin(x in any_field()) {
        let [low, high] = x.bounds();
        prop_assert_eq!(x.exact().floor(), low.floor().to_integer());
        prop_assert_eq!(x.exact().ceil(), high.ceil().to_integer());
        let float = x.exact().to_f64();
        let error = |candidate: f64| (BigRational::from_f64(candidate).unwrap() - &low).abs();
        prop_assert!(error(float) <= error(float.next_up()) && error(float) <= error(float.next_down()));
        prop_assert_eq!(parse::<Quadratic>(&x.exact().to_string()), x.exact());
    }

    #[test]
    fn decimals_round_as_the_standard_library_does(digits in any::<u64>(), exponent in -345i32..310) {
        let text = format!("{digits}e{exponent}");
        prop_assert_eq!(parse::<Quadratic>(&text).to_f64(), text.parse::<f64>().unwrap());
    }
}

#[test]
fn cases_that_other_tools_get_wrong() {
    let floor = |text| parse::<Quadratic>(text).floor();
    assert_eq!(floor("sqrt(2)/(541131238821888000 - 382637568482834149*sqrt(2))"), 1401.into());
    assert_eq!(floor("102334155*tau"), 165580140.into());
    assert_eq!(format!("{:.4e}", parse::<Quadratic>("(sqrt(2)-1)^50").to_f64()), "7.2647e-20");
    assert!(parse::<Quadratic>("-1 + 3*10^9*sqrt(2)").sign().is_gt());
}

#[test]
fn fibonacci_ratios_fall_on_alternate_sides_of_tau() {
    let (mut low, mut high) = (BigInt::from(1), BigInt::from(1));
    for index in 0..3000 {
        let ratio = Quadratic::from(BigRational::new_raw(high.clone(), low.clone()));
        let difference = ratio.checked_sub(&Quadratic::tau()).unwrap();
        assert_eq!(difference.floor(), if index % 2 == 0 { -1 } else { 0 }.into());
        (low, high) = (high.clone(), low + high);
    }
}

#[test]
fn floats_at_the_edges_of_their_range() {
    for (text, expected) in [
        ("2^1024-2^970-1", f64::MAX),
        ("2^1024-2^970", f64::INFINITY),
        ("-sqrt(2)*10^400", f64::NEG_INFINITY),
        ("2^-1075", 0.0),
        ("2^-1075+sqrt(2)/10^999", 5e-324),
        ("3*2^-1075", 1e-323),
        ("2^53+1", 9007199254740992.0),
        ("2^53+3", 9007199254740996.0),
    ] {
        assert_eq!(parse::<Quadratic>(text).to_f64(), expected, "{text}");
    }
}

#[test]
fn the_named_classes() {
    let classes = |text| {
        let x: Quadratic = parse(text);
        [x.is_algebraic_integer(), x.is_unit(), x.is_pisot(), x.is_sturm()]
    };
    assert_eq!(classes("tau"), [true, true, true, false]);
    assert_eq!(classes("1/tau"), [true, true, false, true]);
    assert_eq!(classes("2+sqrt(2)"), [true, false, true, false]);
    assert_eq!(classes("sqrt(2)"), [true, false, false, false]);
    assert_eq!(classes("1/sqrt(2)"), [false, false, false, true]);
    assert_eq!(classes("(5-sqrt(5))/10"), [false, false, false, false]);
    assert_eq!(classes("3"), [true, false, true, false]);
}

#[test]
fn powers_are_exact_or_refused_at_once() {
    let tau = Quadratic::tau();
    assert_eq!(tau.pow(-10).unwrap().to_string(), "(123-55*sqrt(5))/2");
    assert_eq!(Quadratic::from(-1).pow(i64::MIN).unwrap(), 1.into());
    assert_eq!(tau.pow(i64::MAX).unwrap_err().kind(), ErrorKind::LimitReached);
    assert_eq!(Quadratic::from(0).pow(-1).unwrap_err().kind(), ErrorKind::BadInput);
}
