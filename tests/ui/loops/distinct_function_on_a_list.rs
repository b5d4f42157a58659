use egison::prelude::*;

pattern_fn! {
    fn two(a, b) = distinct { a :: b :: ... } then _;
}

fn main() {
    has_match!([1, 2] as List(Integer) with two(_, _)); //~ needs a `Multiset`
}
