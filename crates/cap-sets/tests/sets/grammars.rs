//! A grammar expands to the word.

use cap_sets::{
    Approximant, BigInt, CutProjectSet, Error, ErrorKind, Grammar, Letter, Preset, Real,
    ReturnWords,
};
use cap_testkit::{half_open_parameters, seeded};
use proptest::prelude::*;

use crate::{set, word};

fn expanded(grammar: &Grammar) -> String {
    let letters = ["A", "B", "C"].map(String::from);
    grammar.evaluate(letters, |left, right| format!("{left}{right}")).unwrap_or_default()
}

/// A hash of the whole word that tells the order of the letters: the affine map x ↦ ax + b
/// modulo a prime, composed along it.
fn fingerprint(grammar: &Grammar) -> [u128; 2] {
    grammar.evaluate([[3, 1], [5, 2], [7, 4]], compose).unwrap_or([1, 0])
}

fn compose([a, b]: &[u128; 2], [c, d]: &[u128; 2]) -> [u128; 2] {
    const PRIME: u128 = (1 << 61) - 1;
    [a * c % PRIME, (b * c + d) % PRIME]
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The windows' ends are often stars of points near 0, so the stretches pass through ties.
    #[test]
    fn a_grammar_expands_to_the_word(
        parameters in half_open_parameters(),
        start in -300..50i64,
        count in prop_oneof![0..4usize, 0..700usize, 4000..4200usize],
    ) {
        let set = parameters.build(CutProjectSet::new);
        let grammar = set.grammar(start, count).unwrap();
        prop_assert_eq!(expanded(&grammar), word(&set, start, count));
        prop_assert_eq!(grammar.length(), &count.into());
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_long_stretch_is_its_parts_joined(
        parameters in half_open_parameters(),
        start in any::<i128>(),
        [before, after] in any::<[u64; 2]>(),
    ) {
        let set = parameters.build(CutProjectSet::new);
        let middle = BigInt::from(start) + before;
        let whole = set.grammar(start, BigInt::from(before) + 100 + after).unwrap();
        let parts = [set.grammar(start, before), set.grammar(&middle, 100), set.grammar(&middle + 100, after)];
        let parts = parts.map(Result::unwrap);
        prop_assert_eq!(expanded(&parts[1]), word(&set, &middle, 100));
        let [first, second, third] = parts.each_ref().map(fingerprint);
        prop_assert_eq!(fingerprint(&whole), compose(&compose(&first, &second), &third));

        let counts_at = |index: BigInt| set.orbit().unwrap().letter_counts(index).unwrap();
        let (at_start, at_end) = (counts_at(start.into()), counts_at(whole.length() + start));
        prop_assert_eq!(whole.letter_counts(), [0, 1, 2].map(|k| &at_end[k] - &at_start[k]));
    }

    #[test]
    fn return_words_have_the_frequencies_of_the_letters(parameters in half_open_parameters()) {
        let set = parameters.build(CutProjectSet::new);
        let words = ReturnWords::new(&set, 1000).unwrap();
        let piece = |letter| set.stepping_function().unwrap().piece(letter);
        let lengths = Letter::ALL.map(|letter| piece(letter).map_or(0.into(), |piece| piece.length()));
        for letter in Letter::ALL {
            let units = Letter::ALL.map(|other| BigInt::from(other == letter));
            let counts = words.program.run(units, |x, y| Ok::<_, ()>(x + y)).unwrap();
            for side in 0..2 {
                let total: Real = (words.junctions.iter())
                    .flat_map(|junction| {
                        let count = &counts[junction.words[side]];
                        lengths.iter().zip(&junction.frequency).map(move |(x, k)| x * (k * count))
                    })
                    .sum();
                prop_assert_eq!(&total, &lengths[letter.index()]);
            }
        }
    }
}

#[test]
fn the_worked_example_needs_at_most_400_rules_for_a_quintillion_letters() {
    for start in [0, -7, 10i128.pow(30), -(10i128.pow(17))] {
        let rules = Preset::Paper.set().grammar(start, 10u64.pow(18)).unwrap().rule_count();
        assert!(rules <= 400, "{rules} rules from {start}");
    }
}

#[test]
fn a_huge_partial_quotient_costs_only_its_digits() {
    for window in ["[0,1)", "(0,1]", "[0,1-10^-50)"] {
        let set = set("-sqrt(2)/10^40", "sqrt(3)", window);
        assert_eq!(expanded(&set.grammar(-20, 50).unwrap()), word(&set, -20, 50));
        let count = BigInt::from(10).pow(100);
        let grammar = set.grammar(0, &count).unwrap();
        assert!(grammar.rule_count() < 2500, "{grammar:?}");
        assert_eq!(grammar.letter_counts(), set.orbit().unwrap().letter_counts(count).unwrap());
    }
}

#[test]
fn an_approximant_has_a_grammar_over_any_number_of_periods() {
    for set in [Preset::Fibonacci.set(), Preset::Paper.set()] {
        for size in Approximant::sizes(&set, 150).unwrap() {
            let approximant = Approximant::new(&set, &size).unwrap().shifted(3);
            let letters: String = approximant.orbit().letters_from(-9).unwrap().take(500).collect();
            assert_eq!(expanded(&approximant.grammar(-9, 500).unwrap()), letters);

            let periods = BigInt::from(10).pow(30);
            let counts = approximant.grammar(5, &size * &periods).unwrap().letter_counts();
            assert_eq!(counts, approximant.letter_counts().map(|count| count * &periods));
        }
    }
}

#[test]
fn bad_stretches_are_refused() {
    let paper = Preset::Paper.set();
    assert_eq!(paper.grammar(0, -1).unwrap_err().kind(), ErrorKind::BadInput);
    let huge = BigInt::from(1) << 200_000;
    assert_eq!(paper.grammar(0, &huge).unwrap_err().kind(), ErrorKind::LimitReached);
    assert_eq!(paper.grammar(&huge, 1).unwrap_err().kind(), ErrorKind::LimitReached);
    let singular = set("-1/tau", "tau", "[0,1]");
    assert!(matches!(singular.grammar(0, 5), Err(Error::SingularWindow { .. })));
}
