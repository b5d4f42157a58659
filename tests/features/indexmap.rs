//! The feature `indexmap`.

use std::cell::Cell;

use egison::prelude::*;
use indexmap::{IndexMap, IndexSet};

#[test]
fn elements_come_in_insertion_order() {
    let (set, map) = (IndexSet::from([3, 1, 2]), IndexMap::from([("z", 1), ("a", 2), ("m", 1)]));
    assert_eq!(Vec::from_iter(match_all!(set as Auto with $x :: #(x - 1) :: _ => x)), [3, 2]);
    assert_eq!(Vec::from_iter(match_all!(map as Multiset(Auto) with ($key, 1) :: _ => key)), ["z", "m"]);
    assert_eq!(Vec::from_iter(match_all!(map as List(Auto) with _ ++ ("a", _) :: ($next, _) :: _ => next)), ["m"]);
    assert!(has_match!(set as List(Integer) with [3, 1, 2] & !#[1, 2, 3]));
    assert!(has_match!([1, 2, 3] as Set(Integer) with #set));
}

#[test]
fn a_key_is_looked_up_and_taken_once() {
    thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });
    #[derive(Eq)]
    struct Id(usize);
    impl PartialEq for Id {
        fn eq(&self, other: &Self) -> bool {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0 == other.0
        }
    }
    impl std::hash::Hash for Id {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            self.0.hash(state);
        }
    }
    for size in [10, 1000] {
        let mut map = IndexMap::<_, _>::from_iter((0..=size).map(|n| (Id(n), n)));
        map.swap_remove(&Id(0));
        COMPARISONS.set(0);
        assert!(has_match!(map as Multiset((Eql, Integer)) with (#(Id(9)), 9) :: !((#(Id(9)), _) :: _)));
        assert!(COMPARISONS.get() < 8);
    }
    let words = IndexSet::from(["to", "be"].map(String::from));
    assert!(
        has_match!(words as Multiset(Auto) with ["be", "to"])
            && !has_match!(words as Multiset(Auto) with "be" :: "be" :: _)
    );
    let rest = match_first!(words as List(Auto) with _ :: $rest => rest, $all => all);
    assert!(has_match!(rest as Set(Auto) with "be" :: !("to" :: _)));
}

#[test]
fn as_fields_their_order_does_not_count() {
    #[derive(Matchable, Clone)]
    struct Stock(IndexMap<String, u8>, IndexSet<char>);
    let stock = |names: [&str; 2], marks| Stock(names.map(|name| (name.to_owned(), 1)).into(), IndexSet::from(marks));
    let stocks = [stock(["a", "b"], ['x', 'y']), stock(["b", "a"], ['y', 'x']), stock(["a", "c"], ['x', 'y'])];
    assert!(has_match!(stocks as Auto with [$a, #a, !#a & Stock(("c", 1) :: _, 'y' :: _)]));
    assert!(has_match!(stocks.into_iter() as Auto with _ ++ [Stock(("c", 1) :: _, 'y' :: _)]));
}
