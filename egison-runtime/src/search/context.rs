//! What every part of a search is told, and what it answers.

use core::cell::{Cell, RefCell};

use super::Shortcut;
use super::distinct::SharedWays;
use super::record::Recorder;
use crate::protocol::{Lengths, Reveals, Split, Subject, Value};
use crate::shortcut::{Indexes, Key, Masks, PATIENCE};

/// The answer to a poll.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// There are no more results.
    No,
    /// There is a result. Poll again for the next.
    Yes,
    /// Whoever drives the search has work to do first. Poll again to go on.
    Wait,
}

/// What a waiting thread asks of the fair scheduler.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Signal {
    /// Let the others have a turn.
    Pause,
    /// Copy the thread: the copy takes the alternative in hand, and the original keeps the rest.
    Fork,
    /// The thread is at its last choice, and has more to try after this turn.
    Keep,
    /// Copy the thread, and let the original go on only if the copy's search finds nothing.
    Suspend,
    /// The search under the innermost `!` has found a result.
    Refuted,
    /// The search under the innermost `once` has found a result: this thread takes the place of the one that waits.
    Commit,
}

/// One fact about a poll. The bits below these are the [`Shortcut`]s that the search does not take.
#[derive(Clone, Copy)]
pub(super) enum Flag {
    /// The fair scheduler polls, one thread at a time.
    Fair = 1 << 8,
    /// The search is polled only once, so no state need outlive the poll.
    OnlyPoll = 1 << 9,
    /// Only the innermost loop is asked for a result. If it has none, the search answers `Wait`.
    Innermost = 1 << 10,
    /// One result is enough.
    OneResult = 1 << 11,
    /// The search is resumed only to take back what it has appended, so no choice has more to give.
    Abandoned = 1 << 12,
    /// An enclosing loop or recursion has had a result, so a part of it that answers `No` may not have failed.
    Answered = 1 << 13,
    /// The gates of a parallel search must let everything pass.
    Undivided = 1 << 14,
    /// A choice wants to hear of the values that the coming call compares its element with.
    KeyOffered = 1 << 15,
    /// The running function, or argument, is that call.
    KeyTaken = 1 << 16,
    /// Every way must reach a guard, though one result is enough.
    EveryWay = 1 << 17,
}

/// What the parts of a search leave for each other during one poll.
#[derive(Clone)]
pub(super) struct Scratch<'a> {
    pub(super) signal: Cell<Signal>,
    pub(super) indexes: &'a Cell<Indexes>,
    pub(super) masks: Masks,
    /// How many tails a search for one result is still to build before it skips any.
    pub(super) patience: Cell<u32>,
    /// What the threads of a fair search have let through each `distinct`.
    pub(super) ways: Option<&'a RefCell<SharedWays>>,
    /// The fingerprint and the weight of the values that the element in hand has equalled so far.
    pub(super) fingerprint: Cell<(Option<u64>, usize)>,
    /// The most words of a value that the choice which has offered its element lets a call hash.
    pub(super) allowance: Cell<usize>,
    /// A key on its way out of a call, and whether its value reads what another argument has bound.
    pub(super) key: Cell<Option<(Key, bool)>>,
    /// Whether a value pattern may hold the address of an element, and whether one has been compared by a matcher
    /// that could look at it. With both, the search can tell identical elements apart.
    pub(super) lent: Cell<bool>,
    pub(super) examined: Cell<bool>,
    pub(super) recorder: Option<&'a Recorder>,
}

impl<'a> Scratch<'a> {
    #[inline(always)]
    pub(super) fn new(indexes: &'a mut Indexes, sees_identity: bool) -> Self {
        Self {
            signal: const { Cell::new(Signal::Pause) },
            indexes: Cell::from_mut(indexes),
            masks: Masks::new(),
            patience: const { Cell::new(PATIENCE) },
            ways: None,
            fingerprint: const { Cell::new((None, 0)) },
            allowance: const { Cell::new(0) },
            key: const { Cell::new(None) },
            lent: Cell::new(sees_identity),
            examined: Cell::new(sees_identity),
            recorder: None,
        }
    }

    #[inline(always)]
    pub(super) fn with_indexes<T>(&self, work: impl FnOnce(&mut Indexes) -> T) -> T {
        let mut indexes = self.indexes.take();
        let outcome = work(&mut indexes);
        // What stood in for them is empty.
        core::mem::forget(self.indexes.replace(indexes));
        outcome
    }

    /// The context of a search that goes `without` some shortcuts.
    #[inline(always)]
    pub(super) fn cx(&'a self, without: u8) -> Cx<'a> {
        Cx { scratch: self, flags: without.into() }
    }
}

/// The context of a poll. It is two words, so it travels in registers, and the optimiser folds the flags that it knows.
///
/// Every method takes `self` by value, so that no method of a user's blanket trait is found before it.
#[derive(Clone, Copy)]
pub struct Cx<'a> {
    pub(super) scratch: &'a Scratch<'a>,
    /// The [`Flag`]s in the lower half, and [`Self::pending`] in the upper.
    pub(super) flags: u64,
}

