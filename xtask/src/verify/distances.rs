//! Section 2.2: the three distances, the stepping function and the ladder.

use std::collections::BTreeSet;

use cap_sets::{Interval, LatticePoint, Letter, Rung};
use insta::assert_snapshot;

use super::support::{generic_set, in_eps, joined, linear, naive, set, varied_sets};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "mezery",
        "Δ₁ and Δ₂ depend on |Ω| alone, with Δ₁* > 0 > Δ₂* and Δ₁* − Δ₂* ≥ |Ω|",
        two_lengths,
    ),
    Claim(
        "e:tri",
        "the gaps are Δ₁, Δ₂, and Δ₁ + Δ₂ exactly when Δ₁* − Δ₂* > |Ω|",
        three_distances,
    ),
    Claim("eq:slovo", "A, B and C code the gaps Δ₁, Δ₁ + Δ₂ and Δ₂", word),
    Claim(
        "de:steppingf",
        "f takes each star to the next, and turns the order A, B, C into C, B, A",
        stepping,
    ),
    Claim(
        "eq:11",
        "it and eq:11+ give the lengths with two distances; those between have the union",
        ladder,
    ),
    Claim("e:init", "the ladder starts from ℓ₀ = 1, Δ₁* = 1 + ε, Δ₂* = ε", first_rung),
];

fn vectors(rung: &Rung) -> [LatticePoint; 2] {
    [rung.delta1(), rung.delta2()].map(|delta| delta.vector().clone())
}

fn two_lengths() -> Outcome {
    for set in varied_sets()? {
        let rung = set.rung();
        assert_eq!(vectors(rung), naive(&set).distances());
        assert!(*rung.delta1().star() > 0.into() && *rung.delta2().star() < 0.into());
        assert!(rung.delta1().star() - rung.delta2().star() >= set.window().length());
        assert_eq!(set.with_window(set.window().translated(&100.into()))?.rung(), rung);
    }
    Ok(())
}

fn three_distances() -> Outcome {
    let set = generic_set()?;
    let rung = set.rung();
    assert!(rung.length() > set.window().length());
    let two = set.with_window(Interval::closed_open(0, rung.length())?)?;
    for (set, expected) in [(&set, "ABC"), (&two, "AC")] {
        let points: Vec<_> = set.points_from(0)?.take(3000).collect();
        let gaps: Option<BTreeSet<Letter>> =
            points.windows(2).map(|p| set.letter_of(&(&p[1] - &p[0]))).collect();
        assert_eq!(gaps.ok_or("a fourth distance")?.iter().collect::<String>(), expected);
        assert_eq!(set.alphabet().iter().collect::<String>(), expected);
    }
    Ok(())
}

fn word() -> Outcome {
    for set in varied_sets()? {
        let twin = naive(&set);
        let expected = twin.word(&twin.points_around_origin(30));
        assert_eq!(set.letters_from(-30)?.take(60).collect::<String>(), expected);
        assert_eq!((-30..30).map(|n| set.letter(n)).collect::<Result<String, _>>()?, expected);
        assert!(
            set.letters_before(30)?.take(60).collect::<String>().chars().rev().eq(expected.chars())
        );

        // A long fill goes by blocks, so its end is checked against the definition too.
        let mut letters = vec![Letter::A; 100_030];
        set.fill_letters(0, &mut letters)?;
        let points = twin.points_near(&set.value(&set.point(100_000)?), 31, false);
        assert_eq!(letters[100_000..].iter().collect::<String>(), twin.word(&points));
    }
    Ok(())
}

fn stepping() -> Outcome {
    for set in varied_sets()? {
        let (f, twin) = (set.stepping_function()?, naive(&set));
        for pair in twin.points_around_origin(20).windows(2) {
            let (y, next) = (twin.star(&pair[0]), twin.star(&pair[1]));
            assert_eq!((f.apply(&y)?, f.apply_inverse(&next)?), (next, y));
            assert_eq!(set.successor(&pair[0])?, pair[1]);
            assert_eq!(set.predecessor(&pair[1])?, pair[0]);
        }
        let (mut left, mut right) = (set.window().left().clone(), set.window().right().clone());
        for &letter in f.alphabet() {
            let piece = f.piece(letter).ok_or("no piece")?;
            let image = piece.translated(f.shift(letter));
            assert_eq!((piece.left(), image.right()), (&left, &right));
            assert_eq!(f.letter(piece.closed_end())?, letter);
            (left, right) = (piece.right().clone(), image.left().clone());
        }
        assert_eq!((&right, &left), (set.window().left(), set.window().right()));
    }
    Ok(())
}

fn ladder() -> Outcome {
    let set = set("2^(1/3)", "-e", "[0,1/4)")?;
    let gaps = |length| -> Outcome<BTreeSet<String>> {
        let twin = naive(&set.with_window(Interval::closed_open(0, length)?)?);
        let points = twin.points_around_origin(30);
        Ok(points.windows(2).map(|pair| (&pair[1] - &pair[0]).to_string()).collect())
    };
    let mut rung = set.rung().clone();
    for _ in 0..6 {
        let (longer, two) = (rung.longer()?, gaps(rung.length())?);
        assert_eq!(two, vectors(&rung).map(|vector| vector.to_string()).into());
        let between = gaps(((rung.length() + longer.length()) / 2)?)?;
        assert_eq!((between.len(), between), (3, &two | &gaps(longer.length())?));
        assert_eq!(longer.shorter()?, rung);
        rung = longer;
    }
    Ok(())
}

fn first_rung() -> Outcome {
    let set = set("-1/sqrt(2)", "-eps", "[0,1)")?;
    let rung = set.rung();
    let row = |rung: &Rung| -> Outcome<String> {
        let stars = [rung.delta1(), rung.delta2()].map(|delta| linear(delta.vector(), 'ε'));
        Ok(format!("{}: {}\n", in_eps(&set, &rung.length())?, joined(stars)))
    };
    // Down: Δ₁* + Δ₂* < 0, so ℓ = −Δ₂*. Up: Δ₁ > Δ₂, so ℓ = Δ₁* − 2Δ₂*.
    assert_snapshot!(row(&rung.shorter()?)? + &row(rung)? + &row(&rung.longer()?)?, @r"
    -ε: 1+ε 1+2ε
    1: 1+ε ε
    1-ε: 1 ε
    ");
    Ok(())
}
