use egison::prelude::*;

fn main() {
    has_match!([1] as List(Integer) with loop _ for 2 { _ :: _ } then []); //~ this loop has no `...`
}
