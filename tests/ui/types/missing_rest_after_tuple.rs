use egison::prelude::*;

fn main() {
    has_match!([(1, 2)] as Multiset(Auto) with (_, $a) :: (#a, _)); //~ `:: _`
}
