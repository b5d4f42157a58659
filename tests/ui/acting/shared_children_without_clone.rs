use egison::prelude::*;

#[derive(Matchable)]
struct Chain(u8, Option<std::rc::Rc<Chain>>);

fn main() {
    let mut chain = Chain(1, None);
    rewrite!(chain as Auto with Chain(1, _) => Chain(0, None)); //~ must copy to change
}
