use cap_wavelet::{Error, Fit, Hierarchy, Plan, Preset, Real, Shrinkage, Signal, Warning};
use nalgebra::{DMatrix, DVector};

use crate::{largest_difference, naive_bspline, noise};

fn fibonacci(levels: usize) -> Hierarchy {
    Hierarchy::self_similar(&Preset::Fibonacci.set(), levels).unwrap()
}

#[test]
fn scattered_samples_match_dense_least_squares() {
    // From just inside one point of the chain to just inside another, in no order.
    let sites: Vec<f64> = noise(400).iter().map(|x| 23.4 + 23.0 * x).collect();
    let samples: Vec<f64> = noise(800)[400..].to_vec();
    for order in 1..=5 {
        let plan = Plan::for_samples(&fibonacci(2), order, &0.into(), &sites).unwrap();
        let (basis, found) = (plan.basis(0).unwrap(), plan.analyze(&samples).unwrap());
        let design = DMatrix::from_fn(400, basis.len(), |i, j| {
            naive_bspline(&basis.knots()[j..=j + order], sites[i])
        });
        let expected = design
            .clone()
            .svd(true, true)
            .solve(&DVector::from_column_slice(&samples), 0.0)
            .unwrap();
        assert!(
            largest_difference(plan.spline(&found).unwrap().coefficients(), expected.as_slice())
                < 1e-9
        );
        assert!(
            largest_difference(&plan.synthesize(&found).unwrap(), (design * expected).as_slice())
                < 1e-10
        );
    }
}

#[test]
fn the_sets_own_sites_given_as_x_are_interpolated() {
    for order in 1..=6 {
        let own = Plan::new(&fibonacci(3), order, 10u64.pow(18), 200).unwrap();
        let rounded: Vec<f64> =
            own.sites().iter().zip(noise(200)).map(|(x, jitter)| x + 1e-9 * jitter).collect();
        let given =
            Plan::for_samples(&fibonacci(3), order, &own.origin().unwrap(), &rounded).unwrap();
        let (expected, found) =
            (own.analyze(&noise(200)).unwrap(), given.analyze(&noise(200)).unwrap());
        assert!(largest_difference(&found.details().concat(), &expected.details().concat()) < 1e-6);
        assert!(largest_difference(&given.synthesize(&found).unwrap(), &noise(200)) < 1e-11);
    }
}

#[test]
fn a_hole_in_the_data_is_located() {
    let sites: Vec<f64> =
        (0..400).map(|k| f64::from(k) / 2.0).filter(|x| !(80.0..95.0).contains(x)).collect();
    let Err(Error::GapTooWide { from, to, .. }) =
        Plan::for_samples(&fibonacci(2), 4, &0.into(), &sites)
    else {
        panic!()
    };
    assert_eq!([from, to], [79.5, 95.0]);
    assert!(matches!(
        Plan::for_samples(&fibonacci(2), 2, &Real::tau(), &[0.0, 1.0, 1e30]),
        Err(Error::GapTooWide { from: 2.0..3.0, to: 1e30, .. })
    ));
    let repeated: Vec<f64> = (0..100).map(|k| f64::from(k.max(1)) / 2.0).collect();
    assert!(
        Plan::for_samples(&fibonacci(2), 2, &0.into(), &repeated)
            .unwrap_err()
            .to_string()
            .contains("indices 0 and 1")
    );
}

