use egison::prelude::*;

struct Point { x: i32 }

fn main() {
    has_match!(Point { x: 1 } as Native with self::Point { z: 1, .. }); //~ E0026
}
