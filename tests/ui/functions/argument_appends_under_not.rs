use egison::prelude::*;

pattern_fn! { fn lacks(p) = !(p :: _); }

fn main() {
    match_all!([1] as Set(Integer) with lacks($xs[]) => xs).count(); //~ nothing can be appended
}
