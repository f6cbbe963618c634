use cap_spectra::{BigInt, Chain, CutProjectSet, Gap, Gaps, Letter, Preset, Real};
use cap_testkit::{Parameters, half_open_parameters, parse, seeded};
use proptest::prelude::*;

use crate::{Numbers, UNIFORM, assert_close, model, numbers};

fn gaps(set: &CutProjectSet, numbers: Numbers, min_width: f64) -> Vec<Gap> {
    let gaps = Gaps::new(set, &model(numbers), min_width).unwrap();
    assert_eq!(gaps.undecided(), [[0.0; 2]; 0]);
    gaps.proved().to_vec()
}

fn frequency(set: &CutProjectSet, letter: Letter) -> Real {
    let piece = set.stepping_function().unwrap().piece(letter).unwrap();
    (piece.length() / set.window().length()).unwrap()
}

fn is_label(set: &CutProjectSet, ids: &Real, [m, n]: &[BigInt; 2]) -> bool {
    let excess = frequency(set, Letter::A) * m + frequency(set, Letter::C) * n - ids;
    excess == excess.floor().unwrap().into()
}

/// Checks the gaps against proved counts in a long finite chain, which has at most two
/// eigenvalues in each.
fn check_against_a_long_chain(set: &CutProjectSet, numbers: Numbers, size: &BigInt, share: f64) {
    let chain = Chain::new(set.orbit().unwrap(), -7, size, &model(numbers)).unwrap();
    let count = |energy: f64| chain.count_below(energy).unwrap();
    let (lowest, highest) = (chain.eigenvalue(1).unwrap(), chain.eigenvalue(size - 2).unwrap());
    let norm = lowest.abs().max(highest.abs());
    let min_width = (share * (highest - lowest)).max(1e-7 * norm);
    let gaps = gaps(set, numbers, min_width);

    for gap in &gaps {
        let (lower, upper) = (count(gap.lower()), count(gap.upper()));
        assert!(&upper - &lower <= 2.into(), "{gap:?}");
        assert!(count(gap.lower() - 1e-9 * norm) < &lower - 2u8, "{gap:?}");
        assert!(count(gap.upper() + 1e-9 * norm) > upper + 2u8, "{gap:?}");
        assert!(gap.upper() - gap.lower() > min_width - 2e-9 * norm, "{gap:?}");
        // A count differs from its mean by the discrepancy of the stretch, which is far smaller.
        let excess = (gap.ids() * size - lower).to_f64().unwrap();
        assert!(excess.abs() < 1e-12 * Real::from(size).to_f64().unwrap(), "{gap:?}");
        assert!(is_label(set, gap.ids(), gap.label()), "{gap:?}");
    }
    assert!(gaps.windows(2).all(|pair| pair[0].ids() < pair[1].ids()));

    // None is missing: each interval of that width without states is in a listed gap.
    let steps = (4.0 * (highest - lowest) / min_width) as usize;
    let energy = |step: usize| lowest + (step as f64 + 0.37) * min_width / 4.0;
    let counts: Vec<BigInt> = (0..steps).map(|step| count(energy(step))).collect();
    for (step, window) in counts.windows(6).enumerate() {
        let is_listed =
            |gap: &Gap| gap.lower() < energy(step + 1) && energy(step + 4) < gap.upper();
        assert!(&window[5] - &window[0] > 2.into() || gaps.iter().any(is_listed));
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn gaps_are_where_a_long_chain_has_no_states(parameters in half_open_parameters(), numbers in numbers()) {
        let set = parameters.build(CutProjectSet::new);
        check_against_a_long_chain(&set, numbers, &BigInt::from(10).pow(18), 0.03);
    }
}

#[test]
fn a_very_rare_letter_has_gaps_of_its_own() {
    for (eps, window) in [("-sqrt(2)/10^25", "[0,1)"), ("-1/tau", "(0,1-10^-25]")] {
        let set = Parameters::new(eps, "sqrt(3)", window).build(CutProjectSet::new);
        let numbers = ([0.0, 6.0, -2.0], [1.0; 3]);
        check_against_a_long_chain(&set, numbers, &BigInt::from(10).pow(45), 0.05);
        let is_rare = |ids: &Real| (ids * (Real::from(1) - ids)).to_f64().unwrap() < 1e-20;
        assert!(gaps(&set, numbers, 0.3).iter().any(|gap| is_rare(gap.ids())));
    }
}

/// The edges are LAPACK's, on 12,000 sites.
#[test]
fn the_reference_gaps_are_found() {
    let onsite = ([1.0, 0.0, 0.0], [1.0; 3]);
    let hopping = ([0.0; 3], [1.0, 0.8, 0.5]);
    for (preset, numbers, edges, ids) in [
        (Preset::Fibonacci, onsite, [-0.4807, 0.2024], "1/tau^2"),
        (Preset::Fibonacci, onsite, [1.1452, 1.6307], "1/tau"),
        (Preset::Fibonacci, hopping, [-0.8940, -0.3155], "1/tau^2"),
        (Preset::Paper, hopping, [-0.0851, 0.0851], "1/2"),
        (Preset::Paper, hopping, [-0.9680, -0.5801], "sqrt(2)/4"),
    ] {
        let gaps = gaps(&preset.set(), numbers, 0.1);
        let gap = gaps.iter().find(|gap| *gap.ids() == parse(ids)).unwrap();
        assert_close(&[gap.lower(), gap.upper()], &edges, 1e-4);
    }
}

#[test]
fn a_label_is_the_least_of_its_kind() {
    for window in ["[0,2*sqrt(2)-2)", "[0,4/5)", "[0,3/4)", "[0,1)"] {
        let set = Preset::Paper.set().with_window(parse(window)).unwrap();
        let most_n = if set.alphabet().len() == 2 { 0 } else { 12 };
        for gap in gaps(&set, ([1.0, -0.6, 0.0], [1.0, 0.8, 0.5]), 0.05) {
            let least = (-12..=12i32)
                .flat_map(|m| (-most_n..=most_n).map(move |n: i32| [m, n]))
                .filter(|label| is_label(&set, gap.ids(), &label.map(BigInt::from)))
                .min_by_key(|&[m, n]| (m.abs() + n.abs(), n.abs(), -m, -n));
            assert_eq!(gap.label(), &least.unwrap().map(BigInt::from), "{window}");
        }
    }
}

/// To first order in t, a C has the level 0, a lone A has v, and a pair AA has v ± t.
#[test]
fn gaps_a_billion_times_below_the_norm_are_found() {
    let gaps = gaps(&Preset::Fibonacci.set(), ([1000.0, 0.0, 0.0], [1e-3; 3]), 1e-6);
    let edges: Vec<f64> = gaps.iter().flat_map(|gap| [gap.lower(), gap.upper()]).collect();
    assert_close(&edges, &[0.0, 999.999, 999.999, 1000.0, 1000.0, 1000.001], 1e-7);
}

#[test]
fn a_uniform_chain_has_no_gaps() {
    assert_eq!(gaps(&Preset::Paper.set(), UNIFORM, 1e-12), []);
    assert_eq!(gaps(&Preset::Paper.set(), ([1e-9, 0.0, 0.0], [1.0; 3]), 0.05), []);
    assert_eq!(gaps(&Preset::Paper.set(), ([1.0, 0.0, 0.0], [1.0; 3]), 1e300), []);
}
