use egison::prelude::*;

#[derive(Matchable)]
enum Shape { Dot, Line(u8, u8), Box { width: u8, height: u8 } }

fn main() {
    has_match!([Shape::Dot] as Multiset(Auto) with Dot :: Line(_, _)); //~ `:: _`
}
