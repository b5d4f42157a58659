//! Keeps one mistake to one error.
//!
//! After a failed bound rustc goes on with the types that it has, and complains at each later use. So where a user
//! can slip, the expansion calls a method whose impl has the bound. If the bound fails, lookup goes on (`lookup.rs`)
//! to a stand-in, which states the mistake and gives a type that is never inferred. Of that, rustc says nothing.
//! No program that calls a stand-in compiles.

/// Declares traits that are only messages. A stand-in asks for a `&dyn` of one, since rustc reports a failed cast
/// without quoting our source, as it would for a failed bound.
///
/// `Name[T] if BOUND` holds where the bound does, and fails with the bound's own message.
macro_rules! complaint {
    ($name:ident [$($named:ident),*] if $($bound:tt)*) => {
        pub trait $name<$($named),*> {}
        impl<Any, $($named),*> $name<$($named),*> for Any where $($bound)* {}
    };
    ($($name:ident $([$($named:tt)*])?: $message:tt $(, $key:ident = $text:tt)*;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message $(, $key = $text)*)]
        pub trait $name $(<$($named)*>)? {}
    )*};
}
