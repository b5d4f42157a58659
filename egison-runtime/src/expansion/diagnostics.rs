//! The places where a pattern can fail to fit its types, each with a stand-in that words the error.

use core::marker::PhantomData;

use super::route::General;
use super::stand_in::stand_in;
use crate::function::{Definition, Function, PatternFn};
use crate::protocol::{Cons, Field, Join, Matcher, Split, Subject};
use crate::search::{Cx, Strategy};

/// The target of a match, and its matcher.
pub struct Pairing<'m, T, M>(pub T, pub &'m M);

impl<T, M: Matcher<T>> Pairing<'_, T, M> {
    /// Joins the two.
    #[inline(always)]
    pub fn __egison_subject(self) -> M::Subject {
        self.1.subject(self.0)
    }
}

stand_in!([T, M] Pairing<'_, T, M> => Misfit<T, M>);

impl<T, M> Misfit<T, M> {
    pub fn __egison_subject<Unknown>(&self) -> Unknown
    where
        M: Matcher<T>,
    {
        unreachable!()
    }
}

stand_in!([S, const NAME: u64] General<S, NAME> => Lacking<S>);

/// Has no impl. It stands for `Constructor`, whose name would be shown as a number.
#[diagnostic::on_unimplemented(
    message = "the matcher has no constructor of this name for `{Self}`",
    label = "unknown constructor",
    note = "constructors come from `#[derive(Matchable)]` under `Auto`, or from the clauses of a `matcher!`",
    note = "a clause with a value slot or a `_` slot fits only a pattern with a value or a `_` in that place"
)]
pub trait HasConstructor {}

impl<S> Lacking<S> {
    pub fn __egison_cons<Unknown>(&self, _: &S, _: Cx<'_>) -> Unknown
    where
        S: Cons,
    {
        unreachable!()
    }

    pub fn __egison_join<Unknown>(&self, _: &S, _: Split) -> Unknown
    where
        S: Join,
    {
        unreachable!()
    }

    pub fn __egison_constructor<Unknown>(&self, _: &S) -> Unknown
    where
        S: Subject<Bound: HasConstructor>,
    {
        unreachable!()
    }
}

/// `field: p`, on the subject `S`.
pub struct Selector<S, const NAME: u64, const FIELD: u64>(PhantomData<fn(S)>);

/// Looks at the type of the subject.
#[inline(always)]
pub fn selector<const NAME: u64, const FIELD: u64, S>(_: &S) -> Selector<S, NAME, FIELD> {
    Selector(PhantomData)
}

impl<S: Field<NAME, FIELD>, const NAME: u64, const FIELD: u64> Selector<S, NAME, FIELD> {
    /// Selects the field.
    #[inline(always)]
    pub fn __egison_field(self, parts: &S::Parts) -> S::Part {
        S::field(parts)
    }
}

stand_in!([S, const NAME: u64, const FIELD: u64] Selector<S, NAME, FIELD> => NoField<S>);

/// Has no impl. It stands for `Field`, whose names would be shown as numbers.
#[diagnostic::on_unimplemented(
    message = "this constructor of `{Target}` has no field of this name",
    label = "unknown field"
)]
pub trait HasField<Target> {}

impl<S: Subject> NoField<S> {
    /// The bound is on the parts, which are unknown if the constructor is the mistake.
    pub fn __egison_field<Unknown>(&self, _: &impl HasField<S::Bound>) -> Unknown {
        unreachable!()
    }
}

/// What a pattern calls, and its subject.
pub struct Callee<F, S>(pub F, pub S);

impl<F: PatternFn<S>, S> Callee<F, S> {
    /// The two, which fit.
    #[inline(always)]
    pub fn __egison_call(self) -> (F, S) {
        (self.0, self.1)
    }
}

stand_in!([F, S] Callee<F, S> => BareName<F, S>);
stand_in!([F, S] BareName<F, S> => Applied<F, S>);

/// `PatternFn` without its impl for Rust functions, which would turn the error into one about closures.
#[diagnostic::on_unimplemented(
    message = "this is not a pattern function, or it lacks its values",
    label = "expected a pattern function",
    note = "one with value parameters is called as `name(value)(p, q)`; a Rust function is a predicate, `?name`"
)]
pub trait Callable<S> {}

impl<Name: Definition<S, Via, Values = V>, V: Clone, Via, S> Callable<S> for Function<Name, V, Via> {}

impl<F: Fn() -> P + Clone, P, S> BareName<F, S> {
    pub fn __egison_call<Unknown>(&self) -> Unknown
    where
        P: Callable<S>,
    {
        unreachable!()
    }
}

impl<F, S> Applied<F, S> {
    pub fn __egison_call<Unknown>(&self) -> Unknown
    where
        F: Callable<S>,
    {
        unreachable!()
    }
}

/// What follows `by`.
pub struct By<'a, B>(pub &'a B);

impl<'a, B: Strategy> By<'a, B> {
    /// The strategy.
    #[inline(always)]
    pub fn __egison_strategy(self) -> &'a B {
        self.0
    }
}

stand_in!([B] By<'_, B> => NoStrategy<B>);

impl<B> NoStrategy<B> {
    pub fn __egison_strategy<Unknown>(&self) -> Unknown
    where
        B: Strategy,
    {
        unreachable!()
    }
}
