//! Chooses between a matcher's special clauses and its general one.
//!
//! Method lookup (`lookup.rs`) follows a probe through the ranks of special clauses, and ends at the general route.

use core::marker::PhantomData;
use core::ops::Deref;

use super::lookup::Otherwise;
use crate::protocol::{Arity, Candidates, Cons, Constructor, Join, Later, Split, Subject, Turn, Unsought};
use crate::search::{Alternatives, Cx, Shortcut};
use crate::shortcut::{Node, Receive, Special};

/// Looks for a clause of `S` for `Shape`, from `RANK` on.
pub struct Probe<S, Shape, const RANK: usize = 0>(PhantomData<fn(S, Shape)>);

impl<S, Shape> Probe<S, Shape, 0> {
    /// Starts at the first rank.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(_: &S) -> Self {
        Self(PhantomData)
    }
}

macro_rules! falls_to {
    ($([$($generics:tt)*] $probe:ty => $next:ty = $value:expr;)*) => {$(
        impl<S, $($generics)*> Deref for $probe {
            type Target = $next;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn deref(&self) -> &$next {
                &$value
            }
        }
    )*};
}

falls_to! {
    [Shape] Probe<S, Shape, 0> => Probe<S, Shape, 1> = Probe(PhantomData);
    [Shape] Probe<S, Shape, 1> => Probe<S, Shape, 2> = Probe(PhantomData);
    [Shape] Probe<S, Shape, 2> => Probe<S, Shape, 3> = Probe(PhantomData);
}

macro_rules! falls_to_general {
    ($length:tt $(($part:ident $b:ident $c:ident $index:tt))*) => {
        falls_to!([const NAME: u64, $($part),*] Probe<S, Node<NAME, ($($part,)*)>, 3>
            => General<S, NAME, [(); $length]> = General(PhantomData););
    };
}
falls_to_general!(0);
for_tuples!(falls_to_general);

/// The number of a constructor's patterns where they end in `..`. Any other is written `[(); N]`.
pub struct Open;

/// The route through the general clause of `S` for the constructor `NAME`, which is given `Count` patterns.
pub struct General<S, const NAME: u64, Count = Open>(PhantomData<fn(S, Count)>);

impl<S, const NAME: u64, Count> General<S, NAME, Count> {
    #[inline(always)]
    pub fn new(_: &S) -> Self {
        Self(PhantomData)
    }
}

/// The route through a special clause, and what that has kept of a pattern's values. Its type names none of them, so
/// the search can keep it.
pub struct Ranked<S: Special<Shape, RANK>, Shape, const RANK: usize>(Option<S::Input>);

impl<S: Special<Shape, RANK>, Shape, const RANK: usize> Ranked<S, Shape, RANK> {
    #[inline(always)]
    fn takes_input(cx: Cx<'_>) -> bool {
        !S::IS_SHORTCUT || cx.takes(Shortcut::Seek)
    }

    #[inline(always)]
    fn reads(path: u32) -> bool {
        if let [only] = *S::PATHS { path == only } else { S::PATHS.contains(&path) }
    }
}

/// A pattern's values, on their way to a special clause.
pub struct Offer<S, Shape, V, const RANK: usize>(V, PhantomData<fn(S, Shape)>);

otherwise!([S, Shape, V, const RANK: usize] Offer<S, Shape, V, RANK>;);

impl<S: Special<Shape, RANK>, Shape, V, const RANK: usize> Otherwise<Offer<S, Shape, V, RANK>> {
    /// Makes no complaint, since the value pattern itself reports a value of the wrong type. Should that pass, this
    /// fails when it is instantiated.
    pub fn __egison_input(&self, _: &S, _: Cx<'_>) -> Ranked<S, Shape, RANK> {
        const { assert!(size_of::<V>() == usize::MAX, "the matcher cannot look up a value of this type") }
        unreachable!()
    }
}

