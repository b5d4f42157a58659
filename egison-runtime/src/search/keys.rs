//! Brings a choice the key that its element has failed to have, so that it can seek the next element that may.
//!
//! A value is learnt where the plain search evaluates it, and only from a failure. So a seek evaluates nothing of its
//! own, and passes over only elements that would fail that same test with nothing in between.

use core::cmp::Ordering;

use super::context::{Interest, Scratch};
use super::held::Held;
use super::{Alternatives, Choice, Cx, Shortcut};
use crate::protocol::{Candidates, Ordered, Path, Places, Value};
use crate::shortcut::Key;

impl Scratch<'_> {
    /// The key of a value at the last of `paths`, with the values that the element has equalled at the others.
    #[inline(always)]
    fn learn(&self, own: Option<u64>, paths: &'static [Path]) -> Key {
        let both = |(earlier, own)| Places::both(earlier, own);
        let fingerprint = if paths.len() == 1 { own } else { self.fingerprint.get().zip(own).map(both) };
        self.fingerprint.set(fingerprint);
        Key { places: Places::new(paths), fingerprint }
    }

    #[inline(never)]
    fn report(&self, own: Option<u64>, paths: &'static [Path], is_equal: bool, reads_arguments: bool) {
        let key = self.learn(own, paths);
        self.key.set((!is_equal).then_some((key, reads_arguments)));
    }

    /// The key that a call or a parameter at `path` has left. It lapses if it reads other arguments, and the
    /// parameter `follows` one of those in the element.
    #[inline]
    fn take_key(&self, path: Path, follows: bool) -> Option<(Key, bool)> {
        let (key, reads_arguments) = self.key.take().filter(|&(_, reads_arguments)| !(reads_arguments && follows))?;
        Some((Key { places: key.places.within(path)?, ..key }, reads_arguments))
    }
}

impl<A: Alternatives> Choice<A> {
    /// `#x` at the last of some `paths` in the element, which `leads` on to another such test or not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn equals<S: Value<V>, V: ?Sized>(
        &mut self,
        subject: &S,
        value: &V,
        paths: &'static [Path],
        leads: bool,
        cx: Cx<'_>,
    ) -> bool {
        let is_equal = cx.equals(subject, value);
        if (leads || !is_equal) && self.wants_key(!is_equal, cx) {
            let own = subject.fingerprint_of(value);
            if is_equal {
                cx.scratch.learn(own, paths);
            } else {
                self.seek_value(own, paths, cx.scratch);
            }
        }
        is_equal
    }

    /// The upper bound of a range at this `place` in the element. Where elements ascend, none after it can pass.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn stays_below<S: Ordered<V>, V>(
        &mut self,
        subject: &S,
        bound: &V,
        accept: fn(Ordering) -> bool,
        place: Path,
        cx: Cx<'_>,
    ) -> bool {
        let passes = subject.compare(bound).map(accept);
        if passes == Some(false)
            && !cx.is_fair()
            && cx.takes(Shortcut::Seek)
            && let Held::Full(rest) = &mut self.rest
            && rest.candidates().ascends(place)
        {
            self.rest = Held::Empty;
        }
        passes == Some(true)
    }

    /// The circumstances of a call or a parameter in the element.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn offer<'a, S>(&mut self, start: &Option<S>, cx: Cx<'a>) -> Cx<'a> {
        cx.offered(start.is_some() && self.wants_key(true, cx))
    }

    /// Seeks the key that such a call or parameter has left, given the circumstances that it was offered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn relay(&mut self, path: Path, follows: bool, cx: Cx<'_>) {
        if matches!(cx.interest, Interest::Offered) {
            self.seek_left_key(path, follows, cx.scratch);
        }
    }

    /// If the choice is waiting, an element that has `failed` brings the end of the wait nearer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn wants_key(&mut self, failed: bool, cx: Cx<'_>) -> bool {
        if !self.is_large() || cx.is_fair() || !cx.takes(Shortcut::Seek) {
            return false;
        }
        let waits = self.patience > 1;
        self.patience -= u32::from(waits && failed);
        !waits
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_large(&mut self) -> bool {
        match &mut self.rest {
            Held::Full(rest) => rest.candidates().is_large(),
            Held::Empty => false,
        }
    }

    #[inline(never)]
    fn seek_value(&mut self, own: Option<u64>, paths: &'static [Path], scratch: &Scratch<'_>) {
        self.seek(&scratch.learn(own, paths), scratch);
    }

    #[inline(never)]
    fn seek_left_key(&mut self, path: Path, follows: bool, scratch: &Scratch<'_>) {
        if let Some((key, _)) = scratch.take_key(path, follows) {
            self.seek(&key, scratch);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn seek(&mut self, key: &Key, scratch: &Scratch<'_>) {
        if let Held::Full(rest) = &mut self.rest {
            self.patience = scratch.with_indexes(
                #[inline(always)]
                |indexes| indexes.seek(rest.candidates(), key, self.patience != 0),
            );
        }
    }
}

/// The same three for the body of a function or for an argument, whose subject may be the element of a caller's choice.
impl Cx<'_> {
    /// As [`Choice::equals`]. The value may read what `other_arguments` of the call have bound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn equals_key<S: Value<V>, V: ?Sized>(
        self,
        subject: &S,
        value: &V,
        paths: &'static [Path],
        other_arguments: bool,
    ) -> bool {
        let is_equal = self.equals(subject, value);
        if matches!(self.interest, Interest::Taken) {
            self.scratch.report(subject.fingerprint_of(value), paths, is_equal, other_arguments);
        }
        is_equal
    }

    /// As [`Choice::offer`].
    #[inline(always)]
    #[must_use]
    pub fn offer<S>(self, start: &Option<S>) -> Self {
        self.offered(start.is_some() && matches!(self.interest, Interest::Taken))
    }

    /// As [`Choice::relay`]. The call may read what `other_arguments` have bound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn relay(self, path: Path, follows: bool, other_arguments: bool) {
        if matches!(self.interest, Interest::Offered) {
            let key = self.scratch.take_key(path, follows);
            self.scratch.key.set(key.map(|(key, reads_arguments)| (key, reads_arguments || other_arguments)));
        }
    }

    #[inline(always)]
    fn offered(self, is_wanted: bool) -> Self {
        if is_wanted {
            self.scratch.key.set(None);
        }
        Self { interest: if is_wanted { Interest::Offered } else { Interest::None }, ..self }
    }

    /// The circumstances of the body of a function, or of an argument.
    #[inline(always)]
    pub(crate) fn entered(self) -> Self {
        let interest = if matches!(self.interest, Interest::Offered) { Interest::Taken } else { Interest::None };
        Self { interest, ..self }
    }
}
