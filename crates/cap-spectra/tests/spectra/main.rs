//! Each module compares one part of the crate with dense linear algebra, with a loop over the
//! sites, or with a closed form.

mod bands;
mod counts;
mod eigenvalues;
mod gaps;
mod refusals;
mod transport;

use cap_spectra::{Chain, CutProjectSet, Letter, Model, Preset};
use cap_testkit::{Parameters, half_open_parameters};
use nalgebra::DMatrix;
use proptest::prelude::*;

/// The on-site energies and the hoppings of A, B and C.
type Numbers = ([f64; 3], [f64; 3]);

fn model((onsite, hopping): Numbers) -> Model {
    Letter::ALL.into_iter().fold(Model::new(), |model, letter| {
        let model = model.with_onsite(letter, onsite[letter.index()]).unwrap();
        model.with_hopping(letter, hopping[letter.index()]).unwrap()
    })
}

/// Numbers of both signs from 10⁻³ to 10³. Round ones come often, since they make parts of a chain
/// share their eigenvalues.
fn numbers() -> impl Strategy<Value = Numbers> {
    let number = || {
        let size = prop_oneof![
            (-3.0..3.0f64).prop_map(|exponent| 10f64.powf(exponent)),
            prop::sample::select(&[1e-3, 0.5, 1.0, 1.0, 1.0, 2.0, 3.0, 8.0, 1e3][..]),
        ];
        (size, any::<bool>()).prop_map(|(size, is_negative)| if is_negative { -size } else { size })
    };
    let onsite = prop_oneof![Just([0.0; 3]), [number(), number(), number()]];
    (onsite, prop_oneof![1 => Just([1.0; 3]), 2 => [number(), number(), number()]])
}

/// A set, a start, a size up to the bound, and a model.
fn cases(most_sites: usize) -> impl Strategy<Value = (Parameters, i128, usize, Numbers)> {
    let start = prop_oneof![-60..10i128, any::<i128>()];
    (half_open_parameters(), start, prop_oneof![1 => 1..4usize, 4 => 1..most_sites], numbers())
}

fn chain((parameters, start, size, numbers): &(Parameters, i128, usize, Numbers)) -> Chain {
    let set = parameters.build(CutProjectSet::new);
    Chain::new(set.orbit().unwrap(), start, size, &model(*numbers)).unwrap()
}

fn preset_chain(preset: Preset, size: impl cap_spectra::IntoInteger, numbers: Numbers) -> Chain {
    Chain::new(preset.set().orbit().unwrap(), 0, size, &model(numbers)).unwrap()
}

const UNIFORM: Numbers = ([0.0; 3], [1.0; 3]);

/// The matrix of sites with these energies. A hopping after the last site closes a ring.
fn dense(onsite: &[f64], hopping: &[f64]) -> DMatrix<f64> {
    let mut matrix = DMatrix::from_diagonal(&onsite.to_vec().into());
    for (site, hopping) in hopping.iter().enumerate() {
        let next = (site + 1) % onsite.len();
        matrix[(site, next)] += hopping;
        matrix[(next, site)] += hopping;
    }
    matrix
}

fn dense_eigenvalues(onsite: &[f64], hopping: &[f64]) -> Vec<f64> {
    let mut eigenvalues = dense(onsite, hopping).symmetric_eigenvalues().as_slice().to_vec();
    eigenvalues.sort_by(f64::total_cmp);
    eigenvalues
}

/// The eigenvalues below an energy by Sturm's recurrence, one site at a time. It is exact for a
/// matrix within a few roundings of the given one.
fn sturm_count((onsite, hopping): &(Vec<f64>, Vec<f64>), energy: f64) -> usize {
    let (mut pivot, mut count) = (1.0, 0);
    for (site, onsite) in onsite.iter().enumerate() {
        let update = if site == 0 { 0.0 } else { hopping[site - 1].powi(2) / pivot };
        pivot = onsite - energy - update;
        count += usize::from(pivot < 0.0);
    }
    count
}

fn norm(eigenvalues: &[f64]) -> f64 {
    eigenvalues.iter().fold(0.0, |norm, eigenvalue| eigenvalue.abs().max(norm))
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    for (place, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert!((found - expected).abs() <= tolerance, "{found} for {expected}, at {place}");
    }
}