impl Cx<'_> {
    #[inline(always)]
    pub(super) fn is(self, flag: Flag) -> bool {
        self.flags & flag as u64 != 0
    }

    #[inline(always)]
    pub(super) fn with(self, flag: Flag, holds: bool) -> Self {
        Self { flags: self.flags & !(flag as u64) | if holds { flag as u64 } else { 0 }, ..self }
    }

    /// How many enclosing patterns have more to match after this one. A call that adds none is a tail call.
    #[inline(always)]
    pub(super) fn pending(self) -> u32 {
        (self.flags >> u32::BITS) as u32
    }

    /// Whether the search takes this shortcut where it applies.
    #[inline(always)]
    pub fn takes(self, shortcut: Shortcut) -> bool {
        self.flags & shortcut as u64 == 0
    }

    /// The context of a search that must not take this shortcut.
    #[inline(always)]
    pub fn without(self, shortcut: Shortcut) -> Self {
        Self { flags: self.flags | shortcut as u64, ..self }
    }

    /// The context of a search whose guard may have effects, so that every way must reach it.
    #[inline(always)]
    pub fn every_way(self) -> Self {
        self.with(Flag::EveryWay, true)
    }

    /// The context of the pattern under a `!` or a `once`.
    #[inline(always)]
    pub(super) fn for_one_result(self) -> Self {
        self.inner().with(Flag::OneResult, true).with(Flag::EveryWay, false)
    }

    #[inline(always)]
    pub(crate) fn is_fair(self) -> bool {
        self.is(Flag::Fair)
    }

    #[inline(always)]
    pub(super) fn seeks(self) -> bool {
        self.flags & (Flag::Fair as u64 | Shortcut::Seek as u64) == 0
    }

    /// Whether an element that is like one that has failed must fail too.
    #[inline(always)]
    pub(crate) fn skips_repeats(self) -> bool {
        let wanted = Flag::OneResult as u64;
        self.flags & (wanted | Flag::EveryWay as u64 | Flag::Fair as u64 | Shortcut::Skip as u64) == wanted
            && !(self.scratch.examined.get() && self.scratch.lent.get())
    }

    /// `$x`, where the pattern reads `x`: in an `expression`, or only as a bare `#x`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bind<S: Subject>(self, subject: &S, expression: bool) -> S::Bound {
        if self.is(Flag::OneResult) && !matches!(S::FACTS.reveals, Reveals::Never) {
            self.scratch.lent.set(true);
            if expression || matches!(S::FACTS.reveals, Reveals::ToValues) {
                self.scratch.examined.set(true);
            }
        }
        subject.bind()
    }

    /// `?predicate`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn satisfies<S: Subject>(self, subject: &S, predicate: impl FnOnce(S::Bound) -> bool) -> bool {
        predicate(self.bind(subject, true))
    }

    /// `#x`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn equals<S: Value<V>, V: ?Sized>(self, subject: &S, value: &V) -> bool {
        if !S::FACTS.compares_contents && self.is(Flag::OneResult) {
            self.scratch.examined.set(true);
        }
        subject.equals(value)
    }

    /// What is known about a `++`: the least and the greatest length of each side.
    #[inline(always)]
    pub fn split(self, left: (usize, usize), right: (usize, usize), left_is_wildcard: bool) -> Split {
        Split { left: self.lengths(left), right: self.lengths(right), left_is_wildcard, fair: self.is_fair() }
    }

    /// Comes before a chain of `::` that ends in `[]`.
    #[inline(always)]
    pub fn has_length<S: Subject>(self, subject: &S, (min, max): (usize, usize)) -> bool {
        !self.takes(Shortcut::Measure) || subject.has_length(Lengths { min, max })
    }

    #[inline(always)]
    fn lengths(self, (min, max): (usize, usize)) -> Lengths {
        if self.takes(Shortcut::Measure) { Lengths { min, max } } else { Lengths::ANY }
    }

    /// Runs a body. The closure keeps its `return` and `break` away from the search's own loops.
    #[inline(always)]
    pub fn run<T>(self, body: impl FnOnce() -> T) -> T {
        body()
    }

    /// Runs a part of a deep loop out of line. It is given the context, which would otherwise have to be in memory.
    #[inline(never)]
    pub fn out_of_line<T>(self, part: impl FnOnce(Self) -> T) -> T {
        part(self)
    }

    #[inline(always)]
    pub(super) fn out_of_line_if<T>(self, is_wanted: bool, part: impl FnOnce(Self) -> T) -> T {
        if is_wanted { self.out_of_line(part) } else { part(self) }
    }

    /// Whether to leave all but the innermost loop alone.
    #[inline(always)]
    pub fn innermost_only(self) -> bool {
        self.is(Flag::Innermost)
    }

    /// The context of a pattern that has more after it.
    #[inline(always)]
    pub fn inner(self) -> Self {
        Self { flags: self.flags.wrapping_add(1 << u32::BITS), ..self }
    }

    /// The context of a pattern that a parallel search must not divide.
    #[inline(always)]
    pub fn shielded(self) -> Self {
        self.with(Flag::Undivided, cfg!(feature = "rayon"))
    }

    pub(super) fn ask(self, request: Signal) -> Step {
        self.scratch.signal.set(request);
        Step::Wait
    }
}
