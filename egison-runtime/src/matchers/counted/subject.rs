//! The matcher and its subject.

use super::classes::Classes;
use super::equates::Equates;
use crate::collection::{Cursor, IntoCursor, View};
use crate::matchers::Multiset;
use crate::matchers::bag::Bag;
use crate::protocol::{Contents, Facts, Lengths, Matcher, Nil, Subject, Value};

/// As [`Multiset`], but equal elements are one alternative: it passes over an element while an equal one stands before
/// it and is not taken. The elements' matcher must have values.
///
/// ```
/// # use egison::prelude::*;
/// let orders = match_all!([1, 1, 2] as Counted(Integer) with [$a, $b, $c] => (a, b, c));
/// assert_eq!(orders.collect::<Vec<_>>(), [(1, 1, 2), (1, 2, 1), (2, 1, 1)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Counted<M>(pub M);

/// A multiset, and the classes of its elements.
#[derive(Clone)]
pub struct Classed<M, C> {
    pub(super) bag: Bag<M, C, false>,
    pub(super) classes: Classes<C>,
}

impl<M: Equates<<T::Cursor as Cursor>::Item>, T: IntoCursor> Matcher<T> for Counted<M> {
    type Subject = Classed<M, <T::Cursor as Cursor>::Base>;

    #[inline(always)]
    fn subject(&self, target: T) -> Self::Subject {
        let bag = Multiset(self.0.clone()).subject(target);
        Classed { classes: Classes::of(&bag), bag }
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Classed<M, C> {
    /// The same elements under another matcher, which has the same equality.
    #[inline(always)]
    pub(in crate::matchers) fn under<N>(self, matcher: N) -> Classed<N, C> {
        Classed { bag: self.bag.under(matcher), classes: self.classes }
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Subject for Classed<M, C> {
    type Bound = View<C>;
    const LAZY: bool = Bag::<M, C, false>::LAZY;
    const FACTS: Facts = Facts { has_unequal_heads: true, ..Bag::<M, C, false>::FACTS };

    #[inline(always)]
    fn has_length(&self, lengths: Lengths) -> bool {
        self.bag.has_length(lengths)
    }

    #[inline(always)]
    fn contents(&self) -> Contents {
        self.bag.contents()
    }

    #[inline(always)]
    fn bind(&self) -> View<C> {
        self.bag.bind()
    }

    fn fingerprint(&self) -> Option<u64> {
        self.bag.fingerprint()
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor> Nil for Classed<M, C> {
    #[inline(always)]
    fn is_nil(&self) -> bool {
        self.bag.is_nil()
    }
}

#[diagnostic::do_not_recommend]
impl<M: Matcher<C::Item>, C: Cursor, V: ?Sized> Value<V> for Classed<M, C>
where
    Bag<M, C, false>: Value<V>,
{
    fn equals(&self, value: &V) -> bool {
        self.bag.equals(value)
    }

    fn fingerprint_of(&self, value: &V) -> Option<u64> {
        self.bag.fingerprint_of(value)
    }
}
