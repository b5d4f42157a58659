//! Integer literals in a pattern function with no signature, which must suit any integer.
//!
//! A literal that the target's type cannot hold equals no target, and lies beyond them all. That is sure only where
//! the subject compares natively, so under any other matcher the function's expansion refuses such a literal.

use core::cmp::Ordering;

use crate::matchers::integer::Int;
use crate::protocol::{Ordered, Subject};

/// An integer or a reference to one: what gives a literal its type in a pattern function with no signature.
#[diagnostic::on_unimplemented(message = "the pattern function has an integer where the target is `{Self}`")]
pub trait Number {
    type Int: Int;
    /// The least and the greatest literal that it holds.
    const RANGE: (i128, i128);
}

impl<N: Number> Number for &N {
    type Int = N::Int;
    const RANGE: (i128, i128) = N::RANGE;
}

/// The type of an integer literal matched against `S`.
pub type Literal<S> = <<S as Subject>::Bound as Number>::Int;

/// An integer literal in a pattern function with no signature.
#[inline(always)]
pub fn number<S: Subject<Bound: Number>>(_: &S, number: i128) -> Option<Literal<S>> {
    number.try_into().ok()
}

/// An integer bound of a range in a pattern function with no signature.
#[inline(always)]
pub fn compare_number<S>(subject: &S, number: i128, accept: fn(Ordering) -> bool) -> bool
where
    S: Subject<Bound: Number> + Ordered<Literal<S>>,
{
    Literal::<S>::try_from(number).map_or(accept(0.cmp(&number)), |number| subject.compare(&number).is_some_and(accept))
}

macro_rules! numbers {
    ($($number:ty: $int:ty),*) => {$(
        impl Number for $number {
            type Int = $int;
            const RANGE: (i128, i128) =
                (<$int>::MIN as i128, if <$int>::BITS < 128 { <$int>::MAX as i128 } else { i128::MAX });
        }
    )*};
    ($($int:ty)*) => { numbers!($($int: $int),*); };
}

numbers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
#[cfg(feature = "serde_json")]
numbers!(serde_json::Value: i128, serde_json::Number: i128);
