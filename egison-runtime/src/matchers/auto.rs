//! `Auto`, and the matcher that it stands for on each of Rust's own types.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::marker::PhantomData;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::data::{Data, Derived};
use super::integer::{Primitive, Scalar};
use super::{Eql, List, Maybe, Set};
use crate::collection::{Cursor, Elements, LazyList, View};
use crate::protocol::{Handle, Matcher, Of, Owned, Subject};

/// The target type's own matcher: its derived constructors, `List(Auto)` for sequences and strings, `Set(Auto)` for
/// sets and maps. It sees through references, `Box`, `Rc` and `Arc`.
///
/// `$x` binds a primitive by value, a string as `&str`, a collection as its matcher does, and else `&T`.
///
/// ```
/// # use egison::prelude::*;
/// let rows = vec![("ada", Some(36)), ("alan", None)];
/// let known = match_all!(rows as Auto with _ ++ ($name, Some($age)) :: _ => (name, age));
/// assert_eq!(known.collect::<Vec<_>>(), [("ada", 36)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Auto;

/// A type that [`Auto`] can match. Derive it: its items are not for writing by hand.
///
/// ```
/// # use egison::prelude::*;
/// fn is_triple<T: Matchable>(items: &[T]) -> bool {
///     has_match!(items as List(Auto) with [_, _, _])
/// }
/// assert!(is_triple(&[Some('a'), None, None]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Matchable`, so `Auto` cannot match it",
    label = "no matcher of its own",
    note = "add `#[derive(Matchable)]` to it, or name a matcher such as `Eql`; on a field, write `#[matcher(Eql)]`"
)]
pub trait Matchable {
    #[doc(hidden)]
    type Subject<'a>: Subject
    where
        Self: 'a;

    /// The matcher for an `Owned<Self>`.
    #[doc(hidden)]
    type ByValue: Default;

    #[doc(hidden)]
    const LAZY: bool = false;

    #[doc(hidden)]
    const IS_PLAIN: bool = false;

    #[doc(hidden)]
    fn to_subject(&self) -> Self::Subject<'_>;

    /// `Asked` keeps the body from being instantiated until a pattern needs it.
    #[doc(hidden)]
    fn is_equal<Asked>(&self, other: &Self) -> bool;

    #[doc(hidden)]
    #[inline(always)]
    fn is_identical(&self, _other: &Self) -> bool {
        false
    }
}

impl<'a, T: Matchable + ?Sized> Matcher<&'a T> for Auto {
    type Subject = T::Subject<'a>;

    #[inline(always)]
    fn subject(&self, target: &'a T) -> T::Subject<'a> {
        target.to_subject()
    }
}

impl<T: Matchable<ByValue: Matcher<Owned<T>>>> Matcher<Owned<T>> for Auto {
    type Subject = Of<Owned<T>, T::ByValue>;

    #[inline(always)]
    fn subject(&self, target: Owned<T>) -> Self::Subject {
        T::ByValue::default().subject(target)
    }
}

/// Matches an owned primitive.
#[derive(Clone, Default)]
pub struct Scalars;

#[diagnostic::do_not_recommend]
impl<P: Primitive> Matcher<Owned<P>> for Scalars {
    type Subject = Scalar<P>;

    #[inline(always)]
    fn subject(&self, target: Owned<P>) -> Scalar<P> {
        Scalar(target.0)
    }
}

/// Matches what an owned pointer points to.
#[derive(Clone, Default)]
pub struct Through;

#[diagnostic::do_not_recommend]
impl<'a, T: Matchable + ?Sized> Matcher<Owned<&'a T>> for Through {
    type Subject = T::Subject<'a>;

