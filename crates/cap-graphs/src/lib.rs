//! Weighted Rauzy graphs of cut-and-project words, as [`petgraph`] graphs with exact weights.
//!
//! ```
//! use cap_graphs::petgraph::algo::kosaraju_scc;
//! use cap_graphs::{Language, Preset, RauzyGraph, densities};
//!
//! let language = Language::new(&Preset::Paper.set())?;
//! let rauzy = RauzyGraph::new(&language, 5)?;
//! assert_eq!(rauzy.graph().node_count(), 9);
//! assert_eq!(kosaraju_scc(rauzy.graph()).len(), 1);
//!
//! // The reduced graph never builds the full one, so any length will do.
//! let reduced = RauzyGraph::reduced(&language, 10u64.pow(18))?;
//! assert_eq!(reduced.graph().edge_count(), 3);
//! assert_eq!(densities(&language, 10u64.pow(18))?.len(), 3);
//! # Ok::<(), cap_graphs::Error>(())
//! ```
//!
//! An algorithm of petgraph's that adds up costs needs them to be `Copy`, which exact numbers are
//! not. Give it `edge.weight().weight().to_f64()`, or the length as a `u64`.
//!
//! The feature `serde` stores a graph with the set that it comes from.

mod densities;
mod export;
mod graph;
mod mirror;
#[cfg(feature = "serde")]
mod serde_forms;
mod shape;

pub use cap_words::sets::LetterNames;
pub use cap_words::{
    self as words, BigInt, CutProjectSet, Error, ErrorKind, Factor, Interval, IntoInteger,
    Language, Letter, Monitor, Preset, Progress, Real, Reason, Result, Word,
};
pub use densities::{DensityClass, densities};
pub use export::{Dot, GraphMl};
pub use graph::{Edge, RauzyGraph};
pub use mirror::Mirror;
pub use petgraph;
pub use petgraph::graph::NodeIndex;
pub use shape::Shape;
