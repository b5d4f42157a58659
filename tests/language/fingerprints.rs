//! A fingerprint agrees with its matcher's equality, and tells most unequal targets apart.

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};
use std::fmt::Debug;
use std::rc::Rc;

use egison::prelude::*;
use egison::traits::{Matcher, Subject, Value, fingerprint, name};

/// Among these targets, the equal ones and only those share a fingerprint.
#[track_caller]
fn agrees<'a, T: Debug, M: Matcher<&'a T, Subject: Value<T>>>(matcher: M, targets: &'a [T]) {
    for (target, value) in targets.iter().flat_map(|target| targets.iter().map(move |value| (target, value))) {
        let subject = matcher.subject(target);
        let (ours, theirs) = (subject.fingerprint(), matcher.subject(value).fingerprint_of(value));
        assert!(ours.is_some() && theirs.is_some(), "{target:?} or {value:?} has none");
        assert_eq!(ours == theirs, subject.equals(value), "{target:?} and {value:?}");
        assert!(subject.fingerprint_of(value).is_none_or(|other| Some(other) == theirs), "{target:?} on {value:?}");
    }
}

#[track_caller]
fn at(subject: &impl Subject, path: &[u64], expected: Result<Option<u64>, &str>) {
    let expected = expected.map_or_else(str::to_owned, |word| format!("Is({})", word.unwrap()));
    assert_eq!(format!("{:?}", subject.fingerprint_at(path)), expected);
}

