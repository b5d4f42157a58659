use egison::prelude::*;

pattern_fn! { fn head(p) for [i32] as List<Integer> = p :: _; }

fn main() {
    match_all!([1] as Multiset(Integer) with head($x) => x); //~ does not fit
}
