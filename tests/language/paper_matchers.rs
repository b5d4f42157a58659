//! The paper's matchers, written with `matcher!` and compared with the standard ones.

use egison::prelude::*;
use egison::traits::{Matcher, Owned, Value};

use crate::support::{all, random_lists, twin};

matcher! {
    struct MyInteger for i32 {
        #(n: i32) { target => target == n }
    }

    struct MyMod(m: i32) for i32 {
        #(n: i32) { target => (target - n) % m == 0 }
    }

    struct MyPair<M>(a: M) for<T> &(T, T) {
        Pair(&T as a, &T as a) { (x, y) => [(x, y), (y, x)] }
    }

    struct MyList<M>(a: M) for<'t, T> &'t [T] {
        #(value: &[T]) where M: Matcher<&'t T, Subject: Value<T>> {
            target => match value {
                [] => target.is_empty(),
                [x, xs @ ..] => has_match!(target as MyList(a.clone()) with #(*x) :: #xs),
            }
        }
        [] { target => target.is_empty() }
        (&T as a) :: (&[T] as self) { [x, xs @ ..] => [(x, xs)] }
        (&[T] as self) ++ (&[T] as self) { target => (0..=target.len()).map(move |at| target.split_at(at)) }
    }

    struct MyMultiset<M>(a: M) for<T: Clone> Vec<T> {
        #(value: &[T]) where M: Matcher<Owned<T>, Subject: Value<T>> {
            target => match_first! { (value, target) as (List(Something), MyMultiset(a.clone())) with
                ([], []) | ($x :: $xs, #(*x) :: #xs) => true,
                _ => false,
            }
        }
        [] { target => target.is_empty() }
        (T as a) :: (Vec<T> as self) {
            target => all(match_all!(target as List(Something) with
                $hs ++ $x :: $ts => (x.clone(), [hs, ts].concat()))),
        }
    }

    struct MySet<M>(a: M) for<T> &[T] {
        [] { target => target.is_empty() }
        (&T as a) :: (&[T] as self) {
            target => match_all!(move target as List(Something) with _ ++ $x :: _ => (x, target)),
        }
    }
}

macro_rules! assert_agree {
    ($target:ident as $mine:expr, $standard:expr, $($clauses:tt)*) => {
        assert_eq!(
            all(match_all!($target as $mine with $($clauses)*)),
            all(match_all!($target as $standard with $($clauses)*)),
            "{:?}", $target
        );
    };
}

#[test]
fn integer_and_mod() {
    for xs in random_lists(10) {
        assert_agree!(xs as Multiset(MyInteger), Multiset(Integer), $x :: #(x + 1) :: !(0 :: _) => x);
        assert_agree!(xs as Multiset(MyMod(3)), Multiset(Mod(3)), $x :: ($y & #(x - 4)) :: _ => (x, y));
    }
}

#[test]
fn unordered_pair() {
    for xs in random_lists(11) {
        let edges = all(xs.windows(2).map(|ends| (ends[0], ends[1])));
        assert_agree!(edges as Multiset(MyPair(MyInteger)), Multiset(UnorderedPair(Integer)),
            Pair($a, $b) :: (Pair(#b, $c) & $edge) :: _ => (a, b, c, edge));
    }
}

#[test]
fn list() {
    for xs in random_lists(12) {
        assert_agree!(xs as MyList(MyInteger), List(Integer), $a ++ $x :: _ ++ #x :: $b => (a, x, b));
        assert_agree!(xs as MyList(MyInteger), List(Integer), _ ++ twin($x, [] | [_]) => x, [] => 9);
        assert_agree!(xs as MyList(MyMod(2)), List(Mod(2)), $a ++ #a ++ _ => a);
    }
}

#[test]
fn multiset() {
    for xs in random_lists(13) {
        assert_agree!(xs as MyMultiset(MyInteger), Multiset(Integer), $x :: #(x + 1) :: $rest => (x, rest.to_vec()));
        assert_agree!(xs as MyMultiset(MyInteger), Multiset(Integer), twin($x, !(#x :: _)) => x, [$x] => -x);
        assert_agree!(xs as MyMultiset(MyMod(2)), Multiset(Mod(2)), $x :: #[1, 0, 1] => x);
    }
}

#[test]
fn set() {
    for xs in random_lists(14) {
        assert_agree!(xs as MySet(MyInteger), Set(Integer), $x :: #(x * 2) :: $rest => (x, rest.to_vec()));
        assert_agree!(xs as MySet(MyInteger), Set(Integer), $x :: !(#(x + 1) :: _) => x, [] => 9);
    }
}

#[test]
fn they_nest_in_each_other() {
    for xs in random_lists(15) {
        let rows = all(xs.chunks(2).map(<[i32]>::to_vec));
        assert_agree!(rows as MyList(MyMultiset(MyInteger)), List(Multiset(Integer)), ($n :: _) :: (#n :: _) :: _ => n);
        assert_agree!(rows as MySet(MyList(MyMod(3))), Set(List(Mod(3))), [$a, $b] :: [#b, #a] :: _ => (a, b));
    }
}
