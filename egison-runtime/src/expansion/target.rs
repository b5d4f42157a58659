//! Borrows the target of a match. References, iterators and temporary lazy lists each have their own candidates.

use core::cell::Cell;

use super::lookup::{Before, Before2};
use crate::collection::LazyList;
use crate::protocol::Owned;

pub(super) const ONCE: &str = "a target is taken once";

/// A borrowed target, which may itself be a reference.
pub struct Borrowed<T>(T);

/// The result of a call, which lives to the end of the user's statement unless the search takes it.
pub struct Temporary<'a, T>(Cell<Option<&'a mut Option<T>>>);

/// A temporary iterator, which its matcher may borrow or take.
pub struct Movable<'a, I>(pub(super) Temporary<'a, I>);

/// A lazy list on its way from a temporary to the search.
pub struct Stolen<T>(Cell<Option<T>>);

checks! {
    /// Takes `&target`.
    borrowed[T](target: T) -> Before<Borrowed<T>> = Before(Borrowed(target));
    /// Takes `&mut Some(call())`, where the call is a part of a tuple.
    temporary[T](target: &mut Option<T>) -> Before<Temporary<'_, T>> = Before(Temporary(Cell::new(Some(target))));
    /// The same, where the call meets its matcher alone.
    alone[T](target: &mut Option<T>) -> Before2<Temporary<'_, T>> = Before(Self::temporary(target));
}

impl<'a, T> Temporary<'a, T> {
    #[inline(always)]
    pub(super) fn slot(&self) -> &'a mut Option<T> {
        self.0.take().expect(ONCE)
    }
}

candidates! {
    __egison_root {
        ['a, I: Iterator] Before2<Temporary<'a, I>> => fn(self) -> Movable<'a, I> { Movable(self.0.0) };
        // A head that was left behind would keep every item alive.
        [T, S: ?Sized] Before<Temporary<'_, LazyList<T, S>>>
            => fn(&self) -> Stolen<LazyList<T, S>> { Stolen(Cell::new(self.slot().take())) };
        ['a, T] Temporary<'a, T>
            => fn(&self) -> Before<Borrowed<&'a T>> { Before(Borrowed(self.slot().as_ref().expect(ONCE))) };
    }

    __egison_target {
        // With the inner reference, results can outlive the variable that holds it.
        ['a, T: ?Sized] Before<Borrowed<&&'a T>> => fn(&self) -> &'a T { self.0.0 };
        ['a, T: ?Sized] Before<Borrowed<&'a &mut T>> => fn(&self) -> &'a T { self.0.0 };
        [T: Clone] Borrowed<T> => fn(&self) -> T { self.0.clone() };
        [I] Movable<'_, I> => fn(self) -> Self { self };
        [T] Stolen<T> => fn(&self) -> Owned<T> { Owned(self.0.take().expect(ONCE)) };
    }
}
