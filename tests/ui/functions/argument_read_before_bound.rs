use egison::prelude::*;

pattern_fn! { fn swapped(p, q) = [q, p]; }

fn main() {
    assert!(has_match!([1, 1] as List(Integer) with swapped($x, #x))); //~ read before it is bound
}
