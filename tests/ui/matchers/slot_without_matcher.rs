use egison::prelude::*;

matcher! { struct Halves for i32 { Twice(i32) { n => [n / 2] } } } //~ `TYPE as MATCHER`

fn main() {
    has_match!(2 as Halves with Twice(1));
}
