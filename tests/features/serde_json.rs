//! The feature `serde_json`.

use egison::prelude::*;
use egison::traits::{Matcher, Subject, Value as _};
use serde_json::{Value, json};

fn people() -> Value {
    json!([{ "name": "ann", "age": 30, "admin": true }, { "name": "bo", "age": 4.5, "pet": null }, "neither"])
}

#[test]
fn each_kind_of_value_has_a_constructor() {
    let describe = |value: Value| {
        match_first! { value as Auto with
            Null => "null".to_owned(),
            Bool($flag) => format!("not {}", !flag),
            Number($number) => format!("{:?}", number.as_u64()),
            String($text) => str::to_uppercase(text),
            Array(_ ++ [$last]) => format!("ends in {last}"),
            Object(($key, Null) :: _) => format!("no {key}"),
            _ => "other".to_owned(),
        }
    };
    let values =
        [json!(null), json!(true), json!(7), json!("a"), json!([1, 2]), json!({ "a": 1, "b": null }), json!([])];
    assert_eq!(values.map(describe), ["null", "not false", "Some(7)", "A", "ends in 2", "no b", "other"]);
}

#[test]
fn literals_and_values_compare_directly() {
    let (people, name, age) = (people(), String::from("bo"), 30_u64);
    let names =
        match_all!(people as Auto with Array(_ ++ Object(("age", 30) :: ("name", String($name)) :: _) :: _) => name);
    assert_eq!(names.collect::<Vec<_>>(), ["ann"]);
    assert!(has_match!(people as Auto with
        Array([Object(("admin", true) :: (_, #age) :: _), Object((_, 4.5) :: (_, #name) :: _), "neither"])));
    assert!(has_match!(people[1] as Auto with #(json!({ "pet": null, "age": 4.5, "name": "bo" })) & !#(people[0])));
    assert!(has_match!(json!([[1], 2, [1], 2]) as Auto with Array([$a, Number($n), #a, #n & Number(2 & #n)])));
    assert!(has_match!(people[0].as_object().unwrap() as Multiset(Auto) with [(_, true), (_, 30), (_, "ann")]));
}

#[test]
fn equality_is_that_of_serde_json_and_fingerprints_agree() {
    let values = json!([null, true, 1, 1.0, -1, 0.0, -0.0, 0, u64::MAX, "1", "", [], {}, [1], [1.0], { "a": [0.0] }]);
    for target in values.as_array().unwrap() {
        macro_rules! agrees {
            ($($value:expr),*) => {$({
                let (subject, value) = (Auto.subject(target), $value);
                assert_eq!(subject.equals(&value), *target == value, "{target} and {value}");
                assert!(*target != value || subject.fingerprint() == subject.fingerprint_of(&value));
            })*};
        }
        agrees!(true, 1, 1.0, -1_i64, 0, 0.0, u64::MAX, "1", String::new());
        values.as_array().unwrap().iter().for_each(|other| {
            agrees!(other.clone());
        });
    }
}

#[test]
fn ranges_hold_numbers_of_either_kind() {
    let values = json!([3, 17.5, 18, u64::MAX, "20", null]);
    let adults = match_all!(values as Auto with Array(_ ++ (17.. & $age) :: _) => age.to_string());
    assert_eq!(adults.collect::<Vec<_>>(), ["17.5", "18", "18446744073709551615"]);
    assert!(has_match!(values as Auto with Array(Number(2.5..3.5) :: _ ++ ("2".."3") :: _)));
}

#[test]
fn a_key_is_looked_up() {
    let object = Value::from_iter((0..1000).map(|n| (n.to_string(), n)));
    let mut asked = 0;
    let mut key = || {
        asked += 1;
        "999"
    };
    assert_eq!(match_all!(object as Auto with Object((#(key()), 999) :: _) => ()).count(), 1);
    assert_eq!(asked, 1);
}

#[test]
fn a_long_array_is_joined_by_its_values() {
    let values =
        Value::from_iter((0..3000).map(|n| if n % 2 == 0 { json!(n % 2998) } else { json!(format!("{}", n % 2996)) }));
    let twice = match_all!(values as Auto with Array(_ ++ $x :: _ ++ #x :: _) => x.to_string());
    assert_eq!(twice.collect::<Vec<_>>(), ["0", "\"1\"", "\"3\""]);
    let texts = match_all!(values as Auto with Array(_ ++ String($x) :: _ ++ String(#x) :: _) => x);
    assert_eq!(texts.collect::<Vec<_>>(), ["1", "3"]);
}

#[test]
fn as_a_field_an_item_and_in_a_pattern_function() {
    #[derive(Matchable, Clone)]
    struct Event(u8, Value, serde_json::Map<String, Value>);
    pattern_fn! {
        fn aged(name) = Object(("age", 30) :: ("name", name) :: _);
    }
    let event = Event(1, people(), [("k".to_owned(), json!(2))].into_iter().collect());
    let events = [event.clone(), event];
    assert!(has_match!(events as Auto with [$a & Event(1, Array(aged("ann") :: _), ("k", 2) :: _), #a]));
    let lines = "{\"n\": 1}\n{\"n\": [2]}".lines().map(|line| line.parse::<Value>().unwrap());
    assert!(has_match!(lines.into_iter() as Auto with _ ++ Object(("n", Array([2])) :: _) :: _));
}

#[test]
fn json_objects_of_any_width_are_rewritten() {
    let object = |width: u64, member: &dyn Fn(u64) -> Value| {
        Value::from_iter((0..width).map(|n| (format!("{n:06}"), member(n))))
    };
    for width in [3, 30_000] {
        let mut json = json!([object(width, &|n| json!({ "secret": n, "kept": [n] })), 5]);
        let steps = rewrite!(json as Auto with Object(("secret", _) :: ("kept", $kept) :: _) => kept.clone());
        assert_eq!((steps as u64, json), (width, json!([object(width, &|n| json!([n])), 5])));
    }

    let mut json = object(40, &|n| json!(n));
    let mut stopped = || Some(rewrite!(json as Auto with ..20 => json!(null), 20 => None?));
    assert_eq!(stopped(), None);
    assert_eq!(json, object(40, &|n| json!((n >= 20).then_some(n))));
    assert_eq!(rewrite!(json as Auto with 39 => json!(0), Object(("000039", 0) :: _) => json!("whole")), 2);
}
