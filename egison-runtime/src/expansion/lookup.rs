//! Chooses code by the traits that a type has.
//!
//! Stable Rust has no overlapping impls, but method lookup follows `Deref` until it meets an impl whose bounds hold.
//! So an expansion wraps what it has and calls a method, whose *candidates* are each one `Deref` further away:
//!
//! ```text
//! Before2<Check<T>>   Before<Check<T>>   Check<T>   Otherwise<T>   Otherwise<T, 1>   ...   Otherwise<T, 7>
//! ```
//!
//! Only the first can move the `T`. Those up to `Check` can borrow it, and the rest know only its type.

use core::marker::PhantomData;
use core::ops::Deref;

/// What a pattern is about to use, where the way to use it depends on its type.
pub struct Check<T = ()>(pub T);

/// A value of which only the type matters.
pub type Type<T> = PhantomData<T>;
pub type Types<T, U> = (Type<T>, Type<U>);

/// What a pointer points to.
pub type To<P> = <P as Deref>::Target;

/// Lookup meets this one step before `Next`.
pub struct Before<Next>(pub(super) Next);

pub type Before2<T> = Before<Before<T>>;
pub type Before3<T> = Before<Before2<T>>;
pub type Before4<T> = Before<Before3<T>>;
pub type Before5<T> = Before<Before4<T>>;
pub type Before6<T> = Before<Before5<T>>;
pub type Before7<T> = Before<Before6<T>>;

impl<Next> Deref for Before<Next> {
    type Target = Next;

    #[inline(always)]
    fn deref(&self) -> &Next {
        &self.0
    }
}

/// Lookup meets this after a `T`, at each of its stages in turn.
pub struct Otherwise<T, const STAGE: u8 = 0>(PhantomData<fn(T)>);

impl<T, const STAGE: u8> Otherwise<T, STAGE> {
    pub(super) const NEW: Self = Self(PhantomData);
}

/// Sends lookup on from a type to its [`Otherwise`].
macro_rules! otherwise {
    ($([$($generics:tt)*] $checked:ty $(=> $for:ty, $stage:literal)?;)*) => {$(
        impl<$($generics)*> core::ops::Deref for $checked {
            type Target = otherwise!(@target $($for, $stage)?);

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &$crate::expansion::lookup::Otherwise::NEW
            }
        }
    )*};
    (@target) => { $crate::expansion::lookup::Otherwise<Self> };
    (@target $for:ty, $stage:literal) => { $crate::expansion::lookup::Otherwise<$for, $stage> };
}

otherwise! {
    [T] Check<T> => T, 0;
    [T] Otherwise<T, 0> => T, 1;
    [T] Otherwise<T, 1> => T, 2;
    [T] Otherwise<T, 2> => T, 3;
    [T] Otherwise<T, 3> => T, 4;
    [T] Otherwise<T, 4> => T, 5;
    [T] Otherwise<T, 5> => T, 6;
    [T] Otherwise<T, 6> => T, 7;
}

/// Declares functions of [`Check`] that begin a lookup.
macro_rules! checks {
    ($($(#[$doc:meta])* $name:ident[$($generics:tt)*]($($parameters:tt)*) -> $start:ty = $make:expr;)*) => {
        impl $crate::expansion::lookup::Check {$(
            $(#[$doc])*
            #[inline(always)]
            pub fn $name<$($generics)*>($($parameters)*) -> $start {
                $make
            }
        )*}
    };
}

checks! {
    /// Looks at the type of a value.
    of[T: ?Sized](_: &T) -> Check<Type<T>> = Check(PhantomData);
    /// Looks at the types of two.
    both[T: ?Sized, U: ?Sized](_: &T, _: &U) -> Check<Types<T, U>> = Check((PhantomData, PhantomData));
    /// Takes what `N` patterns are to be matched against.
    parts[const N: usize, T](whole: T) -> Check<(T, [(); N])> = Check((whole, [(); N]));
}

/// Declares the candidates for each method, in the order in which lookup meets them. Generics stand in `[]`.
///
/// A candidate is a `fn`, which is always inlined, or a `release_fn`, which a debug build compiles once. A stand-in is
/// `refuse` with the types of the parameters.
macro_rules! candidates {
    ($($method:ident {$(
        [$($generics:tt)*] $on:ty $(where [$($bounds:tt)*])?
            => $verb:ident $([$($own:tt)*])? ($($parameters:tt)*) $(-> $out:ty $body:block)?;
    )*})*) => {$($(
        impl<$($generics)*> $on $(where $($bounds)*)? {
            candidates!(@$verb $method [$($($own)*)?] ($($parameters)*) $($out $body)?);
        }
    )*)*};
    (@fn $method:ident [$($own:tt)*] ($($parameters:tt)*) $out:ty $body:block) => {
        #[inline(always)]
        pub fn $method<$($own)*>($($parameters)*) -> $out $body
    };
    (@release_fn $method:ident [$($own:tt)*] ($($parameters:tt)*) $out:ty $body:block) => {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn $method<$($own)*>($($parameters)*) -> $out $body
    };
    (@refuse $method:ident [$($own:ident)?] ($($parameter:ty),*)) => {
        pub fn $method<$($own,)? Unknown>(&self, $(_: $parameter),*) -> Unknown {
            unreachable!()
        }
    };
}
