//! Section 6.2: the worked example, value by value.

use cap_sets::{Interval, Letter};
use cap_subst::{Invariance, Morphism, Preset, Real, Steps, Substitution};
use insta::assert_snapshot;

use super::support::{in_eps, joined, linear};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "example, f",
        "its distances, stepping function and inverse (third piece corrected)",
        example_map,
    ),
    Claim("example, points", "its points and its word", example_points),
    Claim("example, Step 1", "γ = 3 + 4ε, and γΩ", unit),
    Claim("example, Step 2", "S, with each index and image (one name corrected)", cuts),
    Claim("example, Step 3", "the four orbits, and φ", towers),
    Claim("example, Steps 4–5", "the seed 3|0, ψ, and the iterates", seed),
    Claim("example, φ²", "φ², and the substitution on A, B, C", square),
];

fn example_map() -> Outcome {
    let set = Preset::Paper.set();
    let f = set.stepping_function()?;
    let (mut forward, mut inverse) = (String::new(), String::new());
    for letter in Letter::ALL {
        let (piece, shift) = (f.piece(letter).ok_or("no piece")?, f.shift(letter));
        let ends = |piece: &Interval| {
            Ok::<_, Box<dyn std::error::Error>>((
                in_eps(&set, piece.left())?,
                in_eps(&set, piece.right())?,
            ))
        };
        let ((a, b), (c, d)) = (ends(&piece)?, ends(&piece.translated(shift))?);
        let distance = linear(set.distance(letter).vector(), 'η');
        forward +=
            &format!("{letter} = {distance}: f adds {} on [{a}, {b})\n", in_eps(&set, shift)?);
        let left = piece.left() + shift;
        let back = f.apply_inverse(&left)? - left;
        inverse.insert_str(0, &format!("f⁻¹ adds {} on [{c}, {d})\n", in_eps(&set, &back)?));
    }
    assert_snapshot!(forward + &inverse, @r"
    A = 1+η: f adds 1+ε on [0, -3-5ε)
    B = 1+2η: f adds 1+2ε on [-3-5ε, -ε)
    C = η: f adds ε on [-ε, -2-4ε)
    f⁻¹ adds -ε on [0, -2-3ε)
    f⁻¹ adds -1-2ε on [-2-3ε, 1+ε)
    f⁻¹ adds -1-ε on [1+ε, -2-4ε)
    ");
    Ok(())
}

fn example_points() -> Outcome {
    let set = Preset::Paper.set();
    let points = joined(set.points_from(-6)?.take(13).map(|point| linear(&point, 'η')));
    assert_snapshot!(points, @"-5-8η -4-6η -3-5η -2-3η -1-2η -η 0 1+η 2+2η 3+4η 4+5η 5+6η 5+7η");
    let word: String = set.letters_from(-10)?.take(32).collect();
    assert_snapshot!(format!("{}|{}", &word[..10], &word[10..]), @"ACAABABAAC|AABAACAABAACAABABAACAA");
    Ok(())
}

fn example() -> Outcome<Steps> {
    Ok(Steps::new(&Preset::Paper.set())?)
}

fn shown(x: impl Into<Real>) -> Outcome<String> {
    in_eps(&Preset::Paper.set(), &x.into())
}

fn unit() -> Outcome {
    let gamma = example()?.step1_unit()?;
    let values =
        [shown(&gamma)?, shown(gamma.conjugate())?, shown(example()?.window().right() * gamma)?];
    assert_snapshot!(joined(values), @"3+4ε 3-4ε -14-20ε");
    Ok(())
}

fn cuts() -> Outcome {
    let mut lines = String::new();
    for cut in example()?.step2_cuts(&example()?.step1_unit()?)?.points() {
        lines +=
            &format!("{}: ind {}, g {}\n", shown(cut.point())?, cut.index(), shown(cut.image())?);
    }
    assert_snapshot!(lines, @r"
    0: ind 0, g 0
    -1-2ε: ind 1, g -ε
    -3-5ε: ind 4, g -1-2ε
    -ε: ind 2, g -ε
    ");
    Ok(())
}

fn towers() -> Outcome {
    let steps = example()?;
    let cuts = steps.step2_cuts(&steps.step1_unit()?)?;
    let orbit = |i| -> Outcome<String> {
        Ok(joined(steps.tower(&cuts, i)?.map(|(y, _)| shown(y)).collect::<Outcome<Vec<_>>>()?)
            + "\n")
    };
    assert_snapshot!((0..4).map(orbit).collect::<Outcome<String>>()?, @r"
    0 1+ε 2+2ε 3+4ε 4+5ε 5+6ε
    -7-10ε -6-9ε -5-8ε -4-6ε -3-5ε
    -19-27ε -18-26ε -17-25ε -16-23ε -15-22ε -14-20ε -13-19ε -12-18ε
    -2-3ε -1-2ε -ε
    ");
    assert_snapshot!(steps.step3_morphism(&cuts)?, @"0->002013,1->00202,2->00202013,3->013");
    Ok(())
}

fn substitution() -> Outcome<Substitution> {
    Ok(example()?.run()?.substitution().clone())
}

fn seed() -> Outcome {
    let substitution = substitution()?;
    let iterate = |n| -> Outcome<String> {
        let phi = substitution.morphism().pow(n)?;
        let [left, right] =
            substitution.seed().map(|letter| phi.spell(&phi.images()[letter as usize]));
        Ok(format!("{}|{}\n", left?, right?))
    };
    assert_snapshot!((0..3).map(iterate).collect::<Outcome<String>>()?, @r"
    3|0
    013|002013
    00201300202013|0020130020130020201300201300202013
    ");
    assert_snapshot!(joined(substitution.projection()), @"A A B C");
    assert_snapshot!(substitution.factor_at(-10, 32)?, @"ACAABABAACAABAACAABAACAABABAACAA");
    Ok(())
}

fn square() -> Outcome {
    let lines = |morphism: &Morphism| morphism.to_string().replace(',', "\n");
    assert_snapshot!(lines(&substitution()?.morphism().pow(2)?), @r"
    0->0020130020130020201300201300202013
    1->0020130020130020201300201300202013
    2->002013002013002020130020130020201300201300202013
    3->00201300202013
    ");
    let Invariance::Found { morphism: Some(phi), power } = example()?.invariance()? else {
        return Err("none".into());
    };
    assert_snapshot!(lines(&phi), @r"
    A->AABAACAABAACAABABAACAABAACAABABAAC
    B->AABAACAABAACAABABAACAABAACAABABAACAABAACAABABAAC
    C->AABAACAABABAAC
    ");
    assert_eq!(
        (power, phi.images()),
        (2.into(), substitution()?.pow(2)?.merged()?.morphism().images())
    );
    Ok(())
}
