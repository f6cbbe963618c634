use std::collections::BTreeSet;

use cap_subst::{BigInt, ErrorKind, MechanicalWord, Morphism, Symbol};
use cap_testkit::{parse, seeded};
use proptest::prelude::*;

use crate::any_morphism;

/// The twin: applies φ until a long prefix stays as it is. Four steps erase all mortal letters,
/// and the letter itself must then lead what lasts.
fn iterated(phi: &Morphism, first: Symbol, length: usize) -> Option<Vec<Symbol>> {
    let step = |word: &[Symbol]| phi.apply(&word[..word.len().min(100 * length)]).unwrap();
    let settle = |letter: Symbol| (0..4).fold(vec![letter], |word, _| step(&word));
    phi.images()[first as usize]
        .iter()
        .find(|&&letter| !settle(letter).is_empty())
        .filter(|&&letter| letter == first)?;
    let mut word = settle(first);
    while word.len() < length {
        word = Some(step(&word)).filter(|longer| longer.len() > word.len())?;
    }
    word.truncate(length);
    Some(word)
}

/// Its first letter stands at or near the start of its own image.
fn prolonged() -> impl Strategy<Value = Morphism> {
    (any_morphism(), 0usize..2).prop_map(|(phi, place)| {
        let mut images = phi.images().to_vec();
        images[0].insert(place.min(phi.images()[0].len()), 0);
        Morphism::new(images).unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn letters_match_iteration(phi in prolonged(), start in 0usize..1500, length in 0usize..1500) {
        let (expected, found) = (iterated(&phi, 0, 3000), phi.fixed_point(0));
        prop_assert_eq!(expected.is_some(), found.is_ok());
        let (Some(expected), Ok(word)) = (expected, found) else { return Ok(()) };
        prop_assert_eq!(word.factor_at(start, length).unwrap(), &expected[start..start + length]);
        prop_assert_eq!(word.letter(start).unwrap(), expected[start]);
        prop_assert!(word.letters_from(start).unwrap().take(length).eq(word.factor_at(start, length).unwrap()));
    }

    /// A long prefix has no factor that is not listed, and as a rule has them all.
    #[test]
    fn factors_match_a_long_prefix(phi in prolonged(), n in 1usize..5) {
        let Ok(word) = phi.fixed_point(0) else { return Ok(()) };
        let scanned = |length| word.factor_at(0, length).unwrap().windows(n).map(Vec::from).collect::<BTreeSet<_>>();
        let found: BTreeSet<_> = word.factors(n).unwrap().into_iter().collect();
        prop_assert!(found == scanned(2000) || found == scanned(1_000_000), "{}", phi);
    }

    #[test]
    fn periodic_points_are_fixed_by_their_powers(phi in any_morphism()) {
        let period = |letter| (1..=4).find(|&k| iterated(&phi.pow(k).unwrap(), letter, 200).is_some());
        let expected: Vec<_> = (0..phi.alphabet().len() as Symbol).filter_map(|letter| Some((letter, period(letter)? as usize))).collect();
        prop_assert_eq!(phi.periodic_points().iter().map(|p| (p.letter(), p.period())).collect::<Vec<_>>(), expected);
        for point in phi.periodic_points() {
            let word = iterated(&phi.pow(point.period() as u64).unwrap(), point.letter(), 200).unwrap();
            prop_assert_eq!(point.first_letter(), word[0], "{}", phi);
        }
    }

    /// The twin scans w, φ(w), φ²(w), … until they are long, or until there have been many.
    #[test]
    fn the_factors_from_a_seed_match_a_scan(phi in any_morphism(), seed in prop::collection::vec(0u32..4, 0..5), n in 1usize..5) {
        let mut word: Vec<Symbol> = seed.iter().map(|letter| letter % phi.alphabet().len() as Symbol).collect();
        let found: BTreeSet<_> = phi.factors_from(&word, n).unwrap().into_iter().collect();
        let mut scanned = BTreeSet::new();
        for step in 0..60 {
            scanned.extend(word.windows(n).map(Vec::from));
            if word.len() > 300_000 || (scanned == found && (word.len() > 500 || step > 20)) {
                break;
            }
            word = phi.apply(&word).unwrap();
        }
        prop_assert_eq!(found, scanned, "{}", phi);
        match phi.factors(n) {
            Ok(factors) => prop_assert_eq!(factors, phi.factors_from(&[0], n).unwrap()),
            Err(_) => prop_assert!(!phi.is_primitive()),
        }
    }
}

#[test]
fn far_letters_agree_with_other_formulas() {
    let far = BigInt::from(10).pow(100);
    let fibonacci = parse::<Morphism>("0->01,1->0")
        .fixed_point(0)
        .unwrap()
        .factor_at(far.clone(), 5000)
        .unwrap();
    let mechanical = MechanicalWord::characteristic(parse("1/tau^2")).unwrap();
    assert!(mechanical.values_from(far.clone(), [0, 1]).unwrap().take(5000).eq(fibonacci));
    let thue_morse = parse::<Morphism>("0->01,1->10").fixed_point(0).unwrap();
    for n in (0..50u32).map(|k| &far + k) {
        assert_eq!(
            u64::from(thue_morse.letter(n.clone()).unwrap()),
            BigInt::magnitude(&n).count_ones() % 2
        );
    }
}

#[test]
fn mortal_letters_may_come_first() {
    for (rules, expected) in [("a->baa,b->", "baabaaba"), ("a->bac,b->d,c->c,d->", "dbaccccc")] {
        let phi: Morphism = parse(rules);
        assert_eq!(
            phi.spell(&phi.fixed_point(0).unwrap().factor_at(0, 8).unwrap()).unwrap(),
            expected
        );
    }
}

#[test]
fn slow_growth_does_not_hang() {
    let word = |rules| parse::<Morphism>(rules).fixed_point(0).unwrap();
    assert_eq!(word("0->01,1->1").factor_at(BigInt::from(10).pow(100), 3).unwrap(), [1, 1, 1]);
    assert_eq!(word("0->01,1->2,2->1").factor_at(10u64.pow(18), 3).unwrap(), [2, 1, 2]);
    // 0 1 12 122 …: the 1s stand just after the triangular numbers.
    let quadratic = word("0->01,1->12,2->2");
    let letters = quadratic.factor_at(0, 1_000_000).unwrap();
    assert!(
        (0..)
            .zip(letters)
            .filter(|&(_, letter)| letter == 1)
            .zip(0usize..)
            .all(|((n, _), k)| n == k * (k + 1) / 2 + 1)
    );
    assert_eq!(quadratic.letter(10u64.pow(18)).unwrap_err().kind(), ErrorKind::LimitReached);
}

#[test]
fn a_two_sided_fixed_point_and_its_factors() {
    let phi: Morphism = parse("a->aab,b->bb");
    let word = phi.two_sided_fixed_point(1, 0).unwrap();
    assert_eq!(phi.spell(&word.factor_at(-3, 8).unwrap()).unwrap(), "bbbaabaa");
    let phi: Morphism = parse("a->aa,b->bb");
    assert_eq!(
        phi.two_sided_fixed_point(1, 0).unwrap().factors(2).unwrap(),
        [[0, 0], [1, 0], [1, 1]]
    );
}

#[test]
fn a_letter_with_no_fixed_point_is_explained() {
    for (rules, phrase) in [
        ("a->ba,b->ab", "power 2"),
        ("a->b,b->bb", "choose a letter"),
        ("a->ab,b->", "finite"),
        ("a->", "does not start"),
    ] {
        assert!(
            parse::<Morphism>(rules).fixed_point(0).unwrap_err().to_string().contains(phrase),
            "{rules}"
        );
    }
    let word = parse::<Morphism>("a->ab,b->a").fixed_point(0).unwrap();
    assert!(word.letter(-1).unwrap_err().to_string().contains("one-sided"));
}

#[test]
fn letters_are_read_across_the_origin_and_far_from_it() {
    for rules in ["0->0110,1->10", "0->0120,1->1,2->", "0->20102,1->11,2->"] {
        let word = parse::<Morphism>(rules).two_sided_fixed_point(0, 0).unwrap();
        for start in [BigInt::from(-9000), BigInt::from(-1), BigInt::from(-10).pow(41)] {
            let letters: Vec<Symbol> = word.letters_from(&start).unwrap().take(12_000).collect();
            assert_eq!(letters, word.factor_at(start, 12_000).unwrap(), "{rules}");
        }
    }
    let one_sided = parse::<Morphism>("0->01,1->0").fixed_point(0).unwrap();
    assert_eq!(one_sided.letters_from(-1).unwrap_err().kind(), ErrorKind::BadInput);
}