// An expansion makes the same calls on either route, in this order, and ends with one of the last three.
candidates! {
    __egison_route {
        [S: Special<Shape, RANK>, Shape, const RANK: usize] Probe<S, Shape, RANK>
            => release_fn(&self) -> Ranked<S, Shape, RANK> { Ranked(None) };
        [S, const NAME: u64, Count] General<S, NAME, Count> => fn(&self) -> Self { Self(PhantomData) };
    }

    __egison_wants {
        [S: Special<Shape, RANK>, Shape, const RANK: usize] Ranked<S, Shape, RANK>
            => release_fn(&self, subject: &S, path: u32, cx: Cx<'_>) -> bool {
                Self::takes_input(cx) && Self::reads(path) && subject.wants_values()
            };
        [S, const NAME: u64, Count] General<S, NAME, Count> => fn(&self, _: &S, _: u32, _: Cx<'_>) -> bool { false };
    }

    __egison_offer {
        [S: Special<Shape, RANK>, Shape, const RANK: usize] Ranked<S, Shape, RANK>
            => release_fn[V](self, values: V) -> Offer<S, Shape, V, RANK> { Offer(values, PhantomData) };
        [S, const NAME: u64, Count] General<S, NAME, Count> => fn[V](self, _: V) -> Self { self };
    }

    // The clause keeps what it needs of the values.
    __egison_input {
        [S: Receive<Shape, V, RANK>, Shape, V, const RANK: usize] Offer<S, Shape, V, RANK>
            => release_fn(self, subject: &S, cx: Cx<'_>) -> Ranked<S, Shape, RANK> {
                Ranked(if Ranked::<S, Shape, RANK>::takes_input(cx) { subject.receive(self.0) } else { None })
            };
        [S, const NAME: u64, Count] General<S, NAME, Count> => fn(self, _: &S, _: Cx<'_>) -> Self { self };
    }

    __egison_cons {
        [S: Special<Shape, RANK>, Shape, const RANK: usize] Ranked<S, Shape, RANK>
            => release_fn(self, subject: &S, cx: Cx<'_>)
            -> impl Alternatives<Subject = S, Parts = S::Parts> + use<S, Shape, RANK> {
                self.__egison_join(subject, Split { fair: cx.is_fair(), ..Split::ANY })
            };
        [S: Cons, const NAME: u64, Count] General<S, NAME, Count> => release_fn(self, subject: &S, _: Cx<'_>)
            -> impl Alternatives<Subject = S, Parts = (S::Head, Later<S::Pick>)> + use<S, NAME, Count> {
                Routed(subject.clone().heads(), PhantomData::<fn(S)>)
            };
    }

    __egison_join {
        [S: Special<Shape, RANK>, Shape, const RANK: usize] Ranked<S, Shape, RANK>
            => release_fn(self, subject: &S, split: Split)
            -> impl Alternatives<Subject = S, Parts = S::Parts> + use<S, Shape, RANK> {
                let is_exact = matches!(&self.0, Some(input) if S::is_exact(input, split.fair));
                Routed(subject.clone().special(self.0, split), (Probe::<S, Shape, RANK>(PhantomData), is_exact))
            };
        [S: Join, const NAME: u64, Count] General<S, NAME, Count> => release_fn(self, subject: &S, split: Split)
            -> impl Alternatives<Subject = S, Parts = (S::Left, S::Right)> + use<S, NAME, Count> {
                Routed(subject.clone().splits(split), self)
            };
    }

    __egison_constructor {
        [S: Special<Shape, RANK>, Shape, const RANK: usize] Ranked<S, Shape, RANK> => release_fn(self, subject: &S)
            -> impl Alternatives<Subject = S, Parts = S::Parts> + use<S, Shape, RANK> {
                self.__egison_join(subject, Split::ANY)
            };
        [S: Constructor<NAME>, const NAME: u64] General<S, NAME, Open>
            => release_fn(self, subject: &S) -> impl Alternatives<Subject = S, Parts = S::Parts> + use<S, NAME> {
                Routed(Unsought(subject.clone().alternatives()), self)
            };
        [S: Constructor<NAME, Parts: Arity<N>>, const NAME: u64, const N: usize] General<S, NAME, [(); N]>
            => release_fn(self, subject: &S) -> impl Alternatives<Subject = S, Parts = S::Parts> + use<S, NAME, N> {
                Routed(Unsought(subject.clone().alternatives()), self)
            };
    }
}

/// An iterator of alternatives, and the route by which it came.
struct Routed<I, Route>(I, Route);

/// Implements [`Alternatives`] for each route of a subject `S`, given its parts and the methods that it overrides.
macro_rules! routes {
    ($([$($generics:tt)*] $route:ty => $parts:ty { $($method:item)* })*) => {$(
        impl<$($generics)*, I: Candidates<Item = Turn<$parts>>> Alternatives for Routed<I, $route> {
            type Subject = S;
            type Parts = $parts;
            type Candidates = I;

            #[inline(always)]
            fn candidates(&mut self) -> &mut I {
                &mut self.0
            }

            $(#[inline(always)] $method)*
        }
    )*};
}

routes! {
    [S: Subject, P, const NAME: u64, Count] General<S, NAME, Count> => P {}
    // The general `::`.
    [S: Cons, P] PhantomData<fn(S)> => P {
        fn for_tails(subject: &S) -> S { subject.for_tails() }
    }
    // A special clause, and whether it is exact.
    [S: Special<Shape, RANK>, Shape, const RANK: usize] (Probe<S, Shape, RANK>, bool) => S::Parts {
        fn is_exact(&self) -> bool { self.1.1 }
        fn confirms(path: u32) -> bool { S::CONFIRMS && Ranked::<S, Shape, RANK>::reads(path) }
    }
}
