//! Brings a choice the key that its element has failed to have, directly or out of a call. See `shortcut/seek.rs`.

use super::context::{Flag, Scratch};
use super::held::Held;
use super::{Alternatives, Choice, Cx};
use crate::protocol::{Candidates, Path, Places, Value};
use crate::shortcut::{Key, Seeker};

type KeyPaths = &'static [Path];

/// What the macros know of a value pattern that is a key, or a part of one.
#[derive(Clone, Copy)]
pub struct KeyTest {
    /// The places of the values that the element has just equalled, and last this one's.
    paths: KeyPaths,
    /// Whether another test extends the key.
    leads: bool,
    /// Whether these values stay the same after a result.
    is_fixed: bool,
    /// Whether an element may fail before it reaches the key's last test.
    may_be_missed: bool,
    /// Whether the values may read what other arguments of the enclosing call have bound.
    reads_arguments: bool,
}

impl KeyTest {
    /// To keep an expansion short, the `flags` have a bit for each of the other fields, the first lowest.
    #[inline(always)]
    pub(crate) fn new(paths: KeyPaths, flags: u8) -> Self {
        let (leads, is_fixed, may_be_missed) = (flags & 1 != 0, flags & 2 != 0, flags & 4 != 0);
        Self { paths, leads, is_fixed, may_be_missed, reads_arguments: flags & 8 != 0 }
    }
}

impl Scratch<'_> {
    /// The key of this value and of those that the element has just equalled.
    #[inline(always)]
    fn learn<S: Value<V>, V: ?Sized>(&self, subject: &S, value: &V, test: KeyTest, allowance: usize) -> Key {
        let mut weight = subject.weight_of(value);
        let mut fingerprint = if weight <= allowance { subject.fingerprint_of(value) } else { None };
        if test.paths.len() > 1 {
            let (earlier, earlier_weight) = self.fingerprint.get();
            fingerprint = earlier.zip(fingerprint).map(|(earlier, own)| Places::both(earlier, own));
            weight = weight.saturating_add(earlier_weight);
        }
        if test.leads {
            self.fingerprint.set((fingerprint, weight));
        }
        Key { places: Places::new(test.paths), fingerprint, weight, is_fixed: test.is_fixed }
    }

    /// The key that a call or a parameter at `path` has left. It lapses if it reads other arguments, and the
    /// parameter `follows` one of those in the element.
    #[inline]
    fn take_key(&self, path: Path, follows: bool, is_fixed: bool) -> Option<(Key, bool)> {
        let (key, reads_arguments) = self.key.take().filter(|&(_, reads_arguments)| !(reads_arguments && follows))?;
        Some((Key { places: key.places.within(path)?, is_fixed: key.is_fixed && is_fixed, ..key }, reads_arguments))
    }
}

cloned_state!([] Seeker = Self::NEW);

/// Whether these candidates can seek at all. Those that cannot have `()` for an element.
const fn can_seek<A: Alternatives>() -> bool {
    size_of::<<A::Candidates as Candidates>::Element>() > 0
}

