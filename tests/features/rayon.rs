//! The feature `rayon`.

use std::collections::HashSet;
use std::panic::catch_unwind;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use egison::prelude::*;
use egison::traits::{Matcher, Subject, Value};

fn on_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(work)
}

/// Checks that there are results, and that they come as from `match_all!` on any number of threads.
macro_rules! agrees {
    ($($input:tt)*) => {
        let expected: Vec<_> = match_all!($($input)*).collect();
        assert!(!expected.is_empty());
        for threads in [1, 2, 16] {
            assert_eq!(on_threads(threads, || par_match_all!($($input)*).collect::<Vec<_>>()), expected);
        }
    };
}

pattern_fn! {
    fn run(p, q) for [i32] as Multiset<Integer> = ($n & p) :: #(n + 1) :: q;
    fn absent(p) = !(p :: _);
    fn tagged(tag: i32)(p) for [(i32, i32)] as Multiset<(Integer, Integer)> = (p, #tag) :: _;
}

#[test]
fn collects_in_depth_first_order() {
    let xs = Vec::from_iter(0..30);
    agrees!(xs as Multiset(Integer) with $a :: $b :: $c :: _ if a % 7 == 1 && a < b && b < c => (a, b, c));
    agrees!(xs as List(Integer) by DepthFirst with _ ++ $a :: _ ++ (..9 | 5..) :: _ => a, $whole => whole[0]);
    agrees!(xs[..7] as Multiset(Integer) with loop _ for 0.. { $order[] :: ... } then [_, _] => order);
}

#[test]
fn does_not_divide_where_the_search_learns_as_it_goes() {
    let xs = Vec::from_iter((0..9).map(|n| n % 4));
    agrees!(xs as Multiset(Integer) with distinct { $x :: $y :: #x :: ... } then $z :: _ => (x, y, z));
    agrees!(xs as Multiset(Integer) with distinct loop _ for 2 { run($runs[], ...) } then $z :: _ => (runs, z));
    agrees!(xs as Multiset(Integer) with distinct loop _ for 0.. { (1.. & $some[]) :: ... } then [_, _, _, _] => some);
    agrees!(xs as Multiset(Integer) with $x :: absent(?(|y| y > x)) & once { $y :: $z :: _ } => (x, y, z));
    agrees!(xs as Multiset(Integer) with loop _ for 2 { $ys[] :: once { ... } } then $z :: _ => (ys, z));
}

#[test]
fn an_index_changes_no_result() {
    let xs = Vec::from_iter((0..600).map(|n| n * n % 211));
    agrees!(xs as Multiset(Integer) with run($a, #(a + 2) :: _) => a);
    let pairs = Vec::from_iter((0..600).map(|n| (n, n % 199)));
    agrees!(pairs as Multiset((Integer, Integer)) with ($a, _) :: tagged(a)($b) => (a, b));
}

#[test]
fn divides_a_lopsided_search() {
    // The first choice has one alternative, and all the work is under the last of the second. It has no end in sight.
    let nested = [[vec![], vec![], Vec::from_iter(0..60)]];
    let search = par_match_all!(nested as List(Multiset(Multiset(Integer))) with
        [run(_, _ ++ _) :: _] => rayon::current_thread_index()
    );
    let threads = Mutex::new(HashSet::new());
    let has_company = |thread: &Option<usize>| {
        let mut threads = threads.lock().unwrap();
        threads.insert(*thread) && threads.len() == 3
    };
    assert!(on_threads(3, || search.find_any(has_company)).is_some());
}

#[test]
fn find_any_stops_the_other_threads() {
    // No thread could get through the subsets of one `first`.
    let xs = Vec::from_iter(0..60);
    let found =
        par_match_all!(xs as Multiset(Integer) with $first :: $part ++ _ if first == 0 && part.len() == 2 => first);
    assert_eq!(on_threads(4, || found.find_any(|_| true)), Some(0));
}

#[test]
fn a_panic_reaches_the_caller_and_stops_the_others() {
    let xs = Vec::from_iter(0..60);
    let count = || {
        par_match_all!(xs as Multiset(Integer) with $first :: $part ++ _ => assert!(first > 0 || part.len() < 2, "enough"))
            .count()
    };
    let payload = catch_unwind(|| on_threads(4, count)).unwrap_err();
    assert_eq!(payload.downcast_ref::<&str>(), Some(&"enough"));
}

#[test]
fn results_stream() {
    static LIVE: AtomicUsize = AtomicUsize::new(0);
    struct Tracked;
    impl Drop for Tracked {
        fn drop(&mut self) {
            LIVE.fetch_sub(1, Relaxed);
        }
    }
    let xs = [0; 100];
    let all = par_match_all!(xs as Multiset(Something) with _ :: _ :: _ => (LIVE.fetch_add(1, Relaxed), Tracked));
    assert!(on_threads(4, || all.map(|(live, _)| live).max()) < Some(4));
}

#[test]
fn the_threads_build_one_index() {
    static HASHED: AtomicUsize = AtomicUsize::new(0);
    #[derive(Clone)]
    struct Hashed;
    #[derive(Clone)]
    struct Number(u64);
    impl Matcher<&u64> for Hashed {
        type Subject = Number;

        fn subject(&self, target: &u64) -> Number {
            Number(*target)
        }
    }
    impl Subject for Number {
        type Bound = u64;

        fn bind(&self) -> u64 {
            self.0
        }

        fn fingerprint(&self) -> Option<u64> {
            HASHED.fetch_add(1, Relaxed);
            Some(self.0)
        }
    }
    impl Value<u64> for Number {
        fn equals(&self, value: &u64) -> bool {
            self.0 == *value
        }

        fn fingerprint_of(&self, value: &u64) -> Option<u64> {
            Some(*value)
        }
    }
    let xs = Vec::from_iter(0..5000_u64);
    let count = on_threads(8, || par_match_all!(xs as Multiset(Hashed) with $n :: #(n + 1) :: _ => n).count());
    assert_eq!((count, HASHED.load(Relaxed)), (xs.len() - 1, xs.len()));
}

#[test]
fn a_function_can_return_the_search() {
    fn above(xs: &[i32], least: i32) -> impl rayon::iter::ParallelIterator<Item = i32> {
        par_match_all!(move xs as Multiset(Integer) with $x :: _ if x > least => x)
    }
    assert_eq!(above(&[1, 5, 2, 7], 1).find_first(|x| x % 2 == 1), Some(5));
}

#[test]
fn a_search_runs_in_a_drop_during_a_panic() {
    struct Flush<'a>(&'a mut usize);
    impl Drop for Flush<'_> {
        fn drop(&mut self) {
            *self.0 = par_match_all!(0..1000 as List(Integer) with _ ++ $x :: _ => x).count();
        }
    }
    let mut count = 0;
    let unwound = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        let _flush = Flush(&mut count);
        std::panic::resume_unwind(Box::new("an unrelated failure"))
    }));
    assert!(unwound.is_err());
    assert_eq!(count, 1000);
}
