//! Repetitions against a scan of a stretch that provably holds them.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use cap_testkit::{NaiveSet, Parameters, Scan, half_open_parameters, parse, quadratic, seeded};
use cap_words::sets::arith::ContinuedFraction;
use cap_words::{
    BigInt, CriticalExponent, CutProjectSet, ErrorKind, InfiniteWord, Language, MechanicalWord,
    Monitor, Preset, Real, Repetition, Repetitions,
};
use num_traits::ToPrimitive;
use proptest::prelude::*;

fn set(eps: &str, window: &str) -> CutProjectSet {
    CutProjectSet::with_default_eta(parse(eps), parse(window)).unwrap()
}

fn repetitions(eps: &str, window: &str) -> Repetitions {
    Repetitions::new(&set(eps, window)).unwrap()
}

fn sturmian(slope: &str) -> Repetitions {
    Repetitions::of_mechanical(&MechanicalWord::characteristic(parse(slope)).unwrap()).unwrap()
}

fn small(n: &BigInt) -> usize {
    n.to_usize().unwrap()
}

fn pairs(records: &[Repetition]) -> Vec<(usize, usize)> {
    records.iter().map(|record| (small(record.period()), small(record.length()))).collect()
}

/// A stretch with every factor of length n.
fn scan(parameters: &Parameters, n: usize) -> Option<Scan> {
    let set = parameters.build(CutProjectSet::new);
    let prefix = |length| set.letters_from(0).unwrap().take(length).collect();
    Scan::complete(prefix, n, NaiveSet::of(parameters).cuts(n), 60_000)
}

fn scanned_records(word: &[u8], max_period: usize) -> Vec<(usize, usize)> {
    let mut records: Vec<(usize, usize)> = Vec::new();
    for period in 1..=max_period {
        let agreements: Vec<bool> = word.iter().zip(&word[period..]).map(|(x, y)| x == y).collect();
        let length = period + agreements.split(|&agrees| !agrees).map(<[_]>::len).max().unwrap();
        if records.last().is_none_or(|&(p, l)| length * p > l * period) {
            records.push((period, length));
        }
    }
    records
}

