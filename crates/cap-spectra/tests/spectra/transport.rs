use std::f64::consts::PI;

use cap_spectra::{BigInt, Chain, CutProjectSet, Letter, Model, Preset, Real};
use cap_testkit::seeded;
use nalgebra::{Complex, DMatrix, DVector, Matrix2};
use proptest::prelude::*;

use crate::{UNIFORM, assert_close, cases, chain, dense, preset_chain};

/// A column of (E − H − Σ)⁻¹, where Σ is diagonal.
fn green(
    chain: &Chain,
    energy: f64,
    self_energy: impl Fn(usize) -> Complex<f64>,
    column: usize,
) -> DVector<Complex<f64>> {
    let (onsite, hopping) = chain.diagonals().unwrap();
    let size = onsite.len();
    let diagonal = DVector::from_fn(size, |site, _| energy - self_energy(site));
    let matrix = DMatrix::from_diagonal(&diagonal) - dense(&onsite, &hopping).map(Complex::from);
    matrix.lu().solve(&DVector::from_fn(size, |site, _| f64::from(site == column).into())).unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_lyapunov_exponent_is_that_of_a_loop(case in cases(300), energy in -3.0..3.0f64) {
        let (parameters, start, size, (onsite, hopping)) = &case;
        let (mut product, mut logarithm) = (Matrix2::identity(), 0.0);
        for letter in parameters.build(CutProjectSet::new).letters_from(start).unwrap().take(*size) {
            let (v, t) = (onsite[letter.index()], hopping[letter.index()]);
            product = Matrix2::new((energy - v) / t, -1.0 / t, t, 0.0) * product;
            logarithm += product.normalize_mut().ln();
        }
        let expected = (logarithm + product.singular_values().max().ln()) / *size as f64;
        assert_close(&chain(&case).lyapunov(&[energy]).unwrap(), &[expected], 1e-10);
    }

    /// Fisher and Lee's formula: T = |2 sin k · G(last, first)|², with e^(−ik) from each lead.
    #[test]
    fn the_transmission_is_that_of_the_green_function(case in cases(20), wave_number in 0.01..3.13f64) {
        let (chain, last, energy) = (chain(&case), case.2 - 1, 2.0 * wave_number.cos());
        let lead = Complex::from_polar(1.0, -wave_number);
        let leads = |site: usize| lead * (f64::from(site == 0) + f64::from(site == last));
        let amplitude = 2.0 * wave_number.sin() * green(&chain, energy, leads, 0)[last].norm();
        assert_close(&chain.log_transmission(&[energy]).unwrap(), &[2.0 * amplitude.ln()], 1e-7);
    }

    #[test]
    fn the_local_density_is_that_of_the_green_function(
        case in cases(25),
        site in any::<prop::sample::Index>(),
        energy in prop_oneof![Just(0.0), -3.0..3.0f64],
        broadening in 0.001..1.0f64,
    ) {
        let (chain, site) = (chain(&case), site.index(case.2));
        let expected = -green(&chain, energy, |_| Complex::new(0.0, -broadening), site)[site].im / PI;
        let found = chain.local_density(chain.start() + site, &[energy], broadening).unwrap();
        assert_close(&found, &[expected], 1e-8 * expected);
    }
}

/// With v on every site and E − v = 2cos θ, the ratio of reflection to transmission is
/// (v sin Nθ / (2 sin θ sin k))². For v = √2, E = 0 and N ≡ 1 modulo 4 that is 1/2.
#[test]
fn a_long_uniform_barrier_keeps_its_phase() {
    cov_mark::check!(transport_repeated_in_more_bits);
    let onsite = Real::from(2).sqrt().unwrap();
    let model = (Letter::ALL.into_iter())
        .fold(Model::new(), |model, letter| model.with_onsite(letter, &onsite).unwrap());
    for size in [6, 18, 100].map(|digits| BigInt::from(10).pow(digits) + 1) {
        let chain = Chain::new(Preset::Paper.set().orbit().unwrap(), 0, size, &model).unwrap();
        assert_close(&chain.log_transmission(&[0.0]).unwrap(), &[-(1.5f64.ln())], 1e-13);
    }
}

/// Over 10¹⁷ sites plain floats lose the phase of a wave, so they can vouch for nothing.
#[test]
fn each_value_that_floats_get_wrong_is_repeated() {
    let chain = preset_chain(Preset::Paper, 10u64.pow(17), ([0.3; 3], [1.0; 3]));
    let energies: Vec<f64> = (0..40).map(|step| f64::from(step) / 41.0 - 0.7).collect();
    cov_mark::check_count!(transport_repeated_in_more_bits, 40);
    assert!(chain.log_transmission(&energies).unwrap().iter().all(|&value| value > -0.1));
}

#[test]
fn the_uniform_chain_lets_everything_through_up_to_the_edge_of_the_leads() {
    let chain = preset_chain(Preset::Paper, 10u64.pow(18), UNIFORM);
    let energies = [0.0, 0.3, 1.0, -1.999_999_999_999_999_8];
    assert_close(&chain.log_transmission(&energies).unwrap(), &[0.0; 4], 1e-13);
    assert_eq!(chain.log_transmission(&[2.0, -7.0]).unwrap(), [f64::NEG_INFINITY; 2]);
}

#[test]
fn in_a_gap_the_transmission_decays_at_twice_the_exponent() {
    let chain = preset_chain(Preset::Fibonacci, 10u64.pow(18), ([1.0, 0.0, 0.0], [1.0; 3]));
    let energies: Vec<f64> = (0..2100).map(|step| -0.4 + f64::from(step) / 4000.0).collect();
    let decay = |logarithm: &f64| logarithm / -2e18;
    let decays: Vec<f64> = chain.log_transmission(&energies).unwrap().iter().map(decay).collect();
    assert_close(&decays, &chain.lyapunov(&energies).unwrap(), 1e-14);
    assert!(decays.iter().all(|&decay| decay > 0.05));
}

#[test]
fn extreme_numbers_neither_overflow_nor_vanish() {
    let chain = preset_chain(Preset::Fibonacci, 1000, ([0.0; 3], [1e-200; 3]));
    let exponents = chain.lyapunov(&[0.0, 1e300]).unwrap();
    assert_close(&exponents, &[0.0, 500.0 * 10f64.ln()], 1e-11);
}

#[test]
fn a_tiny_broadening_is_repeated_in_more_bits() {
    cov_mark::check!(density_repeated_in_more_bits);
    // The middle one of three sites is a node of the state at 0, and each end holds half of it.
    let chain = preset_chain(Preset::Fibonacci, 3, UNIFORM);
    let density = |site: i32| chain.local_density(site, &[0.0], 1e-40).unwrap()[0] * PI;
    assert_close(&[density(0) * 1e-40, density(1) * 1e40], &[0.5, 0.5], 1e-13);
}

/// Lanes are rescaled together, when the one that grows or shrinks fastest needs it.
#[test]
fn an_energy_has_the_same_value_alone_and_among_others() {
    let chain = preset_chain(Preset::Paper, 10u64.pow(7), ([0.0, 0.3, -1.0], [1.0, 0.8, 1e-3]));
    let mut energies: Vec<f64> = (0..70).map(|step| f64::from(step - 35) / 18.0).collect();
    energies[5] = 1e25;
    for quantity in [Chain::lyapunov, Chain::log_transmission] {
        let alone = energies.iter().map(|&energy| quantity(&chain, &[energy]).unwrap()[0]);
        assert_eq!(alone.collect::<Vec<_>>(), quantity(&chain, &energies).unwrap());
    }
}
