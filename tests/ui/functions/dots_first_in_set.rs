use egison::prelude::*;

pattern_fn! { fn last(p) = [.., p]; } //~ `..` must come last

fn main() {
    assert!(has_match!([1, 2] as Set(Integer) with last(1)));
}
