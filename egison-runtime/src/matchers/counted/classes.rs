//! Which elements of a multiset are equal.

use super::equates::Equates;
use super::table::Tabled;
use crate::collection::{Cursor, View};
use crate::matchers::bag::{Bag, Ranks};

/// What a rest has no room for. A target of up to [`Ranks::PACKED`] elements needs none.
#[derive(Clone)]
pub(super) enum Far<C> {
    /// The target has up to 64 elements.
    Ranked(Ranks),
    /// Bits cannot describe the rest, so here are its elements and their classes.
    Wide(Bag<(), C, false>, OnDemand<Classes<C>>),
}

/// Classes are found when they are first needed, since a pattern may reach a collection many times only to seek in it.
#[cfg(feature = "std")]
pub(super) type OnDemand<T> = std::sync::OnceLock<T>;

/// Without `std` there is no such cell that is `Sync`, and they are found at once.
#[cfg(not(feature = "std"))]
pub(super) type OnDemand<T> = Option<T>;

#[inline(never)]
pub(super) fn classes_of<'c, M: Equates<C::Item>, C: Cursor>(
    _matcher: M,
    _bag: &Bag<(), C, false>,
    classes: &'c OnDemand<Classes<C>>,
) -> &'c Classes<C> {
    #[cfg(feature = "std")]
    return classes.get_or_init(|| Classes::of(&_bag.clone().under(_matcher)));
    #[cfg(not(feature = "std"))]
    classes.as_ref().expect("they are found at once")
}

/// The classes of a target that bits cannot describe.
#[derive(Clone)]
pub(super) enum Classes<C> {
    Tabled(Tabled),
    /// The whole target, whose elements are compared as they come: it is lazy, or its equality may not be transitive.
    Compared(View<C>),
}

impl<C: Cursor> Classes<C> {
    /// A table, if the elements fall into classes.
    pub(super) fn of<M: Equates<C::Item>>(bag: &Bag<M, C, false>) -> Self {
        Tabled::of(bag).map_or_else(|| Self::Compared(bag.view.clone()), Self::Tabled)
    }
}
