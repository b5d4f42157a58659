//! Finds triangles, cliques and paths in a graph. The patterns are in `rules.rs`.

mod parse;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::process::ExitCode;

use parse::Graph;
use rules::{Node, cliques, paths, triangles};
use support::input::{Source, number};
use support::{Result, joined, unexpected};

const HELP: &str = "\
Finds triangles, cliques and paths in an undirected graph.

Usage: graph [FILE]                        counts the nodes, the edges and the triangles
       graph FILE cliques SIZE             counts the cliques of SIZE nodes
       graph FILE paths FROM TO LONGEST    counts the paths of at most LONGEST edges

  FILE  the numbers of two nodes on each line, or a Matrix Market file; - is the standard input.
        Further columns, such as a weight, are ignored. The nodes may stand in any two columns if a header
        names them source and target, or from and to.

Each count comes with its first few results. With no arguments, does all three on a built-in graph.";

const EDGES: &str = "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n3 5\n4 5\n5 6\n6 7\n2 7";
const MOST_SHOWN: usize = 5;

fn main() -> ExitCode {
    support::run(HELP, |arguments, out| {
        let read = |path| parse::graph(&Source::read(path)?);
        match arguments {
            [] => {
                let graph = parse::graph(&Source::built_in("the built-in graph", EDGES))?;
                writeln!(out, "{}", joined(EDGES.lines().map(|edge| edge.replace(' ', "-")), " "))?;
                show_triangles(&graph, out)?;
                show_cliques(&graph, 4, out)?;
                show_paths(&graph, 1, 6, 3, out)
            }
            [path] => show_triangles(&read(path)?, out),
            [path, "cliques", size] => {
                show_cliques(&read(path)?, number(size, "a size of clique", 2..=usize::MAX)?, out)
            }
            [path, "paths", from, to, longest] => {
                let graph = read(path)?;
                let (from, to) = (node(&graph, from)?, node(&graph, to)?);
                if from == to {
                    return Err("a path needs two different ends".into());
                }
                show_paths(&graph, from, to, number(longest, "a length of path", 1..=usize::MAX)?, out)
            }
            _ => Err(unexpected(arguments)),
        }
    })
}

fn node(graph: &Graph, argument: &str) -> Result<Node> {
    let node = number(argument, "a node", 0..=Node::MAX)?;
    if graph.edges.contains_key(&node) { Ok(node) } else { Err(format!("the graph has no node {node}").into()) }
}

fn show_triangles(graph: &Graph, out: &mut dyn Write) -> Result {
    writeln!(out, "nodes: {}\nedges: {}", graph.edges.len(), graph.edge_count())?;
    show("triangles", || triangles(&graph.upward), out)
}

fn show_cliques(graph: &Graph, size: usize, out: &mut dyn Write) -> Result {
    show(&format!("cliques of {size} nodes"), || cliques(&graph.upward, size), out)
}

fn show_paths(graph: &Graph, from: Node, to: Node, longest: usize, out: &mut dyn Write) -> Result {
    let title = format!("paths from {from} to {to} of at most {longest} edges");
    show(&title, || paths(&graph.edges, from, to, longest), out)
}

/// A search is lazy, so the second one stops after the results that are shown.
fn show<I: Iterator<Item: AsRef<[Node]>>>(title: &str, search: impl Fn() -> I, out: &mut dyn Write) -> Result {
    let count = search().count();
    writeln!(out, "{title}: {count}")?;
    for nodes in search().take(count.min(MOST_SHOWN)) {
        writeln!(out, "  {}", joined(nodes.as_ref(), " "))?;
    }
    if count > MOST_SHOWN {
        writeln!(out, "  ...")?;
    }
    Ok(())
}
