//! Sections 3.1 to 3.3: complexity, densities, the dependence on ℓ, and special factors.

use std::collections::BTreeSet;

use cap_words::{Case, Factor, Language, Preset, Real, Word};
use insta::assert_snapshot;

use super::support::{
    generic_language, joined, naive, prefix, real, scanned, set, varied_languages, varied_sets,
};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "eq:jazyk",
        "the intervals Ω_w tile the window, cut at the preimages of δ₁ and δ₂",
        partition,
    ),
    Claim("eq:xy", "f has no period, and joins x to y exactly if x − y ∈ Z[ε]", orbits),
    Claim(
        "thmcompl",
        "the complexity is 2n + 1, or n + n₀ + 1 past n₀; the worked example has n₀ = 3",
        complexity,
    ),
    Claim(
        "f:quasisturmian",
        "n₀ = 8, and the blocks of −Ω₁ and −Ω₂ follow a word of slope 1/τ² (corrected)",
        blocks,
    ),
    Claim("language", "the factors do not depend on the window's position", position),
    Claim("density", "a factor starts at the points of Σ(Ω_w), with density |Ω_w|/|Ω|", density),
    Claim("p:reverse", "the language is closed under mirror images, which keep densities", mirror),
    Claim(
        "pripady",
        "between two lengths of Dₙ the factors of length n are constant: those of both",
        cases,
    ),
    Claim(
        "D₄",
        "D₄ = {4 − 2τ, −4 + 3τ, 1}; for another ε it takes f⁴(δ₂) = δ₁ too (corrected)",
        critical_lengths,
    ),
    Claim("f:mnozinaD", "the six lists of factors of length 4", six_lists),
    Claim(
        "pozn:576",
        "the extensions are those seen in the word, and a prefix has at least as many",
        extensions,
    ),
    Claim(
        "eq:314, eq:315",
        "the complexity grows by the surplus of extensions on either side",
        increments,
    ),
    Claim(
        "special factors",
        "each length has one or two on each side, which are mirror images",
        special,
    ),
    Claim("factor", "the left special factors are the prefixes of two infinite words", branches),
];

fn spelt(factors: impl IntoIterator<Item = Factor>) -> BTreeSet<String> {
    factors.into_iter().map(|factor| factor.to_string()).collect()
}

/// The worked example with A and C swapped. There f takes δ₁ to δ₂, and here δ₂ to δ₁.
fn swapped_example() -> Outcome<Language> {
    Ok(Language::new(&set("1/sqrt(2)-1", "pi", "[0,2sqrt(2)-2)")?)?)
}

fn partition() -> Outcome {
    for language in varied_languages()? {
        let (f, factors) = (language.stepping_function(), language.factors(6)?);
        assert_eq!(joined(factors.iter()), joined(scanned(&prefix(&language)?, 6)));
        assert_eq!(factors.len(), naive(language.set()).cuts(6));
        let mut left = f.window().left().clone();
        for factor in factors.iter() {
            let (interval, word) = (factor.interval(), factor.word()?);
            assert_eq!((interval.left(), interval.ends()), (&left, f.window().ends()));
            assert_eq!(language.factor(&word)?.as_ref(), Some(&factor));
            let mut y = interval.closed_end().clone();
            for &letter in word.iter() {
                assert_eq!(f.letter(&y)?, letter);
                y = f.apply(&y)?;
            }
            left = interval.right().clone();
        }
        assert_eq!(&left, f.window().right());
        assert!(!language.contains(&"ACCAAC".parse::<Word>()?)?);
    }
    Ok(())
}

fn orbits() -> Outcome {
    for set in varied_sets()? {
        let (orbit, twin) = (set.orbit()?, naive(&set));
        for (point, n) in twin.points_around_origin(10).iter().zip(-10..) {
            assert_eq!(orbit.point(n)?, twin.star(point));
            assert_eq!(orbit.index_of(&twin.star(point))?, Some(n.into()));
        }
        assert_eq!(orbit.index_of(&((orbit.start() + orbit.point(1)?) / 2)?)?, None);
    }
    Ok(())
}

fn complexity() -> Outcome {
    let example = Language::new(&Preset::Paper.set())?;
    assert_eq!((example.n0()?, generic_language()?.n0()?), (Some(3.into()), None));
    for (language, n0) in [(example, 3), (swapped_example()?, 3), (generic_language()?, usize::MAX)]
    {
        let text = prefix(&language)?;
        for n in 0..40 {
            assert_eq!(scanned(&text, n).len(), n + n.min(n0) + 1);
            assert_eq!(language.complexity(n)?, (n + n.min(n0) + 1).into());
        }
    }
    Ok(())
}

