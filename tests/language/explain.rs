//! `explain!`.

use std::cell::Cell;
use std::collections::BTreeSet;

use egison::Explanation;
use egison::prelude::*;

pattern_fn! {
    fn twin(p, q) = ($x & p) :: #x :: q;
    fn run(p, q) for [i32] as Multiset<Integer> = ($n & p) :: #(n + 1) :: #(n + 2) :: q;
    fn counts_up(from: i32)() for [i32] as List<Integer> = [] | #from :: counts_up(from + 1)();
    fn endless() for [i32] as List<Integer> = endless();
}

/// The words after the name of a part, on the first line that has it.
fn line(explanation: &Explanation, part: &str) -> String {
    let text = explanation.to_string();
    let rest = text.lines().skip(3).find_map(|line| line.trim_start().strip_prefix(part)?.strip_prefix("  "));
    Vec::from_iter(rest.unwrap_or_else(|| panic!("no `{part}` in\n{text}")).split_whitespace()).join(" ")
}

#[test]
fn counts_each_part_and_shows_the_furthest_point() {
    let explanation = explain!([1, 2, 7] as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _);
    let expected = "\
[1, 2, 7] as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _
no result
part        tried  matched
$n              3        3
#(n + 1)        6        1    may seek
#(n + 2)        1        0    may seek; got no further: with n = 1, wanted 3 among [7]";
    assert_eq!(explanation.to_string(), expected);
    assert_eq!(format!("{explanation:?}"), expected);
    assert_eq!((explanation.results(), explanation.is_complete()), (0, true));
}

#[test]
fn a_search_with_results_has_no_furthest_point() {
    let explanation = explain!([1, 2, 3] as List(Integer) with _ ++ $a :: _ ++ $b :: _ if a + b != 4);
    assert_eq!(explanation.results(), 2);
    assert_eq!(line(&explanation, "if a + b != 4"), "3 2");
}

#[test]
fn goes_inside_functions_and_loops() {
    let hand = [1, 1, 2, 3, 4, 6, 7, 9];
    let explanation = explain!(hand as Multiset(Integer) with twin($pair, loop $i for 2 { run($runs[], ...) } then []));
    assert_eq!(line(&explanation, "#x"), "56 2 may seek");
    assert_eq!(line(&explanation, "run($runs[], ...)"), "4 0");
    assert_eq!(
        line(&explanation, "#(n + 2)"),
        "26 2 may seek; got no further: with pair = 1, i = 1, n = 6, runs = [2, 6], wanted 8 among [9]"
    );
}

#[test]
fn goes_inside_recursion_under_both_strategies() {
    let deep = explain!([1, 2, 3, 5] as List(Integer) with counts_up(1)());
    let fair = explain!([1, 2, 3, 5] as List(Integer) by Fair with counts_up(1)());
    assert_eq!(line(&deep, "#from"), "4 3 may seek; got no further: with from = 4, wanted 4");
    assert_eq!(line(&fair, "#from"), "4 3 got no further: with from = 4, wanted 4");
    assert_eq!(line(&explain!([1, 2, 3] as List(Integer) with counts_up(1)()), "counts_up(from + 1)()"), "3 3");
}

#[test]
fn what_has_been_taken_back_is_not_shown() {
    let explanation = explain!([1, 2] as List(Integer) with ($a :: 7 :: _ | $b :: $c :: _) & _ ++ 9 :: _ & [_]);
    let text = explanation.to_string();
    assert!(text.contains("with b = 1, c = 2, wanted 9 among [1, 2]"), "{text}");
}

