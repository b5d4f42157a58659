use egison::prelude::*;

fn main() {
    match_first! { [1] as List(Integer) with
        [] => 0,
        $x :: _ => x, //~ add `_ => ...` after this one
    };
}