    fn subject(&self, target: Owned<&'a T>) -> T::Subject<'a> {
        target.0.to_subject()
    }
}

macro_rules! primitives {
    ($($primitive:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Matchable for $primitive {
            type Subject<'a> = Scalar<Self>;
            type ByValue = Scalars;
            const IS_PLAIN: bool = <Self as Primitive>::IS_PLAIN;

            #[inline(always)]
            fn to_subject(&self) -> Scalar<Self> {
                Scalar(*self)
            }

            #[inline(always)]
            fn is_equal<Asked>(&self, other: &Self) -> bool {
                self == other
            }

            #[inline(always)]
            fn is_identical(&self, other: &Self) -> bool {
                Primitive::is_identical(*self, *other)
            }
        }
    )*};
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool char);

macro_rules! pointers {
    ($($pointer:ty $(where $bound:ident)? => $life:lifetime $(, $owned:ty)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'r, T: Matchable $(+ $bound)? + ?Sized> Matchable for $pointer {
            type Subject<'a> = T::Subject<$life> where Self: 'a;
            type ByValue = Through;
            const LAZY: bool = T::LAZY;

            #[inline(always)]
            fn to_subject(&self) -> Self::Subject<'_> {
                T::to_subject(self)
            }

            #[inline(always)]
            fn is_equal<Asked>(&self, other: &Self) -> bool {
                T::is_equal::<Asked>(self, other)
            }
        }

        $(#[diagnostic::do_not_recommend] impl<T: Clone> Matcher<Owned<$owned>> for Through where Auto: Matcher<Owned<T>> {
            type Subject = Of<Owned<T>, Auto>;

            fn subject(&self, target: Owned<$owned>) -> Self::Subject {
                Auto.subject(Owned(T::clone(&target.0)))
            }
        })?
    )*};
}

pointers! {
    &'r T => 'r;
    &'r mut T => 'a;
    Cow<'r, T> where ToOwned => 'a;
    Box<T> => 'a, Box<T>;
    Rc<T> => 'a, Rc<T>;
    Arc<T> => 'a, Arc<T>;
}

/// Types that another standard matcher serves.
macro_rules! served {
    ($([$($generics:tt)*] $type:ty as $matcher:ty, $by_value:ty, lazy $lazy:expr, |$a:ident, $b:ident| $equal:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Matchable for $type {
            type Subject<'a> = Of<&'a Self, $matcher> where Self: 'a;
            type ByValue = $by_value;
            const LAZY: bool = $lazy;

            #[inline(always)]
            fn to_subject(&self) -> Self::Subject<'_> {
                <$matcher>::default().subject(self)
            }

            #[inline]
            fn is_equal<Asked>(&self, $b: &Self) -> bool {
                let $a = self;
                $equal
            }
        }
    )*};
}

fn in_order<E: Elements<Element: Matchable> + ?Sized, Asked>(a: &E, b: &E) -> bool {
    let mut others = b.elements();
    a.elements().all(|a| others.next().is_some_and(|b| a.get().is_equal::<Asked>(b.get()))) && others.next().is_none()
}

fn in_any_order<T: Matchable, Asked>(
    a: &(impl Iterator<Item = T> + Clone),
    b: &(impl Iterator<Item = T> + Clone),
) -> bool {
    a.clone().all(|a| b.clone().any(|b| a.is_equal::<Asked>(&b)))
        && b.clone().all(|b| a.clone().any(|a| a.is_equal::<Asked>(&b)))
}

