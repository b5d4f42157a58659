use egison::prelude::*;

fn main() {
    has_match!([1] as Multiset<Integer> with _ :: _); //~ `Multiset(Integer)`
}
