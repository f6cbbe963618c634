//! Rauzy graphs: the bindings of `cap-graphs`.

use cap_graphs::petgraph::visit::EdgeRef;

use crate::bridge::prelude::*;
use crate::words::{Factor, Language};

record! {
    /// An edge of a Rauzy graph. In a reduced graph it stands for a path with no branch inside.
    Edge {
        /// The place among the `vertices` of the one that it leaves.
        source: usize,
        /// The place of the vertex that it reaches.
        target: usize,
        /// The first factor of length n + 1 on it.
        factor: Factor,
        /// The density of each factor on it.
        weight: Real,
        /// How many edges of the full graph it stands for.
        length: BigInt,
    }
}

record! {
    /// The factors of one length that share a density.
    DensityClass {
        /// The density of each.
        density: Real,
        /// How many there are.
        count: BigInt,
    }
}

record! {
    /// The map of a Rauzy graph onto its reverse that takes each factor to its mirror image.
    Mirror {
        /// The place of the image of each vertex.
        vertices: Tuple<usize>,
        /// The place of the image of each edge.
        edges: Tuple<usize>,
    }
}

#[pymethods]
impl Language {
    /// The weighted Rauzy graph of the factors of length n.
    ///
    /// The `reduced` graph keeps only the special factors. It has at most four vertices and six
    /// edges, and n may then be of any size.
    #[pyo3(signature = (n, reduced = false))]
    fn rauzy_graph(&self, py: Python<'_>, n: Integer, reduced: bool) -> Result<RauzyGraph> {
        if reduced {
            return run(py, || Ok(RauzyGraph(cap_graphs::RauzyGraph::reduced(&self.0, n.0)?)));
        }
        let Size(n) = Size::of(n)?;
        run(py, || Ok(RauzyGraph(cap_graphs::RauzyGraph::new(&self.0, n)?)))
    }

    /// The at most five densities of the factors of any length n, in increasing order.
    fn densities(&self, py: Python<'_>, n: Integer) -> Result<Tuple<DensityClass>> {
        let wrap = |class: &cap_graphs::DensityClass| DensityClass {
            density: Real::of(class.density()),
            count: class.count().clone(),
        };
        run(py, || Ok(cap_graphs::densities(&self.0, n.0)?.iter().map(wrap).collect()))
    }
}

/// A weighted Rauzy graph, from `Language.rauzy_graph`.
///
/// Its vertices are factors of length n. Each factor of length n + 1 is an edge from its prefix to
/// its suffix. Both are in alphabetical order.
///
/// >>> graph = cp.CutProjectSet.preset("fibonacci").language().rauzy_graph(2)
/// >>> [(str(edge.factor), edge.source, edge.target) for edge in graph.edges]
/// [('AAC', 0, 1), ('ACA', 1, 2), ('CAA', 2, 0), ('CAC', 2, 1)]
/// >>> sum(edge.weight for edge in graph.edges)
/// Real('1')
#[pyclass(frozen, module = "cutproj")]
pub(crate) struct RauzyGraph(pub(crate) cap_graphs::RauzyGraph);

value!(RauzyGraph, |this, py| {
    Recipe::method(py, this.language(), "rauzy_graph", (this.order(), this.is_reduced()))
});

#[pymethods]
impl RauzyGraph {
    /// The language that it comes from.
    #[getter]
    fn language(&self) -> Language {
        Language(self.0.language().clone())
    }

    /// The length n of the factors at its vertices.
    #[getter]
    fn order(&self) -> BigInt {
        self.0.order().clone()
    }

    /// Whether it keeps only the special factors.
    #[getter]
    fn is_reduced(&self) -> bool {
        self.0.is_reduced()
    }

    /// The factors at its vertices. Each use makes the tuple anew.
    #[getter]
    fn vertices(&self) -> Tuple<Factor> {
        self.0.graph().node_weights().cloned().map(Factor).collect()
    }

    /// Its edges. Each use makes the tuple anew.
    #[getter]
    fn edges(&self, py: Python<'_>) -> Result<Tuple<Edge>> {
        let edges = self.0.graph().edge_references().map(|edge| {
            cap_arith::checkpoint()?;
            Ok(Edge {
                source: edge.source().index(),
                target: edge.target().index(),
                factor: Factor(edge.weight().factor().clone()),
                weight: Real::of(edge.weight().weight()),
                length: edge.weight().length().clone(),
            })
        });
        run_here(py, || edges.collect())
    }

    /// The place of a word among the `vertices`, or None if it is not one of them.
    fn find_vertex(&self, py: Python<'_>, word: Word) -> Result<Option<usize>> {
        run(py, || Ok(self.0.find_vertex(&word.0)?.map(|vertex| vertex.index())))
    }

    /// The form of the reduced graph of this order: the paper's "G1", "G2" or "G3", or the size of
    /// a graph with fewer than four vertices.
    fn shape(&self, py: Python<'_>) -> Result<String> {
        run(py, || Ok(self.0.shape()?.to_string()))
    }

    /// Where reading each factor backwards takes its vertices and edges.
    fn mirror(&self, py: Python<'_>) -> Result<Mirror> {
        let mirror = run(py, || Ok(self.0.mirror()?))?;
        Ok(Mirror {
            vertices: Tuple::of(mirror.vertices(), |vertex| vertex.index()),
            edges: Tuple::of(mirror.edges(), |edge| edge.index()),
        })
    }

    /// The graph in Graphviz's DOT language.
    fn to_dot(&self, py: Python<'_>) -> Result<String> {
        run(py, || written(self.0.dot()))
    }

    /// The graph in GraphML.
    fn to_graphml(&self, py: Python<'_>) -> Result<String> {
        run(py, || written(self.0.graphml()))
    }

    /// The graph as a `networkx.MultiDiGraph`.
    ///
    /// A node is its word, or its place if the words are too long to spell, and has the attribute
    /// `factor`. An edge has `weight` as a float, the same as a Real in `exact`, `length` and `factor`.
    fn to_networkx<'py>(this: &Bound<'py, Self>) -> Result<Object<'py>> {
        let (graph, py) = (&this.get().0, this.py());
        let words = graph.graph().node_indices().map(|vertex| graph.printable_word(vertex));
        let words: Option<Tuple<String>> = run(py, || Ok(words.collect()))?;
        Ok(helper!(py, "_networkx", "to_networkx").call1((this, words))?)
    }

    fn __repr__(&self) -> String {
        format!(
            "<{}RauzyGraph of order {}, with {} vertices and {} edges>",
            if self.0.is_reduced() { "reduced " } else { "" },
            cap_arith::abbreviate(self.0.order()),
            self.0.graph().node_count(),
            self.0.graph().edge_count(),
        )
    }
}

/// `to_string` would panic if the export failed, as it does when it is cancelled.
fn written(export: impl std::fmt::Display) -> Result<String> {
    let mut text = String::new();
    std::fmt::write(&mut text, format_args!("{export}"))
        .map_err(|_| Failure::bad_input("the graph cannot be written; try a lower order"))?;
    Ok(text)
}
