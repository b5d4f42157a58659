//! An iterator or a range as a target gives what a `Vec` of its items would, and is pulled no further than needed.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;
use std::str::Chars;

use egison::prelude::*;

use crate::support::all;

#[test]
fn ranges() {
    let sums = match_all!(1..6 as List(Integer) with _ ++ $a :: _ ++ #(7 - a) :: _ => (a, 7 - a));
    assert_eq!(all(sums), [(2, 5), (3, 4)]);
    assert_eq!(all(match_all!('a'..='c' as Auto with _ ++ $c :: _ :: _ => c)), ['a', 'b']);
    assert_eq!(all(match_all!(254..=u8::MAX as Multiset(Integer) with [$a, $b] => (a, b))), [(254, 255), (255, 254)]);
    assert!(has_match!(3..3 as Set(Integer) with []));
    assert!(has_match!(0..=u64::MAX as List(Integer) with 0 :: _ ++ 1000 :: _));
    let pairs = match_all!((1..) as Set(Integer) with $x :: $y :: _ => (x, y));
    assert_eq!(all(pairs.take(3)), [(1, 1), (1, 2), (1, 3)]);
}

#[test]
fn items_are_bound_by_value() {
    let (xs, text) = ([5, 7, 5], "to be or not to be");
    let words: Vec<&str> = all(match_all!(text.split(' ') as List(Auto) with _ ++ $w :: _ ++ #w :: _ => w));
    assert_eq!(words, ["to", "be"]);
    assert_eq!(all(match_all!(xs.iter() as Multiset(Integer) with $x :: #(x + 2) :: _ => x)), [5, 5]);
    let at = match_all!(xs.iter().enumerate() as List((Integer, Integer)) with _ ++ ($i, $x) :: _ ++ ($j, #x) :: _ => (i, j));
    assert_eq!(all(at), [(0, 2)]);
    assert_eq!(all(match_all!(xs.iter().enumerate() as Auto with _ ++ ($i, 7) :: _ => i)), [1]);
    let owned: Vec<String> = all(match_all!(text.split(' ').map(String::from) as Set(Eql) with ("or" & $w) :: _ => w));
    assert_eq!(owned, ["or"]);
    let ages = BTreeMap::from([("ann", 3), ("bo", 4)]);
    assert_eq!(all(match_all!(ages.iter() as Auto with _ ++ ($name, 4) :: _ => name)), ["bo"]);
    assert!(has_match!(ages.values() as List(Mod(3)) with [0, 1]));
}

#[test]
fn items_that_are_references_to_anything() {
    #[derive(Matchable, PartialEq, Debug)]
    struct Order(String, Vec<u8>);
    let orders = [Order("a".into(), vec![1]), Order("b".into(), vec![2, 3])];
    let found = match_all!(orders.iter().rev() as Auto with _ ++ Order("b", _ ++ [$n]) :: $rest => (rest.len(), n));
    assert_eq!(all(found), [(1, 3)]);
    assert!(has_match!(orders.iter().map(|order| &order.1) as List(Multiset(Integer)) with [[1], [3, 2]]));
    assert!(has_match!([Some(1), None].iter() as Multiset(Maybe(Integer)) with [None, Some(1)]));
    assert!(has_match!([(1, 2)].iter() as List(UnorderedPair(Integer)) with [Pair(2, 1)]));
    assert!(has_match!([1, 2, 3].windows(2) as List(List(Integer)) with [_, [2, 3]]));
}

/// Compares a search of each kind of iterator with that of a `Vec`, under both strategies.
macro_rules! as_a_vec {
    ($($matcher:expr => { $($clause:tt)* })*) => {$(
        for length in [0, 1, 4, 70] {
            let xs = Vec::from_iter(0..length);
            as_a_vec!(@ xs, length, $matcher, DepthFirst, $($clause)*);
            as_a_vec!(@ xs, length, $matcher, Fair, $($clause)*);
        }
    )*};
    (@ $xs:ident, $length:ident, $matcher:expr, $by:ident, $($clause:tt)*) => {
        let expected = all(match_all!($xs as $matcher by $by with $($clause)*).take(300));
        assert_eq!(all(match_all!(0..$length as $matcher by $by with $($clause)*).take(300)), expected);
        let filtered = match_all!((0..$length).filter(|_| true) as $matcher by $by with $($clause)*);
        assert_eq!(all(filtered.take(300)), expected);
    };
}

#[test]
fn the_results_are_those_of_a_vec() {
    as_a_vec! {
        List(Integer) => { a @ _ ++ b @ _ ++ [c @ _] => (a.to_vec(), b.len(), c) }
        Counted(Mod(3)) => { x @ _ :: part @ _ ++ _ => (x, part.to_vec()) }
        Multiset(Mod(3)) => { #[0, 1] ++ rest @ _ => rest.to_vec() }
        Multiset(Integer) => { distinct loop _ for 2 { _ :: _ :: ... } then rest @ _ => rest.to_vec() }
        Multiset(Integer) => { part @ _ ++ x @ _ :: rest @ _ => (part.to_vec(), x, rest.len(), rest.is_empty()) }
    }
}

#[test]
fn it_is_pulled_once_and_no_further_than_needed() {
    let pulled = Cell::new(0);
    let numbers = || {
        pulled.set(0);
        (0..100).inspect(|_| pulled.set(pulled.get() + 1))
    };
    let mut search = match_all!(numbers() as List(Integer) with _ ++ $x :: $y :: _ if x + y > 6 => x);
    assert_eq!(pulled.get(), 0);
    assert_eq!((search.next(), pulled.get()), (Some(3), 5));
    assert_eq!((search.count(), pulled.get()), (95, 100));
    assert_eq!((has_match!(numbers() as Multiset(Integer) with 7 :: 2 :: _), pulled.get()), (true, 8));
    assert_eq!((has_match!(numbers() as List(Integer) with [0, 1]), pulled.get()), (false, 3));
    assert_eq!((has_match!(numbers() as Multiset(Integer) with [$a, $b] if a > b), pulled.get()), (false, 3));
    assert_eq!((has_match!(numbers() as Multiset(Integer) with #[1, 0]), pulled.get()), (false, 3));
    assert_eq!(
        (has_match!(numbers() as Multiset(Integer) with $part ++ _ if part.len() == 1), pulled.get()),
        (true, 1)
    );
    assert_eq!((has_match!(numbers() as Counted(Integer) with 3 :: _), pulled.get()), (true, 4));
    let two = has_match!(numbers() as Multiset(Integer) with distinct loop _ for 2 { _ :: ... } then _);
    assert_eq!((two, pulled.get()), (true, 2));
    assert_eq!((has_match!(numbers() as List(Integer) with #[0, 1] ++ $_rest), pulled.get()), (true, 2));
    let clause = match_first!(numbers() as List(Integer) with 0 :: 2 :: _ => 1, 0 :: 1 :: _ => 2, _ => 3);
    assert_eq!((clause, pulled.get()), (2, 2));
}

#[test]
fn it_is_not_pulled_after_its_end() {
    let mut flips = [Some(1), None, Some(2)].into_iter();
    assert!(has_match!(std::iter::from_fn(|| flips.next().unwrap()) as Set(Integer) with !(2 :: _) & !(2 :: _)));
}

#[test]
fn a_function_returns_a_search_of_what_it_owns() {
    fn doubled(words: Vec<String>) -> impl Iterator<Item = String> + Send {
        match_all!(words.into_iter() as List(Auto) with _ ++ $word :: #word :: _ => word)
    }
    fn boxed(numbers: Box<dyn Iterator<Item = u8>>) -> impl Iterator<Item = u8> {
        match_all!(numbers.into_iter() as Multiset(Integer) with $n :: #(n + 1) :: _ => n)
    }
    fn below(n: u32) -> impl Iterator<Item = u32> {
        match_all!(0..n as List(Integer) with _ ++ [$last] => last)
    }
    assert_eq!(all(doubled(["a", "b", "b"].map(String::from).into())), ["b"]);
    assert_eq!(all(boxed(Box::new([4, 9, 3].into_iter()))), [3]);
    assert_eq!(all(below(5)), [4]);
}

#[test]
fn items_are_dropped_with_the_search() {
    let item = Rc::new(());
    let mut search = match_all!(std::iter::repeat_n(item.clone(), 5) as Set(Something) with _ :: _ => ());
    search.nth(2);
    drop(search);
    assert_eq!(Rc::strong_count(&item), 1);
}

#[test]
fn an_iterator_in_a_variable_is_cloned_or_lent() {
    let (range, mut words) = (1..4, "a b c".split(' '));
    assert!(has_match!(range as List(Integer) with [1, 2, 3]) && has_match!(words as Auto with ["a", "b", "c"]));
    assert!(has_match!(&mut words as Auto with "a" :: _));
    assert_eq!(words.next(), Some("b"));
}

#[test]
fn iterators_in_tuples_and_under_a_matcher_in_a_variable() {
    let (xs, bag) = (vec![2, 9], Multiset(Integer));
    assert_eq!(all(match_all!((0..3, xs) as (Set(Integer), bag) with ($x :: _, #x :: _) => x)), [2]);
    assert!(has_match!(("ab".chars().rev(), (xs.iter(), 1)) as Auto with (['b', 'a'], ([2, 9], 1))));
    assert!(has_match!(xs.into_iter() as bag with [9, 2]));
}

#[test]
fn a_rest_is_a_view_and_a_target() {
    let rest = match_first!("a b c a".split(' ') as List(Auto) with _ :: $rest => rest, $all => all);
    assert_eq!((rest.to_vec(), all(rest.positions()), rest.last()), (vec!["b", "c", "a"], vec![1, 2, 3], Some("a")));
    assert!(has_match!(rest as Multiset(Auto) with #["a", "b", "c"]));
    assert!(has_match!("abab".chars() as List(Auto) with $half ++ #half));
}

#[test]
fn a_matcher_for_the_iterator_itself_comes_first() {
    #[derive(Matchable)]
    struct Countdown(u8);
    impl Iterator for Countdown {
        type Item = u8;
        fn next(&mut self) -> Option<u8> {
            self.0 = self.0.checked_sub(1)?;
            Some(self.0)
        }
    }
    matcher! {
        struct Width for &Range<u8> { Wide(u8 as Integer) { range => [range.end - range.start] } }
        struct Unread for Chars<'_> { Text(usize as Integer) { chars => [chars.as_str().len()] } }
    }
    let from = Countdown;
    assert!(has_match!(from(2) as Auto with Countdown(2)) && has_match!(from(2) as List(Auto) with [1, 0]));
    assert!(has_match!(2..5 as Width with Wide(3)) && has_match!(2..5 as Eql with #(2..5)));
    assert!(has_match!(&mut from(2) as Auto with Countdown(2)));
    assert!(has_match!("abc".chars() as Unread with Text(3)));
    assert_eq!(match_first!("abc".chars() as Something with $chars => chars.as_str()), "abc");
}

#[test]
fn an_owned_string_is_searched_by_its_characters() {
    for copies in [1, 30] {
        let text = "ũbbũ€é".repeat(copies);
        let owned = || [text.clone()].into_iter();
        let after = |needle: &str| Vec::from_iter(text.match_indices(needle).map(|(at, _)| &text[at + needle.len()..]));
        assert!(match_all!(owned() as List(Auto) with [_ ++ 'ũ' :: $rest] => rest).eq(after("ũ")));
        assert!(match_all!(owned() as List(Auto) with [_ ++ "€é" ++ $rest] => rest).eq(after("€é")));
        assert!(match_all!(owned() as List(Auto) with [_ ++ ($end & [_, _])] => end).eq(["€é"]));
        let lasts = match_all!(owned() as List(Auto) with [_ ++ $c :: !(_ ++ #c :: _)] => c);
        assert_eq!(String::from_iter(lasts), "bũ€é");
    }
}
