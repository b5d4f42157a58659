//! Keeps one mistake to one error.
//!
//! After a failed bound rustc goes on with the types that it has, and complains at each later use. So where a user
//! can slip, the expansion calls a method whose impl has the bound. If the bound fails, lookup goes on (`lookup.rs`)
//! to a stand-in, which states the mistake and gives a type that is never inferred. Of that, rustc says nothing.
//! No program that calls a stand-in compiles.

use core::marker::PhantomData;

/// Declares traits that are only messages. A stand-in asks for a `&dyn` of one, since rustc reports a failed cast
/// without quoting our source, as it would for a failed bound.
///
/// `Name[T] if BOUND` holds where the bound does, and fails with the bound's own message.
macro_rules! complaint {
    ($name:ident [$($named:ident),*] if $($bound:tt)*) => {
        complaint!($name[$($named),*]);
        impl<Any, $($named),*> $name<$($named),*> for Any where $($bound)* {}
    };
    ($($name:ident $([$($named:tt)*])? $(($($message:tt)*))?)*) => {$(
        $(#[diagnostic::on_unimplemented($($message)*)])?
        pub trait $name $(<$($named)*>)? {}
    )*};
}
pub(crate) use complaint;

/// The stand-in for a `T`. Lookup goes through its stages in turn.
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
                &$crate::expansion::stand_in::Otherwise::NEW
            }
        }
    )*};
    (@target) => { $crate::expansion::stand_in::Otherwise<Self> };
    (@target $for:ty, $stage:literal) => { $crate::expansion::stand_in::Otherwise<$for, $stage> };
}
pub(crate) use otherwise;

otherwise! {
    [T] Otherwise<T, 0> => T, 1;
    [T] Otherwise<T, 1> => T, 2;
    [T] Otherwise<T, 2> => T, 3;
    [T] Otherwise<T, 3> => T, 4;
    [T] Otherwise<T, 4> => T, 5;
    [T] Otherwise<T, 5> => T, 6;
    [T] Otherwise<T, 6> => T, 7;
}
