//! The feature `arrayvec`.

use arrayvec::{ArrayString, ArrayVec};
use egison::prelude::*;

type Row = ArrayVec<u8, 4>;

#[test]
fn as_a_target_an_element_and_a_value() {
    let rows = [Row::from_iter([1, 2]), Row::from([3, 4, 5, 6])];
    let tails: Vec<&[u8]> = match_all!(rows as Auto with _ ++ (_ :: $tail) :: _ => tail).collect();
    assert_eq!(tails, [&[2][..], &[4, 5, 6]]);
    assert!(has_match!(rows as List(Multiset(Integer)) with [[2, 1], 5 :: _]));
    assert!(
        has_match!([2, 1] as Multiset(Integer) with #(rows[0]))
            && has_match!(rows[1] as SortedList(Auto) with _ ++ [6])
    );
}

#[test]
fn as_a_field() {
    #[derive(Matchable, Clone)]
    struct Move(ArrayString<8>, #[matcher(Multiset(Integer))] Row);
    let name = ArrayString::from("né4").unwrap();
    let moves = [Move(name, Row::from_iter([1, 2])), Move(name, Row::from_iter([2, 1]))];
    assert!(has_match!(moves as Auto with [$a & Move("né4" & #name, 2 :: _), #a]));
    assert_eq!(match_first!(moves as Auto with Move($piece ++ ['4'], _) :: _ => piece, _ => ""), "né");
    assert!(has_match!(moves.into_iter() as Auto with Move('n' :: _, 2 :: _) :: _));
}
