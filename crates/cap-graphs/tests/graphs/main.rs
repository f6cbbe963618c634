//! The explicit graph against its definition, and the logarithmic method against the explicit graph.

mod formats;
#[cfg(feature = "serde")]
mod stored;

use std::collections::{BTreeMap, HashSet};

use cap_graphs::petgraph::Direction::{Incoming, Outgoing};
use cap_graphs::petgraph::algo::kosaraju_scc;
use cap_graphs::petgraph::graph::NodeIndex;
use cap_graphs::petgraph::visit::EdgeRef;
use cap_graphs::{BigInt, CutProjectSet, Language, RauzyGraph, Real, Shape, densities};
use cap_testkit::{Parameters, half_open_parameters, seeded};
use proptest::prelude::*;

fn language(parameters: &Parameters) -> Language {
    Language::new(&parameters.build(CutProjectSet::new)).unwrap()
}

fn check_laws(rauzy: &RauzyGraph) {
    let (graph, mirror) = (rauzy.graph(), rauzy.mirror().unwrap());
    assert_eq!(kosaraju_scc(graph).len(), 1);
    for vertex in graph.node_indices() {
        for direction in [Incoming, Outgoing] {
            let flow: Real =
                graph.edges_directed(vertex, direction).map(|edge| edge.weight().weight()).sum();
            assert_eq!(&flow, graph[vertex].density());
        }
    }
    assert_eq!(
        (mirror.vertices().len(), mirror.edges().len()),
        (graph.node_count(), graph.edge_count())
    );
    for edge in graph.edge_references() {
        let image = mirror.edges()[edge.id().index()];
        let ends = [edge.target(), edge.source()].map(|end| mirror.vertices()[end.index()]);
        assert_eq!(graph.edge_endpoints(image), Some(ends.into()));
        assert_eq!(
            (graph[image].weight(), graph[image].length()),
            (edge.weight().weight(), edge.weight().length())
        );
        assert_eq!(mirror.edges()[image.index()], edge.id());
    }
}

/// The twin: walks each unbranched path of the full graph.
fn check_reduction(language: &Language, n: usize) -> Shape {
    let (full, reduced) =
        (RauzyGraph::new(language, n).unwrap(), RauzyGraph::reduced(language, n).unwrap());
    let graph = full.graph();
    let is_special = |&v: &NodeIndex| {
        [Incoming, Outgoing].iter().any(|&d| graph.edges_directed(v, d).count() > 1)
    };
    let special: Vec<NodeIndex> = graph.node_indices().filter(is_special).collect();
    assert!(special.iter().map(|&v| &graph[v]).eq(reduced.graph().node_weights()), "n = {n}");
    let mut expected = Vec::new();
    for edge in graph.edge_references().filter(|edge| is_special(&edge.source())) {
        let (mut end, mut length) = (edge.target(), 1);
        while !is_special(&end) {
            (end, length) = (graph.neighbors(end).next().unwrap(), length + 1);
        }
        let place = |vertex| special.binary_search(&vertex).unwrap();
        expected.push((
            place(edge.source()),
            place(end),
            edge.weight().weight().clone(),
            BigInt::from(length),
        ));
    }
    let found = reduced.graph().edge_references().map(|edge| {
        (
            edge.source().index(),
            edge.target().index(),
            edge.weight().weight().clone(),
            edge.weight().length().clone(),
        )
    });
    assert_eq!(found.collect::<Vec<_>>(), expected, "n = {n}");
    reduced.shape().unwrap()
}

