use egison::prelude::*;

fn first_big(xs: &[i32]) -> Option<i32> {
    match_first!(xs as Auto with $x :: _ if x.checked_add(1)? > 3 => Some(x), _ => None) //~ `if let Some(y)
}

fn main() {
    first_big(&[1]);
}
