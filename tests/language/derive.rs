//! `#[derive(Matchable)]`.

use std::collections::{BTreeMap, HashSet};
use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use egison::prelude::*;

use crate::support::{Token, all};

#[derive(Matchable, Debug, PartialEq)]
enum Shape {
    Dot,
    Circle(u32),
    Rect { width: u32, height: u32 },
}

impl Shape {
    fn side(&self) -> Option<u32> {
        match_first!(self as Auto with Rect { width: $w, height: #w } => Some(w), _ => None)
    }

    fn is_among(&self, shapes: &[Self]) -> bool {
        has_match!(shapes as Multiset(Auto) with #self :: _)
    }
}

#[derive(Matchable)]
enum Tree<T> {
    Leaf,
    Node(Rc<Tree<T>>, T, Rc<Tree<T>>),
}

#[test]
fn each_variant_is_a_constructor_that_needs_no_import() {
    let shapes = [Shape::Dot, Shape::Circle(2), Shape::Rect { width: 2, height: 3 }];
    assert!(has_match!(shapes as Auto with [Dot, Circle($r), Rect { width: #r, height: 3 }]));
    assert!(!has_match!(shapes as Auto with Circle(_) :: _ | Rect { .. } :: _));
    assert!(
        has_match!(shapes as Multiset(Auto) with #(Shape::Circle(2)) :: #(Shape::Dot) :: !(#(Shape::Circle(3)) :: _))
    );
}

#[test]
fn fields_are_matched_in_the_order_written() {
    let rect = Shape::Rect { width: 4, height: 2 };
    assert_eq!(all(match_all!(rect as Auto with Rect { height: $h, width: #(h * 2), } => h)), [2]);
    assert_eq!(all(match_all!(rect as Auto with Rect { height: $h, .. } => h)), [2]);
}

#[test]
fn a_struct_has_its_name_as_constructor() {
    #[derive(Matchable)]
    struct Unit;
    #[derive(Matchable)]
    struct Point {
        x: i32,
        r#type: Unit,
    }
    assert!(has_match!(Point { x: 1, r#type: Unit } as Auto with Point { x: 1, r#type: Unit }));
    assert!(has_match!(Token(3) as Auto with Token(3)));
}

#[test]
fn a_field_names_its_own_matcher() {
    const HOURS: u8 = 12;
    #[derive(Matchable)]
    struct Alarm {
        #[matcher(Mod(HOURS))]
        hour: u8,
        #[matcher(Eql)]
        snooze: Duration,
        #[matcher(Set((Auto, Mod(7))))]
        days: Vec<(char, i32)>,
    }
    let alarm = |hour, days| Alarm { hour, snooze: Duration::ZERO, days };
    let (morning, evening) = (alarm(7, vec![('a', 1), ('b', 2)]), alarm(19, vec![('b', 9), ('a', 1), ('a', 8)]));
    assert!(has_match!(evening as Auto with Alarm { hour: 7, snooze: #(Duration::ZERO), days: (_, 2) :: _ }));
    assert!(has_match!(evening as Auto with #morning & !#(alarm(7, vec![]))));
}

#[test]
fn a_field_that_cannot_be_compared_can_still_be_bound() {
    #[derive(Matchable)]
    struct Job(u8, #[matcher(Something)] Box<dyn Fn() -> i32>);
    let jobs = [Job(1, Box::new(|| 10)), Job(2, Box::new(|| 20))];
    assert_eq!(all(match_all!(jobs as Multiset(Auto) with Job(2, $run) :: _ => run())), [20]);
}

#[test]
fn recursive_types_compare_with_their_matchers_at_every_depth() {
    #[derive(Matchable, Debug)]
    enum Expr {
        Number(i64),
        Name(String),
        Neg(Box<Self>),
        Sum(#[matcher(Multiset(Auto))] Vec<Expr>),
        Mul(#[matcher(UnorderedPair(Auto))] Box<(Expr, Expr)>),
    }
    let name = |name: &str| Expr::Name(name.into());
    let negated = |terms| Expr::Neg(Box::new(Expr::Sum(terms)));
    let product =
        Expr::Mul(Box::new((negated(vec![name("x"), Expr::Number(1)]), negated(vec![Expr::Number(1), name("x")]))));
    assert_eq!(match_all!(product as Auto with Mul(Pair($e, #e)) => ()).count(), 2);
    assert_eq!(all(match_all!(product as Auto with Mul(Pair(Neg(Sum([Name($x), Number(1)])), _)) => x)), ["x", "x"]);
}

#[test]
fn generic_recursive_types() {
    fn items<T: Matchable + Copy>(tree: &Tree<T>) -> usize {
        match_first!(tree as Auto with Node($left, _, $right) => items(left) + 1 + items(right), _ => 0)
    }
    let leaf = Rc::new(Tree::Leaf);
    let child = Rc::new(Tree::Node(leaf.clone(), 1, leaf));
    let tree = Tree::Node(child.clone(), 2, child);
    assert!(has_match!(tree as Auto with Node($twin & Node(Leaf, $n, _), #(n + 1), #twin)));
    assert_eq!(items(&tree), 3);
}

#[test]
fn mutually_recursive_types() {
    #[derive(Matchable)]
    struct Folder {
        entries: BTreeMap<String, Entry>,
    }
    #[derive(Matchable)]
    enum Entry {
        File(u64),
        Sub(Folder),
    }
    let folder = |name: &str, entry| Folder { entries: [(name.to_owned(), entry)].into() };
    let root = folder("src", Entry::Sub(folder("lib.rs", Entry::File(9))));
    let sizes = match_all!(root as Auto with
        #root & Folder { entries: ("src", Sub(Folder { entries: ($name, File($size)) :: _ })) :: _ } => (name, size));
    assert_eq!(all(sizes), [("lib.rs", 9)]);
}

#[test]
fn lifetimes_const_generics_defaults_and_where_clauses() {
    #[derive(Matchable)]
    struct Row<'a, const N: usize, T = u8>
    where
        T: Copy,
    {
        label: &'a str,
        #[matcher(Multiset(Auto))]
        cells: [T; N],
    }
    fn label<'a>(row: &Row<'a, 2>) -> Option<&'a str> {
        match_all!(row as Auto with Row { label: $label, cells: [2, 1] } => label).next()
    }
    assert_eq!(label(&Row { label: "a", cells: [1, 2] }), Some("a"));
}

#[test]
fn a_type_parameter_needs_only_what_its_fields_ask() {
    #[derive(PartialEq)]
    struct Plain(u8);
    #[derive(Matchable)]
    struct Tagged<T, U>(#[matcher(Eql)] T, #[matcher(Something)] U);
    assert!(has_match!(Tagged(Plain(1), || ()) as Auto with Tagged(#(Plain(1)), _)));
}

#[test]
fn marker_fields_need_no_attribute() {
    struct Metres;
    #[derive(Matchable)]
    struct Length<Unit>(u32, PhantomData<Unit>);
    assert!(has_match!(Length::<Metres>(3, PhantomData) as Auto with Length(3, _)));
}

#[test]
fn variants_may_share_names_with_other_types_and_with_the_prelude() {
    #[derive(Matchable)]
    enum Json {
        None,
        List(Vec<Json>),
        Set(HashSet<u8>),
        Integer(i64),
        Circle(Shape),
    }
    let json = Json::List(vec![Json::None, Json::Integer(1), Json::Set([2].into()), Json::Circle(Shape::Circle(3))]);
    assert!(has_match!(json as Auto with List([None, Integer(1), Set(2 :: _), Circle(Circle(3))])));
}

#[test]
fn discriminants_wide_structs_and_empty_enums() {
    #[derive(Matchable)]
    #[repr(u8)]
    enum Level {
        Low = 1,
        High = 9,
    }
    #[derive(Matchable)]
    enum Never {}
    #[derive(Matchable, Default)]
    struct Wide(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, Option<Never>);
    assert!(has_match!([Level::Low, Level::High] as Auto with [Low, High]));
    assert!(has_match!(Wide::default() as Auto with #(Wide::default())));
}

#[test]
fn a_method_matches_on_self() {
    assert_eq!(Shape::Rect { width: 2, height: 2 }.side(), Some(2));
    assert!(Shape::Dot.is_among(&[Shape::Circle(1), Shape::Dot]));
}

#[test]
fn an_ignored_field_is_bound_but_not_compared() {
    struct Note(&'static str);
    #[derive(Matchable)]
    struct Job<T> {
        id: u8,
        #[matchable(ignore)]
        note: T,
    }
    let jobs = [(1, "a"), (2, "b"), (1, "c")].map(|(id, text)| Job { id, note: Note(text) });
    assert_eq!(
        all(match_all!(jobs as Multiset(Auto) with $job :: (#job & Job { note: $note, .. }) :: _ => note.0)),
        ["c", "a"]
    );
    let many = [0, 1, 2, 3, 4, 5, 6, 7].map(|note| Job { id: 1, note });
    assert!(
        has_match!(many as Multiset(Auto) with Job { id: 1, note: $a } :: Job { note: ?(|b: &i32| a + b == 13), .. } :: _)
    );
}

#[test]
fn a_type_with_an_order_has_ranges() {
    #[derive(Matchable, Clone, Copy, Debug, PartialEq, PartialOrd)]
    enum Rank {
        Pip(u8),
        Jack,
        Queen,
    }
    let (hand, low, high) = ([Rank::Queen, Rank::Pip(3), Rank::Jack, Rank::Pip(10)], Rank::Pip(4), &Rank::Jack);
    assert_eq!(
        all(match_all!(hand as Multiset(Auto) with (low..=high & $rank) :: _ => *rank)),
        [Rank::Jack, Rank::Pip(10)]
    );
    assert_eq!(all(match_all!(hand as Multiset(Auto) with $x :: (..x & Jack) :: _ => *x)), [Rank::Queen]);
}

#[test]
fn a_fragment_in_the_type_of_a_field_stays_whole() {
    macro_rules! types {
        ($n:expr, $t:ty) => {
            #[derive(Matchable)]
            struct Digest([u8; $n * 2]);
            #[derive(Matchable)]
            struct Tagged<'a>(#[matchable(ignore)] &'a $t, u8, #[matchable(ignore)] *const $t);
        };
    }
    types!(1 + 2, dyn std::fmt::Debug + Send);
    assert!(has_match!(Digest([0; 6]) as Auto with Digest([_, _, _, _, _, _])));
    assert!(has_match!(Tagged(&1, 7, &2) as Auto with Tagged(_, 7, _)));
}

#[deny(deprecated)]
mod outdated {
    use egison::prelude::*;

    #[deprecated]
    #[derive(Matchable)]
    pub struct Old(pub u8);

    #[derive(Matchable)]
    pub enum Partly {
        #[deprecated]
        Gone,
        Kept(#[deprecated] u8),
    }

    matcher! {
        #[deprecated]
        pub struct OldParity for u8 { Even { n => n % 2 == 0 } }
    }
}

#[test]
#[allow(deprecated)]
fn a_deprecated_type_warns_only_where_it_is_used() {
    use outdated::{Old, OldParity, Partly};
    assert!(has_match!(Old(1) as Auto with Old(1)) && has_match!(2_u8 as OldParity with Even));
    assert!(has_match!([Partly::Gone, Partly::Kept(1)] as Auto with [Gone, Kept(1)]));
}
