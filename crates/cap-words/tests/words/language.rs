//! The language against a scan of a stretch that provably holds every factor.

use std::collections::BTreeSet;

use cap_testkit::{
    NaiveSet, Parameters, Scan, half_open_parameters, parse, reference_sets, seeded,
};
use cap_words::{BigInt, CutProjectSet, ErrorKind, Factor, Language, Letter, Preset, Real, Word};
use proptest::prelude::*;

pub(crate) fn language(parameters: &Parameters) -> Language {
    Language::new(&parameters.build(CutProjectSet::new)).unwrap()
}

/// It holds every factor of length n, and so of every shorter length.
fn scan(parameters: &Parameters, n: usize) -> Option<Scan> {
    let set = parameters.build(CutProjectSet::new);
    let prefix = |length| set.letters_from(0).unwrap().take(length).collect();
    Scan::complete(prefix, n, NaiveSet::of(parameters).cuts(n), 200_000)
}

fn spelt(factors: Vec<Factor>) -> Vec<String> {
    factors.iter().map(Factor::to_string).collect()
}

fn mirrored(word: &str) -> String {
    word.chars().rev().collect()
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn factors_and_their_classes_match_a_scan(parameters in half_open_parameters(), n in 0usize..24) {
        let Some(scan) = scan(&parameters, n + 1) else { return Err(TestCaseError::reject("a rare factor")) };
        let (language, expected, longer) = (language(&parameters), scan.occurrences(n), scan.factors(n + 1));
        let factors = language.factors(n).unwrap();
        prop_assert_eq!(spelt(factors.iter().collect()), scan.factors(n));
        prop_assert_eq!(language.complexity(n).unwrap(), expected.len().into());
        prop_assert_eq!(factors.iter().map(|factor| factor.density().clone()).sum::<Real>(), 1.into());
        let left = |w: &str| longer.iter().filter(|u| u[1..] == *w).map(|u| u.to_string()).collect::<Vec<_>>();
        let right = |w: &str| longer.iter().filter(|u| u[..n] == *w).map(|u| u.to_string()).collect::<Vec<_>>();
        let set = language.set();
        for (factor, (word, places)) in factors.iter().zip(&expected) {
            let single = language.factor(&parse::<Word>(word)).unwrap().unwrap();
            prop_assert_eq!(&single, &factor);
            prop_assert_eq!(single.density(), factor.density());
            prop_assert_eq!(&language.factor_at(places[0], n).unwrap(), &factor);
            prop_assert_eq!(factor.first_occurrence().unwrap(), places[0].into());
            let starts = factor.occurrences().unwrap().points_from(0).unwrap();
            prop_assert!(places.iter().take(4).zip(starts).all(|(&place, point)| set.point(place).unwrap() == point));
            let longer = |extensions: Vec<(Letter, Factor)>| spelt(extensions.into_iter().map(|(_, f)| f).collect());
            prop_assert_eq!(longer(factor.left_extensions().unwrap()), left(word));
            prop_assert_eq!(longer(factor.right_extensions().unwrap()), right(word));
            prop_assert_eq!(factor.mirror().unwrap().to_string(), mirrored(word));
            for symbol in ['A', 'B', 'C'] {
                let extended = format!("{word}{symbol}");
                prop_assert_eq!(language.contains(&parse::<Word>(&extended)).unwrap(), right(word).contains(&extended));
            }
        }
        let those = |test: &dyn Fn(&str) -> bool| expected.keys().copied().filter(|w| test(w)).collect::<Vec<_>>();
        prop_assert_eq!(spelt(language.left_special(n).unwrap()), those(&|w| left(w).len() > 1));
        prop_assert_eq!(spelt(language.right_special(n).unwrap()), those(&|w| right(w).len() > 1));
        prop_assert_eq!(spelt(language.bispecial(n).unwrap()), those(&|w| left(w).len() > 1 && right(w).len() > 1));
        prop_assert_eq!(spelt(language.palindromes(n).unwrap()), those(&|w| w == mirrored(w)));
        let counts: BTreeSet<_> = expected.keys().map(|word| parse::<Word>(word).letter_counts()).collect();
        prop_assert_eq!(factors.letter_counts(), Vec::from_iter(counts.clone()));
        let gaps = counts.iter().flat_map(|x| counts.iter().flat_map(move |y| [0, 1, 2].map(|k| x[k].abs_diff(y[k]))));
        prop_assert_eq!(Some(factors.balance()), gaps.max());
    }

    /// If every factor of length R(n) + 1 is in the scan, so is every complete return word.
    #[test]
    fn return_words_and_recurrence_match_a_scan(parameters in half_open_parameters(), n in 1usize..7) {
        let language = language(&parameters);
        let recurrence = usize::try_from(language.recurrence(n).unwrap()).unwrap();
        let scan = (recurrence < 250).then(|| scan(&parameters, recurrence + 1)).flatten();
        let Some(scan) = scan else { return Err(TestCaseError::reject("a rare factor")) };
        let all = scan.occurrences(n);
        let holds_all = |length| scan.factors(length).iter().all(|long| all.keys().all(|w| long.contains(w)));
        prop_assert!(holds_all(recurrence) && !holds_all(recurrence - 1));
        for (factor, places) in language.factors(n).unwrap().iter().zip(all.values()) {
            let found: Vec<String> = factor.return_words().unwrap().iter().map(|r| r.word().unwrap().to_string()).collect();
            prop_assert_eq!(found.iter().map(String::as_str).collect::<BTreeSet<_>>(), scan.return_words(places));
            prop_assert_eq!(found.len(), scan.return_words(places).len());
        }
    }

    #[test]
    fn n0_is_where_the_cuts_first_coincide(parameters in half_open_parameters()) {
        let (language, naive) = (language(&parameters), NaiveSet::of(&parameters));
        let Ok(n0) = language.n0() else { return Err(TestCaseError::reject("undecided")) };
        let n0 = n0.map_or(40, |n0| usize::try_from(n0).unwrap().min(40));
        prop_assert_eq!(naive.cuts(40), 40 + n0 + 1);
        let far = BigInt::from(10).pow(30);
        let expected = &far + language.n0().unwrap().unwrap_or(far.clone()) + 1;
        prop_assert_eq!(language.complexity(far).unwrap(), expected);

        let branches = language.left_special_branches().unwrap();
        let prefixes = branches.iter().map(|branch| branch.factor_at(0, 900).unwrap().to_string());
        let special = spelt(language.left_special(900).unwrap());
        prop_assert_eq!(prefixes.collect::<BTreeSet<_>>(), special.into_iter().collect());
    }
}

