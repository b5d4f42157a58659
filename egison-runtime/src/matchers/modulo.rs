//! `Mod`.

use super::Integer;
use super::integer::{Int, Scalar};
use crate::protocol::{AsValue, Facts, Matcher};

/// Matches a primitive integer, holding two equal if they differ by a multiple of the modulus. `$x` binds the
/// integer, unreduced. Write it as `Mod(13)`.
///
/// ```
/// # use egison::prelude::*;
/// let hours = match_all!([3, 8, 15, -9] as Multiset(Mod(12)) with (3 & $hour) :: _ => hour);
/// assert_eq!(hours.collect::<Vec<_>>(), [3, 15, -9]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Mod {
    modulus: u128,
}

/// The matcher for a modulus of any integer type. Its sign is ignored, and `Mod(0)` is plain equality.
///
/// ```
/// # use egison::prelude::*;
/// assert!(has_match!(9_u8 as Mod(-4_i64) with 1));
/// assert!(has_match!(9 as Mod(0) with 9 & !1));
/// ```
#[allow(non_snake_case, reason = "it reads as a constructor, which a tuple struct's cannot be for all types")]
#[inline(always)]
pub fn Mod(modulus: impl Int) -> Mod {
    Mod { modulus: modulus.magnitude() }
}

#[derive(Clone, Copy)]
pub struct Residue<I: Int> {
    target: I,
    modulus: I::Gap,
}

// No two targets are as far apart as a modulus that their type cannot hold, so it acts as zero does.
matchers! {
    [T, I: Int] T as Mod where [Integer: Matcher<T, Subject = Scalar<I>>] => Residue<I>
        = |self, target| Residue {
            target: Integer.subject(target).0,
            modulus: self.modulus.try_into().unwrap_or_default(),
        };
}

subject!([I: Int] Residue<I> => I {
    facts: Facts::COPIED,
    bind: |self| self.target,
    is_identical: |self, other| self.target == other.target,
    fingerprint: |self| Some(self.target.residue(self.modulus)),
});

equalities!([I: Int, V: AsValue<I>] Residue<I>, V = |self, value| {
    equals: self.target.is_congruent(*value.as_value(), self.modulus),
    fingerprint: Some(value.as_value().residue(self.modulus)),
});
