use egison::prelude::*;

struct Card;

fn main() {
    has_match!([Card] as Multiset(Auto) with _ :: _); //~ `Card` is not `Matchable`
}
