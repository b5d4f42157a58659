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

#[diagnostic::do_not_recommend]
impl<'r, T: Matchable + ?Sized> Matcher<&&'r T> for Referent {
    type Subject = Of<&'r T, Auto>;

    #[inline(always)]
    fn subject(&self, target: &&'r T) -> Self::Subject {
        Auto.subject(*target)
    }
}

#[diagnostic::do_not_recommend]
impl<'r, T: Matchable + ?Sized> Matcher<Owned<&'r T>> for Referent {
    type Subject = Of<&'r T, Auto>;

    #[inline(always)]
    fn subject(&self, target: Owned<&'r T>) -> Self::Subject {
        Auto.subject(target.0)
    }
}

/// Matches what any other pointer points to.
#[derive(Clone, Default)]
pub struct Pointee;

#[diagnostic::do_not_recommend]
impl<'a, P: Deref<Target: Matchable>> Matcher<&'a P> for Pointee {
    type Subject = Of<&'a P::Target, Auto>;

    #[inline(always)]
    fn subject(&self, target: &'a P) -> Self::Subject {
        Auto.subject(&**target)
    }
}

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

/// A pointer that the search owns gives a copy of what it points to.
macro_rules! copied {
    ($($pointer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Clone> Matcher<Owned<$pointer<T>>> for Pointee
        where
            Auto: Matcher<Owned<T>>,
        {
            type Subject = Of<Owned<T>, Auto>;

            fn subject(&self, target: Owned<$pointer<T>>) -> Self::Subject {
                Auto.subject(Owned(T::clone(&target.0)))
            }
        }
    )*};
}

copied!(Box Rc Arc);

/// What these point to has no size, so the search keeps them whole.
macro_rules! kept {
    ($($owner:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Matcher<Owned<$owner>> for Pointee {
            type Subject = Data<Owned<$owner>>;

            fn subject(&self, target: Owned<$owner>) -> Self::Subject {
                Data(target)
            }
        }
    )*};
}

kept!(CString);
#[cfg(feature = "std")]
kept!(OsString PathBuf);
