//! A call of a pattern function.

use super::constructors::Described;
use crate::expansion::lookup::{Before, Check, Otherwise};
use crate::function::{Definition, Function, PatternFn, Usage};
use crate::matchers::spelled_out::SpelledOut;
use crate::protocol::{Arity, Matcher, Of, Subjects};

/// What a pattern calls with `N` arguments, and its subject.
type Callee<F, S, const N: usize> = (F, S, [(); N]);

checks! {
    /// `function(p, q)`.
    call[const N: usize, F, S](function: F, subject: S) -> Before<Check<Callee<F, S, N>>>
        = Before(Check((function, subject, [(); N])));
}

candidates! {
    __egison_call {
        [F: PatternFn<S, Params: Arity<N>>, S, const N: usize] Before<Check<Callee<F, S, N>>>
            => fn(self, (): &()) -> (F, S) { (self.0.0.0, self.0.0.1) };
        // The function's signature spells out what the subject's `Auto` stands for.
        [F: PatternFn<Of<S, SpelledOut>, Params: Arity<N>>, S: Clone, const N: usize] Check<Callee<F, S, N>>
            where [SpelledOut: Matcher<S>]
            => fn(&self, (): &()) -> (F, Of<S, SpelledOut>) {
                (self.0.0.clone(), SpelledOut.subject(self.0.1.clone()))
            };

        [F: PatternFn<S, Body: Usage, Params: Subjects<Count = [(); E]>>, S, const N: usize, const E: usize]
            Otherwise<Callee<F, S, N>> => refuse(&dyn HasSoManyParameters<F::Body, E, N>);
        [F: PatternFn<S, Params: Subjects<Count = [(); E]>>, S, const N: usize, const E: usize]
            Otherwise<Callee<F, S, N>, 1> => refuse(&dyn HasSoManyParameters<F, E, N>);
        [T] Otherwise<T, 6> => refuse(&dyn IsPatternFunction);
    }
}

/// For each form of a function from `pattern_fn!`, the stand-ins that say how its signature or its body fails to fit.
macro_rules! unfit {
    ($($signed:literal $unsigned:literal [$($generics:tt)*] $function:ty;)*) => {
        candidates!(__egison_call {$(
            [Marker: Described<0>, Values, Via, S, const N: usize, $($generics)*]
                Otherwise<Callee<$function, S, N>, $signed> => refuse(&Marker::Complaint);
            [Marker, Values, Via, S, const N: usize, $($generics)*] Otherwise<Callee<$function, S, N>, $unsigned>
                => refuse(&dyn Serves<Marker, S, Via>);
        )*});
    };
}

unfit! {
    2 3 [] Function<Marker, Values, Via>;
    2 3 [] &Function<Marker, Values, Via>;
    4 5 [F: Fn() -> Function<Marker, Values, Via>] F;
}

complaint!(Serves[F, S, Via] if F: Definition<S, Via>);

complaint! {
    HasSoManyParameters[F, const EXPECTED: usize, const FOUND: usize]:
        "wrong number of patterns: `{F}` takes {EXPECTED}, not {FOUND}",
        label = "this takes {EXPECTED}",
        note = "write one pattern for each parameter, with `_` for those that do not matter";
    IsPatternFunction: "this is not a pattern function that fits here, or it lacks its values",
        label = "expected a pattern function",
        note = "one with value parameters is called as `name(value)(p, q)`; a Rust function is a predicate, `?name`";
}
