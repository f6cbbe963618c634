use cap_spectra::{Approximant, Bands, BigRational, CutProjectSet, Letter, Preset, conumbers};
use cap_testkit::{half_open_parameters, seeded};
use proptest::prelude::*;

use crate::{Numbers, UNIFORM, assert_close, dense_eigenvalues, model, norm, numbers};

#[track_caller]
fn check(bands: &Bands, period: &[Letter], (onsite, hopping): Numbers) {
    let onsite: Vec<f64> = period.iter().map(|letter| onsite[letter.index()]).collect();
    let mut hopping: Vec<f64> = period.iter().map(|letter| hopping[letter.index()]).collect();
    let mut edges = dense_eigenvalues(&onsite, &hopping);
    hopping[0] *= -1.0;
    edges.extend(dense_eigenvalues(&onsite, &hopping));
    edges.sort_by(f64::total_cmp);
    assert_close(bands.intervals().as_flattened(), &edges, 1e-13 * norm(&edges));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn an_approximant_has_the_bands_of_its_two_rings(
        parameters in half_open_parameters(),
        numbers in numbers(),
        shift in 0..40,
    ) {
        let set = parameters.build(CutProjectSet::new);
        for size in Approximant::sizes(&set, 40).unwrap() {
            let approximant = Approximant::new(&set, &size).unwrap().shifted(shift);
            let size = usize::try_from(size).unwrap();
            let period: Vec<Letter> = approximant.orbit().letters_from(0).unwrap().take(size).collect();
            check(&Bands::of_approximant(&approximant, &model(numbers)).unwrap(), &period, numbers);

            // Sorted by conumber, the letters are in order, as their pieces of the window are.
            let mut sites: Vec<_> = conumbers(&approximant).unwrap().into_iter().zip(period).collect();
            sites.sort();
            prop_assert!(sites.iter().map(|site| site.0).eq(0..size));
            prop_assert!(sites.is_sorted_by_key(|site| site.1));
        }
    }
}

#[test]
fn the_butterfly_has_the_bands_of_each_slope() {
    let numbers = ([1.5, 0.0, -1.0], [1.0, 1.0, -0.7]);
    let rows = Bands::butterfly(7, &model(numbers)).unwrap();
    assert_eq!(rows.len(), 19);
    assert!(rows.is_sorted_by_key(|(slope, _)| slope));
    for (slope, bands) in rows {
        let [p, q] = [slope.numer(), slope.denom()].map(|part| usize::try_from(part).unwrap());
        let digit = |n: usize| (n + 1) * p / q - n * p / q;
        check(&bands, &(0..q).map(|n| Letter::ALL[2 * digit(n)]).collect::<Vec<_>>(), numbers);
    }
}

#[test]
fn the_gaps_of_a_uniform_chain_are_closed() {
    let bands = Bands::of_slope(&BigRational::new(89.into(), 360.into()), &model(UNIFORM)).unwrap();
    assert!(bands.intervals().windows(2).all(|pair| pair[0][1] == pair[1][0]));
    assert_eq!(bands.measure(), 4.0);
}

/// The half traces of three successive approximants have x² + y² + z² − 2xyz − 1 = λ²/4.
#[test]
fn fibonacci_approximants_keep_the_trace_invariant() {
    let (set, coupling) = (Preset::Fibonacci.set(), 0.75);
    let half_trace = |size: u32, energy: f64| {
        let sites = [coupling, 0.0, 0.0].map(|onsite| [energy - onsite, -1.0, 1.0, 0.0]);
        let period = Approximant::new(&set, size).unwrap().grammar(0, size).unwrap();
        let product = period.evaluate(sites, |[a, b, c, d], [e, f, g, h]| {
            [e * a + f * c, e * b + f * d, g * a + h * c, g * b + h * d]
        });
        product.map(|[a, _, _, d]| (a + d) / 2.0).unwrap()
    };
    let model = model(([coupling, 0.0, 0.0], [1.0; 3]));
    let bands = Bands::of_approximant(&Approximant::new(&set, 144).unwrap(), &model).unwrap();
    for &edge in bands.intervals().as_flattened().iter().step_by(9) {
        let [x, y, z] = [55, 89, 144].map(|size| half_trace(size, edge));
        let invariant = x * x + y * y + z * z - 2.0 * x * y * z - 1.0;
        assert_close(&[invariant, z.abs()], &[coupling * coupling / 4.0, 1.0], 1e-9);
    }
}
