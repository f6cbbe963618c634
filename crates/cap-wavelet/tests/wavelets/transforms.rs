use cap_testkit::{half_open_parameters, parse, seeded};
use cap_wavelet::{
    BigInt, Coefficients, CutProjectSet, Error, ErrorKind, Hierarchy, Interval, Plan, Preset, Real,
};
use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use crate::{
    hierarchies, integrate, largest_difference, naive_bspline, naive_spline, nested, noise,
};

fn round_trip_error(plan: &Plan) -> f64 {
    let samples = noise(plan.sites().len());
    largest_difference(&plan.synthesize(&plan.analyze(&samples).unwrap()).unwrap(), &samples)
}

/// The twin: a dense least-squares projection onto the coarsest B-splines, by quadrature.
fn check_against_dense_projection(plan: &Plan) {
    let (order, samples) = (plan.order(), noise(plan.sites().len()));
    let coefficients = plan.analyze(&samples).unwrap();
    assert_eq!(coefficients.coarse().len() + coefficients.details().concat().len(), samples.len());
    let (spline, coarse) =
        (plan.spline(&coefficients).unwrap(), plan.basis(plan.levels()).unwrap());
    assert!(largest_difference(&spline.values(plan.sites()), &samples) < 1e-10);
    let (fine, count) = (spline.basis().knots(), coarse.len());
    let b = |i: usize, x| naive_bspline(&coarse.knots()[i..=i + order], x);
    let gram = DMatrix::from_fn(count, count, |i, j| {
        if i.abs_diff(j) < order { integrate(coarse.knots(), |x| b(i, x) * b(j, x)) } else { 0.0 }
    });
    let products = DVector::from_fn(count, |i, _| {
        integrate(fine, |x| b(i, x) * naive_spline(fine, spline.coefficients(), x))
    });
    assert!(
        largest_difference(gram.lu().solve(&products).unwrap().as_slice(), coefficients.coarse())
            < 1e-9,
        "order {order}"
    );
}

#[test]
fn analysis_is_the_orthogonal_projection() {
    for (hierarchy, order) in
        hierarchies().iter().flat_map(|h| (1..=5).map(move |order| (h, order)))
    {
        check_against_dense_projection(&Plan::new(hierarchy, order, -17, 40).unwrap());
    }
}

#[test]
fn each_wavelet_has_norm_one_and_vanishing_moments_up_to_the_boundary() {
    for order in 1..=6 {
        let plan =
            Plan::new(&Hierarchy::self_similar(&Preset::Paper.set(), 1).unwrap(), order, 5, 30)
                .unwrap();
        let zero = plan.analyze(&[0.0; 30]).unwrap();
        assert_eq!(plan.centres(0).unwrap().len(), zero.details()[0].len());
        for k in 0..zero.details()[0].len() {
            let mut one = zero.clone();
            one.details_mut()[0][k] = 1.0;
            let wavelet = plan.spline(&one).unwrap();
            let (knots, psi) = (wavelet.basis().knots(), |x| wavelet.value(x));
            assert!((integrate(knots, |x| psi(x).powi(2)) - 1.0).abs() < 1e-11);
            assert!(*wavelet.coefficients().iter().find(|&&c| c != 0.0).unwrap() > 0.0);
            assert!(
                (0..order as i32)
                    .all(
                        |power| integrate(knots, |x| psi(x) * (x / 50.0).powi(power)).abs() < 1e-12
                    )
            );
        }
    }
}

#[test]
fn polynomials_have_no_details() {
    for (hierarchy, order) in
        hierarchies().iter().flat_map(|h| (1..=8).map(move |order| (h, order)))
    {
        let plan = Plan::new(hierarchy, order, 3, 300).unwrap();
        let end = plan.sites()[299];
        let samples: Vec<f64> = plan
            .sites()
            .iter()
            .map(|x| (2.0 * x / end - 0.7).powi(order as i32 - 1) + 1.0)
            .collect();
        let largest = plan
            .analyze(&samples)
            .unwrap()
            .details()
            .concat()
            .iter()
            .fold(0.0, |all: f64, d| all.max(d.abs()));
        assert!(largest < if order <= 4 { 1e-11 } else { 1e-8 }, "{largest:e} at order {order}");
    }
}

