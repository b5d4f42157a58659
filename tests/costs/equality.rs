//! `Eql` indexes std's primitives and strings wherever they stand, and nothing of the user's.

use std::borrow::Cow;

use egison::prelude::*;

use crate::tries::{SIZE, Tries};
use crate::watched::{Watched, assert_cost, up_to};

fn words() -> Vec<String> {
    (0..SIZE).map(|n| format!("w{n}")).collect()
}

#[test]
fn every_kind_of_string_is_sought() {
    let (owned, t) = (words(), Tries::default());
    macro_rules! check {
        ($($target:expr),*) => {$(
            let words = $target;
            t.assert_linear(match_all!(words as Multiset(Eql) with $x :: !(#(t.of(x)) :: _) => ()), SIZE);
        )*};
    }
    let lent = Vec::from_iter(owned.iter().map(String::as_str));
    check!(&owned, &lent, owned.iter(), lent.iter(), Vec::from_iter(owned.iter().map(Cow::from)));
    t.assert_linear(match_all!(lent as List(Eql) with _ ++ $x :: !(_ ++ #(t.of(x.to_string())) :: _) => ()), SIZE);
}

#[test]
fn a_part_is_sought() {
    #[derive(Matchable)]
    struct Row<'a>(#[matcher(Eql)] &'a str);
    let (words, t) = (words(), Tries::default());
    let pairs = Vec::from_iter((0..SIZE).map(|n| (n % 2 == 0, n)));
    let search = match_all!(pairs as Multiset((Eql, Eql)) with ($even, $n) :: (#even, #(t.of(n + 2))) :: _ => ());
    t.assert_linear(search, SIZE - 2);
    let some = Vec::from_iter(words.iter().map(|word| Some(word.as_str())));
    t.assert_linear(match_all!(some as Multiset(Maybe(Eql)) with Some($x) :: Some(#(t.of(x))) :: _ => ()), 0);
    t.assert_linear(match_all!(some as Multiset(Maybe(Eql)) with $x :: #(t.of(x)) :: _ => ()), 0);
    let rows = Vec::from_iter(words.iter().map(|word| Row(word)));
    t.assert_linear(match_all!(rows as Multiset(Auto) with Row($x) :: Row(#(t.of(x))) :: _ => ()), 0);
}

#[test]
fn a_string_is_sought_through_functions() {
    pattern_fn! {
        fn only_left(left, right) = (left :: _, !(right :: _));
        fn has(element) for [String] as Set<Eql> = element :: _;
        fn lends(element) for [&str] as Set<Eql> = element :: _;
    }
    let (owned, t) = (words(), Tries::default());
    let (all, later) =
        (Vec::from_iter(owned.iter().map(String::as_str)), Vec::from_iter(owned[9..].iter().map(|it| &**it)));
    t.assert_linear(match_all!((all, later) as (Set(Eql), Set(Eql)) with only_left($x, #(t.of(x))) => ()), 9);
    t.assert_linear(match_all!(owned as Set(Eql) with $x :: has(#(t.of(x))) => ()), SIZE);
    assert!(has_match!(all as Set(Eql) with lends("w7")));
}

#[test]
fn only_hashed_trusts_a_hash() {
    let xs: Vec<Watched> = up_to(300);
    assert_cost(match_all!(xs as Multiset(Hashed) with $x :: #x :: _ => ()), 0, 12 * 300);
    let (rows, t) = (Vec::from_iter((0..SIZE).map(|n| vec![n, 0])), Tries::default());
    t.assert_linear(match_all!(rows as Set(Hashed) with $x :: #(t.of([x[0] + 1, 0])) :: _ => ()), SIZE - 1);

    #[derive(Hash, Eq, Matchable)]
    #[allow(clippy::derived_hash_with_manual_eq, reason = "the hash is meant to disagree")]
    struct Visit(usize, usize);
    impl PartialEq for Visit {
        fn eq(&self, other: &Self) -> bool {
            self.0 == other.0
        }
    }
    #[derive(Matchable)]
    struct Logged(#[matcher(Eql)] Visit);
    let visits = || (0..400).map(|n| Visit(n % 200, n));
    let (bare, logged) = (Vec::from_iter(visits()), Vec::from_iter(visits().map(Logged)));
    assert_eq!(match_all!(bare as Multiset(Eql) with $x :: #x :: _ => ()).count(), 400);
    assert_eq!(match_all!(bare as Counted(Eql) with _ :: _ => ()).count(), 200);
    assert_eq!(match_all!(logged as Multiset(Auto) with $x :: #x :: _ => ()).count(), 400);
}

#[test]
fn a_string_is_sought_under_an_inner_matcher() {
    let (owned, t) = (words(), Tries::default());
    let row = (1, Vec::from_iter(owned.iter().map(String::as_str)));
    t.assert_linear(match_all!(row as Auto with (1, $x :: !(#(t.of(x)) :: _) as Multiset(Eql)) => ()), SIZE);
}
