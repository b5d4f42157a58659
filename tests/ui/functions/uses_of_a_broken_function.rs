use egison::prelude::*;

pattern_fn! {
    fn gap(step: i32)(p, rest) for [i32] as List<Integer> = ($n & p) : #(n + step) :: rest; //~ cons is written `::`
    fn close(p) = gap(1)(p, _);
    fn far(p) for [i32] as List<Integer> = gap(9)(p, _);
}

fn main() {
    match_all!([1, 2] as List(Integer) with gap(1)($x, [] | 3 :: _) => x + 1);
    has_match!([1, 2] as List(Integer) with close(1) | far(2));
}
