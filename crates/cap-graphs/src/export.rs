//! DOT and GraphML. Words and exact numbers hold no character that either would need escaped.

use std::fmt;

use petgraph::visit::EdgeRef;

use crate::RauzyGraph;

/// Longer words are left out of DOT labels, which Graphviz would draw in full.
const MAX_LABEL: usize = 60;

/// Displays a graph in Graphviz's DOT language.
#[derive(Clone, Copy, Debug)]
pub struct Dot<'a>(&'a RauzyGraph);

/// Displays a graph as GraphML. An edge has the keys `weight` (the nearest double), `exact` and
/// `length`, and a vertex `word`.
#[derive(Clone, Copy, Debug)]
pub struct GraphMl<'a>(&'a RauzyGraph);

impl RauzyGraph {
    /// The graph in DOT, to print or write.
    pub fn dot(&self) -> Dot<'_> {
        Dot(self)
    }

    /// The graph in GraphML, to print or write.
    pub fn graphml(&self) -> GraphMl<'_> {
        GraphMl(self)
    }
}

impl fmt::Display for Dot<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let graph = self.0.graph();
        writeln!(f, "digraph rauzy {{")?;
        for vertex in graph.node_indices() {
            let word = (*self.0.order() <= MAX_LABEL.into()).then(|| self.0.printable_word(vertex));
            let label = word.flatten().unwrap_or_else(|| format!("w{}", vertex.index()));
            writeln!(f, "  {} [label=\"{label}\"];", vertex.index())?;
        }
        for edge in graph.edge_references() {
            let (from, to, path) = (edge.source().index(), edge.target().index(), edge.weight());
            write!(f, "  {from} -> {to} [label=\"{}", path.weight())?;
            if self.0.is_reduced() {
                write!(f, "\\nlength {}", path.length())?;
            }
            writeln!(f, "\"];")?;
        }
        writeln!(f, "}}")
    }
}

const GRAPHML_HEAD: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="word" for="node" attr.name="word" attr.type="string"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <key id="exact" for="edge" attr.name="exact" attr.type="string"/>
  <key id="length" for="edge" attr.name="length" attr.type="string"/>
  <graph edgedefault="directed">"#;

impl fmt::Display for GraphMl<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let graph = self.0.graph();
        let data = |key: &str, value: Option<String>| {
            value.map_or_else(String::new, |value| format!(r#"<data key="{key}">{value}</data>"#))
        };
        writeln!(f, "{GRAPHML_HEAD}")?;
        for vertex in graph.node_indices() {
            let word = data("word", self.0.printable_word(vertex));
            writeln!(f, r#"    <node id="n{}">{word}</node>"#, vertex.index())?;
        }
        for edge in graph.edge_references() {
            let (from, to, path) = (edge.source().index(), edge.target().index(), edge.weight());
            let weight =
                data("weight", path.weight().to_f64().ok().map(|weight| format!("{weight:?}")));
            let exact = data("exact", Some(path.weight().to_string()));
            let length = data("length", Some(path.length().to_string()));
            let id = edge.id().index();
            writeln!(
                f,
                r#"    <edge id="e{id}" source="n{from}" target="n{to}">{weight}{exact}{length}</edge>"#
            )?;
        }
        writeln!(f, "  </graph>\n</graphml>")
    }
}
