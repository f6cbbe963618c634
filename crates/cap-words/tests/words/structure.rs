//! Blocks, cases, and the properties of Sturmian words.

use std::collections::BTreeSet;

use cap_testkit::{NaiveSet, Scan, half_open_parameters, irrational, parse, seeded};
use cap_words::{BigInt, InfiniteWord, Interval, Language, MechanicalWord, Real};
use proptest::prelude::*;

use crate::language::language;

fn words(language: &Language, n: usize) -> Vec<String> {
    language.factors(n).unwrap().words().map(String::from_iter).collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn two_blocks_spell_the_word_on_both_sides(parameters in half_open_parameters(), b in -40i64..40) {
        let set = language(&parameters).set().clone();
        let turn = set.eps() * b;
        let length = &turn - turn.floor().unwrap() + i64::from(b == 0);
        let window = Interval::new(set.window().left(), set.window().left() + length, set.window().ends());
        let set = set.with_window(window.unwrap()).unwrap();
        let found = Language::new(&set).unwrap().block_decomposition().unwrap().unwrap();
        let ([zero, one], order) = (found.blocks(), found.order());
        prop_assert!(*order.slope() < parse("1/2") && order.intercept().floor().unwrap() == 0.into());
        prop_assert!(![(zero, one), (one, zero)].iter().any(|(x, y)| x.starts_with(y) || x.ends_with(y)));
        let word = InfiniteWord::new(&set).unwrap();
        let block = |digit: u8| found.blocks()[usize::from(digit)].iter().copied();
        prop_assert!(order.digits_from(0).unwrap().flat_map(block).take(20_000).eq(word.letters_from(0).unwrap().take(20_000)));
        let backwards = order.digits_before(0).unwrap().flat_map(|digit| block(digit).rev());
        prop_assert!(backwards.take(20_000).eq(word.letters_before(0).unwrap().take(20_000)));
    }

    #[test]
    fn sturmian_properties_match_a_scan(slope in irrational(), n in 1usize..30) {
        let slope: Real = parse(&slope);
        let word = MechanicalWord::upper(&slope - slope.floor().unwrap(), parse("1/3")).unwrap();
        let prefix = |length| word.values_from(0, ['0', '1']).unwrap().take(length).collect();
        let scan = Scan::complete(prefix, n.max(400), n.max(400) + 1, 1_000_000).unwrap();
        let factors = scan.factors(n);
        let ones: BTreeSet<BigInt> = factors.iter().map(|w| w.matches('1').count().into()).collect();
        prop_assert_eq!(ones, <[_; 2]>::from(word.ones_in_factors(n).unwrap().into_inner()).into());
        let universal = Scan(word.universal_factor(n).unwrap().iter().map(u8::to_string).collect());
        prop_assert_eq!(&universal.factors(n), &factors);
        let starting = factors.iter().filter(|w| w.starts_with('1')).count();
        prop_assert_eq!(word.factors_starting_with_one(n).unwrap(), starting.into());
        let runs = word.runs().unwrap();
        let pieces: Vec<&str> = scan.0.split(if runs.digit() == 1 { '0' } else { '1' }).collect();
        let lengths: Vec<BigInt> = pieces[1..pieces.len() - 1].iter().map(|run| run.len().into()).collect();
        prop_assert!(lengths.iter().all(|length| runs.lengths().contains(length)));
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn factors_change_exactly_at_the_critical_lengths(parameters in half_open_parameters(), n in 0usize..7) {
        let language = language(&parameters);
        let (set, cases) = (language.set(), language.cases(n).unwrap());
        prop_assert_eq!(&cases[0].lengths()[0], &set.rung().shorter().unwrap().length());
        prop_assert_eq!(&cases[cases.len() - 1].lengths()[1], &set.rung().length());
        for case in &cases {
            let [low, high] = case.lengths();
            for share in ["1/1000", "999/1000"] {
                let window = Interval::closed_open(0, low + (high - low) * parse::<Real>(share)).unwrap();
                let cuts = NaiveSet::new(set.eps().clone(), set.eta().clone(), window.clone()).cuts(n);
                prop_assert_eq!(cuts < 2 * n + 1, case.is_single());
                let other = Language::new(&set.with_window(window).unwrap()).unwrap();
                prop_assert_eq!(words(&other, n), words(case.language(), n));
            }
        }
    }
}