#[test]
fn the_error_of_a_smooth_function_falls_as_a_power_of_theta() {
    for (preset, order) in [Preset::Fibonacci, Preset::Paper]
        .into_iter()
        .flat_map(|p| (1..=4).map(move |order| (p, order)))
    {
        let hierarchy = Hierarchy::self_similar(&preset.set(), 4).unwrap();
        let plan = Plan::new(&hierarchy, order, 0, 20_000).unwrap();
        let whole = plan.project(|x| (x / 1500.0).sin()).unwrap();
        let error = |dropped: usize| {
            let mut part = whole.clone();
            part.coarse_mut().fill(0.0);
            part.details_mut()[dropped..].iter_mut().for_each(|details| details.fill(0.0));
            let lost = plan.spline(&part).unwrap();
            integrate(lost.basis().knots(), |x| lost.value(x).powi(2)).sqrt()
        };
        let rate = (error(4) / error(3)).ln() / hierarchy.theta().unwrap().to_f64().ln();
        assert!((rate - order as f64).abs() < 0.15, "{rate} at order {order}");
    }
}

#[test]
fn a_million_samples_come_back() {
    for (preset, order) in [Preset::Fibonacci, Preset::Paper]
        .into_iter()
        .flat_map(|p| (1..=4).map(move |order| (p, order)))
    {
        let plan =
            Plan::new(&Hierarchy::self_similar(&preset.set(), 8).unwrap(), order, 0, 1 << 20)
                .unwrap();
        assert!(round_trip_error(&plan) < 1e-10, "{preset} at order {order}");
    }
}

#[test]
fn a_far_stretch_is_as_accurate_as_a_near_one() {
    let (hierarchy, far) =
        (Hierarchy::self_similar(&Preset::Paper.set(), 3).unwrap(), BigInt::from(10).pow(18));
    let (plan, set) = (Plan::new(&hierarchy, 4, far.clone(), 500).unwrap(), hierarchy.set());
    let offsets: Vec<f64> = set
        .points_from(far)
        .unwrap()
        .take(500)
        .map(|p| (set.value(&p) - plan.origin().unwrap()).to_f64().unwrap())
        .collect();
    assert!(largest_difference(plan.sites(), &offsets) < 1e-12 && round_trip_error(&plan) < 1e-12);
    let range =
        Interval::closed_open(plan.origin().unwrap() + 10, plan.origin().unwrap() + 800).unwrap();
    let details =
        set.nesting(&hierarchy.theta().unwrap().into()).unwrap().details(-2, &range).unwrap();
    let expected: Vec<f64> =
        details.map(|x| (x - plan.origin().unwrap()).to_f64().unwrap()).collect();
    let found: Vec<f64> =
        plan.centres(1).unwrap().into_iter().filter(|x| (10.0..800.0).contains(x)).collect();
    assert!(largest_difference(&found, &expected) < 1e-12);
}

#[test]
fn close_windows_work_and_distant_ones_are_refused() {
    let set = Preset::Fibonacci.set();
    assert!(
        round_trip_error(&Plan::new(&nested(&set, &["[0,0.98)"]), 4, 0, 3000).unwrap()) < 1e-11
    );
    assert!(
        round_trip_error(&Plan::new(&nested(&set, &["[0,0.05)"]), 4, 0, 3000).unwrap()) < 1e-10
    );
    let error = Plan::new(&nested(&set, &["[0,0.01)"]), 4, 0, 3000).unwrap_err();
    assert!(
        error.kind() == ErrorKind::LimitReached && error.to_string().contains("windows in between")
    );
}

/// On even knots the dual of the hat functions falls by 2 − √3.
#[test]
fn the_two_scale_relation_and_its_decay() {
    let fine: Vec<f64> = (0..=200).map(f64::from).collect();
    let coarse: Vec<f64> = fine.iter().copied().step_by(2).collect();
    let plan = Plan::on_knots(&[&coarse, &fine], 2).unwrap();
    let relation = plan.two_scale(0, 100).unwrap();
    assert!(
        (relation.tendency_decay() - 0.268).abs() < 0.005
            && (relation.detail_decay() - 0.268).abs() < 0.005
    );
    let again = plan
        .synthesize(&Coefficients::new(
            relation.tendency().to_vec(),
            vec![relation.detail().to_vec()],
        ))
        .unwrap();
    assert!(again.iter().enumerate().all(|(i, x)| (x - f64::from(i == 100)).abs() < 1e-14));
}

#[test]
fn batches_equal_single_transforms() {
    let plan = Plan::new(&hierarchies()[1], 3, 0, 100).unwrap();
    let signals: Vec<Vec<f64>> = noise(500).chunks(100).map(Vec::from).collect();
    let batch = plan.analyze_batch(&signals).unwrap();
    assert_eq!(batch[3], plan.analyze(&signals[3]).unwrap());
    assert_eq!(plan.synthesize_batch(&batch).unwrap()[4], plan.synthesize(&batch[4]).unwrap());
}

