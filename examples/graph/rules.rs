//! Triangles, cliques and paths.
//!
//! `Auto` sees a map as a set of `(node, neighbours)` pairs. `($a, $b :: _) :: ...` takes each edge in turn, while
//! `(#a, #b :: _) :: ...` asks for one edge, and costs two look-ups instead of a scan.

use std::collections::{BTreeMap, BTreeSet};

use egison::prelude::*;

pub type Node = u64;
pub type Edges = BTreeMap<Node, BTreeSet<Node>>;

/// Edges from a to b and from b to c, and then c among the neighbours of a, which `@` has put aside. `upward` has each
/// edge at its smaller end only, so that a triangle turns up once.
pub fn triangles(upward: &Edges) -> impl Iterator<Item = [Node; 3]> {
    match_all!(upward as Auto with { ($a, $b :: _ & @) :: (#b, $c :: _) :: _, #c :: _ } => [a, b, c])
}

/// A clique grows by a neighbour of its last member, to which each earlier member has an edge too.
pub fn cliques(upward: &Edges, size: usize) -> impl Iterator<Item = Vec<Node>> {
    match_all! { move upward as Auto with
        ($clique[], _) :: loop $last for size - 1 {
            (#(clique[last]), ($new & $clique[]) :: _)
                :: loop $earlier for last { (#(clique[earlier]), #new :: _) :: ... } then ...
        } then _ => clique
    }
}

/// The paths of at most `longest` edges that visit no node twice.
pub fn paths(edges: &Edges, from: Node, to: Node, longest: usize) -> impl Iterator<Item = Vec<Node>> {
    match_all! { move edges as Auto with
        (#from & $path[], _) :: loop $last for 0..longest {
            (#(path[last]), (!#to & !?(|node| path.contains(&node)) & $path[]) :: _) :: ...
        } then (#(path[last]), (#to & $path[]) :: _) :: _ => path
    }
}
