//! *Remember*: a pattern that has failed on a rest is not tried on it again.
//!
//! **Precondition.** The search is depth-first, and between two tries nothing has changed that the pattern reads. The
//! macro sees to that: it calls `forget` after the last variable that the pattern reads is bound, and turns the
//! shortcut off if a body or a guard may change a capture.
//!
//! **Cost.** One look in a table for each try. The table is made only after a few failures, and holds at most
//! [`MOST_SLOTS`] of them. A [`Gap`] needs none.
//!
//! **Why it is right.** The results of a pattern depend only on its subject and on what it reads. A try counts as a
//! failure only once the search has come back from it without passing the pattern's end.

use alloc::vec::Vec;

use super::{Cx, Shortcut};
use crate::protocol::{Subject, mix};

/// How many failures pass before a table is made.
const PATIENCE: usize = 4;
const FEWEST_SLOTS: usize = 64;
const MOST_SLOTS: usize = 1 << 22;

/// Where a try begins.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Try {
    /// The address of the collection, or zero if all the tries are on rests of one.
    collection: usize,
    rest: u64,
    /// In a loop, as much of the round's number as matters.
    round: usize,
}

impl Try {
    #[inline(always)]
    pub(super) fn on(subject: &impl Subject, keeps_to_rests: bool) -> Option<Self> {
        let contents = subject.contents();
        let collection = if keeps_to_rests { 0 } else { contents.address? };
        Some(Self { collection, rest: contents.rest?, round: 0 })
    }

    #[inline(always)]
    pub(super) fn in_round(self, round: usize) -> Self {
        Self { round, ..self }
    }
}

/// Some failures in one collection. A new one takes the place of any that shares its slot.
#[derive(Default)]
pub(super) struct Failures {
    last: Option<Try>,
    count: usize,
    /// Each rest, and the number after its round's. Zero marks a free slot.
    slots: Vec<(u64, usize)>,
}

impl Failures {
    #[inline(always)]
    pub(super) fn clear(&mut self) {
        (self.last, self.count) = (None, 0);
        self.slots.clear();
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.last.is_none()
    }

    #[inline]
    pub(super) fn has(&self, place: Try) -> bool {
        let entry = (place.rest, place.round + 1);
        self.last.is_some_and(|last| {
            last == place || (last.collection == place.collection && self.slots.get(self.slot(entry)) == Some(&entry))
        })
    }

    #[inline(never)]
    pub(super) fn add(&mut self, place: Try) {
        if self.last.is_some_and(|last| last.collection != place.collection) {
            self.clear();
        }
        (self.last, self.count) = (Some(place), self.count + 1);
        if self.count < PATIENCE {
            return;
        }
        if self.count > self.slots.len() / 4 && self.slots.len() < MOST_SLOTS {
            let slots = alloc::vec![(0, 0); FEWEST_SLOTS.max(2 * self.slots.len())];
            core::mem::replace(&mut self.slots, slots).into_iter().filter(|it| it.1 != 0).for_each(|it| self.put(it));
        }
        self.put((place.rest, place.round + 1));
    }

    fn put(&mut self, entry: (u64, usize)) {
        let slot = self.slot(entry);
        self.slots[slot] = entry;
    }

    /// The table's size enters the hash, so that two entries which share a slot part when it grows.
    #[inline]
    fn slot(&self, (rest, round): (u64, usize)) -> usize {
        mix(mix(self.slots.len() as u64, rest), round as u64) as usize & self.slots.len().wrapping_sub(1)
    }
}

/// The try that is under way at one place in a pattern.
#[derive(Clone, Copy, Default)]
struct Trying {
    current: Option<Try>,
    keeps_to_rests: bool,
}

impl Trying {
    /// Begins a try. Gives it, and the one before if that has failed.
    #[inline(always)]
    fn next(&mut self, subject: &impl Subject, cx: Cx<'_>) -> Option<(Try, Option<Try>)> {
        let place = Try::on(subject, self.keeps_to_rests).filter(|_| !cx.is_fair() && cx.takes(Shortcut::Remember));
        let failed = core::mem::replace(&mut self.current, place);
        Some((place?, failed))
    }
}

/// The rests on which a pattern has failed.
#[derive(Default)]
pub struct DeadEnds(Trying, Failures);

/// The longest rest of a list on which `_ ++ p` has failed. It fails on every shorter one too.
#[derive(Default)]
pub struct Gap(Trying, Option<Try>);

impl DeadEnds {
    /// Whether the pattern is known to fail on this subject. If not, a try begins.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has(&mut self, subject: &impl Subject, cx: Cx<'_>) -> bool {
        let Some((place, failed)) = self.0.next(subject, cx) else { return false };
        failed.into_iter().for_each(|failed| self.1.add(failed));
        self.0.current.take_if(|_| self.1.has(place)).is_some()
    }
}

impl Gap {
    /// As [`DeadEnds::has`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has<S: Subject>(&mut self, subject: &S, cx: Cx<'_>) -> bool {
        let Some((place, failed)) = self.0.next(subject, cx).filter(|_| !S::FACTS.is_unordered) else { return false };
        self.1 = failed.or(self.1);
        let covers = |longest: Try| longest.collection == place.collection && longest.rest >= place.rest;
        self.0.current.take_if(|_| self.1.is_some_and(covers)).is_some()
    }
}

macro_rules! memories {
    ($($name:ident: $clear:expr;)*) => {$(
        impl $name {
            /// Starts afresh. The tries to come are on what `::` and `++` leave of this subject.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn forget<S: Subject>(&mut self, _: &S) {
                self.0 = Trying { current: None, keeps_to_rests: S::FACTS.shrinks };
                $clear(&mut self.1);
            }

            /// Notes that the pattern has matched.
            #[inline(always)]
            pub fn reached(&mut self) {
                self.0.current = None;
            }
        }

        states!(#[inline(always)] [] $name = |self| { fresh: Self::default(), fork: Self::default() });
    )*};
}

memories! {
    DeadEnds: Failures::clear;
    Gap: Option::take;
}
