use cap_wavelet::{Error, Hierarchy, Plan, Preset, Real, Shrinkage};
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
    assert!(70.0 < from && from < 95.0 && 80.0 < to && to < 105.0);
    assert!(matches!(
        Plan::for_samples(&fibonacci(2), 2, &Real::tau(), &[0.0, 1.0, 1e30]),
        Err(Error::GapTooWide { .. })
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
