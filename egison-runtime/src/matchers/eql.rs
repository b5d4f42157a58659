//! `Eql`.

use alloc::{string::String, vec::Vec};
use core::cmp::Ordering;
use core::marker::PhantomData;

use crate::protocol::{AsValue, Handle, Matcher, Ordered, Reveals, Subject, Value};
use crate::shortcut::{KeyOf, NativeEquality};

/// Compares with `==`, and has ranges if the target is `PartialOrd`. `$x` binds `&T`.
///
/// ```
/// # use egison::prelude::*;
/// let words = ["to", "be", "or", "not", "to", "be"];
/// let again = match_all!(words as List(Eql) with _ ++ $word :: _ ++ #word :: _ => *word);
/// assert_eq!(again.collect::<Vec<_>>(), ["to", "be"]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Eql;

/// `T` is the handle's target, named so that impls can tell strings and vectors apart.
pub struct Equal<H, T: ?Sized>(H, PhantomData<fn(&T)>);

impl<H: Clone, T: ?Sized> Clone for Equal<H, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<H: Handle<Target = T>, T: ?Sized> Equal<H, T> {
    #[inline(always)]
    pub(super) fn target(&self) -> &T {
        self.0.get()
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: PartialEq>> Matcher<H> for Eql {
    type Subject = Equal<H, H::Target>;

    #[inline(always)]
    fn subject(&self, target: H) -> Self::Subject {
        Equal(target, PhantomData)
    }
}

impl<H: Handle, T: ?Sized> Subject for Equal<H, T> {
    type Bound = H::Bound;
    const REVEALS: Reveals = Reveals::ToExpressions;
    const COMPARES_NATIVELY: bool = true;

    #[inline(always)]
    fn bind(&self) -> H::Bound {
        self.0.clone().bound()
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target = T>, T: PartialOrd + ?Sized, V: AsValue<T>> Ordered<V> for Equal<H, T> {
    #[inline(always)]
    fn compare(&self, bound: &V) -> Option<Ordering> {
        self.0.get().partial_cmp(bound.as_value())
    }
}

impl<H: Handle, T: ?Sized> NativeEquality for Equal<H, T> {
    type Key = T;
}

/// For each target and value, the type that both are compared as.
macro_rules! compares {
    ($([$($generics:tt)*] $target:ty, $value:ty => $key:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* H: Handle<Target = $target>> Value<$value> for Equal<H, $target> {
            #[inline(always)]
            fn equals(&self, value: &$value) -> bool {
                let target: &$key = self.0.get();
                target == AsValue::<$key>::as_value(value)
            }
        }

        impl<$($generics)* H: Handle<Target = $target>> KeyOf<$value> for Equal<H, $target> {
            type Key = $key;

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "some values are references themselves")]
            fn key<'v>(value: &'v $value) -> Option<&'v $key> {
                Some(AsValue::<$key>::as_value(value))
            }
        }
    )*};
}

compares! {
    [T: PartialEq + ?Sized, V: AsValue<T> + ?Sized,] T, V => T;
    [] String, str => str;
    [] String, &str => str;
    [] String, &&str => str;
    ['a,] &'a str, String => str;
    ['a,] &'a str, &String => str;
    [T: PartialEq,] Vec<T>, [T] => [T];
    [T: PartialEq,] Vec<T>, &[T] => [T];
    [T: PartialEq, const N: usize,] Vec<T>, [T; N] => [T];
    [T: PartialEq, const N: usize,] Vec<T>, &[T; N] => [T];
}
