//! The shortcuts that serve a hand of cards or tiles give the results of the literal search, in fewer tries.

use allocation_counter::measure;
use egison::prelude::*;

use crate::tries::Tries;

#[derive(Matchable, Clone, Copy, PartialEq, Debug)]
enum Card {
    Pip(u8, u8),
    Joker,
}

pattern_fn! {
    fn twin(rest) = Pip($rank, _) :: Pip(#rank, _) :: rest;
    fn step(first, rest) for [Card] as impl CollectionOf<Auto> =
        (Pip($rank, $suit) & first) :: Pip(#(rank + 1), #suit) :: rest;
    fn either(first, rest) = step(first, rest) | first :: Joker :: rest;
    fn lone(rest) = Pip($rank, _) :: (!(Pip(#rank, _) :: _) & rest);
}

fn hands(count: usize, size: usize) -> impl Iterator<Item = Vec<Card>> {
    let mut random = fastrand::Rng::with_seed(size as u64);
    let mut card = move || if random.u8(..9) == 0 { Card::Joker } else { Card::Pip(random.u8(1..6), random.u8(..2)) };
    (0..count).map(move |_| (0..size).map(|_| card()).collect())
}

/// Compares the two searches under both matchers, and gives the number of results.
macro_rules! agree {
    ($hand:ident with $($clause:tt)*) => {{
        let all = Vec::from_iter(match_all!($hand as Multiset(Auto) with $($clause)*));
        assert_eq!(all, Vec::from_iter(match_all!($hand as Multiset(Auto) by Literal with $($clause)*)));
        let unlike = Vec::from_iter(match_all!($hand as Counted(Auto) with $($clause)*));
        assert_eq!(unlike, Vec::from_iter(match_all!($hand as Counted(Auto) by Literal with $($clause)*)));
        unlike.len()
    }};
}

#[test]
fn a_small_collection_is_sought_with_no_allocation() {
    let t = Tries::default();
    for size in [12, 30, 64] {
        let pairs = Vec::from_iter((0..size).map(|n| (n, n / 2)));
        let twins = match_all!(pairs as Multiset(Auto) with (_, $x) :: (?(|_| t.of(true)), #x) :: _ => ());
        assert_eq!(measure(|| t.assert(twins, size, 4 * size)).count_total, 0);
    }
}

#[test]
fn slices_that_start_at_one_address_do_not_share_their_ends() {
    let xs = [1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4];
    let twins = match_all!(xs as List(Auto) with (($x :: #x :: _) as Multiset(Auto)) ++ _ => x);
    assert_eq!(twins.count(), 2 + 4 + 6 + 8);
}

#[test]
fn a_seek_in_a_hand_keeps_the_order() {
    let sizes = [6, 13, 17, 64].into_iter().flat_map(|size| hands(120 / size, size));
    let found =
        sizes.map(|hand| agree!(hand with $a @ Pip($r, $s) :: Pip(#(r + 1), #s) :: #a :: Pip(1, $t) :: _ => (r, s, t)));
    assert!(found.filter(|&count| count > 0).count() > 5);
}

#[test]
fn rounds_in_functions_and_inner_loops_keep_the_order() {
    let mut found = [0; 3];
    for hand in hands(25, 7) {
        found[0] += agree!(hand with distinct loop _ for 0.. { twin(...) | either($xs[], ...) } then $rest
            => (xs, rest.to_vec()));
        found[1] += agree!(hand with
            distinct loop _ for 1.. { Pip($r, _) :: loop _ for 1..=2 { Pip(#r, _) :: ... } then ... } then [_, $a] => a);
        // This function looks at the rest, and so must be shown all of it.
        found[2] += agree!(hand with distinct loop _ for 0.. { lone(...) | twin(...) } then $rest => rest.to_vec());
    }
    assert!(found.iter().all(|&count| count > 10), "{found:?}");
}

#[test]
fn a_round_in_a_function_tries_no_element_that_an_earlier_round_has_passed() {
    pattern_fn! {
        fn one(element, rest) = element :: rest;
    }
    let (xs, t) = (Vec::from_iter(0..10), Tries::default());
    let subsets = match_all!(xs as Multiset(Integer) with
        distinct loop _ for 0.. { one(?(|_| t.of(true)), ...) } then _ => ());
    t.assert(subsets, 1 << 10, 1 << 10);
}
