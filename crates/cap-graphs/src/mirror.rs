//! The symmetry of a Rauzy graph, which comes from the language being closed under reversal.

use cap_words::sets::arith::memory;
use cap_words::{Factor, Result};
use num_traits::ToPrimitive;
use petgraph::graph::{EdgeIndex, NodeIndex};

use crate::RauzyGraph;

/// The isomorphism of a Rauzy graph with its reverse that takes each factor to its mirror image.
/// It keeps weights and lengths, and is its own inverse.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mirror {
    vertices: Vec<NodeIndex>,
    edges: Vec<EdgeIndex>,
}

impl Mirror {
    /// For each vertex, the vertex of its word read from right to left.
    pub fn vertices(&self) -> &[NodeIndex] {
        &self.vertices
    }

    /// The image of each edge, which runs between the images of its ends the other way.
    pub fn edges(&self) -> &[EdgeIndex] {
        &self.edges
    }
}

/// The place of each factor among others of its length, whose intervals are disjoint.
fn places(factors: &[Factor], among: &[&Factor]) -> Result<Vec<usize>> {
    let mut places = Vec::new();
    for factor in factors {
        for (place, other) in among.iter().enumerate() {
            if other.interval().contains(factor.interval().closed_end())? {
                places.push(place);
            }
        }
    }
    Ok(places)
}

impl RauzyGraph {
    /// The map that takes each vertex and edge to its mirror image. It takes about as long as
    /// building the graph.
    ///
    /// # Errors
    /// If a comparison is undecided.
    ///
    /// ```
    /// use cap_graphs::{Language, Preset, RauzyGraph};
    ///
    /// // The vertices are AA, AC and CA.
    /// let mirror = RauzyGraph::new(&Language::new(&Preset::Fibonacci.set())?, 2)?.mirror()?;
    /// assert_eq!(Vec::from_iter(mirror.vertices().iter().map(|vertex| vertex.index())), [0, 2, 1]);
    /// # Ok::<(), cap_graphs::Error>(())
    /// ```
    pub fn mirror(&self) -> Result<Mirror> {
        let (vertices, edges) = match self.order().to_usize().filter(|_| !self.is_reduced()) {
            Some(n) => (self.listed_mirror(n)?, self.listed_mirror(n + 1)?),
            None => self.reduced_mirror()?,
        };
        Ok(Mirror {
            vertices: vertices.into_iter().map(NodeIndex::new).collect(),
            edges: edges.into_iter().map(EdgeIndex::new).collect(),
        })
    }

    fn listed_mirror(&self, n: usize) -> Result<Vec<usize>> {
        let partition = self.language().stepping_function().partition(n)?;
        let image = |place| partition.mirror(place).expect("each cell has a mirror image");
        Ok(memory::collect((0..partition.len()).map(image))?)
    }

    fn reduced_mirror(&self) -> Result<(Vec<usize>, Vec<usize>)> {
        let vertices: Vec<&Factor> = self.graph().node_weights().collect();
        let firsts: Vec<&Factor> = self.graph().edge_weights().map(|edge| edge.factor()).collect();
        // A mirrored path starts with the mirror image of the last factor on it.
        let lasts = self
            .graph()
            .edge_weights()
            .map(|edge| edge.factor().moved_by(edge.length() - 1)?.mirror());
        let images = vertices.iter().map(|vertex| vertex.mirror()).collect::<Result<Vec<_>>>()?;
        Ok((places(&images, &vertices)?, places(&lasts.collect::<Result<Vec<_>>>()?, &firsts)?))
    }
}
