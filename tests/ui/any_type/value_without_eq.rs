use egison::prelude::*;

enum Shape { Dot, Circle(u32) }

fn main() {
    has_match!([Shape::Dot] as List(Native) with [$x, #x]); //~ cannot compare
}
