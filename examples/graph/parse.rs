//! An undirected graph from an edge list or a Matrix Market file.

use std::ops::RangeInclusive;

use crate::rules::{Edges, Node};
use crate::support::Result;
use crate::support::input::{Line, Source, number, skip_header, words};

#[derive(Default)]
pub struct Graph {
    /// Each edge, at both its ends.
    pub edges: Edges,
    /// Each edge, at its smaller end.
    pub upward: Edges,
}

impl Graph {
    pub fn edge_count(&self) -> usize {
        self.upward.values().map(|neighbours| neighbours.len()).sum()
    }
}

pub fn graph(source: &Source) -> Result<Graph> {
    let mut lines = source.lines().filter(|line| !is_comment(line));
    let banner = source.lines().next().filter(|line| line.text.to_lowercase().starts_with("%%matrixmarket"));
    let graph = if let Some(banner) = banner {
        let sizes = lines.next().ok_or_else(|| source.error("there is no size line"))?;
        matrix(banner, sizes, lines)?
    } else {
        edges(skip_header(lines, |_| false), 0..=Node::MAX, false)?
    };
    if graph.edges.is_empty() { Err(source.error("there are no edges")) } else { Ok(graph) }
}

fn is_comment(line: &Line) -> bool {
    words(line.text).next().is_some_and(|word| word.starts_with('%'))
}

fn matrix<'a>(banner: Line, sizes: Line, entries: impl Iterator<Item = Line<'a>>) -> Result<Graph> {
    let says = |wanted| words(banner.text).any(|word| word.eq_ignore_ascii_case(wanted));
    if !says("coordinate") {
        return Err(banner.error("only a `coordinate` matrix lists edges"));
    }
    let (nodes, promised) = sizes.parse(|fields| match fields {
        [rows, columns, entries] if rows == columns => {
            Ok((number(rows, "a count of nodes", 0..=Node::MAX)?, number(entries, "a count of edges", 0..=usize::MAX)?))
        }
        _ => Err("expected the size of a square matrix: its rows, as many columns, and its entries".into()),
    })?;
    let mut found = 0;
    let graph = edges(entries.inspect(|_| found += 1), 1..=nodes, !says("pattern"))?;
    match found {
        found if found == promised => Ok(graph),
        found => Err(sizes.error(format!("the size line gives {promised} edges, but the file has {found}"))),
    }
}

fn edges<'a>(lines: impl Iterator<Item = Line<'a>>, nodes: RangeInclusive<Node>, weighted: bool) -> Result<Graph> {
    let mut graph = Graph::default();
    let node = |field: &str| number(field, "a node", nodes.clone());
    for line in lines {
        let (a, b) = line.parse(|fields| match (fields, weighted) {
            ([a, b], false) | ([a, b, _], true) => Ok((node(a)?, node(b)?)),
            (_, false) => Err(format!("an edge has 2 nodes, but this has {}", fields.len()).into()),
            (_, true) => Err("expected 2 nodes and a weight".into()),
        })?;
        if a == b {
            return Err(line.error(format!("the edge {a} {b} joins a node to itself")));
        }
        // Many edge lists give each edge in both directions, so a repeat is no mistake.
        graph.edges.entry(a).or_default().insert(b);
        graph.edges.entry(b).or_default().insert(a);
        graph.upward.entry(a.min(b)).or_default().insert(a.max(b));
    }
    Ok(graph)
}
