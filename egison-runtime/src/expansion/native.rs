//! What a pattern under `Native` does where that depends on the traits of its target. Each is a method lookup, as in
//! `stand_in.rs`.
//!
//! The first candidate of each leaves other subjects as they are, and names no type. A subject that is yet to be
//! inferred stops there, where a later candidate would take it for a `Place`.

use alloc::borrow::Cow;
use core::marker::PhantomData;
use core::ops::Deref;

use super::diagnostics::Check;
use super::fitting::{Stage, Stages, staged};
use super::stand_in::{Otherwise, complaint, otherwise};
use crate::collection::{Buffer, IntoCursor, Item, Pulled, Walk};
use crate::function::Is;
use crate::matchers::native::{Opened, Part, Place, Pointer, Verdict};
use crate::matchers::{Auto, List, Matchable, Native};
use crate::protocol::{Cons, Matcher, Of, Ordered, Outline, Subject, Value};

type To<P> = <P as Deref>::Target;

/// A constructor with a path, on the subject `S`. `F` is Rust's own pattern for it, as a function of `&T`.
pub struct Path<S, T: ?Sized, F, const NAME: u64>(PhantomData<fn(S, &T, F)>);

/// The subject `S` of a field.
pub struct Field<S>(PhantomData<fn(S)>);

/// The subject `S` of `[]`, `::` or `++`.
pub struct Listed<S>(PhantomData<fn(S)>);

/// A subject and a value, or a bound of a range.
pub struct Compared<'v, S, V: ?Sized>(Stages<(&'v S, &'v V)>);

#[allow(missing_docs)]
impl Check {
    #[inline(always)]
    pub fn path<'a, const NAME: u64, S, T: ?Sized + 'a, P, F: Fn(&'a T) -> P>(_: &S, _: &F) -> Path<S, T, F, NAME> {
        Path(PhantomData)
    }

    #[inline(always)]
    pub fn part<S>(_: &S) -> Field<S> {
        Field(PhantomData)
    }

    #[inline(always)]
    pub fn list<S>(_: &S) -> Listed<S> {
        Listed(PhantomData)
    }

    #[inline(always)]
    pub fn compared<'v, S, V: ?Sized>(subject: &'v S, value: &'v V) -> Compared<'v, S, V> {
        Compared(staged((subject, value)))
    }
}

otherwise! {
    [S, T: ?Sized, F, const NAME: u64] Path<S, T, F, NAME>;
    [S] Field<S>;
    [S] Listed<S>;
}

/// Declares the candidates that give the subject on which a path means its bare name. Under `Native` that is what
/// Rust's pattern finds in the `target`, which rustc coerces to the type that the path names.
macro_rules! paths {
    ($(kept $checked:ty [$($bounds:tt)*];)*) => {$(
        impl<S: $($bounds)*, T: ?Sized, F, const NAME: u64> $checked {
            #[inline(always)]
            pub fn __egison_open<'s>(&self, subject: &'s S, _: F, _: impl Fn() -> S::Bound) -> &'s S {
                subject
            }
        }
    )*};
    ($($stage:literal [$($generics:tt)*] $subject:ty => $named:ty;)*) => {$(
        impl<'a, $($generics)* F, const NAME: u64> Otherwise<Path<$subject, $named, F, NAME>, $stage> {
            #[inline(always)]
            pub fn __egison_open<P: Clone + 'a>(
                &self,
                _: &$subject,
                pattern: F,
                target: impl Fn() -> &'a $named,
            ) -> Cow<'a, Opened<P>>
            where
                F: Fn(&'a $named) -> Option<P>,
            {
                Cow::Owned(Opened(pattern(target())))
            }
        }
    )*};
}

paths! {
    kept Path<S, T, F, NAME> [Outline<NAME> + Subject<Bound: Deref<Target = T>>];
    kept Otherwise<Path<S, T, F, NAME>, 5> [Subject<Bound: Deref<Target = T>>];
}

impl<S: Subject<Bound: Is<T>>, T, F, const NAME: u64> Otherwise<Path<S, T, F, NAME>, 6> {
    #[inline(always)]
    pub fn __egison_open<'s>(&self, subject: &'s S, _: F, _: impl Fn() -> S::Bound) -> &'s S {
        subject
    }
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

impl<S: Subject, T: ?Sized, F, const NAME: u64> Otherwise<Path<S, T, F, NAME>, 7> {
    pub fn __egison_open<'s, U>(&self, _: &dyn IsOfType<S::Bound, T>, _: F, _: impl Fn() -> S::Bound) -> &'s U {
        unreachable!()
    }
}

