//! Whether a number is on an orbit, or among the β-integers.

use cap_sets::arith::Beta;
use cap_sets::{Approximant, BetaIntegers, BigInt, CutProjectSet, ErrorKind, Preset, Real};
use cap_testkit::{half_open_parameters, parse, seeded};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn an_orbit_index_counts_single_steps(parameters in half_open_parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let map = set.stepping_function().unwrap();
        // The closed end of the window is next to a discontinuity on both sides.
        for start in [map.window().closed_end(), set.orbit().unwrap().start()] {
            let orbit = map.orbit(start.clone()).unwrap();
            let (mut after, mut before) = (start.clone(), start.clone());
            for n in 0..12 {
                prop_assert_eq!(orbit.index_of(&after).unwrap(), Some(n.into()));
                prop_assert_eq!(orbit.index_of(&before).unwrap(), Some((-n).into()));
                (after, before) = (map.apply(&after).unwrap(), map.apply_inverse(&before).unwrap());
            }
            // One step is a primitive vector, so half of it is outside Z + Zε.
            let between = ((start + map.apply(start).unwrap()) / 2).unwrap();
            prop_assert_eq!(orbit.index_of(&between).unwrap(), None);
            let far = -BigInt::from(10).pow(30);
            prop_assert_eq!(orbit.index_of(&orbit.point(far.clone()).unwrap()).unwrap(), Some(far));
        }
    }
}

#[test]
fn an_orbit_index_needs_an_aperiodic_orbit_and_a_point_of_the_window() {
    let set = Preset::Fibonacci.set();
    let periodic = Approximant::new(&set, 5).unwrap();
    for orbit in [set.orbit().unwrap(), periodic.orbit()] {
        assert_eq!(orbit.index_of(&1.into()).unwrap_err().kind(), ErrorKind::BadInput);
    }
}

#[test]
fn beta_integers_hold_what_they_list_and_nothing_between() {
    for base in ["tau", "3", "3/2", "1+sqrt(3)", "pi", "root(x^3-x-1,1)"] {
        let integers = BetaIntegers::new(Beta::new(parse(base)).unwrap());
        let holds = |x: &Real| integers.contains(x).unwrap();
        for pair in integers.first(25).unwrap().windows(2) {
            let between = ((&pair[0] + &pair[1]) / 2).unwrap();
            let just_below = &pair[1] - parse::<Real>("1e-60");
            assert!(holds(&pair[0]) && holds(&-&pair[0]), "{base}: {}", pair[0]);
            assert!(!holds(&between) && !holds(&-between) && !holds(&just_below), "{base}");
        }
    }
}
