use egison::prelude::*;

#[derive(Matchable)]
enum Shape { Dot, Circle(u32) }

fn main() {
    has_match!(Shape::Dot as Auto with Shape::Circle(1, _)); //~ E0023
}
