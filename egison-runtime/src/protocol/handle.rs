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
