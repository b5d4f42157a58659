//! Paths, fields and lists under `Native`, where what to do depends on the traits of the target.
//!
//! The first candidate of each leaves other subjects as they are, and names no type. A subject that is yet to be
//! inferred stops there, where a later candidate would take it for a `Place`.

use alloc::borrow::Cow;
use core::marker::PhantomData;
use core::ops::Deref;

use super::lookup::{Check, Otherwise, To, Type};
use crate::collection::{Buffer, IntoCursor, Item, Pulled, Walk};
use crate::function::Is;
use crate::matchers::native::{Opened, Part, Place, Pointer};
use crate::matchers::{Auto, List, Matchable, Native};
use crate::protocol::{Cons, Matcher, Of, Outline, Subject};

/// A constructor of `T` with a path, on the subject `S`.
pub struct Named<S, T: ?Sized, const NAME: u64>(PhantomData<fn(S, &T)>);

checks! {
    /// Learns the `T` from Rust's own pattern for the constructor.
    path['a, const NAME: u64, S, T: ?Sized + 'a, P, F: Fn(&'a T) -> P](_: &S, _: &F) -> Check<Named<S, T, NAME>>
        = Check(Named(PhantomData));
}

// The subject on which a path means its bare name. Outside `Native` it is the one that there was.
candidates! {
    __egison_open {
        [S: Outline<NAME> + Subject<Bound: Deref<Target = T>>, T: ?Sized, const NAME: u64] Check<Named<S, T, NAME>>
            => fn['s, F](&self, subject: &'s S, _: F, _: impl Fn() -> S::Bound) -> &'s S { subject };
        [S: Subject<Bound: Deref<Target = T>>, T: ?Sized, const NAME: u64] Otherwise<Named<S, T, NAME>, 5>
            => fn['s, F](&self, subject: &'s S, _: F, _: impl Fn() -> S::Bound) -> &'s S { subject };
        [S: Subject<Bound: Is<T>>, T, const NAME: u64] Otherwise<Named<S, T, NAME>, 6>
            => fn['s, F](&self, subject: &'s S, _: F, _: impl Fn() -> S::Bound) -> &'s S { subject };
        [S: Subject, T: ?Sized, const NAME: u64] Otherwise<Named<S, T, NAME>, 7>
            => fn['s, F, U](&self, _: &dyn IsOfType<S::Bound, T>, _: F, _: impl Fn() -> S::Bound) -> &'s U {
                unreachable!()
            };
    }
}

/// Under `Native` it is what Rust's `pattern` finds in the `target`, which rustc coerces to the path's type.
macro_rules! paths {
    ($($stage:literal [$($generics:tt)*] $subject:ty => $named:ty;)*) => {
        candidates!(__egison_open {$(
            ['a, $($generics)* const NAME: u64] Otherwise<Named<$subject, $named, NAME>, $stage>
                => fn[P: Clone + 'a](&self, _: &$subject, pattern: impl Fn(&'a $named) -> Option<P>,
                    target: impl Fn() -> &'a $named) -> Cow<'a, Opened<P>> { Cow::Owned(Opened(pattern(target()))) };
        )*});
    };
}

paths! {
    0 [T: ?Sized, M,] Place<'a, T, M> => T;
    1 [T: ?Sized + 'a, U: Deref<Target = T> + ?Sized, M,] Place<'a, U, M> => T;
    2 [T: ?Sized + 'a, U: Deref<Target: Deref<Target = T>> + ?Sized, M,] Place<'a, U, M> => T;
    // From here on rustc follows the pointers, and words the error if they lead elsewhere.
    3 [T: ?Sized + 'a, U: Deref<Target: Deref<Target: Deref>> + ?Sized, M,] Place<'a, U, M> => T;
}

// The one enum that is `Matchable` and has no constructors.
#[cfg(feature = "std")]
paths!(4 [] crate::matchers::auto::Data<&'a std::io::ErrorKind> => std::io::ErrorKind;);

/// Declares the candidates that give a [`Part`] its matcher.
macro_rules! fields {
    ($($stage:literal [$($bounds:tt)*] $matcher:ident on $target:ty;)*) => {
        candidates!(__egison_part {
            [S: Unpin] Check<Type<S>> => fn(&self, subject: S) -> S { subject };
            $(['a, T: $($bounds)* ?Sized] Otherwise<Type<Part<'a, T>>, $stage>
                => fn(&self, part: Part<'a, T>) -> Of<&'a $target, $matcher> {
                    Matcher::<&'a $target>::subject(&$matcher, part.0)
                };)*
            [S] Otherwise<Type<S>, 6> => fn(&self, subject: S) -> S { subject };
        });
    };
}

fields! {
    0 [Matchable +] Auto on T;
    1 [Pointer<Target: Pointer<Target: Pointer<Target: Pointer>>> +] Native on To<To<To<To<T>>>>;
    2 [Pointer<Target: Pointer<Target: Pointer>> +] Native on To<To<To<T>>>;
    3 [Pointer<Target: Pointer> +] Native on To<To<T>>;
    4 [Pointer +] Native on To<T>;
    5 [] Native on T;
}

/// Declares the candidates for `[]`, `::` and `++`, which match a `Place` as `List(Native)`.
macro_rules! lists {
    ($($stage:literal [$($bounds:tt)*] $list:ty = |$target:ident| $make:expr;)*) => {
        candidates!(__egison_list {
            [S: Cons] Check<Type<S>> => fn['s](&self, subject: &'s S) -> &'s S { subject };
            ['a, T: ?Sized, M] Otherwise<Type<Place<'a, T, M>>, 1> where [&'a T: IntoCursor]
                => fn['s, Unknown](&self, _: &dyn IsInOrder<T>) -> &'s Unknown { unreachable!() };
            $(['a, T: ?Sized, M] Otherwise<Type<Place<'a, T, M>>, $stage>
                where [$($bounds)* List<Native>: Matcher<$list>]
                => fn['s](&self, &Place($target, _): &'s Place<'a, T, M>) -> Cow<'s, Of<$list, List<Native>>> {
                    Cow::Owned(Matcher::<$list>::subject(&List(Native), $make))
                };)*
            [S] Otherwise<Type<S>, 6> => fn['s](&self, subject: &'s S) -> &'s S { subject };
        });
    };
}

type IterOf<'a, T> = <&'a T as IntoIterator>::IntoIter;

lists! {
    0 [] &'a T = |target| target;
    2 [T: Deref,] &'a To<T> = |target| &**target;
    3 [T: Deref<Target: Deref>,] &'a To<To<T>> = |target| &***target;
    4 [&'a T: IntoIterator<Item: Item, IntoIter: ExactSizeIterator + Clone>,] Walk<IterOf<'a, T>>
        = |target| Walk::new(target.into_iter());
    5 [&'a T: IntoIterator,] Pulled<Buffer<IterOf<'a, T>>> = |target| Pulled::new(Buffer::new(target.into_iter()));
}

complaint! {
    IsOfType[Bound, T: ?Sized]: "this path names the type `{T}`, but the target here is `{Bound}`",
        label = "write a constructor of the target's type, with a pattern for each type that lies between the two";
    IsInOrder[T: ?Sized]: "`{T}` has no order, so `Native` cannot match it as a list",
        label = "write `(p :: _) as Set(Native)`, or `[p, q] as Multiset(Native)`";
}
