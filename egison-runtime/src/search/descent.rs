//! `anywhere { p }`: a choice among a target and its descendants, parents first.

use alloc::vec::Vec;

use super::held::Held;
use super::{Alternatives, Choice};
use crate::matchers::auto::{Data, Matchable};
use crate::matchers::native::Place;
use crate::protocol::{Candidates, Handle, Subject, Turn};

/// A subject whose matcher can be moved to another target of the same type.
pub trait Descends: Subject {
    /// This subject's matcher, on `node`.
    #[must_use]
    fn at(&self, node: Self::Bound) -> Self;
}

impl<'a, T: ?Sized, Mark> Descends for Place<'a, T, Mark> {
    #[inline(always)]
    fn at(&self, node: &'a T) -> Self {
        Self::new(node)
    }
}

impl<H: Handle<Target: Matchable>, const VALUES: bool> Descends for Data<H, VALUES> {
    #[inline(always)]
    fn at(&self, node: H::Bound) -> Self {
        Self(H::of(node))
    }
}

#[cfg(feature = "serde_json")]
impl<H: Handle<Target = serde_json::Value>> Descends for crate::matchers::auto::Node<H> {
    #[inline(always)]
    fn at(&self, node: H::Bound) -> Self {
        Self(self.0.at(node))
    }
}

/// The nodes that are still to be visited.
pub struct Descent<S: Subject, C> {
    /// The latest node. Its children are asked for only when the search comes back for more.
    node: S,
    has_come: bool,
    is_open: bool,
    /// The next to come is the last.
    stack: Vec<S::Bound>,
    /// Pushes the children of a node, in order.
    children: C,
}

impl<S: Descends, C: Fn(S::Bound, &mut Vec<S::Bound>)> Descent<S, C> {
    #[inline(always)]
    pub(crate) fn new(root: S, children: C) -> Self {
        Self { node: root, has_come: false, is_open: false, stack: Vec::new(), children }
    }

    /// Stacks the children of the latest node, unless that has been done.
    #[inline(always)]
    fn open(&mut self, push: impl FnOnce(&C, S::Bound, &mut Vec<S::Bound>)) {
        if self.has_come && !self.is_open {
            let first = self.stack.len();
            push(&self.children, self.node.bind(), &mut self.stack);
            self.stack[first..].reverse();
            self.is_open = true;
        }
    }
}

impl<S: Descends, C: Fn(S::Bound, &mut Vec<S::Bound>)> Iterator for Descent<S, C> {
    type Item = Turn<S>;

    #[inline(always)]
    fn next(&mut self) -> Option<Turn<S>> {
        self.open(|children, node, stack| children(node, stack));
        if self.has_come {
            self.node = self.node.at(self.stack.pop()?);
        }
        (self.has_come, self.is_open) = (true, false);
        Some(Turn::Found(self.node.clone()))
    }
}

impl<S: Descends, C: Fn(S::Bound, &mut Vec<S::Bound>)> Candidates for Descent<S, C> {
    type Element = ();

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        earlier.stack.clear();
        core::mem::swap(&mut self.stack, &mut earlier.stack);
    }
}

impl<S: Descends, C: Fn(S::Bound, &mut Vec<S::Bound>)> Alternatives for Descent<S, C> {
    type Subject = S;
    type Parts = S;
    type Candidates = Self;

    #[inline(always)]
    fn candidates(&mut self) -> &mut Self {
        self
    }
}

impl<'a, T: ?Sized + 'a, S: Descends<Bound = &'a T>, C: Fn(&'a T, &mut Vec<&'a T>)> Choice<Descent<S, C>> {
    /// Comes before each poll of `anywhere(children)`. The function is not kept, so it may borrow from the search.
    #[inline(always)]
    pub fn descend<I: IntoIterator<Item = &'a T>>(&mut self, children: impl FnOnce(&'a T) -> I) {
        if let Held::Full(descent) = &mut self.rest {
            descent.open(|_, node, stack| stack.extend(children(node)));
        }
    }
}
