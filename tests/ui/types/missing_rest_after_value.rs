use egison::prelude::*;

fn main() {
    has_match!([1, 2, 1] as Multiset(Integer) with $a :: _ :: #a); //~ `:: _`
}
