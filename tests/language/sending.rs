//! A search is `Send` whenever its target and captures allow, and so is a future that holds one across `.await`.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::sync::Arc;
use std::task::{Context, Waker};

use egison::prelude::*;

#[derive(Matchable)]
struct Event(String, u32);

#[derive(Matchable)]
enum Line<'a> {
    Word { text: &'a str, count: &'a u32 },
    Words(Vec<&'a str>),
}

matcher! {
    struct Events for &Event {
        Event(&str as Auto, &u32 as Integer) { Event(name, code) => [(name.as_str(), code)] }
    }

    struct Fields for &str {
        Field(#(index: usize), &str as Auto) { line => line.split(',').nth(index) }
        Field(usize as Integer, &str as Auto) { line => line.split(',').enumerate() }
    }

    struct Ring<M>(bead: M) for<T> &[T] {
        Neighbours(&T as bead, &T as bead) { beads => beads.iter().zip(beads.iter().cycle().skip(1)) }
    }
}

pattern_fn! {
    fn twin(first, rest) = ($x & first) :: #x :: rest;
    fn code(p) for [Event] as List<Auto> = _ ++ Event(_, p) :: _;
    fn somewhere(p) for [&str] as List<Auto> = p :: _ | _ :: somewhere(p);
    fn after(word: &str)(p) for [&str] as impl CollectionOf<Auto> = #word :: p :: _;
}

#[track_caller]
fn spawn(future: impl Future<Output = usize> + Send) {
    let results = std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()));
    assert!(matches!(results, std::task::Poll::Ready(1..)), "no result");
}

fn event() -> Event {
    Event("a".to_owned(), 1)
}

/// Each line is a parameter, an argument for it, and a search that has a result.
macro_rules! sent {
    ($($name:ident($target:ident: $type:ty = $argument:expr) { $($search:tt)* })*) => {$(
        #[test]
        fn $name() {
            async fn count($target: $type) -> usize {
                let mut count = 0;
                for result in match_all!($($search)*) {
                    async {}.await;
                    count += [result].len();
                }
                count
            }
            spawn(count($argument));
        }
    )*};
}

