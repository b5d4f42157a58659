use egison::prelude::*;

fn main() {
    let _ = match_scan!("ab" as Auto with ... ++ 'b' :: _ => ()); //~ must stand for the rest
}
