use egison::prelude::*;

fn repeats<T: Matchable>(xs: &[T]) -> bool {
    has_match!(xs as Multiset(Auto) with $x :: #x :: _) //~ cannot compare
}

fn main() {
    repeats(&[1]);
}
