//! A call of a pattern function.

use core::ops::Deref;

use super::Check;
use super::constructors::{Described, Length};
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};
use crate::function::{Definition, Function, PatternFn, Usage};
use crate::matchers::spelled_out::SpellOut;
use crate::protocol::Arity;

/// What a pattern calls with `N` arguments, and its subject.
pub struct Callee<F, S, const N: usize>(SpelledOut<F, S, N>);

/// The same, where the function's signature spells out what the subject's `Auto` stands for.
pub struct SpelledOut<F, S, const N: usize>(F, S);

impl Check {
    /// `function(p, q)`.
    #[inline(always)]
    pub fn call<const N: usize, F, S>(function: F, subject: S) -> Callee<F, S, N> {
        Callee(SpelledOut(function, subject))
    }
}

impl<F: PatternFn<S, Params: Arity<N>>, S, const N: usize> Callee<F, S, N> {
    #[inline(always)]
    pub fn __egison_call(self, (): &()) -> (F, S) {
        (self.0.0, self.0.1)
    }
}

impl<F, S, const N: usize> Deref for Callee<F, S, N> {
    type Target = SpelledOut<F, S, N>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<F: PatternFn<S::Out, Params: Arity<N>>, S: SpellOut + Clone, const N: usize> SpelledOut<F, S, N> {
    #[inline(always)]
    pub fn __egison_call(&self, (): &()) -> (F, S::Out) {
        (self.0.clone(), self.1.clone().spell_out())
    }
}

otherwise!([F, S, const N: usize] SpelledOut<F, S, N>;);

/// The value of a function from `pattern_fn!`, in any of the forms in which it can be called.
pub trait Defined {
    /// The type that has the function's name.
    type Marker: Usage;
    /// As in [`Definition`].
    type Via;
}

impl<Marker: Usage, Values, Via> Defined for Function<Marker, Values, Via> {
    type Marker = Marker;
    type Via = Via;
}

impl<Marker: Usage, Values, Via> Defined for &Function<Marker, Values, Via> {
    type Marker = Marker;
    type Via = Via;
}

impl<F: Fn() -> P, P: Defined> Defined for F {
    type Marker = P::Marker;
    type Via = P::Via;
}

/// Fails as the body of `F` does on `S`, with the message for the form that the matcher lacks.
pub trait Serves<F, S, Via> {}

impl<Any, F: Definition<S, Via>, S, Via> Serves<F, S, Via> for Any {}

/// Declares the stages of the stand-in.
macro_rules! stages {
    ($($stage:literal [$($more:tt)*] [$($bounds:tt)*] $complaint:ty;)*) => {$(
        impl<F, S, const N: usize, $($more)*> Otherwise<SpelledOut<F, S, N>, $stage> where $($bounds)* {
            pub fn __egison_call<Unknown>(&self, _: &$complaint) -> Unknown {
                unreachable!()
            }
        }
    )*};
}

stages! {
    0 [const E: usize] [F: Defined + PatternFn<S, Params: Length<Count = [(); E]>>] dyn HasSoManyParameters<F::Marker, E, N>;
    1 [const E: usize] [F: PatternFn<S, Params: Length<Count = [(); E]>>] dyn HasSoManyParameters<F, E, N>;
    2 [] [F: Defined<Marker: Described<0>>] <F::Marker as Described<0>>::Complaint;
    3 [] [F: Defined] dyn Serves<F::Marker, S, F::Via>;
    4 [] [] dyn IsPatternFunction;
}

complaint! {
    HasSoManyParameters[F, const EXPECTED: usize, const FOUND: usize](
        message = "wrong number of patterns: `{F}` takes {EXPECTED}, not {FOUND}",
        label = "this takes {EXPECTED}",
        note = "write one pattern for each parameter, with `_` for those that do not matter"
    )
    IsPatternFunction(
        message = "this is not a pattern function that fits here, or it lacks its values",
        label = "expected a pattern function",
        note = "one with value parameters is called as `name(value)(p, q)`; a Rust function is a predicate, `?name`"
    )
}
