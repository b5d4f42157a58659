//! `match_scan!`.

use std::cell::Cell;
use std::collections::{BTreeSet, VecDeque};

use egison::prelude::*;

fn all<T>(scan: impl Iterator<Item = T>) -> Vec<T> {
    scan.collect()
}

pattern_fn! {
    fn pair(of, rest) = ($x & of) :: #x :: rest;
}

#[test]
fn matches_do_not_overlap() {
    assert_eq!(all(match_scan!("aaabbbb" as Auto with $c :: #c :: ... => c)), ['a', 'b', 'b']);
    assert_eq!(all(match_scan!("ééaéé" as Auto with pair($c, ...) => c)), ['é', 'é']);
    assert_eq!(all(match_scan!("a=b=c" as Auto with $key ++ '=' :: ... => key)), ["a", "b"]);
    assert_eq!(all(match_scan!([5, 2, 5, 5, 2, 5] as Multiset(Integer) with $x :: #x :: ... => x)), [5, 2, 5]);
    assert_eq!(all(match_scan!([1, 2, 3] as List(Integer) with $a :: ($b :: _ & ...) => a + b)), [3, 5]);
    let sums = match_scan!([1, 2, 3, 4, 5] as Counted(Integer) with distinct { $a :: $b :: ... } then ... => a + b);
    assert_eq!(all(sums), [3, 7]);
}

#[test]
fn an_empty_match_is_dropped_only_where_the_last_one_ended() {
    macro_rules! runs {
        ($target:expr) => {
            all(match_scan!($target as List(Auto) with greedy loop n for 0.. { '0'..='9' :: ... } then ... => n))
        };
    }
    let text = "k77m";
    let (deque, letters) = (VecDeque::from_iter(text.chars()), Vec::from_iter(text.chars()));
    let view = View::from(&letters);
    for runs in [runs!(text), runs!(text.chars()), runs!(deque), runs!(letters), runs!(view)] {
        assert_eq!(runs, [0, 2, 0]);
    }
    let lazy = LazyList::new(text.chars());
    let runs = match_scan!(lazy as Auto by DepthFirst with greedy loop $n for 0.. { '7' :: ... } then ... => n);
    assert_eq!(all(runs), [0, 2, 0]);

    let mut bodies = 0;
    assert_eq!(match_scan!("aa" as Auto with ('a' :: ...) | ... => bodies += 1).count(), 2);
    assert_eq!(bodies, 2);
}

#[test]
fn a_multiset_ends_with_a_match_that_takes_nothing() {
    let set = BTreeSet::from_iter(0..100);
    assert_eq!(all(match_scan!(set as Multiset(Integer) with (98.. & $x) :: ... => x, ... => 0)), [98, 99, 0]);
    assert_eq!(all(match_scan!(set.iter().copied() as Multiset(Integer) with 7 :: ... => 7, ... => 0)), [7, 0]);
}

#[test]
fn a_scan_pulls_no_further_than_it_looks() {
    let pulled = Cell::new(0);
    let mut scan = match_scan!((1..).inspect(|_| pulled.set(pulled.get() + 1)) as List(Integer) with
        $a :: $b :: ... if b % 3 == 0 => a);
    assert_eq!(pulled.get(), 0);
    assert_eq!((scan.next(), scan.next(), pulled.get()), (Some(2), Some(5), 6));
    let odd = match_scan!(LazyList::new(1..) as Multiset(Integer) with $x :: #(x + 1) :: ... => x);
    assert_eq!(all(odd.take(3)), [1, 3, 5]);
}

#[test]
fn a_scan_can_be_returned() {
    fn above(xs: &[i32], limit: i32) -> impl Iterator<Item = Option<i32>> + Send {
        match_scan!(move xs as List(Integer) with $x :: ... if x > limit => Some(100_i32.checked_div(x)? + 1))
    }
    assert_eq!(all(above(&[-5, 0, 50], -1)), [None, Some(3)]);
}

/// Each clause gives its value and its rest.
type Clauses<Rest> = fn(&[u8]) -> Option<(u8, Rest)>;

#[test]
fn a_list_is_scanned_as_defined() {
    let first: Clauses<usize> = |rest| {
        match_first! { rest as List(Integer) with
            $a :: #a :: $end => Some((a, end.len())),
            0 :: ($b :: _ & $end) if b > 1 => Some((10 + b, end.len())),
            greedy loop $n for 0.. { 3 :: ... } then $end if end.len() % 3 != 1 => Some((20 + n as u8, end.len())),
            _ => None,
        }
    };
    let mut random = fastrand::Rng::with_seed(23);
    for _ in 0..2000 {
        let xs = Vec::from_iter((0..random.usize(..12)).map(|_| random.u8(..4)));
        let (mut wanted, mut at, mut last_end) = (Vec::new(), 0, None);
        while at <= xs.len() {
            let found = first(&xs[at..]).map(|(value, left)| (value, xs.len() - left));
            wanted.extend(found.filter(|&(_, end)| last_end.replace(end) != Some(end)).map(|(value, _)| value));
            at = found.map_or(0, |(_, end)| end).max(at + 1);
        }
        let found = match_scan! { xs as List(Integer) with
            $a :: #a :: ... => a,
            0 :: ($b :: _ & ...) if b > 1 => 10 + b,
            greedy loop $n for 0.. { 3 :: ... } then $end & ... if end.len() % 3 != 1 => 20 + n as u8,
        };
        assert_eq!(all(found), wanted, "{xs:?}");
    }
}

#[test]
fn a_multiset_is_scanned_as_defined() {
    let first: Clauses<Vec<u8>> = |rest| {
        match_first! { rest as Multiset(Integer) with
            $a :: #(a + 1) :: #(a + 2) :: $end => Some((a, end.to_vec())),
            $a :: #a :: (!(#a :: _) & $end) => Some((100 + a, end.to_vec())),
            _ => None,
        }
    };
    macro_rules! scanned {
        ($xs:ident as $matcher:ident) => {
            all(match_scan! { $xs as $matcher(Integer) with
                a @ _ :: #(a + 1) :: #(a + 2) :: ... => a,
                a @ _ :: #a :: (!(#a :: _) & ...) => 100 + a,
            })
        };
    }
    let mut random = fastrand::Rng::with_seed(24);
    for round in 0..100 {
        let xs = Vec::from_iter((0..random.usize(..[12, 150][round % 2])).map(|_| random.u8(..[5, 60][round % 2])));
        let wanted = all(std::iter::successors(first(&xs), |(_, rest)| first(rest)).map(|(value, _)| value));
        assert_eq!([scanned!(xs as Multiset), scanned!(xs as Counted)], [&wanted[..]; 2], "{xs:?}");
    }
}

#[test]
fn a_last_greedy_loop_gives_what_the_literal_search_does() {
    macro_rules! agrees {
        ($xs:ident: $($clauses:tt)*) => {
            let list = all(match_scan!($xs as List(Integer) with $($clauses)*));
            assert_eq!(list, all(match_scan!($xs as List(Integer) by Literal with $($clauses)*)), "{:?}", $xs);
            let bag = all(match_scan!($xs as Multiset(Integer) with $($clauses)*));
            assert_eq!(bag, all(match_scan!($xs as Multiset(Integer) by Literal with $($clauses)*)), "{:?}", $xs);
        };
    }
    let mut random = fastrand::Rng::with_seed(28);
    for _ in 0..1000 {
        let xs = Vec::from_iter((0..random.usize(..10)).map(|_| random.usize(..3)));
        agrees! { xs:
            $x :: greedy loop $n for x + 1..4 { #x :: ... } then $rest & ... => (x, n, rest.len()),
            $all & greedy loop $n for 1.. { 0 :: _ :: ... | 1 :: ... } then ... => (10, n, all.len()),
        }
        agrees! { xs:
            greedy loop $n for 2.. { 0 :: 0 :: ... | 0 :: ... } then ... => n,
            greedy loop $n for 0.. { #n :: ... } then ... => 10 + n,
        }
    }
}

#[test]
fn a_clause_goes_on_where_it_stopped_and_gives_what_the_literal_search_does() {
    macro_rules! agrees {
        ($xs:expr, $matcher:expr) => {
            agrees!($xs, $matcher, a @ _ :: #(a + 1) :: #(a + 2) :: ... => a, 7 :: b @ _ :: ... if b > 20 => -b, c @ _ :: #c :: ... => 99 + c)
        };
        ($xs:expr, $matcher:expr, $($clauses:tt)*) => {
            assert_eq!(all(match_scan!($xs as $matcher with $($clauses)*)), all(match_scan!($xs as $matcher by Literal with $($clauses)*)))
        };
    }
    let mut random = fastrand::Rng::with_seed(30);
    for round in 0..60 {
        let xs =
            Vec::from_iter((0..random.usize(..[10, 150][round % 2])).map(|_| random.i32(0..[9, 9, 9, 200][round % 4])));
        agrees!(xs, Multiset(Integer));
        agrees!(xs, Counted(Mod(13)));
        agrees!(xs.iter().copied(), Multiset(Mod(50)));
        agrees!(BTreeSet::from_iter(xs.clone()), Multiset(Integer));
    }

    let mut least = 9;
    let taken = match_scan!([1, 5, 9] as Multiset(Integer) with $x :: ... if x >= least => { least -= 4; x });
    assert_eq!(all(taken), [9, 5, 1]);
}

#[test]
fn pairs_are_taken_from_a_multiset_in_linear_time() {
    thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

    #[derive(Eq)]
    struct Sock(u32);

    impl PartialEq for Sock {
        fn eq(&self, other: &Self) -> bool {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0 == other.0
        }
    }

    impl std::hash::Hash for Sock {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0.hash(state);
        }
    }

    let socks = Vec::from_iter((0..3000).chain(2000..3000).map(Sock));
    assert_eq!(match_scan!(socks as Multiset(Hashed) with $a :: #a :: ... => ()).count(), 1000);
    assert!(COMPARISONS.get() < 20 * socks.len(), "{}", COMPARISONS.get());
}
