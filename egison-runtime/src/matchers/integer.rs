//! `Integer`, and the other primitives that `Auto` binds by value.

use alloc::boxed::Box;

use crate::protocol::{AsValue, Facts, Owned, mix};

/// Matches a primitive integer, with values and ranges. `$x` binds the integer.
///
/// ```
/// # use egison::prelude::*;
/// assert_eq!(match_first!(404_u16 as Integer with 200 => 0, 400..500 & $code => code - 400, _ => 99), 4);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Integer;

/// An integer, a float, a `bool` or a `char`.
pub trait Primitive: Copy + PartialOrd {
    /// Whether equal values are identical, as `0.0` and `-0.0` are not.
    const IS_PLAIN: bool = true;

    /// A word that equal values share.
    fn word(self) -> u64;

    /// Whether two values are the same in every bit.
    #[inline(always)]
    fn is_identical(self, other: Self) -> bool {
        self == other
    }
}

macro_rules! primitives {
    ($($plain:ty)*; $($float:ty)*) => {
        $(impl Primitive for $plain {
            #[inline(always)]
            fn word(self) -> u64 {
                self as u64 ^ if const { size_of::<Self>() > 8 } { mix(0, (self as u128 >> 64) as u64) } else { 0 }
            }
        })*

        $(impl Primitive for $float {
            const IS_PLAIN: bool = false;

            /// Adding zero turns `-0.0` into `0.0`.
            #[inline]
            fn word(self) -> u64 {
                (self + 0.0).to_bits() as _
            }

            fn is_identical(self, other: Self) -> bool {
                self.to_bits() == other.to_bits()
            }
        })*
    };
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize bool char; f32 f64);

/// A primitive integer.
#[diagnostic::on_unimplemented(
    message = "`Integer` and `Mod` match primitive integers, not `{Self}`",
    label = "this matcher does not fit its target",
    note = "use `Eql` for a type with `==`, or `List`, `Multiset` or `Set` for a collection"
)]
pub trait Int: Primitive + TryFrom<i128> {
    /// The unsigned integer of the same width.
    type Gap: Copy + Default + TryFrom<u128>;

    /// The absolute value.
    fn magnitude(self) -> u128;
    /// Whether the two differ by a multiple of `modulus`.
    fn is_congruent(self, other: Self, modulus: Self::Gap) -> bool;
    /// A word that congruent integers share.
    fn residue(self, modulus: Self::Gap) -> u64;
}

/// A primitive, held by value.
#[derive(Clone, Copy)]
pub struct Scalar<P>(pub(super) P);

subject!([P: Primitive] Scalar<P> => P {
    facts: Facts { is_plain: P::IS_PLAIN, compares_natively: true, ..Facts::COPIED },
    bind: |self| self.0,
    is_identical: |self, other| self.0.is_identical(other.0),
    fingerprint: |self| Some(self.0.word()),
});

equalities!([P: Primitive, V: AsValue<P>] Scalar<P>, V = |self, value| {
    equals: self.0 == *value.as_value(),
    fingerprint: Some(value.as_value().word()),
});

orders!([P: Primitive, V: AsValue<P>] Scalar<P> = |self, bound| self.0.partial_cmp(bound.as_value()););

keys! {
    [P] Scalar<P>, () => P;
    [P, V: AsValue<P>] Scalar<P>, Option<&V> => P = |value| value.map(V::as_value);
}

// These are generic, so that the type of an unsuffixed literal flows through them. Only an integer has the `From`,
// which shows rustc that the two for `Owned` do not overlap.
matchers! {
    [I: Int] &I as Integer => Scalar<I> = |self, target| Scalar(*target);
    [I: Int] Owned<&I> as Integer => Scalar<I> = |self, target| Scalar(*target.0);
    [I: Int] Owned<I> as Integer where [Scalar<I>: From<Owned<I>>] => Scalar<I> = |self, target| Scalar::from(target);
}

macro_rules! integers {
    ($($int:ty: $gap:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Int for $int {
            type Gap = $gap;

            #[inline(always)]
            fn magnitude(self) -> u128 {
                self.abs_diff(0) as u128
            }

            #[inline(always)]
            fn is_congruent(self, other: Self, modulus: $gap) -> bool {
                self.abs_diff(other).is_multiple_of(modulus)
            }

            /// Counting from the least integer leaves no sign to care about.
            #[inline(always)]
            fn residue(self, modulus: $gap) -> u64 {
                let offset = self.abs_diff(Self::MIN);
                offset.checked_rem(modulus).unwrap_or(offset).word()
            }
        }

        matchers! {
            [] &&$int as Integer => Scalar<$int> = |self, target| Scalar(**target);
            [] &Box<$int> as Integer => Scalar<$int> = |self, target| Scalar(**target);
        }

        #[diagnostic::do_not_recommend]
        impl From<Owned<$int>> for Scalar<$int> {
            #[inline(always)]
            fn from(target: Owned<$int>) -> Self {
                Self(target.0)
            }
        }
    )*};
}

integers!(i8: u8, i16: u16, i32: u32, i64: u64, i128: u128, isize: usize);
integers!(u8: u8, u16: u16, u32: u32, u64: u64, u128: u128, usize: usize);
