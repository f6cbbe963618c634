use std::collections::BTreeSet;

use cap_graphs::petgraph::Direction::{Incoming, Outgoing};
use cap_graphs::petgraph::algo::kosaraju_scc;
use cap_graphs::petgraph::visit::EdgeRef;
use cap_graphs::{RauzyGraph, densities};
use cap_words::{Factor, Language, Letter, MechanicalWord, Preset, Real, Word};
use insta::assert_snapshot;

use super::{Claim, Outcome, joined, real, set};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "thmcompl",
        "the complexity is 2n + 1, or n + n₀ + 1 past n₀; the worked example has n₀ = 3",
        complexity,
    ),
    Claim("pozn:mechkom", "a mechanical word of irrational slope is Sturmian", sturmian),
    Claim(
        "f:quasisturmian",
        "n₀ = 8, and the blocks of −Ω₁ and −Ω₂ follow a word of slope 1/τ² (corrected)",
        blocks,
    ),
    Claim("density", "a factor starts at the points of Σ(Ω_w), with density |Ω_w|/|Ω|", density),
    Claim("p:reverse", "the language is closed under mirror images, which keep densities", mirror),
    Claim("pripady", "D₄ = {4 − 2τ, −4 + 3τ, 1}", critical_lengths),
    Claim("f:mnozinaD", "the six lists of factors of length 4", six_lists),
    Claim(
        "eq:314, eq:315",
        "the complexity grows by the surplus of extensions on either side",
        increments,
    ),
    Claim("factor", "the left special factors are the prefixes of two infinite words", branches),
    Claim("ex:2", "L₃, L₄ and L₅ of the Fibonacci word", fibonacci_factors),
    Claim("f:grafysturm", "Γ₃ and Γ₄ of the Fibonacci word", fibonacci_graphs),
    Claim(
        "eq:789",
        "Rauzy graphs are strongly connected, conserve weight, and equal their reverse",
        graph_laws,
    ),
    Claim(
        "rauzy",
        "factors of one length have at most 5 densities, and in the end 3 if ℓ ∈ Z[ε]",
        five_densities,
    ),
    Claim("f:grafy", "a reduced graph with four vertices is G₁, G₂ or G₃; G₄ never occurs", shapes),
    Claim("vl:1", "a factor of length n has ⌊nα⌋ or ⌈nα⌉ ones, so the word is balanced", ones),
    Claim("vl:2", "one factor of length 2n holds all those of length n", universal),
    Claim("vl:3", "⌈nα⌉ factors of length n start with 1", starting_with_one),
    Claim("section 3.5", "runs of 1s have the lengths b and b + 1, b = ⌊α/(1 − α)⌋", runs),
];

fn generic() -> Outcome<Language> {
    Ok(Language::new(&set("-1/tau", "tau", "[-1/3,1/2)")?)?)
}

/// The distinct stretches of length n in a text.
fn scanned(text: &str, n: usize) -> BTreeSet<&str> {
    (0..=text.len() - n).map(|start| &text[start..start + n]).collect()
}

fn prefix(language: &Language) -> Outcome<String> {
    Ok(language.set().letters_from(0)?.take(20_000).collect())
}

fn complexity() -> Outcome {
    let example = Language::new(&Preset::Paper.set())?;
    assert_eq!((example.n0()?, generic()?.n0()?), (Some(3.into()), None));
    for (language, n0) in [(example, 3), (generic()?, usize::MAX)] {
        let text = prefix(&language)?;
        for n in 0..40 {
            assert_eq!(scanned(&text, n).len(), n + n.min(n0) + 1);
            assert_eq!(language.complexity(n)?, (n + n.min(n0) + 1).into());
        }
    }
    Ok(())
}

fn slope() -> Outcome<(MechanicalWord, String)> {
    let word = MechanicalWord::upper(real("e-2")?, real("1/7")?)?;
    let text = word.values_from(0, ['0', '1'])?.take(20_000).collect();
    Ok((word, text))
}

fn sturmian() -> Outcome {
    let (_, text) = slope()?;
    assert!((0..40).all(|n| scanned(&text, n).len() == n + 1));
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
        let shown = if lines.is_empty() { 4 } else { 6 };
        lines += &format!("{}: {}\n", joined(found.blocks()), joined(&digits[..shown]));
    }
    assert_snapshot!(lines, @r"
    BACAACABACA BABACA: 0 1 0 0
    BACABA CAACA: 1 0 0 1 0 1
    ");
    Ok(())
}

fn density() -> Outcome {
    let language = generic()?;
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
    let language = generic()?;
    for factor in language.factors(12)?.iter() {
        let image = language.factor(&factor.word()?.mirror())?.ok_or("no factor")?;
        assert_eq!((image.density(), &image), (factor.density(), &factor.mirror()?));
    }
    Ok(())
}

