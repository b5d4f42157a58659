use egison::prelude::*;

fn main() {
    has_match!([1] with [_]); //~ the matcher is missing
}
