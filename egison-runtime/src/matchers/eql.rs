//! `Eql` and `Hashed`.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::fmt;
use core::hash::Hash;
use core::marker::PhantomData;

use super::integer::Primitive;
use crate::protocol::{AsValue, Facts, Handle, Measure};

/// Compares with `==`, and has ranges if the target is `PartialOrd`. `$x` binds `&T`.
///
/// It never calls a `Hash` of yours, so it has fingerprints only for std's integers, `bool`, `char` and strings. For
/// any other type, [`Hashed`] gives them. The macros set the type parameter: leave it out.
///
/// ```
/// # use egison::prelude::*;
/// let words = ["to", "be", "or", "not", "to", "be"];
/// let again = match_all!(words as List(Eql) with _ ++ $word :: _ ++ #word :: _ => *word);
/// assert_eq!(again.collect::<Vec<_>>(), ["to", "be"]);
/// ```
pub struct Eql<N = u8> {
    lookup: PhantomData<N>,
}

/// The matcher [`Eql`](struct@Eql).
///
/// ```
/// # use egison::prelude::*;
/// assert!(has_match!(0.5 as Eql with 0.5));
/// ```
#[allow(non_upper_case_globals, reason = "it reads as the unit struct that the other matchers are")]
pub const Eql: Eql = Eql::NEW;

impl<N> Eql<N> {
    #[doc(hidden)]
    pub const NEW: Self = Self { lookup: PhantomData };
}

clones!([N] Eql<N> = |self| *self;);
default!([] Eql = Eql);

impl<N> Copy for Eql<N> {}

impl<N> fmt::Debug for Eql<N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Eql")
    }
}

/// [`Eql`](struct@Eql) for `T: Hash + Eq`, with the fingerprints that let a search index its elements. As in a
/// `HashMap`, equal values must have equal hashes, or results are lost.
///
/// ```
/// # use egison::prelude::*;
/// #[derive(PartialEq, Eq, Hash)]
/// struct Id(u32);
///
/// let ids = Vec::from_iter((0..5000).chain([7]).map(Id));
/// assert_eq!(match_all!(ids as List(Hashed) with _ ++ $id :: _ ++ #id :: _ => id.0).collect::<Vec<_>>(), [7]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Hashed;

/// How `Eql<N>` finds the fingerprint of a type, if it is one of std's.
///
/// Generic code can recognise a type only if it has no lifetime, which leaves out `&str`. So a match gives `N` the type
/// of an integer literal. Where only the blanket impl fits, rustc infers `u8`. Where both do, it falls back to `i32`,
/// after all other inference. Either way no bound is put on the type.
pub trait Recognised<N> {
    fn measure(&self, measure: Measure) -> Option<u64>;
}

macro_rules! recognised {
    ($($primitive:ty)*; $($text:ty)*; $($borrowed_text:ty)*) => {
        impl<T: ?Sized> Recognised<u8> for T {
            #[inline]
            fn measure(&self, measure: Measure) -> Option<u64> {
                $(if let Ok(text) = castaway::cast!(self, &$text) {
                    return Some(measure.of::<str>(text));
                })*
                $(if let Ok(primitive) = castaway::cast!(self, &$primitive) {
                    return Some(if let Measure::Weight = measure { 1 } else { primitive.word() });
                })*
                None
            }
        }

        $(recognised!(@as $primitive, &$primitive);)*
        $(recognised!(@as str, $borrowed_text);)*
    };
    (@as $plain:ty, $type:ty) => {
        impl Recognised<i32> for $type {
            #[inline]
            fn measure(&self, measure: Measure) -> Option<u64> {
                <$plain as Recognised<u8>>::measure(self, measure)
            }
        }
    };
}

recognised! {
    i32 u32 u64 usize i64 u8 char bool u16 i16 i8 isize u128 i128;
    String str;
    &str &&str &String Cow<'_, str> Box<str> Rc<str> Arc<str>
}
// A type may itself be known only by a fallback to one of these, and then `N` has fallen back too.
recognised!(@as i32, i32);
recognised!(@as f64, f64);
recognised!(@as f64, &f64);

