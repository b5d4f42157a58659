//! `anywhere`.

use egison::prelude::*;

use self::Expr::{Add, Call, Neg, Num};
use crate::all;

#[derive(Matchable, Clone, Debug, PartialEq)]
enum Expr {
    Num(i32),
    Neg(Box<Expr>),
    Add(Box<Expr>, Box<Expr>),
    Call(Vec<Expr>),
}

/// `f(1 + -1, -f(2), 3)`
fn sample() -> Expr {
    let sum = Add(Box::new(Num(1)), Box::new(Neg(Box::new(Num(1)))));
    Call(vec![sum, Neg(Box::new(Call(vec![Num(2)]))), Num(3)])
}

struct Folder {
    size: u32,
    inside: Vec<Folder>,
}

fn folders() -> Folder {
    let folder = |size, inside| Folder { size, inside };
    folder(1, vec![folder(2, vec![folder(3, vec![])]), folder(4, vec![folder(5, vec![])])])
}

#[test]
fn parents_come_first_and_children_in_order() {
    let expr = sample();
    let kinds = match_all!(expr as Auto with
        anywhere { Num($n) | let n = -1 in Neg(_) | Add(..) } => n);
    assert_eq!(all(kinds), [-1, 1, -1, 1, -1, 2, 3]);
    assert_eq!(all(match_all!(expr as Auto with anywhere { Add($x, Neg(#x)) } => x)), [&Num(1)]);
}

#[test]
fn it_goes_with_the_other_forms() {
    let expr = sample();
    assert!(has_match!(expr as Auto with !anywhere { Num(4) } & anywhere { Neg(anywhere { Num(2) }) }));
    assert_eq!(all(match_all!(expr as Auto with once { anywhere { Num($n & 2..) } } => n)), [2]);
    let pairs = match_all!(expr as Auto with anywhere { Num($a) } & anywhere { Num($b & #(a + 1)) } if a < 2 => (a, b));
    assert_eq!(all(pairs), [(1, 2), (1, 2)]);
    let each = match_all!(expr as Auto with Call(loop _ for 3 { anywhere { Num($ns[]) } :: ... } then []) => ns);
    assert_eq!(all(each), [[1, 2, 3], [1, 2, 3]]);
    assert!(explain!(expr as Auto with anywhere { Num(4) }).to_string().contains("anywhere"));
}

#[test]
fn a_fair_search_finds_the_same() {
    let (expr, root) = (sample(), folders());
    assert_eq!(match_all!(expr as Auto by Fair with anywhere { Num($n) } => n).sum::<i32>(), 7);
    let pairs = match_all!(root as Native by Fair with
        anywhere(|it| &it.inside) { self::Folder { inside: [.., self::Folder { size, .. }, ..], .. } } => size);
    assert_eq!(pairs.sum::<u32>(), 14);
    let lazy = LazyList::new((0..).map(|n| Neg(Box::new(Num(n)))));
    assert_eq!(all(match_all!(lazy as Auto with _ ++ anywhere { Num($n) } :: _ => n).take(3)), [0, 1, 2]);
}

#[test]
fn a_function_gives_the_children() {
    fn inside(folder: &Folder) -> &[Folder] {
        &folder.inside
    }
    let (root, skipped) = (folders(), vec![2]);
    assert_eq!(all(match_all!(root as Native with anywhere(inside) { $it } => it.size)), [1, 2, 3, 4, 5]);
    let pruned = match_all!(root as Native with self::Folder { size: $top, .. }
        & anywhere(|it| it.inside.iter().filter(|it| !skipped.contains(&it.size) && it.size != top + 4)) { $it } => it.size);
    assert_eq!(all(pruned), [1, 4]);
}

#[test]
fn children_are_asked_for_only_when_they_are_needed() {
    let (root, mut asked) = (folders(), 0);
    assert!(has_match!(root as Native with anywhere(|it| { asked += 1; &it.inside }) { self::Folder { size: 2, .. } }));
    assert_eq!(asked, 1);
}

#[test]
fn the_descendants_keep_a_matcher_of_the_users() {
    matcher! {
        struct Sizes(times: u32) for &Folder {
            Size(u32 as Integer) { folder => [folder.size * times] }
        }
    }
    let root = folders();
    assert_eq!(all(match_all!(root as Sizes(10) with anywhere(|it| &it.inside) { Size($n & 40..) } => n)), [40, 50]);
}

#[test]
fn depth_costs_no_stack() {
    let mut expr = (0..500_000).fold(Num(7), |inner, _| Neg(Box::new(inner)));
    assert_eq!(all(match_all!(expr as Auto with anywhere { Num($n) } => n)), [7]);
    assert_eq!(match_all!(expr as Auto by Fair with anywhere { Neg(_) } => ()).count(), 500_000);
    // Dropping it whole would recurse.
    while let Neg(inner) = expr {
        expr = *inner;
    }
}

#[test]
fn without_braces_it_is_a_call() {
    pattern_fn! {
        fn anywhere(p) = _ ++ p :: _;
        fn within(p) for Expr as Auto = anywhere { p };
    }
    assert!(has_match!([sample()] as List(Auto) with anywhere(within(Num(2)))));
}
