//! Section 3.4: Rauzy graphs, and the densities of factors.

use std::collections::BTreeSet;

use cap_graphs::petgraph::Direction::{self, Incoming, Outgoing};
use cap_graphs::petgraph::algo::kosaraju_scc;
use cap_graphs::petgraph::visit::EdgeRef;
use cap_graphs::{RauzyGraph, Shape, densities};
use cap_words::{Factor, Language, Letter, Preset, Real};
use insta::assert_snapshot;

use super::support::{generic_language, joined, prefix, scanned, varied_languages};
use super::{Claim, Outcome};

pub(super) const CLAIMS: &[Claim] = &[
    Claim(
        "Rauzy graph",
        "each factor of length n + 1 is an edge from its prefix to its suffix",
        edges,
    ),
    Claim("ex:2", "L₃, L₄ and L₅ of the Fibonacci word", fibonacci_factors),
    Claim("f:grafysturm", "Γ₃ and Γ₄ of the Fibonacci word", fibonacci_graphs),
    Claim(
        "eq:413, eq:577",
        "degrees count extensions, and never grow: 3, then 2 and 2, or in the end one 2",
        degrees,
    ),
    Claim(
        "eq:789",
        "Rauzy graphs are strongly connected, conserve weight, and equal their reverse",
        graph_laws,
    ),
    Claim(
        "f:edges",
        "the reduced graph joins the edges at each vertex that does not branch",
        reduction,
    ),
    Claim(
        "rauzy",
        "factors of one length have at most 5 densities, and in the end 3 if ℓ ∈ Z[ε]",
        five_densities,
    ),
    Claim("f:grafy", "a reduced graph with four vertices is G₁, G₂ or G₃", shapes),
    Claim(
        "f:grafy2",
        "four palindromes each lie on a path that is its own mirror, so G₄ never occurs",
        no_g4,
    ),
];

