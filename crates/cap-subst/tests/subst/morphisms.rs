use cap_subst::{Beta, ErrorKind, Morphism, Number, Real, canonical_substitution};
use cap_testkit::{parse, seeded};
use cap_words::sets::BetaIntegers;
use proptest::prelude::*;

use crate::any_morphism;

fn product(x: &[Vec<u64>], y: &[Vec<u64>]) -> Vec<Vec<u64>> {
    x.iter()
        .map(|row| (0..y.len()).map(|j| row.iter().zip(y).map(|(a, b)| a * b[j]).sum()).collect())
        .collect()
}

fn exact(numbers: &[Number]) -> Vec<Real> {
    numbers.iter().map(|x| x.exact().unwrap().clone()).collect()
}

/// The defining equations, exactly.
fn check_perron(phi: &Morphism) {
    let perron = phi.perron().unwrap();
    let (lambda, frequencies, lengths) = (
        perron.eigenvalue().exact().unwrap(),
        exact(perron.frequencies()),
        exact(perron.tile_lengths()),
    );
    let mut inflow = vec![Real::from(0); lengths.len()];
    for ((image, length), frequency) in phi.images().iter().zip(&lengths).zip(&frequencies) {
        assert_eq!(perron.positions(image).unwrap()[image.len()].exact(), Some(&(length * lambda)));
        image.iter().for_each(|&letter| inflow[letter as usize] += frequency);
        assert!(*length >= 1.into() && *frequency > 0.into());
    }
    assert_eq!(inflow, frequencies.iter().map(|x| x * lambda).collect::<Vec<_>>());
    assert!(frequencies.iter().sum::<Real>() == 1.into() && lengths.contains(&1.into()));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn matrices_multiply_however_the_rules_are_listed(phi in any_morphism(), k in 0u64..5) {
        let reversed: Vec<String> = phi.mirror().to_string().split(',').rev().map(String::from).collect();
        let psi: Morphism = parse(&reversed.join(";"));
        prop_assert_eq!(&psi, &phi.mirror());
        let psi = psi.pow(k).unwrap();
        prop_assert_eq!(phi.compose(&psi).unwrap().matrix().unwrap(), product(&psi.matrix().unwrap(), &phi.matrix().unwrap()));
        let iterated = (0..k).fold(vec![0], |word, _| phi.apply(&word).unwrap());
        prop_assert_eq!(phi.pow(k).unwrap().images()[0].clone(), iterated);
    }

    /// Wielandt: a primitive matrix of size 4 has a positive tenth power.
    #[test]
    fn primitivity_and_perron_data_match_their_definitions(phi in any_morphism()) {
        let matrix = phi.matrix().unwrap();
        let power = (1..10).fold(matrix.clone(), |power, _| product(&power, &matrix));
        prop_assert_eq!(phi.is_primitive(), power.iter().flatten().all(|&entry| entry > 0));
        if phi.is_primitive() {
            check_perron(&phi);
        }
    }

    #[test]
    fn any_text_gives_an_error_or_a_morphism_that_reads_back(
        pieces in prop::collection::vec(prop::sample::select(&["a", "b", "ab", "10", "->", "->", "→", ",", " ", "ε", "-", ">", "|", "\n"][..]), 0..10),
    ) {
        if let Ok(phi) = pieces.concat().parse::<Morphism>() {
            prop_assert_eq!(parse::<Morphism>(&phi.to_string()), phi);
        }
    }
}

#[test]
fn a_large_alphabet_has_exact_quadratic_perron_data() {
    // Each letter has a Fibonacci letter as its parity, and wanders among 150 copies of it.
    let lifted = Morphism::new(
        (0..300)
            .map(|l| if l % 2 == 0 { vec![(l + 2) % 300, l + 1] } else { vec![l / 4 * 2] })
            .collect(),
    )
    .unwrap();
    assert!(lifted.is_primitive());
    check_perron(&lifted);
    assert_eq!(lifted.perron().unwrap().eigenvalue().exact(), Some(&Real::tau()));
    assert_eq!(parse::<Morphism>(&lifted.to_string()), lifted);
}

#[test]
fn a_large_alphabet_of_high_degree_has_floats() {
    // The 30-bonacci morphism: λ³⁰(2 − λ) = 1.
    let phi = Morphism::new(
        (1..=30).map(|next| if next < 30 { vec![0, next] } else { vec![0] }).collect(),
    )
    .unwrap();
    let perron = phi.perron().unwrap();
    let lambda = perron.eigenvalue().to_f64();
    assert!(
        perron.eigenvalue().exact().is_none() && (lambda - 2.0 + lambda.powi(-30)).abs() < 1e-12
    );
    assert!((perron.frequencies()[0].to_f64() - 1.0 / lambda).abs() < 1e-11);
}

#[test]
fn bad_rules_name_the_cause() {
    for (text, phrase) in [
        ("a->ab", "`b`"),
        ("a->ab,b->a,a->b", "two rules"),
        ("a=ab", "a->ab,b->a"),
        ("", "at least one letter"),
        ("x1->x1x2,x2->x1", "by spaces"),
        ("->a", "the name"),
    ] {
        let error = text.parse::<Morphism>().unwrap_err();
        assert!(
            error.kind() == ErrorKind::BadInput && error.to_string().contains(phrase),
            "{error}"
        );
    }
    let phi: Morphism = parse("a->ab,b->a");
    assert_eq!(phi.compose(&parse("a->a")).unwrap_err().kind(), ErrorKind::BadInput);
    assert_eq!(phi.apply(&[2]).unwrap_err().kind(), ErrorKind::BadInput);
    assert_eq!(phi.pow(u64::MAX).unwrap_err().kind(), ErrorKind::LimitReached);
}

#[test]
fn names_stay_text_in_latex_and_sage() {
    let phi: Morphism = parse(r"\->\%,%->','->");
    assert_eq!(phi.to_sage(), r"WordMorphism({'%': ['\''], '\'': [], '\\': ['\\', '%']})");
    let mixed = parse::<Morphism>("10->2 07,2->10,07->2").to_sage();
    assert!(
        mixed.starts_with("WordMorphism({2: [10], '07': [2], 10: [2, '07']}, domain="),
        "{mixed}"
    );
    assert!(
        phi.to_latex()
            .contains(r"\varphi(\text{\textbackslash{}}) &= \text{\textbackslash{}}\text{\%}")
    );
}

#[test]
fn the_canonical_substitution_spells_the_gaps_of_the_beta_integers() {
    for base in ["3", "tau^2", "1+sqrt(3)", "root(x^3-x^2-x-1,2)", "root(x^3-x-1,1)", "2cos(pi/7)"]
    {
        let beta = Beta::new(parse(base)).unwrap();
        let phi = canonical_substitution(&beta, 50).unwrap().unwrap();
        let integers = BetaIntegers::new(beta);
        let gaps = integers.gaps(50).unwrap().unwrap();
        let word = phi.fixed_point(0).unwrap().factor_at(0, 299).unwrap();
        let found = integers.first(300).unwrap();
        assert!(
            found
                .windows(2)
                .zip(word)
                .all(|(pair, letter)| &pair[1] - &pair[0] == gaps[letter as usize]),
            "{base}"
        );
    }
    assert_eq!(canonical_substitution(&Beta::new(parse("pi")).unwrap(), 50).unwrap(), None);
}
