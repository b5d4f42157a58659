use egison::prelude::*;

struct Card;

fn main() {
    has_match!([Card] as Multiset(Eql) with $x :: #x :: _); //~ does not fit a target of type `&Card`
}
