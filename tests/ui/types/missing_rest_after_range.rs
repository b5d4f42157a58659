use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Multiset(Integer) with _ :: 1..5); //~ no ranges
}