/// The subject of both. `T` is the handle's target, named so that impls can tell strings and vectors apart.
pub struct Equal<H, T: ?Sized, const HASHED: bool = false> {
    handle: H,
    measure: fn(&T, Measure) -> Option<u64>,
    /// `H::get`. If the impl of `Subject` tied `H` to `T` instead, rustc could not follow it across `.await`.
    get: fn(&H) -> &T,
}

clones!([H: Clone, T: ?Sized, const B: bool] Equal<H, T, B> = |self| Self { handle: self.handle.clone(), ..*self };);

impl<H, T: ?Sized, const HASHED: bool> Equal<H, T, HASHED> {
    #[inline(always)]
    pub(crate) fn measure(&self, measure: Measure) -> Option<u64> {
        (self.measure)((self.get)(&self.handle), measure)
    }
}

matchers! {
    [H: Handle<Target: PartialEq + Recognised<N>>, N] H as Eql<N> => Equal<H, H::Target>
        = |self, handle| Equal { handle, measure: Recognised::measure, get: H::get };
    [H: Handle<Target: Hash + Eq>] H as Hashed => Equal<H, H::Target, true>
        = |self, handle| Equal { handle, measure: by_hash, get: H::get };
}

#[inline]
fn by_hash<T: Hash + ?Sized>(value: &T, measure: Measure) -> Option<u64> {
    Some(measure.of(value))
}

subject!([H: Handle, T: ?Sized, const HASHED: bool] Equal<H, T, HASHED> => H::Bound {
    facts: Facts { compares_natively: true, ..Facts::BORROWED },
    bind: |self| self.handle.clone().bound(),
    fingerprint: |self| self.measure(Measure::Fingerprint),
});

orders!([H: Handle<Target = T>, T: PartialOrd + ?Sized, V: AsValue<T>, const HASHED: bool] Equal<H, T, HASHED>
    = |self, bound| self.handle.get().partial_cmp(bound.as_value()););

keys!([H: Handle, T: ?Sized, const HASHED: bool] Equal<H, T, HASHED>, () => T;);

/// For each target and some values, the type that both are compared as, and how to measure that, given the target's way.
macro_rules! compares {
    (@ [$($generics:tt)*] $target:ty, $hashed:tt, $value:ty, $key:ty, $measure:expr) => {
        equalities!([$($generics)*, H: Handle<Target = $target>] Equal<H, $target, $hashed>, $value = |self, value| {
            equals: <$key as PartialEq>::eq(self.handle.get(), AsValue::<$key>::as_value(value)),
            fingerprint: $measure(self.measure)(AsValue::<$key>::as_value(value), Measure::Fingerprint),
            weight: $measure(self.measure)(AsValue::<$key>::as_value(value), Measure::Weight).unwrap_or(0) as usize,
        });

        keys!([$($generics)*, H: Handle<Target = $target>] Equal<H, $target, $hashed>, Option<&$value> => $key
            = |value| value.map(AsValue::<$key>::as_value););
    };
    ($($generics:tt $target:ty, $hashed:tt: $($value:ty),* => $key:ty, $measure:expr;)*) => {
        $($(compares!(@ $generics $target, $hashed, $value, $key, $measure);)*)*
    };
}

compares! {
    [T: PartialEq + ?Sized, V: AsValue<T> + ?Sized, const B: bool] T, B: V => T, core::convert::identity;
    [const B: bool] String, B: str, &str, &&str => str, |_| by_hash;
    ['a, const B: bool] &'a str, B: String, &String => str, |_| by_hash;
    [T: PartialEq] Vec<T>, false: [T], &[T] => [T], |_| |_, _| None::<u64>;
    [T: PartialEq, const N: usize] Vec<T>, false: [T; N], &[T; N] => [T], |_| |_, _| None::<u64>;
    [T: Hash + Eq] Vec<T>, true: [T], &[T] => [T], |_| by_hash;
    [T: Hash + Eq, const N: usize] Vec<T>, true: [T; N], &[T; N] => [T], |_| by_hash;
}
