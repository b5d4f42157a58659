use egison::prelude::*;

macro_rules! eight_times {
    ([] $($element:tt)*) => { has_match!([1] as List(Integer) with [$($element),*]) };
    ([x $($more:tt)*] $($e:tt)*) => { eight_times!([$($more)*] $($e)* $($e)* $($e)* $($e)* $($e)* $($e)* $($e)* $($e)*) };
}

fn main() {
    eight_times!([x x x] 1); //~ more than 512 elements
}
