//! Fits a target to its matcher: as it is written, or else as an iterator, or else as what it derefs to.
//!
//! Method lookup follows `Deref` through one stage for each of these, and stops at the first that the matcher takes.

use core::cell::Cell;
use core::ops::{Deref, Range, RangeFrom, RangeInclusive};

use super::diagnostics::Pairing;
use crate::collection::{Buffer, Pulled, Source, Walk};
use crate::matchers::{Counted, List, Multiset, Native, Set};
use crate::protocol::{Matcher, Of};

/// The target as it is written.
pub struct Written<'m, T, M>(Stages<Pairing<'m, T, M>>);

pub(super) type Stages<Last> = Stage<0, Stage<1, Stage<2, Stage<3, Stage<4, Stage<5, Last>>>>>>;

/// The target as its [`Conversion`] of this number.
pub struct Stage<const N: u8, Next>(Next);

#[inline(always)]
pub(super) fn staged<Last>(last: Last) -> Stages<Last> {
    Stage(Stage(Stage(Stage(Stage(Stage(last))))))
}

/// Brings a target and its matcher together.
#[inline(always)]
pub fn pairing<T, M>(target: T, matcher: &M) -> Written<'_, T, M> {
    Written(staged(Pairing(target, matcher)))
}

impl<T, M: Matcher<T>> Written<'_, T, M> {
    /// Joins the two.
    #[inline(always)]
    pub fn __egison_subject(self, (): &()) -> M::Subject {
        let Pairing(target, matcher) = self.0.0.0.0.0.0.0;
        matcher.subject(target)
    }
}

impl<'m, T, M> Deref for Written<'m, T, M> {
    type Target = Stages<Pairing<'m, T, M>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<const N: u8, Next> Deref for Stage<N, Next> {
    type Target = Next;

    #[inline(always)]
    fn deref(&self) -> &Next {
        &self.0
    }
}

macro_rules! stages {
    () => {};
    ($number:literal $($later:literal)*) => {
        impl<T: Conversion<$number>, M: Matcher<T::Out>> Stage<$number, stages!(@nest $($later)*)> {
            /// Joins the two.
            #[inline(always)]
            pub fn __egison_subject(&self, (): &()) -> M::Subject {
                let Pairing(target, matcher): &Pairing<'_, T, M> = self;
                M::subject(matcher, target.convert())
            }
        }

        stages!($($later)*);
    };
    (@nest) => { Stage<5, Pairing<'_, T, M>> };
    (@nest $number:literal $($later:literal)*) => { Stage<$number, stages!(@nest $($later)*)> };
}

stages!(0 1 2 3 4);

/// Last, a collection of `Native` elements may be any container that has an order and can be iterated by reference.
macro_rules! iterated {
    ($($matcher:ident)*) => {$(
        impl<'a, C: ?Sized, I: DoubleEndedIterator + ExactSizeIterator + Clone> Stage<5, Pairing<'_, &'a C, $matcher<Native>>>
        where
            &'a C: IntoIterator<IntoIter = I>,
            $matcher<Native>: Matcher<Walk<I>>,
        {
            /// Joins the two.
            #[inline(always)]
            pub fn __egison_subject(&self, (): &()) -> Of<Walk<I>, $matcher<Native>> {
                Matcher::<Walk<I>>::subject(self.0.1, Walk::new(self.0.0.into_iter()))
            }
        }
    )*};
}

iterated!(List Multiset Counted Set);

/// Another form of a target. Those with lower numbers are tried first.
pub trait Conversion<const N: u8> {
    /// What the matcher gets.
    type Out;

    /// Converts the target. It is called once.
    fn convert(&self) -> Self::Out;
}

/// An iterator that a call has just given, and that the search may take.
pub struct Movable<'a, I>(pub(super) Cell<Option<&'a mut Option<I>>>);

macro_rules! conversions {
    ($($number:literal [$($generics:tt)*] $target:ty $(where [$($bounds:tt)*])? => $out:ty = |$this:ident| $convert:expr;)*) => {$(
        impl<'a, $($generics)*> Conversion<$number> for $target $(where $($bounds)*)? {
            type Out = $out;

            #[inline(always)]
            fn convert(&self) -> $out {
                let $this = self;
                $convert
            }
        }
    )*};
}

pub(super) const ONCE: &str = "a target is taken once";

conversions! {
    0 [I: ?Sized] Movable<'a, &mut I> => &'a I = |slot| slot.0.take().and_then(|slot| slot.as_deref()).expect(ONCE);
    1 [I] Movable<'a, I> => &'a I = |slot| slot.0.take().and_then(|slot| slot.as_ref()).expect(ONCE);
    2 [I: Iterator] Movable<'a, I> => Pulled<Buffer<I>>
        = |slot| Pulled::new(Buffer::new(slot.0.take().and_then(Option::take).expect(ONCE)));

    0 [T] &'a Range<T> where [Range<T>: Source] => Pulled<Range<T>> = |range| Pulled::new(Range::clone(range));
    0 [T] &'a RangeInclusive<T> where [RangeInclusive<T>: Source] => Pulled<RangeInclusive<T>>
        = |range| Pulled::new(RangeInclusive::clone(range));
    0 [T] &'a RangeFrom<T> where [RangeFrom<T>: Source] => Pulled<RangeFrom<T>>
        = |range| Pulled::new(RangeFrom::clone(range));
    1 [I: Iterator + Clone] &'a I => Pulled<Buffer<I>> = |iterator| Pulled::new(Buffer::new(I::clone(iterator)));
    2 [P: Deref + ?Sized] &'a P => &'a P::Target = |pointer| P::deref(*pointer);
    3 [P: Deref<Target: Deref> + ?Sized] &'a P => &'a Twice<P> = |pointer| &**P::deref(*pointer);
    4 [P: Deref<Target: Deref<Target: Deref>> + ?Sized] &'a P => &'a Twice<P::Target> = |pointer| &***P::deref(*pointer);
}

type Twice<P> = <<P as Deref>::Target as Deref>::Target;
