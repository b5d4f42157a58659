//! `p :: q` on a multiset or a set.

use super::subject::Bag;
use crate::collection::{Cursor, Positions, View};
use crate::protocol::{Cons, Matcher, Subject, Turn};

/// In a target with fewer elements than this, looking for an identical one costs more than the search that it would save.
const WORTH_SKIPPING: usize = 6;

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Cons for Bag<M, C, SET> {
    type Head = M::Subject;
    type Tail = Self;
    type Pick = usize;

    #[inline(always)]
    fn cons(self) -> impl Iterator<Item = Turn<(M::Subject, usize)>> {
        Heads { matcher: self.matcher, positions: self.view.into_entries() }
    }

    #[inline(always)]
    fn tail(&self, id: usize) -> Self {
        self.with(if SET { self.view.clone() } else { self.view.without(id) })
    }

    #[inline(always)]
    fn repeats(&self, &position: &usize, counting: bool, tried: &mut u64) -> bool {
        if counting {
            return self.view.entries().next().is_some_and(|(at, first)| View::<C>::id(at, &first) != position);
        }
        let items = self.view.cursor();
        if !C::INDEXED || !(WORTH_SKIPPING..=64).contains(&items.len()) {
            return false;
        }
        // An identical head would have matched too, so only those that did need a look.
        let earlier = *tried & !(1 << position);
        let repeats = earlier != 0 && is_among(self.matcher.clone(), items.clone(), earlier, position);
        *tried |= u64::from(!repeats) << position;
        repeats
    }
}

/// Each element and its id. An adaptor of std's would do, but for leaving it to the optimiser whether to inline.
struct Heads<M, C> {
    matcher: M,
    positions: Positions<C>,
}

impl<M: Matcher<C::Item>, C: Cursor> Iterator for Heads<M, C> {
    type Item = Turn<(M::Subject, usize)>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (position, item) = self.positions.next()?;
        let id = View::<C>::id(position, &item);
        Some(Turn::Found((self.matcher.subject(item), id)))
    }
}

/// Takes its parts by value, so that the subject need not be in memory.
#[inline(never)]
fn is_among<M: Matcher<C::Item>, C: Cursor>(matcher: M, items: C, mut earlier: u64, position: usize) -> bool {
    let subject = |position| items.get(position).map(|item| matcher.subject(item));
    let Some(head) = subject(position) else { return false };
    // Nearest first: in a sorted target, that is where an identical one is.
    while let Some(last) = earlier.checked_ilog2() {
        if subject(last as usize).is_some_and(|other| head.is_identical(&other)) {
            return true;
        }
        earlier ^= 1 << last;
    }
    false
}
