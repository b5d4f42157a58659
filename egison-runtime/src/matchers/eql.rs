//! `Eql`.

use alloc::{string::String, vec::Vec};
use core::cmp::Ordering;
use core::hash::Hash;

use crate::protocol::{AsValue, Facts, Handle, Matcher, Ordered, Subject, Value, fingerprint};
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

/// `Eql` on a type that is known to be `Hash + Eq`.
#[derive(Clone, Copy, Default)]
pub struct HashedEql;

/// `T` is the handle's target, named so that impls can tell strings and vectors apart.
pub struct Equal<H, T: ?Sized> {
    handle: H,
    /// Generic code cannot ask whether `T` is `Hash`, so whoever knows hands this over.
    hash: Option<fn(&T) -> u64>,
    /// `H::get`. If the impl of `Subject` tied `H` to `T` instead, rustc could not follow it across `.await`.
    get: fn(&H) -> &T,
}

impl<H: Clone, T: ?Sized> Clone for Equal<H, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { handle: self.handle.clone(), ..*self }
    }
}

impl<H: Handle<Target = T>, T: ?Sized> Equal<H, T> {
    #[inline(always)]
    pub(super) fn target(&self) -> &T {
        self.handle.get()
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: PartialEq>> Matcher<H> for Eql {
    type Subject = Equal<H, H::Target>;

    #[inline(always)]
    fn subject(&self, target: H) -> Self::Subject {
        self.hashed_subject(target, None)
    }

    #[inline(always)]
    fn hashed_subject(&self, target: H, hash: Option<fn(&H::Target) -> u64>) -> Self::Subject {
        Equal { handle: target, hash, get: H::get }
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Hash + Eq>> Matcher<H> for HashedEql {
    type Subject = Equal<H, H::Target>;

    #[inline(always)]
    fn subject(&self, target: H) -> Self::Subject {
        Eql.hashed_subject(target, Some(fingerprint))
    }
}

impl<H: Handle, T: ?Sized> Subject for Equal<H, T> {
    type Bound = H::Bound;
    const FACTS: Facts = Facts { compares_natively: true, ..Facts::BORROWED };

    #[inline(always)]
    fn bind(&self) -> H::Bound {
        self.handle.clone().bound()
    }

    #[inline(always)]
    fn fingerprint(&self) -> Option<u64> {
        self.hash.map(|hash| hash((self.get)(&self.handle)))
    }
}

#[diagnostic::do_not_recommend]
impl<H: Handle<Target = T>, T: PartialOrd + ?Sized, V: AsValue<T>> Ordered<V> for Equal<H, T> {
    #[inline(always)]
    fn compare(&self, bound: &V) -> Option<Ordering> {
        self.handle.get().partial_cmp(bound.as_value())
    }
}

impl<H: Handle, T: ?Sized> NativeEquality for Equal<H, T> {
    type Key = T;
}

/// For each target and value, the type that both are compared as, and its hash given that of the target.
macro_rules! compares {
    ($([$($generics:tt)*] $target:ty, $value:ty => $key:ty, $hash:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)* H: Handle<Target = $target>> Value<$value> for Equal<H, $target> {
            #[inline(always)]
            fn equals(&self, value: &$value) -> bool {
                let target: &$key = self.handle.get();
                target == AsValue::<$key>::as_value(value)
            }

            #[inline(always)]
            fn fingerprint_of(&self, value: &$value) -> Option<u64> {
                let hash: Option<fn(&$key) -> u64> = self.hash.and_then($hash);
                hash.map(|hash| hash(AsValue::<$key>::as_value(value)))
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

/// Every kind of string hashes as `str` does.
#[inline(always)]
fn of_text<F>(_: F) -> Option<fn(&str) -> u64> {
    Some(fingerprint)
}

compares! {
    [T: PartialEq + ?Sized, V: AsValue<T> + ?Sized,] T, V => T, Some;
    [] String, str => str, of_text;
    [] String, &str => str, of_text;
    [] String, &&str => str, of_text;
    ['a,] &'a str, String => str, of_text;
    ['a,] &'a str, &String => str, of_text;
    [T: PartialEq,] Vec<T>, [T] => [T], |_| None;
    [T: PartialEq,] Vec<T>, &[T] => [T], |_| None;
    [T: PartialEq, const N: usize,] Vec<T>, [T; N] => [T], |_| None;
    [T: PartialEq, const N: usize,] Vec<T>, &[T; N] => [T], |_| None;
}

/// `Eql` for `T: Hash + Eq`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hashed;
