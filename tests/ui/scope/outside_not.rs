use egison::prelude::*;

fn main() {
    let x = 1;
    match_all!([x, 2] as List(Integer) with !($x :: #x :: _) => x); //~ `x` is bound under `!`
}
