//! Chooses between a matcher's special clauses and its general one.
//!
//! Stable Rust has no overlapping impls, but method lookup follows `Deref` until an impl's bounds hold. A probe
//! derefs through the ranks of special clauses and ends at the general route.

use core::marker::PhantomData;
use core::ops::Deref;

use super::stand_in::stand_in;
use crate::protocol::{Cons, Constructor, Join, Split};
use crate::search::{Alternatives, Among};
use crate::shortcut::Node;
use crate::shortcut::{Later, Receive, Special};

/// Looks for a clause of `S` for `Shape`, from `RANK` on.
pub struct Probe<S, Shape, const RANK: usize>(PhantomData<fn(S, Shape)>);

impl<S, Shape> Probe<S, Shape, 0> {
    /// Starts at the first rank.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(_: &S) -> Self {
        Self(PhantomData)
    }
}

impl<S: Special<Shape, RANK>, Shape, const RANK: usize> Probe<S, Shape, RANK> {
    /// The route through this rank's clause.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_route(&self) -> Ranked<Shape, RANK> {
        Ranked(PhantomData)
    }
}

macro_rules! falls_to {
    ($($rank:literal => $next:ty = $value:expr;)*) => {$(
        impl<S, Shape> Deref for Probe<S, Shape, $rank> {
            type Target = $next;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn deref(&self) -> &$next {
                &$value
            }
        }
    )*};
}

falls_to! {
    0 => Probe<S, Shape, 1> = Probe(PhantomData);
    1 => Probe<S, Shape, 2> = Probe(PhantomData);
    2 => Probe<S, Shape, 3> = Probe(PhantomData);
}

impl<S, const NAME: u64, Parts> Deref for Probe<S, Node<NAME, Parts>, 3> {
    type Target = General<S, NAME>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &General<S, NAME> {
        &General(PhantomData)
    }
}

/// The route through the general clause of `S` for the constructor `NAME`.
pub struct General<S, const NAME: u64>(PhantomData<fn(S)>);

#[allow(missing_docs)]
impl<S, const NAME: u64> General<S, NAME> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(_: &S) -> Self {
        Self(PhantomData)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_route(&self) -> Self {
        Self(PhantomData)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_wants(&self, _: &S, _: u32) -> bool {
        false
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_offer<V>(&self, _: &S, _: V) -> &Self {
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_input(&self) {}
}

#[allow(missing_docs)]
impl<S: Cons, const NAME: u64> General<S, NAME> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_cons(
        self,
        subject: S,
        (): (),
    ) -> impl Alternatives<Subject = S, Parts = (S::Head, Later<S::Pick>)> {
        Among::new(subject.cons().map(|turn| turn.map(|(head, pick)| (head, Later(pick)))))
    }
}

#[allow(missing_docs)]
impl<S: Join, const NAME: u64> General<S, NAME> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_join(
        self,
        subject: S,
        (): (),
        split: Split,
    ) -> impl Alternatives<Subject = S, Parts = (S::Left, S::Right)> {
        Among::new(subject.join(split))
    }
}

#[allow(missing_docs)]
impl<S: Constructor<NAME>, const NAME: u64> General<S, NAME> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_constructor(self, subject: S, (): ()) -> impl Alternatives<Subject = S, Parts = S::Parts> {
        Among::new(subject.alternatives())
    }
}

/// The route through a special clause. It has the methods of [`General`].
pub struct Ranked<Shape, const RANK: usize>(PhantomData<Shape>);

#[allow(missing_docs)]
impl<Shape, const RANK: usize> Ranked<Shape, RANK> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_wants<S: Special<Shape, RANK>>(&self, subject: &S, path: u32) -> bool {
        subject.wants(path)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_offer<'s, S, V>(&self, subject: &'s S, values: V) -> Offer<'s, S, Shape, V, RANK> {
        Offer(subject, values, PhantomData)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_cons<S: Special<Shape, RANK>>(
        self,
        subject: S,
        input: S::Input,
    ) -> impl Alternatives<Subject = S, Parts = S::Parts> {
        self.__egison_join(subject, input, Split::ANY)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_join<S: Special<Shape, RANK>>(
        self,
        subject: S,
        input: S::Input,
        split: Split,
    ) -> impl Alternatives<Subject = S, Parts = S::Parts> {
        Among::new(subject.special(input, split))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_constructor<S: Special<Shape, RANK>>(
        self,
        subject: S,
        input: S::Input,
    ) -> impl Alternatives<Subject = S, Parts = S::Parts> {
        self.__egison_cons(subject, input)
    }
}

/// A pattern's values, on their way to a special clause.
pub struct Offer<'s, S, Shape, V, const RANK: usize>(&'s S, V, PhantomData<Shape>);

impl<S: Receive<Shape, V, RANK>, Shape, V, const RANK: usize> Offer<'_, S, Shape, V, RANK> {
    /// What the clause keeps of them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __egison_input(self) -> S::Input {
        self.0.receive(self.1)
    }
}

stand_in!([S, Shape, V, const RANK: usize] Offer<'_, S, Shape, V, RANK> => Refused<V>);

impl<V> Refused<V> {
    /// States no bound, since the value pattern itself reports a value of the wrong type. Should that pass, this
    /// fails when it is instantiated.
    pub fn __egison_input<Input>(&self) -> Input {
        const { assert!(size_of::<V>() == usize::MAX, "the matcher cannot look up a value of this type") }
        unreachable!()
    }
}
