//! Every macro, where no name is in scope but those of this crate's prelude.

#![no_implicit_prelude]

use ::egison::prelude::*;
use ::std::{assert, assert_eq};

#[derive(Matchable)]
enum Shape<'a, T> {
    Dot,
    Label(&'a str, #[matchable(ignore)] fn()),
    Path {
        points: [T; 2],
        #[matcher(Mod(4))]
        turns: u8,
        #[matcher(Eql)]
        closed: bool,
    },
}

#[derive(Matchable)]
struct Drawing<'a>(Shape<'a, u8>);

matcher! {
    struct Outline for &Shape<'_, u8> {
        Shape::Dot;
        Shape::Path { turns: u8 as Integer };
    }

    struct Bits(width: u32) for u32 {
        [] { bits => bits == 0 }
        #(other: u32) { bits => bits == other }
        fingerprint { bits => bits }
        (u32 as Integer) :: (u32 as self) { bits if bits != 0 => [(bits % 2, bits / 2)] }
        (u32 as self) ++ (u32 as self) { bits => [(bits % (1 << width), bits >> width)] }
        Bit(#(index: u32), u32 as Integer) { bits => [bits >> index & 1] }
        Halves { low: u32 as self, high: u32 as self } { bits => [(bits & 1, bits >> 1)] }
    }

    struct Words for &str {
        After(#(prefix: &str), &str as Auto) { text => text.strip_prefix(prefix) }
    }
}

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
    fn small(p) = (0..5 & p) :: 7 :: _;
    fn find(n: u8)(rest) for [u8] as List<Integer> = #n :: rest | _ :: find(n)(rest);
    fn swapped(a, b) for (u8, u8) as (Integer, Integer) = (b, a);
}

#[test]
fn definitions() {
    let path = |turns| Shape::Path { points: [1, 2], turns, closed: true };
    let shapes = [Drawing(path(1)), Drawing(path(5)), Drawing(Shape::Label("a", || ())), Drawing(Shape::Dot)];
    assert!(has_match!(shapes as Auto with [$a & Drawing(Path { points: [1, _], .. }), #a, Drawing(Label("a", _)), _]));
    assert!(has_match!(shapes[3].0 as Outline with Dot & !#(shapes[2].0)));
    assert!(has_match!(6_u32 as Bits(1) with [0, 1, 1] & (0 ++ 3) & Bit(1, 1) & Halves { high: 3, .. }));
    assert!(has_match!("ab" as Words with After("a", "b")));
}

#[test]
fn patterns() {
    let xs = [3_u8, 7, 3];
    assert!(has_match!(xs as Multiset(Integer) with twin(3, [_]) & small(3) & !(9 :: _)));
    assert!(has_match!((xs, (1_u8, 2_u8)) as (List(Integer), (Integer, Integer)) with (find(7)([3]), swapped(2, 1))));
    let found = match_all! { xs.iter() as List(Integer) by Fair with
        greedy loop $n for 1.. { ((3 | ?(|x| x > 5)) & $all[]) :: ... } then [] => n + all.len(),
        { once { [.., @] }, let y = 3 in #y } if let ::std::option::Option::Some(z) = xs.first() => *z as usize,
    };
    assert_eq!(::std::iter::Iterator::sum::<usize>(found), 9);
    assert_eq!(match_first!(0..3 as Auto with [_, rest @ ..] => rest.len(), _ => 0), 2);
}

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
fn constructors_that_look_like_constants() {
    let colours = [Colour::RGB, Colour::CMYK, Colour::Grey(5, ::std::string::String::new())];
    assert!(has_match!(colours as Auto with [RGB, CMYK, grey(1)]));
    assert_eq!(match_first!(6_u8 as Halves with 6 & Twice($n) => n, _ => 0), 3);
}
