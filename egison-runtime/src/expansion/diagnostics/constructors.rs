//! Constructors, their parts and their fields.

use core::marker::PhantomData;

use super::Check;
use crate::expansion::route::General;
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};
use crate::function::Is;
use crate::matchers::auto::Data;
use crate::matchers::bag::Bag;
use crate::matchers::counted::Classed;
use crate::matchers::list::ListOf;
use crate::matchers::maybe::Optional;
use crate::matchers::native::Place;
use crate::protocol::{Arity, Constructor, Field, Handle, Split, Subject, Unpack};
use crate::search::Cx;

/// Something that can say how it is written. The macros implement it: for a constructor under the hash of its name, and
/// under zero for a whole type, matcher or pattern function. Under one, a derive may give a type that is in error if a
/// field has been reported.
pub trait Described<const NAME: u64> {
    /// A `dyn` of a trait whose `on_unimplemented` says it.
    type Complaint: ?Sized;
}

impl<H: Handle<Target: Described<NAME>>, const NAME: u64, const VALUES: bool> Described<NAME> for Data<H, VALUES> {
    type Complaint = <H::Target as Described<NAME>>::Complaint;
}

impl<T, E> Described<0> for Result<T, E> {
    type Complaint = dyn IsOkOrErr;
}

#[cfg(feature = "serde_json")]
impl<H> Described<0> for crate::matchers::auto::JsonNode<H> {
    type Complaint = dyn IsJson;
}

impl<T: ?Sized, M> Described<0> for Place<'_, T, M> {
    type Complaint = dyn HasPath<T>;
}

impl<H, S> Described<0> for Optional<H, S> {
    type Complaint = dyn IsSomeOrNone;
}

impl<M, C, const SORTED: bool> Described<0> for ListOf<M, C, SORTED> {
    type Complaint = dyn IsElement;
}

impl<M, C, const SET: bool> Described<0> for Bag<M, C, SET> {
    type Complaint = dyn IsElement;
}

impl<M, C> Described<0> for Classed<M, C> {
    type Complaint = dyn IsElement;
}

/// The number of a constructor's patterns where they end in `..`. Any other is written `[(); N]`.
pub struct Open;

/// The parts of a constructor that takes this number of patterns.
pub trait Takes<Count> {}

impl<P> Takes<Open> for P {}

impl<P: Arity<N>, const N: usize> Takes<[(); N]> for P {}

/// A tuple.
pub trait Length {
    /// `[(); N]`.
    type Count;
}

macro_rules! length {
    ($length:tt $(($part:ident $b:ident $c:ident $index:tt))*) => {
        impl<$($part),*> Length for ($($part,)*) {
            type Count = [(); $length];
        }
    };
}
length!(0);
for_tuples!(length);

/// Declares a stage of the stand-in for a constructor.
macro_rules! constructor {
    ($($stage:literal [$($bound:tt)*] $complaint:ty;)*) => {$(
        impl<S: $($bound)*, const NAME: u64, Count> Otherwise<General<S, NAME, Count>, $stage> {
            pub fn __egison_constructor<Unknown>(&self, _: &$complaint) -> Unknown {
                unreachable!()
            }
        }
    )*};
}

constructor! {
    0 [Constructor<NAME, Parts: Clone> + Described<NAME>] S::Complaint;
    2 [Constructor<NAME>] dyn HasFittingSlots;
    // The type has this constructor, so a field of it has no matcher.
    3 [Described<NAME> + Described<1>] dyn HasMatchers<<S as Described<1>>::Complaint>;
    4 [Described<NAME> + Is<Data<S::Bound>> + Subject] dyn HasMatchers<()>;
    5 [Described<0>] S::Complaint;
    6 [Subject] dyn HasConstructor<S::Bound>;
}

impl<S, const NAME: u64, Count, const N: usize> Otherwise<General<S, NAME, Count>, 1>
where
    S: Constructor<NAME, Parts: Length<Count = [(); N]>>,
{
    pub fn __egison_constructor<Unknown>(&self, _: &dyn HasSoManyParts<S::Bound, N>) -> Unknown {
        unreachable!()
    }
}

impl<S: Subject, const NAME: u64, Count> Otherwise<General<S, NAME, Count>> {
    pub fn __egison_cons<Unknown>(&self, _: &dyn HasCons<S::Bound>, _: Cx<'_>) -> Unknown {
        unreachable!()
    }

    pub fn __egison_join<Unknown>(&self, _: &dyn HasJoin<S::Bound>, _: Split) -> Unknown {
        unreachable!()
    }
}

/// `field: p`, on the subject `S`.
pub struct Selector<S, const NAME: u64, const FIELD: u64>(PhantomData<fn(S)>);

/// `(p, q)` with `N` patterns.
pub struct Tuple<S, const N: usize>(S);

impl Check {
    /// `field: p`.
    #[inline(always)]
    pub fn field<const NAME: u64, const FIELD: u64, S>(_: &S) -> Selector<S, NAME, FIELD> {
        Selector(PhantomData)
    }

    /// `(p, q)`.
    #[inline(always)]
    pub fn tuple<const N: usize, S>(subject: S) -> Tuple<S, N> {
        Tuple(subject)
    }
}

impl<S: Field<NAME, FIELD>, const NAME: u64, const FIELD: u64> Selector<S, NAME, FIELD> {
    #[inline(always)]
    pub fn __egison_field(self, parts: &S::Parts, (): &()) -> S::Part {
        S::field(parts)
    }

