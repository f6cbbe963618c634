//! The ladder, transformations and local structure.

use cap_sets::{CutProjectSet, End, Interval, LatticePoint, Letter, Real};
use cap_testkit::{NaiveSet, half_open_parameters, parameters, parse, seeded};
use proptest::prelude::*;

use crate::word;

fn naive(set: &CutProjectSet) -> NaiveSet {
    NaiveSet::new(set.eps().clone(), set.eta().clone(), set.window().clone())
}

fn values(set: &CutProjectSet, scale: &Real) -> Vec<Real> {
    let range: Interval = parse("(-12,12)");
    let range = range.scaled(&scale.recip().unwrap()).unwrap();
    let mut values: Vec<Real> =
        set.points_in(&range).unwrap().map(|p| set.value(&p) * scale).collect();
    if *scale < 0.into() {
        values.reverse();
    }
    values
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn rungs_have_two_distances_and_lengths_between_have_three(parameters in parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let (rung, below) = (set.rung(), set.rung().shorter().unwrap());
        prop_assert!(below.length() < set.window().length() && set.window().length() <= rung.length());
        prop_assert_eq!(&below.longer().unwrap(), rung);
        prop_assert_eq!(&rung.longer().unwrap().shorter().unwrap(), rung);
        for rung in [rung.longer().unwrap(), rung.clone()] {
            let two = set.with_window(Interval::closed_open(0, rung.length()).unwrap()).unwrap();
            prop_assert_eq!(two.alphabet(), [Letter::A, Letter::C]);
            let twin = naive(&two);
            prop_assert_eq!(twin.distances(), [rung.delta1(), rung.delta2()].map(|d| d.vector().clone()));
            prop_assert!(!twin.word(&twin.points_around_origin(15)).contains(['B', '?']));
        }
    }

    #[test]
    fn density_is_the_limit_of_counts(parameters in parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let count = Real::from(set.count(&parse("[0,1e20)")).unwrap()).to_f64().unwrap();
        prop_assert!((count / 1e20 / set.density().unwrap().to_f64().unwrap() - 1.0).abs() < 1e-12);
    }

    #[test]
    fn transformations_keep_the_points(parameters in parameters(), a in -3i64..3, b in -3i64..3, flip in any::<bool>()) {
        let set = parameters.build(CutProjectSet::new);
        let one = Real::from(1);
        let sign = if flip { -1 } else { 1 };
        let (scale, image) = set.transformed([[1 + a * b, a * sign], [b, sign]]).unwrap();
        prop_assert_eq!(values(&image, &scale), values(&set, &one));
        prop_assert_eq!(values(&set.reflected().unwrap(), &-&one), values(&set, &one));
        let shift = LatticePoint::new(a, b);
        let moved = set.translated(&shift).unwrap();
        let start = moved.index_of(&(set.point(0).unwrap() + &shift)).unwrap();
        prop_assert!(moved.points_from(start).unwrap().take(20).eq(set.points_from(0).unwrap().take(20).map(|p| p + &shift)));
    }

    #[test]
    fn the_normal_form_meets_the_theorem(parameters in half_open_parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let form = set.normal_form().unwrap();
        let (eps, eta, length) = (form.set().eps(), form.set().eta(), form.set().window().length());
        prop_assert!(*form.scale() > 0.into() && *eta > 0.into());
        prop_assert!(length > eps + 1 && length > -eps && length <= 1.into());
        prop_assert_eq!(form.set().distance(Letter::A).value(), &(eta + 1));
        prop_assert_eq!(values(form.set(), form.scale()), values(&set, &1.into()));
        let swap = |c| match c {
            'A' if form.swaps_letters() => 'C',
            'C' if form.swaps_letters() => 'A',
            _ => c,
        };
        prop_assert_eq!(word(form.set(), -40, 80).chars().map(swap).collect::<String>(), word(&set, -40, 80));
    }

    #[test]
    fn differences_are_points_plus_the_meyer_set(parameters in parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let (meyer, points) = (set.meyer_set().unwrap(), naive(&set).points_around_origin(8));
        for difference in points.iter().flat_map(|x| points.iter().map(move |y| x - y)) {
            prop_assert!(meyer.iter().any(|f| set.contains(&(&difference - f)).unwrap()));
        }
    }

    #[test]
    fn neighbourhoods_are_listed_with_their_stars(parameters in half_open_parameters(), letters in 1i64..4) {
        let set = parameters.build(CutProjectSet::new);
        let (twin, radius) = (naive(&set), set.distance(Letter::A).value() * letters);
        let shapes = set.neighbourhoods(&radius).unwrap();
        prop_assert_eq!(shapes.iter().map(|shape| shape.stars().length()).sum::<Real>(), set.window().length());
        prop_assert!(shapes.windows(2).all(|pair| pair[0].offsets() != pair[1].offsets()));
        for centre in twin.points_around_origin(6) {
            let x = twin.value(&centre);
            let expected = twin.points_in(&Interval::new(&x - &radius, &x + &radius, (End::Open, End::Open)).unwrap());
            prop_assert_eq!(&set.neighbourhood(&centre, &radius).unwrap(), &expected);
            let shape = shapes.iter().find(|shape| shape.stars().contains(&twin.star(&centre)).unwrap()).unwrap();
            prop_assert_eq!(shape.offsets().iter().map(|v| v + &centre).collect::<Vec<_>>(), expected);
        }
    }
}
