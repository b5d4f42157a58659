use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Multiset(Integer) with [.., 1]); //~ `..` must come last
}
