//! Denoising is judged against the clean signal that the noise was added to.

#[path = "../../examples/denoising_gains/trials.rs"]
mod trials;

use cap_wavelet::{Hierarchy, Options, Plan, Preset, Shrinkage, Warning, denoise};
use trials::{Random, SHAPES, gain, mean_gain, sites};

use crate::largest_difference;

fn root_mean_square(found: &[f64], expected: &[f64]) -> f64 {
    let sum: f64 = found.iter().zip(expected).map(|(a, b)| (a - b).powi(2)).sum();
    (sum / expected.len() as f64).sqrt()
}

fn with_noise(clean: &[f64], deviation: f64) -> Vec<f64> {
    let mut random = Random(7);
    clean.iter().map(|y| y + deviation * random.normal()).collect()
}

/// The figures are scikit-image's on the same draws, from benches/peers/denoising.py.
#[test]
fn the_defaults_beat_cycle_spun_wavelets() {
    for (is_random, peer) in [(false, 10.83), (true, 9.0)] {
        let gains =
            SHAPES.map(|(_, shape)| mean_gain(shape, is_random, &Options::new(), 10).unwrap());
        assert!(gains.iter().sum::<f64>() / 4.0 > peer, "{gains:?}");
    }
}

#[test]
fn no_order_or_shrinkage_does_harm() {
    for order in 1..=8 {
        for shrinkage in [Shrinkage::Hard, Shrinkage::Soft] {
            let options = Options::new().with_order(order).with_shrinkage(shrinkage);
            for (name, shape) in SHAPES {
                let gain = mean_gain(shape, true, &options, 1).unwrap();
                assert!(gain > 2.0, "{gain} on {name} with {options:?}");
            }
        }
    }
}

fn assert_plan_helps(plan: &Plan) {
    let last = plan.sites().iter().copied().fold(0.0, f64::max);
    let x: Vec<f64> = plan.sites().iter().map(|x| (x / last).max(0.0)).collect();
    for (name, shape) in SHAPES {
        for shrinkage in [Shrinkage::Hard, Shrinkage::Soft] {
            let denoise = |y: &[f64]| {
                let denoised = plan.denoise(y, shrinkage, None)?;
                let again = plan.synthesize(denoised.coefficients())?;
                assert!(largest_difference(&again, denoised.samples()) < 1e-6);
                Ok::<_, cap_wavelet::Error>(again)
            };
            let gain = gain(shape, &x, &mut Random(1), denoise).unwrap();
            assert!(gain > 0.0, "{gain} on {name} at order {}, {shrinkage:?}", plan.order());
        }
    }
}

#[test]
fn a_plan_on_random_knots_does_no_harm() {
    let finest = sites(true, &mut Random(3));
    let levels: Vec<Vec<f64>> =
        (0..=6).rev().map(|level| finest.iter().copied().step_by(1 << level).collect()).collect();
    let levels: Vec<&[f64]> = levels.iter().map(Vec::as_slice).collect();
    for order in 1..=8 {
        assert_plan_helps(&Plan::on_knots(&levels, order).unwrap());
    }
}

#[test]
fn a_plan_on_a_set_does_no_harm() {
    let hierarchy = Hierarchy::self_similar(&Preset::Fibonacci.set(), 5).unwrap();
    let mut random = Random(5);
    let jittered: Vec<f64> = (0..2048).map(|k| 1.5 * (f64::from(k) + random.uniform())).collect();
    for (hierarchy, order) in
        crate::hierarchies().iter().flat_map(|h| (1..=6).map(move |order| (h, order)))
    {
        assert_plan_helps(&Plan::new(hierarchy, order, 0, 2048).unwrap());
    }
    for order in 2..=4 {
        assert_plan_helps(&Plan::for_samples(&hierarchy, order, &0.into(), &jittered).unwrap());
    }
}

#[test]
fn nothing_overshoots_at_a_gap() {
    let x: Vec<f64> = (0..200).chain(400..600).map(f64::from).collect();
    let clean: Vec<f64> = x.iter().map(|t| (t / 30.0).sin()).collect();
    for order in 2..=8 {
        let denoised =
            denoise(&with_noise(&clean, 0.1), Some(&x), &Options::new().with_order(order));
        let values = denoised.unwrap().into_values();
        assert!(root_mean_square(&values, &clean) < 0.04, "order {order}");
        assert!(largest_difference(&values[190..210], &clean[190..210]) < 0.2, "order {order}");
    }
}