#[test]
fn noise_is_estimated_and_removed() {
    // A sum of three uniform variables is near enough to a normal one, and has deviation 1.
    let noise: Vec<f64> =
        noise(3 * 8192).chunks(3).map(|three| 0.1 * three.iter().sum::<f64>()).collect();
    for (order, shrinkage) in
        (1..=4).flat_map(|order| [(order, Shrinkage::Hard), (order, Shrinkage::Soft)])
    {
        let plan = Plan::new(&fibonacci(5), order, 0, 8192).unwrap();
        let clean: Vec<f64> =
            plan.sites().iter().map(|x| (x / 900.0).sin() + f64::from(*x > 7000.0)).collect();
        let noisy: Vec<f64> = clean.iter().zip(&noise).map(|(x, y)| x + y).collect();
        let denoised = plan.denoise(&noisy, shrinkage, None).unwrap();
        assert!(
            (denoised.noise() / 0.1 - 1.0).abs() < 0.07,
            "{} at order {order}",
            denoised.noise()
        );
        let error: f64 = denoised.samples().iter().zip(&clean).map(|(x, y)| (x - y).powi(2)).sum();
        assert!((error / 8192.0).sqrt() < 0.05, "{error} at order {order}");
    }
}

#[test]
fn keeping_the_largest_details_compresses_a_kink() {
    let plan = Plan::new(&fibonacci(6), 2, 0, 4000).unwrap();
    let samples: Vec<f64> = plan.sites().iter().map(|x| (x - 3333.0).abs() / 3333.0).collect();
    let mut coefficients = plan.analyze(&samples).unwrap();
    coefficients.keep_largest(100);
    assert_eq!(
        coefficients.details().concat().iter().filter(|&&detail| detail != 0.0).count(),
        100
    );
    assert!(largest_difference(&plan.synthesize(&coefficients).unwrap(), &samples) < 1e-5);
}

#[test]
fn far_floats_give_what_an_exact_reference_gives() {
    let offsets: Vec<f64> = (0..200).map(|k| f64::from(k) / 4.0).collect();
    let far: Vec<f64> = offsets.iter().map(|offset| 1e15 + offset).collect();
    let analysed = |reference: i64, x: &[f64]| {
        Plan::for_samples(&fibonacci(2), 2, &reference.into(), x)
            .unwrap()
            .analyze(&noise(200))
            .unwrap()
    };
    assert_eq!(analysed(0, &far), analysed(10i64.pow(15), &offsets));
}

#[test]
fn a_range_with_too_few_points_is_named_as_the_cause() {
    let microseconds: Vec<f64> = (0..90).map(|k| f64::from(k) * 1e-6).collect();
    let error = Plan::for_samples(&fibonacci(1), 2, &0.into(), &microseconds).unwrap_err();
    assert!(error.to_string().contains("the range of x, of length 8.90e-5"), "{error}");
}

#[test]
fn a_short_stretch_is_told_how_many_samples_it_needs() {
    for (order, levels, from) in [(1, 1, 0), (2, 3, 0), (3, 2, -9), (4, 6, 5), (8, 1, 100)] {
        let plan = |samples: usize| Plan::new(&fibonacci(levels), order, from, samples);
        let Err(Error::TooFewSamples { needed: Some(needed), .. }) = plan(1) else { panic!() };
        assert!(plan(needed).is_ok() && plan(needed - 1).is_err(), "{needed} at order {order}");
    }
}

#[test]
fn a_fit_warns_only_if_it_loses_signal() {
    let x: Vec<f64> = (0..800).rev().map(|k| f64::from(k) / 10.0).collect();
    let nesting = Preset::Fibonacci.set().least_nesting().unwrap();
    let warnings = |shape: fn(f64) -> f64| {
        let y: Vec<f64> = x.iter().zip(noise(800)).map(|(&t, u)| shape(t) + 0.1 * u).collect();
        let signal = Signal::new(&y, Some(&x)).unwrap();
        Fit::with_default_levels(&signal, &nesting, 2, 0).unwrap().warnings().to_vec()
    };
    assert_eq!(warnings(|t| (t / 20.0).sin()), []);
    assert!(matches!(warnings(|t| (3.0 * t).sin())[..], [Warning::FitLosesSignal { .. }]));
    let spike = warnings(|t| 2.0 * f64::from(t == 30.0));
    assert!(matches!(spike[..], [Warning::FitLosesSignal { samples: 800, row: 499, .. }]));
}
