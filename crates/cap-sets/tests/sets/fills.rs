//! Fills long enough to use blocks and threads.

use cap_sets::{BigInt, CutProjectSet, ErrorKind, LatticePoint, Letter, Preset, Real};
use cap_testkit::{half_open_parameters, parameters, seeded};
use proptest::prelude::*;

use crate::set;

/// The twin: one exact comparison after another.
fn stepped(set: &CutProjectSet, mut star: Real, count: usize) -> Vec<Letter> {
    let f = set.stepping_function().unwrap();
    let step = |_| {
        let letter = f.letter(&star).unwrap();
        star += f.shift(letter);
        letter
    };
    (0..count).map(step).collect()
}

/// 4096 letters are filled in blocks of 32. The orbit meets each discontinuity exactly, at each
/// place in a block, and a letter later meets the closed end of the window.
#[test]
fn cuts_hit_exactly_at_every_place_in_a_block() {
    cov_mark::check!(intercept_decided_exactly);
    for (eps, window) in [
        ("-1/sqrt(2)", "[0,-2-4eps)"),
        ("3-pi", "(1+6eps,-13eps-1+1/7]"),
        ("-2^(1/3)", "(-1/2,-eps]"),
    ] {
        let set = set(eps, "e", window);
        let f = set.stepping_function().unwrap();
        for cut in f.discontinuities() {
            let through_cut = f.orbit(cut.clone()).unwrap();
            let expected = stepped(&set, through_cut.point(-1100).unwrap(), 4096 + 70);
            for skipped in 0..70 {
                let orbit = f.orbit(through_cut.point(skipped as i64 - 1100).unwrap()).unwrap();
                let mut letters = vec![Letter::A; 4096];
                orbit.fill_values(0, Letter::ALL, &mut letters).unwrap();
                assert_eq!(letters, expected[skipped..][..4096]);
            }
        }
    }
}

#[test]
fn values_at_a_rounding_tie_are_computed_exactly() {
    // The point (2⁵³ + 1, 0) has that position and that star, halfway between two floats.
    let set = set("-1/tau", "tau", "[2^53+1/2,2^53+3/2)");
    let tie = set.index_of(&LatticePoint::new((1i64 << 53) + 1, 0)).unwrap();
    let points: Vec<_> = set.points_from(&tie - 2000).unwrap().take(4000).collect();
    let mut floats = vec![0.0; 4000];
    cov_mark::check_count!(value_rounded_exactly, 2);
    set.fill_positions(&tie - 2000, &mut floats).unwrap();
    assert!(floats.iter().zip(&points).all(|(x, p)| *x == set.value(p).to_f64().unwrap()));
    set.fill_stars(&tie - 2000, &mut floats).unwrap();
    assert!(floats.iter().zip(&points).all(|(x, p)| *x == set.star(p).to_f64().unwrap()));
}

#[test]
fn positions_at_the_edges_of_f64() {
    for (window, start) in [("[0,tau^1530)", 0), ("[0,tau^-1470)", -20), ("[0,tau^-1400)", 7)] {
        let set = set("-1/tau", "tau", window);
        let mut floats = [0.0; 40];
        set.fill_positions(start, &mut floats).unwrap();
        assert!(
            floats
                .iter()
                .zip(set.points_from(start).unwrap())
                .all(|(x, p)| *x == set.value(&p).to_f64().unwrap())
        );
    }
}

#[test]
fn coordinates_fit_or_are_refused() {
    let set = Preset::Fibonacci.set();
    let mut pairs = [[0; 2]; 100];
    set.fill_coordinates(i64::MAX - 99, &mut pairs).unwrap();
    assert_eq!(pairs[99][1], i64::MAX);
    assert_eq!(
        set.fill_coordinates(i64::MAX - 98, &mut pairs).unwrap_err().kind(),
        ErrorKind::LimitReached
    );
    set.fill_coordinates(i64::MIN, &mut pairs).unwrap();
    let points = set.points_from(i64::MIN).unwrap();
    assert!(pairs.iter().zip(points).all(|(&[a, b], p)| LatticePoint::new(a, b) == p));
}

