//! Borrows the target of a match.
//!
//! Method lookup follows `Deref` until an impl fits, which lets one expression treat references, iterators and
//! temporary lazy lists in their own ways.

use core::cell::Cell;
use core::ops::Deref;

use super::fitting::{Movable, ONCE};
use crate::collection::LazyList;
use crate::protocol::Owned;

/// A borrowed target that may itself be a reference.
pub struct Root<T>(Plain<T>);

/// A target with no reference to peel.
pub struct Plain<T>(T);

impl<T> Root<T> {
    /// Wraps `&target`.
    #[inline(always)]
    pub fn new(target: T) -> Self {
        Self(Plain(target))
    }
}

impl<'a, T: ?Sized> Root<&&'a T> {
    /// The inner reference, so that results can outlive the variable that holds it.
    #[inline(always)]
    pub fn __egison_target(&self) -> &'a T {
        self.0.0
    }
}

impl<'a, T: ?Sized> Root<&'a &mut T> {
    /// A shared borrow of what the reference points to.
    #[inline(always)]
    pub fn __egison_target(&self) -> &'a T {
        self.0.0
    }
}

impl<T> Deref for Root<T> {
    type Target = Plain<T>;

    #[inline(always)]
    fn deref(&self) -> &Plain<T> {
        &self.0
    }
}

impl<T: Clone> Plain<T> {
    /// The target as it was given.
    #[inline(always)]
    pub fn __egison_target(&self) -> T {
        self.0.clone()
    }
}

/// The result of a call, which lives to the end of the user's statement unless the search takes it.
pub struct Temporary<'a, T>(Kept<'a, T>);

/// A temporary that stays where it is.
pub struct Kept<'a, T>(Cell<Option<&'a mut Option<T>>>);

impl<'a, T> Temporary<'a, T> {
    /// Wraps `&mut Some(call())`.
    #[inline(always)]
    pub fn new(target: &'a mut Option<T>) -> Self {
        Self(Kept(Cell::new(Some(target))))
    }

    /// The same, for a target that meets its matcher alone and not in a tuple.
    #[inline(always)]
    pub fn alone(target: &'a mut Option<T>) -> Alone<'a, T> {
        Alone(Self::new(target))
    }
}

/// A temporary that its matcher may take as an iterator.
pub struct Alone<'a, T>(Temporary<'a, T>);

impl<'a, I: Iterator> Alone<'a, I> {
    /// Leaves it to the matcher whether to borrow or to take.
    #[inline(always)]
    pub fn __egison_root(self) -> Movable<'a, I> {
        Movable(self.0.0.0)
    }
}

impl<I> Movable<'_, I> {
    /// There is no reference to peel.
    #[inline(always)]
    pub fn __egison_target(self) -> Self {
        self
    }
}

impl<'a, T> Deref for Alone<'a, T> {
    type Target = Temporary<'a, T>;

    #[inline(always)]
    fn deref(&self) -> &Temporary<'a, T> {
        &self.0
    }
}

impl<T, S: ?Sized> Temporary<'_, LazyList<T, S>> {
    /// Takes the list, since a head left behind would keep every item alive.
    pub fn __egison_root(&self) -> Stolen<LazyList<T, S>> {
        Stolen(Cell::new(self.0.slot().take()))
    }
}

/// A lazy list on its way from a temporary to the search.
pub struct Stolen<T>(Cell<Option<T>>);

impl<T> Stolen<T> {
    /// Hands the list over.
    pub fn __egison_target(&self) -> Owned<T> {
        Owned(self.0.take().expect(ONCE))
    }
}

impl<'a, T> Deref for Temporary<'a, T> {
    type Target = Kept<'a, T>;

    #[inline(always)]
    fn deref(&self) -> &Kept<'a, T> {
        &self.0
    }
}

impl<'a, T> Kept<'a, T> {
    #[inline(always)]
    fn slot(&self) -> &'a mut Option<T> {
        self.0.take().expect(ONCE)
    }

    /// Borrows the temporary.
    #[inline(always)]
    pub fn __egison_root(&self) -> Root<&'a T> {
        Root::new(self.slot().as_ref().expect(ONCE))
    }
}
