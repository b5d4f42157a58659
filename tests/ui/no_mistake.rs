//! The neighbours of the mistakes that only a build can find.

use egison::prelude::*;

#[derive(Matchable)]
struct Task(#[matcher(Something)] u8);

pattern_fn! {
    fn both(p) = [p, p];
    fn optional(p) = [] | [p];
    fn swapped(p, q) = [q, p];
}

fn main() {
    assert_eq!(match_all!([1, 2] as List(Integer) with both($xs[]) => xs).next(), Some(vec![1, 2]));
    assert!(has_match!([1] as List(Integer) with optional($x & ?(|_| x > 0))));
    assert!(has_match!([1, 1] as List(Integer) with $x :: _ & swapped(#x, _)));
    assert!(has_match!(Task(1) as Auto with Task(_)));
}
