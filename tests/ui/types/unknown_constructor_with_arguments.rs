use egison::prelude::*;

fn main() {
    match_all!(Some(1) as Maybe(Integer) with Just($x & 1) => x + 1); //~ write `Some(p)` or `None`
}
