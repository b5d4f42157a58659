//! What `Auto` stands for, spelled out: on a `[i32]` it is `List<Integer>`. The two match alike, but their subjects are
//! different types, so a call converts the one when a pattern function's signature names the other.

use super::auto::Data;
use super::bag::Bag;
use super::counted::Classed;
use super::integer::{Int, Scalar};
use super::list::ListOf;
use super::maybe::Optional;
use super::tuple::{Parts, Whole};
use super::{Auto, Integer, List, Maybe, Set};
use crate::collection::{Cursor, OrderedCursor};
use crate::protocol::{Matcher, Of, Subject};

/// A subject that `Auto` makes.
pub trait FromAuto {
    /// The matcher that makes the same, with `Integer` for each integer.
    type Matcher: Default;
}

/// Takes a subject whose elements, if it has any, are under `Auto`, and gives the same with their matcher spelled out.
#[derive(Clone)]
pub struct SpelledOut;

type ForElements<C> = <Of<<C as Cursor>::Item, Auto> as FromAuto>::Matcher;

macro_rules! collections {
    ($([$($generics:tt)*] $subject:ty => $spelled:ty;)*) => {
        matchers!($([$($generics)*] $subject as SpelledOut
            where [Auto: Matcher<C::Item, Subject: FromAuto>, $spelled: Subject]
            => $spelled = |self, subject| subject.under(Default::default());)*);
    };
}

collections! {
    [C: OrderedCursor, const SORTED: bool] ListOf<Auto, C, SORTED> => ListOf<ForElements<C>, C, SORTED>;
    [C: Cursor, const SET: bool] Bag<Auto, C, SET> => Bag<ForElements<C>, C, SET>;
    [C: Cursor] Classed<Auto, C> => Classed<ForElements<C>, C>;
}

macro_rules! from_auto {
    ($([$($generics:tt)*] $subject:ty as $matcher:ty $(where [$($bounds:tt)*])?;)*) => {$(
        impl<$($generics)*> FromAuto for $subject $(where $($bounds)*)? {
            type Matcher = $matcher;
        }
    )*};
}

from_auto! {
    [] ListOf<Auto, &str> as Auto;
    ['a, T] ListOf<Auto, &'a [T]> as List<ForElements<&'a [T]>> where [Auto: Matcher<&'a T, Subject: FromAuto>];
    [C: Cursor] Bag<Auto, C, true> as Set<ForElements<C>> where [Auto: Matcher<C::Item, Subject: FromAuto>];
    [B, P] Whole<B, P> as <Parts<P> as FromAuto>::Matcher where [Parts<P>: FromAuto];
}

/// Subjects that hold no matcher.
macro_rules! unchanged {
    ($([$($generics:tt)*] $subject:ty as $matcher:ty;)*) => {
        from_auto!($([$($generics)*] $subject as $matcher;)*);
        matchers!($([$($generics)*] $subject as SpelledOut where [$subject: Subject] => $subject
            = |self, subject| subject;)*);
    };
}

unchanged! {
    [I: Int] Scalar<I> as Integer;
    [] Scalar<char> as Auto;
    [] Scalar<bool> as Auto;
    [] Scalar<f32> as Auto;
    [] Scalar<f64> as Auto;
    [H, const VALUES: bool] Data<H, VALUES> as Auto;
    [H, S: FromAuto] Optional<H, S> as Maybe<S::Matcher>;
}

#[cfg(feature = "serde_json")]
unchanged!([H] super::auto::JsonNode<H> as Auto;);

matchers! {
    [B, P] Whole<B, P> as SpelledOut where [Self: Matcher<Parts<P>>] => Of<Parts<P>, Self>
        = |self, whole| self.subject(whole.1);
}

macro_rules! tuples {
    ($length:tt $(($part:ident $b:ident $c:ident $index:tt))*) => {
        from_auto!([$($part: FromAuto),*] Parts<($($part,)*)> as ($($part::Matcher,)*););
        matchers!([$($part),*] Parts<($($part,)*)> as SpelledOut
            where [$(Self: Matcher<$part>),*] => Parts<($(Of<$part, Self>,)*)>
            = |self, Parts(parts)| Parts(($(Matcher::<$part>::subject(self, parts.$index),)*)););
    };
}
for_tuples!(tuples);
