//! Tells the first element of each class from the others, where bits cannot.

use alloc::vec::Vec;
use core::ops::Range;

use super::classes::Classes;
use super::equates::Equates;
use super::table::Tabled;
use crate::collection::{Cursor, Positions, View};
use crate::matchers::bag::{Bag, Groups, is_transitive};

/// Is asked about some of a rest's elements, in order.
pub(super) enum Sieve<M, C: Cursor> {
    Tabled(ClassSurvey),
    Compared { matcher: M, unseen: Positions<C>, seen: Groups<C::Item> },
}

/// What a sieve says of an element.
pub(super) enum Sifting {
    First,
    /// It is not, and nor is any other before this position.
    SkipTo(usize),
    /// Nor is any after it.
    Finished,
}

impl<M: Equates<C::Item>, C: Cursor> Sieve<M, C> {
    #[inline(never)]
    pub(super) fn new(bag: &Bag<M, C, false>, classes: &Classes<C>) -> Self {
        match classes {
            Classes::Tabled(tabled) => Self::Tabled(ClassSurvey::new(tabled, tabled.slots())),
            Classes::Compared(_) => Self::Compared {
                matcher: bag.matcher.clone(),
                unseen: bag.view.entries(),
                seen: Groups::with_capacity(0),
            },
        }
    }

    /// Notes that a seek has passed over the elements before a position. Where equal elements match alike, none of
    /// those equals one that can match.
    #[inline]
    pub(super) fn pass_to(&mut self, position: usize) {
        if let Self::Compared { unseen, .. } = self
            && is_transitive::<M::Subject>()
        {
            unseen.rest.start_at(position);
        }
    }

    #[inline(never)]
    pub(super) fn judge(&mut self, id: usize) -> Sifting {
        let (matcher, unseen, seen) = match self {
            Self::Tabled(survey) => return survey.judge(id),
            Self::Compared { matcher, unseen, seen } => (matcher, unseen, seen),
        };
        for (position, item) in unseen {
            let is_asked = View::<C>::id(position, &item) == id;
            let is_first = matcher.meet(seen, item).is_none();
            if is_asked {
                return if is_first { Sifting::First } else { Sifting::SkipTo(0) };
            }
        }
        Sifting::Finished
    }
}

/// At each miss, finds the first of one more class that has lost members, and knows where to skip to when it has them
/// all. So a scan costs the number of elements that it passes or the number of such classes, whichever is less.
pub(super) struct ClassSurvey {
    tabled: Tabled,
    wanted: Range<usize>,
    /// The slots that it has not been through, until it is done.
    ahead: Option<Range<usize>>,
    firsts: Vec<usize>,
}

impl ClassSurvey {
    /// For the classes in some slots.
    pub(super) fn new(tabled: &Tabled, wanted: Range<usize>) -> Self {
        Self { tabled: tabled.clone(), ahead: Some(wanted.clone()), wanted, firsts: Vec::new() }
    }

    fn judge(&mut self, id: usize) -> Sifting {
        let (position, slot) = self.tabled.locate(id);
        if slot.is_some_and(|slot| self.wanted.contains(&slot)) {
            return Sifting::First;
        }
        if let Some(ahead) = &mut self.ahead {
            if let Some(first) = self.tabled.next_run(ahead) {
                self.firsts.push(first);
                return Sifting::SkipTo(0);
            }
            self.ahead = None;
            self.firsts.sort_unstable();
        }
        let surveyed = self.firsts.get(self.firsts.partition_point(|&first| first <= position)).copied();
        let next = surveyed.into_iter().chain(self.tabled.rank_after(position, &self.wanted)).min();
        next.map_or(Sifting::Finished, Sifting::SkipTo)
    }
}
