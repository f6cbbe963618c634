use std::collections::BTreeSet;

use cap_sets::{CutProjectSet, Interval, LatticePoint, Letter, Preset, Real};
use cap_words::MechanicalWord;
use insta::assert_snapshot;

use super::{Claim, Outcome, in_eps, joined, linear, pointed, real, set};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "introduction",
        "the Fibonacci chain has the links τ² and τ, and no two short ones meet",
        fibonacci,
    ),
    Claim("poznamka 1", "a larger window gives a larger set", nesting),
    Claim("eq:cisloc", "x + Σ(Ω) = Σ(Ω + x*)", translation),
    Claim("poznamka 4", "the density is proportional to the window's length", density),
    Claim("poznamka 5", "Σ − Σ ⊂ Σ + F for a finite F", meyer),
    Claim(
        "poznamka 6, 8, 9",
        "ϱ-neighbourhoods are finitely many, recur, and depend on |Ω| alone",
        neighbourhoods,
    ),
    Claim("poznamka 7", "the kinds of the window's ends change at most two points", window_ends),
    Claim(
        "mezery",
        "the gaps are Δ₁, Δ₂, and Δ₁ + Δ₂ exactly when Δ₁* − Δ₂* > |Ω|",
        three_distances,
    ),
    Claim(
        "eq:11, e:init",
        "the ladder from ℓ₀ = 1, Δ₁* = 1 + ε, Δ₂* = ε, in both directions",
        ladder,
    ),
    Claim(
        "e:trans1–3",
        "the generators of GL₂(Z) keep the set, with e:trans2 corrected",
        generators,
    ),
    Claim("thmx", "every set is similar to one with ε ∈ (−1, 0), η > 0 and |Ω| ≤ 1", normal_form),
    Claim(
        "e:expl",
        "a window of length 1 gives ⌊bα + β⌋ + bη, and the mechanical words",
        mechanical,
    ),
    Claim(
        "worked example",
        "its distances, stepping function and inverse (third piece corrected)",
        example_map,
    ),
    Claim("worked example", "its points and its word", example_points),
];

fn generic() -> Outcome<CutProjectSet> {
    set("1+sqrt(2)", "pi", "(-1/3,5]")
}

/// scale·x for the points with |scale·x| < 30, in increasing order.
fn scaled_points(set: &CutProjectSet, scale: &Real) -> Outcome<Vec<Real>> {
    let range = "(-30,30)".parse::<Interval>()?.scaled(&scale.recip()?)?;
    let mut values: Vec<Real> = set.points_in(&range)?.map(|p| set.value(&p) * scale).collect();
    cap_arith::sort_by_real(&mut values, |x| x)?;
    Ok(values)
}

fn fibonacci() -> Outcome {
    let set = Preset::Fibonacci.set();
    assert_eq!(set.distance(Letter::A).value(), &real("tau^2")?);
    assert_eq!(set.distance(Letter::C).value(), &real("tau")?);
    // The introduction writes B for the short link.
    let word: String = set.letters_from(-500)?.take(1000).collect();
    assert!(
        word.replace('C', "B").contains("ABAABABAABAA")
            && !word.contains("CC")
            && !word.contains('B')
    );
    Ok(())
}

fn nesting() -> Outcome {
    let large = generic()?;
    let small = large.with_window("[0,e)".parse()?)?;
    for point in small.points_from(-50)?.take(100) {
        assert_eq!(large.point(large.index_of(&point)?)?, point);
    }
    Ok(())
}

fn translation() -> Outcome {
    let (set, x) = (generic()?, LatticePoint::new(7, -3));
    let range: Interval = "[-9,9)".parse()?;
    let moved = set.translated(&x)?.points_in(&range.translated(&set.value(&x)))?;
    assert!(moved.eq(set.points_in(&range)?.map(|point| point + &x)));
    Ok(())
}

fn density() -> Outcome {
    for window in ["[0,1)", "[5,7)", "(-1,2]"] {
        let set = set("-1/tau", "tau", window)?;
        assert_eq!(set.density()?, (set.window().length() / real("sqrt(5)")?)?);
        let excess = set.density()? * real("2e30")? - set.count(&"[-1e30,1e30]".parse()?)?;
        assert!(excess.abs()? < 200.into());
    }
    Ok(())
}

fn meyer() -> Outcome {
    let set = generic()?;
    let (finite, points) = (set.meyer_set()?, set.points_from(-20)?.take(40).collect::<Vec<_>>());
    for difference in points.iter().flat_map(|x| points.iter().map(move |y| x - y)) {
        assert!(finite.iter().any(|f| set.contains(&(&difference - f)) == Ok(true)));
    }
    Ok(())
}

