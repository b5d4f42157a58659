use egison::prelude::*;

#[derive(PartialEq)]
enum Shape { Dot, Circle(u32) }

fn main() {
    has_match!(Shape::Dot as Eql with Shape::Circle(1)); //~ no constructor of this name
}
