//! The matcher that `Auto` stands for on each of Rust's own types.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::marker::PhantomData;
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::matchable::{Auto, Matchable, Visitor};
use crate::collection::{Cursor, Elements, LazyList, View};
use crate::matchers::integer::{Primitive, Scalar};
use crate::matchers::{Eql, List, Maybe, Set};
use crate::protocol::{Handle, Matcher, Of, Owned};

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
            fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool {
                visitor.primitive(*self, *other)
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
            fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool {
                T::visit(self, other, visitor)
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
    ($([$($generics:tt)*] $type:ty as $matcher:ty, $by_value:ty, lazy $lazy:expr, |$a:ident, $b:ident, $visitor:pat_param| $visit:expr;)*) => {$(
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
            fn visit<Asks: Visitor>(&self, $b: &Self, $visitor: &mut Asks) -> bool {
                let $a = self;
                $visit
            }
        }
    )*};
}

#[inline]
fn in_order<'a, T: Matchable + 'a, I: ExactSizeIterator<Item = &'a T>>(a: I, b: I, visitor: &mut impl Visitor) -> bool {
    visitor.primitive(a.len(), b.len()) && a.zip(b).all(|(a, b)| a.visit(b, visitor))
}

/// Only a comparison reads a list that may have no end.
fn on_demand<E: Elements<Element: Matchable>>(a: &E, b: &E, visitor: &mut impl Visitor) -> bool {
    visitor.opaque(|visitor| {
        let mut others = b.elements();
        a.elements().all(|a| others.next().is_some_and(|b| a.get().visit(b.get(), visitor))) && others.next().is_none()
    })
}

served! {
    [] () as Eql, Eql, lazy false, |_a, _b, _| true;
    [T: ?Sized] PhantomData<T> as Eql, Eql, lazy false, |_a, _b, _| true;
    [] str as List<Auto>, Eql, lazy false, |a, b, visitor| visitor.exact(a, b);
    [] String as List<Auto>, List<Auto>, lazy false, |a, b, visitor| visitor.exact::<str>(a, b);
    [T: Matchable] [T] as List<Auto>, List<Auto>, lazy T::LAZY, |a, b, visitor| in_order(a.iter(), b.iter(), visitor);
    [T: Matchable, const N: usize] [T; N] as List<Auto>, List<Auto>, lazy T::LAZY, |a, b, visitor| a[..].visit(b, visitor);
    [T: Matchable] Vec<T> as List<Auto>, List<Auto>, lazy T::LAZY, |a, b, visitor| a[..].visit(b, visitor);
    [T: Matchable] VecDeque<T> as List<Auto>, List<Auto>, lazy T::LAZY,
        |a, b, visitor| in_order(a.iter(), b.iter(), visitor);
    [T: Matchable] BTreeSet<T> as Set<Auto>, Set<Auto>, lazy T::LAZY, |a, b, visitor| visitor.unordered(a.iter(), b.iter());
    [K: Matchable, V: Matchable] BTreeMap<K, V> as Set<Auto>, Set<Auto>, lazy V::LAZY,
        |a, b, visitor| visitor.unordered(a.iter(), b.iter());
    [T: Matchable] Option<T> as Maybe<Auto>, Maybe<Auto>, lazy T::LAZY,
        |a, b, visitor| a.as_slice().visit(b.as_slice(), visitor);
}

#[cfg(feature = "std")]
served! {
    [T: Matchable, H] HashSet<T, H> as Set<Auto>, Set<Auto>, lazy T::LAZY,
        |a, b, visitor| visitor.unordered(a.iter(), b.iter());
    [K: Matchable, V: Matchable, H] HashMap<K, V, H> as Set<Auto>, Set<Auto>, lazy V::LAZY,
        |a, b, visitor| visitor.unordered(a.iter(), b.iter());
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

    fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool {
        on_demand(self, other, visitor)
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

    fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool {
        on_demand(self, other, visitor)
    }
}

macro_rules! tuples {
    ($length:tt $(($t:ident $b:ident $c:ident $index:tt))*) => {
        served! {
            [$($t: Matchable),*] ($($t,)*) as ($(tuples!(@auto $t),)*), ($(tuples!(@auto $t),)*), lazy $($t::LAZY)||*,
                |a, b, visitor| $(a.$index.visit(&b.$index, visitor))&&*;
        }
    };
    (@auto $t:ident) => { Auto };
}
for_tuples!(tuples);