fn neighbourhoods() -> Outcome {
    let radius = Real::from(6);
    let listed = Preset::Paper.set().neighbourhoods(&radius)?;
    let listed: BTreeSet<String> = listed.iter().map(|shape| joined(shape.offsets())).collect();
    for (window, start) in [("[0,-2-4eps)", 0), ("(1/3,-5/3-4eps]", 1_000_000)] {
        let set = set("-1/sqrt(2)", "-eps", window)?;
        let mut seen = BTreeSet::new();
        for x in set.points_from(start)?.take(200) {
            seen.insert(joined(set.neighbourhood(&x, &radius)?.iter().map(|y| y - &x)));
        }
        assert_eq!(seen, listed);
    }
    Ok(())
}

fn window_ends() -> Outcome {
    let counts = |ends: &str| -> Outcome<String> {
        let count = |(open, close): (char, char)| -> Outcome<_> {
            let set = set("-1/tau", "tau", &format!("{open}{ends}{close}"))?;
            Ok(set.count(&"[-10,10]".parse()?)?)
        };
        let all = [('[', ']'), ('[', ')'), ('(', ']'), ('(', ')')].map(count);
        let all = all.into_iter().collect::<Outcome<Vec<_>>>()?;
        Ok(joined(all.iter().map(|count| count - &all[3])))
    };
    assert_snapshot!(counts("0,1")?, @"2 1 1 0");
    assert_snapshot!(counts("1/3,3/2")?, @"0 0 0 0");
    Ok(())
}

fn three_distances() -> Outcome {
    let set = generic()?;
    let rung = set.rung();
    assert!(*rung.delta1().star() > 0.into() && *rung.delta2().star() < 0.into());
    assert!(rung.length() > set.window().length());
    let two = set.with_window(Interval::closed_open(0, rung.length())?)?;
    for (set, expected) in [(&set, "ABC"), (&two, "AC")] {
        let points: Vec<_> = set.points_from(0)?.take(3000).collect();
        let gaps: Option<BTreeSet<Letter>> =
            points.windows(2).map(|p| set.letter_of(&(&p[1] - &p[0]))).collect();
        assert_eq!(gaps.ok_or("a fourth distance")?.iter().collect::<String>(), expected);
    }
    Ok(())
}

fn ladder() -> Outcome {
    let set = set("-1/sqrt(2)", "-eps", "[0,1)")?;
    let rung = set.rung();
    let row = |rung: &cap_sets::Rung| -> Outcome<String> {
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

fn generators() -> Outcome {
    let original = generic()?;
    let images = [
        ([[1, 1], [0, 1]], "1", set("2+sqrt(2)", "1+pi", "(-1/3,5]")?),
        ([[1, 0], [0, -1]], "1", set("-1-sqrt(2)", "-pi", "(-1/3,5]")?),
        ([[0, 1], [1, 0]], "pi", set("1/(1+sqrt(2))", "1/pi", "(-eps/3,5eps]")?),
    ];
    for (matrix, scale, image) in images {
        assert_eq!(scaled_points(&image, &real(scale)?)?, scaled_points(&original, &1.into())?);
        assert_eq!(original.transformed(matrix)?, (real(scale)?, image));
    }
    let as_printed = set("-1-sqrt(2)", "-pi", "[-5,1/3)")?;
    assert_ne!(scaled_points(&as_printed, &1.into())?, scaled_points(&original, &1.into())?);
    Ok(())
}

fn normal_form() -> Outcome {
    let set = generic()?;
    let form = set.normal_form()?;
    let (eps, eta, length) = (form.set().eps(), form.set().eta(), form.set().window().length());
    assert!(*eta > 0.into() && length > eps + 1 && length > -eps && length <= 1.into());
    let distances = Letter::ALL.map(|letter| form.set().distance(letter).value().clone());
    assert_eq!(distances, [eta + 1, eta * 2 + 1, eta.clone()]);
    assert_eq!(scaled_points(form.set(), form.scale())?, scaled_points(&set, &1.into())?);
    Ok(())
}

fn mechanical() -> Outcome {
    let (alpha, beta) = (real("pi-3")?, real("1-5(pi-3)")?);
    let lower =
        (set("3-pi", "e", "(5eps,1+5eps]")?, MechanicalWord::lower(alpha.clone(), beta.clone())?);
    let upper =
        (set("3-pi", "e", "[1+5eps,2+5eps)")?, MechanicalWord::upper(alpha.clone(), beta.clone())?);
    for (b, point) in (0..50).zip(lower.0.points_from(0)?) {
        assert_eq!(point, LatticePoint::new((&alpha * b + &beta).floor()?, b));
    }
    for (set, word) in [lower, upper] {
        assert!(
            set.letters_from(-50)?
                .with_values([1, 9, 0])
                .take(100)
                .eq(word.digits_from(-50)?.take(100))
        );
    }
    Ok(())
}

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
    assert_snapshot!(pointed(&set, -10, 22)?, @"ACAABABAAC|AABAACAABAACAABABAACAA");
    Ok(())
}
