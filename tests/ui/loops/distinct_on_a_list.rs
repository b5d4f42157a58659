use egison::prelude::*;

fn main() {
    has_match!([1, 2] as List(Integer) with distinct { _ :: _ :: ... } then _); //~ needs a `Multiset`
}
