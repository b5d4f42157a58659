use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Multiset(Integer) with distinct { ... ++ _ } then _); //~ must stand for the rest
}
