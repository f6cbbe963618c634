//! Approximants against the cut-and-project construction with a rational slope.

use std::collections::BTreeSet;

use cap_sets::{Approximant, BigInt, CutProjectSet, Error, Letter, Preset};
use cap_testkit::{half_open_parameters, seeded};
use num_traits::ToPrimitive;
use proptest::prelude::*;

use crate::{set, word};

fn slope(p: i64, q: i64) -> cap_sets::BigRational {
    cap_sets::BigRational::new(p.into(), q.into())
}

fn period(chain: &Approximant) -> String {
    chain.orbit().letters_from(0).unwrap().take(chain.size().to_usize().unwrap()).collect()
}

/// The gaps between the points iΔ₁ + jΔ₂ whose stars start + ip − j(q − p) lie in [0, size).
fn enumerated(p: i64, q: i64, size: i64, start: i64) -> String {
    let lattice = (0..=q - p).flat_map(|i| (0..=p).map(move |j| (i, j)));
    let points: Vec<_> =
        lattice.filter(|(i, j)| (0..size).contains(&(start + i * p - j * (q - p)))).collect();
    let letter = |pair: &[(i64, i64)]| match (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1) {
        (1, 0) => 'A',
        (1, 1) => 'B',
        (0, 1) => 'C',
        _ => '?',
    };
    points.windows(2).map(letter).collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_shifts_are_all_the_windows_of_the_rational_lattice(parameters in half_open_parameters()) {
        let set = parameters.build(CutProjectSet::new);
        for size in Approximant::sizes(&set, 45).unwrap() {
            let chain = Approximant::new(&set, size.clone()).unwrap();
            let [p, q, size] = [chain.convergent().numer(), chain.convergent().denom(), &size].map(|n| n.to_i64().unwrap());
            let shifts: BTreeSet<String> = (0..size).map(|j| period(&chain.shifted(j))).collect();
            prop_assert_eq!(shifts.len() as i64, size);
            prop_assert_eq!(&shifts, &(0..size).map(|start| enumerated(p, q, size, start)).collect());
            for shift in shifts {
                prop_assert_eq!(['A', 'B', 'C'].map(|letter| BigInt::from(shift.matches(letter).count())), chain.letter_counts());
            }
            prop_assert!(Letter::ALL.iter().all(|letter| set.alphabet().contains(letter) == (chain.letter_counts()[letter.index()] > BigInt::ZERO)));
            prop_assert_eq!(&chain.point(size).unwrap(), &chain.period().vector().clone());
            let mut positions = [0.0; 60];
            chain.fill_positions(-9, &mut positions).unwrap();
            let mut x = set.value(&chain.point(-9).unwrap());
            for (found, letter) in positions.iter().zip(chain.orbit().letters_from(-9).unwrap()) {
                prop_assert_eq!(*found, x.to_f64().unwrap());
                x += set.distance(letter).value();
            }
        }
    }
}

#[test]
fn each_fibonacci_shift_has_34_long_tiles_and_21_short_ones() {
    let set = Preset::Fibonacci.set();
    assert_eq!(
        Approximant::sizes(&set, 100).unwrap(),
        [2, 3, 5, 8, 13, 21, 34, 55, 89].map(BigInt::from)
    );
    let chain = Approximant::new(&set, 55).unwrap();
    for shift in (0..55).map(|j| period(&chain.shifted(j))) {
        assert_eq!((shift.matches('A').count(), shift.matches('C').count()), (34, 21));
    }
    assert_eq!(period(&chain)[..53], word(&set, 0, 53));
}

#[test]
fn a_long_period_starts_as_the_set_does() {
    for set in [set("3-pi", "e", "(-1/3,3/5]"), set("2^(1/3)", "-1/pi", "[1/7,13/7)")] {
        let size = Approximant::sizes(&set, BigInt::from(10).pow(30)).unwrap().pop().unwrap();
        let start: String = Approximant::new(&set, size)
            .unwrap()
            .orbit()
            .letters_from(0)
            .unwrap()
            .take(999)
            .collect();
        assert_eq!(start, word(&set, 0, 999));
    }
}