/// A choice that has keys has one of these beside it.
impl Seeker {
    /// Starts over, just after the choice.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin<A: Alternatives>(&mut self, choice: &mut Choice<A>, cx: Cx<'_>) {
        if const { can_seek::<A>() }
            && let Held::Full(rest) = &mut choice.rest
        {
            (self.is_on, self.sought) = (false, 0);
            if rest.candidates().is_large() && cx.seeks() {
                *self = Self::NEW;
                self.is_on = true;
            }
        }
    }

    /// `#x` in the element.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn equals<A: Alternatives, S: Value<V>, V: ?Sized>(
        &mut self,
        choice: &mut Choice<A>,
        subject: &S,
        value: &V,
        test: KeyTest,
        cx: Cx<'_>,
    ) -> bool {
        let is_equal = cx.equals(subject, value);
        if const { !can_seek::<A>() } {
            return is_equal;
        }
        if const { S::FACTS.is_plain } && !is_equal && test.is_fixed && self.sought >> test.paths.len() & 1 == 0 {
            self.sought |= 1 << test.paths.len();
            // `explain!` tries each element of a small collection, so that its counts can be followed.
            if let (Held::Full(rest), [.., place]) = (&mut choice.rest, test.paths)
                && cx.seeks()
                && cx.scratch.recorder.is_none()
            {
                cx.scratch.masks.seek(rest.candidates(), place, subject, value);
            }
        }
        if !self.is_on {
            return is_equal;
        }
        if test.may_be_missed && !(is_equal && test.leads) {
            self.note_reached(test.is_fixed || !is_equal);
        }
        if (test.leads || !is_equal) && self.wants_key(!is_equal, test.may_be_missed && is_equal == test.leads) {
            let key = cx.scratch.learn(subject, value, test, self.allowance());
            if !is_equal {
                if test.may_be_missed && !test.leads {
                    self.keep(&key);
                }
                // The key goes in parts, so that nothing is stored for it while elements are only being tried.
                let Key { fingerprint, weight, is_fixed, .. } = key;
                let places = move || Places::new(test.paths);
                cx.out_of_line(move |cx| {
                    self.seek_key(choice, &Key { places: places(), fingerprint, weight, is_fixed }, cx)
                });
            }
        }
        is_equal
    }

    /// Whether the choice seeks in a large collection.
    #[inline(always)]
    pub fn is_on<A: Alternatives>(&mut self, _: &Choice<A>) -> bool {
        (const { can_seek::<A>() }) && self.is_on
    }

    /// Comes first in an element that may not reach its key. Says whether a seek has shown that it cannot match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rules_out<A: Alternatives>(
        &mut self,
        choice: &mut Choice<A>,
        paths: KeyPaths,
        flags: u8,
        variants: KeyPaths,
        cx: Cx<'_>,
    ) -> bool {
        if !(self.is_on(choice) && self.has_missed()) {
            return false;
        }
        let Held::Full(rest) = &mut choice.rest else { return false };
        let is_fixed = KeyTest::new(paths, flags).is_fixed;
        let seek = move |indexes: &mut _| self.seek_missed(rest.candidates(), (paths, variants), is_fixed, indexes);
        cx.out_of_line(|cx| cx.scratch.with_indexes(seek))
    }

    /// The context for a call or a parameter in the element, which says whether the choice wants its key.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn offer<'a, A: Alternatives, S>(&mut self, choice: &Choice<A>, start: &Option<S>, cx: Cx<'a>) -> Cx<'a> {
        let is_wanted = self.is_on(choice) && start.is_some() && self.wants_key(true, false);
        if is_wanted {
            cx.scratch.allowance.set(self.allowance());
        }
        cx.offered(is_wanted)
    }

    /// Seeks the key that such a call or parameter has left, given the context that it was offered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn relay<A: Alternatives>(&mut self, choice: &mut Choice<A>, at: Path, follows: bool, fixed: bool, cx: Cx<'_>) {
        if const { can_seek::<A>() } && cx.is(Flag::KeyOffered) {
            cx.out_of_line(move |cx| {
                cx.scratch.take_key(at, follows, fixed).map(|(key, _)| self.seek_key(choice, &key, cx))
            });
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn seek_key(&mut self, choice: &mut Choice<impl Alternatives>, key: &Key, cx: Cx<'_>) {
        if let Held::Full(rest) = &mut choice.rest {
            cx.scratch.with_indexes(
                #[inline(always)]
                |indexes| self.seek(rest.candidates(), key, indexes),
            );
        }
    }
}

impl<A: Alternatives> Choice<A> {
    /// The upper bound of a range at this `place` in the element. Where elements ascend, none after it can pass.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn stays_below(&mut self, passes: Option<bool>, place: Path, cx: Cx<'_>) -> bool {
        if let (Some(false), Held::Full(rest)) = (passes, &mut self.rest)
            && cx.seeks()
            && rest.candidates().ascends(place)
        {
            self.rest = Held::Empty;
        }
        matches!(passes, Some(true))
    }
}

/// The same for the body of a function or for an argument, whose subject may be the element of a caller's choice.
impl Cx<'_> {
    /// As `Seeker::equals`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn equals_key<S: Value<V>, V: ?Sized>(self, subject: &S, value: &V, test: KeyTest) -> bool {
        let is_equal = self.equals(subject, value);
        if self.is(Flag::KeyTaken) {
            let key = self.scratch.learn(subject, value, test, self.scratch.allowance.get());
            self.scratch.key.set((!is_equal).then_some((key, test.reads_arguments)));
        }
        is_equal
    }

    /// As [`Seeker::offer`].
    #[inline(always)]
    pub fn offer<S>(self, start: &Option<S>) -> Self {
        self.offered(start.is_some() && self.is(Flag::KeyTaken))
    }

    /// As [`Seeker::relay`]. The call may read what `other_arguments` have bound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn relay(self, path: Path, follows: bool, is_fixed: bool, other_arguments: bool) {
        if self.is(Flag::KeyOffered) {
            let key = self.scratch.take_key(path, follows, is_fixed);
            self.scratch.key.set(key.map(|(key, reads_arguments)| (key, reads_arguments || other_arguments)));
        }
    }

    #[inline(always)]
    fn offered(self, is_wanted: bool) -> Self {
        if is_wanted {
            self.scratch.key.set(None);
        }
        self.with(Flag::KeyOffered, is_wanted).with(Flag::KeyTaken, false)
    }

    /// The context for the body of a function, or of an argument.
    #[inline(always)]
    pub(crate) fn entered(self) -> Self {
        self.with(Flag::KeyTaken, self.is(Flag::KeyOffered)).with(Flag::KeyOffered, false)
    }
}
