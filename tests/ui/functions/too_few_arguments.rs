use egison::prelude::*;

pattern_fn! { fn twin(p, rest) = ($x & p) :: #x :: rest; }

fn main() {
    match_all!([1] as List(Integer) with twin($x) => x); //~ wrong number of patterns
}