#[derive(Matchable, Debug)]
enum Event {
    Idle,
    Halt,
    Key(char, #[matcher(Mod(12))] i32),
    Note { text: String, reply: Option<Box<Event>> },
    Tags(#[matcher(Multiset(Auto))] Vec<u8>, #[matcher(Eql)] String),
}

fn note(text: &str, reply: Option<Event>) -> Event {
    Event::Note { text: text.to_owned(), reply: reply.map(Box::new) }
}

#[test]
fn residues() {
    agrees(Mod(13), &[1, 14, -12, 0, 13, -13, 2, i32::MIN, i32::MAX]);
    agrees(Mod(0), &[1_i8, -1, i8::MIN]);
    agrees(Mod(1000), &[1_u8, 233, 255]);
    agrees(Mod(u128::MAX / 3), &[0, u128::MAX, u128::MAX / 3, 1 << 64, 1]);
}

#[test]
fn tuples_options_results_and_pairs() {
    agrees((Mod(3), Auto), &[(1, 'a'), (4, 'a'), (1, 'b'), (2, 'a')]);
    agrees(Maybe(Mod(3)), &[None, Some(0), Some(3), Some(1)]);
    agrees(Auto, &[Ok(0.0), Ok(-0.0), Err(0), Ok(1.0)]);
    agrees(UnorderedPair(Integer), &[(1, 2), (2, 1), (0, 3), (1, 1), (2, 2)]);
    agrees(Auto, &[Box::new((1, 2)), Box::new((2, 1))]);
}

#[test]
fn strings_and_collections() {
    agrees(Auto, &["", "a", "ab", "ba", "é", "a string of more than eight bytes"].map(String::from));
    agrees(Multiset(Auto), &["ab", "ba", "aab", ""]);
    let lists = [vec![], vec![0], vec![0, 0], vec![1, 2], vec![2, 1], vec![1, 2, 1], vec![4, 5], (0..200).collect()];
    agrees(List(Mod(3)), &lists);
    agrees(Multiset(Integer), &lists);
    agrees(Set(Integer), &lists);
    agrees(Auto, &lists.clone().map(VecDeque::from));
    agrees(Auto, &lists.map(HashSet::<i32>::from_iter));
    agrees(Auto, &[vec![None, Some(1)], vec![Some(1), None], vec![None, None]]);
}

#[test]
fn a_value_of_another_type_has_the_same_fingerprint_or_none() {
    let (list, text) = (Auto.subject(&[1, 2]), Auto.subject("ab"));
    assert_eq!(list.fingerprint_of(&VecDeque::from([1, 2])), list.fingerprint());
    assert_eq!(text.fingerprint_of(&String::from("ab")), text.fingerprint());
    assert_eq!(text.fingerprint_of(&['a', 'b']), None);
}

#[test]
fn an_endless_list_has_none() {
    let endless = LazyList::new(1..);
    assert_eq!((Auto.subject(&endless).fingerprint(), Set(Integer).subject(&endless).fingerprint()), (None, None));
    assert_eq!(Auto.subject(&[1]).fingerprint_of(&endless), None);
    assert!(!Auto.subject(&endless).is_identical(&Auto.subject(&endless)));
}

#[test]
fn derived_types() {
    let tags = |tags: &[u8], text: &str| Event::Tags(tags.to_vec(), text.to_owned());
    let keys = [Event::Idle, Event::Halt, Event::Key('a', 1), Event::Key('a', 13), Event::Key('b', 1)];
    let notes = [None, Some(Event::Key('a', 1)), Some(Event::Key('a', 13))].map(|reply| note("a", reply));
    let tags = [tags(&[1, 2], "a"), tags(&[2, 1], "a"), tags(&[1, 2], "b")];
    agrees(Auto, &Vec::from_iter(keys.into_iter().chain(notes).chain(tags)));
}

#[test]
fn sets_inside_derived_types_ignore_order_and_repeats() {
    #[derive(Matchable, Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Hour(#[matcher(Mod(500))] u32);
    #[derive(Matchable, Debug)]
    struct Rota(BTreeSet<Hour>, BTreeMap<u8, u8>);
    let rota = |hours: std::ops::Range<u32>, n| Rota(hours.map(Hour).collect(), [(n, n)].into());
    agrees(
        Auto,
        &[rota(0..500, 1), rota(250..1000, 1), rota(0..500, 2), rota(0..100, 1), rota(1..2, 1), rota(501..502, 1)],
    );
}

#[test]
fn a_path_finds_the_fingerprint_of_the_subject_that_a_pattern_would_get() {
    let event = (7, note("hello", Some(Event::Key('a', 14))));
    let (subject, note) = (Auto.subject(&event), name("Note"));
    at(&subject, &[0, 0], Ok(Integer.subject(&7).fingerprint()));
    at(&subject, &[0, 1], Ok(Auto.subject(&event.1).fingerprint()));
    at(&subject, &[0, 1, note, 0], Ok(Auto.subject("hello").fingerprint()));
    at(&subject, &[0, 1, note, name("text")], Ok(Auto.subject("hello").fingerprint()));
    at(&subject, &[0, 1, note, 1, name("Some"), 0, name("Key"), 1], Ok(Mod(12).subject(&2).fingerprint()));
    at(&subject, &[0, 1, name("Key"), 0], Err("Absent"));
    at(&Auto.subject(&None::<u8>), &[name("Some"), 0], Err("Absent"));
    at(&Auto.subject(&Err::<u8, u8>(1)), &[name("Ok"), 0], Err("Absent"));
    at(&Auto.subject(&Err::<u8, u8>(1)), &[name("Err"), 0], Ok(Integer.subject(&1).fingerprint()));
    at(&UnorderedPair(Integer).subject(&(1, 2)), &[name("Pair"), 0], Err("Unknown"));
    at(&Auto.subject(&Event::Tags(vec![], "a".to_owned())), &[name("Tags"), 1], Ok(Some(fingerprint("a"))));
}

#[test]
fn fields_of_generic_types_and_fields_with_no_hash() {
    #[derive(Matchable, Debug)]
    struct Row<T>(#[matcher(Multiset(Auto))] Vec<T>, #[matcher(Eql)] f64);
    let rows = [Row(vec![1, 2], 0.5), Row(vec![2, 1], 0.5), Row(vec![3], 0.5)];
    agrees(Auto, &rows);
    at(&Auto.subject(&rows[0]), &[name("Row"), 0], Ok(Multiset(Auto).subject(&[1, 2]).fingerprint()));
    at(&Auto.subject(&rows[0]), &[name("Row"), 1], Err("Unknown"));
}

#[test]
fn shared_parts_are_not_followed_without_end() {
    #[derive(Matchable)]
    enum Tree {
        Leaf,
        Fork(Rc<Tree>, Rc<Tree>),
    }
    let tree = (0..100).fold(Rc::new(Tree::Leaf), |tree, _| Rc::new(Tree::Fork(tree.clone(), tree)));
    assert!(Auto.subject(&tree).fingerprint().is_some());
    assert!(!Auto.subject(&tree).is_identical(&Auto.subject(&tree)));
}

#[test]
fn identical_is_stronger_than_equal() {
    #[derive(Matchable)]
    struct Held<T>(T);
    fn identical<T: Matchable>(a: T, b: T) -> bool {
        let bare = Auto.subject(&a).is_identical(&Auto.subject(&b));
        assert_eq!(Auto.subject(&Held(a)).is_identical(&Auto.subject(&Held(b))), bare);
        bare
    }
    assert!(identical("tea".to_owned(), "tea".to_owned()) && !identical("tea", "team"));
    assert!(identical(Some(Box::new((1, vec!['a']))), Some(Box::new((1, vec!['a'])))) && !identical(Some(1), None));
    assert!(identical(note("a", Some(Event::Idle)), note("a", Some(Event::Idle))));
    assert!(!identical(vec![Event::Key('a', 1)], vec![Event::Key('a', 13)]));
    assert!(!identical([0.0], [-0.0]) && !identical(vec![1], vec![1, 1]));
}

matcher! {
    struct AnyCase for &str {
        #(other: &str) { text => text.eq_ignore_ascii_case(other) }
        fingerprint { text => text.to_ascii_lowercase() }
    }

    struct Digits(radix: u32) for &str {
        #(number: u32) { text => text == "?" || u32::from_str_radix(text, radix) == Ok(number) }
        fingerprint { text if text != "?" => u32::from_str_radix(text, radix).ok() }
        fingerprint of value { number => Some(number) }
    }
}

#[test]
fn a_matcher_opts_in_with_a_clause() {
    let tea = AnyCase.subject("Tea");
    assert!(tea.fingerprint().is_some());
    assert_eq!(tea.fingerprint(), tea.fingerprint_of(&"tEA"));
    assert_ne!(tea.fingerprint(), tea.fingerprint_of(&"sea"));

    let hex = Digits(16).subject("ff");
    assert_eq!(hex.fingerprint(), hex.fingerprint_of(&255));
    assert_ne!(hex.fingerprint(), hex.fingerprint_of(&254));
    assert_eq!(Digits(16).subject("?").fingerprint(), None);
    assert_eq!(List(Digits(16)).subject(&["ff", "?"]).fingerprint(), None);
}
