//! Collections as values of multisets and sets, and `++` on them, on both sides of 64 elements.

use std::cell::Cell;
use std::collections::HashSet;

use egison::prelude::*;

const LENS: [usize; 5] = [6, 64, 65, 66, 500];

#[test]
fn multisets_are_equal_if_their_counts_are() {
    for len in LENS {
        let items = Vec::from_iter((0..len).map(|index| index % 3));
        let mut other = Vec::from_iter(items.iter().rev().map(|item| item + 30));
        assert!(has_match!(items as Multiset(Mod(10)) with #other & !#(other[1..])));
        other[len - 1] += 1;
        assert!(has_match!(items as Set(Mod(10)) with #other) && !has_match!(items as Multiset(Mod(10)) with #other));
        other.push(7);
        assert!(!has_match!(items as Set(Mod(10)) with #other) && !has_match!(other as Set(Mod(10)) with #items));
    }
}

#[test]
fn hashed_strings_are_compared() {
    let words = |from: usize| HashSet::<String>::from_iter((from..from + 20_000).map(|n| n.to_string()));
    let (ours, same, shifted) = (words(0), words(0), words(1));
    assert!(has_match!(ours as Set(Auto) with #same & !#shifted));
}

#[test]
fn a_part_is_found_in_each_way_and_in_order() {
    for len in LENS {
        let items = [vec![9; len - 6], vec![1, 2, 1, 3, 2, 1]].concat();
        let ways = match_all!(items as Multiset(Integer) with (#[2, 1, 1] & $part) ++ _ => {
            Vec::from_iter(part.positions().map(|position| position + 6 - len))
        });
        assert_eq!(Vec::from_iter(ways), [[0, 1, 2], [0, 1, 5], [0, 2, 4], [0, 4, 5], [1, 2, 5], [2, 4, 5]]);
    }
}

#[test]
fn a_part_with_many_repeats_is_settled_at_once_and_evaluated_once() {
    for ones in [50, 5000] {
        let (stock, reads) = ([vec![1; ones], vec![2; 3]].concat(), Cell::new(0));
        let order = |twos| {
            reads.set(reads.get() + 1);
            [vec![1; 20], vec![2; twos]].concat()
        };
        assert!(!has_match!(stock as Multiset(Integer) with #(order(4)) ++ _));
        assert!(has_match!(stock as Multiset(Integer) with #(order(2)) ++ 2 :: _));
        assert!(!has_match!(stock as Multiset(Integer) with #(order(3)) ++ 2 :: _));
        assert_eq!(reads.get(), 3);
    }
}

#[test]
fn copies_that_can_be_told_apart_are_all_tried() {
    for len in LENS {
        let items = [vec![1, 14], vec![5; len]].concat();
        assert!(has_match!(items as Multiset(Mod(13)) with #[1] ++ ?(|x| x == 1) :: _));
        let twins = [vec![1, 1], vec![5; len]].concat();
        assert!(has_match!(twins as Multiset(Integer) with #[1] ++ $rest if rest.positions().next() == Some(0)));
    }
}

#[test]
fn subsets_come_in_the_order_of_nested_loops() {
    for len in [6, 64, 65, 70] {
        let items = Vec::from_iter(0..len);
        let pairs = Vec::from_iter((0..len).flat_map(|a| (a + 1..len).map(move |b| vec![a, b])));
        let lefts = match_all!(items as Multiset(Integer) with $part ++ _ => part.to_vec());
        assert_eq!(Vec::from_iter(lefts.skip(1 + len).take(pairs.len())), pairs);
        let rights = match_all!(items as Multiset(Integer) with _ ++ [$a, $b] if a < b => vec![a, b]);
        assert_eq!(Vec::from_iter(rights), Vec::from_iter(pairs.into_iter().rev()));
    }
}

#[test]
fn a_subset_of_an_endless_list_pulls_only_what_it_takes() {
    let feed = LazyList::new((1..).inspect(|n| assert!(*n <= 3)));
    let singles = match_all!(feed as Multiset(Integer) by DepthFirst with [$x] ++ _ => x);
    assert_eq!(Vec::from_iter(singles.take(3)), [1, 2, 3]);
}
