//! `anywhere { p }`: a choice among a target and its descendants, parents first.

use alloc::boxed::Box;
use core::{iter, mem};

use super::held::Held;
use super::{Alternatives, Choice};
use crate::matchers::auto::{Data, Matchable};
use crate::matchers::native::Place;
use crate::protocol::{Candidates, Owned, Subject, Turn};

/// A subject whose matcher can be moved to another target of the same type.
pub trait Descends: Subject {
    /// This subject's matcher, on `node`.
    fn at(&self, node: Self::Bound) -> Self;
}

macro_rules! descends {
    ($([$($generics:tt)*] $subject:ty = |$node:ident| $at:expr;)*) => {$(
        impl<$($generics)*> Descends for $subject {
            #[inline(always)]
            fn at(&self, $node: Self::Bound) -> Self {
                $at
            }
        }
    )*};
}

descends! {
    [T: ?Sized, Mark] Place<'_, T, Mark> = |node| Self::new(node);
    [T: Matchable + ?Sized, const VALUES: bool] Data<&T, VALUES> = |node| Self(node);
    [T: Matchable + Clone, const VALUES: bool] Data<Owned<T>, VALUES> = |node| Self(Owned(node));
}

#[cfg(feature = "serde_json")]
descends! {
    [] crate::matchers::auto::JsonNode<&serde_json::Value> = |node| Self(Data(node));
    [] crate::matchers::auto::JsonNode<Owned<serde_json::Value>> = |node| Self(Data(Owned(node)));
}

/// The nodes that are still to be visited.
pub struct Pending<B> {
    /// It comes next, and is kept apart so that an only child never enters the stack.
    first: Option<B>,
    /// The first `height` are a stack. `Vec::push` would lend the search's state to a call, and so keep it in memory.
    slots: Box<[Option<B>]>,
    height: usize,
}

impl<B> Pending<B> {
    /// Adds the next child of a node.
    #[inline(always)]
    pub(crate) fn push(&mut self, child: B) {
        if self.first.is_none() {
            self.first = Some(child);
            return;
        }
        if self.height >= self.slots.len() {
            self.slots = doubled(mem::take(&mut self.slots));
        }
        self.slots[self.height] = Some(child);
        self.height += 1;
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<B> {
        if self.first.is_some() {
            return self.first.take();
        }
        self.height = self.height.checked_sub(1)?;
        self.slots.get_mut(self.height)?.take()
    }
}

#[cold]
#[inline(never)]
fn doubled<B>(slots: Box<[Option<B>]>) -> Box<[Option<B>]> {
    let added = slots.len().max(16);
    slots.into_iter().chain(iter::repeat_with(|| None).take(added)).collect()
}

/// A walk through a tree.
pub struct Descent<S: Subject, C> {
    /// The latest node. Its children are asked for only when the search comes back for more.
    node: S,
    has_children_to_give: bool,
    pending: Pending<S::Bound>,
    /// Pushes the children of a node, in order.
    children: C,
}

impl<S: Descends, C: Fn(S::Bound, &mut Pending<S::Bound>)> Descent<S, C> {
    #[inline(always)]
    pub(crate) fn new(root: S, children: C) -> Self {
        let pending = Pending { first: Some(root.bind()), slots: Box::default(), height: 0 };
        Self { node: root, has_children_to_give: false, pending, children }
    }

    /// Takes the children of the latest node, unless that has been done.
    #[inline(always)]
    fn open(&mut self, push: impl FnOnce(&C, S::Bound, &mut Pending<S::Bound>)) {
        if mem::take(&mut self.has_children_to_give) {
            let earlier = self.pending.height;
            self.pending.first = None;
            push(&self.children, self.node.bind(), &mut self.pending);
            if self.pending.height > earlier + 1 {
                self.pending.slots[earlier..self.pending.height].reverse();
            }
        }
    }
}

impl<S: Descends, C: Fn(S::Bound, &mut Pending<S::Bound>)> Iterator for Descent<S, C> {
    type Item = Turn<S>;

    #[inline(always)]
    fn next(&mut self) -> Option<Turn<S>> {
        self.open(|children, node, pending| children(node, pending));
        self.node = self.node.at(self.pending.pop()?);
        self.has_children_to_give = true;
        Some(Turn::Found(self.node.clone()))
    }
}

impl<S: Descends, C: Fn(S::Bound, &mut Pending<S::Bound>)> Candidates for Descent<S, C> {
    type Element = ();

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        mem::swap(&mut self.pending.slots, &mut earlier.pending.slots);
    }
}

impl<S: Descends, C: Fn(S::Bound, &mut Pending<S::Bound>)> Alternatives for Descent<S, C> {
    type Subject = S;
    type Parts = S;
    type Candidates = Self;

    #[inline(always)]
    fn candidates(&mut self) -> &mut Self {
        self
    }
}

impl<'a, T: ?Sized + 'a, S: Descends<Bound = &'a T>, C: Fn(&'a T, &mut Pending<&'a T>)> Choice<Descent<S, C>> {
    /// Comes before each poll of `anywhere(children)`. The function is not kept, so it may borrow from the search.
    #[inline(always)]
    pub fn descend<I: IntoIterator<Item = &'a T>>(&mut self, children: impl FnOnce(&'a T) -> I) {
        if let Held::Full(descent) = &mut self.rest {
            descent.open(|_, node, pending| children(node).into_iter().for_each(|child| pending.push(child)));
        }
    }
}
