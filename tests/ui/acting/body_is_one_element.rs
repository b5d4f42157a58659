use egison::prelude::*;

fn main() {
    let mut xs = vec![1_u8, 1];
    rewrite!(xs as List(Integer) with $x :: #x :: ... => x); //~ this body must give a collection
}
