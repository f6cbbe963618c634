//! A graph is stored whole, for other programs to read. Reading it back builds it again from its
//! set and order, and checks that it is the graph that was stored.

use cap_words::sets::arith::Parser;
use cap_words::{CutProjectSet, Language, Real};
use num_traits::ToPrimitive;
use petgraph::visit::EdgeRef;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::RauzyGraph;

#[derive(Serialize, Deserialize)]
#[serde(rename = "RauzyGraph")]
struct Stored {
    set: CutProjectSet,
    order: String,
    reduced: bool,
    vertices: Vec<Option<String>>,
    edges: Vec<StoredEdge>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Edge")]
struct StoredEdge {
    from: usize,
    to: usize,
    weight: Real,
    length: String,
}

impl Stored {
    /// Whether two graphs of one set are the same. Weights that cannot be told apart are an error,
    /// and not a difference.
    fn matches(&self, other: &Self) -> cap_words::Result<bool> {
        if self.order != other.order
            || self.vertices != other.vertices
            || self.edges.len() != other.edges.len()
        {
            return Ok(false);
        }
        for (edge, twin) in self.edges.iter().zip(&other.edges) {
            let is_alike = (edge.from, edge.to, &edge.length) == (twin.from, twin.to, &twin.length);
            if !is_alike || edge.weight.compare(&twin.weight)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl From<&RauzyGraph> for Stored {
    fn from(rauzy: &RauzyGraph) -> Self {
        let edges = rauzy.graph().edge_references().map(|edge| StoredEdge {
            from: edge.source().index(),
            to: edge.target().index(),
            weight: edge.weight().weight().clone(),
            length: edge.weight().length().to_string(),
        });
        Self {
            set: rauzy.language().set().clone(),
            order: rauzy.order().to_string(),
            reduced: rauzy.is_reduced(),
            vertices: rauzy
                .graph()
                .node_indices()
                .map(|vertex| rauzy.printable_word(vertex))
                .collect(),
            edges: edges.collect(),
        }
    }
}

impl Serialize for RauzyGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stored::from(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for RauzyGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Stored::deserialize(deserializer)?;
        let mismatch =
            || D::Error::custom("the stored graph is not the Rauzy graph of its set and order");
        let language = Language::new(&stored.set).map_err(D::Error::custom)?;
        let order = Parser::new().integer(&stored.order).map_err(D::Error::custom)?;
        let graph = if stored.reduced {
            Self::reduced(&language, order)
        } else {
            // So a short text cannot ask for a huge graph.
            Self::new(
                &language,
                order.to_usize().filter(|&n| n < stored.vertices.len()).ok_or_else(mismatch)?,
            )
        };
        let graph = graph.map_err(D::Error::custom)?;
        let is_same = Stored::from(&graph).matches(&stored).map_err(D::Error::custom)?;
        if is_same { Ok(graph) } else { Err(mismatch()) }
    }
}
