//! What an expansion calls to tell the recorder of its progress. Where `ON` is false, a hook does nothing.

use crate::protocol::Subject;
use crate::search::Shortcut::{Remember, Seek, Skip};
use crate::search::choice::Poll;
use crate::search::record::Record;
use crate::search::{Alternatives, Choice, Cx, Shortcut, Step};

impl Cx<'_> {
    pub(super) fn tell<T>(self, event: impl FnOnce(&mut Record) -> T) -> Option<T> {
        let mut record = self.scratch.recorder?.borrow_mut();
        let unless = |holds: bool, shortcut: Shortcut| if holds { 0 } else { shortcut as u64 };
        let off = unless(self.seeks(), Seek) | unless(self.skips_repeats(), Skip) | unless(!self.is_fair(), Remember);
        record.shortcuts = !(self.flags | off) as usize;
        Some(event(&mut record))
    }

    /// A part is tried.
    pub fn reach(self, label: &'static str) {
        self.tell(|record| record.reach(label));
    }

    /// A branch of this `|` or a part of this loop begins.
    pub fn branch(self, label: &'static str) {
        self.tell(|record| record.branch(label));
    }

    /// A matcher passes over an element. Says whether the search may go on.
    #[inline(always)]
    pub(in crate::search) fn may_pass_over(self) -> bool {
        self.scratch.recorder.is_none_or(Record::pass_over)
    }

    /// The outcome of a test.
    #[inline(always)]
    pub fn tested<const ON: bool>(self, label: &'static str, holds: bool) -> bool {
        if ON {
            self.tell(|record| record.test(label, holds));
        }
        holds
    }

    /// The outcome of a test of length, which most subjects pass without a look.
    #[inline(always)]
    pub fn measured<const ON: bool, S: Subject>(self, _: &S, label: &'static str, holds: bool) -> bool {
        let is_looked_at = !holds || S::FACTS.is_unordered && S::FACTS.shrinks;
        if is_looked_at { self.tested::<ON>(label, holds) } else { holds }
    }

    /// The answer of a step. When the search is out of steps, every answer becomes `No`, which ends it.
    #[inline(always)]
    pub fn answered<const ON: bool>(self, label: &'static str, step: Step) -> Step {
        if ON && !self.goes_on(label, step, false) { Step::No } else { step }
    }

    /// The same for a choice.
    #[inline(always)]
    pub fn chosen<const ON: bool, P>(self, label: &'static str, poll: Poll<P>) -> Poll<P> {
        if !ON {
            return poll;
        }
        let step = match poll {
            Poll::Next(_) => Step::Yes,
            Poll::Spent => Step::No,
            Poll::Wait => Step::Wait,
        };
        if self.goes_on(label, step, true) { poll } else { Poll::Spent }
    }

    fn goes_on(self, label: &'static str, step: Step, is_choice: bool) -> bool {
        let uses = self.scratch.with_indexes(|indexes| indexes.uses);
        let has_one = (step != Step::Wait).then_some(step == Step::Yes);
        self.tell(|record| record.answer(label, has_one, is_choice, uses)).unwrap_or(true)
    }

    /// The context of a `...` or a recursive call. As a tail call, it would keep its answers from the recorder.
    #[inline(always)]
    pub fn no_tail<const ON: bool>(self) -> Self {
        if ON { self.inner() } else { self }
    }
}

impl<A: Alternatives> Choice<A> {
    /// As [`Cx::reach`], for a choice that has just begun and was offered a value.
    pub fn reach(&mut self, label: &'static str, cx: Cx<'_>) {
        cx.tell(|record| {
            let row = record.reach(label);
            record.rows[row].looked_up += usize::from(self.confirmed);
        });
    }
}