fn blocks() -> Outcome {
    let mut lines = String::new();
    for window in ["(17/tau-11,7/tau-4]", "(20/tau-13,10/tau-6]"] {
        let language = Language::new(&set("-1/tau", "tau", window)?)?;
        let found = language.block_decomposition()?.ok_or("no blocks")?;
        assert_eq!((language.n0()?, found.order().slope()), (Some(8.into()), &real("1/tau^2")?));
        let digits: Vec<u8> = found.order().digits_from(0)?.take(6).collect();
        let spelt: String =
            digits.iter().map(|&digit| found.blocks()[usize::from(digit)].to_string()).collect();
        assert!(prefix(&language)?.starts_with(&spelt));
        // The lower and the upper word differ in one place, which may be left of 0.
        let stretch = |from| -> Outcome<String> {
            let digits = found.order().digits_from(from)?.take(50);
            Ok(digits.map(|digit| found.blocks()[usize::from(digit)].to_string()).collect())
        };
        let (left, right) = (stretch(-50)?, stretch(0)?);
        let letters = language.set().letters_from(-(left.len() as i64))?;
        assert_eq!(letters.take(left.len() + right.len()).collect::<String>(), left + &right);
        let shown = if lines.is_empty() { 4 } else { 6 };
        lines += &format!("{}: {}\n", joined(found.blocks()), joined(&digits[..shown]));
    }
    assert_snapshot!(lines, @r"
    BACAACABACA BABACA: 0 1 0 0
    BACABA CAACA: 1 0 0 1 0 1
    ");
    Ok(())
}

fn position() -> Outcome {
    let text = prefix(&generic_language()?)?;
    for window in ["[pi,pi+5/6)", "(-100,-595/6]"] {
        let language = Language::new(&set("-1/tau", "tau", window)?)?;
        assert_eq!(joined(language.factors(15)?.iter()), joined(scanned(&text, 15)));
    }
    Ok(())
}

fn density() -> Outcome {
    let language = generic_language()?;
    let (set, text) = (language.set(), prefix(&language)?);
    let factor = language.factor(&"ACAAC".parse::<Word>()?)?.ok_or("no factor")?;
    let places: Vec<usize> =
        (0..text.len()).filter(|&place| text[place..].starts_with("ACAAC")).collect();
    for (&place, point) in places.iter().zip(factor.occurrences()?.points_from(0)?) {
        assert_eq!(set.point(place)?, point);
    }
    assert!(
        (factor.density() * Real::from(text.len()) - Real::from(places.len())).abs()? < 10.into()
    );
    Ok(())
}

fn mirror() -> Outcome {
    let language = generic_language()?;
    for factor in language.factors(12)?.iter() {
        let image = language.factor(&factor.word()?.mirror())?.ok_or("no factor")?;
        assert_eq!((image.density(), &image), (factor.density(), &factor.mirror()?));
    }
    Ok(())
}

fn cases() -> Outcome {
    const N: usize = 5;
    let factors = |length: Real| -> Outcome<BTreeSet<String>> {
        let text = prefix(&Language::new(&set("2-e", "pi", &format!("[0,{length})"))?)?)?;
        Ok(scanned(&text, N).into_iter().map(String::from).collect())
    };
    let cases = Language::new(&set("2-e", "pi", "[0,1)")?)?.cases(N)?;
    assert_eq!(cases[0].lengths()[0], real("e-2")?);
    assert_eq!(cases[cases.len() - 1].lengths()[1], 1.into());
    for (place, case) in cases.iter().enumerate() {
        let ([low, high], listed) = (case.lengths(), spelt(case.language().factors(N)?.iter()));
        assert_eq!(listed.len() <= 2 * N, case.is_single());
        for ninths in [1, 8] {
            assert_eq!(factors(low + ((high - low) * ninths / 9)?)?, listed);
        }
        // The lowest length is on the rung below, where the letters mean other distances.
        if place > 0 {
            assert_eq!(&factors(low.clone())? | &factors(high.clone())?, listed);
        }
    }
    Ok(())
}

fn critical_lengths() -> Outcome {
    assert_eq!(
        generic_language()?.critical_lengths(4)?,
        [real("4-2tau")?, real("-4+3tau")?, real("1")?]
    );

    // Only a length in Z + Zε can be critical.
    let mut lengths = Vec::new();
    for b in -30..=30 {
        let turned = real("1/tau")? * b;
        let length = &turned - turned.ceil()? + 1;
        let twin = naive(&set("-1/tau", "tau", &format!("[0,{length})"))?);
        if length > real("1/tau")? && twin.cuts(10) < 21 {
            lengths.push(length);
        }
    }
    cap_arith::sort_by_real(&mut lengths, |length| length)?;
    assert_eq!(generic_language()?.critical_lengths(10)?, lengths);

    // The printed equations stop at f³. Here only f⁴ joins the discontinuities.
    let language = swapped_example()?;
    let f = language.stepping_function();
    let [first, second] = f.discontinuities().clone();
    assert_eq!(f.orbit(second)?.point(4)?, first);
    assert_eq!(scanned(&prefix(&language)?, 4).len(), 8);
    assert!(language.critical_lengths(4)?.contains(&f.window().length()));
    Ok(())
}

fn six_lists() -> Outcome {
    let list =
        |case: &Case| -> Outcome<String> { Ok(joined(case.language().factors(4)?.iter()) + "\n") };
    assert_snapshot!(generic_language()?.cases(4)?.iter().map(list).collect::<Outcome<String>>()?, @r"
    ABAB ABAC ABBA ACAB BABA BABB BACA BBAB CABA
    ABAB ABAC ACAB BABA BACA CABA
    AACA ABAB ABAC ACAA ACAB BABA BACA CAAC CABA
    AACA ABAC ACAA ACAB BACA CAAC CABA
    AACA ABAC ACAA ACAB ACAC BACA CAAC CABA CACA
    AACA ACAA ACAC CAAC CACA
    ");
    Ok(())
}

fn extensions() -> Outcome {
    let letters = |list: Vec<(_, Factor)>| joined(list.into_iter().map(|(letter, _)| letter));
    for language in varied_languages()? {
        let text = prefix(&language)?;
        for factor in language.factors(4)?.iter() {
            let seen = |pattern: &str| -> Vec<&str> {
                let occurs = |letter: &&str| text.contains(&pattern.replace('?', letter));
                ["A", "B", "C"].into_iter().filter(occurs).collect()
            };
            let left = seen(&format!("?{factor}"));
            assert_eq!(letters(factor.left_extensions()?), joined(&left));
            assert_eq!(letters(factor.right_extensions()?), joined(seen(&format!("{factor}?"))));
            let shorter = language.factor(&factor.word()?[..2])?.ok_or("no factor")?;
            let more = letters(shorter.left_extensions()?);
            assert!(left.iter().all(|letter| more.contains(letter)));
        }
    }
    Ok(())
}

fn increments() -> Outcome {
    for (language, n) in [generic_language()?, Language::new(&Preset::Paper.set())?]
        .iter()
        .flat_map(|l| (0..12).map(move |n| (l, n)))
    {
        for side in [Factor::left_extensions, Factor::right_extensions] {
            let surplus = language
                .factors(n)?
                .iter()
                .map(|w| Ok(side(&w)?.len() - 1))
                .sum::<Outcome<usize>>()?;
            assert_eq!(language.complexity(n)? + surplus, language.complexity(n + 1)?);
        }
    }
    Ok(())
}

fn special() -> Outcome {
    for language in varied_languages()? {
        let text = prefix(&language)?;
        for n in 1..9 {
            let longer = scanned(&text, n + 1);
            let is_special = |w: &&str| longer.iter().filter(|v| v.ends_with(w)).count() > 1;
            let left: Vec<&str> = scanned(&text, n).into_iter().filter(is_special).collect();
            assert!((1..=2).contains(&left.len()));
            assert_eq!(joined(language.left_special(n)?), joined(&left));
            let mirrored = left.iter().map(|w| w.chars().rev().collect()).collect();
            assert_eq!(spelt(language.right_special(n)?), mirrored);
        }
    }
    Ok(())
}

fn branches() -> Outcome {
    let language = generic_language()?;
    let branches = language.left_special_branches()?;
    let mut extensions = Vec::new();
    for branch in &branches {
        let factor = language.factor(&branch.factor_at(0, 30)?)?.ok_or("no factor")?;
        extensions
            .push(factor.left_extensions()?.iter().map(|(letter, _)| letter).collect::<String>());
    }
    assert_snapshot!(joined(extensions), @"BC AB");
    for n in 0..30 {
        for factor in language.factors(n)?.iter() {
            let is_prefix = branches.iter().any(|branch| branch.factor_at(0, n) == factor.word());
            assert_eq!(factor.is_left_special()?, is_prefix);
        }
    }
    // With ℓ ∈ Z[ε], which the paper leaves out, one of the two stops being special.
    for language in [Language::new(&Preset::Paper.set())?, swapped_example()?] {
        let (text, branches) = (prefix(&language)?, language.left_special_branches()?);
        let word = branches[0].factor_at(0, 30)?;
        let extensions = "ABC".chars().filter(|letter| text.contains(&format!("{letter}{word}")));
        assert_eq!((branches.len(), extensions.count()), (1, 2));
    }
    Ok(())
}
