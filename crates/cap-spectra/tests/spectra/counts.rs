use cap_spectra::{BigInt, BigRational, Chain, ErrorKind, Letter, Model, Preset, Real};
use cap_testkit::{parse, seeded};
use num_traits::{One, Signed, Zero};
use proptest::prelude::*;

use crate::{UNIFORM, cases, chain, preset_chain};

/// The eigenvalues strictly below an energy, from the signs of the leading minors of H − E in
/// exact arithmetic. A minor of 0 lies between two of opposite signs, unless it is the last.
fn exact_count(chain: &Chain, energy: f64) -> usize {
    let exact = |x: f64| BigRational::from_float(x).unwrap();
    let (onsite, hopping) = chain.diagonals().unwrap();
    let mut minors = vec![BigRational::one()];
    for (site, &onsite) in onsite.iter().enumerate() {
        let mut minor = (exact(onsite) - exact(energy)) * &minors[site];
        if site > 0 {
            minor -= exact(hopping[site - 1]).pow(2) * &minors[site - 1];
        }
        minors.push(minor);
    }
    minors.retain(|minor| !minor.is_zero());
    minors.windows(2).filter(|pair| pair[0].is_negative() != pair[1].is_negative()).count()
}

proptest! {
    #![proptest_config(seeded(60))]

    /// The energies are as near to eigenvalues as floats get, or make a pivot vanish.
    #[test]
    fn counts_are_those_of_exact_arithmetic(case in cases(25), index in any::<prop::sample::Index>()) {
        let chain = chain(&case);
        let eigenvalue = chain.eigenvalue(index.index(case.2)).unwrap();
        for energy in [eigenvalue, 0.0, 1.0, case.3.0[0], -1e300] {
            prop_assert_eq!(chain.count_below(energy).unwrap(), exact_count(&chain, energy).into());
        }
    }
}

#[test]
fn the_uniform_chain_is_counted_exactly_at_any_size() {
    for size in [15, 18, 100].map(|digits| BigInt::from(10).pow(digits)) {
        let chain = preset_chain(Preset::Paper, &size, UNIFORM);
        // Below −2cos θ lie the eigenvalues with πk/(N + 1) < θ.
        for angle in ["1", "2/7", "pi/3", "pi/4", "pi/2", "3"].map(parse::<Real>) {
            let expected = (&angle * (&size + 1u8) / Real::pi()).unwrap().ceil().unwrap() - 1u8;
            assert_eq!(chain.count_below(angle.cos().unwrap() * -2).unwrap(), expected, "{angle}");
        }
        assert_eq!(chain.count_below(2).unwrap(), size);
        assert_eq!(chain.count_below(-2).unwrap(), 0.into());
    }
}

#[test]
fn an_energy_that_is_an_eigenvalue_is_not_counted() {
    cov_mark::check_count!(energy_is_an_eigenvalue, 3);
    let part = BigInt::from(10).pow(15);
    let chain = preset_chain(Preset::Fibonacci, &part * 84 - 1, UNIFORM);
    for (energy, parts) in [("-1", 28), ("sqrt(2)", 63), ("-2*cos(pi/7)", 12)] {
        assert_eq!(chain.count_below(parse::<Real>(energy)).unwrap(), &part * parts - 1);
    }
}

#[test]
fn zero_is_decided_without_on_site_energies() {
    for size in [10u64.pow(18), 10u64.pow(18) + 1] {
        let chain = preset_chain(Preset::Paper, size, ([0.0; 3], [1.0, 0.8, 0.5]));
        assert_eq!(chain.count_below(0).unwrap(), (size / 2).into());
    }
}

#[test]
fn a_tie_that_cannot_be_proved_is_undecided() {
    let model = Model::new().with_onsite(Letter::A, 1).unwrap();
    let chain = Chain::new(Preset::Fibonacci.set().orbit().unwrap(), 0, 1, &model).unwrap();
    let error = chain.count_below(parse::<Real>("sin(1)^2+cos(1)^2")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Undecided);
    assert_eq!(chain.count_below(parse::<Real>("sin(1)^2+cos(1)^2+10^-500")).unwrap(), 1.into());
}