#[test]
fn bursts_are_smoothed_across_their_gaps_if_the_signal_is_slow_and_apart_if_not() {
    let x: Vec<f64> = (0..2000).map(|k| f64::from(k / 20 * 5000 + k % 20)).collect();
    let slow: Vec<f64> = x.iter().map(|t| (t / 1e5).sin()).collect();
    let unrelated: Vec<f64> = (0..2000).map(|k| 5.0 * f64::from(k / 20 * (k / 20)).sin()).collect();
    for (clean, most) in [(slow, 0.02), (unrelated, 0.04)] {
        let denoised = denoise(&with_noise(&clean, 0.1), Some(&x), &Options::new()).unwrap();
        let error = root_mean_square(denoised.values(), &clean);
        assert!(error < most, "{error}");
    }
}

#[test]
fn repeated_readings_count_for_more() {
    // One site in three is read nine times.
    let x: Vec<f64> =
        (0..900).flat_map(|k| vec![f64::from(k); if k % 3 == 0 { 9 } else { 1 }]).collect();
    let clean: Vec<f64> = x.iter().map(|t| (t / 100.0).cos()).collect();
    let denoised = denoise(&with_noise(&clean, 0.1), Some(&x), &Options::new()).unwrap();
    assert!((denoised.noise() - 0.1).abs() < 0.012, "{}", denoised.noise());
    assert!(root_mean_square(denoised.values(), &clean) < 0.015);
    assert!(denoised.values()[..9].iter().all(|&value| value == denoised.values()[0]));
}

#[test]
fn quantised_data_are_smoothed() {
    let plan =
        Plan::new(&Hierarchy::self_similar(&Preset::Fibonacci.set(), 4).unwrap(), 2, 0, 1000)
            .unwrap();
    let level: Vec<f64> = vec![50.0; 1000];
    let slope: Vec<f64> = (0..1000).map(|k| 20.0 * (f64::from(k) / 300.0).sin()).collect();
    for (clean, deviation) in
        [(&level, 0.22), (&level, 0.35), (&level, 0.6), (&slope, 0.0), (&slope, 0.2)]
    {
        let read: Vec<f64> = with_noise(clean, deviation).iter().map(|y| y.round()).collect();
        let before = root_mean_square(&read, clean);
        let own = denoise(&read, None, &Options::new()).unwrap();
        assert!(root_mean_square(own.values(), clean) < 0.5 * before, "{deviation}");
        let on_set = plan.denoise(&read, Shrinkage::Soft, None).unwrap();
        assert!(root_mean_square(on_set.samples(), clean) < 0.7 * before, "{deviation}");
        let estimate = plan.estimate_noise(&plan.analyze(&read).unwrap()).unwrap();
        assert!((estimate / on_set.noise() - 1.0).abs() < 1e-9);
    }
}

#[test]
fn a_flat_stretch_does_not_hide_the_noise_of_the_rest() {
    let clean: Vec<f64> = (0..1000).map(|k| if k < 700 { 0.0 } else { 3.0 }).collect();
    let mut read = with_noise(&clean, 0.1);
    read[..700].fill(0.0);
    assert!((denoise(&read, None, &Options::new()).unwrap().noise() - 0.1).abs() < 0.02);
}

#[test]
fn clean_steps_stay_and_a_warning_says_so() {
    let square: Vec<f64> = (0..2000).map(|k| f64::from(k / 500 % 2)).collect();
    let denoised = denoise(&square, None, &Options::new()).unwrap();
    assert!(largest_difference(denoised.values(), &square) < 1e-12);
    assert_eq!(denoised.warnings(), [Warning::NoNoiseFound]);
    let line: Vec<f64> = (0..100).map(f64::from).collect();
    assert_eq!(denoise(&line, None, &Options::new()).unwrap().warnings(), []);
}

#[test]
fn rows_keep_their_places_in_any_order() {
    let x = crate::noise(300);
    let mut y = with_noise(&x, 0.1);
    y[11] = f64::NAN;
    let given = denoise(&y, Some(&x), &Options::new()).unwrap().into_values();
    let mut rows: Vec<usize> = (0..300).filter(|&row| row != 11).collect();
    rows.sort_by(|&i, &j| x[i].total_cmp(&x[j]));
    let sorted = |list: &[f64]| rows.iter().map(|&row| list[row]).collect::<Vec<_>>();
    assert_eq!(
        sorted(&given),
        denoise(&sorted(&y), Some(&sorted(&x)), &Options::new()).unwrap().values()
    );
    assert!(given[11].is_nan());
}

#[test]
fn a_long_signal_has_its_noise_estimated_from_runs() {
    let clean: Vec<f64> = (0..150_000).map(|k| (f64::from(k) / 3000.0).sin()).collect();
    let denoised = denoise(&with_noise(&clean, 0.1), None, &Options::new()).unwrap();
    assert!((denoised.noise() - 0.1).abs() < 0.002, "{}", denoised.noise());
    assert!(root_mean_square(denoised.values(), &clean) < 0.005);
}
