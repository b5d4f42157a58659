use egison::prelude::*;

pattern_fn! {
    fn some(rest) for [i32] as Multiset<Integer> =
        rest | distinct { _ :: some(...) } then rest; //~ cannot be inside an argument of a recursive call
}

fn main() {}
