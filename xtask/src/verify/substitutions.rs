//! Section 6: morphisms, invariance, and the algorithm for substitutive words.

use cap_sets::BetaIntegers;
use cap_subst::{
    Error, Invariance, MechanicalWord, Morphism, NotInvariant, NotSubstitutive, Preset, Quadratic,
    Real, Steps, Symbol, canonical_substitution, mechanical_invariance,
};
use cap_words::InfiniteWord;

use super::support::{base, real, set};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "fixed points",
        "φ(wz) = φ(w)φ(z), and the iterates of a seed grow into a fixed point",
        fixed_points,
    ),
    Claim(
        "Fabre",
        "Z_β is fixed by A → AᵐB, B → A, or by A → Aᵐ⁻¹B, B → Aᵐ⁻²B",
        beta_substitutions,
    ),
    Claim(
        "matrix",
        "row i counts the letters of φ(i); a primitive one has a positive power",
        matrix,
    ),
    Claim(
        "e:gr",
        "densities and tile lengths are eigenvectors, and the tiling is self-similar",
        geometric,
    ),
    Claim("Sturm number", "α ∈ (0, 1) is quadratic, with α′ outside (0, 1)", sturm_numbers),
    Claim(
        "invariance",
        "a mechanical word is invariant exactly under the three conditions",
        mechanical,
    ),
    Claim(
        "invariant tiling",
        "its tiling is Σ(ε, ε′; (β − 1, β]), mirrored if ε′ < −1 (corrected)",
        tiling,
    ),
    Claim(
        "Adamczewski",
        "a word is primitive substitutive exactly if ε is quadratic and c, ℓ ∈ Q(ε)",
        substitutive,
    ),
    Claim("Step 1", "γ is a unit in (0, 1) with γ′ > 1 and γZ[ε] = Z[ε]", unit),
    Claim("algor", "ψ(v) is the word of the set, for γ and its powers", algorithm),
    Claim(
        "powers of γ",
        "a power can shrink the alphabet, down to A, B, C for an invariant word",
        powers,
    ),
];

fn fixed_points() -> Outcome {
    let phi: Morphism = "a->abc,b->ca,c->bc".parse()?;
    let word = phi.two_sided_fixed_point(phi.symbol("c")?, phi.symbol("a")?)?;
    let rewrite = |text: &str| -> String {
        text.bytes().map(|letter| ["abc", "ca", "bc"][usize::from(letter - b'a')]).collect()
    };
    let (mut left, mut right) = (String::from("c"), String::from("a"));
    for _ in 0..8 {
        assert_eq!(phi.spell(&phi.apply(&phi.read(&right)?)?)?, rewrite(&right));
        (left, right) = (rewrite(&left), rewrite(&right));
        let stretch = word.factor_at(-(left.len() as i64), left.len() + right.len())?;
        assert_eq!(phi.spell(&stretch)?, format!("{left}{right}"));
    }
    Ok(())
}

fn beta_substitutions() -> Outcome {
    for m in 3..8 {
        let rules = |n| -> Outcome<String> {
            let beta = base(m as i64, n)?;
            let morphism = canonical_substitution(&beta, 10)?.ok_or("no Parry number")?;
            let integers = BetaIntegers::new(beta).first(101)?;
            let word =
                integers.windows(2).map(|pair| Symbol::from(&pair[1] - &pair[0] != 1.into()));
            assert_eq!(morphism.fixed_point(0)?.factor_at(0, 100)?, word.collect::<Vec<_>>());
            Ok(morphism.to_string().replace('0', "A").replace('1', "B"))
        };
        assert_eq!(rules(1)?, format!("A->{}B,B->A", "A".repeat(m)));
        assert_eq!(rules(-1)?, format!("A->{}B,B->{}B", "A".repeat(m - 1), "A".repeat(m - 2)));
    }
    Ok(())
}

