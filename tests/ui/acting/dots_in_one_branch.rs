use egison::prelude::*;

fn main() {
    let _ = match_scan!("ab" as Auto with 'a' :: ... | 'b' :: _ => ()); //~ every way through this pattern
}
