use egison::prelude::*;

fn main() {
    has_match!([1, 2] as Multiset(Integer) with #(n + 1) :: $n :: _ if n > 0); //~ E0425
}
