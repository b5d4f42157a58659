//! The suite's own matchers, from `matcher!`.

use egison::prelude::*;

use crate::data::{Card, Tree};

matcher! {
    /// What `Auto` does, in the short form.
    pub struct Outline for &Tree {
        Tree::Leaf(&i32 as Integer);
        Tree::Node { left: &Tree as self, tags: &[i32] as Multiset(Integer), right: &Tree as self };
        Tree::Tip;
    }

    /// Tells identical cards apart.
    pub struct Same for &Card {
        #(other: &Card) { card => std::ptr::eq(card, other) }
    }

    /// A list. Each special clause gives what the general one would.
    pub struct Strip for &[i32] {
        #(other: &[i32]) { items => items == other }
        [] { items => items.is_empty() }

        (#(first: i32)) :: (&[i32] as self) { [head, tail @ ..] if *head == first => [tail] }
        (&i32 as Integer) :: (&[i32] as self) { [head, tail @ ..] => [(head, tail)] }

        _ ++ #(wanted: i32) :: (&[i32] as self) { items => places(items, wanted).map(move |at| &items[at + 1..]) }
        (&[i32] as self) ++ (&[i32] as self) { items => (0..=items.len()).map(move |at| items.split_at(at)) }

        Last(&[i32] as self, #(wanted: i32)) { [others @ .., last] if *last == wanted => [others] }
        Last(&[i32] as self, &i32 as Integer) { [others @ .., last] => [(others, last)] }

        Around(_, #(wanted: i32), &[i32] as self) { items => places(items, wanted).map(move |at| &items[at + 1..]) }
        Around(&[i32] as self, #(wanted: i32), &[i32] as self) {
            items => places(items, wanted).map(move |at| (&items[..at], &items[at + 1..])),
        }
        Around(&[i32] as self, &i32 as Integer, &[i32] as self) {
            items => (0..items.len()).map(move |at| (&items[..at], &items[at], &items[at + 1..])),
        }

        At(#(at: i32), &i32 as Integer) { items => usize::try_from(at).ok().and_then(|at| items.get(at)) }
        At(i32 as Integer, #(wanted: i32)) { items => places(items, wanted).map(|at| at as i32) }
        At(i32 as Integer, &i32 as Integer) { items => (0..).zip(items) }
    }
}

fn places(items: &[i32], wanted: i32) -> impl Iterator<Item = usize> {
    (0..items.len()).filter(move |&at| items[at] == wanted)
}
