//! A generator that stopped making some form would leave the suite green, and weaker.

use super::{case, targets};
use crate::source::summary;

/// How each form, rewritten shape, matcher and container shows in a case's text. Commas and spaces divide them.
const SPELLINGS: &str = "#x, #[, #(, ..=, ?(, ?is_even, [], [$x, Card(, Node {, Leaf(, Some(, Pair(, !, &, |, let, @ (, \
    if, row(1, loop $, loop _, [] ::, ... &, then ..., { @, fn f1, !p0, p1 &, i32)(, :: f0(p0, CollectionOf, ] ++, \
    ++ [, _ ++ #, _ :: _ :: [], Mod(, Eql, Something, Auto, Maybe(, SortedList(, Multiset(, Set(, Multiset(List, \
    VecDeque, BTreeSet, BTreeMap, LazyList, LinkedList, BinaryHeap, stream(, Behind(, .iter().cloned(), HashSet, HashMap, String, u8, f64, .view(), Entry(, Outline, Same, Strip, \
    Last(..., Around(, At(, in a macro, &&, ||, format!, () = -, ++ \", ++ b\", } then [], !(#x, !(_ ++ #x, \
    once {, greedy loop, distinct {, distinct loop, then p0, [.., @ ..], ..), $x1 @, let Some(, \
    Tree::, self::Card, as Native), as Mod(, anywhere {, anywhere(, \
    #(turn, advance(, turn.set(, true }, noted(, Rough, Picky, Hashed, Parity, Bag, held_f, { ... |";

#[test]
fn every_form_occurs_in_the_default_run_and_several_times_in_a_longer_one() {
    let texts = Vec::from_iter((0..1000).map(|seed| summary(&case(seed))));
    let count = |spelling: &str, seeds| texts.iter().take(seeds).filter(|text| text.contains(spelling)).count();
    let is_rare = |spelling: &&str| count(spelling, 360) == 0 || count(spelling, 1000) < 3;
    assert_eq!(Vec::from_iter(SPELLINGS.split(", ").filter(is_rare)), [""; 0]);
}

#[test]
fn a_long_target_has_the_length_that_it_claims() {
    for seed in 0..100 {
        let case = case(seed);
        for (target, length) in targets(&case, seed) {
            let collection = if case.matcher.is_collection() { Some(&target) } else { target.parts().last() };
            assert!(length.is_none() || collection.map(|it| it.parts().len()) == length, "seed {seed}: {target:?}");
        }
    }
}
