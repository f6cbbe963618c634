//! Recognition against the words of integer exchanges, and against every inequality of a word.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use cap_testkit::{half_open_parameters, parse, seeded};
use cap_words::{
    BigRational, CutProjectSet, ErrorKind, InfiniteWord, Interval, Letter, Monitor, Preset, Real,
    Recognition, Region, Word,
};
use num_traits::ToPrimitive;
use proptest::prelude::*;

fn recognized(word: &[Letter]) -> Recognition {
    Recognition::new(word).unwrap()
}

fn stretch(set: &CutProjectSet, start: i64, length: usize) -> Word {
    InfiniteWord::new(set).unwrap().factor_at(start, length).unwrap()
}

/// The words of the exchanges of integer pieces up to a size. A small change of the pieces to
/// irrational ones keeps each word, so all are factors.
fn words_of_integer_exchanges(length: usize, size: i32) -> BTreeSet<Vec<Letter>> {
    let mut words = BTreeSet::new();
    for (a, b) in (1..=size).flat_map(|a| (0..=size - a).map(move |b| (a, b))) {
        for (c, mut y) in (1..=size - a - b).flat_map(|c| (0..a + b + c).map(move |y| (c, y))) {
            let step = |_| {
                let piece = usize::from(y >= a) + usize::from(y >= a + b);
                y += [b + c, c - a, -a - b][piece];
                Letter::ALL[piece]
            };
            words.insert((0..length).map(step).collect());
        }
    }
    words
}

/// The vertices of the polytope of all the inequalities of a word, from every three of its planes.
fn naive_vertices(word: &[Letter]) -> Vec<[BigRational; 3]> {
    type Form = [i64; 4]; // The coefficients of ε, ℓ and y, and a constant.
    let minus = |x: Form, y: Form| [0, 1, 2, 3].map(|k| x[k] - y[k]);
    let ends: [Form; 4] = [[0; 4], [-1, 1, 0, -1], [-1, 0, 0, 0], [0, 1, 0, 0]];
    let mut star = [0, 0, 1, 0];
    let mut planes = BTreeSet::from([star, minus(ends[3], star)]);
    planes.extend(ends.windows(2).map(|pair| minus(pair[1], pair[0])));
    for piece in word.iter().map(|letter| letter.index()) {
        planes.extend([minus(star, ends[piece]), minus(ends[piece + 1], star)]);
        star = minus(star, [[-1, 0, 0, -1], [-2, 0, 0, -1], [-1, 0, 0, 0]][piece]);
    }
    let mut vertices = BTreeSet::new();
    for p in &planes {
        for (q, r) in planes.range(..*p).flat_map(|q| planes.range(..*q).map(move |r| (q, r))) {
            let minor = |i: usize, j: usize, k: usize| {
                let term = |i: usize, j: usize, k: usize| p[i] * (q[j] * r[k] - q[k] * r[j]);
                term(i, j, k) + term(j, k, i) + term(k, i, j)
            };
            let point = [-minor(3, 1, 2), -minor(0, 3, 2), -minor(0, 1, 3), minor(0, 1, 2)];
            let value = |plane: &Form| (0..4).map(|k| plane[k] * point[k]).sum::<i64>() * point[3];
            if point[3] != 0 && planes.iter().all(|plane| value(plane) >= 0) {
                vertices
                    .insert([0, 1, 2].map(|k| BigRational::new(point[k].into(), point[3].into())));
            }
        }
    }
    vertices.into_iter().collect()
}

#[track_caller]
fn assert_witnessed(word: &[Letter], region: Region) -> CutProjectSet {
    let witness = region.witness().unwrap();
    assert_eq!(stretch(&witness, 0, word.len()), word.into(), "{witness}");
    assert!(witness.eps().to_quadratic().unwrap().is_some());
    assert_eq!(witness.alphabet().len() == 3, word.contains(&Letter::B));
    witness
}

#[test]
fn every_word_of_up_to_ten_letters() {
    let counts = [1, 3, 9, 25, 55, 113, 199, 339, 531, 809, 1165];
    let longest = words_of_integer_exchanges(10, 44);
    let prefixes: BTreeSet<&[Letter]> =
        longest.iter().flat_map(|word| (0..=10).map(|n| &word[..n])).collect();
    for (length, count) in counts.into_iter().enumerate() {
        let factors: Vec<Word> =
            prefixes.iter().filter(|word| word.len() == length).map(|&word| word.into()).collect();
        assert_eq!(
            (factors.len() as u64, Recognition::count_factors(length).unwrap()),
            (count, count)
        );
        assert_eq!(Recognition::all_factors(length).unwrap(), factors);
        for number in 0..3usize.pow(length as u32) {
            let word: Word =
                (0..length as u32).map(|k| Letter::ALL[number / 3usize.pow(k) % 3]).collect();
            let longest_prefix = (0..=length).rfind(|&n| prefixes.contains(&word[..n])).unwrap();
            let recognition = recognized(&word);
            assert_eq!(recognition.longest_prefix(), longest_prefix, "{word}");
            assert_eq!(recognition.is_factor(), longest_prefix == length, "{word}");
            if let Some(region) = recognition.region() {
                assert_witnessed(&word, region);
                assert!(length > 7 || region.vertices() == naive_vertices(&word), "{word}");
            }
        }
    }
}

