use egison::prelude::*;

fn main() {
    assert_match!([1, 2] as Multiset(Integer) with [1, "2"]); //~ cannot compare
}