#[test]
fn large_fills_equal_small_ones() {
    let set = set("3-pi", "e", "[0,9/10)");
    let mut letters = vec![Letter::A; 20_000_000];
    set.fill_letters(-7_000_000, &mut letters).unwrap();
    assert!(letters.iter().copied().eq(set.letters_from(-7_000_000).unwrap().take(letters.len())));
    // Each of two threads gets enough to stream, and the buffer starts inside a cache line.
    let (mut buffer, mut piece) = (vec![0.0; 4_400_001], vec![0.0; 100_000]);
    let whole = &mut buffer[1..];
    set.fill_positions(-1_000_000, whole).unwrap();
    for (expected, k) in whole.chunks(piece.len()).zip(-10..) {
        set.fill_positions(k * 100_000, &mut piece).unwrap();
        assert_eq!(piece, expected);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn letters_match_exact_stepping_however_cut(
        parameters in half_open_parameters(),
        start in prop_oneof![-3000i128..0, any::<i128>()],
        cuts in prop::collection::vec(0usize..1500, 1..6),
    ) {
        let set = parameters.build(CutProjectSet::new);
        let total = cuts.iter().sum::<usize>() + cuts.len();
        let expected = stepped(&set, set.star(&set.point(start).unwrap()), total);
        let mut letters = vec![Letter::A; total];
        set.fill_letters(start, &mut letters).unwrap();
        prop_assert_eq!(&letters, &expected);

        let (mut stream, mut streamed) = (set.letters_from(start).unwrap(), Vec::new());
        for cut in cuts {
            stream.fill(&mut letters[..cut]);
            stream = stream.with_values(Letter::ALL);
            streamed.extend(letters[..cut].iter().copied().chain(stream.next()));
        }
        prop_assert_eq!(streamed, expected);
    }

    #[test]
    fn points_are_rounded_correctly_however_cut(
        parameters in parameters(),
        start in prop_oneof![-1500i64..0, -(1i64 << 54)..1 << 54],
        cut in 0usize..1500,
    ) {
        let set = parameters.build(CutProjectSet::new);
        let points: Vec<_> = set.points_from(start).unwrap().take(1500).collect();
        let (mut positions, mut stars, mut pairs) = ([0.0; 1500], [0.0; 1500], [[0; 2]; 1500]);
        for range in [0..cut, cut..1500] {
            let start = BigInt::from(start) + range.start;
            set.fill_positions(start.clone(), &mut positions[range.clone()]).unwrap();
            set.fill_stars(start.clone(), &mut stars[range.clone()]).unwrap();
            set.fill_coordinates(start, &mut pairs[range]).unwrap();
        }
        for (k, point) in points.iter().enumerate() {
            prop_assert_eq!(positions[k].to_bits(), set.value(point).to_f64().unwrap().to_bits());
            prop_assert_eq!(stars[k].to_bits(), set.star(point).to_f64().unwrap().to_bits());
            prop_assert_eq!(&LatticePoint::new(pairs[k][0], pairs[k][1]), point);
        }
    }
}

#[test]
fn offsets_are_exact_differences_rounded_once() {
    let far = cap_sets::BigInt::from(10).pow(40);
    let sets = [set("3-pi", "e", "(-1/3,3/5]"), set("-1/tau", "tau", "[0,1]")];
    for (set, start) in sets.iter().flat_map(|set| [(set, far.clone()), (set, (-150).into())]) {
        let (origin, mut offsets) = (set.point(&start).unwrap(), [f64::NAN; 300]);
        set.fill_offsets(&start, &mut offsets).unwrap();
        for (point, offset) in set.points_from(&start).unwrap().zip(offsets) {
            assert_eq!(set.value(&(point - &origin)).to_f64().unwrap(), offset);
        }
    }
}
