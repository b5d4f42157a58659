//! Integer literals in a pattern function with no signature, which must suit any integer.

use core::cmp::Ordering;

use super::ops::compare;
use crate::matchers::integer::Int;
use crate::protocol::{Ordered, Subject, Value};

/// An integer or a reference to one: what gives a literal its type in a pattern function with no signature.
#[diagnostic::on_unimplemented(message = "the pattern function has an integer where the target is `{Self}`")]
pub trait Number {
    /// The integer.
    type Int: Int;
}

impl<N: Number> Number for &N {
    type Int = N::Int;
}

/// The type of an integer literal matched against `S`.
pub type Literal<S> = <<S as Subject>::Bound as Number>::Int;

/// An integer literal in a pattern function with no signature.
#[inline(always)]
pub fn equals_number<S: Subject<Bound: Number> + Value<Literal<S>>>(subject: &S, number: i128) -> bool {
    Literal::<S>::try_from(number).is_ok_and(|number| subject.equals(&number))
}

/// An integer bound of a range in a pattern function with no signature.
#[inline(always)]
pub fn compare_number<S>(subject: &S, number: i128, accept: fn(Ordering) -> bool) -> bool
where
    S: Subject<Bound: Number> + Ordered<Literal<S>>,
{
    Literal::<S>::try_from(number).map_or(accept(0.cmp(&number)), |number| compare(subject, &number, accept))
}

macro_rules! numbers {
    ($($int:ty)*) => {$(
        impl Number for $int {
            type Int = Self;
        }
    )*};
}

numbers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
