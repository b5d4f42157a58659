//! Spaces round `::` are a matter of taste.

use egison::prelude::*;

use crate::support::all;

mod limits {
    pub const MOST: i32 = 3;

    egison::pattern_fn! {
        pub fn first(p) = p::_;
    }
}

#[derive(Matchable)]
enum Suit {
    Spade,
    Heart(u8),
}

#[test]
fn a_cons_needs_no_spaces() {
    pattern_fn! {
        fn twin(rest) = $x::#x::rest;
        fn odd(rest) for [i32] as List<Integer> = ?is_odd::rest;
        fn below(n: i32)(rest) for [i32] as List<Integer> = 0..n::rest;
        fn before(p) = p::1..5::_;
        fn above(n: i32)(p) for [i32] as List<Integer> = p::n..::_;
    }
    fn is_odd(n: i32) -> bool {
        n % 2 == 1
    }
    assert_eq!(all(match_all!([1, 1, 2] as List(Integer) with $x::#x::$r => r)), [[2]]);
    assert!(has_match!([1, 1, 2] as List(Integer) with twin([2]) & odd(_) & below(2)(_) & before(1) & above(1)(1)));
    assert!(has_match!([1, 1, 2] as List(Integer) with $x::#x::limits::first(2)));
    assert!(has_match!([1, 1, 2] as List(Integer) with $x::#x::rest@_ if rest == [2]));
    assert!(has_match!([1, 0, 2] as List(Integer) with $x::0..x::x..3::_));
    assert!(has_match!([true, true] as List(Auto) with $x::#x::[] & #true::true::_));
}

#[test]
fn nor_does_a_cons_of_constructors() {
    let spade = Suit::Spade;
    assert!(has_match!([None, Some(1)] as List(Auto) with None::Some(1)::_));
    assert!(has_match!([Suit::Spade, Suit::Heart(1)] as List(Auto) with Spade::Heart(1)::_ & #spade::Heart(_) :: _));
}

#[test]
fn a_path_may_have_spaces() {
    assert!(has_match!([1] as List(Integer) with self :: limits :: first(0..i32 :: MAX)));
    assert!(has_match!(4 as Integer with limits :: MOST.. & !(..limits::MOST)));
}
