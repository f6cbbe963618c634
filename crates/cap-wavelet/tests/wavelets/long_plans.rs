//! A long plan is built on a short model. Its twin is the plan on the same knots given one by one.

use cap_wavelet::{CutProjectSet, Hierarchy, Plan, Preset, Shrinkage};

use crate::{hierarchies, largest_difference, nested, noise, set};

/// The knots of each level from their definition, coarsest first.
fn twin(hierarchy: &Hierarchy, order: usize, from: i64, samples: usize) -> Plan {
    let set = hierarchy.set();
    let mut finest = vec![0.0; samples + order % 2];
    set.fill_offsets(from, &mut finest).unwrap();
    let origin = set.value(&set.point(from).unwrap()).to_f64().unwrap();
    let mut levels = vec![finest.clone()];
    for level in 1..=hierarchy.levels() {
        let (coarse, scale): (CutProjectSet, f64) = match hierarchy.windows() {
            Some(windows) => {
                (set.with_window(windows[windows.len() - level].clone()).unwrap(), 1.0)
            }
            None => (set.clone(), hierarchy.theta().unwrap().to_f64().powi(level as i32)),
        };
        let points = (from..).map(|n| coarse.value(&coarse.point(n).unwrap()).to_f64().unwrap());
        let offsets = points.map(|x| x * scale - origin).skip_while(|&x| x < -1e-6);
        let inside = offsets.take_while(|&x| x < finest[finest.len() - 1] + 1e-6);
        levels.push(
            inside.map(|x| finest[finest.partition_point(|&knot| knot < x - 1e-6)]).collect(),
        );
    }
    Plan::on_knots(&levels.iter().rev().map(Vec::as_slice).collect::<Vec<_>>(), order).unwrap()
}

fn assert_matches_its_twin(hierarchy: &Hierarchy, order: usize, samples: usize) {
    let plan = Plan::new(hierarchy, order, -37, samples).unwrap();
    let twin = twin(hierarchy, order, -37, samples);
    let signal = noise(samples);
    let found = plan.analyze(&signal).unwrap();
    let expected = twin.analyze(&signal).unwrap();
    // The twin's knots are rounded, by up to 10⁻¹¹.
    assert!(largest_difference(found.coarse(), expected.coarse()) < 1e-8);
    assert!(largest_difference(&found.details().concat(), &expected.details().concat()) < 1e-7);
    assert!(largest_difference(&plan.synthesize(&found).unwrap(), &signal) < 1e-11);
    let denoised = [plan, twin].map(|plan| plan.denoise(&signal, Shrinkage::Soft, None).unwrap());
    assert!(largest_difference(denoised[0].samples(), denoised[1].samples()) < 1e-7);
}

#[test]
fn a_model_gives_what_the_whole_level_gives() {
    let mut all = hierarchies();
    all[5] = nested(&set("-2^(1/3)", "e", "[0,9/10)"), &["(1/5,2/5]", "(0,1/2]"]);
    for (hierarchy, order) in all.iter().zip([4, 2, 3, 1, 2, 2]) {
        cov_mark::check!(level_built_on_a_model);
        assert_matches_its_twin(hierarchy, order, 30_000);
    }
}

#[test]
fn a_singular_coarse_window_has_its_extra_knot() {
    cov_mark::check!(singular_coarse_window);
    assert_matches_its_twin(&nested(&Preset::Fibonacci.set(), &["[0,1/tau^2]"]), 2, 8000);
}
