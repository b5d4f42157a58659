//! Each form of pattern, and how the forms group.

use egison::prelude::*;

use crate::support::{Token, all, strings};

#[test]
fn at_binds_what_its_pattern_matches() {
    assert_eq!(all(match_all!([1, 5, 12] as Multiset(Integer) with x @ 2..=9 :: _ => x)), [5]);
    assert_eq!(
        all(match_all!([1, 2] as List(Integer) with whole @ (_ :: rest @ [_]) => (whole, rest))),
        [(&[1, 2][..], &[2][..])]
    );
    assert_eq!(all(match_all!([1, 2, 3] as Multiset(Integer) with x @ (1 | 3) :: _ => x)), [1, 3]);
    assert_eq!(all(match_all!([1, 2] as Multiset(Integer) with x @ !1 :: _ => x)), [2]);
}

#[test]
fn a_value_is_borrowed_in_any_of_its_forms() {
    const TWO: i32 = 2;
    let (token, number) = (Token(2), 2);
    let (borrowed, tokens) = (&token, [Token(1), Token(2)]);
    assert!(has_match!(tokens as List(Eql) with [_, #token & #borrowed & #(&token) & #(Token(2))]));
    assert!(has_match!(tokens as List(Auto) with [_, #token & #borrowed & #(&token) & #(Token(2))]));
    assert!(has_match!(2 as Integer with #number & #(&number) & #2 & #(1 + 1) & #TWO & #{ let one = 1; one * 2 }));
    assert_eq!(token, Token(2));
}

#[test]
fn a_str_is_a_value_for_a_string_and_the_reverse() {
    let (owned, borrowed, word) = (strings(["a", "b"]), ["a", "b"], String::from("b"));
    let slice = word.as_str();
    assert!(has_match!(owned as List(Eql) with ["a", #word & #slice & #(&word)]));
    assert!(has_match!(owned as List(Auto) with ["a", #word & #slice & #(&word)]));
    assert!(has_match!(borrowed as List(Eql) with ["a", #word & #slice & #(&word)]));
    assert!(has_match!(borrowed as List(Auto) with ["a", #word & #slice & #(&word)]));
    assert!(has_match!(word as Eql with "b" & !"a"));
}

#[test]
fn any_sequence_is_a_value_for_a_collection() {
    let (xs, array, vec) = (vec![1_u8, 2], [1, 2], vec![1, 2]);
    let slice = &vec[..];
    assert!(has_match!(xs as List(Integer) with #[1, 2] & #array & #(&array) & #vec & #(&vec) & #slice & #(vec[..])));
    assert!(has_match!(xs as Multiset(Integer) with #[2, 1] & #array & #vec & #slice & $bound & #bound));
    assert!(has_match!(xs as List(Eql) with #[1, 2] & !#[2, 1]));
    assert!(has_match!(xs as Eql with #[1, 2] & #vec & #slice));
}

#[test]
fn literals_take_the_targets_type() {
    assert!(has_match!((3_u8, -1_i64, 'a', "ab", true, 1.5_f32) as Auto with (3, -1, 'a', "ab", true, 1.5)));
    assert!(has_match!((3_u8, -1_i64, 'a', true, -0.5) as (Eql, Eql, Eql, Eql, Eql) with (3, -1, 'a', true, -0.5)));
    assert!(has_match!([u64::MAX, 0xff] as List(Integer) with [18_446_744_073_709_551_615, 0xff_u64]));
    assert!(has_match!(i8::MIN as Integer with -128));
    assert!(has_match!(b"GET /" as List(Integer) with b"GET" ++ b' ' :: _));
    assert!(!has_match!(false as Auto with true));
}

#[test]
fn ranges_have_rusts_meaning() {
    let xs = [-1, 0, 1, 9, 10];
    assert_eq!(all(match_all!(xs as Multiset(Integer) with x @ 1..=9 :: _ => x)), [1, 9]);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with x @ -1..9 :: _ => x)), [-1, 0, 1]);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with x @ ..0 :: _ => x)), [-1]);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with x @ ..=-1 :: _ => x)), [-1]);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with x @ 9.. :: _ => x)), [9, 10]);
    assert_eq!(all(match_all!("aZz1" as Multiset(Auto) with c @ 'a'..='z' :: _ => c)), ['a', 'z']);
    assert_eq!(all(match_all!([0.5, 1.0, f64::NAN] as Multiset(Auto) with x @ 0.0..1.0 :: _ => x)), [0.5]);
    assert!(has_match!(b'7' as Integer with b'0'..=b'9'));
}

#[test]
fn a_predicate_is_given_what_a_variable_would_bind() {
    fn is_even(n: i32) -> bool {
        n % 2 == 0
    }
    let (limit, words) = (2, strings(["", "ab"]));
    let is_small = |n| n < limit;
    assert_eq!(all(match_all!([1, 2, 4] as Multiset(Integer) with x @ ?is_even :: ?is_small :: _ => x)), [2, 4]);
    assert!(has_match!([1, 2] as List(Integer) with $x :: ?(|y| y > x) :: _));
    assert!(has_match!(words as List(Auto) with [?(str::is_empty), ?(|word| word.starts_with('a'))]));
    assert!(has_match!(words as List(Eql) with ?(String::is_empty) :: ?(|rest| rest.len() == 1)));
    assert!(has_match!([Token(1)] as Multiset(Something) with ?(|token| token.0 == 1) :: ?(|rest| rest.is_empty())));
    assert!(has_match!("a1" as List(Auto) with [?(char::is_alphabetic), ?(|c| c.is_ascii_digit())]));
}

#[test]
fn a_predicate_may_be_any_function_value() {
    fn count(xs: &[i32], accepts: impl Fn(i32) -> bool) -> usize {
        match_all!(xs as Multiset(Integer) with ?accepts :: ?accepts :: _ => ()).count()
    }
    let owned = String::from("ab");
    let boxed: Box<dyn Fn(usize) -> bool> = Box::new(move |n| n == owned.len());
    assert_eq!(count(&[1, 2, 3], |n| n > 1), 2);
    assert!(has_match!([1, 2] as Multiset(Integer) with ?boxed :: _));
}

#[test]
fn methods_work_on_variables_bound_from_unsuffixed_literals() {
    let xs = [-2, 2_i32];
    assert!(has_match!(xs as List(Integer) with [$x, #(x.abs())]));
    assert!(has_match!([1, 2] as List(Integer) with [$x, #(x.max(2))]));
    assert_eq!(all(match_all!([1, 2] as List(Integer) with $x :: $rest => format!("{x} {rest:?}"))), ["1 [2]"]);
}

#[test]
fn brackets_are_a_chain_that_ends_in_nil() {
    assert_eq!(all(match_all!([1, 2] as Multiset(Integer) with [$a, $b,] => (a, b))), [(1, 2), (2, 1)]);
    assert_eq!(all(match_all!([1, 2] as Multiset(Integer) with $a :: $b :: [] => (a, b))), [(1, 2), (2, 1)]);
    assert!(!has_match!([1, 2] as List(Integer) with [_] | [_, _, _] | []));
}

#[test]
fn tuples_have_up_to_twelve_parts_and_parentheses_only_group() {
    let twelve = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    assert!(has_match!(twelve as Auto with ($a, _, _, _, _, _, _, _, _, _, 11, #(a + 11))));
    assert!(has_match!(1 as Integer with ((1))));
    assert!(has_match!((1,) as (Integer,) with (1,)));
    assert!(has_match!(Ok::<(), u8>(()) as Auto with Ok(())));
}

#[test]
fn not_succeeds_once() {
    assert_eq!(match_all!([1, 2, 3] as Multiset(Integer) with !(4 :: _) => ()).count(), 1);
    assert_eq!(match_all!([1, 1, 1] as Multiset(Integer) with !(1 :: _) => ()).count(), 0);
    assert_eq!(match_all!([1, 1, 1] as Multiset(Integer) with !!(1 :: _) => ()).count(), 1);
}

#[test]
fn and_multiplies_results_and_or_adds_them() {
    let xs = [1, 2];
    assert_eq!(all(match_all!(xs as Multiset(Integer) with $a :: _ & $b :: _ => a * 10 + b)), [11, 12, 21, 22]);
    assert_eq!(all(match_all!(xs as Multiset(Integer) with _ :: [$x] | $x :: _ => x)), [2, 1, 1, 2]);
    assert_eq!(all(match_all!(xs as List(Integer) with [$a, $b] | [$b, $a] => (a, b))), [(1, 2), (2, 1)]);
}

#[test]
fn twelve_alternatives_in_a_row_are_not_expanded_into_every_combination() {
    let results = match_all!([0; 12] as List(Integer) with
        [0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _, 0 | _] => ());
    assert_eq!(results.count(), 1 << 12);
}

#[test]
fn let_binds_from_there_on() {
    let xs = [2, 4, 8, 5];
    let doubles = match_all!(xs as Multiset(Integer) with $x :: (let y = x * 2 in #y :: _) if y > 4 => (x, y));
    assert_eq!(all(doubles), [(4, 8)]);
    assert!(has_match!(xs as List(Integer) with let a = 2 in let b = a * a in #a :: #b :: _));
    assert!(has_match!(xs as List(Integer) with $x :: let y = x + 2 in #y :: _));
}

#[test]
fn let_holds_owned_values() {
    let words = ["ab", "AB", "c"];
    let shouted = match_all!(words as Multiset(Auto) with $w :: (let loud = w.to_uppercase() in #loud :: _) => loud);
    assert_eq!(all(shouted), ["AB"]);
}

#[test]
fn not_is_tighter_than_cons() {
    assert!(!has_match!([0; 0] as List(Integer) with !1 :: _));
    assert!(has_match!([0; 0] as List(Integer) with !(1 :: _)));
}

#[test]
fn cons_and_join_are_one_level_to_the_right() {
    let results = match_all!([1, 2, 3] as List(Integer) with $a :: $b ++ $c :: _ => (a, b.to_vec(), c));
    assert_eq!(all(results), [(1, vec![], 2), (1, vec![2], 3)]);
    assert!(has_match!([[1], [2]] as List(List(Integer)) with (1 :: []) :: [2] :: []));
}

#[test]
fn and_is_tighter_than_or() {
    assert!(has_match!(1 as Integer with 1 | 2 & 3));
    assert!(!has_match!(1 as Integer with (1 | 2) & 3));
}

#[test]
fn let_reaches_as_far_right_as_it_can() {
    assert_eq!(all(match_all!(4 as Integer with let y = 2 in #y | #(y * 2) => y)), [2]);
}
