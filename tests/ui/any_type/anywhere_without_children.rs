use egison::prelude::*;

enum Shape { Dot, Circle(u32) }

fn main() {
    has_match!(Shape::Dot as Native with anywhere { Shape::Circle(1) }); //~ does not know the children
}