/// Declares the candidates that give a [`Part`] its matcher.
macro_rules! fields {
    ($($stage:literal [$($bounds:tt)*] $matcher:ident on $target:ty;)*) => {$(
        impl<'a, T: $($bounds)* ?Sized> Otherwise<Field<Part<'a, T>>, $stage> {
            #[inline(always)]
            pub fn __egison_part(&self, part: Part<'a, T>) -> Of<&'a $target, $matcher> {
                Matcher::<&'a $target>::subject(&$matcher, part.0)
            }
        }
    )*};
}

fields! {
    0 [Matchable +] Auto on T;
    1 [Pointer<Target: Pointer<Target: Pointer<Target: Pointer>>> +] Native on To<To<To<To<T>>>>;
    2 [Pointer<Target: Pointer<Target: Pointer>> +] Native on To<To<To<T>>>;
    3 [Pointer<Target: Pointer> +] Native on To<To<T>>;
    4 [Pointer +] Native on To<T>;
    5 [] Native on T;
}

/// Declares the candidates that match a `Place` as `List(Native)`.
macro_rules! lists {
    ($($stage:literal [$($bounds:tt)*] $list:ty = |$target:ident| $make:expr;)*) => {$(
        impl<'a, T: ?Sized, M> Otherwise<Listed<Place<'a, T, M>>, $stage>
        where
            $($bounds)* List<Native>: Matcher<$list>,
        {
            #[inline(always)]
            pub fn __egison_list<'s>(&self, place: &'s Place<'a, T, M>) -> Cow<'s, Of<$list, List<Native>>> {
                let $target = place.0;
                Cow::Owned(Matcher::<$list>::subject(&List(Native), $make))
            }
        }
    )*};
}

type Items<'a, T> = <&'a T as IntoIterator>::IntoIter;

lists! {
    0 [] &'a T = |target| target;
    2 [T: Deref,] &'a To<T> = |target| &**target;
    3 [T: Deref<Target: Deref>,] &'a To<To<T>> = |target| &***target;
    4 [&'a T: IntoIterator<Item: Item, IntoIter: ExactSizeIterator + Clone>,] Walk<Items<'a, T>>
        = |target| Walk::new(target.into_iter());
    5 [&'a T: IntoIterator,] Pulled<Buffer<Items<'a, T>>> = |target| Pulled::new(Buffer::new(target.into_iter()));
}

impl<'a, T: ?Sized, M> Otherwise<Listed<Place<'a, T, M>>, 1>
where
    &'a T: IntoCursor,
{
    pub fn __egison_list<'s, Unknown>(&self, _: &dyn IsInOrder<T>) -> &'s Unknown {
        unreachable!()
    }
}

/// Declares the candidates that leave a subject as it is.
macro_rules! kept {
    ($([$($bound:tt)*] $checked:ty, $method:ident($($reference:tt)?);)*) => {$(
        impl<S: $($bound)*> $checked {
            #[inline(always)]
            pub fn $method$(<$reference>)?(&self, subject: $(&$reference)? S) -> $(&$reference)? S {
                subject
            }
        }
    )*};
}

kept! {
    [Unpin] Field<S>, __egison_part();
    [] Otherwise<Field<S>, 6>, __egison_part();
    [Cons] Listed<S>, __egison_list('s);
    [] Otherwise<Listed<S>, 6>, __egison_list('s);
}

impl<'v, S, V: ?Sized> Deref for Compared<'v, S, V> {
    type Target = Stages<(&'v S, &'v V)>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// Declares the candidates that give the value to compare with.
macro_rules! values {
    ($($method:ident [$($generics:tt)*] $checked:ty => $value:ty = |$subject:pat_param, $given:ident| $make:expr;)*) => {$(
        impl<'v, $($generics)*> $checked {
            #[inline(always)]
            pub fn $method(&self) -> &'v $value {
                let ($subject, $given): &(&'v _, &'v V) = self;
                $make
            }
        }
    )*};
}

type Last<'v, S, V> = Stage<5, (&'v S, &'v V)>;
type Fourth<'v, T, M, V> = Stage<4, Last<'v, Place<'v, T, M>, V>>;

/// The outcome of a comparison, as a value that the `Place` is equal to or not.
#[inline(always)]
fn verdict<'v, T: ?Sized>(is_equal: bool) -> &'v Verdict<T> {
    if is_equal { &Some(PhantomData) } else { &None }
}

values! {
    __egison_value [S: Value<V>, V: ?Sized] Compared<'v, S, V> => V = |_, value| value;
    __egison_value [T: PartialEq<V> + ?Sized, M, V: ?Sized] Stage<1, Stage<2, Stage<3, Fourth<'v, T, M, V>>>>
        => Verdict<T> = |Place(target, ..), value| verdict(T::eq(target, value));
    __egison_value [T: PartialEq<To<V>> + ?Sized, M, V: Deref] Stage<2, Stage<3, Fourth<'v, T, M, V>>>
        => Verdict<T> = |Place(target, ..), value| verdict(T::eq(target, value));
    __egison_value [T: Deref<Target: PartialEq<V>>, M, V: ?Sized] Stage<3, Fourth<'v, T, M, V>>
        => Verdict<T> = |Place(target, ..), value| verdict(To::<T>::eq(target, value));
    __egison_value [T: Deref<Target: PartialEq<To<V>>>, M, V: Deref] Fourth<'v, T, M, V>
        => Verdict<T> = |Place(target, ..), value| verdict(To::<T>::eq(target, value));
    __egison_value [S, V: ?Sized] Last<'v, S, V> => V = |_, value| value;

    __egison_bound [S: Ordered<V>, V] Compared<'v, S, V> => V = |_, bound| bound;
    __egison_bound [T: PartialOrd<To<V>> + ?Sized, M, V: Deref] Fourth<'v, T, M, V> => To<V> = |_, bound| bound;
    __egison_bound [S, V: ?Sized] Last<'v, S, V> => V = |_, bound| bound;
}

complaint! {
    IsOfType[Bound, T: ?Sized](
        message = "this path names the type `{T}`, but the target here is `{Bound}`",
        label = "write a constructor of the target's type, with a pattern for each type that lies between the two"
    )
    IsInOrder[T: ?Sized](
        message = "`{T}` has no order, so `Native` cannot match it as a list",
        label = "write `(p :: _) as Set(Native)`, or `[p, q] as Multiset(Native)`"
    )
}
