use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Set(Integer) with distinct loop _ for 2 { _ :: ... } then _); //~ needs a `Multiset`
}
