//! Around the origin, where the twin can list every point.

use cap_sets::{BigInt, CutProjectSet, End, Interval, LatticePoint, Letter, Real};
use cap_testkit::{NaiveSet, Parameters, half_open_parameters, parameters, seeded};
use proptest::prelude::*;

use crate::word;

const RADIUS: i64 = 30;

fn check_points(parameters: &Parameters) {
    let (set, naive) = (parameters.build(CutProjectSet::new), NaiveSet::of(parameters));
    let distances = [Letter::A, Letter::C].map(|letter| set.distance(letter).vector().clone());
    assert_eq!(distances, naive.distances());
    let points = naive.points_around_origin(RADIUS as usize);
    for (k, n) in (-RADIUS..=RADIUS).enumerate() {
        let (point, x) = (&points[k], naive.value(&points[k]));
        assert_eq!(set.point(n).unwrap(), *point, "x_{n}");
        assert_eq!(set.index_of(point).unwrap(), n.into());
        assert_eq!(set.first_index(&x, End::Closed).unwrap(), n.into());
        assert_eq!(set.first_index(&x, End::Open).unwrap(), (n + 1).into());
        let ahead: Vec<_> = set.points_from(n).unwrap().take(points.len() - k).collect();
        assert_eq!(ahead, points[k..]);
        assert!(set.points_before(n).unwrap().take(k).eq(points[..k].iter().rev().cloned()));
    }
    for pair in points.windows(2) {
        assert_eq!(set.successor(&pair[0]).unwrap(), pair[1]);
        assert_eq!(set.predecessor(&pair[1]).unwrap(), pair[0]);
    }
    for skipped in [0, 17, 30, 31] {
        let (start, points) = (skipped as i64 - RADIUS, &points[skipped..]);
        let (mut floats, mut pairs) = (vec![0.0; points.len()], vec![[0; 2]; points.len()]);
        set.fill_positions(start, &mut floats).unwrap();
        assert!(floats.iter().zip(points).all(|(x, p)| *x == naive.value(p).to_f64().unwrap()));
        set.fill_stars(start, &mut floats).unwrap();
        assert!(floats.iter().zip(points).all(|(x, p)| *x == naive.star(p).to_f64().unwrap()));
        set.fill_coordinates(start, &mut pairs).unwrap();
        assert!(pairs.iter().zip(points).all(|(&[a, b], p)| LatticePoint::new(a, b) == *p));
    }
    if set.singular_point().is_none() {
        assert_eq!(word(&set, -RADIUS, points.len() - 1), naive.word(&points));
    }
}

#[test]
fn singular_points_on_each_side_of_the_origin_and_at_it() {
    for left in ["0", "-1", "2+3eps", "-3-5eps", "-2-3eps", "1+eps", "-1-eps"] {
        for length in ["1", "tau", "7+10eps"] {
            for (open, close) in [('[', ']'), ('(', ')')] {
                let parameters = Parameters::new(
                    "-1/tau",
                    "tau",
                    &format!("{open}{left},{left}+{length}{close}"),
                );
                assert!(parameters.build(CutProjectSet::new).singular_point().is_some());
                check_points(&parameters);
            }
        }
    }
}

#[test]
fn awkward_parameters() {
    for (eps, eta, window) in [
        ("sqrt(2)/1000", "-sqrt(2)", "[0,1)"),
        ("1-sqrt(2)/1000", "pi/1000", "(-1/2,1/2]"),
        ("1000*pi", "3140+e", "[1000,1000.9)"),
        ("sqrt(3)", "-sqrt(3)", "(-40,50)"),
        ("ln(2)", "ln(2)+1/30", "(eps,2*eps]"),
        ("1/2+pi/10^20", "-sqrt(2)", "[0,1/2)"),
    ] {
        check_points(&Parameters::new(eps, eta, window));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn points_match_enumeration(parameters in parameters()) {
        check_points(&parameters);
    }

    #[test]
    fn ranges_match_enumeration(parameters in parameters(), from in -90i64..90, span in 1i64..200, ends in any::<(bool, bool)>()) {
        let (set, naive) = (parameters.build(CutProjectSet::new), NaiveSet::of(&parameters));
        let end = |closed| if closed { End::Closed } else { End::Open };
        let third = |n: i64| (Real::from(n) / 3).unwrap();
        let range = Interval::new(third(from), third(from + span), (end(ends.0), end(ends.1))).unwrap();
        let points = naive.points_in(&range);
        prop_assert_eq!(set.count(&range).unwrap(), points.len().into());
        prop_assert_eq!(set.points_in(&range).unwrap().collect::<Vec<_>>(), points);
    }

    #[test]
    fn the_stepping_function_follows_the_stars(parameters in half_open_parameters()) {
        let (set, naive) = (parameters.build(CutProjectSet::new), NaiveSet::of(&parameters));
        let (f, orbit) = (set.stepping_function().unwrap(), set.orbit().unwrap());
        let points = naive.points_around_origin(20);
        let text = naive.word(&points);
        for ((pair, symbol), n) in points.windows(2).zip(text.chars()).zip(-20i64..) {
            let (y, next) = (naive.star(&pair[0]), naive.star(&pair[1]));
            let letter = Letter::try_from(symbol).unwrap();
            prop_assert_eq!(f.apply(&y).unwrap(), next.clone());
            prop_assert_eq!(f.apply_inverse(&next).unwrap(), y.clone());
            prop_assert!(f.piece(letter).unwrap().contains(&y).unwrap());
            prop_assert_eq!((set.letter(n).unwrap(), orbit.point(n).unwrap()), (letter, y));
            let between = &text[(20 + n.min(0)) as usize..(20 + n.max(0)) as usize];
            let counts = ['A', 'B', 'C'].map(|c| BigInt::from(between.matches(c).count()) * n.signum());
            prop_assert_eq!(orbit.letter_counts(n).unwrap(), counts);
        }
        let backwards: String = set.letters_before(20).unwrap().take(40).collect();
        prop_assert_eq!(backwards, text.chars().rev().collect::<String>());
    }
}
