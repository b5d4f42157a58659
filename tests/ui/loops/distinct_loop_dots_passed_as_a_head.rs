use egison::prelude::*;

pattern_fn! {
    fn one(head) = head :: _;
}

fn main() {
    has_match!([1, 2] as Multiset(Integer) with distinct loop _ for 1 { one(...) } then _); //~ must stand for the rest
}
