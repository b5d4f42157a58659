use egison::prelude::*;

fn main() {
    has_match!((1, 2) as Auto with (1, rest @ ..)); //~ only the `..` of a collection
}
