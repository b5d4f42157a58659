//! What every part of a search is told, and what it answers.

use core::cell::{Cell, RefCell};

use super::Shortcut;
use super::distinct::SharedWays;
use super::record::Recorder;
use crate::protocol::{Lengths, Reveals, Split, Subject, Value};
use crate::shortcut::{Indexes, Key};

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

/// How the outermost search is being polled.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Drive {
    /// Again and again.
    Stepwise,
    /// Once, so that no state need outlive the poll.
    Once,
    /// For one more result of its innermost loop. It answers `Wait` if that has none.
    Innermost,
    /// One thread at a time, by the fair scheduler.
    Fair,
}

/// Whether a choice wants to hear of the values that a pattern function, or an argument of one, compares its element
/// with. The offer lapses at any call or parameter that the element does not reach.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Interest {
    None,
    Offered,
    Taken,
}

/// What the parts of a search leave for each other during one poll.
#[derive(Clone)]
pub(super) struct Scratch<'a> {
    pub(super) signal: Cell<Signal>,
    pub(super) indexes: &'a Cell<Indexes>,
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

    #[inline(always)]
    pub(super) fn cx(&'a self, drive: Drive, without: u8) -> Cx<'a> {
        Cx {
            scratch: self,
            drive,
            without,
            once: matches!(drive, Drive::Once),
            interest: Interest::None,
            abandoned: false,
            #[cfg(feature = "rayon")]
            undivided: false,
            pending: 0,
        }
    }
}

/// The circumstances of a poll. In a depth-first search they are constants, which the optimiser folds away.
///
/// Every method takes `self` by value, so that no method of a user's blanket trait is found before it.
#[derive(Clone, Copy)]
pub struct Cx<'a> {
    pub(super) scratch: &'a Scratch<'a>,
    pub(super) drive: Drive,
    /// The sum of the shortcuts that the search does not take.
    pub(super) without: u8,
    /// Whether one result is enough.
    pub(super) once: bool,
    pub(super) interest: Interest,
    /// See [`Self::is_abandoned`].
    pub(super) abandoned: bool,
    /// Whether the gates of a parallel search must let everything pass.
    #[cfg(feature = "rayon")]
    pub(super) undivided: bool,
    /// How many enclosing patterns have more to match after this one. A call that adds none is a tail call.
    pub(super) pending: u32,
}

impl Cx<'_> {
    /// Whether the search takes this shortcut where it applies.
    #[inline(always)]
    #[must_use]
    pub fn takes(self, shortcut: Shortcut) -> bool {
        self.without & shortcut as u8 == 0
    }

    /// The circumstances of a search whose guard may have effects, so that every way must reach it.
    #[inline(always)]
    #[must_use]
    pub fn every_way(self) -> Self {
        Self { once: false, without: self.without | Shortcut::Remember as u8, ..self }
    }

    #[inline(always)]
    pub(crate) fn is_fair(self) -> bool {
        matches!(self.drive, Drive::Fair)
    }

    /// Whether the search is resumed only to take back what it has appended, so that no choice has more to give.
    #[inline(always)]
    pub(crate) fn is_abandoned(self) -> bool {
        self.abandoned
    }

    /// Whether an element that is identical to one that has failed must fail too.
    #[inline(always)]
    pub(crate) fn skips_repeats(self) -> bool {
        self.once
            && self.takes(Shortcut::Skip)
            && !self.is_fair()
            && !(self.scratch.examined.get() && self.scratch.lent.get())
    }

    /// `$x`, where the pattern reads `x`: in an `expression`, or only as a bare `#x`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bind<S: Subject>(self, subject: &S, expression: bool) -> S::Bound {
        if self.once && !matches!(S::FACTS.reveals, Reveals::Never) {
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
        if !S::FACTS.compares_contents && self.once {
            self.scratch.examined.set(true);
        }
        subject.equals(value)
    }

    /// What is known about a `++`: the least and the greatest length of each side.
    #[inline(always)]
    #[must_use]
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

    /// Runs a part of a deep loop out of line.
    #[inline(always)]
    pub fn out_of_line<T>(self, part: impl FnOnce() -> T) -> T {
        #[inline(never)]
        fn call<T>(part: impl FnOnce() -> T) -> T {
            part()
        }
        call(part)
    }

    /// Whether to leave all but the innermost loop alone.
    #[inline(always)]
    #[must_use]
    pub fn innermost_only(self) -> bool {
        matches!(self.drive, Drive::Innermost)
    }

    /// The circumstances of a pattern that has more after it.
    #[inline(always)]
    #[must_use]
    pub fn inner(self) -> Self {
        Self { pending: self.pending + 1, ..self }
    }

    /// The circumstances of a pattern that a parallel search must not divide.
    #[inline(always)]
    #[must_use]
    pub fn shielded(self) -> Self {
        Self {
            #[cfg(feature = "rayon")]
            undivided: true,
            ..self
        }
    }

    pub(super) fn ask(self, request: Signal) -> Step {
        self.scratch.signal.set(request);
        Step::Wait
    }
}
