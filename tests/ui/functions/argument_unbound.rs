use egison::prelude::*;

pattern_fn! { fn optional(p) = [] | [p]; }

fn main() {
    match_all!([1] as List(Integer) with optional($x) => x).count(); //~ might be unbound
}
