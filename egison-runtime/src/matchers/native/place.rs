//! `Native` and its subject. What depends on traits that the target may lack is found where the pattern is written, by
//! `expansion/native.rs` and `expansion/diagnostics/values.rs`.

use core::marker::PhantomData;

use crate::matchers::Auto;
use crate::protocol::{Facts, Of, Owned};

/// Matches a borrowed value of any type by Rust's own patterns, `==` and `<`. `$x` binds `&T`.
///
/// A constructor needs its path, and sees through any `Deref`. A field is under [`Auto`] if its type is
/// [`Matchable`](crate::Matchable), and else under `Native`.
///
/// ```
/// # use egison::prelude::*;
/// enum Term { Number(i32), Negated(Box<Term>) }
///
/// let term = Term::Negated(Box::new(Term::Number(7)));
/// assert_eq!(match_first!(term as Native with Term::Negated(Term::Number($n)) => -n, _ => 0), -7);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Native;

/// A target under `Native`. The `Mark` sets a [`Part`](super::Part) apart.
pub struct Place<'a, T: ?Sized, Mark = ()>(pub(crate) &'a T, pub(crate) PhantomData<Mark>);

impl<'a, T: ?Sized, Mark> Place<'a, T, Mark> {
    /// Wraps the target.
    #[inline(always)]
    pub fn new(target: &'a T) -> Self {
        Self(target, PhantomData)
    }
}

clones!([T: ?Sized, Mark] Place<'_, T, Mark> = |self| Self::new(self.0););

macro_rules! primitives {
    ($($primitive:ty)*) => {
        matchers!($([] Owned<$primitive> as Native => Of<Owned<$primitive>, Auto>
            = |self, target| Auto.subject(target);)*);
    };
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool char);
matchers! {
    ['a, T: ?Sized] &'a T as Native => Place<'a, T> = |self, target| Place::new(target);
    ['a, T: ?Sized] Owned<&'a T> as Native => Place<'a, T> = |self, target| Place::new(target.0);
}

subject!(['a, T: ?Sized, Mark] Place<'a, T, Mark> => &'a T { facts: Facts::BORROWED, bind: |self| self.0 });

/// Stands for a value of another type, which has been compared with a `T` and was equal if this is `Some`.
pub type Verdict<T> = Option<PhantomData<T>>;

equalities! {
    [T: PartialEq + ?Sized, Mark] Place<'_, T, Mark>, T = |self, value| { equals: self.0 == value }
    [T: PartialEq + ?Sized, Mark] Place<'_, T, Mark>, &T = |self, value| { equals: self.0 == *value }
    [T: ?Sized, Mark] Place<'_, T, Mark>, Verdict<T> = |self, verdict| { equals: verdict.is_some() }
    // With one impl left for a `T` that lacks `==`, rustc would ask for that type, and our message would be lost.
    [T: ?Sized, Mark] Place<'_, T, Mark>, &Verdict<T> = |self, verdict| { equals: verdict.is_some() }
}

orders!([T: PartialOrd<V> + ?Sized, V, Mark] Place<'_, T, Mark> = |self, bound| self.0.partial_cmp(bound););