fn critical_lengths() -> Outcome {
    assert_eq!(generic()?.critical_lengths(4)?, [real("4-2tau")?, real("-4+3tau")?, real("1")?]);
    Ok(())
}

fn six_lists() -> Outcome {
    let list = |case: &cap_words::Case| -> Outcome<String> {
        Ok(joined(case.language().factors(4)?.iter()) + "\n")
    };
    assert_snapshot!(generic()?.cases(4)?.iter().map(list).collect::<Outcome<String>>()?, @r"
    ABAB ABAC ABBA ACAB BABA BABB BACA BBAB CABA
    ABAB ABAC ACAB BABA BACA CABA
    AACA ABAB ABAC ACAA ACAB BABA BACA CAAC CABA
    AACA ABAC ACAA ACAB BACA CAAC CABA
    AACA ABAC ACAA ACAB ACAC BACA CAAC CABA CACA
    AACA ACAA ACAC CAAC CACA
    ");
    Ok(())
}

fn increments() -> Outcome {
    for (language, n) in [generic()?, Language::new(&Preset::Paper.set())?]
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

fn branches() -> Outcome {
    let language = generic()?;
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
    Ok(())
}

/// The paper writes the Fibonacci word with 1 for A and 0 for C.
fn binary(factor: &Factor) -> Outcome<String> {
    Ok(factor
        .letters()?
        .iter()
        .map(|&letter| if letter == Letter::A { '1' } else { '0' })
        .collect())
}

fn fibonacci_factors() -> Outcome {
    let language = Language::new(&Preset::Fibonacci.set())?;
    let list = |n: usize| -> Outcome<String> {
        Ok(joined(
            language.factors(n)?.iter().map(|w| binary(&w)).collect::<Outcome<BTreeSet<_>>>()?,
        ) + "\n")
    };
    assert_snapshot!((3..=5).map(list).collect::<Outcome<String>>()?, @r"
    010 011 101 110
    0101 0110 1010 1011 1101
    01011 01101 10101 10110 11010 11011
    ");
    Ok(())
}

fn fibonacci_graphs() -> Outcome {
    let arrows = |n: usize| -> Outcome<String> {
        let graph = RauzyGraph::new(&Language::new(&Preset::Fibonacci.set())?, n)?.into_graph();
        let arrows = (graph.edge_references()).map(|edge| {
            Ok(format!("{}→{}", binary(&graph[edge.source()])?, binary(&graph[edge.target()])?))
        });
        Ok(joined(arrows.collect::<Outcome<BTreeSet<_>>>()?))
    };
    assert_snapshot!(arrows(3)?, @"010→101 011→110 101→010 101→011 110→101");
    assert_snapshot!(arrows(4)?, @"0101→1011 0110→1101 1010→0101 1011→0110 1101→1010 1101→1011");
    Ok(())
}

fn graph_laws() -> Outcome {
    for n in 0..25 {
        let rauzy = RauzyGraph::new(&generic()?, n)?;
        let (graph, mirror) = (rauzy.graph(), rauzy.mirror()?);
        assert_eq!(kosaraju_scc(graph).len(), 1);
        for edge in graph.edge_references() {
            let flow = |way| {
                graph.edges_directed(edge.source(), way).map(|e| e.weight().weight()).sum::<Real>()
            };
            assert_eq!(flow(Incoming), flow(Outgoing));
            assert!(graph.contains_edge(
                mirror.vertices()[edge.target().index()],
                mirror.vertices()[edge.source().index()]
            ));
        }
    }
    Ok(())
}

fn five_densities() -> Outcome {
    let most = |language: &Language| -> Outcome<usize> {
        (10..100).try_fold(0, |most, n| Ok(densities(language, n)?.len().max(most)))
    };
    assert_snapshot!(joined([most(&generic()?)?, most(&Language::new(&Preset::Paper.set())?)?]), @"5 3");
    Ok(())
}

fn shapes() -> Outcome {
    let mut seen = BTreeSet::new();
    for n in 1..100 {
        let rauzy = RauzyGraph::reduced(&generic()?, n)?;
        if rauzy.graph().node_count() == 4 {
            assert_eq!(rauzy.graph().edge_count(), 6);
            seen.insert(rauzy.shape()?.to_string());
        }
    }
    assert_snapshot!(joined(seen), @"G1 G2 G3");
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
    let (word, text) = slope()?;
    let inner = text.trim_matches('1').trim_matches('0');
    let lengths: BTreeSet<usize> = inner.split('0').map(str::len).collect();
    assert_eq!(joined(lengths), joined(<[_; 2]>::from(word.runs()?.lengths().into_inner())));
    Ok(())
}
