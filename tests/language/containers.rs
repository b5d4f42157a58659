//! A container of one's own, through `egison::collection`.

use std::collections::LinkedList;
use std::collections::linked_list;
use std::slice;

use egison::collection::{Collection, Keyed, Lookup, Walk};
use egison::prelude::*;

use crate::support::{Counter, Token, all, twin};

struct Stack<T>(Vec<T>);

impl<T> Collection for Stack<T> {
    type Cursor<'a>
        = &'a [T]
    where
        T: 'a;

    fn cursor(&self) -> &[T] {
        &self.0
    }
}

struct Chain(LinkedList<i32>);

impl Collection for Chain {
    type Cursor<'a> = Walk<linked_list::Iter<'a, i32>>;

    fn cursor(&self) -> Self::Cursor<'_> {
        Walk::new(self.0.iter())
    }
}

struct SortedSet {
    keys: Vec<i32>,
    look_ups: Counter,
}

impl Collection for SortedSet {
    type Cursor<'a> = Keyed<'a, Self, slice::Iter<'a, i32>>;

    fn cursor(&self) -> Self::Cursor<'_> {
        Keyed::new(self, self.keys.iter())
    }
}

impl<'a> Lookup<'a, i32> for SortedSet {
    type Item = &'a i32;

    fn look_up(&'a self, key: &i32) -> Option<&'a i32> {
        self.look_ups.tick(self.keys.binary_search(key).ok().map(|at| &self.keys[at]))
    }
}

#[test]
fn a_contiguous_container_binds_slices() {
    let stack = Stack(vec![Token(1), Token(2), Token(1)]);
    assert_eq!(all(match_all!(stack as List(Auto) with Token(1) :: $rest => rest)), [&stack.0[1..]]);
    assert!(has_match!(stack as Multiset(Eql) with twin(_, [#(Token(2))])));
}

#[test]
fn a_container_with_an_iterator_serves_every_collection_matcher() {
    let chain = Chain([1, 2, 3].into());
    assert_eq!(all(match_all!(chain as List(Integer) with $init ++ [3] => init)), [[1, 2]]);
    assert_eq!(all(match_all!(chain as Multiset(Integer) with 2 :: $rest => rest)), [[1, 3]]);
    assert!(has_match!(&chain as Set(Integer) with #[3, 2, 1, 1]));
    assert!(has_match!([chain] as List(List(Integer)) by Fair with [_ ++ 2 :: _]));
}

#[test]
fn a_keyed_container_is_asked_in_place_of_a_scan() {
    let set = SortedSet { keys: vec![1, 2, 4], look_ups: Counter::default() };
    assert_eq!(all(match_all!(set as Multiset(Integer) with $x :: #(x * 2) :: $rest => rest.to_vec())), [[4], [1]]);
    assert_eq!(set.look_ups.get(), 3);
    assert_eq!(all(match_all!(set as Set(Mod(3)) with (1 & $x) :: _ => x)), [1, 4]);
    assert_eq!(set.look_ups.get(), 3);
}

#[test]
fn a_container_is_a_field_of_a_derived_type() {
    #[derive(Matchable)]
    struct Machine(#[matcher(List(Integer))] Chain);
    assert!(has_match!(Machine(Chain([1, 2].into())) as Auto with Machine([1, 2])));
}