    /// The same, after a path.
    #[inline(always)]
    pub fn __egison_path_field<Listed>(self, parts: &S::Parts, _: &Listed) -> S::Part {
        S::field(parts)
    }
}

impl<S, const NAME: u64, const FIELD: u64> Otherwise<Selector<S, NAME, FIELD>> {
    /// Rust's own pattern has `listed` the fields in the order in which they are written, or else has reported this one.
    #[inline(always)]
    pub fn __egison_path_field<P, Listed: Clone>(&self, _: &P, listed: &Listed) -> Listed {
        listed.clone()
    }
}

impl<S: Constructor<NAME> + Described<NAME>, const NAME: u64, const FIELD: u64> Otherwise<Selector<S, NAME, FIELD>> {
    pub fn __egison_field<P, Unknown>(&self, _: &P, _: &S::Complaint) -> Unknown {
        unreachable!()
    }
}

impl<S: Constructor<NAME>, const NAME: u64, const FIELD: u64> Otherwise<Selector<S, NAME, FIELD>, 1> {
    pub fn __egison_field<P, Unknown>(&self, _: &P, _: &dyn HasField<S::Bound>) -> Unknown {
        unreachable!()
    }
}

impl<S, const NAME: u64, const FIELD: u64> Otherwise<Selector<S, NAME, FIELD>, 2> {
    /// The constructor is the mistake, and has been reported.
    pub fn __egison_field<P, Unknown>(&self, _: &P, (): &()) -> Unknown {
        const { assert!(size_of::<P>() == usize::MAX, "a pattern with fields needs a constructor's general clause") }
        unreachable!()
    }
}

impl<S: Unpack<N>, const N: usize> Tuple<S, N> {
    #[inline(always)]
    pub fn __egison_parts(self, (): &()) -> S::Parts {
        self.0.unpack()
    }
}

impl<S: Described<0, Complaint = dyn IsElement>, const N: usize> Otherwise<Tuple<S, N>> {
    pub fn __egison_parts<Unknown>(&self, _: &dyn IsElement) -> Unknown {
        unreachable!()
    }
}

impl<S: Subject, const N: usize> Otherwise<Tuple<S, N>, 1> {
    pub fn __egison_parts<Unknown>(&self, _: &dyn IsTuple<S::Bound, N>) -> Unknown {
        unreachable!()
    }
}

otherwise! {
    [S, const NAME: u64, Count] General<S, NAME, Count>;
    [S, const NAME: u64, const FIELD: u64] Selector<S, NAME, FIELD>;
    [S, const N: usize] Tuple<S, N>;
}

complaint! {
    HasCons[T](
        message = "the matcher has no `::` for `{T}`",
        label = "this needs a collection",
        note = "`::` and `[p, q]` work under `List`, `Multiset`, `Set` and matchers with a `::` clause"
    )
    HasJoin[T](
        message = "the matcher has no `++` for `{T}`",
        label = "this needs a collection",
        note = "`++` and `[.., p]` work under `List`, `Multiset`, `Set` and matchers with a `++` clause"
    )
    HasConstructor[T](
        message = "the matcher has no constructor of this name for `{T}`",
        label = "unknown constructor",
        note = "constructors come from `#[derive(Matchable)]` under `Auto`, or from the clauses of a `matcher!`",
        note = "any other type is matched as `Native`, with paths: `Type::Name(p)`; a constant is a value, `#NAME`"
    )
    HasPath[T: ?Sized](
        message = "under `Native`, a constructor of `{T}` needs its path",
        label = "write `Type::Variant`, `module::Struct`, or `self::Struct` for one that is in scope"
    )
    HasSoManyParts[T, const N: usize](
        message = "wrong number of patterns: this constructor of `{T}` takes {N}",
        label = "this takes {N}",
        note = "write `_` for a part that does not matter, or `..` for several"
    )
    HasMatchers[Reported: ?Sized](
        message = "a field of this constructor has no matcher that fits it",
        label = "give the field `#[matcher(Eql)]`, another matcher, or `#[matchable(ignore)]`"
    )
    HasFittingSlots(message = "a slot of this constructor does not fit its matcher", label = "mend its clause")
    HasField[T](message = "this constructor of `{T}` has no field of this name", label = "unknown field")
    IsTuple[T, const N: usize](
        message = "the matcher has no tuples of {N} for `{T}`",
        label = "a tuple of {N} patterns",
        note = "a tuple pattern needs a tuple of as many matchers, or `Auto` on a tuple of as many parts"
    )
    IsOkOrErr(message = "a `Result` has no constructor of this name", label = "write `Ok(p)` or `Err(p)`")
    IsSomeOrNone(message = "an `Option` has no constructor of this name", label = "write `Some(p)` or `None`")
    IsElement(
        message = "this pattern stands for a collection, not for one element",
        label = "if it is meant for an element, add `:: _` after it",
        note = "what follows the last `::` or `++` matches all the rest: end with `:: _`, or with `:: []` if nothing may remain"
    )
}

#[cfg(feature = "serde_json")]
complaint! {
    IsJson(
        message = "a JSON value has no constructor like this",
        label = "it has `Null`, `Bool(_)`, `Number(_)`, `String(_)`, `Array(_)`, `Object(_)`"
    )
}
