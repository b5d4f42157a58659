use egison::prelude::*;

fn main() {
    match_first!(vec![1] as Integer with 1 => 1, 2 => 2, _ => 0); //~ does not fit a target
}
