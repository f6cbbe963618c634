//! Beyond the paper: repetitions, recognition and invariance, against results from the literature.

use cap_subst::{Criterion, Invariance, Steps};
use cap_words::sets::arith::ContinuedFraction;
use cap_words::{BigInt, CriticalExponent, MechanicalWord, Preset, Real, Recognition, Repetitions};

use super::support::{joined, real, set};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim("Sturmian exponent", "E is the supremum of 2 + aₖ₊₁ + (qₖ₋₁ − 2)/qₖ", sturmian_formula),
    Claim("Fibonacci exponent", "Fibonacci's E is (5 + √5)/2, and no factor attains it", fibonacci),
    Claim(
        "example exponent",
        "the worked example's E is 3 + √2, and a scan finds its records",
        example,
    ),
    Claim("abelian powers", "Fibonacci's abelian exponents are 2, 4, 6, 2, 11, 3, 3, 17", abelian),
    Claim("recognition", "the factors of all sets number 3, 9, 25, 55, 113, …", all_factors),
    Claim(
        "criterion",
        "for ℓ ∉ Z[ε] the criterion holds exactly when Steps 1–5 find φ on A, B, C",
        criterion,
    ),
    Claim("skewed", "on a centred window a substitution that no γ gives fixes the word", skewed),
];

/// E, and whether it is attained.
fn exact(repetitions: &Repetitions) -> Outcome<(Real, bool)> {
    match repetitions.critical_exponent()? {
        CriticalExponent::Exact { value, attained, .. } => Ok((value, attained)),
        other => Err(format!("the exponent is {other:?}").into()),
    }
}

fn sturmian_formula() -> Outcome {
    for slope in ["[0;(2)]", "[0;2,(1,3)]", "[0;7,(1)]", "[0;3,1,9,(2,1)]", "[0;(4,1,1,2)]"] {
        let slope = real(slope)?;
        let (mut before, mut denominator, mut greatest) =
            (BigInt::ZERO, BigInt::from(1), Real::from(0));
        for term in &ContinuedFraction::new(&slope, 100)?.terms()[1..] {
            let exponent = (Real::from(&before - 2) / &denominator)? + term + 2;
            if exponent > greatest {
                greatest = exponent;
            }
            (before, denominator) = (denominator.clone(), term * denominator + before);
        }
        let (value, attained) =
            exact(&Repetitions::of_mechanical(&MechanicalWord::characteristic(slope)?)?)?;
        assert_eq!(attained, greatest == value);
        assert!(greatest <= value && value - greatest < real("10^-15")?);
    }
    Ok(())
}

fn fibonacci() -> Outcome {
    assert_eq!(
        exact(&Repetitions::new(&Preset::Fibonacci.set())?)?,
        (real("(5+sqrt(5))/2")?, false)
    );
    Ok(())
}

fn example() -> Outcome {
    let repetitions = Repetitions::new(&Preset::Paper.set())?;
    assert_eq!(exact(&repetitions)?, (real("3+sqrt(2)")?, false));
    let word: Vec<_> = Preset::Paper.set().letters_from(0)?.take(20_000).collect();
    for record in repetitions.records(1154)? {
        let period = usize::try_from(record.period())?;
        let agreements: Vec<bool> = word.iter().zip(&word[period..]).map(|(x, y)| x == y).collect();
        let longest = agreements.split(|&agrees| !agrees).map(|run| run.len() + period).max();
        assert_eq!(longest.map(BigInt::from).as_ref(), Some(record.length()));
    }
    Ok(())
}

fn abelian() -> Outcome {
    let repetitions = Repetitions::new(&Preset::Fibonacci.set())?;
    let exponents = (1..=8).map(|period| repetitions.abelian_exponent(period));
    assert_eq!(
        joined(exponents.collect::<Result<Vec<_>, _>>()?),
        joined([2, 4, 6, 2, 11, 3, 3, 17])
    );
    Ok(())
}

fn all_factors() -> Outcome {
    let counts = (1..=10).map(Recognition::count_factors).collect::<Result<Vec<_>, _>>()?;
    assert_eq!(counts, [3, 9, 25, 55, 113, 199, 339, 531, 809, 1165]);
    Ok(())
}

fn criterion() -> Outcome {
    for (window, holds) in [("[0,3/4)", true), ("(-1/3,1/2]", true), ("[2-sqrt(5),1/2)", false)] {
        let set = set("-1/tau", "tau", window)?;
        assert_eq!(Criterion::of(&set)? == Criterion::Holds, holds);
        assert_eq!(matches!(Steps::new(&set)?.invariance()?, Invariance::Found { .. }), holds);
    }
    Ok(())
}

fn skewed() -> Outcome {
    let set = set("-1/tau", "tau", "[-sqrt(5)/2,sqrt(5)/2)")?;
    let Invariance::FoundBySearch { morphism, .. } = Steps::new(&set)?.invariance()? else {
        return Err("the search found no substitution".into());
    };
    assert_eq!(morphism.to_string(), "A->ACA,B->ACABACA,C->BACAB");
    let symbols =
        |letters: cap_words::Letters| letters.take(5000).map(|x| x.index() as u32).collect();
    let (ahead, behind): (Vec<u32>, Vec<u32>) =
        (symbols(set.letters_from(0)?), symbols(set.letters_before(0)?));
    assert!(morphism.apply(&ahead)?.starts_with(&ahead));
    assert!(morphism.mirror().apply(&behind)?.starts_with(&behind));
    Ok(())
}
