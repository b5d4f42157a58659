//! `matcher!`: heads, slots and arms.

use std::net::Ipv4Addr;
use std::ops::Range;

use egison::prelude::*;

use crate::support::{Counter, Token, all, twin};

struct Couple<T>(T, T);

enum Tree {
    Leaf(String),
    Node(String, Vec<Tree>),
}

matcher! {
    struct Residue(m: i64) for i64 {
        #(n: i64) { target => target.rem_euclid(m) == n.rem_euclid(m) }
    }

    struct Unordered<M>(side: M) for<T> &Couple<T> {
        Pair(&T as side, &T as side) { Couple(x, y) => [(x, y), (y, x)] }
    }

    struct Paths for &Tree {
        Leaf(&str as Auto) { Tree::Leaf(name) => [name.as_str()] }
        (&str as Auto) :: (&Tree as self) {
            Tree::Node(name, children) => children.iter().map(move |child| (name.as_str(), child)),
        }
    }

    struct Words for &str {
        After(#(prefix: &str), &str as self) { text => text.strip_prefix(prefix) }
    }

    struct Caseless for &str {
        #(other: &str) { text => text.eq_ignore_ascii_case(other) }
    }
}

fn tree() -> Tree {
    let leaf = |name: &str| Tree::Leaf(name.into());
    Tree::Node("root".into(), vec![leaf("a"), Tree::Node("sub".into(), vec![leaf("b"), leaf("c")])])
}

#[test]
fn a_value_clause_defines_equality() {
    assert!(has_match!(7 as Residue(3) with 1 & -2 & !2));
    assert_eq!(all(match_all!([1, 2, 4] as Multiset(Residue(3)) with $x :: #x :: _ => x)), [1, 4]);
    assert!(has_match!([1, 2] as Multiset(Residue(3)) with #[5, 4]));
    assert!(has_match!(std::collections::HashSet::from([4]) as Set(Residue(3)) with 1 :: _));
}

#[test]
fn a_matcher_for_str_takes_strings_too() {
    let (owned, word) = (vec![String::from("Ab"), String::from("aB")], String::from("AB"));
    assert!(has_match!(owned as List(Caseless) with [$x & "ab" & #word, #x]));
    assert!(has_match!(["Ab", "aB"] as Multiset(Caseless) with twin(_, []) & #["ab", "AB"]));
    assert!(has_match!(word as Caseless with "ab"));
}

#[test]
fn a_generic_matcher_passes_its_parameter_on() {
    assert_eq!(all(match_all!(Couple(2, 5) as Unordered(Integer) with Pair(5, $x) => x)), [2]);
    let nested = Couple(Couple(Token(1), Token(2)), Couple(Token(3), Token(1)));
    let shared = match_all!(nested as Unordered(Unordered(Eql)) with Pair(Pair($x, _), Pair(#x, $y)) => y.0);
    assert_eq!(all(shared), [3, 2]);
}

#[test]
fn the_general_forms_come_free() {
    let couple = Couple(2, 5);
    assert!(
        has_match!(couple as Unordered(Integer) with _ & ?(|c| c.0 == 2) & !Pair(3, _) & (Pair(0, _) | Pair(5, _)))
    );
    let bound: &Couple<i32> = match_first!(couple as Unordered(Integer) with $whole => whole);
    assert_eq!(bound.1, 5);
    assert!(has_match!(tree() as Paths with !twin(_, _)));
}

#[test]
fn a_matcher_refers_to_itself() {
    let tree = tree();
    assert_eq!(
        all(match_all!(tree as Paths with "root" :: $dir :: Leaf($name) => (dir, name))),
        [("sub", "b"), ("sub", "c")]
    );
    let paths = match_all!(tree as Paths with loop _ for 0.. { $path[] :: ... } then Leaf($path[]) => path.join("/"));
    assert_eq!(all(paths), ["root/a", "root/sub/b", "root/sub/c"]);
}

#[test]
fn a_value_slot_receives_the_value() {
    let prefix = String::from("b");
    assert_eq!(all(match_all!("abc" as Words with After("a", After(#prefix, $rest)) => rest)), ["c"]);
    assert!(!has_match!("abc" as Words with After("b", _)));
    assert!(has_match!(["a", "ab"] as List(Words) with [$first, After(#first, _)]));
}

#[test]
fn a_clause_with_no_arms_follows_the_variant() {
    enum Shape {
        Dot,
        Circle(u8),
        Rect { width: u8, height: u8 },
    }
    matcher! {
        struct Shapes for &Shape {
            Shape::Dot;
            Shape::Circle(&u8 as Mod(10));
            Shape::Rect { width: &u8 as Integer, height: &u8 as Integer };
        }
    }
    let shapes = [Shape::Dot, Shape::Circle(12), Shape::Rect { width: 1, height: 2 }];
    assert!(has_match!(shapes as List(Shapes) with [Dot, Circle(2) & !Dot, Rect { height: $h, width: #(h - 1) }]));
    assert!(has_match!(shapes as Multiset(Shapes) with Rect { width: 1, .. } :: _));
}

#[test]
fn an_algebraic_matcher_compares_values_part_by_part() {
    enum Tile {
        Number(u8),
        Blank,
    }
    matcher! {
        struct Tiles for &Tile {
            Tile::Number(&u8 as Mod(10));
            Tile::Blank;
        }
    }
    let tiles = [Tile::Number(1), Tile::Blank, Tile::Number(11)];
    assert!(has_match!(tiles as Multiset(Tiles) with twin(Number(1), [#(Tile::Blank)])));
}

#[test]
fn arms_are_rust_arms_that_may_differ_in_type() {
    matcher! {
        struct Factors for u32 {
            Times(u32 as Integer, u32 as Integer) {
                0 => [],
                1 | 2 => Some((1, 1)),
                n @ 3..=9 if n % 2 == 1 => vec![(1, n)],
                n if n < 100 => {
                    let divisors = (2..n).filter(move |d| n % d == 0);
                    divisors.map(move |d| (d, n / d))
                }
            }
            Zero { 0 => true }
        }
    }
    let factors = |n: u32| all(match_all!(n as Factors with Times($a, $b) => (a, b)));
    assert_eq!([0, 2, 9, 6, 100].map(factors), [vec![], vec![(1, 1)], vec![(1, 9)], vec![(2, 3), (3, 2)], vec![]]);
    assert!(has_match!([0, 1] as List(Factors) with [Zero, !Zero]));
}

#[test]
fn alternatives_are_pulled_on_demand() {
    matcher! {
        struct Multiples(pulls: Counter) for u64 {
            Multiple(u64 as Integer) { n => (1..).map(move |k| pulls.tick(k * n)) }
        }
    }
    let pulls = Counter::default();
    assert_eq!(all(match_all!(3 as Multiples(pulls.clone()) with Multiple($m) => m).take(2)), [3, 6]);
    assert_eq!(pulls.get(), 2);
}

#[test]
fn next_targets_are_computed() {
    struct Point(f64, f64);
    matcher! {
        struct Plane for &Point {
            Cartesian(f64 as Auto, f64 as Auto) { Point(x, y) => [(*x, *y)] }
            Polar { radius: f64 as Auto, angle: f64 as Auto } { Point(x, y) => [(x.hypot(*y), y.atan2(*x))] }
        }
        struct Text for &str {
            Upper(String as Auto) { text => [text.to_uppercase()] }
            Split(#(separator: char), Vec<&str> as Multiset(self)) { text => [text.split(separator).collect()] }
            Number(i32 as Integer) { text => text.parse().ok() }
            Bytes(&[u8] as List(Integer)) { text => [text.as_bytes()] }
        }
    }
    assert!(has_match!(Point(3.0, 4.0) as Plane with Cartesian($x, _) & Polar { radius: #(x + 2.0), .. }));
    assert!(has_match!("ab" as Text with Upper("AB" & 'A' :: _) & Bytes([97, _])));
    assert_eq!(all(match_all!("1,x,2" as Text with Split(',', Number($n) :: _) => n)), [1, 2]);
}

#[test]
fn a_joker_stands_for_every_card() {
    matcher! {
        struct Wild for &Option<u8> {
            Rank(u8 as Integer) { Some(rank) => [*rank], None => 1..=13 }
        }
    }
    let runs =
        match_all!([Some(4), None, Some(6)] as Multiset(Wild) with [Rank($n), Rank(#(n + 1)), Rank(#(n + 2))] => n);
    assert_eq!(all(runs), [4]);
}

#[test]
fn foreign_targets_and_shared_constructor_names() {
    matcher! {
        struct Address for Ipv4Addr {
            Parts([u8; 4] as List(Integer)) { address => [address.octets()] }
        }
        struct Span for &Range<usize> {
            Parts(usize as Integer, usize as Integer) { range => [(range.start, range.end)] }
        }
    }
    assert!(has_match!((Ipv4Addr::new(10, 0, 0, 2), 2..5) as (Address, Span) with (Parts(_ ++ [2]), Parts(2, 5))));
}

#[test]
fn matchers_refer_to_each_other() {
    matcher! {
        struct Even for u32 {
            Zero { n => n == 0 }
            Next(u32 as Odd) { n => n.checked_sub(1) }
        }
        struct Odd for u32 {
            After(u32 as Even) { n => n.checked_sub(1) }
        }
    }
    assert!(has_match!(4 as Even with Next(After(Next(After(Zero))))));
    assert!(!has_match!(3 as Even with Next(After(Zero))));
}

#[test]
fn parameters_may_be_borrowed_or_owned() {
    matcher! {
        struct Graph<'g>(edges: &'g [(u8, u8)]) for u8 {
            To(u8 as self) { from => edges.iter().filter(move |edge| edge.0 == from).map(|edge| edge.1) }
        }
        struct Fields(separator: String, limit: usize) for &str {
            Field(&str as Auto) { text => text.splitn(limit, separator.as_str()).collect::<Vec<_>>() }
        }
    }
    let edges = vec![(1, 2), (2, 3), (2, 4)];
    assert_eq!(all(match_all!(1 as Graph(&edges) with To(To($end)) => end)), [3, 4]);
    assert_eq!(all(match_all!("a, b, c" as Fields(", ".into(), 2) with Field($f) => f)), ["a", "b, c"]);
}

#[test]
fn a_users_matcher_serves_a_derived_field() {
    #[derive(Matchable)]
    struct Header(#[matcher(Caseless)] String, #[matcher(Residue(10))] i64);
    let headers = [Header("Host".into(), 1), Header("HOST".into(), 11)];
    assert!(has_match!(headers as Auto with twin(Header("host", 21), [])));
}

#[test]
fn a_signature_names_a_users_matcher() {
    pattern_fn! {
        fn below(leaf) for Tree as Paths = Leaf(leaf) | _ :: below(leaf);
        fn flag(name) for str as Words = After("--", name);
    }
    assert_eq!(all(match_all!(tree() as Paths with below($name) => name.to_owned())), ["a", "b", "c"]);
    assert!(has_match!("--x" as Words with flag(After("x", _))));
}

#[test]
fn a_search_under_a_users_matcher_is_returned_and_sent() {
    fn children(tree: &Tree) -> impl Iterator<Item = &str> + Send {
        match_all!(tree as Paths with _ :: (Leaf($name) | $name :: Leaf("b")) => name)
    }
    assert_eq!(all(children(&tree())), ["a", "sub"]);
}

#[test]
fn a_users_matcher_takes_the_items_of_a_lazy_list() {
    let numbers = LazyList::new(1..);
    assert_eq!(all(match_all!(numbers as List(Residue(5)) with _ ++ (0 & $n) :: _ => n).take(2)), [5, 10]);
}

#[test]
fn an_arm_matches_a_value_and_a_target_of_different_lifetimes() {
    matcher! {
        struct Line<M>(item: M) for<'t, T> &'t [T] {
            #(value: &[T]) where M: egison::traits::Matcher<&'t T, Subject: egison::traits::Value<T>> {
                target => has_match!((value, target) as (List(Something), Line(item)) with
                    ([], []) | ($x :: $xs, #(*x) :: #xs))
            }
            [] { xs => xs.is_empty() }
            (&T as item) :: (&[T] as self) { [x, xs @ ..] => [(x, xs)] }
        }
    }
    assert!(has_match!([1, 2] as Line(Mod(5)) with #[6, 2]));
    assert!(!has_match!([1, 2] as Line(Mod(5)) with #[1, 3]));
}

#[test]
fn a_variant_with_no_clause_equals_itself() {
    enum Coin {
        Heads,
        Tails,
        Edge,
    }
    #[derive(PartialEq)]
    enum Key {
        Shift,
        Letter(char),
    }
    matcher! {
        struct Side for &Coin { Coin::Heads; }
        struct Modifier for &Key { Key::Shift; }
    }
    let coins = [Coin::Heads, Coin::Tails, Coin::Edge, Coin::Tails];
    assert_eq!(match_all!(coins as Multiset(Side) with $a :: #a :: _ => ()).count(), 2);
    let keys = [Key::Shift, Key::Letter('a'), Key::Letter('b'), Key::Letter('a')];
    assert_eq!(match_all!(keys as Multiset(Modifier) with $a :: #a :: _ => ()).count(), 2);
}

#[test]
fn variants_with_no_clause_differ_behind_an_alias() {
    enum Coin {
        Heads,
        Tails,
        Edge,
    }
    type Toss<'a> = &'a Coin;
    matcher! {
        struct Side for<'a> Toss<'a> { Coin::Heads; }
    }
    let tosses = [&Coin::Heads, &Coin::Tails, &Coin::Edge, &Coin::Tails];
    assert!(has_match!(tosses as List(Side) with [Heads, $a, !#a, #a]));
}
