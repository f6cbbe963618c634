use cap_words::{BigInt, Factor, IntoInteger, Language, Letter, Real, Result};
use petgraph::graph::{DiGraph, NodeIndex};

/// All the words of a graph are spelt out only if they have at most this many letters in all.
const MAX_SPELT_LETTERS: u32 = 1 << 24;

/// A path of the Rauzy graph on which no inner vertex branches. In the full graph it is one edge.
#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    factor: Factor,
    length: BigInt,
}

impl Edge {
    /// The first factor of length n + 1 on the path.
    pub fn factor(&self) -> &Factor {
        &self.factor
    }

    /// The density of each factor on the path.
    pub fn weight(&self) -> &Real {
        self.factor.density()
    }

    /// How many edges of the full graph it stands for.
    pub fn length(&self) -> &BigInt {
        &self.length
    }
}

/// The weighted Rauzy graph Γₙ, or its reduction.
///
/// Vertices are factors of length n. Each factor of length n + 1 is an edge from its prefix to
/// its suffix. Both are numbered in alphabetical order.
#[derive(Clone, Debug)]
pub struct RauzyGraph {
    language: Language,
    order: BigInt,
    is_reduced: bool,
    graph: DiGraph<Factor, Edge>,
}

impl RauzyGraph {
    /// The full graph, in O(n) memory.
    ///
    /// # Errors
    /// If n is not below [`MAX_PARTITION_LENGTH`](cap_words::sets::limits::MAX_PARTITION_LENGTH),
    /// or a comparison is undecided.
    pub fn new(language: &Language, n: usize) -> Result<Self> {
        let (edges, vertices) = (language.factors(n.saturating_add(1))?, language.factors(n)?);
        let mut graph = DiGraph::with_capacity(vertices.len(), edges.len());
        for vertex in vertices.iter() {
            graph.add_node(vertex);
        }
        for (factor, [from, to]) in edges.iter().zip(vertices.partition().transitions()) {
            graph.add_edge(
                NodeIndex::new(from),
                NodeIndex::new(to),
                Edge { factor, length: BigInt::ONE },
            );
        }
        Ok(Self { language: language.clone(), order: n.into(), is_reduced: false, graph })
    }

    /// The reduced graph, which keeps only the special factors: at most four vertices and six
    /// edges. It takes time polynomial in log n.
    ///
    /// # Errors
    /// If n is negative or past a [limit](cap_words::sets::limits), or a comparison is undecided.
    pub fn reduced(language: &Language, n: impl IntoInteger) -> Result<Self> {
        let order = n.into_integer();
        let vertices = language.special(&order)?;
        let mut graph = DiGraph::new();
        for vertex in &vertices {
            graph.add_node(vertex.clone());
        }
        for (from, vertex) in vertices.iter().enumerate() {
            for (_, factor) in vertex.right_extensions()? {
                // The interval of the edge moves as one piece until it falls into a special cell.
                let arrivals = vertices.iter().map(|target| factor.steps_to(target));
                let arrivals = arrivals.collect::<Result<Vec<BigInt>>>()?;
                if let Some((length, to)) = arrivals.into_iter().zip(0..).min() {
                    graph.add_edge(
                        NodeIndex::new(from),
                        NodeIndex::new(to),
                        Edge { factor, length },
                    );
                }
            }
        }
        Ok(Self { language: language.clone(), order, is_reduced: true, graph })
    }

    /// The graph, for petgraph's algorithms.
    pub fn graph(&self) -> &DiGraph<Factor, Edge> {
        &self.graph
    }

    /// The graph, to keep or to change.
    pub fn into_graph(self) -> DiGraph<Factor, Edge> {
        self.graph
    }

    /// The vertex of a word, or `None` if it has none.
    pub fn vertex(&self, word: &[Letter]) -> Option<NodeIndex> {
        let vertices = Some(self.graph.raw_nodes()).filter(|_| self.order == word.len().into())?;
        let place = vertices.binary_search_by(|vertex| {
            vertex.weight.letters().unwrap_or_default().as_ref().cmp(word)
        });
        place.ok().map(NodeIndex::new)
    }

    /// The language that it comes from.
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// n.
    pub fn order(&self) -> &BigInt {
        &self.order
    }

    /// Whether it is the reduced graph.
    pub fn is_reduced(&self) -> bool {
        self.is_reduced
    }

    /// The word of a vertex, or `None` if the graph's words are too long to print: more than 2²⁴
    /// letters in all. DOT, GraphML and the stored form follow this.
    pub fn printable_word(&self, vertex: NodeIndex) -> Option<String> {
        let fits = &self.order * self.graph.node_count() <= MAX_SPELT_LETTERS.into();
        Some(self.graph.node_weight(vertex).filter(|_| fits)?.letters().ok()?.iter().collect())
    }
}
