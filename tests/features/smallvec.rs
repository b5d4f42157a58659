//! The feature `smallvec`.

use egison::prelude::*;
use smallvec::{SmallVec, smallvec};

type Row = SmallVec<[u8; 2]>;

#[test]
fn as_a_target_an_element_and_a_value() {
    let rows: Vec<Row> = vec![smallvec![1, 2], smallvec![3, 4, 5]];
    let tails: Vec<&[u8]> = match_all!(rows as Auto with _ ++ (_ :: $tail) :: _ => tail).collect();
    assert_eq!(tails, [&[2][..], &[4, 5]]);
    assert!(has_match!(rows as List(Multiset(Integer)) with [[2, 1], 5 :: _]));
    assert!(
        has_match!([2, 1] as Multiset(Integer) with #(rows[0]))
            && has_match!(rows[1] as SortedList(Auto) with _ ++ [5])
    );
}

#[test]
fn as_a_field() {
    #[derive(Matchable, Clone)]
    struct Move(Row, #[matcher(Multiset(Integer))] Row);
    let moves = [Move(smallvec![1], smallvec![1, 2, 3]), Move(smallvec![1], smallvec![3, 2, 1])];
    assert!(has_match!(moves as Auto with [$a & Move([1], 3 :: _), #a]));
    assert!(has_match!(moves.into_iter() as Auto with Move([1], 3 :: _) :: _));
}
