//! The forms in which a value pattern may give a `T`.

use alloc::{boxed::Box, ffi::CString, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::ffi::CStr;
#[cfg(feature = "std")]
use std::{ffi::OsStr, ffi::OsString, path::Path, path::PathBuf};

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
    ($([$($generics:tt)*] $value:ty => $lent:ty $(= $convert:expr)?;)*) => {$(
        lends!(@ [$($generics)*] $value => $lent $(= $convert)?);
        lends!(@ [$($generics)*] &$value => $lent $(= $convert)?);
        lends!(@ [$($generics)*] &&$value => $lent $(= $convert)?);
    )*};
    (@ [$($generics:tt)*] $value:ty => $lent:ty $(= $convert:expr)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> AsValue<$lent> for $value {
            #[inline(always)]
            fn as_value(&self) -> &$lent {
                $($convert)?(self)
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
    [] CString => CStr;
}

#[cfg(feature = "std")]
lends! {
    [] PathBuf => Path;
    [] str => Path = Path::new;
    [] OsString => OsStr;
    [] str => OsStr = OsStr::new;
}

lends!(@ [T, const N: usize] [T; N] => [T]);
lends!(@ [T, const N: usize] &[T; N] => [T] = <[T; N]>::as_slice);
