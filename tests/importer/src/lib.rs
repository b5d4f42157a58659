//! Uses what the `exporter` crate defines, beside clashing names of its own.

#![cfg(test)]

use egison::prelude::*;
use exporter::numbers::{self, each};
use exporter::{Ends, Note, fifth};

const OCTAVE: i32 = 5;

fn fifth_above(pitch: i32) -> i32 {
    pitch + 1
}

pattern_fn! {
    fn twin(first, rest) = first :: _ :: rest;
    fn sounds(p) = p :: _;
    fn two_twins(a, b) = exporter::twin(a, exporter::twin(b, _));
    fn stairs(p) for [i32] as List<Integer> = numbers::gap(1)(p, _) & each(0..);
}

matcher! {
    struct PitchClass for i32 {
        #(other: i32) { pitch => (pitch - other) % OCTAVE == 0 }
        Fifth(i32 as exporter::PitchClass) { pitch => [fifth_above(pitch)] }
    }
}

#[test]
fn an_imported_function_uses_its_own_crates_private_names() {
    let chord = [Note('c', 0), Note('d', 1), Note('g', 19)];
    let roots = match_all!(chord as Multiset(Auto) with fifth(Note($name, _)) & sounds(Note('d', 13)) => name);
    assert_eq!(roots.collect::<Vec<_>>(), ['c']);
}

#[test]
fn a_path_picks_between_functions_of_one_name() {
    assert!(has_match!([1, 2] as List(Integer) with twin(1, []) & !exporter::twin(1, [])));
    assert!(has_match!([1, 1] as Multiset(Eql) with exporter::twin(1, [])));
}

#[test]
fn the_callers_variables_do_not_meet_the_bodys() {
    let found = match_all!([5, 1, 3, 5] as List(Integer) with $n :: numbers::gap(2)($step, [#n]) => (n, step));
    assert_eq!(found.collect::<Vec<_>>(), [(5, 1)]);
}

#[test]
fn local_functions_build_on_imported_ones() {
    assert!(has_match!([1, 2, 2, 1] as Multiset(Integer) with two_twins(2, 1)));
    assert_eq!(match_first!([3, 4, 9] as List(Integer) with stairs($low) & each($xs[]) => low + xs[2], _ => 0), 12);
}

#[test]
fn an_imported_function_is_a_value() {
    let third = numbers::gap(4);
    assert!(has_match!([0, 4] as List(Integer) with third(0, [])));
}

#[test]
fn matchers_of_one_name_keep_their_own_clauses() {
    assert!(has_match!(0 as exporter::PitchClass with 12 & !5 & Fifth(7)));
    assert!(has_match!(0 as PitchClass with 5 & !12 & Fifth(13)));
}

#[test]
fn an_imported_matcher_takes_a_local_one() {
    let ends = match_all!([5, 1, 10] as Ends(PitchClass) with End(0 & $pitch) => pitch);
    assert_eq!(ends.collect::<Vec<_>>(), [5, 10]);
}

#[test]
fn a_path_may_start_at_the_root() {
    assert!(has_match!([1, 1] as List(Integer) with ::exporter::twin(1, [])));
}
