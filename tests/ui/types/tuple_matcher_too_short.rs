use egison::prelude::*;

fn main() {
    let (a, b, c) = (1_u8, 2_u8, 3_u8);
    match_all!((a, b, c) as (Integer, Integer) with ($x, _) => x); //~ does not fit
}
