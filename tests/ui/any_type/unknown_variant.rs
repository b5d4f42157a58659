use egison::prelude::*;

enum Shape { Dot, Circle(u32) }

fn main() {
    has_match!(Shape::Dot as Native with Shape::Square(1)); //~ E0599
}
