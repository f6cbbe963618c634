//! The paper's classification of reduced graphs.

use std::fmt;

use cap_words::Result;
use petgraph::visit::EdgeRef;

use crate::RauzyGraph;

/// The form of a reduced Rauzy graph. G₁ to G₄ are the paper's, each a cycle through four
/// vertices with two more edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// Both further edges run beside an edge of the cycle.
    G1,
    /// One runs beside an edge of the cycle, and one against.
    G2,
    /// Both further edges run against an edge of the cycle.
    G3,
    /// They are the two diagonals. The paper allows for it, but it never occurs: the four
    /// palindromes of lengths n and n + 1 each need a path that is its own mirror image, and this
    /// shape has only two.
    G4,
    /// Fewer than four vertices.
    Smaller {
        /// One to three.
        vertices: usize,
        /// Two to five.
        edges: usize,
    },
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Smaller { vertices: 1, edges } => write!(f, "1 vertex and {edges} edges"),
            Self::Smaller { vertices, edges } => write!(f, "{vertices} vertices and {edges} edges"),
            named => write!(f, "{named:?}"),
        }
    }
}

impl RauzyGraph {
    /// The shape of the reduced graph of this order.
    ///
    /// # Errors
    /// Only for a full graph, which is reduced first: if a comparison is undecided.
    ///
    /// ```
    /// use cap_graphs::{Language, Preset, RauzyGraph};
    ///
    /// let rauzy = RauzyGraph::new(&Language::new(&Preset::Fibonacci.set())?, 2)?;
    /// assert_eq!(rauzy.shape()?.to_string(), "2 vertices and 3 edges");
    /// # Ok::<(), cap_graphs::Error>(())
    /// ```
    pub fn shape(&self) -> Result<Shape> {
        if !self.is_reduced() {
            return Self::reduced(self.language(), self.order().clone())?.shape();
        }
        let graph = self.graph();
        if graph.node_count() < 4 {
            return Ok(Shape::Smaller { vertices: graph.node_count(), edges: graph.edge_count() });
        }
        let ends = || graph.edge_references().map(|edge| (edge.source(), edge.target()));
        let beside = ends().any(|(from, to)| graph.edges_connecting(from, to).count() > 1);
        let against = ends().any(|(from, to)| graph.contains_edge(to, from));
        Ok(match (beside, against) {
            (true, false) => Shape::G1,
            (true, true) => Shape::G2,
            (false, true) => Shape::G3,
            (false, false) => Shape::G4,
        })
    }
}
