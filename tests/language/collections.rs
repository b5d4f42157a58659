//! Strings, deques, sets and maps as targets.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

use egison::prelude::*;

use crate::support::{all, random_lists, sorted, strings};

#[test]
fn the_parts_of_a_string_are_str() {
    let text = String::from("é=🦀");
    let splits: Vec<(&str, &str)> = all(match_all!(text as List(Auto) with $a ++ $b => (a, b)));
    assert_eq!(splits, [("", "é=🦀"), ("é", "=🦀"), ("é=", "🦀"), ("é=🦀", "")]);
    assert_eq!(all(match_all!(text as Auto with $key ++ '=' :: $value => (key, value))), [("é", "🦀")]);
    assert_eq!(all(match_all!(text as List(Auto) with $init ++ [$last] => (init, last))), [("é=", '🦀')]);
}

#[test]
fn strings_join_with_literals_and_bound_parts() {
    let separator = String::from("→");
    assert_eq!(all(match_all!("a→b→c" as List(Auto) with $a ++ #separator ++ _ => a)), ["a", "a→b"]);
    assert_eq!(all(match_all!("<b>x</b>" as Auto with "<" ++ $tag ++ ">" ++ $x ++ "</" ++ #tag ++ ">" => x)), ["x"]);
    assert_eq!(all(match_all!("ñañá" as List(Eql) with _ ++ $c :: _ ++ #c :: _ => c.to_string())), ["ñ"]);
    assert!(has_match!("ab" as List(Auto) with #['a', 'b'] & "" ++ "ab" ++ []));
    assert!(has_match!(['a', 'b'] as List(Auto) with "ab"));
}

#[test]
fn a_string_is_a_multiset_of_chars() {
    assert!(has_match!("listen" as Multiset(Auto) with "silent" & !"listens"));
    assert_eq!(all(match_all!("añaña!" as Multiset(Auto) with $c :: !(#c :: _) => c)), ['!']);
    assert!(has_match!("banana" as Set(Auto) with "abn"));
}

#[test]
fn a_deque_that_wraps_round_matches_like_a_vec() {
    for xs in random_lists(5) {
        let (front, back) = xs.split_at(xs.len() / 2);
        let mut deque = VecDeque::from(back.to_vec());
        front.iter().rev().for_each(|&x| deque.push_front(x));
        assert_eq!(
            all(match_all!(deque as List(Integer) with $a ++ $x :: #x :: $b => (a.to_vec(), x, b.to_vec()))),
            all(match_all!(xs as List(Integer) with $a ++ $x :: #x :: $b => (a.to_vec(), x, b.to_vec()))),
        );
        assert_eq!(
            all(match_all!(deque as Multiset(Integer) with $x :: #x :: $rest => (x, rest.to_vec()))),
            all(match_all!(xs as Multiset(Integer) with $x :: #x :: $rest => (x, rest.to_vec()))),
        );
    }
}

#[test]
fn sets_match_like_the_vec_of_their_elements() {
    macro_rules! assert_agree {
        ($set:expr, $($input:tt)*) => {
            let elements = Vec::from_iter($set.iter().copied());
            assert_eq!(all(match_all!($set as $($input)*)), all(match_all!(elements as $($input)*)));
        };
    }
    for xs in random_lists(6) {
        let (hashed, ordered): (HashSet<i32>, BTreeSet<i32>) = (xs.iter().copied().collect(), xs.into_iter().collect());
        assert_agree!(hashed, Multiset(Integer) with $x :: #(x + 1) :: $rest => (x, rest.to_vec()));
        assert_agree!(hashed, Multiset(Integer) with $x :: #x :: _ => x);
        assert_agree!(ordered, Set(Integer) with $x :: #x :: !(#(x + 1) :: _) => x);
        assert_agree!(ordered, Multiset(Integer) with 1 :: (#2 & $y) :: $z :: _ => (y, z));
        assert_agree!(ordered, Multiset(Mod(2)) with $x :: (#x & $y) :: _ => (x, y));
        assert_agree!(ordered, Multiset(Integer) with #[2, 0] ++ $a ++ $b => (a.to_vec(), b.to_vec()));
    }
}

#[test]
fn the_elements_of_a_map_are_pairs() {
    let ages = HashMap::from([("ann".to_owned(), 30), ("bob".to_owned(), 30), ("cy".to_owned(), 7)]);
    let peers = match_all!(ages as Multiset((Auto, Integer)) with ($a, $age) :: ($b, #age) :: _ => (a, b));
    assert_eq!(sorted(peers), [("ann", "bob"), ("bob", "ann")]);
    assert_eq!(all(match_all!(ages as Auto with ("cy", $age) :: _ => age)), [7]);
    let entries = match_all!(ages as Multiset(Something) with $entry :: _ => (entry.0.len(), *entry.1));
    assert_eq!(sorted(entries), [(2, 7), (3, 30), (3, 30)]);
    assert!(has_match!(ages as Auto with #(("cy", 7)) :: !(("dee", _) :: _)));
}

#[test]
fn a_key_is_looked_up_in_any_of_its_forms() {
    let (names, key) = (BTreeSet::from_iter(strings(["a", "b"])), String::from("b"));
    let (borrowed, slices) = (&key, HashSet::from(["a", "b"]));
    assert!(has_match!(names as Set(Eql) with "a" :: #key :: #borrowed :: #(key.as_str()) :: _));
    assert!(has_match!(names as Auto with "a" :: #key :: #borrowed :: #(key.as_str()) :: _));
    assert!(has_match!(slices as Auto with "a" :: #key :: #borrowed :: #(key.as_str()) :: _));
    let grid = HashMap::from([((0, 0), 'a'), ((1, 0), 'b')]);
    assert_eq!(all(match_all!(grid as Auto with (($x, $y), 'a') :: (#((x + 1, y)), $c) :: _ => c)), ['b']);
}

#[test]
fn a_set_finds_derived_keys_by_the_matchers_equality() {
    #[derive(Matchable, PartialEq, Eq, Hash)]
    struct Hour(#[matcher(Mod(12))] u8);
    let hours = HashSet::from([Hour(1), Hour(13)]);
    assert_eq!(match_all!(hours as Set(Auto) with #(Hour(1)) :: _ => ()).count(), 2);
    assert_eq!(match_all!(hours as Set(Eql) with #(Hour(1)) :: _ => ()).count(), 1);
    let bags = BTreeSet::from([vec![1, 2], vec![2, 1]]);
    assert_eq!(match_all!(bags as Set(Multiset(Integer)) with #(vec![1, 2]) :: _ => ()).count(), 2);
    let words = BTreeSet::from(["ab", "ba"]);
    assert_eq!(match_all!(words as Set(Multiset(Auto)) with "ab" :: _ => ()).count(), 2);
}

#[test]
fn a_map_of_sets_is_a_graph() {
    let graph = BTreeMap::from([(1, BTreeSet::from([2, 3])), (2, BTreeSet::from([3, 4])), (3, BTreeSet::new())]);
    let triangles = match_all!(graph as Auto with ($a, $b :: $c :: _) :: (#b, #c :: _) :: _ => (a, b, c));
    assert_eq!(all(triangles), [(1, 2, 3)]);
}

#[test]
fn generic_functions_match_sets_and_maps() {
    fn common<'a, T: Ord>(xs: &'a BTreeSet<T>, ys: &BTreeSet<T>) -> Vec<&'a T> {
        all(match_all!((xs, ys) as (Set(Eql), Set(Eql)) with ($x :: _, #x :: _) => x))
    }
    fn get<'a, K: Eq + std::hash::Hash, V>(map: &'a HashMap<K, V>, key: &K) -> Option<&'a V> {
        match_first!(map as Set((Eql, Something)) with (#key, $value) :: _ => Some(value), _ => None)
    }
    assert_eq!(common(&[1, 2].into(), &[2, 3].into()), [&2]);
    assert_eq!(get(&[('a', 1)].into(), &'a'), Some(&1));
}

#[test]
fn a_left_side_ends_where_it_was_cut() {
    let text = || "aé".repeat(50) + "!";
    macro_rules! check {
        ($($target:expr),*) => {$(
            let lasts = match_all!($target as List(Eql) with (_ ++ [$last]) ++ _ => last.to_owned());
            assert!(lasts.eq(text().chars()));
            assert!(!has_match!($target as List(Eql) with (_ ++ '!' :: _) ++ '!' :: _));
            assert!(!has_match!($target as List(Eql) with (_ ++ #(['é', '!']) ++ _) ++ '!' :: _));
            let whole = match_all!($target as List(Eql) with (loop $n for 0.. { _ :: ... } then []) ++ _ => n);
            assert!(whole.eq(0..=101));
        )*};
    }

    let (string, vec) = (text(), Vec::from_iter(text().chars()));
    let deque = std::collections::VecDeque::from(vec.clone());
    check!(string, vec, deque, View::from(&vec), string.chars(), vec.clone().into_iter().filter(|_| true));
}
