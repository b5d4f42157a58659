//! The right side of `::`, which a search for one result skips where an identical head has had its turn.

use core::mem;

use super::context::Scratch;
use super::held::Held;
use super::slot::Slot;
use super::{Alternatives, Choice, Cx, SearchFlags, Shortcut, State};
use crate::protocol::{Path, Subject};
use crate::shortcut::Tail;

/// The choice of a `::` whose tails are needed, and its subject. An expansion takes the two apart, since each is
/// small enough to be dropped in line and so to live in registers.
pub struct Picks<A: Alternatives>(pub Choice<A>, pub Slot<A::Subject>);

impl<A: Alternatives> State for Picks<A> {
    const FLAGS: SearchFlags = Choice::<A>::FLAGS;

    #[inline]
    fn fresh() -> Self {
        Self(State::fresh(), State::fresh())
    }

    #[inline]
    fn fork(&mut self) -> Self {
        Self(self.0.fork(), self.1.fork())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_spent(&mut self) -> bool {
        State::is_spent(&mut self.0)
    }
}

impl<A: Alternatives> Choice<A> {
    /// Starts over, and keeps the subject to build tails from.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin_picks(&mut self, alternatives: A, parent: &mut Slot<A::Subject>, subject: &A::Subject) {
        self.begin(alternatives);
        self.keep(parent, subject);
    }

    /// Keeps the subject of a choice that has begun.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep(&mut self, parent: &mut Slot<A::Subject>, subject: &A::Subject) {
        parent.set(A::for_tails(subject));
        self.tried = 0;
    }

    /// The right side of `::`, unless a head has had it that is identical in the parts that the pattern `reads`. If the
    /// head's pattern `is_pinned`, it leaves nothing open, so any two plain heads that match it are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn tail<T: Tail<A::Subject>>(
        &mut self,
        parent: &Slot<A::Subject>,
        tail: &T,
        reads: &'static [Path],
        is_pinned: bool,
        cx: Cx<'_>,
    ) -> Option<T::Subject> {
        if is_pinned && const { A::Subject::FACTS.has_plain_heads } {
            self.settled = !cx.is_fair() && cx.takes(Shortcut::Seek);
            return Some(tail.open(parent.get()));
        }
        let repeats = cx.skips_repeats()
            && if self.is_large() {
                self.repeats(parent.get(), tail, reads, cx.scratch)
            } else {
                tail.repeats(parent.get(), reads, &mut self.tried)
            };
        if repeats { None } else { Some(tail.open(parent.get())) }
    }

    /// [`Self::tail`], for a pattern that looks only at how many elements there are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn counted_tail<T: Tail<A::Subject>>(
        &mut self,
        parent: &Slot<A::Subject>,
        tail: &T,
        cx: Cx<'_>,
    ) -> Option<T::Subject> {
        let repeats = cx.skips_repeats() && tail.repeats(parent.get(), &[], &mut self.tried);
        if repeats { None } else { Some(tail.open(parent.get())) }
    }

    /// [`Self::tail`], with no look at earlier heads.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn any_tail<T: Tail<A::Subject>>(&mut self, parent: &Slot<A::Subject>, tail: &T) -> Option<T::Subject> {
        Some(tail.open(parent.get()))
    }

    /// Whether the latest head of a large collection is identical to an earlier one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn repeats<T: Tail<A::Subject>>(
        &mut self,
        parent: &A::Subject,
        tail: &T,
        reads: &'static [Path],
        scratch: &Scratch<'_>,
    ) -> bool {
        let Held::Full(rest) = mem::replace(&mut self.rest, Held::Empty) else { return false };
        let repeats;
        (self.rest, self.tried, repeats) = look_back(rest, parent.clone(), tail.clone(), reads, self.tried, scratch);
        repeats
    }
}

/// Takes its parts by value, so that they can stay in registers until then.
#[inline(never)]
fn look_back<A: Alternatives, T: Tail<A::Subject>>(
    mut rest: A,
    parent: A::Subject,
    tail: T,
    reads: &'static [Path],
    mut tried: u64,
    scratch: &Scratch<'_>,
) -> (Held<A>, u64, bool) {
    let repeats =
        scratch.with_indexes(|indexes| tail.repeats_far(&parent, rest.candidates(), reads, &mut tried, indexes));
    (Held::Full(rest), tried, repeats)
}
