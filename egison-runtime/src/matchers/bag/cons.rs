//! `p :: q` on a multiset or a set.

use super::heads::Heads;
use super::subject::Bag;
use crate::collection::{Cursor, View};
use crate::protocol::{Candidates, Cons, Later, Matcher, Path, Places, Turn};

/// In a target with fewer elements than this, looking for an identical one costs more than the search that it would save.
const WORTH_SKIPPING: usize = 6;

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, const SET: bool> Cons for Bag<M, C, SET> {
    type Head = M::Subject;
    type Tail = Self;
    type Pick = usize;

    #[inline(always)]
    fn cons(self) -> impl Iterator<Item = Turn<(M::Subject, usize)>> {
        Heads::new(self).map(|turn| turn.map(|(head, Later(id))| (head, id)))
    }

    #[inline(always)]
    fn heads(self) -> impl Candidates<Item = Turn<(M::Subject, Later<usize>)>> {
        Heads::new(self)
    }

    #[inline(always)]
    fn tail(&self, id: usize) -> Self {
        self.with(if SET { self.view.clone() } else { self.view.without(id) })
    }

    #[inline(always)]
    fn repeats(&self, &position: &usize, counting: bool, tried: &mut u64) -> bool {
        if !counting {
            return self.repeats_in(&position, &[&[]], true, tried);
        }
        self.view.entries().next().is_some_and(|(at, first)| View::<C>::id(at, &first) != position)
    }

    #[inline(always)]
    fn repeats_in(&self, &position: &usize, reads: &'static [Path], looks: bool, tried: &mut u64) -> bool {
        if C::KEYED || C::LAZY || !(WORTH_SKIPPING..=64).contains(&self.view.end()) {
            return false;
        }
        // An identical head would have matched too, so only those that did need a look.
        let earlier = *tried & !(1 << position);
        let repeats = looks && earlier != 0 && {
            let (items, start) = self.view.stretch();
            is_among(self.matcher.clone(), items.clone(), earlier >> start, position - start, reads)
        };
        *tried |= u64::from(!repeats) << position;
        repeats
    }

    /// No two elements of a set or a map are worth comparing.
    #[inline(always)]
    fn position(&self, &id: &usize) -> Option<usize> {
        (!C::KEYED).then_some(id)
    }

    #[inline(always)]
    fn has_head_at(&self, position: usize) -> bool {
        self.view.has_position(position)
    }
}

/// Takes its parts by value, so that the subject need not be in memory.
#[inline(never)]
fn is_among<M: Matcher<C::Item>, C: Cursor>(matcher: M, items: C, mut earlier: u64, at: usize, reads: &[Path]) -> bool {
    let subject = |position| items.get(position).map(|item| matcher.subject(item));
    let Some(head) = subject(at) else { return false };
    // Nearest first: in a sorted target, that is where an identical one is.
    while let Some(last) = earlier.checked_ilog2() {
        if subject(last as usize).is_some_and(|other| Places::are_alike(reads, &head, &other)) {
            return true;
        }
        earlier ^= 1 << last;
    }
    false
}
