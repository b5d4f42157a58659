//! How `Native` takes a target apart.

use alloc::{boxed::Box, rc::Rc, sync::Arc};
use core::marker::PhantomPinned;
use core::ops::Deref;

use super::place::{Native, Place};
use crate::collection::{IntoCursor, Item, Walk};
use crate::matchers::tuple::Parts;
use crate::protocol::{Constructor, Matcher, Single, Subject, Turn, Unpack, name};

/// A field that has yet to be given its matcher, which `expansion/native.rs` does. It is known by not being `Unpin`.
pub type Part<'a, T> = Place<'a, T, PhantomPinned>;

/// A type that counts as what it points to.
pub trait Pointer: Deref {}

impl<T: ?Sized> Pointer for &T {}
impl<T: ?Sized> Pointer for &mut T {}
impl<T: ?Sized> Pointer for Box<T> {}
impl<T: ?Sized> Pointer for Rc<T> {}
impl<T: ?Sized> Pointer for Arc<T> {}

/// The fields that Rust's own pattern has found, if it matched. It stands for a constructor of any name.
#[derive(Clone)]
pub struct Opened<P>(pub(crate) Option<P>);

impl<P: Clone> Subject for Opened<P> {
    type Bound = ();

    fn bind(&self) {}
}

macro_rules! constructors {
    ($([$($generics:tt)*] $name:tt for $subject:ty => $parts:ty = |$this:ident| $open:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Constructor<$name> for $subject {
            type Parts = $parts;

            #[inline(always)]
            fn alternatives(self) -> impl Iterator<Item = Turn<$parts>> {
                let $this = self.0;
                Single($open.map(Turn::Found))
            }
        }
    )*};
}

#[inline(always)]
fn only<T>(field: Option<&T>) -> Option<(Part<'_, T>,)> {
    Some((Part::new(field?),))
}

macro_rules! variants {
    ($([$($pointer:tt)*] $option:ty, [$($other:tt)*] $result:ty;)*) => {
        constructors! {$(
            [T, M, $($pointer)*] { name("None") } for Place<'_, $option, M> => () = |it| it.is_none().then_some(());
            ['a, T: 'a, M, $($pointer)*] { name("Some") } for Place<'a, $option, M> => (Part<'a, T>,)
                = |it| only(Option::as_ref(it));
            ['a, T: 'a, E: 'a, M, $($other)*] { name("Ok") } for Place<'a, $result, M> => (Part<'a, T>,)
                = |it| only(Result::as_ref(it).ok());
            ['a, T: 'a, E: 'a, M, $($other)*] { name("Err") } for Place<'a, $result, M> => (Part<'a, E>,)
                = |it| only(Result::as_ref(it).err());
        )*}
    };
}

constructors!([P: Clone, const NAME: u64] NAME for Opened<P> => P = |parts| parts;);
variants! {
    [] Option<T>, [] Result<T, E>;
    [P: Pointer<Target = Option<T>>] P, [P: Pointer<Target = Result<T, E>>] P;
}

macro_rules! tuples {
    ($length:tt $(($t:ident $b:ident $c:ident $index:tt))*) => {
        #[diagnostic::do_not_recommend]
        impl<'a, $($t,)* M> Unpack<$length> for Place<'a, ($($t,)*), M> {
            type Parts = ($(Part<'a, $t>,)*);

            #[inline(always)]
            fn unpack(self) -> Self::Parts {
                ($(Part::new(&self.0.$index),)*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'a, $($t: 'a,)* P: Pointer<Target = ($($t,)*)>, M> Unpack<$length> for Place<'a, P, M> {
            type Parts = ($(Part<'a, $t>,)*);

            #[inline(always)]
            fn unpack(self) -> Self::Parts {
                ($(Part::new(&self.0.$index),)*)
            }
        }

        /// For `(xs, ys)`, and for a map's entry.
        #[diagnostic::do_not_recommend]
        impl<'a, $($t: ?Sized),*> Matcher<($(&'a $t,)*)> for Native {
            type Subject = Parts<($(Part<'a, $t>,)*)>;

            #[inline(always)]
            fn subject(&self, target: ($(&'a $t,)*)) -> Self::Subject {
                Parts(($(Part::new(target.$index),)*))
            }
        }
    };
}
for_tuples!(tuples);

/// For a container that can only be iterated.
#[diagnostic::do_not_recommend]
impl<I: Iterator<Item: Item> + Clone> IntoCursor for Walk<I> {
    type Cursor = Self;

    #[inline(always)]
    fn into_cursor(self) -> Self {
        self
    }
}
