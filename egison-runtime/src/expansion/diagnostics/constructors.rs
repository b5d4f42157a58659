//! Constructors, their parts and their fields.

use core::marker::PhantomData;

use crate::expansion::lookup::{Check, Otherwise};
use crate::expansion::route::General;
use crate::function::Is;
use crate::matchers::auto::Data;
use crate::matchers::bag::Bag;
use crate::matchers::counted::Classed;
use crate::matchers::list::ListOf;
use crate::matchers::maybe::Optional;
use crate::matchers::native::Place;
use crate::protocol::{Constructor, Field, Handle, Split, Subject, Subjects, Unpack};
use crate::search::Cx;

/// Something that can say how it is written. The macros implement it: for a constructor under the hash of its name, and
/// under zero for a whole type, matcher or pattern function. Under one, a derive may give a type that is in error if a
/// field has been reported.
pub trait Described<const NAME: u64> {
    /// A `dyn` of a trait whose `on_unimplemented` says it.
    type Complaint: ?Sized;
}

macro_rules! described {
    ($([$($generics:tt)*] $type:ty, $name:tt $(where [$($bounds:tt)*])? => $complaint:ty;)*) => {$(
        impl<$($generics)*> Described<$name> for $type $(where $($bounds)*)? {
            type Complaint = $complaint;
        }
    )*};
}

described! {
    [H: Handle<Target: Described<NAME>>, const NAME: u64, const VALUES: bool] Data<H, VALUES>, NAME
        => <H::Target as Described<NAME>>::Complaint;
    [T, E] Result<T, E>, 0 => dyn IsOkOrErr;
    [T: ?Sized, M] Place<'_, T, M>, 0 => dyn HasPath<T>;
    [H, S] Optional<H, S>, 0 => dyn IsSomeOrNone;
    [M, C, const SORTED: bool] ListOf<M, C, SORTED>, 0 => dyn IsElement;
    [M, C, const SET: bool] Bag<M, C, SET>, 0 => dyn IsElement;
    [M, C] Classed<M, C>, 0 => dyn IsElement;
}

#[cfg(feature = "serde_json")]
described!([H] crate::matchers::auto::JsonNode<H>, 0 => dyn IsJson;);

otherwise!([S, const NAME: u64, Count] General<S, NAME, Count>;);

/// Declares the stand-ins for a constructor.
macro_rules! unknown_constructor {
    ($($stage:literal [$($bounds:tt)*] $complaint:ty;)*) => {
        candidates!(__egison_constructor {$(
            [const NAME: u64, Count, $($bounds)*] Otherwise<General<S, NAME, Count>, $stage> => refuse(&$complaint);
        )*});
    };
}

unknown_constructor! {
    0 [S: Constructor<NAME, Parts: Clone> + Described<NAME>] S::Complaint;
    1 [S: Constructor<NAME, Parts: Subjects<Count = [(); N]>>, const N: usize] dyn HasSoManyParts<S::Bound, N>;
    2 [S: Constructor<NAME>] dyn HasFittingSlots;
    // The type has this constructor, so a field of it has no matcher.
    3 [S: Described<NAME> + Described<1>] dyn HasMatchers<<S as Described<1>>::Complaint>;
    4 [S: Described<NAME> + Is<Data<S::Bound>> + Subject] dyn HasMatchers<()>;
    5 [S: Described<0>] S::Complaint;
    6 [S: Subject] dyn HasConstructor<S::Bound>;
}

/// `field: p`, on the subject `S`.
pub struct Selector<S, const NAME: u64, const FIELD: u64>(PhantomData<fn(S)>);

checks! {
    /// `field: p`.
    field[const NAME: u64, const FIELD: u64, S](_: &S) -> Check<Selector<S, NAME, FIELD>>
        = Check(Selector(PhantomData));
}

