//! Matchers, pattern functions and a derived type, for the `importer` crate to use.

use egison::prelude::*;

/// A note: its name and its pitch in semitones.
#[derive(Matchable, Debug)]
pub struct Note(pub char, #[matcher(Mod(OCTAVE))] pub i32);

const OCTAVE: i32 = 12;

fn fifth_above(pitch: i32) -> i32 {
    pitch + 7
}

pattern_fn! {
    /// Two equal elements.
    pub fn twin(first, rest) = ($x & first) :: #x :: rest;

    /// A note and its fifth, by way of a private pattern function and a private helper.
    pub fn fifth(root) for [Note] as Multiset<Auto> = (Note(_, $pitch) & root) :: sounds(fifth_above(pitch))();

    fn sounds(pitch: i32)() for [Note] as Multiset<Auto> = Note(_, #pitch) :: _;
}

/// Patterns over lists of numbers.
pub mod numbers {
    use egison::prelude::*;

    pattern_fn! {
        /// Two neighbours that differ by `step`.
        pub fn gap(step: i32)(first, rest) for [i32] as List<Integer> = ($n & first) :: #(n + step) :: rest;

        /// Every element.
        pub fn each(p) for [i32] as List<Integer> = [] | p :: each(p);
    }
}

matcher! {
    /// Holds two pitches equal if they are whole octaves apart.
    pub struct PitchClass for i32 {
        #(other: i32) { pitch => (pitch - other) % OCTAVE == 0 }
        Fifth(i32 as self) { pitch => [fifth_above(pitch)] }
    }

    /// Matches either end of a slice with `end`.
    pub struct Ends<M>(end: M) for<T> &[T] {
        End(&T as end) { [first, .., last] => [first, last] }
    }
}
