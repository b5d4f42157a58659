//! Recursive pattern functions.

use std::collections::BTreeMap;

use egison::prelude::*;

use crate::support::{all, sorted};

type Graph = BTreeMap<char, Vec<char>>;

#[derive(Matchable)]
enum Tree {
    Leaf(i32),
    Node(Vec<Tree>),
}

pattern_fn! {
    fn each(p) for [i32] as List<Integer> = [] | p :: each(p);
    fn last(p) for [i32] as List<Integer> = [p] | _ :: last(p);

    /// The nodes of a walk that ends at `to`, matched against the edges.
    fn walk(from: char, to: char)(node) for [(char, char)] as Set<Auto> =
        (#from, #to & node) :: _ | (#from, $next & node) :: walk(next, to)(node);
}

const CYCLE: [(char, char); 4] = [('a', 'b'), ('b', 'a'), ('b', 'c'), ('c', 'd')];

#[test]
fn a_recursive_function_tests_collects_and_binds() {
    assert!(has_match!([1, 2] as List(Integer) with each(1..)));
    assert!(!has_match!([1, 0] as List(Integer) with each(1..)));
    assert_eq!(all(match_all!([1, 2] as List(Integer) with each($xs[]) => xs)), [[1, 2]]);
    assert_eq!(all(match_all!([1, 2] as List(Integer) with last($x) => x)), [2]);
    assert_eq!(all(match_all!([1, 2, 3] as List(Integer) with $x :: each(?(|y| y > x)) & !last(0) => x)), [1]);
}

#[test]
fn recursion_backtracks_in_depth_first_order() {
    pattern_fn! {
        fn some(p) for [i32] as List<Integer> = [] | p :: some(p) | _ :: some(p);
    }
    assert_eq!(all(match_all!([1, 2] as List(Integer) with some($xs[]) => xs)), [vec![1, 2], vec![1], vec![2], vec![]]);
}

#[test]
fn mutual_recursion() {
    pattern_fn! {
        fn evens(p, q) for [i32] as List<Integer> = [] | p :: odds(p, q);
        fn odds(p, q) for [i32] as List<Integer> = [] | q :: evens(p, q);
    }
    assert_eq!(all(match_all!([1, 2, 3] as List(Integer) with evens($a[], $b[]) => (a, b))), [(vec![1, 3], vec![2])]);
}

#[test]
fn recursion_may_swap_its_parameters() {
    pattern_fn! {
        fn alternating(p, q) for [i32] as List<Integer> = [] | p :: alternating(q, p);
    }
    assert!(has_match!([0, 1, 0] as List(Integer) with alternating(0, 1)));
    assert!(!has_match!([0, 1, 1] as List(Integer) with alternating(0, 1)));
}

#[test]
fn recursion_down_a_tree() {
    pattern_fn! {
        fn leaf(p) for Tree as Auto = Leaf(p) | Node(_ ++ leaf(p) :: _);
        fn positive() for Tree as Auto = Leaf(1..) | Node(!(_ ++ !positive() :: _));
    }
    let tree = Tree::Node(vec![Tree::Leaf(1), Tree::Node(vec![Tree::Leaf(2), Tree::Leaf(-3)])]);
    assert_eq!(all(match_all!(tree as Auto with leaf($n) => n)), [1, 2, -3]);
    assert_eq!(all(match_all!(tree as Auto with leaf($n) & leaf(#(n + 1)) => n)), [1]);
    assert!(has_match!(tree as Auto with !positive() & Node([positive(), _])));
}

#[test]
fn mutual_recursion_over_two_target_types() {
    pattern_fn! {
        fn in_tree(p) for Tree as Auto = Leaf(p) | Node(in_forest(p));
        fn in_forest(p) for [Tree] as List<Auto> = in_tree(p) :: _ | _ :: in_forest(p);
    }
    let tree = Tree::Node(vec![Tree::Node(vec![Tree::Leaf(1)]), Tree::Leaf(2)]);
    assert_eq!(all(match_all!(tree as Auto with in_tree($n) => n)), [1, 2]);
}

#[test]
fn a_grammar_with_two_recursive_calls() {
    pattern_fn! {
        fn balanced() for str as List<Auto> = [] | '(' :: balanced() ++ ')' :: balanced();
        fn nested(rest) for str as List<Auto> = rest | '(' :: nested(')' :: nested(rest));
    }
    let texts = ["", "(()())", "(()", ")("];
    assert_eq!(texts.map(|text| has_match!(text as Auto with balanced())), [true, true, false, false]);
    assert_eq!(texts.map(|text| has_match!(text as Auto with nested([]))), [true, true, false, false]);
}

#[test]
fn generic_recursion() {
    pattern_fn! {
        fn palindrome<T: PartialEq>() for [T] as List<Eql> = [] | [_] | $x :: palindrome() ++ [#x];
        fn summing(total: i32)(p) for [i32] as impl CollectionOf<Integer> =
            ?(|_| total == 0) | ($x & ?(|x| x <= total) & p) :: summing(total - x)(p);
    }
    assert!(has_match!(["a", "b", "a"] as List(Eql) with palindrome()));
    assert!(!has_match!([1, 2] as List(Eql) with palindrome()));
    assert_eq!(all(match_all!([1, 2, 3] as List(Integer) with summing(3)($xs[]) => xs)), [[1, 2]]);
    assert_eq!(
        all(match_all!([1, 2, 3] as Multiset(Integer) with summing(3)($xs[]) => xs)),
        [vec![1, 2], vec![2, 1], vec![3]]
    );
}

#[test]
fn recursion_walks_a_hundred_thousand_elements() {
    let xs: Vec<i32> = (0..100_000).collect();
    assert_eq!(all(match_all!(xs as List(Integer) with last($x) => x)), [99_999]);
    assert_eq!(all(match_all!(xs as List(Integer) with each($seen[]) => seen == xs)), [true]);
    assert!(has_match!(xs as List(Integer) by Fair with each(0..)));
    assert!(has_match!(xs as List(Integer) with !each(..99_999)));
}

#[test]
fn a_fair_search_finds_the_paths_of_a_cyclic_graph() {
    let paths = match_all!(CYCLE as Set(Auto) by Fair with walk('a', 'd')($path[]) => String::from_iter(path));
    assert_eq!(sorted(paths.take(3)), ["bababcd", "babcd", "bcd"]);
    assert!(has_match!(CYCLE as Set(Auto) by Fair with walk('a', 'd')(_)));
    assert_eq!(match_first!(CYCLE as Set(Auto) by Fair with walk('a', 'd')($path[]) => path.len(), _ => 0), 3);
}

#[test]
fn a_fair_search_follows_a_map() {
    pattern_fn! {
        fn reaches(from: char)(to) for Graph as Auto =
            (#from, _ ++ to :: _) :: _ | (#from, _ ++ $next :: _) :: reaches(next)(to);
    }
    let graph = Graph::from([('a', vec!['a', 'b']), ('b', vec!['c'])]);
    assert!(has_match!(graph as Auto by Fair with reaches('a')('c')));
}

#[test]
fn a_fair_search_survives_left_recursion() {
    pattern_fn! {
        fn stubborn(p) for i32 as Integer = stubborn(p) | p;
    }
    assert_eq!(all(match_all!(7 as Integer by Fair with stubborn($n) => n).take(2)), [7, 7]);
}

#[test]
#[should_panic(expected = "`by Fair`")]
fn an_endless_depth_first_search_panics_with_advice() {
    let _ = has_match!(CYCLE as Set(Auto) with walk('a', 'd')(_));
}

#[test]
fn a_function_of_a_tuple_fits_every_kind_of_tuple_inside_another_function() {
    #[derive(Matchable)]
    struct Link(Option<Box<(i32, Link)>>);

    pattern_fn! {
        fn both(p, q) for (i32, i32) as (Integer, Integer) = p & q;
        fn first(p) = both(p, (1, _)) :: _;
        fn each(p) for [(i32, i32)] as List<(Integer, Integer)> = both(p, _) :: _ | _ :: each(p);
        fn number(p) for (i32, Link) as (Auto, Auto) = (p, _) | (_, Link(Some(number(p))));
    }
    let pairs = [(1, 2), (3, 4)];
    assert_eq!(all(match_all!(pairs as Multiset((Integer, Integer)) with first((_, $b)) => b)), [2]);
    assert_eq!(all(match_all!(pairs as List((Integer, Integer)) with each((_, $b)) => b)), [2, 4]);
    let chain = (1, Link(Some(Box::new((2, Link(None))))));
    assert_eq!(all(match_all!(chain as (Auto, Auto) with number($n) => n)), [1, 2]);
}
