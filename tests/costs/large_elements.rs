//! A seek reads about as much of large elements as the literal search does.

use std::cell::Cell;
use std::hash::{Hash, Hasher};

use egison::prelude::*;
use egison::traits::{Matcher, Subject};

use crate::tries::Tries;

#[test]
fn elements_that_differ_at_once_are_not_hashed() {
    thread_local!(static HASHED: Cell<usize> = const { Cell::new(0) });
    matcher! {
        struct Byte for &u8 {
            #(other: u8) { byte => *byte == other }
            fingerprint { byte => { HASHED.set(HASHED.get() + 1); byte } }
        }
    }
    let disk = Vec::from_iter((0..100_000).map(|n| n as u8));
    let files = Vec::from_iter((0..250).map(|start| &disk[start..]));
    assert_eq!(match_all!(files as Multiset(List(Byte)) with $file :: #file :: _ => ()).count(), 0);
    assert_eq!(HASHED.get(), 0);
}

#[test]
fn an_index_of_large_elements_waits_until_it_is_paid_for() {
    #[derive(Matchable, Clone, PartialEq, Eq)]
    struct Page(usize, String);
    impl Hash for Page {
        fn hash<H: Hasher>(&self, state: &mut H) {
            (self.0, &self.1).hash(state);
        }
    }
    let (pages, t) = (Vec::from_iter((0..2000).map(|n| Page(n, "x".repeat(200)))), Tries::default());
    let wanted = &pages[1990..];
    let made = allocation_counter::measure(|| {
        assert_eq!(match_all!((wanted, pages) as (Set(Auto), Set(Auto)) with ($x :: _, #x :: _) => ()).count(), 10);
        assert_eq!(match_all!((wanted, pages) as (Set(Eql), Set(Hashed)) with ($x :: _, #x :: _) => ()).count(), 10);
    });
    assert_eq!(made.count_total, 0);
    t.assert(match_all!(pages as Multiset(Auto) with $x :: #(t.of(x)) :: _ => ()), 0, 200 * 2000);
}

#[test]
fn a_long_sequence_is_known_by_its_ends() {
    let with_one_at = |at| Vec::from_iter((0..5000).map(|n| u8::from(n == at)));
    let [first, middle, other_middle, last] =
        [0, 2500, 2501, 4999].map(|at| Auto.subject(&with_one_at(at)).fingerprint());
    assert!(first != middle && middle != last && first != last);
    assert_eq!(middle, other_middle);
    let rows = Vec::from_iter((2450..2550).chain([2500]).map(with_one_at));
    assert_eq!(match_all!(rows as Counted(Auto) with $x :: #x :: _ => ()).count(), 1);
}
