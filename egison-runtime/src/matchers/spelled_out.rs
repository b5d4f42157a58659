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
use crate::protocol::{Matcher, Of, Subject, Unpack};

/// A subject that `Auto` makes.
pub trait FromAuto {
    /// The matcher that makes the same, with `Integer` for each integer.
    type Matcher: Default;
}

/// A subject whose elements, if it has any, are under `Auto`.
pub trait SpellOut {
    /// The same with their matcher spelled out.
    type Out;

    /// Converts it.
    fn spell_out(self) -> Self::Out;
}

type Element<C> = <Of<<C as Cursor>::Item, Auto> as FromAuto>::Matcher;

impl<C: OrderedCursor, const SORTED: bool> SpellOut for ListOf<Auto, C, SORTED>
where
    Auto: Matcher<C::Item, Subject: FromAuto>,
{
    type Out = ListOf<Element<C>, C, SORTED>;

    #[inline(always)]
    fn spell_out(self) -> Self::Out {
        self.under(Default::default())
    }
}

impl<C: Cursor, const SET: bool> SpellOut for Bag<Auto, C, SET>
where
    Auto: Matcher<C::Item, Subject: FromAuto>,
{
    type Out = Bag<Element<C>, C, SET>;

    #[inline(always)]
    fn spell_out(self) -> Self::Out {
        self.under(Default::default())
    }
}

impl<C: Cursor> SpellOut for Classed<Auto, C>
where
    Auto: Matcher<C::Item, Subject: FromAuto>,
{
    type Out = Classed<Element<C>, C>;

    #[inline(always)]
    fn spell_out(self) -> Self::Out {
        self.under(Default::default())
    }
}

/// Subjects that hold no matcher.
macro_rules! unchanged {
    ($([$($generics:tt)*] $subject:ty as $matcher:ty;)*) => {$(
        impl<$($generics)*> FromAuto for $subject {
            type Matcher = $matcher;
        }

        impl<$($generics)*> SpellOut for $subject {
            type Out = Self;

            #[inline(always)]
            fn spell_out(self) -> Self {
                self
            }
        }
    )*};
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
unchanged! {
    [H] super::auto::JsonNode<H> as Auto;
}

impl FromAuto for ListOf<Auto, &str> {
    type Matcher = Auto;
}

impl<'a, T> FromAuto for ListOf<Auto, &'a [T]>
where
    Auto: Matcher<&'a T, Subject: FromAuto>,
{
    type Matcher = List<Element<&'a [T]>>;
}

impl<C: Cursor> FromAuto for Bag<Auto, C, true>
where
    Auto: Matcher<C::Item, Subject: FromAuto>,
{
    type Matcher = Set<Element<C>>;
}

macro_rules! tuples {
    ($length:tt $(($part:ident $b:ident $c:ident $index:tt))*) => {
        tuples!(@ $length [$($part $index)*] [] Parts<($($part,)*)>);
        tuples!(@ $length [$($part $index)*] [T] Whole<'_, T, ($($part,)*)>);
    };
    (@ $length:tt [$($part:ident $index:tt)*] [$($target:ident)?] $tuple:ty) => {
        impl<$($target,)? $($part: FromAuto),*> FromAuto for $tuple {
            type Matcher = ($($part::Matcher,)*);
        }

        impl<$($target,)? $($part: Subject + SpellOut),*> SpellOut for $tuple {
            type Out = Parts<($($part::Out,)*)>;

            #[inline(always)]
            fn spell_out(self) -> Self::Out {
                let parts = Unpack::<$length>::unpack(self);
                Parts(($(parts.$index.spell_out(),)*))
            }
        }
    };
}
for_tuples!(tuples);