#[test]
fn reference_densities_are_reproduced() {
    for reference in reference_sets() {
        let factors = language(&reference.parameters).factors(5).unwrap();
        let found =
            factors.iter().map(|factor| (factor.to_string(), factor.density().to_f64().unwrap()));
        assert_eq!(found.collect::<Vec<_>>(), Vec::from_iter(reference.factor_densities_5));
    }
}

#[test]
fn the_recurrence_function_of_the_fibonacci_word() {
    let language = Language::new(&Preset::Fibonacci.set()).unwrap();
    let found: Vec<BigInt> = (0..=8).map(|n| language.recurrence(n).unwrap()).collect();
    assert_eq!(found, [0, 3, 6, 10, 11, 17, 18, 19, 28].map(BigInt::from));
    // Morse and Hedlund: n − 1 + Fₖ₊₂ for Fₖ ≤ n < Fₖ₊₁. Here F₈₇ ≤ 10¹⁸ < F₈₈.
    assert_eq!(
        language.recurrence(10u64.pow(18)).unwrap(),
        (10u64.pow(18) - 1 + 1779979416004714189).into()
    );
}

#[test]
fn a_far_connection_and_a_rare_letter() {
    // The window's length is the star of a point with b = 10²⁰.
    let far = language(&Parameters::new("-1/tau", "tau", "[0,61803398874989484821+10^20*eps)"));
    let n0 = far.n0().unwrap().unwrap();
    assert_eq!(far.right_special(&n0 - 1).unwrap().len(), 2);
    assert_eq!(far.right_special(n0.clone()).unwrap().len(), 1);
    assert_eq!(far.complexity(&n0 + 1).unwrap(), n0 * 2 + 2);

    let rare = language(&Parameters::new("-pi/10^30", "e", "[1/2,3/2)"));
    let first = rare.factor(&[Letter::A]).unwrap().unwrap().first_occurrence().unwrap();
    assert_eq!(first, parse::<Real>("10^30/2/pi").floor().unwrap());
}

#[test]
fn the_complexity_is_decided_where_n0_is_not() {
    let language = language(&Parameters::new("3-pi", "e", "[0,e/3)"));
    assert_eq!(language.n0().unwrap_err().kind(), ErrorKind::Undecided);
    assert_eq!(language.complexity(1000).unwrap(), 2001.into());
}

#[test]
fn bad_lengths_are_refused() {
    let language = Language::new(&Preset::Paper.set()).unwrap();
    assert_eq!(language.complexity(-1).unwrap_err().kind(), ErrorKind::BadInput);
    assert_eq!(language.factors(usize::MAX).unwrap_err().kind(), ErrorKind::LimitReached);
    let long = language.factor_at(0, 10u64.pow(18)).unwrap();
    assert_eq!(long.word().unwrap_err().kind(), ErrorKind::LimitReached);
}

#[test]
fn steps_to_refuses_a_factor_of_another_language() {
    let first_letters = |eps: &str, eta: &str, window: &str| {
        language(&Parameters::new(eps, eta, window)).factor_at(0, 2).unwrap()
    };
    let own = first_letters("-1/tau", "tau", "[0,1)");
    // The word is AACAA…, and η plays no part in the intervals.
    assert_eq!(own.steps_to(&first_letters("-1/tau", "pi", "[0,1)")).unwrap(), 3.into());
    for (eps, window) in [("1-sqrt(2)", "[0,1)"), ("-1/tau", "[0,9/10)"), ("-1/tau", "(0,1]")] {
        let error = own.steps_to(&first_letters(eps, "tau", window)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::BadInput);
    }
}
