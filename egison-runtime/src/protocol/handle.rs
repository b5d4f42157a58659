//! Borrowed and owned targets, handled alike.

/// A target that the search holds by value, where `&T` is one that it borrows.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// let lent: &char = Eql.subject(&'a').bind();
/// let held: char = Eql.subject(Owned('a')).bind();
/// assert_eq!(*lent, held);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Owned<T>(pub T);

/// `&T` or `Owned<T>`.
pub trait Handle: Clone {
    /// The `T`.
    type Target: ?Sized;
    /// The reference, or the value.
    type Bound: Clone;

    /// Looks at the target.
    fn get(&self) -> &Self::Target;
    /// Gives the reference, or the value.
    fn bound(self) -> Self::Bound;
}

impl<'a, T: ?Sized> Handle for &'a T {
    type Target = T;
    type Bound = &'a T;

    #[inline(always)]
    fn get(&self) -> &T {
        self
    }

    #[inline(always)]
    fn bound(self) -> &'a T {
        self
    }
}

impl<T: Clone> Handle for Owned<T> {
    type Target = T;
    type Bound = T;

    #[inline(always)]
    fn get(&self) -> &T {
        &self.0
    }

    #[inline(always)]
    fn bound(self) -> T {
        self.0
    }
}

/// A handle that can give one of its own kind to a part `U` of its target. `FIELD` keeps apart the bounds for two
/// fields of one type.
pub trait Project<U, const FIELD: usize = 0>: Handle {
    /// `&U` or `Owned<U>`.
    type Out;

    /// The part that `select` finds, if it finds one.
    fn project(&self, select: impl FnOnce(&Self::Target) -> Option<&U>) -> Option<Self::Out>;
}

impl<'a, T: ?Sized, U: 'a, const FIELD: usize> Project<U, FIELD> for &'a T {
    type Out = &'a U;

    #[inline(always)]
    fn project(&self, select: impl FnOnce(&T) -> Option<&U>) -> Option<&'a U> {
        select(self)
    }
}

impl<T: Clone, U: Clone, const FIELD: usize> Project<U, FIELD> for Owned<T> {
    type Out = Owned<U>;

    #[inline]
    fn project(&self, select: impl FnOnce(&T) -> Option<&U>) -> Option<Owned<U>> {
        select(&self.0).cloned().map(Owned)
    }
}
