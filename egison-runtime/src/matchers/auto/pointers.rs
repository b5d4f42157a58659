//! `Auto` sees through references and pointers.

use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, ffi::CString, rc::Rc, sync::Arc};
use core::mem::ManuallyDrop;
use core::ops::Deref;
use core::pin::Pin;
#[cfg(feature = "std")]
use std::{ffi::OsString, path::PathBuf};

use super::data::Data;
use super::matchable::{Auto, Matchable, Visitor};
use crate::protocol::{Matcher, Of, Owned};

/// Matches what a reference points to, for as long as that lives.
#[derive(Clone, Default)]
pub struct Referent;

/// Matches what any other pointer points to.
#[derive(Clone, Default)]
pub struct Pointee;

matchers! {
    ['r, T: Matchable + ?Sized] &&'r T as Referent => Of<&'r T, Auto> = |self, target| Auto.subject(*target);
    ['r, T: Matchable + ?Sized] Owned<&'r T> as Referent => Of<&'r T, Auto> = |self, target| Auto.subject(target.0);
    ['a, P: Deref<Target: Matchable>] &'a P as Pointee => Of<&'a P::Target, Auto>
        = |self, target| Auto.subject(&**target);
    // What this points to has no size, so the search keeps it whole.
    [] Owned<CString> as Pointee => Data<Owned<CString>> = |self, target| Data(target);
}

#[cfg(feature = "std")]
matchers! {
    [] Owned<OsString> as Pointee => Data<Owned<OsString>> = |self, target| Data(target);
    [] Owned<PathBuf> as Pointee => Data<Owned<PathBuf>> = |self, target| Data(target);
}

/// A pointer that the search owns gives a copy of what it points to.
macro_rules! copied {
    ($($pointer:ident)*) => {
        matchers!($([T: Clone] Owned<$pointer<T>> as Pointee where [Auto: Matcher<Owned<T>>] => Of<Owned<T>, Auto>
            = |self, target| Auto.subject(Owned(T::clone(&target.0)));)*);
    };
}

copied!(Box Rc Arc);

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty as $matcher:ident;)*) => {
        matchable! {$(
            [$($generics)*] $pointer as $matcher, lazy <Self as Deref>::Target::LAZY,
                |a, b, visitor| <Self as Deref>::Target::visit(a, b, visitor);
        )*}
    };
}

pointers! {
    [T: Matchable + ?Sized] &T as Referent;
    [T: Matchable + ?Sized] &mut T as Pointee;
    [T: Matchable + ToOwned + ?Sized] Cow<'_, T> as Pointee;
    [T: Matchable + ?Sized] Box<T> as Pointee;
    [T: Matchable + ?Sized] Rc<T> as Pointee;
    [T: Matchable + ?Sized] Arc<T> as Pointee;
    [T: Matchable] ManuallyDrop<T> as Pointee;
    [P: Deref<Target: Matchable>] Pin<P> as Pointee;
    [] CString as Pointee;
}

#[cfg(feature = "std")]
pointers! {
    [] OsString as Pointee;
    [] PathBuf as Pointee;
}
