//! Borrows the target of a match.
//!
//! Method lookup follows `Deref` until an impl fits, which lets one expression treat references and temporary lazy
//! lists in their own ways.

use core::cell::Cell;
use core::ops::Deref;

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

/// The result of a call, which lives to the end of the user's statement.
pub struct Temporary<'a, T>(Kept<'a, T>);

/// A temporary that stays where it is.
pub struct Kept<'a, T>(Cell<Option<&'a mut T>>);

impl<'a, T> Temporary<'a, T> {
    /// Wraps `&mut call()`.
    #[inline(always)]
    pub fn new(target: &'a mut T) -> Self {
        Self(Kept(Cell::new(Some(target))))
    }
}

impl<T, S: ?Sized> Temporary<'_, LazyList<T, S>> {
    /// Takes the list, since a head left behind would keep every item alive.
    pub fn __egison_root(&self) -> Stolen<LazyList<T, S>> {
        Stolen(Cell::new(Some(self.0.take().steal())))
    }
}

/// A lazy list on its way from a temporary to the search.
pub struct Stolen<T>(Cell<Option<T>>);

impl<T> Stolen<T> {
    /// Hands the list over.
    pub fn __egison_target(&self) -> Owned<T> {
        Owned(self.0.take().expect("a target is taken once"))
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
    fn take(&self) -> &'a mut T {
        self.0.take().expect("a target is taken once")
    }

    /// Borrows the temporary.
    #[inline(always)]
    pub fn __egison_root(&self) -> Root<&'a T> {
        Root::new(self.take())
    }
}