fn matrix() -> Outcome {
    let phi: Morphism = "a->abbb,b->c,c->aa".parse()?;
    assert_eq!(phi.matrix()?, [[1, 3, 0], [0, 0, 1], [2, 0, 0]]);
    assert!(phi.is_primitive() && phi.pow(4)?.matrix()?.concat().iter().all(|&count| count > 0));
    // In one b never gives a, and the other swaps its letters for ever.
    for rules in ["a->ab,b->bb", "a->bb,b->aa"] {
        assert!(!rules.parse::<Morphism>()?.is_primitive());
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

fn sturm_numbers() -> Outcome {
    for (alpha, is_sturm) in [
        ("1/sqrt(2)", true),
        ("1/tau^2", true),
        ("(5-sqrt(5))/10", false),
        ("tau", false),
        ("1/2", false),
    ] {
        assert_eq!(alpha.parse::<Quadratic>()?.is_sturm(), is_sturm);
    }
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
    // The last two have β′ at an end of its range.
    for (slope, intercept) in [("1/sqrt(2)", "1/3"), ("1/tau^2", "1/tau^2"), ("1/tau^2", "1/tau")] {
        let word = word(slope, intercept)?;
        let Invariance::Found { morphism: Some(phi), .. } = mechanical_invariance(&word)? else {
            return Err("none".into());
        };
        let prefix: Vec<Symbol> = word.values_from(0, [0, 1])?.take(20).collect();
        let image = phi.apply(&prefix)?;
        assert!(image.len() > 20 && word.values_from(0, [0, 1])?.take(image.len()).eq(image));
    }
    Ok(())
}

fn tiling() -> Outcome {
    for (eps, conjugate, sign) in [("-1/tau", "tau", 1), ("-1/tau^2", "-tau^2", -1)] {
        let word = MechanicalWord::lower(-real(eps)?, real("1/3")?)?;
        let Invariance::Found { morphism: Some(phi), .. } = mechanical_invariance(&word)? else {
            return Err("none".into());
        };
        let prefix: Vec<Symbol> = word.values_from(0, [0, 1])?.take(30).collect();
        let set = set(eps, conjugate, "(-2/3,1/3]")?;
        let shortest = (set.eta() + i64::from(sign < 0)).abs()?;
        for (z, n) in phi.perron()?.positions(&prefix)?.iter().zip(0..) {
            assert_eq!(
                z.exact().ok_or("not exact")? * &shortest * sign,
                set.value(&set.point(n * sign)?)
            );
        }
    }
    Ok(())
}

fn substitutive() -> Outcome {
    // The paper's algorithm takes none of these as it stands.
    for (eps, eta, window) in [
        ("-(5-sqrt(5))/10", "sqrt(3)", "[-1/3,1/2)"),
        ("-1/tau", "1/sqrt(7)", "[0,2)"),
        ("1+sqrt(2)", "pi", "(1,5/2]"),
    ] {
        let set = set(eps, eta, window)?;
        let derivation = Steps::new(&set)?.run()?;
        assert!(derivation.substitution().morphism().is_primitive());
        assert_eq!(
            derivation.substitution().factor_at(-1000, 2000)?,
            InfiniteWord::new(&set)?.factor_at(-1000, 2000)?
        );
    }
    for (eps, window, expected) in [
        ("3-pi", "[0,1)", NotSubstitutive::Slope),
        ("-1/tau", "[-sqrt(2)/2,1-sqrt(2)/2)", NotSubstitutive::Position),
        ("-1/tau", "[0,sqrt(2))", NotSubstitutive::Length),
    ] {
        let refusal = Steps::new(&set(eps, "e", window)?);
        assert!(
            matches!(refusal, Err(Error::NotSubstitutive { reason, .. }) if reason == expected)
        );
    }
    Ok(())
}

fn unit() -> Outcome {
    // The least solutions of Pell's equations. Z + Z√5 is no module over Z[τ].
    for (eps, expected) in [
        ("-1/tau", "1/tau^2"),
        ("1-sqrt(3)", "2-sqrt(3)"),
        ("2-sqrt(5)", "9-4sqrt(5)"),
        ("7-sqrt(61)", "1766319049-226153980sqrt(61)"),
    ] {
        let set = set(eps, "e", "[0,1)")?;
        let gamma = Real::from(Steps::new(&set)?.step1_unit()?);
        assert_eq!(gamma, real(expected)?);
        for x in [gamma.recip()? * set.eps(), gamma * set.eps()] {
            assert!(set.internal_module().point_of(&x)?.is_some());
        }
    }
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

fn powers() -> Outcome {
    let letters = |gamma| -> Outcome<usize> {
        Ok(Steps::new(&Preset::Paper.set())?.with_gamma(&real(gamma)?)?.run()?.cuts().len())
    };
    assert_eq!([letters("3-2sqrt(2)")?, letters("(3-2sqrt(2))^2")?], [4, 3]);
    Ok(())
}
