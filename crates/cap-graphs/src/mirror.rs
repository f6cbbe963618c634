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
    /// The image of each vertex.
    pub fn vertices(&self) -> &[NodeIndex] {
        &self.vertices
    }

    /// The image of each edge, which runs between the images of its ends the other way.
    pub fn edges(&self) -> &[EdgeIndex] {
        &self.edges
    }
}

/// The places of the factors among those whose intervals hold them.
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
    /// The mirror isomorphism.
    ///
    /// # Errors
    /// If a comparison is undecided.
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
        Ok((0..partition.len()).filter_map(|place| partition.mirror(place)).collect())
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
