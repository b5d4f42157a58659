//! An undirected graph from an edge list or a Matrix Market file.

use std::ops::RangeInclusive;

use crate::rules::{Edges, Node};
use crate::support::input::{Line, Source, number, words};
use crate::support::table::{Names, Table};
use crate::support::{Result, tell};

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

    fn add(&mut self, line: Line, (a, b): (Node, Node)) -> Result {
        if a == b {
            return Err(line.error(format!("the edge {a} {b} joins a node to itself")));
        }
        // Many edge lists give each edge in both directions, so a repeat is no mistake.
        self.edges.entry(a).or_default().insert(b);
        self.edges.entry(b).or_default().insert(a);
        self.upward.entry(a.min(b)).or_default().insert(a.max(b));
        Ok(())
    }
}

pub fn graph(source: &Source) -> Result<Graph> {
    let mut lines = source.lines().filter(|line| !is_comment(line));
    let banner = source.lines().next().filter(|line| line.text.to_lowercase().starts_with("%%matrixmarket"));
    let graph = if let Some(banner) = banner {
        let sizes = lines.next().ok_or_else(|| source.error("there is no size line"))?;
        matrix(banner, sizes, lines)?
    } else {
        list(lines)?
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
    let is_weighted = !says("pattern");
    let edge = |fields: &[&str]| match (fields, is_weighted) {
        ([a, b], false) | ([a, b, _, ..], true) => Ok((node(a, 1..=nodes)?, node(b, 1..=nodes)?)),
        (_, false) => Err(format!("an edge has 2 nodes, but this has {}", fields.len()).into()),
        (_, true) => Err("expected 2 nodes and a weight".into()),
    };
    let (mut graph, mut found) = (Graph::default(), 0);
    entries.inspect(|_| found += 1).try_for_each(|line| graph.add(line, line.parse(edge)?))?;
    match found {
        found if found == promised => Ok(graph),
        found => Err(sizes.error(format!("the size line gives {promised} edges, but the file has {found}"))),
    }
}

/// An edge list. Its nodes are in the columns that a header names, or else in the first two.
fn list<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Graph> {
    let table = Table::new(lines, |_| false, columns)?;
    let Some(&first) = table.rows.first() else { return Ok(Graph::default()) };
    let width = table.parse(first, |fields| Ok(fields.len()))?;
    let has_others = width > 2 && !table.has_known_names();
    if has_others {
        if let Some(header) = table.header.filter(|header| words(header.text).count() == width) {
            return Err(header.error("cannot tell which columns hold the nodes: name them `source` and `target`"));
        }
        tell(&format!("note: {first}: took the first two columns as the nodes, and ignored the others"));
    }
    // Lines that differ in length may be lists of neighbours, of which all but the first would be lost.
    let fits = |fields: &[&str]| match fields.len() {
        2 => true,
        found => has_others && (found == width || fields.iter().skip(2).any(|it| it.parse::<Node>().is_err())),
    };
    let edge = |fields: &[&str]| match fields {
        [a, b, ..] if fits(fields) => Ok((node(a, 0..=Node::MAX)?, node(b, 0..=Node::MAX)?)),
        _ if has_others => Err(format!("the first edge has {width} columns, but this has {}", fields.len()).into()),
        _ => Err(format!("an edge has 2 nodes, but this has {}", fields.len()).into()),
    };
    let mut graph = Graph::default();
    table.rows.iter().try_for_each(|&row| graph.add(row, table.parse(row, edge)?))?;
    Ok(graph)
}

fn columns(names: &Names) -> Option<Vec<usize>> {
    const ENDS: [[&str; 2]; 9] = [
        ["source", "target"],
        ["source", "destination"],
        ["src", "dst"],
        ["src", "dest"],
        ["from", "to"],
        ["node1", "node2"],
        ["id1", "id2"],
        ["u", "v"],
        ["a", "b"],
    ];
    let find = |name| names.find(&["", "id", "node", "nodeid"].map(|suffix| format!("{name}{suffix}")));
    ENDS.iter().find_map(|ends| ends.iter().map(find).collect()).or_else(|| {
        let weight = names.find(&["weight", "w", "cost", "distance", "length", "capacity"])?;
        (names.0.len() == 3).then(|| (0..3).filter(|&column| column != weight).collect())
    })
}

fn node(field: &str, nodes: RangeInclusive<Node>) -> Result<Node> {
    number(field, "a node", nodes)
}
