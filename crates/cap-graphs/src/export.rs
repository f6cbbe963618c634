//! DOT and GraphML. Words and exact numbers hold no character that either would need escaped.

use std::fmt;

use cap_words::sets::arith::{abbreviate, uninterrupted};
use petgraph::visit::EdgeRef;

use crate::{LetterNames, RauzyGraph, Real};

/// Longer words are left out of DOT labels, which Graphviz would draw in full.
const MAX_LABEL: usize = 60;

/// Graphviz cannot lay out much longer numbers, so they are drawn as decimals.
const MAX_NUMBER: usize = 500;

/// Graphviz cannot read a quoted string of over 16 KiB, but it joins shorter ones.
const MAX_STRING: usize = 4096;

/// Displays a graph in Graphviz's DOT language.
#[derive(Clone, Copy, Debug)]
pub struct Dot<'a>(&'a RauzyGraph, LetterNames);

/// Displays a graph as GraphML. An edge has the keys `weight` (the nearest double), `exact` and
/// `length`, and a vertex `word`.
#[derive(Clone, Copy, Debug)]
pub struct GraphMl<'a>(&'a RauzyGraph, LetterNames);

impl Dot<'_> {
    /// The same graph, with its words under other names for the letters.
    #[must_use]
    pub fn with_letters(self, names: LetterNames) -> Self {
        Self(self.0, names)
    }
}

impl GraphMl<'_> {
    /// The same graph, with its words under other names for the letters.
    #[must_use]
    pub fn with_letters(self, names: LetterNames) -> Self {
        Self(self.0, names)
    }
}

impl RauzyGraph {
    /// The graph in DOT, to print or write.
    ///
    /// A vertex is labelled with its word, or if that has over 60 letters with `w` and its number.
    /// An edge is labelled with its weight, and in a reduced graph its length. A number of over
    /// 500 characters is labelled by a decimal after `≈`, and given whole in the edge's attribute
    /// `exact` or `length`.
    ///
    /// ```
    /// use cap_graphs::{Language, Preset, RauzyGraph};
    ///
    /// let rauzy = RauzyGraph::new(&Language::new(&Preset::Fibonacci.set())?, 1)?;
    /// assert!(rauzy.dot().to_string().contains(r#"0 -> 0 [label="sqrt(5)-2"];"#));
    /// # Ok::<(), cap_graphs::Error>(())
    /// ```
    pub fn dot(&self) -> Dot<'_> {
        Dot(self, LetterNames::default())
    }

    /// The graph in [GraphML](GraphMl), to print or write, for NetworkX, igraph or Gephi.
    pub fn graphml(&self) -> GraphMl<'_> {
        GraphMl(self, LetterNames::default())
    }
}

/// A number as it is labelled. If that is not exact, the number is added to the attributes.
fn number_label(number: &Real, name: &str, attributes: &mut String) -> String {
    let exact = number.to_string();
    if exact.len() <= MAX_NUMBER {
        return exact;
    }
    let pieces = exact.as_bytes().chunks(MAX_STRING).map(String::from_utf8_lossy);
    *attributes += &format!(", {name}=\"{}\"", pieces.collect::<Vec<_>>().join("\" + \""));
    match uninterrupted(|| number.to_scientific(6)) {
        Ok(decimal) => format!("≈ {decimal}"),
        Err(_) => abbreviate(&exact),
    }
}

impl fmt::Display for Dot<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let graph = self.0.graph();
        writeln!(f, "digraph rauzy {{")?;
        for vertex in graph.node_indices() {
            let word = (*self.0.order() <= MAX_LABEL.into())
                .then(|| self.0.printable_word_with(vertex, self.1));
            let label = word.flatten().unwrap_or_else(|| format!("w{}", vertex.index()));
            writeln!(f, "  {} [label=\"{label}\"];", vertex.index())?;
        }
        for edge in graph.edge_references() {
            let path = edge.weight();
            let mut attributes = String::new();
            let mut label = number_label(path.weight(), "exact", &mut attributes);
            if self.0.is_reduced() {
                let length = number_label(&path.length().into(), "length", &mut attributes);
                label += &format!("\\nlength {length}");
            }
            let [from, to] = [edge.source(), edge.target()].map(|vertex| vertex.index());
            writeln!(f, "  {from} -> {to} [label=\"{label}\"{attributes}];")?;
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
            let word = data("word", self.0.printable_word_with(vertex, self.1));
            writeln!(f, r#"    <node id="n{}">{word}</node>"#, vertex.index())?;
        }
        for edge in graph.edge_references() {
            let [from, to] = [edge.source(), edge.target()].map(|vertex| vertex.index());
            let path = edge.weight();
            // A float that cannot be found is left out, and `exact` still has the weight.
            let float = uninterrupted(|| path.weight().to_f64()).ok();
            let weight = data("weight", float.map(|weight| format!("{weight:?}")));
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
