#![deny(deprecated)]

use egison::prelude::*;

fn main() {
    let _ = has_match!([2] as List(Integer) with loop _ for 1 { 1 :: ... } then []
        | loop _ for 1 { 2 :: ... } then []); //~ put parentheses
}
