use egison::prelude::*;

mod geo {
    pub struct Point { x: i32 }
    pub fn origin() -> Point { Point { x: 0 } }
}

fn main() {
    let _ = has_match!(geo::origin() as Native with geo::Point { x: 0 }); //~ E0451
}
