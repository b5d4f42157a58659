use egison::prelude::*;

struct Tree;
matcher! { struct Trees for Tree { Leaf { _ => true } } } //~ E0277

fn main() {}
