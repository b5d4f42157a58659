//! How `Native` takes a target apart.

use alloc::{boxed::Box, rc::Rc, sync::Arc};
use core::marker::PhantomPinned;
use core::ops::Deref;

use super::place::{Native, Place};
use crate::matchers::tuple::Parts;
use crate::protocol::{Single, Turn, name};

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

subject!([P: Clone] Opened<P> => () { bind: |self| () });

constructors!([P: Clone, const NAME: u64] NAME for Opened<P> => P = |self| Single::found(self.0););

#[inline(always)]
fn only<T>(field: Option<&T>) -> Single<Turn<(Part<'_, T>,)>> {
    Single::found(field.map(|field| (Part::new(field),)))
}

macro_rules! variants {
    ($([$($pointer:tt)*] $option:ty, [$($other:tt)*] $result:ty;)*) => {
        constructors! {$(
            [T, M, $($pointer)*] { name("None") } for Place<'_, $option, M> => ()
                = |self| Single::found(self.0.is_none().then_some(()));
            ['a, T: 'a, M, $($pointer)*] { name("Some") } for Place<'a, $option, M> => (Part<'a, T>,)
                = |self| only(Option::as_ref(self.0));
            ['a, T: 'a, E: 'a, M, $($other)*] { name("Ok") } for Place<'a, $result, M> => (Part<'a, T>,)
                = |self| only(Result::as_ref(self.0).ok());
            ['a, T: 'a, E: 'a, M, $($other)*] { name("Err") } for Place<'a, $result, M> => (Part<'a, E>,)
                = |self| only(Result::as_ref(self.0).err());
        )*}
    };
}

variants! {
    [] Option<T>, [] Result<T, E>;
    [P: Pointer<Target = Option<T>>] P, [P: Pointer<Target = Result<T, E>>] P;
}

macro_rules! tuples {
    ($length:tt $(($t:ident $b:ident $c:ident $index:tt))*) => {
        unpacks! {
            ['a, $($t,)* M] $length for Place<'a, ($($t,)*), M> => ($(Part<'a, $t>,)*)
                = |self| ($(Part::new(&self.0.$index),)*);
            ['a, $($t: 'a,)* P: Pointer<Target = ($($t,)*)>, M] $length for Place<'a, P, M> => ($(Part<'a, $t>,)*)
                = |self| ($(Part::new(&self.0.$index),)*);
        }

        // For `(xs, ys)`, and for a map's entry.
        matchers!(['a, $($t: ?Sized),*] ($(&'a $t,)*) as Native => Parts<($(Part<'a, $t>,)*)>
            = |self, target| Parts(($(Part::new(target.$index),)*)););
    };
}
for_tuples!(tuples);
