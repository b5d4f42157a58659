//! Tuples of up to twelve parts, handled alike.

use super::Subject;

/// Calls `$each!` once for every tuple length from 1 to 12, with three type names and an index for each part.
macro_rules! for_tuples {
    ($each:ident) => {
        for_tuples!(@ $each [] 1 (A0 B0 C0 0) 2 (A1 B1 C1 1) 3 (A2 B2 C2 2) 4 (A3 B3 C3 3) 5 (A4 B4 C4 4)
            6 (A5 B5 C5 5) 7 (A6 B6 C6 6) 8 (A7 B7 C7 7) 9 (A8 B8 C8 8) 10 (A9 B9 C9 9) 11 (A10 B10 C10 10)
            12 (A11 B11 C11 11));
    };
    (@ $each:ident [$($done:tt)*]) => {};
    (@ $each:ident [$($done:tt)*] $length:tt $part:tt $($rest:tt)*) => {
        $each!($length $($done)* $part);
        for_tuples!(@ $each [$($done)* $part] $($rest)*);
    };
}

/// Declares a trait that names each part of a tuple (`()` past its end), so that generic code can reach them.
macro_rules! padded_tuple {
    ($(#[$doc:meta])* $name:ident: $bound:path) => {
        padded_tuple!(@declare $(#[$doc])* $name $bound, T0 T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11);
    };
    (@declare $(#[$doc:meta])* $name:ident $bound:path, $($part:ident)*) => {
        $(#[$doc])*
        #[allow(missing_docs, clippy::type_complexity)]
        pub trait $name {
            /// `[(); N]`, for `N` parts.
            type Count;
            $(type $part: $bound;)*
            fn spread(self) -> ($(Self::$part,)*);
        }
        padded_tuple!(@grow $name $bound, [] $($part)*);
    };
    (@grow $name:ident $bound:path, [$($has:ident)*] $($pad:ident)*) => {
        impl<$($has: $bound),*> $name for ($($has,)*) {
            type Count = [(); <[&str]>::len(&[$(stringify!($has)),*])];
            $(type $has = $has;)*
            $(type $pad = ();)*
            #[inline(always)]
            #[allow(non_snake_case)]
            fn spread(self) -> ($($has,)* $(Self::$pad,)*) {
                let ($($has,)*) = self;
                $(let $pad = ();)*
                ($($has,)* $($pad,)*)
            }
        }
        padded_tuple!(@next $name $bound, [$($has)*] $($pad)*);
    };
    (@next $name:ident $bound:path, [$($has:ident)*]) => {};
    (@next $name:ident $bound:path, [$($has:ident)*] $next:ident $($pad:ident)*) => {
        padded_tuple!(@grow $name $bound, [$($has)* $next] $($pad)*);
    };
}

padded_tuple! {
    /// A tuple of subjects.
    Subjects: Subject
}

/// A tuple of `N` parts.
#[diagnostic::on_unimplemented(
    message = "wrong number of patterns: {N} is not the number of parts",
    label = "a constructor or a call has too many or too few patterns"
)]
pub trait Arity<const N: usize>: Subjects {}

macro_rules! arity {
    ($length:tt $(($a:ident $b:ident $c:ident $index:tt))*) => {
        #[diagnostic::do_not_recommend]
        impl<$($a: Subject),*> Arity<$length> for ($($a,)*) {}
    };
}
arity!(0);
for_tuples!(arity);
