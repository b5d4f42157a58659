//! `assert_match!`, and what it shares with `explain!`.

use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};

use egison::prelude::*;

#[derive(Debug, Matchable)]
enum Role {
    Admin,
    Guest,
}

#[derive(Debug, Matchable)]
struct User {
    id: i32,
    name: &'static str,
    role: Role,
}

const USERS: [User; 3] = [
    User { id: 1, name: "ann", role: Role::Admin },
    User { id: 2, name: "bo", role: Role::Guest },
    User { id: 3, name: "cy", role: Role::Admin },
];

#[track_caller]
fn says(explanation: impl ToString, phrase: &str) {
    let text = explanation.to_string();
    assert!(text.contains(phrase), "no {phrase:?} in\n{text}");
}

#[track_caller]
fn ends(explanation: impl ToString, line: &str) {
    assert_eq!(explanation.to_string().lines().last(), Some(line));
}

fn panic_of(code: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(code)).unwrap_err().downcast().unwrap()
}

#[test]
fn a_failure_gives_the_message_the_pattern_and_the_explanation() {
    let (mut made, round) = (0, 4);
    let mut make = || {
        made += 1;
        vec![8, 5, 9]
    };
    let text =
        panic_of(|| assert_match!(make() as Multiset(Integer) with [5, 7, $x] if x > 0, "in round {round}, {}", 'b',));
    says(&text, "in round 4, b: make() as Multiset(Integer) with [5, 7, $x] if x > 0\nno result\n");
    ends(text, "no element for 7; no pattern for 9");
    assert_eq!(made, 1);
    says(
        panic_of(|| assert_match!("ab".chars() as Auto with 'b' :: _,)),
        "no match: \"ab\".chars() as Auto with 'b' :: _\n",
    );
}

#[test]
fn a_success_has_no_limit_on_its_steps_and_formats_nothing() {
    let never = || -> u8 { panic!("the message was made") };
    assert_match!(0..1_100_000 as List(Integer) with _ ++ $x :: _ if x == 1_099_999, "{}", never());
}

