use egison::prelude::*;

fn main() {
    has_match!([[1]] as Auto with [1] as Multiset(Auto) :: _); //~ write `(p as MATCHER)`
}
