//! `Native`.

use std::collections::{HashMap, VecDeque};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use egison::prelude::*;
use syn::{BinOp, Expr, UnOp};

use crate::all;

fn parse(source: &str) -> Expr {
    syn::parse_str(source).unwrap()
}

/// It has no trait at all.
enum Shape {
    Dot,
    Circle(u32),
    Group(Vec<Shape>),
    Named { name: String, inner: Option<Rc<Shape>>, at: (i32, Box<Shape>, u8) },
}

struct Wrapper<T>(T);

impl<T> Deref for Wrapper<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

#[test]
fn a_variable_may_be_repeated() {
    let is_same = |source| {
        has_match!(parse(source) as Native with
            Expr::Binary(syn::ExprBinary { left: $a, op: BinOp::Eq(_), right: #a, .. }))
    };
    assert_eq!(["f(x) == f(x)", "f(x) == f(y)", "x != x", "x"].map(is_same), [true, false, false, false]);
}

#[test]
fn a_boxed_field_binds_what_it_points_to() {
    let expr = parse("!!ready");
    let inner: Option<&Expr> = match_first!(expr as Native with
        Expr::Unary(syn::ExprUnary {
            op: UnOp::Not(_), expr: Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr: $x, .. }), ..
        }) => Some(x),
        _ => None);
    assert_eq!(inner, Some(&parse("ready")));
}

#[test]
fn a_path_sees_through_any_number_of_pointers() {
    let shape = Wrapper(Rc::new(Box::new(Rc::new(Wrapper(Box::new(Shape::Circle(2)))))));
    assert!(has_match!(shape as Native with Shape::Circle(2) & !Shape::Dot));
    assert!(has_match!([Arc::new(1..9)] as List(Native) with [std::ops::Range { start: 1, .. }]));
    assert!(has_match!(Wrapper(Wrapper(Shape::Dot)) as Native with Shape::Dot & self::Wrapper(self::Wrapper(_))));
}

#[test]
fn a_field_is_under_auto_if_it_can_be() {
    let shape = Shape::Named { name: "ab".into(), inner: Some(Rc::new(Shape::Dot)), at: (1, Box::new(Shape::Dot), 2) };
    let found: Vec<(&str, &Shape, i32, &Shape, u8)> = all(match_all!(shape as Native with
        Shape::Named { at: ($x, _, _) & (.., $below, $y), name: 'a' :: $rest, inner: Some($inner) }
            => (rest, inner, x, below, y)));
    assert!(matches!(found[..], [("b", Shape::Dot, 1, Shape::Dot, 2)]));
    assert!(!has_match!(shape as Native with Shape::Named { inner: None, .. }));
}

#[test]
fn results_and_tuples_are_as_in_rust() {
    let (good, bad): (Result<Shape, u8>, Result<Shape, u8>) = (Ok(Shape::Dot), Err(3));
    assert_eq!(all(match_all!((good, bad) as Native with (Ok(Shape::Dot), Err($code)) => code)), [3]);
    assert!(has_match!(good as Native with !Err(_) & Result::Ok(_)));
    assert!(has_match!(Box::new(Some(Shape::Dot)) as Native with Some(Shape::Dot) & Option::Some(_)));
    assert!(has_match!([&(1, Shape::Dot)] as List(Native) with [(1, Shape::Dot)]));
}

#[test]
fn a_value_is_whatever_the_target_compares_with() {
    let (call, name) = (parse("xs.len()"), String::from("len"));
    assert!(has_match!(call as Native with Expr::MethodCall(syn::ExprMethodCall { method: "len" & #name & !"x", .. })));
    assert!(has_match!("len" as Native with "len" & #name));
    assert!(has_match!([Box::new(3)] as List(Native) with [3 & #(&3) & #(Box::new(3))]));
    assert!(has_match!([1.5, 2.5] as List(Native) with [$low & 1.0..2.0, low..] if *low == 1.5));
}

#[test]
fn a_slice_is_a_list() {
    let shapes = Shape::Group(vec![Shape::Circle(1), Shape::Circle(2), Shape::Dot]);
    let rests: Vec<&[Shape]> =
        all(match_all!(shapes as Native with Shape::Group(_ ++ Shape::Circle(_) :: $rest) => rest));
    assert_eq!(all(rests.iter().map(|rest| rest.len())), [2, 1]);
    let radii = match_all!(shapes as Native with
        Shape::Group($whole & ![] & loop _ for 1.. { Shape::Circle($radii[]) :: ... } then [_]) => (whole.capacity(), radii));
    assert_eq!(all(radii), [(3, vec![1, 2])]);
    assert!(has_match!(Wrapper(Wrapper(vec![Shape::Dot])) as Native with [.., Shape::Dot]));
    assert!(has_match!(VecDeque::from([Shape::Dot]) as Native with [Shape::Dot]));
}

#[test]
fn so_is_what_can_be_iterated_by_reference() {
    struct Even(Vec<i32>);
    impl<'a> IntoIterator for &'a Even {
        type Item = &'a i32;
        type IntoIter = Box<dyn Iterator<Item = &'a i32> + 'a>;

        fn into_iter(self) -> Self::IntoIter {
            Box::new(self.0.iter().filter(|&n| n % 2 == 0))
        }
    }
    assert!(has_match!(Even(vec![1, 2, 3, 4]) as Native with [2, 4]));
    let call = parse("f(a, b, a)");
    assert!(has_match!(call as Native with Expr::Call(syn::ExprCall { args: [$first, .., #first], .. })));
    assert!(has_match!(call as Native with Expr::Call(syn::ExprCall { args: [$x, #x, _] as Multiset(Native), .. })));
    assert!(!has_match!(call as Native with Expr::Call(syn::ExprCall { args: [] | [_, _], .. })));
}

#[test]
fn it_serves_as_any_matcher_does() {
    #[derive(Matchable)]
    struct Line(u32, #[matcher(Native)] Expr);
    pattern_fn! {
        fn twin(p) = ($x & p) :: #x :: _;
    }
    let lines = [Line(1, parse("-a")), Line(2, parse("b")), Line(1, parse("-a"))];
    assert_eq!(all(match_all!(lines as Multiset(Auto) with Line($n, Expr::Path(_)) :: _ => n)), [2]);
    assert!(has_match!(lines as Multiset(Auto) with $line :: #line :: _));
    let exprs = ["a", "1", "a"].map(parse);
    assert!(has_match!(exprs as Multiset(Native) with twin(Expr::Path(_))));
    assert_eq!(match_all!(exprs as Counted(Native) with _ :: _ => ()).count(), 2);
    assert_eq!(match_all!(exprs.iter() as List(Native) by Fair with _ ++ Expr::Path(_) :: _ => ()).count(), 2);
    let named = HashMap::from([("dot".to_owned(), Shape::Dot)]);
    assert_eq!(all(match_all!(named as Set(Native) with ($name & "dot", Shape::Dot) :: _ => name)), ["dot"]);
}

#[test]
fn a_function_passes_on_a_part_of_its_own_type() {
    pattern_fn! {
        fn not(p) for Expr as Native = Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr: p, .. });
        fn bare(p) for Expr as Native = Expr::Paren(syn::ExprParen { expr: bare(p), .. }) | !Expr::Paren(_) & p;
        fn called(p) for Expr as Native = Expr::Call(syn::ExprCall { args: [.., p, ..], .. });
        fn some(p) for Option<Expr> as Native = Some(p);
    }
    let expr = Some(parse("!((!f(1, 2)))"));
    assert_eq!(all(match_all!(expr as Native with some(not(bare(not(called($x))))) => x)), [&parse("1"), &parse("2")]);
}

#[test]
fn explain_follows_a_path() {
    let report = explain!(Shape::Circle(1) as Native with Shape::Circle(2)).to_string();
    assert!(report.contains("Shape::Circle"), "{report}");
}

#[test]
fn a_type_that_is_inferred_later_is_not_taken_for_a_native_one() {
    let (mut pairs, mut sums) = (Vec::new(), Vec::new());
    for n in 1..3 {
        sums.push(match_all!(pairs as Multiset(Auto) with (Some($_a), $_b :: $_c) :: _ => ()).count());
        pairs.push((Some(n), vec![n]));
    }
    assert_eq!(sums, [0, 1]);
}

#[test]
fn a_large_collection_is_searched_by_its_fields() {
    let pairs = Vec::from_iter((0..200).map(|n| (n, Some(Shape::Circle(n)))));
    let next = match_all!(pairs as Multiset(Native) with ($n, _) :: (_, Some(Shape::Circle(#(n + 1)))) :: _ => n);
    assert!(next.eq(0..199));
}

#[test]
fn the_macros_that_act_take_it() {
    let mut shapes = vec![Shape::Circle(1), Shape::Dot, Shape::Circle(2), Shape::Dot];
    assert_eq!(all(match_scan!(shapes as List(Native) with Shape::Circle($n) :: Shape::Dot :: ... => n)), [1, 2]);
    rewrite!(shapes as List(Native) with Shape::Circle($n) :: Shape::Dot :: ... => [Shape::Circle(n + 1)]);
    assert_match!(shapes as Native with [Shape::Circle(2), Shape::Circle(3)]);
}