fn edges() -> Outcome {
    for language in varied_languages()? {
        let (graph, text) = (RauzyGraph::new(&language, 7)?.into_graph(), prefix(&language)?);
        assert_eq!(joined(graph.node_weights()), joined(scanned(&text, 7)));
        assert_eq!(joined(graph.edge_weights().map(|e| e.factor())), joined(scanned(&text, 8)));
        for edge in graph.edge_references() {
            let word = edge.weight().factor().to_string();
            assert_eq!(graph[edge.source()].to_string(), word[..7]);
            assert_eq!(graph[edge.target()].to_string(), word[1..]);
            let count = (0..text.len()).filter(|&place| text[place..].starts_with(&word)).count();
            assert!(
                (edge.weight().weight().to_f64()? - count as f64 / text.len() as f64).abs() < 3e-3
            );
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

/// The degrees above 1.
fn branching(rauzy: &RauzyGraph, way: Direction) -> Outcome<Vec<usize>> {
    let (graph, mut degrees) = (rauzy.graph(), Vec::new());
    let side = if way == Incoming { Factor::left_extensions } else { Factor::right_extensions };
    for vertex in graph.node_indices() {
        let degree = graph.edges_directed(vertex, way).count();
        assert_eq!(degree, side(&graph[vertex])?.len());
        degrees.extend((degree > 1).then_some(degree));
    }
    Ok(degrees)
}

fn degrees() -> Outcome {
    let stages = |language: &Language| -> Outcome<Vec<Vec<usize>>> {
        let mut stages = Vec::new();
        for n in 0..12 {
            let rauzy = RauzyGraph::new(language, n)?;
            assert_eq!(branching(&rauzy, Incoming)?, branching(&rauzy, Outgoing)?);
            stages.push(branching(&rauzy, Incoming)?);
        }
        stages.dedup();
        Ok(stages)
    };
    assert_eq!(stages(&generic_language()?)?, [vec![3], vec![2, 2]]);
    assert_eq!(stages(&Language::new(&Preset::Fibonacci.set())?)?, [[2]]);
    assert_eq!(stages(&Language::new(&Preset::Paper.set())?)?.last(), Some(&vec![2]));
    Ok(())
}

fn graph_laws() -> Outcome {
    let language = generic_language()?;
    for n in 0..15 {
        for rauzy in [RauzyGraph::new(&language, n)?, RauzyGraph::reduced(&language, n)?] {
            let (graph, mirror) = (rauzy.graph(), rauzy.mirror()?);
            assert_eq!(kosaraju_scc(graph).len(), 1);
            for edge in graph.edge_references() {
                let flow = |way| {
                    graph
                        .edges_directed(edge.source(), way)
                        .map(|e| e.weight().weight())
                        .sum::<Real>()
                };
                assert_eq!(flow(Incoming), flow(Outgoing));
                let image = mirror.edges()[edge.id().index()];
                let ends = [edge.target(), edge.source()].map(|end| mirror.vertices()[end.index()]);
                assert_eq!(graph.edge_endpoints(image), Some(ends.into()));
                assert_eq!(graph[image].weight(), edge.weight().weight());
                assert_eq!(mirror.edges()[image.index()], edge.id());
            }
        }
    }
    Ok(())
}

fn reduction() -> Outcome {
    for (language, n) in varied_languages()?.iter().flat_map(|l| [1, 6, 13].map(|n| (l, n))) {
        let full = RauzyGraph::new(language, n)?.into_graph();
        let branches =
            |v| [Incoming, Outgoing].iter().any(|&way| full.edges_directed(v, way).count() > 1);
        let mut paths = Vec::new();
        for edge in full.edge_references().filter(|edge| branches(edge.source())) {
            let (mut end, mut length) = (edge.target(), 1);
            while !branches(end) {
                (end, length) = (full.neighbors(end).next().ok_or("a dead end")?, length + 1);
            }
            paths.push((
                full[edge.source()].clone(),
                full[end].clone(),
                edge.weight().weight(),
                length.into(),
            ));
        }
        let reduced = RauzyGraph::reduced(language, n)?.into_graph();
        let edges = reduced.edge_references().map(|edge| {
            let [from, to] = [edge.source(), edge.target()].map(|end| reduced[end].clone());
            (from, to, edge.weight().weight(), edge.weight().length().clone())
        });
        assert_eq!(edges.collect::<Vec<_>>(), paths);
    }
    Ok(())
}

fn five_densities() -> Outcome {
    let most = |language: &Language| -> Outcome<usize> {
        (10..100).try_fold(0, |most, n| Ok(densities(language, n)?.len().max(most)))
    };
    assert_snapshot!(joined([most(&generic_language()?)?, most(&Language::new(&Preset::Paper.set())?)?]), @"5 3");
    for language in varied_languages()? {
        let (factors, classes) = (language.factors(20)?, densities(&language, 20)?);
        for class in &classes {
            let count = factors.iter().filter(|w| w.density() == class.density()).count();
            assert_eq!(*class.count(), count.into());
        }
        assert_eq!(
            classes.iter().map(|class| class.density() * class.count()).sum::<Real>(),
            1.into()
        );
    }
    Ok(())
}

fn shapes() -> Outcome {
    let (language, mut seen) = (generic_language()?, BTreeSet::new());
    for n in 1..100 {
        let rauzy = RauzyGraph::reduced(&language, n)?;
        let graph = rauzy.graph();
        if graph.node_count() == 4 {
            // In the figure the six edges run along 4, 5 and 6 distinct arrows.
            let arrows: BTreeSet<_> =
                graph.edge_references().map(|e| (e.source(), e.target())).collect();
            assert_eq!(graph.edge_count(), 6);
            assert_eq!(rauzy.shape()?, [Shape::G1, Shape::G2, Shape::G3][arrows.len() - 4]);
            seen.insert(rauzy.shape()?.to_string());
        }
    }
    assert_snapshot!(joined(seen), @"G1 G2 G3");
    Ok(())
}

fn no_g4() -> Outcome {
    let mut tried = 0;
    for language in varied_languages()? {
        let text = prefix(&language)?;
        for n in 1..16 {
            let is_palindrome = |w: &&str| w.chars().eq(w.chars().rev());
            let seen = scanned(&text, n).into_iter().filter(is_palindrome);
            assert_eq!(joined(language.palindromes(n)?), joined(seen));
            let rauzy = RauzyGraph::reduced(&language, n)?;
            if rauzy.graph().node_count() == 4 {
                let mirror = rauzy.mirror()?;
                let fixed =
                    mirror.edges().iter().enumerate().filter(|(i, image)| image.index() == *i);
                let palindromes =
                    language.palindromes(n)?.len() + language.palindromes(n + 1)?.len();
                assert_eq!((fixed.count(), palindromes), (4, 4));
                tried += 1;
            }
        }
    }
    assert!(tried > 0);
    Ok(())
}
