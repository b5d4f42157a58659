use egison::prelude::*;

struct Job;

fn main() {
    has_match!([Job].into_iter() as List(Something) with _ :: _); //~ does not fit
}
