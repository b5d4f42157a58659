//! Pattern functions.
//!
//! `pattern_fn!` declares a marker type and a Rust function of the same name. The body is an expansion like any
//! other, generic over its subject and its arguments' states. It reaches the arguments through `dyn`, so that its
//! type never holds its caller's closures.

mod call;
mod uses;

use core::marker::PhantomData;

use call::Request;
pub use call::{Args, Call, Code, code, is_empty};
pub use uses::Uses;

use crate::protocol::Subjects;
use crate::search::{State, States};

/// A pattern function that can be matched against the subject `S`: the bound for a Rust function that takes or
/// returns one. Only `pattern_fn!` makes them.
///
/// ```
/// # use egison::{prelude::*, traits::*};
/// pattern_fn! {
///     fn starts_with(n: i32)() for [i32] as List<Integer> = #n :: _;
/// }
/// fn fits<'a>(xs: &'a [i32], test: impl PatternFn<Of<&'a [i32], List<Integer>>, Params = ()>) -> bool {
///     has_match!(xs as List(Integer) with test())
/// }
/// assert!(fits(&[4, 2], starts_with(4)));
/// ```
#[diagnostic::on_unimplemented(
    message = "this is not a pattern function that fits here",
    label = "does not fit this target and matcher",
    note = "a name in lower case calls a `pattern_fn!`; one with value parameters is called as `name(value)(p, q)`"
)]
pub trait PatternFn<S>: Clone {
    /// A tuple of the subjects that its arguments are matched against.
    type Params: Subjects;

    #[doc(hidden)]
    const USES: Uses;

    #[doc(hidden)]
    type Body: Definition<S, Self::Via, Params = Self::Params>;

    #[doc(hidden)]
    type Via;

    /// Lends the function with its values.
    #[doc(hidden)]
    fn applied<R>(&self, run: impl FnOnce(&Applied<Self, S>) -> R) -> R;
}

/// What the body of the function `F` is given.
type Applied<F, S> = Function<
    <F as PatternFn<S>>::Body,
    <<F as PatternFn<S>>::Body as Definition<S, <F as PatternFn<S>>::Via>>::Values,
    <F as PatternFn<S>>::Via,
>;

/// The value of the pattern function `Marker`, with its value parameters.
pub struct Function<Marker, Values, Via> {
    /// The value parameters.
    pub values: Values,
    types: PhantomData<fn() -> (Marker, Via)>,
}

impl<Marker, Values, Via> Function<Marker, Values, Via> {
    /// Applies the function to its value parameters.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new(values: Values) -> Self {
        Self { values, types: PhantomData }
    }
}

impl<Marker, Values: Clone, Via> Clone for Function<Marker, Values, Via> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn clone(&self) -> Self {
        Self::new(self.values.clone())
    }
}

impl<Marker, Values: Copy, Via> Copy for Function<Marker, Values, Via> {}

/// The body of a pattern function, on its marker. `Via` lists the impl's generics, which `S` alone may not settle.
#[diagnostic::on_unimplemented(
    message = "the pattern function `{Self}` does not fit this target and matcher",
    label = "does not fit here",
    note = "compare the `for TARGET as MATCHER` of its definition"
)]
pub trait Definition<S, Via>: Sized {
    /// The types of the value parameters.
    type Values;
    /// As in [`PatternFn`].
    type Params: Subjects;
    /// How the body uses its parameters.
    const USES: Uses;

    /// The body, which reports to `explain!` if it is `EXPLAINED`.
    ///
    /// A pattern calls this itself. Through a generic function, the state's type would name `S` and `Via` apart, and
    /// across `.await` rustc could not tell that their lifetimes are the same.
    fn code<A: States, const EXPLAINED: bool>(
        request: Request<Self, S, Via, A>,
    ) -> impl Code<Function<Self, Self::Values, Via>, S, Self::Params, A, State = impl State>;
}

/// The subjects of a function's parameters, for another function that passes its own parameters on.
pub trait Signature<S> {
    /// As in [`PatternFn`].
    type Params: Subjects;
}

/// What another function can know of this one from its name alone.
pub trait Usage {
    /// The types of the value parameters, if they are not generic.
    type Values;
    /// The [`Uses::faults`] of each parameter, as `([(); FIRST], ([(); SECOND], ()))`. It is `()` if there are none,
    /// or if they depend on a value parameter.
    type Faults;
    /// How the body uses its parameters.
    const USES: Uses;
}

/// Implements [`PatternFn`] for a type that has its `Params` and `USES` from `source`.
macro_rules! pattern_fns {
    ($($(#[$attribute:meta])* [$($generics:tt)*] $function:ty
        => $source:ident, $body:ty, $via:ty = |$this:ident, $run:ident| $apply:expr;)*) => {$(
        $(#[$attribute])*
        impl<S, $($generics)*> PatternFn<S> for $function {
            type Params = $source::Params;
            const USES: Uses = $source::USES;
            type Body = $body;
            type Via = $via;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn applied<R>(&$this, $run: impl FnOnce(&Applied<Self, S>) -> R) -> R {
                $apply
            }
        }
    )*};
}

pattern_fns! {
    [Marker: Definition<S, Via, Values = Values>, Values: Clone, Via] Function<Marker, Values, Via>
        => Marker, Marker, Via = |self, run| run(self);
    #[diagnostic::do_not_recommend]
    [Marker: Definition<S, Via, Values = Values>, Values: Clone, Via] &Function<Marker, Values, Via>
        => Marker, Marker, Via = |self, run| run(self);
    /// A function with no value parameters is used by its bare name.
    #[diagnostic::do_not_recommend]
    [F: Fn() -> P + Clone, P: PatternFn<S>] F => P, P::Body, P::Via = |self, run| self().applied(run);
}

/// Says that two places of a parameter have one type, in a body whose types are generic.
#[diagnostic::on_unimplemented(message = "a parameter of this pattern function stands for targets of two types")]
pub trait Is<T> {
    /// The same value.
    fn same(self) -> T;
}

impl<T> Is<T> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(self) -> T {
        self
    }
}
