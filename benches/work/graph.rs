//! The graph example's triangles, in a map of sets and in a plain list of edges, against look-ups in that map.

#[allow(dead_code, reason = "only the triangles are measured")]
#[path = "../../examples/graph/rules.rs"]
mod rules;

use std::collections::BTreeSet;

use egison::prelude::*;
use rules::{Edges, Node};

use super::Case;

pub fn cases(scale: usize) -> Vec<Case> {
    // Nodes with close numbers are linked, so that there are many triangles, as in a social network.
    let mut random = fastrand::Rng::with_seed(4);
    let mut node = |from: Node| {
        let degree = random.usize(1..80);
        (from, (0..degree).map(|_| from + random.u64(1..150)).collect())
    };
    let random_graph: Edges = (0..500 * scale as Node).map(&mut node).collect();
    let graph = std::env::var_os("EDGES")
        .map_or(random_graph, |path| read(&std::fs::read_to_string(path).expect("EDGES names a file")));
    let edges: usize = graph.values().map(BTreeSet::len).sum();
    let list = Vec::from_iter(graph.iter().flat_map(|(&a, neighbours)| neighbours.iter().map(move |&b| (a, b))));
    vec![
        Case::new(format!("triangles, {edges} edges"), graph.clone(), [triangles, triangles_by_loops]),
        Case::new(
            format!("triangles in a list, {edges} edges"),
            (list, graph),
            [|(list, _)| triangles_in_list(list), |(_, graph)| triangles_by_loops(graph)],
        ),
    ]
}

fn read(edges: &str) -> Edges {
    let nodes: Vec<Node> =
        edges.split_whitespace().map(|node| node.parse().expect("EDGES has a pair of numbers on each line")).collect();
    let mut graph = Edges::new();
    for edge in nodes.chunks_exact(2) {
        graph.entry(edge[0].min(edge[1])).or_default().insert(edge[0].max(edge[1]));
    }
    graph
}

fn triangles(graph: &Edges) -> u64 {
    rules::triangles(graph).count() as u64
}

fn triangles_in_list(edges: &[(Node, Node)]) -> u64 {
    match_all!(edges as Set(Auto) with ($a, $b) :: (#b, $c) :: #((a, c)) :: _ => ()).count() as u64
}

fn triangles_by_loops(graph: &Edges) -> u64 {
    let mut count = 0;
    for neighbours in graph.values() {
        for further in neighbours.iter().filter_map(|b| graph.get(b)) {
            count += further.iter().filter(|c| neighbours.contains(c)).count() as u64;
        }
    }
    count
}
