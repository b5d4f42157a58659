//! A constructor with a path, under `Auto`.

use std::cmp::Ordering;
use std::io::ErrorKind;

use egison::prelude::*;

use crate::all;

#[derive(Matchable, Clone, Debug, PartialEq)]
enum Suit {
    Spade,
    Heart,
}

#[derive(Matchable, Clone)]
struct Card(Suit, #[matcher(Mod(13))] i32);

#[derive(Matchable, Clone)]
enum Op {
    Pop,
    Push(i32),
    Move { from: u8, to: u8 },
    Wide(u8, u8, u8),
}

impl Op {
    fn is_pop(&self) -> bool {
        has_match!(self as Auto with Self::Pop)
    }
}

mod geo {
    use egison::prelude::*;

    #[derive(Matchable)]
    pub struct Point {
        pub x: i32,
        #[matcher(Mod(10))]
        pub y: i32,
    }
}

#[test]
fn a_path_means_what_the_bare_name_does() {
    let hand = [Card(Suit::Heart, 2), Card(Suit::Spade, 14)];
    assert_eq!(all(match_all!(hand as Multiset(Auto) with Card(Suit::Spade, $n) :: _ => n)), [14]);
    assert!(has_match!(hand as Multiset(Auto) with self::Card(self::Suit::Spade, 1) :: _));
    let point = geo::Point { x: 0, y: 13 };
    assert!(has_match!(point as Auto with geo::Point { y: 3, x: 0 } & geo::Point { x: 0, .. } & geo::Point { .. }));
    assert!(!has_match!(point as Auto with crate::paths::geo::Point { y: 0, .. }));
    assert!(Op::Pop.is_pop() && !Op::Push(1).is_pop());
}

#[test]
fn every_spelling_of_the_parts_takes_a_path() {
    let code = [Op::Push(1), Op::Move { from: 2, to: 3 }, Op::Wide(4, 5, 6)];
    let found = match_all!(code as Auto with
        [Op::Push(..) & Op::Push($n), Op::Move { to, from: _ }, Op::Wide(.., $last)] => (n, to, last));
    assert_eq!(all(found), [(1, 3, 6)]);
}

#[test]
fn spaces_tell_a_path_from_a_cons() {
    let code = [Op::Pop, Op::Pop, Op::Push(1)];
    assert!(has_match!(code as Auto with Pop::Pop::_));
    assert!(has_match!(code as Auto with Op::Pop :: Pop :: [Op::Push(1)]));
    assert!(has_match!(code as Auto with self::Op::Pop :: Pop :: _));
}

#[test]
fn the_standard_enums_take_paths() {
    assert!(has_match!(Some(1.cmp(&2)) as Auto with Option::Some(Ordering::Less & ::core::cmp::Ordering::Less)));
    assert!(has_match!(Err::<u8, _>(ErrorKind::NotFound) as Auto with Result::Err(ErrorKind::NotFound)));
    assert!(!has_match!(ErrorKind::Other as Auto with ErrorKind::NotFound));
}

#[test]
fn an_owned_element_takes_a_path() {
    let pushed = match_all!(LazyList::new((0..).map(Op::Push)) as Auto with _ ++ Op::Push($n & 2..) :: _ => n);
    assert_eq!(all(pushed.take(2)), [2, 3]);
}

#[test]
fn a_path_leads_to_a_key() {
    let code = Vec::from_iter((0..500).flat_map(|n| [Op::Push(n), Op::Pop]));
    let twice = match_all!(code as Multiset(Auto) with Op::Push($n) :: Op::Push(#(n + 498)) :: _ => n);
    assert_eq!(all(twice), [0, 1]);
}

#[test]
fn a_function_or_a_macro_may_hold_a_path() {
    pattern_fn! {
        fn pushes(p) for [Op] as List<Auto> = Op::Push(p) :: _;
    }
    macro_rules! has_one {
        ($target:expr, $path:path) => {
            has_match!($target as Auto with $path(1))
        };
    }
    assert_eq!(all(match_all!([Op::Push(7)] as List(Auto) with pushes($n) => n)), [7]);
    assert!(has_one!(Op::Push(1), Op::Push) && !has_one!(Op::Pop, Op::Push));
}