#[test]
fn long_values_are_shown_where_they_first_differ() {
    for length in [30, 100_000] {
        let found = Vec::from_iter(0..length);
        let mut wanted = found.clone();
        wanted[length - 1] = 7_654_321;
        let why = explain!(found as List(Integer) with #wanted);
        says(&why, "7654321], found …");
        says(&why, &format!("{}], first at index {}", length - 1, length - 1));
        says(explain!(found as List(Integer) with #(&wanted[..length - 1])), &format!("first at index {}", length - 1));
    }
    let [found, wanted] = ["cat", "dog"].map(|word| format!("{0}{word}{0}", "é".repeat(100)));
    let why = explain!((1, found) as Auto with (_, #wanted));
    says(&why, "édogé");
    says(&why, "écaté");
}

#[test]
fn an_element_that_nearly_fits_is_named_with_the_part_that_does_not() {
    says(explain!(USERS as Multiset(Auto) with User { id: 2, role: Admin, .. } :: _), "wanted Admin but found Guest");
    let nearest = r#"nearest: User { id: 2, name: "bo", role: Guest }, which does not fit id: 7"#;
    ends(explain!(USERS as Multiset(Auto) with User { id: 7, name: "bo", role: Guest } :: _), nearest);
    ends(explain!(USERS as Auto with [.., User { id: 7, name: "bo", role: _ }, ..]), nearest);
    let ages = BTreeMap::from([("ann", 30), ("bo", 40)]);
    says(explain!(ages as Auto with ("ann", 31) :: _), r#"nearest: ("ann", 30), which does not fit 31"#);
}

#[test]
fn what_is_left_after_the_best_pairing_is_named() {
    ends(explain!([1, 5, 20] as Multiset(Integer) with [..9, 1, 30]), "no element for 30; no pattern for 20");
    ends(explain!([5, 5] as Counted(Integer) with [_, 5, 5]), "no element for _");
    ends(explain!([5, 6] as Multiset(Integer) with [5]), "no pattern for 6");
    ends(
        explain!((4, [5, 7]) as (Integer, Multiset(Integer)) with ($n, [#(n + 1), #(n + 2)])),
        "no element for #(n + 2); no pattern for 7",
    );
    says(
        explain!(USERS as Multiset(Auto) with [User { role: Admin, .. }, User { id: 1, .. }, User { name: "di", .. }]),
        r#"no element for User { name: "di", .. }; no pattern for User { id: 2, name: "bo", role: Guest }"#,
    );

    let wanted = Vec::from_iter(0..50_000);
    let found = Vec::from_iter(wanted.iter().rev().map(|&n| if n == 777 { 5 } else { n }));
    ends(explain!(found as Multiset(Integer) with #wanted), "no element for 777; no pattern for 5");
    ends(explain!(found as Set(Integer) with #wanted), "no element for 777");
    ends(explain!(BTreeSet::from_iter(0..11) as Auto with #[0]), "no pattern for 1, 2, 3, 4, 5, 6, 7, 8, and 2 more");
}

#[test]
fn the_pairing_leaves_as_few_as_any() {
    let mut random = fastrand::Rng::with_seed(29);
    for _ in 0..500 {
        let xs = Vec::from_iter((0..4).map(|_| random.u8(..4)));
        let masks = [(); 4].map(|()| random.u8(..16));
        let fits = |pattern: usize, x: u8| masks[pattern] >> x & 1 == 1;
        let paired = |order: [u8; 4]| (0..4).filter(|&pattern| fits(pattern, order[pattern])).count();
        let best = match_all!(xs as Multiset(Integer) with [$a, $b, $c, $d] => paired([a, b, c, d])).max().unwrap();
        let why = explain!(xs as Multiset(Integer) with [?(|x| fits(0, x)), ?(|x| fits(1, x)), ?(|x| fits(2, x)), ?(|x| fits(3, x))]);
        let text = why.to_string();
        let left = text.split_once("no element for").map_or(0, |(_, note)| note.matches("fits").count());
        assert_eq!(left, 4 - best, "{xs:?} {masks:?}\n{text}");
    }
}

#[test]
fn patterns_that_depend_on_each_other_are_not_paired() {
    let text = explain!([1, 2, 3] as Multiset(Integer) with [$a, #a, 3]).to_string();
    assert!(text.contains("got no further") && !text.contains("no element for"), "{text}");
    assert_match!([([0; 0], 1)] as Auto with [(_, $n)] & $before ++ ([], #n) :: _ if before.is_empty());
}

#[test]
fn types_may_be_yet_to_be_inferred_or_lack_debug() {
    #[derive(Matchable)]
    struct Secret(u8);

    assert_match!([(1, 1.5, Some(2)), (1, 1.5, Some(2))] as Auto with [($a, $b, $c), (#a, #b, #c)]);
    assert_match!([[1, 2], [2, 1]] as List(Multiset(Auto)) with [$pair, #pair & [1, 2]]);
    let why = explain!([Secret(1), Secret(2)] as Multiset(Auto) with [Secret(3), Secret(1)]);
    ends(why, "no element for Secret(3); no pattern for the element at index 1");
}

#[test]
fn patterns_are_paired_at_any_depth_and_under_any_matcher() {
    let rows = [(1, vec!["dev", "ops"])];
    let why = explain!(rows as Auto with [(1, ["ops", "qa"] as Multiset(Auto))]);
    ends(why, r#"no element for "qa"; no pattern for "dev""#);
    ends(explain!([14, 3] as Multiset(Mod(13)) with #[2, 1]), "no element for 2; no pattern for 3");
    ends(explain!("tea" as Multiset(Auto) with "eta" & "ten"), "no element for 'n'; no pattern for 'a'");
    let call: syn::ExprCall = syn::parse_str("f(a, 1)").unwrap();
    assert_match!(call as Native with syn::ExprCall { args: [syn::Expr::Path(_), syn::Expr::Lit(_)], .. });
}

#[test]
fn a_chain_whose_heads_differ_in_type_is_explained() {
    matcher! {
        struct Titled for &(&str, Vec<u8>) {
            (&str as Auto) :: (&[u8] as List(Integer)) { (title, rows) => [(*title, &rows[..])] }
        }
    }
    says(explain!(("a", vec![1]) as Titled with ["a", 2]), "wanted 2, found 1");
}

#[test]
fn a_length_has_a_line_only_where_it_is_tested() {
    assert!(!explain!([1, 2, 3] as List(Integer) with [1, 2]).to_string().contains("2 elements"));
    says(explain!([1, 2, 3] as Multiset(Integer) with [1, 2]), "2 elements        1        0");
}
