//! Section 3.5: mechanical words, and what their slope tells.

use std::collections::BTreeSet;

use cap_words::{Language, MechanicalWord, Preset, Real};

use super::support::{joined, prefix, real, scanned};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "eq:dolnimech",
        "the lower word takes floors, and the upper one of eq:hornimech ceilings",
        formulas,
    ),
    Claim("pozn:mechkom", "a mechanical word of irrational slope is Sturmian", sturmian),
    Claim("return words", "a factor of a Sturmian word has two return words", return_words),
    Claim("vl:1", "a factor of length n has ⌊nα⌋ or ⌈nα⌉ ones, so the word is balanced", ones),
    Claim("vl:2", "one factor of length 2n holds all those of length n", universal),
    Claim("vl:3", "⌈nα⌉ factors of length n start with 1", starting_with_one),
    Claim("runs", "00 or 11 is no factor, and runs of 1s have the lengths b and b + 1", runs),
];

fn formulas() -> Outcome {
    // The line meets a lattice point at n = 3, where the two words differ.
    let (alpha, beta) = (real("e-2")?, real("7-3e")?);
    let lower = MechanicalWord::lower(alpha.clone(), beta.clone())?;
    let upper = MechanicalWord::upper(alpha.clone(), beta.clone())?;
    for n in (-20..20).chain([10i64.pow(18)]) {
        let [here, next]: [Real; 2] = [n, n + 1].map(|n| &alpha * n + &beta);
        assert_eq!(next.floor()? - here.floor()?, lower.digit(n)?.into());
        assert_eq!(next.ceil()? - here.ceil()?, upper.digit(n)?.into());
    }
    Ok(())
}

fn slope() -> Outcome<(MechanicalWord, String)> {
    let word = MechanicalWord::upper(real("e-2")?, real("1/7")?)?;
    let text = word.values_from(0, ['0', '1'])?.take(5000).collect();
    Ok((word, text))
}

fn sturmian() -> Outcome {
    let (_, text) = slope()?;
    assert!((0..40).all(|n| scanned(&text, n).len() == n + 1));
    Ok(())
}

fn return_words() -> Outcome {
    let language = Language::new(&Preset::Bronze.set())?;
    let text = prefix(&language)?;
    for factor in language.factors(7)?.iter() {
        let word = factor.to_string();
        let places: Vec<usize> =
            (0..text.len()).filter(|&i| text[i..].starts_with(&word)).collect();
        let seen: BTreeSet<&str> = places.windows(2).map(|pair| &text[pair[0]..pair[1]]).collect();
        let listed = factor.return_words()?.into_iter().map(|word| Ok(word.word()?.to_string()));
        assert_eq!(joined(listed.collect::<Outcome<BTreeSet<_>>>()?), joined(&seen));
        assert_eq!(seen.len(), 2);
    }
    Ok(())
}

fn ones() -> Outcome {
    let (word, text) = slope()?;
    for n in 1..40 {
        let counts: BTreeSet<usize> =
            scanned(&text, n).iter().map(|w| w.matches('1').count()).collect();
        assert_eq!(joined(counts), joined(<[_; 2]>::from(word.ones_in_factors(n)?.into_inner())));
        assert_eq!(Language::new(&Preset::Bronze.set())?.factors(n)?.balance(), 1);
    }
    Ok(())
}

fn universal() -> Outcome {
    let (word, text) = slope()?;
    for n in 1..40 {
        let universal: String = word.universal_factor(n)?.iter().map(u8::to_string).collect();
        assert_eq!((universal.len(), scanned(&universal, n)), (2 * n, scanned(&text, n)));
    }
    Ok(())
}

fn starting_with_one() -> Outcome {
    let (word, text) = slope()?;
    for n in 1..40 {
        let count = scanned(&text, n).iter().filter(|w| w.starts_with('1')).count();
        assert_eq!(word.factors_starting_with_one(n)?, count.into());
    }
    Ok(())
}

fn runs() -> Outcome {
    for (slope, digits) in [("e-2", ['0', '1']), ("pi-3", ['1', '0'])] {
        // The digit that repeats is written 1.
        let word = MechanicalWord::upper(real(slope)?, real("1/7")?)?;
        let text: String = word.values_from(0, digits)?.take(5000).collect();
        let inner = text.trim_matches('1').trim_matches('0');
        let (lengths, runs): (BTreeSet<usize>, _) =
            (inner.split('0').map(str::len).collect(), word.runs()?);
        assert!(!text.contains("00") && digits[usize::from(runs.digit())] == '1');
        assert_eq!(joined(lengths), joined(<[_; 2]>::from(runs.lengths().into_inner())));
    }
    Ok(())
}
