//! Triangles in a map of sets, against hand-written look-ups.

use std::collections::{HashMap, HashSet};

use egison::prelude::*;

use super::Case;

/// Each node's neighbours with higher numbers.
type Graph = HashMap<u32, HashSet<u32>>;

pub fn cases(scale: usize) -> Vec<Case> {
    // Nodes with close numbers are linked, so that there are many triangles, as in a social network.
    let mut random = fastrand::Rng::with_seed(4);
    let mut node = |from: u32| {
        let degree = random.usize(1..80);
        (from, (0..degree).map(|_| from + random.u32(1..150)).collect())
    };
    let random_graph: Graph = (0..500 * scale as u32).map(&mut node).collect();
    let graph = std::env::var_os("EDGES")
        .map_or(random_graph, |path| read(&std::fs::read_to_string(path).expect("EDGES names a file")));
    let edges: usize = graph.values().map(HashSet::len).sum();
    vec![Case::new(format!("triangles, {edges} edges"), 1.5, graph, [triangles, triangles_by_loops])]
}

fn read(edges: &str) -> Graph {
    let nodes: Vec<u32> =
        edges.split_whitespace().map(|node| node.parse().expect("EDGES has a pair of numbers on each line")).collect();
    let mut graph = Graph::new();
    for edge in nodes.chunks_exact(2) {
        graph.entry(edge[0].min(edge[1])).or_default().insert(edge[0].max(edge[1]));
    }
    graph
}

fn triangles(graph: &Graph) -> u64 {
    match_all!(graph as Auto with { (_, $b :: _ & @) :: (#b, $c :: _) :: _, #c :: _ } => ()).count() as u64
}

fn triangles_by_loops(graph: &Graph) -> u64 {
    let mut count = 0;
    for neighbours in graph.values() {
        for further in neighbours.iter().filter_map(|b| graph.get(b)) {
            count += further.iter().filter(|c| neighbours.contains(c)).count() as u64;
        }
    }
    count
}
