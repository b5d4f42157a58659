//! The forms in which a value pattern may give a `T`.

use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};

/// A `T`, or something that lends one.
#[diagnostic::on_unimplemented(
    message = "expected a value of type `{T}`, found `{Self}`",
    label = "this value does not fit",
    note = "a value pattern takes the target's type, or a reference to it"
)]
pub trait AsValue<T: ?Sized> {
    /// Lends the `T`.
    fn as_value(&self) -> &T;
}

macro_rules! lends {
    ($([$($generics:tt)*] $value:ty => $lent:ty;)*) => {$(
        lends!(@ [$($generics)*] $value => $lent);
        lends!(@ [$($generics)*] &$value => $lent);
        lends!(@ [$($generics)*] &&$value => $lent);
    )*};
    (@ [$($generics:tt)*] $value:ty => $lent:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> AsValue<$lent> for $value {
            #[inline(always)]
            fn as_value(&self) -> &$lent {
                self
            }
        }
    };
}

lends! {
    [T: ?Sized] T => T;
    [T: ?Sized] Box<T> => T;
    [T: ?Sized] Rc<T> => T;
    [T: ?Sized] Arc<T> => T;
    [] String => str;
    [T] Vec<T> => [T];
}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> AsValue<[T]> for [T; N] {
    fn as_value(&self) -> &[T] {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> AsValue<[T]> for &[T; N] {
    fn as_value(&self) -> &[T] {
        *self
    }
}
