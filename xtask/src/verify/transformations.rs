//! Section 2.3: changes of lattice basis, the normal form, and windows of length 1.

use cap_sets::{CutProjectSet, Interval, LatticePoint, Letter, Real};
use cap_words::MechanicalWord;

use super::support::{generic_set, real, set, varied_sets};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "e:trans1–3",
        "GL₂(Z) keeps the set up to scale, and Σ(−Ω) = −Σ(Ω) (e:trans2 corrected)",
        generators,
    ),
    Claim("thmx", "every set is similar to one with ε ∈ (−1, 0), η > 0 and |Ω| ≤ 1", normal_form),
    Claim(
        "eq:buno",
        "the normal form has the same word, or swaps A and C (corrected), for any η > 0",
        same_word,
    ),
    Claim(
        "e:expl",
        "a window of length 1 gives ⌊bα + β⌋ + bη, and the mechanical words",
        mechanical,
    ),
];

/// scale·x for the points with |scale·x| < 30, in increasing order.
fn scaled_points(set: &CutProjectSet, scale: &Real) -> Outcome<Vec<Real>> {
    let range = "(-30,30)".parse::<Interval>()?.scaled(&scale.recip()?)?;
    let mut values: Vec<Real> = set.points_in(&range)?.map(|p| set.value(&p) * scale).collect();
    cap_arith::sort_by_real(&mut values, |x| x)?;
    Ok(values)
}

fn generators() -> Outcome {
    let original = generic_set()?;
    let images = [
        ([[1, 1], [0, 1]], "1", set("2+sqrt(2)", "1+pi", "(-1/3,5]")?),
        ([[1, 0], [0, -1]], "1", set("-1-sqrt(2)", "-pi", "(-1/3,5]")?),
        ([[0, 1], [1, 0]], "pi", set("1/(1+sqrt(2))", "1/pi", "(-eps/3,5eps]")?),
    ];
    for (matrix, scale, image) in images {
        assert_eq!(scaled_points(&image, &real(scale)?)?, scaled_points(&original, &1.into())?);
        assert_eq!(original.transformed(matrix)?, (real(scale)?, image));
    }
    let (scale, image) = original.transformed([[2, 3], [-3, -5]])?;
    assert_eq!(scaled_points(&image, &scale)?, scaled_points(&original, &1.into())?);
    assert_eq!(
        scaled_points(&original.reflected()?, &(-1).into())?,
        scaled_points(&original, &1.into())?
    );
    let as_printed = set("-1-sqrt(2)", "-pi", "[-5,1/3)")?;
    assert_ne!(scaled_points(&as_printed, &1.into())?, scaled_points(&original, &1.into())?);
    Ok(())
}

fn normal_form() -> Outcome {
    for set in varied_sets()? {
        let form = set.normal_form()?;
        let (eps, eta, length) = (form.set().eps(), form.set().eta(), form.set().window().length());
        assert!(*eta > 0.into() && length > eps + 1 && length > -eps && length <= 1.into());
        let distances = Letter::ALL.map(|letter| form.set().distance(letter).value().clone());
        assert_eq!(distances, [eta + 1, eta * 2 + 1, eta.clone()]);
        assert_eq!(scaled_points(form.set(), form.scale())?, scaled_points(&set, &1.into())?);
    }
    Ok(())
}

fn same_word() -> Outcome {
    let word = |set: &CutProjectSet, letters| -> Outcome<String> {
        Ok(set.letters_from(-100)?.with_values(letters).take(200).collect())
    };
    let mut swaps = 0;
    for set in varied_sets()? {
        // With a point at 0, the words are pointed alike.
        let set = set.translated(&-set.point(0)?)?;
        let form = set.normal_form()?;
        let swapped = set.distance(Letter::A).value() < set.distance(Letter::C).value();
        assert_eq!(form.swaps_letters(), swapped);
        swaps += usize::from(swapped);
        let expected = word(&set, if swapped { ['C', 'B', 'A'] } else { ['A', 'B', 'C'] })?;
        let (eps, window) = (form.set().eps(), form.set().window());
        for eta in [form.set().eta().clone(), -eps.recip()?, real("sqrt(2)/100")?] {
            let other = CutProjectSet::new(eps.clone(), eta, window.clone())?;
            assert_eq!(word(&other, ['A', 'B', 'C'])?, expected);
        }
    }
    assert!((1..5).contains(&swaps), "both kinds must be tried");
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
