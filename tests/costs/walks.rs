//! A collection that can only be walked is walked a few times, and not once for each element.

use std::cell::Cell;
use std::iter::Inspect;
use std::slice::Iter;

use egison::collection::{Collection, Keyed, Lookup};
use egison::prelude::*;

const SIZE: usize = 2000;

thread_local! {
    static STEPS: Cell<usize> = const { Cell::new(0) };
}

/// The numbers from zero, in a set that counts each step of its iterator.
struct Stepped(Vec<usize>);

impl Collection for Stepped {
    type Cursor<'a> = Keyed<'a, Self, Inspect<Iter<'a, usize>, fn(&&usize)>>;

    fn cursor(&self) -> Self::Cursor<'_> {
        Keyed::new(self, self.0.iter().inspect(|_| STEPS.set(STEPS.get() + 1)))
    }
}

impl<'a> Lookup<'a, usize> for Stepped {
    type Item = &'a usize;

    fn look_up(&'a self, key: &usize) -> Option<&'a usize> {
        self.0.get(*key)
    }
}

#[track_caller]
fn assert_few_walks(results: usize, search: impl FnOnce(&Stepped) -> usize) {
    STEPS.set(0);
    assert_eq!(search(&Stepped((0..SIZE).collect())), results, "results");
    assert!(STEPS.get() <= 20 * SIZE, "{} steps", STEPS.get());
}

#[test]
fn distinct_learns_the_positions_of_a_set_once() {
    assert_few_walks(SIZE / 2, |set| {
        match_all!(set as Multiset(Integer) with distinct { $x :: #(SIZE - 1 - x) :: ... } then _ => ()).count()
    });
    assert_few_walks(1, |set| {
        has_match!(set as Multiset(Integer) with distinct loop _ for 0.. { $x :: #(SIZE - 1 - x) :: ... } then [])
            .into()
    });
}

#[test]
fn a_distinct_loop_does_not_walk_again_from_what_it_has_left() {
    assert_few_walks(1, |set| {
        match_all!(set as Multiset(Integer) with distinct loop _ for 0.. { 1.. :: ... } then [_] => ()).count()
    });
}