#[test]
fn the_reduction_is_right_for_every_small_order_and_takes_every_possible_shape() {
    let mut shapes = HashSet::new();
    for (eps, window) in [
        ("-1/sqrt(2)", "[0,2*sqrt(2)-2)"),
        ("-1/tau", "(17/tau-11,7/tau-4]"),
        ("-1/tau", "[-1/3,1/2)"),
        ("sqrt(3)", "(5,5+1/20]"),
        ("3-pi", "(0,9/10]"),
    ] {
        let language = language(&Parameters::new(eps, "e", window));
        shapes.extend((0..=300).map(|n| check_reduction(&language, n)));
    }
    let seen = [Shape::G1, Shape::G2, Shape::G3, Shape::G4].map(|shape| shapes.contains(&shape));
    assert_eq!(seen, [true, true, true, false]);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn edges_run_from_prefix_to_suffix(parameters in half_open_parameters(), n in 0usize..30) {
        let rauzy = RauzyGraph::new(&language(&parameters), n).unwrap();
        let (graph, mirror) = (rauzy.graph(), rauzy.mirror().unwrap());
        prop_assert_eq!(rauzy.language().complexity(n + 1).unwrap(), graph.edge_count().into());
        for edge in graph.edge_references() {
            let word = edge.weight().factor().word().unwrap();
            prop_assert_eq!(&*graph[edge.source()].word().unwrap(), &word[..n]);
            prop_assert_eq!(&*graph[edge.target()].word().unwrap(), &word[1..]);
            prop_assert_eq!(graph[mirror.edges()[edge.id().index()]].factor().word().unwrap(), word.mirror());
        }
        check_laws(&rauzy);
    }

    #[test]
    fn the_reduction_and_the_densities_match_the_full_graph(parameters in half_open_parameters(), n in 0usize..400) {
        let language = language(&parameters);
        check_reduction(&language, n);
        let mut expected: BTreeMap<u64, BigInt> = BTreeMap::new();
        for factor in language.factors(n).unwrap().iter() {
            *expected.entry(factor.density().to_f64().unwrap().to_bits()).or_default() += 1;
        }
        let found = densities(&language, n).unwrap();
        let found = found.iter().map(|class| (class.density().to_f64().unwrap().to_bits(), class.count().clone()));
        prop_assert_eq!(found.collect::<Vec<_>>(), Vec::from_iter(expected));
    }

    #[test]
    fn huge_orders_obey_the_laws(parameters in half_open_parameters(), n in prop_oneof![0u128..20, 1u128 << 55..1 << 70]) {
        let language = language(&parameters);
        check_laws(&RauzyGraph::reduced(&language, n).unwrap());
        let classes = densities(&language, n).unwrap();
        prop_assert!(classes.len() <= 5);
        prop_assert_eq!(classes.iter().map(|class| class.density() * class.count()).sum::<Real>(), 1.into());
        prop_assert_eq!(classes.iter().map(|class| class.count()).sum::<BigInt>(), language.complexity(n).unwrap());
    }
}

#[test]
fn a_vertex_is_found_by_its_word() {
    let language = Language::new(&cap_graphs::Preset::Paper.set()).unwrap();
    for rauzy in [RauzyGraph::new(&language, 9), RauzyGraph::reduced(&language, 9)] {
        let rauzy = rauzy.unwrap();
        for vertex in rauzy.graph().node_indices() {
            let word = rauzy.graph()[vertex].word().unwrap();
            assert_eq!((rauzy.vertex(&word), rauzy.vertex(&word[1..])), (Some(vertex), None));
        }
        assert_eq!(rauzy.vertex(&[cap_graphs::Letter::B; 9]), None);
    }
}

#[test]
fn building_a_graph_can_be_cancelled() {
    let language = Language::new(&cap_graphs::Preset::Paper.set()).unwrap();
    let monitor = cap_graphs::words::sets::arith::Monitor::new();
    monitor.cancel();
    let mut kinds = Vec::new();
    let _ = monitor.watch(|| -> cap_graphs::Result<()> {
        let outcomes = [RauzyGraph::new(&language, 500), RauzyGraph::reduced(&language, 500)];
        kinds.extend(outcomes.map(|outcome| outcome.err().map(|error| error.kind())));
        Ok(())
    });
    assert_eq!(kinds, [Some(cap_graphs::ErrorKind::Cancelled); 2]);
}
