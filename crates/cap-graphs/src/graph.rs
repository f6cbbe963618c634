//! The full and the reduced graph. See "The language" in docs/methods.md.

use std::cmp::Ordering;

use cap_words::sets::LetterNames;
use cap_words::sets::arith::{self, Task, uninterrupted};
use cap_words::{BigInt, Factor, IntoInteger, Language, Letter, Real, Result};
use petgraph::graph::{DiGraph, Edge as GraphEdge, Node, NodeIndex};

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
///
/// ```
/// use cap_graphs::{Language, Preset, RauzyGraph, Word};
///
/// let rauzy = RauzyGraph::new(&Language::new(&Preset::Fibonacci.set())?, 2)?;
/// let vertex = rauzy.find_vertex(&"CA".parse::<Word>()?)?.unwrap();
/// // CA is right special: it goes on to AA or to AC.
/// assert_eq!(rauzy.graph().neighbors(vertex).count(), 2);
/// assert_eq!(rauzy.graph()[vertex].density().to_string(), "(3-sqrt(5))/2");
/// # Ok::<(), cap_graphs::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RauzyGraph {
    language: Language,
    order: BigInt,
    is_reduced: bool,
    graph: DiGraph<Factor, Edge>,
}

impl RauzyGraph {
    /// The full graph Γₙ, with up to 2n + 1 vertices, in O(n) memory.
    ///
    /// # Errors
    /// If n is not below [`MAX_PARTITION_LENGTH`](cap_words::sets::limits::MAX_PARTITION_LENGTH),
    /// or a comparison is undecided.
    pub fn new(language: &Language, n: usize) -> Result<Self> {
        let edges = language.factors(n.saturating_add(1))?;
        let vertices = language.factors(n)?;
        // petgraph cannot reserve memory fallibly, so as much is asked for, and given back, first.
        let bytes = vertices.len().saturating_mul(size_of::<Node<Factor>>());
        let bytes = bytes.saturating_add(edges.len().saturating_mul(size_of::<GraphEdge<Edge>>()));
        drop(std::hint::black_box(arith::memory::with_capacity::<u8>(bytes)?));
        let mut graph = DiGraph::with_capacity(vertices.len(), edges.len());
        let task = Task::start("vertices and edges", Some((vertices.len() + edges.len()) as u64));
        for vertex in vertices.iter() {
            task.advance(1)?;
            graph.add_node(vertex);
        }
        for (factor, [from, to]) in edges.iter().zip(vertices.partition().try_transitions()?) {
            task.advance(1)?;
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
    ///
    /// ```
    /// use cap_graphs::{BigInt, Language, Preset, RauzyGraph};
    ///
    /// let n = BigInt::from(10).pow(30);
    /// let rauzy = RauzyGraph::reduced(&Language::new(&Preset::Fibonacci.set())?, &n)?;
    /// // Its three paths hold all the n + 2 edges of the full graph.
    /// let lengths = rauzy.graph().edge_weights().map(|path| path.length());
    /// assert_eq!((rauzy.graph().edge_count(), lengths.sum::<BigInt>()), (3, n + 2));
    /// # Ok::<(), cap_graphs::Error>(())
    /// ```
    pub fn reduced(language: &Language, n: impl IntoInteger) -> Result<Self> {
        let order = n.into_integer();
        let vertices = language.special(&order)?;
        let mut graph = DiGraph::new();
        for vertex in &vertices {
            graph.add_node(vertex.clone());
        }
        let task = Task::start("special factors", Some(vertices.len() as u64));
        for (from, vertex) in vertices.iter().enumerate() {
            for (_, factor) in vertex.right_extensions()? {
                // The interval of the edge moves as one piece until it falls into a special cell.
                let arrivals = vertices.iter().map(|target| factor.steps_to(target));
                let arrivals = arrivals.collect::<Result<Vec<BigInt>>>()?;
                let (length, to) = arrivals.into_iter().zip(0..).min().expect("a vertex exists");
                graph.add_edge(NodeIndex::new(from), NodeIndex::new(to), Edge { factor, length });
            }
            task.advance(1)?;
        }
        Ok(Self { language: language.clone(), order, is_reduced: true, graph })
    }

    /// The graph for petgraph's algorithms, with a factor at each vertex and a path on each edge.
    pub fn graph(&self) -> &DiGraph<Factor, Edge> {
        &self.graph
    }

    /// The petgraph graph itself, to keep or to change.
    pub fn into_graph(self) -> DiGraph<Factor, Edge> {
        self.graph
    }

    /// The vertex of a word, or `None` if it is proved to have none: it has another length, is no
    /// factor, or in a reduced graph is not special. It compares the word with O(log n) others.
    ///
    /// # Errors
    /// If a vertex of a reduced graph is too long to spell, or one of its letters is undecided.
    pub fn find_vertex(&self, word: &[Letter]) -> Result<Option<NodeIndex>> {
        if self.order != word.len().into() {
            return Ok(None);
        }
        let mut candidates = 0..self.graph.node_count();
        while !candidates.is_empty() {
            let middle = NodeIndex::new(candidates.start.midpoint(candidates.end));
            match self.graph[middle].letters()?.as_ref().cmp(word) {
                Ordering::Less => candidates.start = middle.index() + 1,
                Ordering::Greater => candidates.end = middle.index(),
                Ordering::Equal => return Ok(Some(middle)),
            }
        }
        Ok(None)
    }

    /// The vertex of a word, if one is found. A full graph has its words at hand, so there `None`
    /// means that the word has no vertex. For a reduced graph use
    /// [`find_vertex`](Self::find_vertex), which tells that from a search that failed.
    pub fn vertex(&self, word: &[Letter]) -> Option<NodeIndex> {
        uninterrupted(|| self.find_vertex(word)).ok().flatten()
    }

    /// The language whose factors the vertices are.
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// The order n: the length of the factors at the vertices.
    pub fn order(&self) -> &BigInt {
        &self.order
    }

    /// Whether it keeps only the special factors, with whole paths as its edges.
    pub fn is_reduced(&self) -> bool {
        self.is_reduced
    }

    /// The word of a vertex, or `None` if the graph's words are too long to print: more than 2²⁴
    /// letters in all. DOT, GraphML and the stored form follow this. It is also `None` for a
    /// vertex of another graph, or if a letter is undecided, which [`Factor::word`] tells apart.
    pub fn printable_word(&self, vertex: NodeIndex) -> Option<String> {
        self.printable_word_with(vertex, LetterNames::default())
    }

    /// The [printable word](Self::printable_word) of a vertex, under other names for the letters.
    pub fn printable_word_with(&self, vertex: NodeIndex, names: LetterNames) -> Option<String> {
        let fits = &self.order * self.graph.node_count() <= MAX_SPELT_LETTERS.into();
        let factor = self.graph.node_weight(vertex).filter(|_| fits)?;
        Some(names.spell(&uninterrupted(|| factor.letters()).ok()?))
    }
}
