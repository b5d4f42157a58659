//! A tree seen as the list of names on any one path from its root.

use egison::prelude::*;

#[derive(Matchable)]
pub enum Tree {
    Leaf(&'static str),
    Node(&'static str, Vec<Tree>),
}

matcher! {
    /// `name :: below` goes down to each child in turn, and `Leaf(name)` ends a path.
    struct Paths for &Tree {
        Leaf(&str as Eql) { Tree::Leaf(name) => [*name] }
        (&str as Eql) :: (&Tree as self) {
            Tree::Node(name, children) => children.iter().map(|child| (*name, child)),
        }
    }
}

/// Every path from the root to a leaf.
pub fn paths(tree: &Tree) -> impl Iterator<Item = Vec<&str>> {
    match_all!(tree as Paths with loop _ for 0.. { $path[] :: ... } then Leaf($path[]) => path)
}

/// The paths to the leaves that have a certain name.
pub fn paths_to<'a>(tree: &'a Tree, name: &'a str) -> impl Iterator<Item = Vec<&'a str>> {
    match_all!(move tree as Paths with loop _ for 0.. { $path[] :: ... } then Leaf(#name & $path[]) => path)
}

/// The leaves that lie, at any depth, under two children of the root. Where the path does not matter, `anywhere` will do.
pub fn shared_leaves(tree: &Tree) -> impl Iterator<Item = (&str, &str, &str)> {
    match_all! { tree as Auto with
        Node(_, [.., Node($one, _) & anywhere { Leaf($leaf) }, .., Node($other, _) & anywhere { Leaf(#leaf) }, ..])
            => (leaf, one, other)
    }
}