#[test]
fn bad_sizes_and_values_are_refused() {
    let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 5).unwrap();
    assert!(matches!(Plan::new(&hierarchy, 2, 0, 10), Err(Error::TooFewSamples { most: 3, .. })));
    assert_eq!(
        Plan::new(&hierarchy, 2, 0, usize::MAX).unwrap_err().kind(),
        ErrorKind::LimitReached
    );
    let plan = Plan::new(&hierarchy, 2, 0, 200).unwrap();
    assert!(plan.analyze(&[0.0; 199]).unwrap_err().to_string().contains("200 are needed"));
    assert!(plan.analyze(&[f64::NAN; 200]).unwrap_err().to_string().contains("index 0"));
    assert!(plan.synthesize(&Coefficients::new(vec![], vec![])).is_err());
    assert!(
        Plan::on_knots(&[&[0.0, 0.5, 2.0], &[0.0, 1.0, 2.0]], 1)
            .unwrap_err()
            .to_string()
            .contains("0.5")
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_nested_knots_match_the_dense_projection(
        knots in prop::collection::vec((0.2..2.0f64, 0u8..3), 2..40),
        order in 1usize..=5,
    ) {
        let positions: Vec<f64> = (0..knots.len()).map(|k| knots[..k].iter().map(|knot| knot.0).sum()).collect();
        let level = |depth| positions.iter().zip(&knots).filter(|(_, knot)| knot.1 >= depth).map(|(&x, _)| x).collect::<Vec<_>>();
        match Plan::on_knots(&[&level(2), &level(1), &level(0)], order) {
            Err(Error::TooFewSamples { .. }) => {}
            plan => check_against_dense_projection(&plan.unwrap()),
        }
    }

    #[test]
    fn any_set_and_any_length_come_back(parameters in half_open_parameters(), order in 1usize..=8, count in 0usize..90, from in any::<i64>()) {
        let set = parameters.build(CutProjectSet::new);
        let inner = Interval::closed_open(set.window().left() + set.window().length() * parse::<Real>("1/3"), set.window().left() + set.window().length() * parse::<Real>("5/6"));
        match Plan::new(&Hierarchy::nested(&set, &[inner.unwrap()]).unwrap(), order, from, count) {
            Err(Error::TooFewSamples { .. } | Error::IllConditioned { .. } | Error::Inaccurate { .. }) => {}
            plan => prop_assert!(round_trip_error(&plan.unwrap()) < 1e-8),
        }
    }
}

#[test]
fn memory_that_is_used_again_leaves_no_trace() {
    let (mut coefficients, mut again) = (Coefficients::default(), vec![f64::NAN; 5000]);
    for (levels, order, count) in [(4, 2, 3000), (1, 5, 90), (3, 3, 1100), (2, 1, 40)] {
        let hierarchy = Hierarchy::self_similar(&Preset::Paper.set(), levels).unwrap();
        let (plan, samples) = (Plan::new(&hierarchy, order, 7, count).unwrap(), noise(count));
        let fresh = plan.analyze(&samples).unwrap();
        plan.analyze_into(&samples, &mut coefficients).unwrap();
        plan.synthesize_into(&coefficients, &mut again).unwrap();
        assert_eq!((&coefficients, again.len()), (&fresh, count));
        assert!(largest_difference(&again, &samples) < 1e-10);
    }
}

#[test]
fn a_round_trip_that_would_lose_digits_is_refused() {
    let hierarchy = nested(&crate::set("e/7", "1000*sqrt(3)", "[0,6)"), &["[2,3)"]);
    let error = Plan::new(&hierarchy, 8, 0, 33).unwrap_err();
    assert!(matches!(error, Error::Inaccurate { order: 8, .. }), "{error}");
    assert_eq!(error.kind(), ErrorKind::LimitReached);
    assert!(round_trip_error(&Plan::new(&hierarchy, 2, 0, 33).unwrap()) < 1e-10);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_plan_on_wild_knots_is_refused_or_gives_any_signal_back(
        knots in prop::collection::vec((-1.0..1.0f64, any::<bool>()), 12..40),
        decades in 0.0..6.0f64,
        order in 1usize..=8,
    ) {
        let mut fine = vec![0.0];
        knots.iter().for_each(|(exponent, _)| fine.push(fine[fine.len() - 1] + 10f64.powf(exponent * decades)));
        let coarse: Vec<f64> = fine.iter().zip(&knots).filter(|(_, knot)| knot.1).map(|(&x, _)| x).collect();
        match Plan::on_knots(&[&coarse, &fine], order) {
            Err(Error::TooFewSamples { .. } | Error::IllConditioned { .. } | Error::Inaccurate { .. }) => {}
            plan => prop_assert!(round_trip_error(&plan.unwrap()) < 1e-8),
        }
    }
}
