//! A run of `::` that tries only the heads which `distinct` could let through.

use core::ops::Range;

use super::ways::Ways;
use crate::collection::{IfWalked, View};
use crate::matchers::Distinct;
use crate::protocol::{Cons, Lengths, Subject, Turn};
use crate::search::{Cx, Shortcut};

/// A collection whose `::` takes ascending positions. Nothing but `::` is matched against it.
#[derive(Clone)]
pub struct Window<S: Distinct> {
    subject: S,
    ahead: Ahead<S>,
    /// The least position of the next head, and the ranks that it may have.
    from: usize,
    ranks: Range<usize>,
    /// Whether a tail must be built. If no pattern looks at the rest, moving `from` is enough.
    removes: bool,
    ascends: bool,
    fair: bool,
}

/// In a collection that can only be walked, a place that no head lies before.
pub(super) struct Ahead<S: Distinct>(IfWalked<S::Cursor, View<S::Cursor>>);

impl<S: Distinct> Ahead<S> {
    #[inline(always)]
    pub(super) fn at_start_of(whole: &S) -> Self {
        Self(IfWalked::new(|| (!S::HAS_CLASSES && whole.view().is_large()).then(|| whole.view())))
    }

    #[inline(always)]
    pub(super) fn nowhere() -> Self {
        Self(IfWalked::new(|| None))
    }

    #[inline(always)]
    pub(super) fn moved_to(&self, position: usize) -> Self {
        let mut moved = self.clone();
        moved.0.get_mut().into_iter().for_each(|view| view.start_at(position));
        moved
    }
}

impl<S: Distinct> Clone for Ahead<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(IfWalked::new(|| self.0.get().cloned()))
    }
}

impl<S: Distinct> Window<S> {
    #[inline(always)]
    pub(super) fn new(subject: S, ranks: Range<usize>, ahead: Ahead<S>, cx: Cx<'_>) -> Self {
        Self { subject, ahead, from: 0, ranks, removes: true, ascends: cx.takes(Shortcut::Ascend), fair: cx.is_fair() }
    }
}

impl Cx<'_> {
    /// Begins a run of `::` whose heads make the same tests: of its orders, the ascending one comes first.
    #[inline(always)]
    pub fn narrow<S: Distinct>(self, _: &Ways<S>, subject: S, needs_rest: bool) -> Window<S> {
        let removes = needs_rest || S::HAS_CLASSES || self.is_fair() || !self.takes(Shortcut::Ascend);
        Window { removes, ..Window::new(subject, 0..usize::MAX, Ahead::nowhere(), self) }
    }

    /// Ends a run, of either form of `distinct`.
    #[inline(always)]
    pub fn widen<S: Distinct>(self, window: Window<S>) -> S {
        window.subject
    }
}

impl<S: Distinct> Subject for Window<S> {
    type Bound = ();
    const LAZY: bool = S::LAZY;

    fn bind(&self) {}

    #[inline(always)]
    fn has_length(&self, lengths: Lengths) -> bool {
        self.subject.has_length(lengths)
    }
}

#[diagnostic::do_not_recommend]
impl<S: Distinct> Cons for Window<S> {
    type Head = S::Head;
    type Tail = Self;
    type Pick = (usize, S::Pick);

    #[inline(always)]
    fn cons(mut self) -> impl Iterator<Item = Turn<(S::Head, Self::Pick)>> {
        if let Some(ahead) = self.ahead.0.get().filter(|_| !self.fair) {
            self.subject.change_view(|view| view.catch_up(ahead));
        }
        self.subject.heads_within(self.from, self.ranks, self.fair)
    }

    #[inline(always)]
    fn tail(&self, (position, pick): Self::Pick) -> Self {
        let subject = if self.removes { self.subject.tail(pick) } else { self.subject.clone() };
        let from = if self.ascends { position + 1 } else { 0 };
        Self { subject, ahead: self.ahead.clone(), from, ranks: self.ranks.start..usize::MAX, ..*self }
    }
}
