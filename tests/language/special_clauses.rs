//! Clauses of `matcher!` that are chosen by the shape of the pattern.

use egison::prelude::*;

use crate::support::all;

// Each special clause answers differently from the general one, which shows the clause that was chosen.
matcher! {
    struct Marked<M>(m: M) for<T> &[T] {
        [] { xs => xs.is_empty() }
        _ ++ (&T as m) :: _ { xs => xs.iter().rev() }
        (&[T] as self) ++ (&[T] as self) { xs => (0..=xs.len()).map(move |at| xs.split_at(at)) }
        (&T as m) :: (&[T] as self) { [x, rest @ ..] => [(x, rest)] }
    }

    struct Sums for u32 {
        Sum(#(left: u32), u32 as Integer) { n => n.checked_sub(left).map(|right| right + 100) }
        Sum(_, u32 as Integer) { _ => [200] }
        Sum(u32 as Integer, u32 as Integer) { n => (0..=n).map(move |left| (left, n - left)) }
        Half(u32 as self) { n => [n / 2] }
        Half(Half(u32 as Integer)) { _ => [300] }
    }
}

#[test]
fn a_nested_head_is_chosen_when_the_pattern_has_its_shape() {
    assert_eq!(all(match_all!([1, 2, 3] as Marked(Integer) with _ ++ $x :: _ => x)), [3, 2, 1]);
    assert_eq!(all(match_all!([1, 2, 3] as Marked(Integer) with _ :: _ ++ (($x & 1..) :: _) => x)), [3, 2]);
    assert_eq!(all(match_all!(8 as Sums with Half(Half($n)) => n)), [300]);
}

#[test]
fn the_general_clause_takes_every_other_shape() {
    assert_eq!(all(match_all!([1, 2, 3] as Marked(Integer) with _ ++ $x :: _ :: _ => x)), [1, 2]);
    assert_eq!(all(match_all!([1, 2] as Marked(Integer) with $a ++ $x :: _ => (a.len(), x))), [(0, 1), (1, 2)]);
    assert_eq!(all(match_all!(8 as Sums with Half($n) => n)), [4]);
    assert_eq!(all(match_all!(1 as Sums with Sum($a, $b) => (a, b))), [(0, 1), (1, 0)]);
}

#[test]
fn value_and_wildcard_slots_select_their_clauses() {
    assert_eq!(all(match_all!(5 as Sums with Sum(2, $b) => b)), [103]);
    assert_eq!(all(match_all!(5 as Sums with $n & Sum(#n, $b) => b)), [100]);
    assert_eq!(all(match_all!(5 as Sums with Sum(_, $b) => b)), [200]);
    assert_eq!(all(match_all!(5 as Sums with Sum(2..=2, $b) => b)), [3]);
}

#[test]
fn a_special_clause_is_chosen_in_a_pattern_function_and_by_a_fair_search() {
    pattern_fn! {
        fn member(p) for [i32] as Marked<Integer> = _ ++ p :: _;
    }
    assert_eq!(all(match_all!([1, 2] as Marked(Integer) with member($x) => x)), [2, 1]);
    assert_eq!(all(match_all!([1, 2] as Marked(Integer) by Fair with _ ++ $x :: _ => x)), [2, 1]);
}

#[test]
fn a_value_slot_beside_cons_looks_a_key_up() {
    use std::collections::BTreeMap;
    matcher! {
        struct Table for<K: Ord, V> &BTreeMap<K, V> {
            (#(key: &K), &V as Something) :: _ { map => map.get(key) }
        }
    }
    let table = BTreeMap::from([('a', 1), ('b', 2)]);
    assert_eq!(all(match_all!(table as Table with ('b', $value) :: _ => *value)), [2]);
}

#[test]
fn a_value_is_read_after_the_rounds_to_its_left_have_appended() {
    struct Chain(Option<Box<Chain>>, usize);
    matcher! {
        struct Links for &Chain {
            Link(&Chain as self, #(k: usize)) { Chain(Some(next), n) if *n == k => [&**next] }
            Link(&Chain as self, usize as Integer) { Chain(Some(next), n) => [(&**next, *n)] }
        }
    }
    let chain = Chain(Some(Box::new(Chain(Some(Box::new(Chain(None, 0))), 2))), 2);
    assert!(has_match!(chain as Links with loop _ for 2 { $xs[] & Link(..., #(xs.len())) } then _));
}
