//! What a variable binds of a multiset or a set.

use std::collections::{BTreeMap, BTreeSet};

use egison::prelude::*;

use crate::support::{Token, all, strings};

fn without_two(xs: &[i32]) -> View<&[i32]> {
    match_first!(xs as Multiset(Integer) with 2 :: $rest => rest, $whole => whole)
}

#[test]
fn a_view_keeps_the_order_and_prints_like_a_slice() {
    let view = without_two(&[3, 2, 1]);
    assert_eq!(format!("{view:?} {view:#?} {view:02?}"), format!("{0:?} {0:#?} {0:02?}", [3, 1]));
}

#[test]
fn a_view_has_the_methods_of_a_collection() {
    let view = without_two(&[3, 2, 1]);
    assert_eq!((view.len(), view.is_empty(), view.to_vec()), (2, false, vec![3, 1]));
    assert_eq!(all(view.iter()), [&3, &1]);
    assert_eq!(all((&view).into_iter().chain(view.clone())), [&3, &1, &3, &1]);
    assert!(without_two(&[2]).is_empty());
}

#[test]
fn a_view_compares_with_slices_arrays_and_vecs() {
    let view = without_two(&[3, 2, 1]);
    assert_eq!(view, [3, 1]);
    assert_eq!(view, &[3, 1]);
    assert_eq!(view, &[3, 1][..]);
    assert_eq!(view, vec![3, 1]);
    assert_eq!(vec![3, 1], view);
    assert_eq!(view, without_two(&[2, 3, 1]));
    assert_ne!(view, [1, 3]);
    assert_ne!(view, [3]);
    assert_ne!(view, [3, 1, 0]);
}

#[test]
fn a_view_copies_no_element() {
    let xs = [Token(1), Token(2)];
    let rests = all(match_all!(xs as Multiset(Auto) with Token(1) :: $rest => rest.clone()));
    assert!(std::ptr::eq(rests[0].iter().next().unwrap(), &xs[1]));
}

#[test]
fn a_view_is_a_target_for_every_collection_matcher() {
    let view = without_two(&[3, 2, 1, 4]);
    assert_eq!(
        all(match_all!(view as List(Integer) with $a ++ 1 :: $b => (a.to_vec(), b.to_vec()))),
        [(vec![3], vec![4])]
    );
    assert_eq!(all(match_all!(view as Multiset(Integer) with $x :: #(x + 1) :: $rest => rest)), [[1]]);
    assert_eq!(all(match_all!(&view as Set(Integer) with 1 :: $rest => rest)), [[3, 1, 4]]);
    assert!(has_match!(view as Auto with 3 :: _));
}

#[test]
fn a_function_recurses_on_a_view() {
    fn pairs<T: PartialEq>(xs: View<&[T]>) -> Vec<&T> {
        match_first! { xs as Multiset(Eql) with
            $x :: #x :: $rest => [vec![x], pairs(rest)].concat(),
            _ => Vec::new(),
        }
    }
    let words = strings(["a", "b", "c", "b", "a", "a"]);
    assert_eq!(pairs(match_first!(words as Multiset(Eql) with $all => all)), ["a", "b"]);
    let long: Vec<i32> = (0..100).chain(0..100).collect();
    assert_eq!(pairs(match_first!(long as Multiset(Eql) with $all => all)).len(), 100);
}

#[test]
fn a_slice_becomes_a_view_to_start_a_recursion() {
    fn permutations(xs: View<&[i32]>) -> usize {
        match_all!(xs as Multiset(Integer) with [] => 1, _ :: $rest => permutations(rest)).sum()
    }
    assert_eq!(permutations(View::from(&[1, 2, 3, 4][..])), 24);
}

#[test]
fn a_search_over_a_view_outlives_the_view() {
    fn others(xs: &[i32]) -> impl Iterator<Item = &i32> {
        let view = without_two(xs);
        match_all!(view as Multiset(Eql) with $x :: _ => x)
    }
    assert_eq!(all(others(&[1, 2, 3])), [&1, &3]);
}

#[test]
fn views_of_sets_maps_and_strings() {
    let (set, map) = (BTreeSet::from([1, 2, 3]), BTreeMap::from([(1, 'a'), (2, 'b')]));
    assert_eq!(all(match_all!(set as Multiset(Integer) with 2 :: $rest => rest)), [[1, 3]]);
    assert_eq!(all(match_all!(map as Multiset(Auto) with (1, _) :: $rest => rest.to_vec())), [[(2, 'b')]]);
    assert_eq!(all(match_all!("añb" as Multiset(Auto) with 'a' :: $rest => String::from_iter(rest))), ["ñb"]);
}
