//! The standard matchers other than `Auto`: what each binds and offers.

use egison::prelude::*;
use egison::traits::{Matcher, Value};

use crate::support::{Token, all, random_lists};

#[test]
fn something_binds_a_reference_to_anything() {
    struct Opaque(u8);
    let target = Opaque(3);
    let bound: &Opaque = match_first!(target as Something with $x => x);
    assert_eq!(bound.0, 3);
    assert!(has_match!(target as Something with _ & ?(|x| x.0 == 3)));
}

#[test]
fn eql_binds_a_reference_and_uses_partial_eq() {
    let bound: Vec<&f64> = all(match_all!([1.5, f64::NAN, 1.5, f64::NAN] as Multiset(Eql) with $x :: #x :: _ => x));
    assert_eq!(bound, [&1.5, &1.5]);
}

#[test]
fn integer_binds_every_primitive_integer_by_value() {
    macro_rules! check {
        ($($type:ty)*) => {$(
            let xs: [$type; 3] = [<$type>::MAX, 2, 1];
            let bound: Vec<$type> = all(match_all!(xs as Multiset(Integer) with x @ 1..=9 :: #(x + 1) :: _ => x));
            assert_eq!(bound, [1]);
            assert!(has_match!(xs as List(Mod(2)) with [1, 0, 3]));
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn integer_sees_through_references() {
    let numbers = [1, 2, 3];
    let odd: Vec<&i32> = numbers.iter().filter(|n| *n % 2 == 1).collect();
    assert_eq!(all(match_all!(odd as List(Integer) with [$x, #(x + 2)] => x)), [1]);
}

#[test]
fn mod_binds_unreduced_and_compares_negative_numbers() {
    assert_eq!(all(match_all!([14, -12, 2] as Multiset(Mod(13)) with x @ 1 :: _ => x)), [14, -12]);
    assert!(has_match!(12 as Mod(13) with -1 & #(-14) & !1));
    assert!(has_match!(i32::MIN as Mod(3) with #(i32::MAX)));
}

#[test]
fn list_takes_the_first_and_splits_shortest_prefix_first() {
    let xs = vec![Token(1), Token(2)];
    let parts: Vec<(&Token, &[Token])> = all(match_all!(xs as List(Eql) with $x :: $rest => (x, rest)));
    assert_eq!(parts, [(&xs[0], &xs[1..])]);
    assert_eq!(all(match_all!(xs as List(Eql) with $a ++ $b => (a, b))), [0, 1, 2].map(|at| xs.split_at(at)));
    assert_eq!(match_all!([0; 3] as List(Integer) with _ ++ _ ++ _ => ()).count(), 10);
    assert_eq!(all(match_all!([1, 2, 1, 2] as List(Integer) with $half ++ #half => half)), [[1, 2]]);
}

#[test]
fn sorted_list_agrees_with_list() {
    for mut xs in random_lists(1) {
        xs.sort_unstable();
        for wanted in -2..5 {
            assert_eq!(
                all(match_all!(xs as SortedList(Integer) with $a ++ #wanted :: $b => (a, b))),
                all(match_all!(xs as List(Integer) with $a ++ #wanted :: $b => (a, b))),
            );
        }
        assert_eq!(
            all(match_all!(xs as SortedList(Integer) with _ ++ $x :: _ ++ #(x + 2) :: _ => x)),
            all(match_all!(xs as List(Integer) with _ ++ $x :: _ ++ #(x + 2) :: _ => x)),
        );
    }
}

#[test]
fn sorted_list_serves_other_element_matchers() {
    assert!(has_match!(["a", "b", "c"] as SortedList(Auto) with _ ++ "b" :: ["c"]));
    assert!(has_match!([(1, 'a'), (2, 'b')] as SortedList(Eql) with _ ++ #((2, 'b')) :: _));
    assert_eq!(all(match_all!([1, 2, 3, 4] as SortedList(Mod(3)) with _ ++ (1 & $x) :: _ => x)), [1, 4]);
}

#[test]
fn equal_elements_give_separate_results() {
    assert_eq!(match_all!([7, 7, 7] as Multiset(Integer) with 7 :: _ => ()).count(), 3);
    assert_eq!(match_all!([7, 7, 7] as Set(Integer) with 7 :: 7 :: _ => ()).count(), 9);
}

#[test]
fn multiset_join_gives_each_subset_smaller_first() {
    let splits = match_all!([1, 2, 3] as Multiset(Integer) with $a ++ $b => format!("{a:?}{b:?}"));
    let expected =
        ["[][1, 2, 3]", "[1][2, 3]", "[2][1, 3]", "[3][1, 2]", "[1, 2][3]", "[1, 3][2]", "[2, 3][1]", "[1, 2, 3][]"];
    assert_eq!(all(splits), expected);
}

#[test]
fn multiset_join_of_a_known_size_gives_what_the_full_search_gives() {
    for xs in random_lists(2) {
        assert_eq!(
            all(match_all!(xs as Multiset(Integer) with [$a, $b] ++ $rest => (a, b, rest))),
            all(match_all!(xs as Multiset(Integer) with $part ++ $rest => (part, rest)).flat_map(|(part, rest)| {
                all(match_all!(part as Multiset(Integer) with [$a, $b] => (a, b, rest.clone())))
            })),
        );
        assert_eq!(
            all(match_all!(xs as Multiset(Integer) with #[1, 0, 1] ++ $rest => rest)),
            all(match_all!(xs as Multiset(Integer) with $part ++ $rest
                if has_match!(part as Multiset(Integer) with [0, 1, 1]) => rest)),
        );
    }
}

#[test]
#[expect(deprecated, reason = "`[_]` never matches a set")]
fn the_right_side_of_a_set_is_the_whole_target() {
    let splits = match_all!([1, 2] as Set(Integer) with $a ++ $b => format!("{a:?}{b:?}"));
    assert_eq!(all(splits), ["[][1, 2]", "[1][1, 2]", "[2][1, 2]", "[1, 2][1, 2]"]);
    assert!(!has_match!([1] as Set(Integer) with [_]));
    assert!(has_match!([0; 0] as Set(Integer) with []));
}

#[test]
fn unordered_pair_tries_both_orders() {
    assert_eq!(all(match_all!((1, 2) as UnorderedPair(Integer) with Pair($a, $b) => (a, b))), [(1, 2), (2, 1)]);
    assert_eq!(all(match_all!([3, 3] as UnorderedPair(Integer) with Pair($a, _) => a)), [3, 3]);
    let edges = [(1, 2), (3, 2)];
    let bound: Vec<&(i32, i32)> =
        all(match_all!(edges as Multiset(UnorderedPair(Integer)) with e @ Pair(3, _) :: _ => e));
    assert_eq!(bound, [&(3, 2)]);
    let (a, b) = (Token(1), Token(2));
    assert!(has_match!((a, b) as UnorderedPair(Auto) with Pair(Token(2), #a)));
}

#[test]
fn maybe_takes_an_option_apart() {
    let options = [Some(vec![1, 2]), None];
    assert_eq!(all(match_all!(options as Multiset(Maybe(Multiset(Integer))) with [Some($x :: _), None] => x)), [1, 2]);
    let bound: &Option<Vec<i32>> = match_first!(options[1] as Maybe(Something) with $whole => whole);
    assert_eq!(bound, &None);
    assert!(has_match!(options[0].as_ref() as Maybe(List(Integer)) with Some([1, 2])));
    assert!(has_match!([4, 5].iter().max() as Maybe(Integer) with Some(5)));
}

#[test]
fn a_tuple_binds_by_reference_or_as_its_parts() {
    let (pair, name) = ((1, Token(2)), String::from("a"));
    let whole: &(i32, Token) = match_first!(pair as (Integer, Eql) with $whole => whole);
    assert_eq!(whole, &pair);
    let parts = match_first!((name, pair) as (Auto, Something) with $parts => parts);
    assert_eq!((parts.0.len(), parts.1.0), (1, 1));
}

#[test]
fn matchers_nest_to_any_depth() {
    let target = vec![(Some([(1, 15), (3, 4)]), vec![vec!['a'], vec!['b', 'c']])];
    let matcher = Set((Maybe(Multiset(UnorderedPair(Mod(13)))), List(Multiset(Eql))));
    assert_eq!(
        all(match_all!(target as matcher with (Some(Pair(2, $n) :: _), _ ++ [['c', $c]]) :: _ => (n, *c))),
        [(1, 'b')]
    );
}

#[test]
fn a_matcher_is_stored_passed_and_returned() {
    struct Rules {
        hand: Multiset<Mod>,
    }
    fn clock(hours: u8) -> Multiset<Mod> {
        Multiset(Mod(hours))
    }
    fn has_pair(xs: &[i32], matcher: &Multiset<Mod>) -> bool {
        has_match!(xs as matcher with $x :: #x :: _)
    }
    const BAG: Multiset<Integer> = Multiset(Integer);
    let rules = Rules { hand: clock(12) };
    assert!(has_match!([1, 13] as rules.hand with [1, 1]));
    assert!(has_pair(&[1, 13], &rules.hand) && !has_pair(&[1, 13], &clock(24)));
    assert!(has_match!([[2, 1]] as List(BAG) with [[1, 2]]));
}

#[test]
fn a_function_is_generic_over_the_matcher_of_its_elements() {
    fn has_pair<'a, T, M>(xs: &'a [T], element: M, wanted: &T) -> bool
    where
        M: Matcher<&'a T, Subject: Value<T>>,
    {
        has_match!(xs as Multiset(element) with #(*wanted) :: #(*wanted) :: _)
    }
    assert!(has_pair(&[1, 4], Mod(3), &7));
    assert!(!has_pair(&[1, 4], Integer, &1));
}
