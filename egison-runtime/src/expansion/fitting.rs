//! Fits a target to its matcher: as it is written, or else as an iterator, or else as what it derefs to.

use core::ops::{Deref, Range, RangeFrom, RangeInclusive};

use super::lookup::{Before, Before2, Before3, Before4, Before5, Before6, Before7, Check, To};
use super::target::{Movable, ONCE};
use crate::collection::{Buffer, Pulled, Source, Walk};
use crate::matchers::{Counted, List, Multiset, Native, Set};
use crate::protocol::{Matcher, Of};

/// A target and its matcher. If lookup gets this far, `diagnostics/header.rs` says why they do not fit.
pub(super) type Pairing<'m, T, M> = Check<(T, &'m M)>;

/// Brings a target and its matcher together.
#[inline(always)]
pub fn pairing<T, M>(target: T, matcher: &M) -> Before7<Pairing<'_, T, M>> {
    Before(Before(Before(Before(Before(Before(Before(Check((target, matcher)))))))))
}

impl<T, M: Matcher<T>> Before7<Pairing<'_, T, M>> {
    /// Joins the matcher to the target as it is written.
    #[inline(always)]
    pub fn __egison_subject(self, (): &()) -> M::Subject {
        let Check((target, matcher)) = self.0.0.0.0.0.0.0;
        matcher.subject(target)
    }
}

/// Declares the candidates that give the matcher another form of the target.
macro_rules! conversions {
    ($($stage:ident [$($generics:tt)*] $target:ty as $matcher:ty $(where [$($bounds:tt)*])?
        => $form:ty = |$this:ident| $convert:expr;)*) => {
        candidates!(__egison_subject {$(
            ['a, $($generics)*] $stage<Pairing<'_, $target, $matcher>> where [$matcher: Matcher<$form>, $($($bounds)*)?]
                => fn(&self, (): &()) -> Of<$form, $matcher> {
                    let Check(($this, matcher)): &Pairing<'_, $target, $matcher> = self;
                    <$matcher as Matcher<$form>>::subject(matcher, $convert)
                };
        )*});
    };
}

conversions! {
    Before6 [I: ?Sized, M] Movable<'a, &mut I> as M => &'a I = |it| it.0.slot().as_deref().expect(ONCE);
    Before5 [I, M] Movable<'a, I> as M => &'a I = |it| it.0.slot().as_ref().expect(ONCE);
    Before4 [I: Iterator, M] Movable<'a, I> as M => Pulled<Buffer<I>>
        = |it| Pulled::new(Buffer::new(it.0.slot().take().expect(ONCE)));

    Before5 [I: Iterator + Clone, M] &'a I as M => Pulled<Buffer<I>>
        = |iterator| Pulled::new(Buffer::new(I::clone(iterator)));
    Before4 [P: Deref + ?Sized, M] &'a P as M => &'a To<P> = |pointer| P::deref(*pointer);
    Before3 [P: Deref<Target: Deref> + ?Sized, M] &'a P as M => &'a To<To<P>> = |pointer| &**P::deref(*pointer);
    Before2 [P: Deref<Target: Deref<Target: Deref>> + ?Sized, M] &'a P as M => &'a To<To<To<P>>>
        = |pointer| &***P::deref(*pointer);
}

macro_rules! ranges {
    ($($range:ident)*) => {
        conversions!($(Before6 [T, M] &'a $range<T> as M where [$range<T>: Source] => Pulled<$range<T>>
            = |range| Pulled::new($range::clone(range));)*);
    };
}

ranges!(Range RangeInclusive RangeFrom);

/// Last, a collection of `Native` elements may be any container that has an order and can be iterated by reference.
macro_rules! iterated {
    ($($matcher:ident)*) => {
        conversions!($(Before [C: ?Sized, I: DoubleEndedIterator + ExactSizeIterator + Clone] &'a C as $matcher<Native>
            where [&'a C: IntoIterator<IntoIter = I>] => Walk<I> = |container| Walk::new((*container).into_iter());)*);
    };
}

iterated!(List Multiset Counted Set);
