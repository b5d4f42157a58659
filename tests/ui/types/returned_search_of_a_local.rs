use egison::prelude::*;

fn heads() -> impl Iterator<Item = i32> {
    let xs = vec![1, 2];
    match_all!(move xs as Multiset(Integer) with $x :: _ => x) //~ E0597
}

fn main() {}