#[test]
fn the_nearest_sizes_are_named() {
    let nearest = |set: &CutProjectSet, size: i64| match Approximant::new(set, size) {
        Err(Error::NoApproximant { below, above, .. }) => (below, above),
        other => panic!("{other:?}"),
    };
    assert_eq!(nearest(&Preset::Fibonacci.set(), 56), (Some(55.into()), 89.into()));
    assert_eq!(nearest(&Preset::Fibonacci.set(), -4), (None, 2.into()));
    assert!(nearest(&set("sqrt(2)/10^12", "-1/eps", "[0,1)"), 9).1 > 1_000_000_000.into());
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_best_shift_is_found_as_by_trying_them_all(parameters in half_open_parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let sizes = Approximant::sizes(&set, 120).unwrap();
        let convergents = (0..sizes.len()).map(|k| Approximant::nth(&set, k).unwrap());
        prop_assert!(convergents.clone().map(|chain| chain.size().clone()).eq(sizes.iter().cloned()));
        let others = (1..8).flat_map(|k| Approximant::with_slope(&set, &slope(8 * k, 61)));
        for chain in convergents.chain(others).map(|chain| chain.shifted(3)) {
            let expected = word(&set, 0, chain.size().to_usize().unwrap());
            let followed = |shift: usize| {
                let found = period(&chain.shifted(shift));
                found.chars().zip(expected.chars()).take_while(|(x, y)| x == y).count()
            };
            let all: Vec<usize> = (0..expected.len()).map(followed).collect();
            for shift in (0..all.len()).step_by(1 + all.len() / 8) {
                prop_assert_eq!(chain.shifted(shift).letters_followed().unwrap(), all[shift].into());
            }
            let best = chain.best_shift().unwrap().to_usize().unwrap();
            prop_assert_eq!(Some(&all[best]), all.iter().max());
        }
    }
}

#[test]
fn the_best_shift_of_a_huge_period_parts_from_the_set_where_it_says() {
    let set = set("3-pi", "e", "(-1/3,3/5]");
    let size = Approximant::sizes(&set, BigInt::from(10).pow(30)).unwrap().pop().unwrap();
    let chain = Approximant::new(&set, size.clone()).unwrap();
    let best = chain.shifted(chain.best_shift().unwrap());
    let followed = best.letters_followed().unwrap();
    assert!(followed >= chain.letters_followed().unwrap() && followed > BigInt::from(10).pow(20));
    let counts = |orbit: &cap_sets::Orbit, n: &BigInt| orbit.letter_counts(n).unwrap();
    assert_eq!(counts(best.orbit(), &followed), counts(set.orbit().unwrap(), &followed));
    assert!(followed == size || best.orbit().letter(&followed) != set.letter(&followed));
}

#[test]
fn any_slope_gives_the_words_of_its_rational_lattice() {
    for (set, p, q, size) in [
        (Preset::Fibonacci.set(), 3, 7, 7),
        (Preset::Fibonacci.set(), 1, 2, 2),
        // The window holds 0.828 of the circle.
        (Preset::Paper.set(), 3, 10, 8),
        (Preset::Paper.set(), 7, 20, 17),
    ] {
        let chain = Approximant::with_slope(&set, &slope(p, q)).unwrap();
        assert_eq!((chain.size(), period(&chain)), (&size.into(), enumerated(p, q, size, 0)));
    }
    for (p, q) in [(0, 1), (1, 1), (-1, 3), (3, 2), (1, 2), (1, 100)] {
        let refusal = Approximant::with_slope(&Preset::Paper.set(), &slope(p, q)).unwrap_err();
        assert_eq!(refusal.kind(), cap_sets::ErrorKind::BadInput, "{p}/{q}");
    }
}
