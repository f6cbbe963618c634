//! Hands a Rauzy graph to petgraph, to find how soon one factor can follow another.

use cap_graphs::petgraph::algo::{astar, kosaraju_scc};
use cap_graphs::{Language, Preset, RauzyGraph, Result, Word};

fn main() -> Result<()> {
    let rauzy = RauzyGraph::new(&Language::new(&Preset::Paper.set())?, 5)?;
    let graph = rauzy.graph();
    println!("strongly connected components: {}", kosaraju_scc(graph).len());

    let from = rauzy.vertex(&"ABABA".parse::<Word>()?).expect("a factor");
    let to = rauzy.vertex(&"AACAA".parse::<Word>()?).expect("a factor");
    if let Some((_, path)) = astar(graph, from, |vertex| vertex == to, |_| 1, |_| 0) {
        for vertex in path {
            println!("{}, of density {}", graph[vertex], graph[vertex].density());
        }
    }
    Ok(())
}