served! {
    [] () as Eql, Eql, lazy false, |a, b| a == b;
    [T: ?Sized] PhantomData<T> as Eql, Eql, lazy false, |a, b| a == b;
    [] str as List<Auto>, Eql, lazy false, |a, b| a == b;
    [] String as List<Auto>, List<Auto>, lazy false, |a, b| a == b;
    [T: Matchable] [T] as List<Auto>, List<Auto>, lazy T::LAZY, |a, b| a.len() == b.len() && in_order::<Self, Asked>(a, b);
    [T: Matchable, const N: usize] [T; N] as List<Auto>, List<Auto>, lazy T::LAZY, |a, b| a[..].is_equal::<Asked>(b);
    [T: Matchable] Vec<T> as List<Auto>, List<Auto>, lazy T::LAZY, |a, b| a[..].is_equal::<Asked>(b);
    [T: Matchable] VecDeque<T> as List<Auto>, List<Auto>, lazy T::LAZY, |a, b| a.len() == b.len() && in_order::<Self, Asked>(a, b);
    [T: Matchable] BTreeSet<T> as Set<Auto>, Set<Auto>, lazy T::LAZY, |a, b| in_any_order::<_, Asked>(&a.iter(), &b.iter());
    [K: Matchable, V: Matchable] BTreeMap<K, V> as Set<Auto>, Set<Auto>, lazy V::LAZY,
        |a, b| in_any_order::<_, Asked>(&a.iter(), &b.iter());
    [T: Matchable] Option<T> as Maybe<Auto>, Maybe<Auto>, lazy T::LAZY, |a, b| a.as_slice().is_equal::<Asked>(b.as_slice());
}

#[cfg(feature = "std")]
served! {
    [T: Matchable, H] HashSet<T, H> as Set<Auto>, Set<Auto>, lazy T::LAZY,
        |a, b| in_any_order::<_, Asked>(&a.iter(), &b.iter());
    [K: Matchable, V: Matchable, H] HashMap<K, V, H> as Set<Auto>, Set<Auto>, lazy V::LAZY,
        |a, b| in_any_order::<_, Asked>(&a.iter(), &b.iter());
}

#[diagnostic::do_not_recommend]
impl<T: Matchable + Clone, S: Iterator<Item = T> + ?Sized> Matchable for LazyList<T, S>
where
    Auto: Matcher<Owned<T>>,
{
    type Subject<'a>
        = Of<Owned<Self>, List<Auto>>
    where
        Self: 'a;
    type ByValue = List<Auto>;
    const LAZY: bool = true;

    fn to_subject(&self) -> Self::Subject<'_> {
        List(Auto).subject(Owned(self.clone()))
    }

    fn is_equal<Asked>(&self, other: &Self) -> bool {
        in_order::<Self, Asked>(self, other)
    }
}

#[diagnostic::do_not_recommend]
impl<C: Cursor<Base = C>> Matchable for View<C>
where
    Auto: Matcher<C::Item>,
    Self: Elements<Element: Matchable>,
{
    type Subject<'a>
        = Of<Owned<Self>, List<Auto>>
    where
        Self: 'a;
    type ByValue = List<Auto>;

    fn to_subject(&self) -> Self::Subject<'_> {
        List(Auto).subject(Owned(self.clone()))
    }

    fn is_equal<Asked>(&self, other: &Self) -> bool {
        in_order::<Self, Asked>(self, other)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Matchable, E: Matchable> Matchable for Result<T, E> {
    type Subject<'a>
        = Data<&'a Self>
    where
        Self: 'a;
    type ByValue = Derived;
    const LAZY: bool = T::LAZY || E::LAZY;

    #[inline(always)]
    fn to_subject(&self) -> Data<&Self> {
        Data(self)
    }

    fn is_equal<Asked>(&self, other: &Self) -> bool {
        match (self, other) {
            (Ok(a), Ok(b)) => a.is_equal::<Asked>(b),
            (Err(a), Err(b)) => a.is_equal::<Asked>(b),
            _ => false,
        }
    }
}

macro_rules! tuples {
    ($length:tt $(($t:ident $b:ident $c:ident $index:tt))*) => {
        served! {
            [$($t: Matchable),*] ($($t,)*) as ($(tuples!(@auto $t),)*), ($(tuples!(@auto $t),)*), lazy $($t::LAZY)||*,
                |a, b| $(a.$index.is_equal::<Asked>(&b.$index))&&*;
        }
    };
    (@auto $t:ident) => { Auto };
}
for_tuples!(tuples);
