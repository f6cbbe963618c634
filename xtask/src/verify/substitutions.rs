use cap_subst::{
    Invariance, MechanicalWord, Morphism, NotInvariant, Preset, Real, Steps, Substitution, Symbol,
    canonical_substitution, mechanical_invariance,
};
use cap_words::InfiniteWord;
use insta::assert_snapshot;

use super::numeration::base;
use super::{Claim, Outcome, in_eps, joined, real, set};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "section 6",
        "Z_β is fixed by A → AᵐB, B → A, or by A → Aᵐ⁻¹B, B → Aᵐ⁻²B",
        beta_substitutions,
    ),
    Claim(
        "e:gr",
        "densities and tile lengths are eigenvectors, and the tiling is self-similar",
        geometric,
    ),
    Claim(
        "section 6.1",
        "a mechanical word is invariant exactly under the three conditions",
        mechanical,
    ),
    Claim(
        "section 6.2",
        "a word is substitutive exactly if ε is quadratic and c, ℓ ∈ Q(ε)",
        substitutive,
    ),
    Claim("algor", "ψ(v) is the word of the set, for γ and its powers", algorithm),
    Claim("worked example", "Step 1: γ = 3 + 4ε, and γΩ", unit),
    Claim("worked example", "Step 2: S, with each index and image (one name corrected)", cuts),
    Claim("worked example", "Step 3: the four orbits, and φ", towers),
    Claim("worked example", "Steps 4 and 5: the seed 3|0, ψ, and the iterates", seed),
    Claim("worked example", "φ², and the substitution on A, B, C", square),
];

fn beta_substitutions() -> Outcome {
    for m in 3..8 {
        let rules = |n| -> Outcome<String> {
            let morphism =
                canonical_substitution(&base(m as i64, n)?, 10)?.ok_or("no Parry number")?;
            Ok(morphism.to_string().replace('0', "A").replace('1', "B"))
        };
        assert_eq!(rules(1)?, format!("A->{}B,B->A", "A".repeat(m)));
        assert_eq!(rules(-1)?, format!("A->{}B,B->{}B", "A".repeat(m - 1), "A".repeat(m - 2)));
    }
    Ok(())
}

fn geometric() -> Outcome {
    let phi: Morphism = "a->ab,b->ac,c->a".parse()?;
    let (perron, word) = (phi.perron()?, phi.fixed_point(0)?.factor_at(0, 10_000)?);
    for (frequency, letter) in perron.frequencies().iter().zip(0..) {
        let count = word.iter().filter(|&&other| other == letter).count();
        assert!((frequency.to_f64() * 1e4 - count as f64).abs() < 2.0);
    }
    let points: Vec<Real> =
        perron.positions(&word[..100])?.iter().filter_map(|z| z.exact().cloned()).collect();
    let lambda = perron.eigenvalue().exact().ok_or("not exact")?;
    assert!(points[..50].iter().all(|z| points.contains(&(z * lambda))));
    Ok(())
}

fn mechanical() -> Outcome {
    let word = |slope, intercept| -> Outcome<_> {
        Ok(MechanicalWord::lower(real(slope)?, real(intercept)?)?)
    };
    for (slope, intercept, reason) in [
        ("(5-sqrt(5))/10", "0", NotInvariant::NotSturm),
        ("1/tau", "1/sqrt(2)", NotInvariant::InterceptOutsideField),
        ("1/tau", "2/tau-1", NotInvariant::ConjugateOutsideRange),
    ] {
        assert_eq!(
            mechanical_invariance(&word(slope, intercept)?)?,
            Invariance::Impossible(reason)
        );
    }
    let word = word("1/sqrt(2)", "1/3")?;
    let Invariance::Found { morphism: Some(phi), .. } = mechanical_invariance(&word)? else {
        return Err("none".into());
    };
    let prefix: Vec<Symbol> = word.values_from(0, [0, 1])?.take(20).collect();
    assert!(phi.apply(&prefix)?.into_iter().zip(word.values_from(0, [0, 1])?).all(|(x, y)| x == y));
    Ok(())
}

fn substitutive() -> Outcome {
    let is_substitutive = |eps, window| -> Outcome<bool> {
        Ok(Steps::new(&set(eps, "e", window)?).and_then(|steps| steps.run()).is_ok())
    };
    assert!(is_substitutive("-(5-sqrt(5))/10", "[-1/3,1/2)")?);
    assert!(!is_substitutive("3-pi", "[0,1)")? && !is_substitutive("-1/tau", "[0,sqrt(2))")?);
    Ok(())
}

fn algorithm() -> Outcome {
    let set = set("-1/tau", "tau", "[-1/3,1/2)")?;
    for power in 1..=4 {
        let derivation = Steps::new(&set)?.with_gamma(&real("1/tau^2")?.powi(power)?)?.run()?;
        assert_eq!(
            derivation.substitution().factor_at(-5000, 10_000)?,
            InfiniteWord::new(&set)?.factor_at(-5000, 10_000)?
        );
    }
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
