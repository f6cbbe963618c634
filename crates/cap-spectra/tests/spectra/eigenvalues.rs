use std::f64::consts::PI;

use cap_spectra::{BigInt, Chain, CutProjectSet, Preset};
use cap_testkit::seeded;
use proptest::prelude::*;

use crate::{
    UNIFORM, assert_close, cases, chain, dense_eigenvalues, model, norm, preset_chain, sturm_count,
};

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn eigenvalues_are_those_of_the_dense_matrix(case in cases(50)) {
        let (parameters, start, size, (onsite, hopping)) = &case;
        let set = parameters.build(CutProjectSet::new);
        let letters = set.letters_from(start).unwrap().take(*size).map(|letter| letter.index());
        let (onsite, mut hopping): (Vec<f64>, Vec<f64>) = letters.map(|k| (onsite[k], hopping[k])).unzip();
        hopping.pop();
        let (chain, expected) = (chain(&case), dense_eigenvalues(&onsite, &hopping));

        let found = chain.eigenvalues().unwrap();
        assert_close(&found, &expected, 1e-13 * norm(&expected));
        prop_assert_eq!(chain.eigenvalue(size / 2).unwrap(), found[size / 2]);
        prop_assert_eq!(chain.diagonals().unwrap(), (onsite, hopping));
    }
}

#[test]
fn clusters_and_strong_couplings_keep_their_digits() {
    for (preset, numbers) in [
        (Preset::Paper, ([8.0, 3.0, 0.0], [1.0; 3])),
        (Preset::Fibonacci, ([1000.0, 0.0, 0.0], [1.0; 3])),
        (Preset::Silver, ([0.0; 3], [1e-3, 1.0, 1.0])),
    ] {
        let chain = preset_chain(preset, 2500, numbers);
        let (eigenvalues, diagonals) = (chain.eigenvalues().unwrap(), chain.diagonals().unwrap());
        let tolerance = 1e-14 * norm(&eigenvalues);
        for (index, eigenvalue) in eigenvalues.iter().enumerate().step_by(7) {
            assert!(sturm_count(&diagonals, eigenvalue - tolerance) <= index);
            assert!(sturm_count(&diagonals, eigenvalue + tolerance) > index);
        }
        assert_eq!(chain.eigenvalues_from(2040, 20).unwrap(), eigenvalues[2040..2060]);
    }
}

#[test]
fn the_uniform_chain_has_its_cosines() {
    let cosine = |share: f64| -2.0 * (PI * share).cos();
    let expected: Vec<f64> = (1..720).map(|k| cosine(f64::from(k) / 720.0)).collect();
    assert_close(
        &preset_chain(Preset::Paper, 719, UNIFORM).eigenvalues().unwrap(),
        &expected,
        3e-15,
    );

    // The second size is past what the lanes can count.
    for size in [BigInt::from(10).pow(15), BigInt::from(10).pow(40)] {
        let chain = preset_chain(Preset::Fibonacci, &size - 1, UNIFORM);
        let found = chain.eigenvalues_from(size / 5 - 1, 1).unwrap();
        assert_close(&found, &[cosine(0.2)], 3e-15);
    }
}

#[test]
fn a_pivot_of_zero_is_repeated_in_more_bits() {
    cov_mark::check!(count_repeated_in_more_bits);
    // This on-site energy is an eigenvalue, and the edge of a cell of the bisection.
    let chain = preset_chain(Preset::Fibonacci, 9, ([-(0.5f64.powi(49)); 3], [1.0; 3]));
    let (onsite, hopping) = chain.diagonals().unwrap();
    assert_close(&chain.eigenvalues().unwrap(), &dense_eigenvalues(&onsite, &hopping), 1e-14);
}

#[test]
fn the_unit_of_energy_does_not_matter() {
    let scaled = |unit: f64| {
        let numbers = ([unit, 0.0, -unit], [unit, 0.5 * unit, 0.25 * unit]);
        let eigenvalues = preset_chain(Preset::Paper, 30, numbers).eigenvalues().unwrap();
        eigenvalues.iter().map(|eigenvalue| eigenvalue / unit).collect::<Vec<f64>>()
    };
    assert_close(&scaled(1e-290), &scaled(1.0), 1e-14);
    assert_close(&scaled(1e300), &scaled(1.0), 1e-14);
}

#[test]
fn numbers_outside_the_matrix_cost_no_accuracy() {
    // The word starts AAC, and the bond of the last site is no part of the chain.
    let chain = preset_chain(Preset::Fibonacci, 3, ([0.0, 1e9, 0.0], [1.0, 1e9, 1e9]));
    assert_close(&chain.eigenvalues().unwrap(), &[-(2f64.sqrt()), 0.0, 2f64.sqrt()], 2e-15);
}

#[test]
fn a_chain_of_no_sites_has_no_eigenvalues() {
    let chain = Chain::new(Preset::Paper.set().orbit().unwrap(), -5, 0, &model(UNIFORM)).unwrap();
    assert_eq!(chain.eigenvalues().unwrap(), [0.0; 0]);
    assert_eq!(chain.diagonals().unwrap(), (vec![], vec![]));
    assert_eq!(chain.count_below(1).unwrap(), 0.into());
}