#[test]
fn a_failure_under_not_is_no_setback() {
    let explanation = explain!([1, 1] as Multiset(Integer) with $x :: !(#x :: _) & !(_ :: _ :: _));
    assert_eq!(line(&explanation, "!…"), "2 0 got no further: with x = 1, found [1]");
}

#[test]
fn values_need_not_be_debug() {
    #[derive(Matchable)]
    struct Secret(i32);
    let explanation = explain!([Secret(1), Secret(2)] as Multiset(Auto) with ($whole & Secret($n)) :: #whole :: _);
    assert_eq!(line(&explanation, "#whole"), "2 0 may seek; got no further: with n = 1");
}

#[test]
fn says_what_was_looked_up_or_sought() {
    let tree = explain!(BTreeSet::from([1, 3]) as Auto with $n :: #(n + 1) :: _);
    assert_eq!(
        line(&tree, "#(n + 1) :: _"),
        "2 0 looked up 2 times; got no further: with n = 1, wanted 2 among [1, 3]"
    );
    let even = Vec::from_iter((0..2000).map(|n| 2 * n));
    let slice = explain!(even as Multiset(Integer) with $n :: #(n + 1) :: _);
    assert!(line(&slice, "#(n + 1)").contains("sought in an index"), "{slice}");
    assert!(!line(&slice, "$n").contains("index"), "{slice}");
}

#[test]
fn stops_a_search_that_has_no_end() {
    let explanations = [
        explain!([1] as List(Integer) with endless()),
        explain!([1] as List(Integer) with loop _ for 0.. { ... } then []),
        explain!([0; 60] as Multiset(Integer) with !(_ ++ ?(|_| false))),
        explain!(LazyList::new(1..) as Multiset(Integer) with $x :: (#(-x) :: _ & $rest)),
    ];
    for explanation in explanations {
        assert_eq!((explanation.results(), explanation.is_complete()), (0, false));
        assert!(explanation.to_string().contains("no result so far: stopped after 1000000 steps"));
    }
}

#[test]
fn showing_a_lazy_list_pulls_nothing() {
    let pulled = Cell::new(0);
    let numbers = LazyList::new((1..).inspect(|_| pulled.set(pulled.get() + 1)));
    assert_eq!(explain!(numbers as List(Integer) with $all & 1 :: 5 :: $rest).results(), 0);
    assert_eq!(pulled.get(), 2);
}

#[test]
fn a_long_value_is_cut_short() {
    let words = ["é".repeat(100)];
    let explanation = explain!(words as List(Auto) with [$word & []]);
    assert!(explanation.to_string().contains(&format!("word = \"{}…", "é".repeat(29))), "{explanation}");
}

#[test]
fn a_field_shows_what_it_had() {
    #[derive(Matchable, Debug)]
    struct Crew(char, &'static str);

    let crew = [Crew('p', "OSL"), Crew('p', "OSL"), Crew('s', "CPH")];
    let text = explain!(crew as Multiset(Auto) with Crew('p', $base) :: Crew('s', #base) :: _).to_string();
    assert!(text.contains(r#"with base = "OSL", wanted "OSL" but found "CPH", in [Crew("#), "{text}");
}

#[test]
fn it_stops_among_the_elements_that_a_counted_passes_over() {
    assert!(!explain!((0..).map(|n: u64| n % 3) as Counted(Integer) with 7 :: _).is_complete());
}

#[test]
fn it_says_what_stood_in_a_later_part_of_a_tuple() {
    let why = explain!([("a", 2), ("b", 3)] as Multiset(Auto) with ("b", 2) :: _).to_string();
    assert!(why.contains("wanted 2 but found 3"), "{why}");
}

#[test]
fn a_scan_under_eql_is_no_look_up() {
    let why = explain!(0..100 as Multiset(Eql) with 100 :: _).to_string();
    assert!(!why.contains("looked up"), "{why}");
}

#[test]
fn names_the_shortcuts_that_a_part_may_take() {
    let xs = [1, 2, 3, 4];
    assert_eq!(line(&explain!(xs as Multiset(Integer) with $n :: #(n + 1) :: _), "#(n + 1)"), "12 3 may seek");
    assert_eq!(line(&explain!(xs as List(Integer) with _ ++ [$last]), "_ ++ …"), "1 1 may measure");
    assert_eq!(line(&explain!(xs as Multiset(Integer) with !($a :: #(a + 9) :: _)), "$a :: …"), "1 4 may skip");
    assert!(
        line(&explain!(xs as List(Integer) with _ ++ ..9 :: $gap ++ 4 :: _), "$gap ++ …").ends_with("may remember")
    );
    assert_eq!(line(&explain!(xs as Multiset(Integer) with $a :: $b :: _ if a < 2), "if a < 2"), "6 3 may retreat");
    let pairs = explain!(xs as Multiset(Integer) with distinct { $a :: $b :: ... } then _);
    assert!(line(&pairs, "$a :: …").ends_with("may ascend"), "{pairs}");
}

#[test]
fn names_no_shortcut_that_the_strategy_or_the_guard_rules_out() {
    let xs = [1, 2, 3, 4];
    for explanation in [
        explain!(xs as Multiset(Integer) by Literal with $a :: #(a + 1) :: _ :: _ if a < 2),
        explain!(xs as Multiset(Integer) by Fair with $a :: #(a + 1) :: _),
        explain!(xs as Multiset(Integer) with $a :: $b :: _ if i32::pow(a, 2) < 2),
    ] {
        assert!(!explanation.to_string().contains("may "), "{explanation}");
    }
}

#[test]
fn a_rewording_keeps_its_shortcuts() {
    let tree = BTreeSet::from([1, 3]);
    assert!(explain!(tree as Auto with ($a @ $b & #((3))) :: _).to_string().contains("looked up once"));
    let pairs = explain!([1, 2, 3] as Multiset(Integer) with distinct { $a :: $b :: (... & _) } then _);
    assert_eq!(line(&pairs, "$b"), "3 3");
}

#[test]
fn a_loop_remembers_where_a_parameter_has_several_results() {
    pattern_fn! {
        fn each(p) = loop _ for 0.. { p :: ... } then [];
    }
    let ones = Vec::from_iter([1; 40].into_iter().chain([2]));
    assert!(explain!(ones as List(Integer) with each(1 | 1)).is_complete());
}