/// E, whether it is attained, and E*.
fn exact(repetitions: &Repetitions) -> (Real, bool, Real) {
    match repetitions.critical_exponent().unwrap() {
        CriticalExponent::Exact { value, attained, asymptotic_exponent, .. } => {
            (value, attained, asymptotic_exponent)
        }
        other => panic!("{other:?}"),
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    /// A stretch with every factor one letter longer than the longest record would show any
    /// repetition that beats one.
    #[test]
    fn records_match_a_scan(parameters in half_open_parameters(), max_period in 1usize..30) {
        let set = parameters.build(CutProjectSet::new);
        let records = Repetitions::new(&set).unwrap().records(max_period).unwrap();
        let (period, length) = *pairs(&records).last().unwrap();
        let enough = length * max_period / period + 1;
        prop_assume!(enough < 300);
        let Some(Scan(word)) = scan(&parameters, enough) else { return Err(TestCaseError::reject("a rare factor")) };
        prop_assert_eq!(pairs(&records), scanned_records(word.as_bytes(), max_period));
        for (record, (period, length)) in records.iter().zip(pairs(&records)) {
            let start = small(&record.start().unwrap());
            let factor = &word[start..start + length];
            prop_assert_eq!(&factor[period..], &factor[..length - period]);
            prop_assert_eq!(word.find(factor), Some(start));
        }
    }

    #[test]
    fn bispecial_factors_match_a_scan(parameters in half_open_parameters(), n in 0usize..20) {
        let set = parameters.build(CutProjectSet::new);
        let factors = Repetitions::new(&set).unwrap().bispecial_factors(n).unwrap();
        let enough = factors.iter().map(|w| small(w.repetition().length())).fold(n + 2, Ord::max);
        prop_assume!(enough < 300);
        let Some(scan) = scan(&parameters, enough) else { return Err(TestCaseError::reject("a rare factor")) };
        let mut expected = Vec::new();
        for length in 0..=n {
            for (factor, places) in scan.occurrences(length) {
                let letters_at = |shift: usize| {
                    let around = places.iter().filter_map(|place| scan.0.as_bytes().get(place.wrapping_add(shift)));
                    around.collect::<BTreeSet<_>>().len()
                };
                if letters_at(usize::MAX) > 1 && letters_at(length) > 1 {
                    expected.push((factor, places.windows(2).map(|pair| pair[1] - pair[0]).min().unwrap()));
                }
            }
        }
        let found = factors.iter().map(|w| {
            let start = small(&w.repetition().start().unwrap());
            (&scan.0[start..start + small(w.length())], small(w.shortest_return()))
        });
        prop_assert_eq!(found.collect::<Vec<_>>(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    /// Past many periods of the induction, the records have reached E or all but reached it, and
    /// the late bispecial factors come as near to E*.
    #[test]
    fn the_critical_exponent_is_where_the_records_lead(eps in quadratic(), a in 1..5, b in 0..3, c in 1..4) {
        let parameters = Parameters::new(&eps, "-10*pi", &format!("[0,({a}+{b}*eps^2)/{c})"));
        let repetitions = Repetitions::new(&parameters.build(CutProjectSet::new)).unwrap();
        let (value, attained, asymptotic_exponent) = exact(&repetitions);
        let (far, near) = (BigInt::from(10).pow(150), parse::<Real>("10^-20"));
        let greatest = Real::from(repetitions.records(far.clone()).unwrap().pop().unwrap().exponent());
        prop_assert!(greatest <= value && asymptotic_exponent <= value);
        prop_assert_eq!(greatest == value, attained);
        prop_assert!(&value - greatest < near);
        let late = repetitions.bispecial_factors(far).unwrap().into_iter().filter(|w| w.length().bits() > 100);
        let late = Real::from(late.map(|w| w.repetition().exponent()).max().unwrap());
        prop_assert!((late - asymptotic_exponent).abs().unwrap() < near);
    }

    /// The longest repetition of the period qₖ has (2 + aₖ₊₁)qₖ + qₖ₋₁ − 2 letters.
    #[test]
    fn sturmian_records_follow_the_continued_fraction(x in cap_testkit::irrational()) {
        let x: Real = parse(&x);
        let fraction = &x - x.floor().unwrap();
        let slope = if &fraction * 2 < 1.into() { fraction } else { -fraction + 1 };
        let terms = ContinuedFraction::new(&slope, 25).unwrap().terms().to_vec();
        let (mut before, mut period) = (BigInt::from(0), BigInt::from(1));
        let mut expected: Vec<(BigInt, BigInt)> = Vec::new();
        for term in &terms[1..] {
            let length = (term + 2) * &period + &before - 2;
            if expected.last().is_none_or(|(p, l)| &length * p > l * &period) {
                expected.push((period.clone(), length));
            }
            (before, period) = (period.clone(), term * period + before);
        }
        let records = sturmian(&slope.to_string()).records(before).unwrap();
        let found = records.iter().map(|record| (record.period().clone(), record.length().clone()));
        prop_assert_eq!(found.collect::<Vec<_>>(), expected);
    }
}

#[test]
fn known_critical_exponents() {
    let fibonacci = Repetitions::new(&Preset::Fibonacci.set()).unwrap();
    assert_eq!(exact(&fibonacci), (parse("(5+sqrt(5))/2"), false, parse("(5+sqrt(5))/2")));
    let paper = Repetitions::new(&Preset::Paper.set()).unwrap();
    assert_eq!(exact(&paper), (parse("3+sqrt(2)"), false, parse("3+sqrt(2)")));
    let records = pairs(&paper.records(1154).unwrap());
    assert!([(6, 21), (34, 145), (198, 869), (1154, 5089)].iter().all(|r| records.contains(r)));
    // The run of 0s beats everything later.
    assert_eq!(exact(&sturmian("[0;9,(1)]")), (9.into(), true, parse("(5+sqrt(5))/2")));
}

#[test]
fn what_is_not_known_is_said_so() {
    let verdict = |eps, window| repetitions(eps, window).critical_exponent().unwrap();
    assert_eq!(verdict("-1/tau", "[0,pi/4)"), CriticalExponent::Finite);
    assert_eq!(verdict("-1/tau", "[0,sqrt(3)/2)"), CriticalExponent::Finite);
    for eps in ["e-3", "-1/e", "sqrt(e)/7", "e^2", "(e-1)/(e+1)"] {
        assert_eq!(verdict(eps, "[0,9/10)"), CriticalExponent::Infinite, "{eps}");
    }
    for eps in ["3-pi", "2^(1/3)", "ln(2)", "e^3", "e+sqrt(2)"] {
        assert_eq!(verdict(eps, "[0,9/10)"), CriticalExponent::Unknown, "{eps}");
    }
    // Only the window's length matters.
    assert!(matches!(verdict("-1/tau", "(pi,pi+9/10]"), CriticalExponent::Exact { .. }));
}

#[test]
fn far_records_agree_with_the_language_and_the_word() {
    for (eps, window) in [("3-pi", "(-1/3,3/5]"), ("-1/sqrt(2)", "[0,9/10)")] {
        let set = set(eps, window);
        let (language, word) = (Language::new(&set).unwrap(), InfiniteWord::new(&set).unwrap());
        let record = Repetitions::new(&set).unwrap().records(10u64.pow(18)).unwrap().pop().unwrap();
        let (start, period) = (record.start().unwrap(), record.period());
        let overlap = record.length() - period;
        let factor = |start: BigInt| language.factor_at(start, overlap.clone()).unwrap();
        assert_eq!(factor(start.clone()), factor(&start + period));
        for outside in [&start - 1, &start + &overlap] {
            assert_ne!(word.letter(&outside + period).unwrap(), word.letter(outside).unwrap());
        }
    }
}

#[test]
fn a_huge_partial_quotient_gives_few_records_and_too_many_bispecial_factors() {
    let huge = sturmian("[0;2,10^30,(1)]");
    let records = huge.records(BigInt::from(10).pow(60)).unwrap();
    assert_eq!(records.len(), 2);
    assert_eq!(Real::from(records[1].exponent()), parse("2+10^30-1/2"));
    assert_eq!(exact(&huge).0, parse("2+10^30-1/2"));
    assert_eq!(huge.bispecial_factors(20).unwrap().len(), 11);
    assert_eq!(huge.bispecial_factors(10u64.pow(18)).unwrap_err().kind(), ErrorKind::LimitReached);

    for window in ["[0,3/4)", "(0,999/1000]"] {
        let three = repetitions("-1/2+sqrt(2)/10^20", window);
        let records = three.records(BigInt::from(10).pow(60)).unwrap();
        assert!(records.len() < 10 && records.last().unwrap().length().bits() > 60);
    }
}

#[test]
fn abelian_exponents_match_a_scan() {
    let exponents =
        |slope| (1..=8).map(move |m| small(&sturmian(slope).abelian_exponent(m).unwrap()));
    assert_eq!(exponents("1/tau^2").collect::<Vec<_>>(), [2, 4, 6, 2, 11, 3, 3, 17]);
    for slope in ["sqrt(2)-1", "e-2", "pi-3"] {
        let word = MechanicalWord::characteristic(parse(slope)).unwrap();
        let digits: Vec<u8> = word.digits_from(0).unwrap().take(4000).collect();
        let scanned = |m: usize| {
            let longest_from = |start: usize| {
                let ones: Vec<u8> =
                    digits[start..].chunks_exact(m).map(|block| block.iter().sum()).collect();
                ones.chunk_by(|x, y| x == y).map(<[_]>::len).max().unwrap()
            };
            (0..m).map(longest_from).max().unwrap()
        };
        assert!(exponents(slope).eq((1..=8).map(scanned)), "{slope}");
    }
}

#[test]
fn refusals_and_empty_answers() {
    let paper = Repetitions::new(&Preset::Paper.set()).unwrap();
    assert!(paper.records(0).unwrap().is_empty());
    assert_eq!(paper.bispecial_factors(0).unwrap().len(), 1);
    assert_eq!(paper.records(-1).unwrap_err().kind(), ErrorKind::BadInput);
    assert_eq!(
        paper.records(BigInt::from(1) << 20_000).unwrap_err().kind(),
        ErrorKind::LimitReached
    );
    assert_eq!(paper.abelian_exponent(3).unwrap_err().kind(), ErrorKind::BadInput);
    assert_eq!(sturmian("1/tau").abelian_exponent(0).unwrap_err().kind(), ErrorKind::BadInput);
    assert!(Repetitions::new(&set("-1/tau", "[0,1]")).is_err());
    for slope in ["0", "2/5", "1"] {
        let word = MechanicalWord::characteristic(parse(slope)).unwrap();
        assert!(Repetitions::of_mechanical(&word).unwrap_err().to_string().contains("periodic"));
    }
    let monitor = Monitor::with_observer(|_| ControlFlow::Break(()));
    assert_eq!(
        monitor.watch(|| paper.critical_exponent()).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}
