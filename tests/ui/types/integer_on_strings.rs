use egison::prelude::*;

fn main() {
    match_all!(["a"] as Multiset(Integer) with $x :: #x :: _ => x); //~ does not fit a target
}
