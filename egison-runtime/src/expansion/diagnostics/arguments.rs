//! Checks that a function uses an argument as the argument's variables need.
//!
//! A function that `pattern_fn!` has defined lists its [faults](Usage::Faults) in a type, so `cargo check` finds the
//! mistake. Of any other, only a constant of each instance can tell.

use core::marker::PhantomData;

use super::constructors::Described;
use crate::expansion::lookup::{Check, Otherwise};
use crate::function::{PatternFn, Usage, Uses};

/// That `F` uses its argument `INDEX` as [`Uses::holds`] asks.
pub struct Fact<F, S, const KIND: usize, const INDEX: usize, const EARLIER: usize>(PhantomData<fn(F, S)>);

checks! {
    /// A fact about the function that is being called.
    fact[const KIND: usize, const INDEX: usize, const EARLIER: usize, F, S](_: &Option<(F, S)>)
        -> Check<Fact<F, S, KIND, INDEX, EARLIER>> = Check(Fact(PhantomData));
}

/// A fact, held against the `Faults` of the function `F`. Its complaint is `()` if they grant it.
pub struct Ruling<F, Faults, const KIND: usize, const INDEX: usize, const EARLIER: usize>(PhantomData<fn(F, Faults)>);

described! {
    [F, const KIND: usize, const INDEX: usize, const EARLIER: usize] Ruling<F, (), KIND, INDEX, EARLIER>, 0 => ();
}

macro_rules! later {
    ($($index:literal $before:literal,)*) => {$(
        described! {
            [F, First, Rest, const KIND: usize, const EARLIER: usize] Ruling<F, (First, Rest), KIND, $index, EARLIER>, 0
                where [Ruling<F, Rest, KIND, $before, EARLIER>: Described<0>]
                => <Ruling<F, Rest, KIND, $before, EARLIER> as Described<0>>::Complaint;
            // The faults know of the first argument only.
            [F, First, Rest] Ruling<F, (First, Rest), 4, 0, $index>, 0 => ();
        }
    )*};
}

later!(1 0, 2 1, 3 2, 4 3, 5 4, 6 5, 7 6, 8 7, 9 8, 10 9, 11 10,);

/// For each kind of fact, the faults that grant it, those that deny it, and the complaint.
macro_rules! complaints {
    ($($kind:literal [$($grants:literal)*] [$($denies:literal)*]
        $name:ident: $message:tt $(, $key:ident = $text:tt)*;)*) => {$(
        complaint!($name[F]: $message $(, $key = $text)*;);
        described!($([F, Rest] Ruling<F, ([(); $grants], Rest), $kind, 0, 0>, 0 => ();)*);
        described!($([F, Rest] Ruling<F, ([(); $denies], Rest), $kind, 0, 0>, 0 => dyn $name<F>;)*);
    )*};
}

complaints! {
    0 [0 2 4 6 8 10 12 14] [1 3 5 7 9 11 13 15] IsMatchedAtMostOnce:
        "this would be bound twice: `{F}` may match its argument more than once",
        label = "bound at each match",
        note = "to collect each value of `$x`, write `$x[]`";
    1 [0 1 4 5 8 9 12 13] [2 3 6 7 10 11 14 15] IsAlwaysMatched:
        "this might be unbound: `{F}` can succeed without matching its argument, or matches it under `!`",
        label = "used outside this argument";
    2 [0 1 2 3 8 9 10 11] [4 5 6 7 12 13 14 15] IsNeverNegated:
        "`{F}` matches this argument under `!`, where nothing can be appended",
        label = "appends to a sequence";
    3 [0 4 8 12] [1 2 3 5 6 7 9 10 11 13 14 15] IsMatchedExactlyOnce:
        "the variables after `then` would not be bound exactly once: `{F}` may skip or repeat this argument",
        label = "goes on to the next round";
    4 [0 1 2 3 4 5 6 7] [8 9 10 11 12 13 14 15] IsMatchedLater:
        "a variable would be read before it is bound: `{F}` may match this argument before the one that binds it",
        label = "reads a variable of an earlier argument";
}

type RulingOf<F, const KIND: usize, const INDEX: usize, const EARLIER: usize> =
    Ruling<F, <F as Usage>::Faults, KIND, INDEX, EARLIER>;

candidates! {
    __egison_holds {
        [F: PatternFn<S, Body: Usage>, S, const KIND: usize, const INDEX: usize, const EARLIER: usize]
            Check<Fact<F, S, KIND, INDEX, EARLIER>> where [RulingOf<F::Body, KIND, INDEX, EARLIER>: Described<0>]
            => fn(&self, _: &<RulingOf<F::Body, KIND, INDEX, EARLIER> as Described<0>>::Complaint) -> () {
                const { assert!(F::USES.holds(KIND, INDEX, EARLIER), "{}", Uses::DENIALS[KIND]) }
            };
        [F: PatternFn<S>, S, const KIND: usize, const INDEX: usize, const EARLIER: usize]
            Otherwise<Fact<F, S, KIND, INDEX, EARLIER>> => fn(&self, (): &()) -> () {
                const { assert!(F::USES.holds(KIND, INDEX, EARLIER), "{}", Uses::DENIALS[KIND]) }
            };
    }
}
