use egison::prelude::*;

fn main() {
    explain!([1] as List(Integer) with [$x] => x > 0); //~ takes a pattern and a guard, but no body
}
