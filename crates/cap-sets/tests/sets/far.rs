//! Far out. The twin counts by floor sums in the standard basis, and enumerates locally.

use cap_sets::{BigInt, CutProjectSet, Interval, LatticePoint, Letter, Preset, Real};
use cap_testkit::{NaiveSet, Parameters, parameters, parse, seeded};
use num_traits::Signed;
use proptest::prelude::*;

use crate::{set, word};

/// Around each size at which the arithmetic changes.
fn far_index() -> impl Strategy<Value = BigInt> {
    let bits = prop::sample::select(&[11u32, 31, 32, 59, 60, 61, 62, 63, 64, 127, 128, 333][..]);
    (bits, -40..5, any::<bool>()).prop_map(|(bits, offset, minus)| {
        (BigInt::from(1) << bits) * if minus { -1 } else { 1 } + offset
    })
}

fn check_stretch(parameters: &Parameters, start: &BigInt) {
    let (set, naive) = (parameters.build(CutProjectSet::new), NaiveSet::of(parameters));
    let first = set.point(start.clone()).unwrap();
    let x = naive.value(&first);
    let (from, to) =
        if start.is_negative() { (x.clone(), 0.into()) } else { (0.into(), x.clone()) };
    let range = Interval::closed_open(from, to).unwrap();
    assert_eq!(naive.count(&range), start.abs());
    assert_eq!(set.count(&range).unwrap(), start.abs());
    assert_eq!(set.index_of(&first).unwrap(), *start);

    let points = naive.points_near(&x, 45, false);
    assert_eq!(set.points_from(start.clone()).unwrap().take(45).collect::<Vec<_>>(), points);
    assert!(set.points_before(start + 45).unwrap().take(45).eq(points.iter().rev().cloned()));
    let mut floats = [0.0; 45];
    set.fill_positions(start.clone(), &mut floats).unwrap();
    assert!(floats.iter().zip(&points).all(|(x, p)| *x == naive.value(p).to_f64().unwrap()));
    set.fill_stars(start.clone(), &mut floats).unwrap();
    assert!(floats.iter().zip(&points).all(|(x, p)| *x == naive.star(p).to_f64().unwrap()));
    if set.singular_point().is_none() {
        let expected = naive.word(&points);
        assert_eq!(word(&set, start.clone(), 44), expected);
        assert_eq!((0..44).map(|k| set.letter(start + k).unwrap()).collect::<String>(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn stretches_match_the_twin(parameters in parameters(), start in far_index()) {
        check_stretch(&parameters, &start);
    }

    /// An end of the window is the star of a far point, so the tie lies in the stretch.
    #[test]
    fn far_ties_match_the_twin(parameters in parameters(), b in far_index(), on_left in any::<bool>()) {
        let (eps, eta, window) = parameters.values();
        let tie = LatticePoint::new(-(&eps * &b).floor().unwrap(), b);
        let end = if on_left { window.left() } else { window.right() };
        let window = window.translated(&(&eps * tie.b() + tie.a() - end));
        let parameters = Parameters { window: window.to_string(), ..parameters };
        let x = eta * tie.b() + tie.a();
        let index = parameters.build(CutProjectSet::new).first_index(&x, cap_sets::End::Closed).unwrap();
        check_stretch(&parameters, &(index - 20));
    }
}

#[test]
fn an_index_of_a_thousand_digits() {
    cov_mark::check!(orbit_recentred);
    for (eps, eta, window) in [("-1/sqrt(2)", "-eps", "[0,2*sqrt(2)-2)"), ("3-pi", "e", "(0,9/10]")]
    {
        check_stretch(&Parameters::new(eps, eta, window), &-BigInt::from(10).pow(1000));
    }
}

/// The f64 stepping loop is said to go wrong here.
#[test]
fn letter_109216782_of_the_worked_example() {
    check_stretch(&Parameters::new("-1/sqrt(2)", "-eps", "[0,2*sqrt(2)-2)"), &109_216_770.into());
    assert_eq!(Preset::Paper.set().letter(109_216_782).unwrap(), Letter::A);
}

/// Scaling by a unit maps these onto the Fibonacci set, which gives the expected values.
#[test]
fn extreme_window_lengths() {
    let fibonacci = Preset::Fibonacci.set();
    for power in [-9000, -200, 40, 200, 9000] {
        let scaled = set("-1/tau", "tau", &format!("[0,tau^({power}))"));
        let factor = Real::tau().powi(power).unwrap();
        assert_eq!(scaled.distance(Letter::A).value() * &factor, parse("tau^2"));
        assert_eq!(word(&scaled, -50, 100), word(&fibonacci, -50, 100));
    }
}

/// Runs are astronomically long, so any step that walks along one would never end.
#[test]
fn huge_partial_quotients() {
    for (eps, eta, window) in [
        ("sqrt(2)/10^12", "-sqrt(2)", "[0,1-1/10^13)"),
        ("-pi/10^40", "e", "(1/3,4/3]"),
        ("1/3+sqrt(2)/10^25", "-sqrt(3)", "[0,0.7)"),
    ] {
        for start in ["10^11", "-10^26", "10^41", "-10^90"] {
            check_stretch(
                &Parameters::new(eps, eta, window),
                &parse::<Real>(start).floor().unwrap(),
            );
        }
    }
    let thin = set("sqrt(2)/10^3000", "-eps", "[1/3,1/3+10^-40)");
    let point = thin.point(10u64.pow(18)).unwrap();
    assert!(thin.contains(&point).unwrap());
    assert_eq!(
        thin.first_index(&thin.value(&point), cap_sets::End::Closed).unwrap(),
        10u64.pow(18).into()
    );
}

#[test]
fn slopes_that_nearly_agree() {
    let set = set("sqrt(2)", "sqrt(2)+10^-60", "[0,1)");
    let [first, second] = [Letter::A, Letter::C].map(|letter| set.distance(letter));
    assert!(*first.value() > 0.into() && *second.value() > 0.into());
    let (u, v) = (first.vector(), second.vector());
    assert_eq!((u.a() * v.b() - u.b() * v.a()).abs(), 1.into());
    assert!(
        *first.star() > 0.into() && *first.star() < 1.into() && set.rung().length() >= 1.into()
    );
    assert!(*second.star() < 0.into() && *second.star() > (-1).into());
}