/// There are 1 + Σ (n − k + 1)φ(k) Sturmian factors of length n.
#[test]
fn the_words_without_b_are_the_sturmian_factors() {
    let totient = |k: usize| (1..=k).filter(|&j| num_integer::gcd(j, k) == 1).count();
    let words = Recognition::all_factors(20).unwrap();
    let sturmian: Vec<&Word> = words.iter().filter(|word| !word.contains(&Letter::B)).collect();
    assert_eq!(sturmian.len(), 1 + (1..=20).map(|k| (21 - k) * totient(k)).sum::<usize>());
    for word in sturmian {
        let line = recognized(word).region().unwrap().mechanical_witness().unwrap().unwrap();
        assert!(
            line.values_from(0, [Letter::A, Letter::C]).unwrap().take(20).eq(word.iter().copied())
        );
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_stretch_of_any_set_is_recognised(parameters in half_open_parameters(), start in -99i64..99, length in 0usize..20_000) {
        let set = parameters.build(CutProjectSet::new);
        let word = stretch(&set, start, length);
        let region = recognized(&word).region().unwrap();
        let [up, down] = [Letter::A, Letter::C].map(|letter| set.distance(letter).star());
        prop_assert!(region.eps_range().contains(&(down / (up - down)).unwrap()).unwrap());
        assert_witnessed(&word, region);

        let prefix = &word[..length % 24];
        let region = recognized(prefix).region().unwrap();
        let vertices = naive_vertices(prefix);
        let eps_range = region.eps_range().with_ends(parse::<Interval>("[0,1)").ends());
        prop_assert_eq!(eps_range, Interval::closed_open(vertices[0][0].clone(), vertices.last().unwrap()[0].clone()).unwrap());
        prop_assert_eq!(region.vertices(), vertices);
    }

    /// The prefix has a witness. With its next letter, no point inside its region fits.
    #[test]
    fn a_spoilt_word_fails_at_the_right_letter(parameters in half_open_parameters(), place in 0usize..9000, shift in 1usize..3) {
        let mut word = Vec::from(stretch(&parameters.build(CutProjectSet::new), 0, 9100));
        word[place] = Letter::ALL[(word[place].index() + shift) % 3];
        let length = recognized(&word).longest_prefix();
        prop_assume!(length < word.len());
        prop_assert!(length >= place);
        let region = recognized(&word[..length]).region().unwrap();
        assert_witnessed(&word[..length], region);
        let [a, b, c] = Word::from(&word[..length]).letter_counts().map(|count| count as i64);
        let rooms: Vec<[Real; 2]> = region.vertices().into_iter().map(|vertex| {
            let [eps, window, y] = vertex.map(Real::from);
            let star = y + (&eps + 1) * (a + b) + &eps * (b + c);
            let ends = [0.into(), &window - &eps - 1, -eps, window];
            let piece = word[length].index();
            [&star - &ends[piece], &ends[piece + 1] - star]
        }).collect();
        prop_assert!((0..2).any(|side| rooms.iter().all(|room| room[side] <= 0.into())));
    }
}

#[test]
fn a_long_stretch_gives_back_its_own_slope() {
    let silver = CutProjectSet::with_default_eta(parse("1-sqrt(2)"), parse("(-1/3,2/5]")).unwrap();
    for set in [Preset::Fibonacci.set(), Preset::Paper.set(), Preset::Bronze.set(), silver] {
        for start in [0, -5000, 123_456_789] {
            let word = stretch(&set, start, 10_000);
            assert_eq!(
                assert_witnessed(&word, recognized(&word).region().unwrap()).eps(),
                set.eps()
            );
        }
    }
}

#[test]
fn long_powers_have_witnesses() {
    for period in ["A", "B", "C", "AC", "AB", "ABAC"] {
        let word: Word = parse(&period.repeat(30_000));
        assert_witnessed(&word, recognized(&word).region().unwrap());
    }
    let range = recognized(&[Letter::A; 1000]).region().unwrap().eps_range();
    assert_eq!(range.length().recip().unwrap().floor().unwrap().to_u64(), Some(1000));
}

#[test]
fn permuted_letters_are_noticed() {
    use Letter::{A, B, C};
    let word = stretch(&Preset::Paper.set(), 0, 200);
    assert_eq!(Recognition::permutations(&word).unwrap(), [[C, B, A]]);
    let permuted: Word = word.iter().map(|letter| [B, A, C][letter.index()]).collect();
    assert!(!recognized(&permuted).is_factor());
    assert_eq!(Recognition::permutations(&permuted).unwrap(), [[B, A, C], [B, C, A]]);
}

#[test]
fn limits_and_cancellation() {
    assert_eq!(Recognition::all_factors(65).unwrap_err().kind(), ErrorKind::LimitReached);
    assert_eq!(Recognition::count_factors(usize::MAX).unwrap_err().kind(), ErrorKind::LimitReached);
    let monitor = Monitor::with_observer(|_| ControlFlow::Break(()));
    assert_eq!(
        monitor.watch(|| Recognition::count_factors(128)).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}
