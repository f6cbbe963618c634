//! `cutproj rauzy`.

use std::io::Write;

use cap_graphs::petgraph::graph::NodeIndex;
use cap_graphs::petgraph::visit::EdgeRef;
use cap_graphs::{Language, LetterNames, RauzyGraph};
use serde_json::{Value, json};

use crate::arguments::{Common, LengthArgs, SetArgs};
use crate::failure::Result;
use crate::output::json::{self, Object};
use crate::output::{Abbreviator, Format, Output, text};

/// The graph then has two million vertices.
const MAX_LENGTH: usize = 1_000_000;

/// Longer words are numbered in text.
const MAX_NAME: usize = 40;

/// A longer special factor is given by its interval.
const MAX_SPELT: usize = 1000;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    length: LengthArgs,
    /// Keep only the special factors, and join the paths between them; n may then be huge
    #[arg(long)]
    reduced: bool,
    #[command(flatten)]
    set: SetArgs,
}

impl Args {
    pub(super) fn run(&self, common: &Common) -> Result<()> {
        let output = Output::new(
            common,
            &[Format::Text, Format::Json, Format::Dot, Format::Graphml, Format::Svg],
        )?;
        let language = Language::new(&self.set.build(common)?)?;
        let rauzy = if self.reduced {
            RauzyGraph::reduced(&language, self.length.any(common)?)?
        } else {
            let instead = "`cutproj rauzy --reduced` answers for any n";
            let most = if output.format == Format::Svg {
                cap_plot::limits::MAX_RAUZY_ORDER
            } else {
                MAX_LENGTH
            };
            RauzyGraph::new(&language, self.length.at_most(common, most, instead)?)?
        };
        if output.format == Format::Svg {
            return output.picture(&cap_plot::rauzy(&rauzy)?);
        }
        output.write(|out| match output.format {
            Format::Json => write_json(out, &rauzy, common.letters),
            Format::Dot => Ok(write!(out, "{}", rauzy.dot().with_letters(common.letters))?),
            Format::Graphml => Ok(write!(out, "{}", rauzy.graphml().with_letters(common.letters))?),
            _ => write_text(out, &rauzy, &Abbreviator::new(common)),
        })
    }
}

fn write_json(out: &mut dyn Write, rauzy: &RauzyGraph, names: LetterNames) -> Result<()> {
    let graph = rauzy.graph();
    let mut lacks_words = false;
    let vertex = |index: NodeIndex| {
        let word = rauzy.printable_word_with(index, names);
        lacks_words |= word.is_none();
        let mut vertex = word.map_or(json!({}), |word| json!({"word": word}));
        if rauzy.is_reduced() {
            vertex["interval"] = graph[index].interval().to_string().into();
        }
        Ok(vertex)
    };
    let edges = graph.edge_references().map(|edge| -> Result<Value> {
        Ok(json!({
            "from": edge.source().index(),
            "to": edge.target().index(),
            "weight": json::num(edge.weight().weight())?,
            "length": json::int(edge.weight().length()),
        }))
    });
    let mut object = Object::new(out);
    object.list("vertices", graph.node_indices().map(vertex))?;
    object.list("edges", edges)?;
    object.field("shape", rauzy.shape()?.to_string())?;
    object.field("undecided", Value::from_iter(lacks_words.then_some("vertices.word")))?;
    object.finish()
}

fn write_text(out: &mut dyn Write, rauzy: &RauzyGraph, abbreviator: &Abbreviator) -> Result<()> {
    let graph = rauzy.graph();
    let is_short = *rauzy.order() <= MAX_NAME.into();
    let name = |index: NodeIndex| match is_short
        .then(|| rauzy.printable_word_with(index, abbreviator.names()))
        .flatten()
    {
        Some(word) => text::word(word),
        None => format!("w{}", index.index()),
    };
    writeln!(
        out,
        "{} vertices, {} edges; reduced shape: {}",
        graph.node_count(),
        graph.edge_count(),
        rauzy.shape()?
    )?;
    for index in graph.node_indices().filter(|_| !is_short && rauzy.is_reduced()) {
        let vertex = &graph[index];
        let description = if vertex.length() <= MAX_SPELT.into() {
            abbreviator.letters(&vertex.letters()?)?
        } else {
            vertex.to_string()
        };
        writeln!(out, "{}: {description}", name(index))?;
    }
    for edge in graph.edge_references() {
        write!(out, "{} -> {}  ", name(edge.source()), name(edge.target()))?;
        if rauzy.is_reduced() {
            write!(out, "length {}, ", edge.weight().length())?;
        }
        writeln!(out, "weight {}", text::number(edge.weight().weight())?)?;
    }
    Ok(write!(out, "{}", abbreviator.note())?)
}
