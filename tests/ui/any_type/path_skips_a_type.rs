use egison::prelude::*;

enum Shape { Dot, Circle(u32) }

fn main() {
    has_match!(Some(Shape::Dot) as Native with Shape::Circle($r) if r > 1); //~ this path names the type `Shape`
}
