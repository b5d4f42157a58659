use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with { _ :: _, [] }); //~ mark a place with `@`
}
