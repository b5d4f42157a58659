use egison::prelude::*;

fn main() {
    let xs = &mut [1, 1][..];
    rewrite!(xs as List(Integer) with $x :: #x :: ... => [x]); //~ cannot replace elements
}
