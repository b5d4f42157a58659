//! Every macro, where no name is in scope that the user has not imported.

#![no_implicit_prelude]

use ::egison::prelude::*;

#[derive(Matchable)]
#[allow(clippy::upper_case_acronyms)]
enum Colour {
    RGB,
    CMYK,
    Grey(#[matcher(Mod(4))] u8, ::std::string::String),
}

matcher! {
    struct Halves for u8 {
        #(other: u8) { n => n == other }
        Twice(u8 as Integer) { n => (n % 2 == 0).then_some(n / 2) }
    }
}

pattern_fn! {
    fn grey(p) for Colour as Auto = Grey(p, _);
}

#[test]
fn the_macros_need_no_prelude() {
    let colours = [Colour::RGB, Colour::CMYK, Colour::Grey(5, ::std::string::String::new())];
    ::std::assert!(has_match!(colours as Auto with [RGB, CMYK, grey(1)]));
    ::std::assert_eq!(match_first!(6_u8 as Halves with 6 & Twice($n) => n, _ => 0), 3);
}
