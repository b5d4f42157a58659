use egison::prelude::*;

fn main() {
    match_first! { [1] as List(Integer) with
        [] => 0 //~ expected `,` after this body
        _ => 1
    };
}
