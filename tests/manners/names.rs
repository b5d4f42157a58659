//! Names that are awkward for a macro: raw identifiers, its own keywords, and the names of its locals.

use egison::prelude::*;

use crate::yields;

#[derive(Matchable)]
enum Token {
    r#Plain(u8),
    Word { r#type: char, r#in: u8 },
}

pattern_fn! {
    fn r#match(r#ref: u8)(r#fn) for [u8] as List<Integer> = #r#ref :: r#fn | _ :: r#match(r#ref)(r#fn);
    fn r#plain(r#p) = p :: _;
}

matcher! {
    struct r#Kinds(r#mod: u8) for &Token {
        Token::Word { r#type: char as Auto };
        r#Sized(#(r#as: u8), u8 as Integer) { Token::Plain(r#in) => [r#in % r#mod + r#as] }
    }
}

#[test]
fn raw_identifiers_name_variables() {
    let r#while = 2;
    let sums = match_all!([1, 2, 1, 5] as List(Integer) with
        $r#type :: #r#while :: #r#type :: r#if @ _ :: let r#let = r#if + 1 in _ => r#type + r#let);
    yields(sums, &[7]);
    yields(match_all!([4] as List(Integer) with loop $r#for for 1 { $r#in[] :: ... } then [] => r#in[0] + r#for), &[5]);
}

#[test]
fn a_raw_identifier_is_the_same_name_as_the_plain_one() {
    yields(match_all!([3, 3] as List(Integer) with [$r#x, #x] => r#x + x), &[6]);
    yields(match_all!([3, 4] as List(Integer) with plain($x) => x), &[3]);
}

#[test]
fn raw_identifiers_name_definitions() {
    let tokens = [Token::Plain(7), Token::Word { r#type: 'a', r#in: 1 }];
    yields(match_all!(tokens as Auto with [Plain($n), r#Word { r#type: $c, r#in: 1 }] => (n, c)), &[(7, 'a')]);
    yields(match_all!(tokens as List(Kinds(4)) with [Sized(10, $n), Word { r#type: $c }] => (n, c)), &[(13, 'a')]);
    yields(match_all!([1, 2, 3] as List(Integer) with r#match(2)([$last]) => last), &[3]);
}

#[test]
fn the_macros_own_keywords_can_be_variables() {
    let (with, by, then) = ([1, 2], List(Integer), 2);
    yields(match_all!(with as by with [$by, #then] => by), &[1]);
    yields(match_all!(with as by by Fair with [$with, $then] => with + then), &[3]);
}

#[test]
fn the_expansions_locals_are_out_of_the_users_reach() {
    let (__state, __start, __cx, __sink, __subject, __go, __by) = (1, 2, 3, 4, 5, 6, 7);
    let sum = match_first! { [28, 0] as Multiset(Integer) with
        #(__state + __start + __cx + __sink + __subject + __go + __by) :: $__route :: _ => __route + __subject + __by,
        _ => 0,
    };
    assert_eq!(sum, 12);
}
