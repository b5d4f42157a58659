use egison::prelude::*;

enum Shape { Dot, Circle(u32) }

fn main() {
    let shapes = std::collections::HashMap::from([(1, Shape::Dot)]);
    has_match!(shapes as Native with (1, _) :: _); //~ has no order
}