candidates! {
    __egison_cons {
        [S: Subject, const NAME: u64, Count] Otherwise<General<S, NAME, Count>>
            => refuse(&dyn HasCons<S::Bound>, Cx<'_>);
    }

    __egison_join {
        [S: Subject, const NAME: u64, Count] Otherwise<General<S, NAME, Count>>
            => refuse(&dyn HasJoin<S::Bound>, Split);
    }

    __egison_field {
        [S: Field<NAME, FIELD>, const NAME: u64, const FIELD: u64] Check<Selector<S, NAME, FIELD>>
            => fn(self, parts: &S::Parts, (): &()) -> S::Part { S::field(parts) };
        [S: Constructor<NAME> + Described<NAME>, const NAME: u64, const FIELD: u64] Otherwise<Selector<S, NAME, FIELD>>
            => refuse[P](&P, &S::Complaint);
        [S: Constructor<NAME>, const NAME: u64, const FIELD: u64] Otherwise<Selector<S, NAME, FIELD>, 1>
            => refuse[P](&P, &dyn HasField<S::Bound>);
        // The constructor is the mistake, and has been reported.
        [T] Otherwise<T, 2> => fn[P, Unknown](&self, _: &P, (): &()) -> Unknown {
            const { assert!(size_of::<P>() == usize::MAX, "a pattern with fields needs a constructor's general clause") }
            unreachable!()
        };
    }

    // After a path, Rust's own pattern has `listed` the fields as they are written, or else has reported this one.
    __egison_path_field {
        [S: Field<NAME, FIELD>, const NAME: u64, const FIELD: u64] Check<Selector<S, NAME, FIELD>>
            => fn[Listed](self, parts: &S::Parts, _: &Listed) -> S::Part { S::field(parts) };
        [T] Otherwise<T> => fn[P, Listed: Clone](&self, _: &P, listed: &Listed) -> Listed { listed.clone() };
    }

    // `(p, q)`, with `N` patterns.
    __egison_parts {
        [S: Unpack<N>, const N: usize] Check<(S, [(); N])> => fn(self, (): &()) -> S::Parts { self.0.0.unpack() };
        [S: Described<0, Complaint = dyn IsElement>, const N: usize] Otherwise<(S, [(); N])> => refuse(&dyn IsElement);
        [S: Subject, const N: usize] Otherwise<(S, [(); N]), 1> => refuse(&dyn IsTuple<S::Bound, N>);
    }
}

complaint! {
    HasCons[T]: "the matcher has no `::` for `{T}`",
        label = "this needs a collection",
        note = "`::` and `[p, q]` work under `List`, `Multiset`, `Set` and matchers with a `::` clause";
    HasJoin[T]: "the matcher has no `++` for `{T}`",
        label = "this needs a collection",
        note = "`++` and `[.., p]` work under `List`, `Multiset`, `Set` and matchers with a `++` clause";
    HasConstructor[T]: "the matcher has no constructor of this name for `{T}`",
        label = "unknown constructor",
        note = "constructors come from `#[derive(Matchable)]` under `Auto`, or from the clauses of a `matcher!`",
        note = "any other type is matched as `Native`, with paths: `Type::Name(p)`; a constant is a value, `#NAME`";
    HasPath[T: ?Sized]: "under `Native`, a constructor of `{T}` needs its path",
        label = "write `Type::Variant`, `module::Struct`, or `self::Struct` for one that is in scope";
    HasSoManyParts[T, const N: usize]: "wrong number of patterns: this constructor of `{T}` takes {N}",
        label = "this takes {N}",
        note = "write `_` for a part that does not matter, or `..` for several";
    HasMatchers[Reported: ?Sized]: "a field of this constructor has no matcher that fits it",
        label = "give the field `#[matcher(Eql)]`, another matcher, or `#[matchable(ignore)]`";
    HasFittingSlots: "a slot of this constructor does not fit its matcher", label = "mend its clause";
    HasField[T]: "this constructor of `{T}` has no field of this name", label = "unknown field";
    IsTuple[T, const N: usize]: "the matcher has no tuples of {N} for `{T}`",
        label = "a tuple of {N} patterns",
        note = "a tuple pattern needs a tuple of as many matchers, or `Auto` on a tuple of as many parts";
    IsOkOrErr: "a `Result` has no constructor of this name", label = "write `Ok(p)` or `Err(p)`";
    IsSomeOrNone: "an `Option` has no constructor of this name", label = "write `Some(p)` or `None`";
    IsElement: "this pattern stands for a collection, not for one element",
        label = "if it is meant for an element, add `:: _` after it",
        note = "what follows the last `::` or `++` matches all the rest: end with `:: _`, or with `:: []` if nothing may remain";
}

#[cfg(feature = "serde_json")]
complaint! {
    IsJson: "a JSON value has no constructor like this",
        label = "it has `Null`, `Bool(_)`, `Number(_)`, `String(_)`, `Array(_)`, `Object(_)`";
}
