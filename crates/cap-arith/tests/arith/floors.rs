use cap_arith::{BigInt, BigRational, RationalSlope, Real, farey_neighbours, floor_sum};
use cap_testkit::{irrational, seeded};
use num_integer::Integer;
use proptest::prelude::*;

use crate::real;

fn slope() -> impl Strategy<Value = String> {
    prop_oneof![
        4 => irrational(),
        1 => (-40..40, 1..90).prop_map(|(p, q)| format!("{p}/{q}")),
        1 => (-9..9, 1..9, irrational()).prop_map(|(p, q, x)| format!("{p}/{q}+{x}/10^30")),
    ]
}

/// Often one that puts the line through a lattice point.
fn line() -> impl Strategy<Value = (String, String)> {
    (slope(), -30..30, prop_oneof![Just("0".to_owned()), Just("1/3".to_owned()), irrational()])
        .prop_map(|(slope, k, offset)| (slope.clone(), format!("{k}*({slope})+{offset}")))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_rational_line_has_the_same_floors((slope, intercept) in line(), reach in 1i64..40) {
        let (slope, intercept) = (real(&slope), real(&intercept));
        let line = RationalSlope::new(&slope, &reach.into()).unwrap();
        let (p, q) = (line.numerator(), line.denominator());
        prop_assert!(*q <= (4 * reach).into());
        let (low, high) = (line.floor_intercept(&intercept).unwrap(), line.ceil_intercept(&intercept).unwrap());
        for k in -reach..=reach {
            let value = &slope * k + &intercept;
            prop_assert_eq!((p * k + &low).div_floor(q), value.floor().unwrap());
            prop_assert_eq!((p * k + &high).div_ceil(q), value.ceil().unwrap());
        }
    }

    #[test]
    fn floor_sums_match_adding_up((slope, intercept) in line(), n in -60i64..60) {
        let (slope, intercept) = (real(&slope), real(&intercept));
        let sum: BigInt = (n.min(0)..n.max(0)).map(|k| (&slope * k + &intercept).floor().unwrap()).sum();
        prop_assert_eq!(floor_sum(&n.into(), &slope, &intercept).unwrap(), sum * n.signum());
    }

    #[test]
    fn farey_neighbours_match_a_search(x in slope(), order in 1i64..60) {
        let x = real(&x);
        let nearest = |round: fn(&Real) -> cap_arith::Result<BigInt>| {
            let x = x.clone();
            (1..=order).map(move |q| BigRational::new(round(&(&x * q)).unwrap(), q.into()))
        };
        let expected = (nearest(Real::floor).max().unwrap(), nearest(Real::ceil).min().unwrap());
        prop_assert_eq!(farey_neighbours(&x, &order.into()).unwrap(), expected);
    }
}

#[test]
fn ties_fall_back_to_exact_signs() {
    cov_mark::check!(farey_neighbour_decided_exactly);
    cov_mark::check!(intercept_decided_exactly);
    let slope = real("1/3+pi/10^50");
    assert_eq!(floor_sum(&7.into(), &slope, &(&slope * -3)).unwrap(), (-2 - 1 - 1 + 1).into());
}

/// Beatty's theorem: ⌊kτ²⌋ = ⌊kτ⌋ + k, and reflection pairs ⌊kτ⌋ with ⌊−kτ⌋.
#[test]
fn long_floor_sums_keep_their_identities() {
    let n = BigInt::from(10).pow(100);
    let sum = |slope| floor_sum(&n, &real(slope), &0.into()).unwrap();
    assert_eq!(sum("tau^2") - sum("tau"), &n * (&n - 1) / 2);
    assert_eq!(sum("pi") + sum("-pi"), 1 - &n);
}
