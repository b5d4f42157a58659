use egison::prelude::*;

struct Leaf(u8);

fn main() {
    let mut leaf = Leaf(1);
    rewrite!(leaf as Auto with Leaf(1) => Leaf(0)); //~ cannot change a `Leaf`
}
