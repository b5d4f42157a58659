//! The right side of `::`, which a search for one result skips where an identical head has had its turn.

use core::mem;

use super::context::Scratch;
use super::held::Held;
use super::{Alternatives, Choice, Cx, State};
use crate::protocol::{Candidates, Path, Subject};
use crate::shortcut::Tail;

/// The choice of a `::` whose tails are needed. An expansion takes the two apart, since each is small enough to be
/// dropped in line and so to live in registers.
pub struct Picks<A: Alternatives>(pub Choice<A>, pub Tails<A::Subject>);

/// Builds the tails of a `::` on the subject `S`.
#[derive(Clone)]
pub struct Tails<S> {
    parent: Held<S>,
    /// For `Tail::repeats` and `Tail::repeats_far`.
    tried: u64,
}

states! {
    #[cfg_attr(not(debug_assertions), inline(always))]
    [A: Alternatives] Picks<A> = |self| {
        flags: Choice::<A>::FLAGS,
        fresh: Self(State::fresh(), State::fresh()),
        fork: Self(self.0.fork(), self.1.fork()),
        is_spent: State::is_spent(&mut self.0),
    }
}

cloned_state!([S: Clone] Tails<S> = Self { parent: Held::Empty, tried: 0 });

impl<S: Subject> Tails<S> {
    /// Keeps the subject of a choice that has begun.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep<A: Alternatives<Subject = S>>(&mut self, _: &Choice<A>, subject: &S) {
        self.parent = Held::Full(A::for_tails(subject));
        self.tried = 0;
    }

    /// The tail, unless a head has had it that is identical in the parts that the pattern `reads`. If the head's pattern
    /// `is_pinned`, it leaves nothing open, so any two plain heads that match it are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unless_alike<A: Alternatives<Subject = S>, T: Tail<S>>(
        &mut self,
        tail: &T,
        choice: &mut Choice<A>,
        reads: &'static [Path],
        is_pinned: bool,
        cx: Cx<'_>,
    ) -> Option<T::Subject> {
        let parent = self.parent.get();
        if is_pinned && const { S::FACTS.has_plain_heads } {
            choice.settled = cx.seeks();
        } else if const { !S::FACTS.has_unequal_heads } && cx.skips_repeats() {
            let repeats;
            if let Held::Full(rest) = &mut choice.rest
                && rest.candidates().is_large()
            {
                let rest = mem::replace(&mut choice.rest, Held::Empty);
                (choice.rest, self.tried, repeats) =
                    look_back(rest, parent.clone(), tail.clone(), reads, self.tried, cx.scratch);
            } else {
                let patience = cx.scratch.patience.get();
                cx.scratch.patience.set(patience.saturating_sub(1));
                repeats = tail.repeats(parent, reads, patience == 0, &mut self.tried);
            }
            if repeats {
                return None;
            }
        }
        Some(tail.open(parent))
    }

    /// The same, for a pattern that looks only at how many elements there are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unless_counted<T: Tail<S>>(&mut self, tail: &T, cx: Cx<'_>) -> Option<T::Subject> {
        let repeats = cx.skips_repeats() && tail.repeats(self.parent.get(), &[], true, &mut self.tried);
        if repeats { None } else { self.any(tail) }
    }

    /// The tail, with no look at earlier heads.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn any<T: Tail<S>>(&mut self, tail: &T) -> Option<T::Subject> {
        Some(tail.open(self.parent.get()))
    }
}

/// Whether the latest head of a large collection is identical to an earlier one. It takes its parts by value, so that
/// they can stay in registers until then.
#[inline(never)]
fn look_back<A: Alternatives, T: Tail<A::Subject>>(
    mut rest: Held<A>,
    parent: A::Subject,
    tail: T,
    reads: &'static [Path],
    mut tried: u64,
    scratch: &Scratch<'_>,
) -> (Held<A>, u64, bool) {
    let Held::Full(heads) = &mut rest else { return (rest, tried, false) };
    let repeats = scratch.with_indexes(|all| tail.repeats_far(&parent, heads.candidates(), reads, &mut tried, all));
    (rest, tried, repeats)
}
