use egison::prelude::*;

fn main() {
    has_match!([1, 1] as Counted(Something) with $_x :: _); //~ must compare its elements
}
