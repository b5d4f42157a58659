use egison::prelude::*;

fn main() {
    let xs = vec![1, 1];
    rewrite!(xs as List(Integer) with $x :: #x :: ... => [x]); //~ E0596
}
