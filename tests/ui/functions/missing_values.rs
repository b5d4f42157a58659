use egison::prelude::*;

pattern_fn! { fn above(low: i32)(p) for i32 as Integer = ?(|n| n > low) & p; }

fn main() {
    match_all!(1 as Integer with above($x) => x); //~ not a pattern function
}
