//! Which values the derive takes for a node's children.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

use egison::__private::derive::Tree;
use egison::prelude::*;

#[derive(Clone, Matchable)]
struct Label;

type Link<T> = Option<Box<Node<T>>>;
type Members<T> = Vec<(String, Node<T>)>;

#[derive(Clone, Matchable)]
enum Node<T> {
    Leaf(T),
    Pointers(Box<Self>, Rc<Node<T>>, Arc<[Self]>),
    Rows(Vec<Vec<Self>>, VecDeque<Option<Self>>, Box<[Self; 2]>),
    Pairs(Rc<Vec<(Label, Self, (Self,))>>),
    Maps(BTreeMap<u8, Self>, HashMap<(u8, u8), (Label, Self)>),
    Aliases { label: Label, link: Link<T>, members: Members<T> },
}
use Node::*;

fn number(node: &Node<u8>) -> u8 {
    match_first!(node as Auto with Leaf($n) => n, _ => 0)
}

#[test]
fn children_are_found_in_order_within_any_nesting() {
    let nodes = [
        Pointers(Leaf(1).into(), Leaf(2).into(), [Leaf(3), Leaf(4)].into()),
        Rows(vec![vec![], vec![Leaf(1)]], [None, Some(Leaf(2))].into(), [Leaf(3), Leaf(4)].into()),
        Pairs(vec![(Label, Leaf(1), (Leaf(2),)), (Label, Leaf(3), (Leaf(4),))].into()),
        Maps([(9, Leaf(3)), (7, Leaf(1)), (8, Leaf(2))].into(), [((0, 0), (Label, Leaf(4)))].into()),
        Aliases { label: Label, link: Some(Leaf(1).into()), members: [2, 3, 4].map(|n| ("".into(), Leaf(n))).into() },
    ];
    for node in nodes {
        for skip in 0..=4 {
            let mut seen = Vec::new();
            node.children_from(skip, &mut |child| {
                seen.push(number(child));
                true
            });
            assert_eq!(seen, [1, 2, 3, 4][skip..]);
            assert_eq!(node.clone().child_mut(skip).map(|child| number(child)), seen.first().copied());
        }
    }
}

#[test]
fn a_type_derives_though_it_is_not_clone_or_holds_its_kin() {
    #[derive(Matchable)]
    struct Chain(Option<Rc<Chain>>);

    #[derive(Matchable)]
    struct Scope<'a>(&'a str, Option<Box<Scope<'static>>>, Vec<Scope<'a>>);

    let mut count = 0;
    Chain(Some(Chain(None).into())).children(&mut |_| count += 1);
    Scope("a", None, vec![Scope("b", None, vec![])]).children(&mut |_| count += 1);
    assert_eq!(count, 2);
}
