use egison::prelude::*;

fn main() {
    has_match!([[1]] as Multiset(Multiset(Integer)) with distinct loop _ for 1 { ... :: _ } then _); //~ must stand for the rest
}
