use egison::prelude::*;

fn main() {
    let mut xs = vec![1, 1];
    rewrite!(xs as List(Integer) with $x :: #x :: _ => [x]); //~ must end in `...`
}