sent! {
    derived(xs: &[Event] = &[event()]) { xs as List(Auto) with _ ++ Event("a", $n) :: _ => n }
    derived_by_reference(xs: &[&Event] = &[&event()]) { xs as List(Auto) with _ ++ Event("a", $n) :: _ => n }
    derived_with_a_lifetime(xs: &[Line<'_>] = &[Line::Word { text: "a", count: &1 }, Line::Words(vec!["a"])]) {
        xs as Multiset(Auto) with Word { text: $text, count: 1 } :: Words(#text :: _) :: _ => text
    }
    strings(xs: &[&str] = &["a", "a"]) { xs as Multiset(Auto) with $x :: #x :: _ => x }
    characters(xs: &[&str] = &["ab"]) { xs as List(Auto) with _ ++ (_ ++ $c :: _) :: _ => c }
    characters_in_any_order(xs: &str = "ab") { xs as Multiset(Auto) with $c :: $rest => (c, rest) }
    rows(xs: &[Vec<u8>] = &[vec![1]]) { xs as List(Set(Integer)) with _ ++ ($n :: _) :: _ => n }
    integers(xs: &[&i32] = &[&1, &1]) { xs as Multiset(Integer) with $x :: #x :: _ => x }
    residues(xs: &[&i32] = &[&1, &3]) { xs as Multiset(Mod(2)) with $x :: #x :: _ => x }
    equal(xs: &[&str] = &["a", "a"]) { xs as Multiset(Eql) with $x :: #x :: _ => x }
    opaque(xs: &[&Event] = &[&event()]) { xs as Set(Something) with $x :: _ => x }
    tuples(xs: &[(&str, &u8)] = &[("a", &1)]) { xs as Multiset(Auto) with ($a, $b) :: _ => (a, b) }
    tuple_matchers(xs: &[&(&str, u8)] = &[&("a", 1)]) { xs as Multiset((Eql, Integer)) with ($a, $b) :: _ => (a, b) }
    two_targets(xs: &[&str] = &["a"]) { (xs, xs) as (Set(Auto), Set(Auto)) with ($a :: _, #a :: _) => a }
    options(xs: &[Option<&str>] = &[Some("a")]) { xs as Multiset(Auto) with Some($a) :: _ => a }
    maybe(xs: &[&Option<&str>] = &[&Some("a")]) { xs as Multiset(Maybe(Eql)) with Some($a) :: _ => a }
    results(xs: &[Result<&str, &u8>] = &[Ok("a")]) { xs as Multiset(Auto) with Ok($a) :: _ => a }
    pairs(xs: &[[&str; 2]] = &[["a", "b"]]) { xs as Multiset(UnorderedPair(Auto)) with Pair($a, _) :: _ => a }
    pointers(xs: &[Arc<(Box<str>, &str)>] = &[Arc::new(("a".into(), "b"))]) { xs as Multiset(Auto) with $a :: _ => a }
    cows(xs: &[Cow<'_, str>] = &["a".into()]) { xs as Multiset(Auto) with ($c :: _) :: _ => c }
    vectors(xs: &Vec<Vec<&str>> = &vec![vec!["a"]]) { xs as Auto with _ ++ (_ ++ $a :: _) :: _ => a }
    deques(xs: &VecDeque<&str> = &["a"].into()) { xs as Auto with _ ++ $a :: _ => a }
    sorted(xs: &[&str] = &["a"]) { xs as SortedList(Auto) with _ ++ "a" :: $rest => rest }
    views(xs: View<&[&str]> = View::from(&["a"])) { xs as Multiset(Auto) with $part ++ $a :: _ => (part, a) }
    written(xs: &[&Event] = &[&event()]) { xs as Multiset(Events) with Event("a", $n) :: _ => n }
    special(xs: &[&str] = &["a,a"]) { xs as Set(Fields) with (Field(0, $a) & Field($at, #a)) :: _ => at }
    generic(xs: &[&str] = &["a", "a"]) { xs as Ring(Auto) with Neighbours($a, #a) => a }
    function(xs: &[&str] = &["a", "a"]) { xs as Multiset(Auto) with twin($a, _) => a }
    function_with_a_signature(xs: &[Event] = &[event()]) { xs as List(Auto) with code($n) => n }
    recursive_function(xs: &[&str] = &["a"]) { xs as List(Auto) with somewhere($a) => a }
    function_with_a_value(xs: &[&str] = &["a", "b"]) { xs as Multiset(Auto) with after("a")($b) => b }
    tree_sets(xs: &BTreeSet<u8> = &[1].into()) { xs as Auto with $a :: #a :: _ => a }
    hash_sets(xs: &HashSet<String> = &["a".into()].into()) { xs as Set(Eql) with $a :: #a :: _ => a }
    scanned_sets(xs: &HashSet<&str> = &["a"].into()) { xs as Auto with $a :: _ => a }
    tree_maps(xs: &BTreeMap<String, u8> = &[("a".into(), 1)].into()) { xs as Auto with ($k, _) :: (#k, $v) :: _ => v }
    hash_maps(xs: &HashMap<u8, Vec<u8>> = &[(1, vec![2])].into()) { xs as Auto with (1, _ ++ $v :: _) :: _ => v }
    sorted_numbers(xs: &[u8] = &[1]) { xs as SortedList(Integer) with _ ++ 1.. :: $rest => rest }
    text(xs: &str = "a=b") { xs as Auto with $key ++ "=" ++ _ => key }
    ranges(n: u8 = 3) { 0..n as Multiset(Integer) with $a :: #(a + 1) :: _ => a }
    iterators(xs: &str = "a a") { xs.split(' ') as Auto with _ ++ $a :: #a :: _ => a }
    positions(xs: &[u8] = &[1]) { xs.iter().enumerate() as Multiset(Auto) with ($at, 1) :: _ => at }
    owned_items(xs: Vec<String> = vec!["a".into()]) { xs.into_iter() as Set(Auto) with $a :: _ => a }
    counted(xs: &[&str] = &["a", "a"]) { xs as Counted(Auto) with $a :: #a :: $rest ++ _ => rest }
    distinct(xs: &[&str] = &["a", "a"]) { xs as Multiset(Auto) with distinct { $a :: #a :: ... } then _ => a }
    distinct_rounds(xs: &[&str] = &["a"]) { xs as Counted(Auto) with distinct loop _ for 1.. { $all[] :: ... } then [] => all }
    once(xs: &[&str] = &["a"]) { xs as List(Auto) with once { greedy loop $n for 0.. { _ :: ... } then _ } => n }
    steps(xs: &[&str] = &["a", "a"]) { xs as List(Auto) with { [@, $a], #a } => a }
    choices(xs: &[&str] = &["a"]) { xs as Multiset(Auto) with ($a :: _ | _ :: $a :: _) & !("b" :: _) => a }
    rounds(xs: &[&str] = &["a"]) { xs as Multiset(Auto) with loop _ for 1.. { $all[] :: ... } then [] => all }
    fair(xs: &[&Event] = &[&event()]) { xs as Multiset(Auto) by Fair with Event($a, _) :: _ => a }
}

#[test]
fn a_box_carries_a_search_that_rustc_cannot_follow() {
    async fn count(rows: &[&[u8]], words: &HashSet<&str>) -> usize {
        let search: Box<dyn Iterator<Item = u8> + Send> =
            Box::new(match_all!((rows, words) as (List(Set(Integer)), Auto) with ([$n :: _], "a" :: _) => n));
        async {}.await;
        search.count()
    }
    spawn(count(&[&[1]], &["a"].into()));
}

#[test]
fn every_kind_of_search_has_every_auto_trait() {
    use std::panic::{RefUnwindSafe, UnwindSafe};

    fn count(search: impl Iterator + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe) -> usize {
        search.count()
    }
    pattern_fn! {
        fn twin(rest) = $x :: #x :: rest;
        fn ones() for [i32] as List<Integer> = [] | 1 :: ones();
    }
    let (xs, set) = (vec![1, 1, 2], BTreeSet::from([1, 2]));
    let counts = [
        count(match_all!(xs as Multiset(Integer) with $x :: #(x + 1) :: _ => x)),
        count(match_all!(xs as Multiset(Eql) by Fair with $x :: !(#x :: _) => x)),
        count(match_all!(xs as List(Integer) by Literal with loop _ for 1.. { $seen[] :: ... } then _ => seen)),
        count(match_all!(xs as Counted(Integer) with distinct loop _ for 0.. { twin(...) } then _ => ())),
        count(match_all!(xs as Multiset(Integer) with distinct { twin(...) } then once { _ :: _ } => ())),
        count(match_all!(xs as List(Integer) with ones() ++ _ => ())),
        count(match_all!(set as Auto with #2 :: _ => ())),
        count(match_all!("a,b" as Auto with _ ++ ',' :: _ => ())),
        count(match_all!((1..4).map(|n| n * 2) as List(Integer) with _ ++ $x :: _ => x)),
    ];
    assert_eq!(counts, [2, 1, 3, 2, 1, 3, 1, 1, 3]);
}
