#![deny(unused_variables)]

use egison::prelude::*;

fn main() {
    match_all!([1, 2] as List(Integer) with $x :: $y :: $_rest => x).count(); //~ `y`
}
