use egison::prelude::*;

async fn is_ready(xs: &[i32]) -> bool {
    has_match!(xs as Auto with $x :: _ if async { x > 1 }.await) //~ a guard cannot use
}

fn main() {
    drop(is_ready(&[1]));
}
