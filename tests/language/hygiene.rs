//! A name means in a pattern what it would mean in Rust.

use egison::prelude::*;

use crate::support::all;

/// The macros read hygiene from that text. If this fails, see `egison-macros/src/syntax/hygiene.rs`.
#[test]
fn a_spans_debug_text_shows_its_hygiene() {
    macro_rules! pair {
        ($other:ident) => {
            match_first!([1, 2] as List(Integer) with [x @ _, $other @ _] => (x, $other), _ => (0, 0))
        };
    }
    assert_eq!(pair!(x), (1, 2), "two authors are told apart");
    assert_eq!(all(match_all!([1] as List(Integer) with [$x] | [_, $x] => x)), [1], "one author's places are not");
}

#[test]
fn or_and_then_merge_each_variable_with_its_own() {
    macro_rules! either {
        ($other:ident) => {
            match_all!([1, 2] as List(Integer) with [x @ _, $other @ _] | [$other @ _, x @ _] => (x, $other))
        };
    }
    macro_rules! after {
        ($other:ident) => {
            match_all!([0, 1, 2] as List(Integer) with loop _ for 1 { _ :: ... } then [x @ _, $other @ _] => (x, $other))
        };
    }
    assert_eq!(all(either!(x)), [(1, 2), (2, 1)]);
    assert_eq!(all(after!(x)), [(1, 2)]);
}

#[test]
fn sequences_and_counters_are_apart() {
    macro_rules! deal {
        ($d:tt, $other:ident) => {
            match_all!([1, 2, 3, 4] as List(Integer) with loop _ for 2 { $d xs[] :: $d $other[] :: ... } then [] => (xs, $other))
        };
    }
    macro_rules! count {
        ($other:ident) => {
            match_all!([7, 8] as List(Integer) with loop i for 1 { _ :: ... } then [$other @ _] => (i, $other))
        };
    }
    assert_eq!(all(deal!($, xs)), [(vec![1, 3], vec![2, 4])]);
    assert_eq!(all(count!(i)), [(1, 8)]);
}

#[test]
fn a_function_keeps_its_authors_apart() {
    macro_rules! define {
        ($other:ident) => {
            pattern_fn! {
                fn swapped(x, $other) = [$other, x];
                fn twice(x) = ($other @ x, # $other);
                fn both() = (x @ _, $other @ _, #x, # $other);
                fn pair($other: i32, x: i32)() for [i32] as List<Integer> = [#x, # $other];
            }
        };
    }
    define!(x);
    assert_eq!(all(match_all!([1, 2] as List(Integer) with swapped($a, $b) => (a, b))), [(2, 1)]);
    assert!(has_match!((3, 3) as Auto with twice(3)));
    assert!(has_match!((1, 'a', 1, 'a') as Auto with both()));
    assert!(has_match!([2, 1] as List(Integer) with pair(1, 2)()));
}

#[test]
fn a_guards_variable_hides_only_its_own_name() {
    macro_rules! halves {
        ($other:ident) => {
            match_first!(8 as Integer with x @ _ if let $other = x / 2 => (x, $other), _ => (0, 0))
        };
    }
    assert_eq!(halves!(x), (8, 4));
}

#[test]
fn a_format_string_reads_the_patterns_variables_however_it_is_spelled() {
    let (x, width) = (0, 0);
    let found = match_first! { [7, 3] as List(Integer) with
        [$x, $width] => [format!("\x7bx}"), format!("{\u{78}}"), format!(r#"{x }"#), format!("{:}>width$}", ""), format!("{\
            x}")],
        _ => unreachable!(),
    };
    assert_eq!(found, ["7", "7", "7", "}}}", "7"], "the outer ones are {x} and {width}");
}

#[test]
fn a_macros_key_may_be_a_variable() {
    macro_rules! entry {
        ({ $key:ident: $value:expr }) => {
            ($key, $value)
        };
    }
    let key = 0;
    assert_eq!(all(match_all!([5] as List(Integer) with [$key] => entry!({ key: 1 }))), [(5, 1)], "not {key}");
}

#[test]
fn a_function_may_have_a_literal_that_the_target_cannot_hold() {
    pattern_fn! {
        fn minus_one() = -1;
        fn small() = -5..300;
    }
    assert!(has_match!(12_i8 as Mod(13) with minus_one()));
    assert!(!has_match!(255_u8 as Integer with minus_one()));
    assert!(has_match!(255_u8 as Eql with small()));
}
