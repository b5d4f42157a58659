use egison::prelude::*;

macro_rules! six_times {
    ([] $($element:tt)*) => { has_match!([1] as List(Integer) with $($element ::)* _) }; //~ more than 160 constructors
    ([x $($more:tt)*] $($e:tt)*) => { six_times!([$($more)*] $($e)* $($e)* $($e)* $($e)* $($e)* $($e)*) };
}

fn main() {
    six_times!([x x x] 1);
}
