use egison::prelude::*;

fn main() {
    par_match_all!([1] as List(Integer) with [$x] => x).count(); //~ needs the feature `rayon`
}
