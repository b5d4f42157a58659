//! Finds paths in a tree, with a matcher that makes `::` go from a node to a child. It is in `rules.rs`.

mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use rules::Tree::{self, Leaf, Node};
use rules::{paths, paths_to, shared_leaves};
use support::{quoted, unexpected};

const HELP: &str = "\
Finds paths in a built-in tree of dishes and their ingredients.

Usage: tree_paths [LEAF]

  LEAF  an ingredient, such as egg: prints the paths that lead to it

With no arguments, prints every path, and the ingredients that two dishes share.";

fn dinner() -> Tree {
    let mayonnaise = Node("mayonnaise", vec![Leaf("egg"), Leaf("oil")]);
    let pasta = Node("pasta", vec![Leaf("flour"), Leaf("egg")]);
    let pesto = Node("pesto", vec![Leaf("basil"), Leaf("oil")]);
    Node(
        "dinner",
        vec![Node("salad", vec![Leaf("potato"), mayonnaise]), Node("tagliatelle", vec![pasta, pesto]), Leaf("pear")],
    )
}

fn main() -> ExitCode {
    let tree = dinner();
    support::run(HELP, |arguments, out| {
        match arguments {
            [] => {
                for path in paths(&tree) {
                    writeln!(out, "{}", path.join(" > "))?;
                }
                for (leaf, one, other) in shared_leaves(&tree) {
                    writeln!(out, "{leaf} is in both {one} and {other}")?;
                }
            }
            [leaf] => {
                let name = leaf.to_lowercase();
                let found: Vec<_> = paths_to(&tree, &name).map(|path| path.join(" > ")).collect();
                if found.is_empty() {
                    return Err(format!("no leaf is named {}", quoted(leaf)).into());
                }
                writeln!(out, "{}", found.join("\n"))?;
            }
            _ => return Err(unexpected(arguments)),
        }
        Ok(())
    })
}
