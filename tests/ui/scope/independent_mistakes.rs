use egison::prelude::*;

fn main() {
    match_first! { [1, 2] as List(Integer) with
        $x :: $x :: _ => 1, //~ `x` is bound already
        $x :: y :: _ => x, //~ `y` alone is no pattern
        $x : _ => x, //~ cons is written `::`
        [$x] | [] => x, //~ only some branches
    };
}
