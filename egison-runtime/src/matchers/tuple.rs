//! Tuples of matchers.

use alloc::boxed::Box;

use super::auto::Derived;
use super::{Auto, Eql, Hashed, Something};
use crate::protocol::{Facts, Fingerprint, Matcher, Of, Owned, Query, Subject, Unpack, Value, mix};

/// The parts of a tuple that is nowhere in memory as a whole. It binds the tuple of what they bind.
#[derive(Clone)]
pub struct Parts<P>(pub P);

/// A borrowed tuple and its parts.
#[derive(Clone)]
pub struct Whole<B, P>(B, pub(crate) Parts<P>);

subject!([B: Clone, P: Clone] Whole<B, P> where [Parts<P>: Subject] => B {
    lazy: Parts::<P>::LAZY,
    facts: Facts { compares_contents: Parts::<P>::FACTS.compares_contents, ..Facts::BORROWED },
    bind: |self| self.0.clone(),
    is_identical: |self, other| self.1.is_identical(&other.1),
    fingerprint: |self| self.1.fingerprint(),
    fingerprint_at: |self, path, twin| self.1.fingerprint_at(Query(path, twin.map(|twin| &twin.1))),
});

equalities!([B: Clone, P: Clone, V] Whole<B, P>, V where [Parts<P>: Value<V>] = |self, value| {
    equals: self.1.equals(value),
    fingerprint: self.1.fingerprint_of(value),
    weight: self.1.weight_of(value),
});

unpacks!([B: Clone, P: Clone, const N: usize] N for Whole<B, P> where [Parts<P>: Unpack<N>]
    => <Parts<P> as Unpack<N>>::Parts = |self| self.1.unpack(););

macro_rules! tuples {
    ($length:tt $(($m:ident $t:ident $v:ident $index:tt))*) => {
        subject!([$($m: Subject),*] Parts<($($m,)*)> => ($($m::Bound,)*) {
            lazy: $($m::LAZY)||*,
            facts: Facts::COPIED$(.with_part($m::FACTS))*,
            bind: |self| ($(self.0.$index.bind(),)*),
            is_identical: |self, other| $(self.0.$index.is_identical(&other.0.$index))&&*,
            fingerprint: #[inline] |self| tuples!(@mix $(self.0.$index.fingerprint()),*),
            fingerprint_at: #[inline] |self, path, twin| match path {
                $([0, $index, rest @ ..] => self.0.$index.fingerprint_at(Query(rest, twin.map(|twin| &twin.0.$index))),)*
                _ => Fingerprint::of_whole(self, path, twin),
            },
        });

        unpacks!([$($m: Subject),*] $length for Parts<($($m,)*)> => ($($m,)*) = |self| self.0;);

        tuples!(@value [$($m $v $index)*] ($($v,)*));
        tuples!(@value [$($m $v $index)*] &($($v,)*));
        tuples!(@value [$($m $v $index)*] &&($($v,)*));
        tuples!(@value [$($m $v $index)*] Box<($($v,)*)>);

        matchers! {
            [$($m: Matcher<$t>, $t),*] ($($t,)*) as ($($m,)*) => Parts<($($m::Subject,)*)>
                = |self, target| Parts(($(self.$index.subject(target.$index),)*));
            [$($m: Matcher<Owned<$t>>, $t),*] Owned<($($t,)*)> as ($($m,)*) => Parts<($($m::Subject,)*)>
                = |self, target| self.subject(($(Owned(target.0.$index),)*));
            ['a, $($m: Matcher<&'a $t>, $t),*] Owned<&'a ($($t,)*)> as ($($m,)*)
                => Whole<&'a ($($t,)*), ($($m::Subject,)*)>
                = |self, target| self.subject(target.0);
        }

        tuples!(@borrowed [$($m $t $index)*] &'a ($($t,)*));
        tuples!(@borrowed [$($m $t $index)*] &&'a ($($t,)*));
        tuples!(@borrowed [$($m $t $index)*] &'a Box<($($t,)*)>);
        tuples!(@each [$($t $index)*] Auto);
        tuples!(@each [$($t $index)*] Derived);
        tuples!(@each [$($t $index)*] Eql<N>, N);
        tuples!(@each [$($t $index)*] Hashed);
        tuples!(@each [$($t $index)*] Something);
    };
    (@value [$($m:ident $v:ident $index:tt)*] $value:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($m: Value<$v>, $v),*> Value<$value> for Parts<($($m,)*)> {
            #[inline(always)]
            fn equals(&self, value: &$value) -> bool {
                $(self.0.$index.equals(&value.$index))&&*
            }

            #[inline]
            fn fingerprint_of(&self, value: &$value) -> Option<u64> {
                tuples!(@mix $(self.0.$index.fingerprint_of(&value.$index)),*)
            }

            #[inline(always)]
            fn weight_of(&self, value: &$value) -> usize {
                0_usize$(.saturating_add(self.0.$index.weight_of(&value.$index)))*
            }
        }
    };
    (@mix $($part:expr),*) => {{
        let hash = 0;
        $(let hash = mix(hash, $part?);)*
        Some(hash)
    }};
    (@borrowed [$($m:ident $t:ident $index:tt)*] $target:ty) => {
        matchers!(['a, $($m: Matcher<&'a $t>, $t),*] $target as ($($m,)*) => Whole<&'a ($($t,)*), ($($m::Subject,)*)>
            = |self, target| Whole(target, self.subject(($(&target.$index,)*))););
    };
    // One matcher serves every part of `(xs, ys)`, and of a map's entry.
    (@each [$($t:ident $index:tt)*] $matcher:ty $(, $parameter:ident)?) => {
        matchers!([$($t,)* $($parameter)?] ($($t,)*) as $matcher
            where [$($matcher: Matcher<$t>),*] => Parts<($(Of<$t, $matcher>,)*)>
            = |self, target| Parts(($(<$matcher as Matcher<$t>>::subject(self, target.$index),)*)););
    };
}
for_tuples!(tuples);
