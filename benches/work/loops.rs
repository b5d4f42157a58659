//! Loops that never have a choice, against std's iterators.

use std::collections::VecDeque;

use egison::prelude::*;

use super::Case;

#[derive(Matchable)]
enum Tree {
    Leaf,
    Node(i32, &'static Tree, &'static Tree),
}

pub fn cases(scale: usize) -> Vec<Case> {
    let (n, mut random) = (1_000_000 * scale, fastrand::Rng::with_seed(4));
    let xs: Box<[i32]> = (0..n).map(|_| random.i32(0..100)).collect();
    let text = String::from_iter((0..n).map(|_| random.lowercase()));
    let spine = xs.iter().fold(&Tree::Leaf, |left, &x| Box::leak(Box::new(Tree::Node(x, left, &Tree::Leaf))));
    vec![
        Case::new(
            format!("loop, all, {n}"),
            xs.clone(),
            [
                |xs| has_match!(xs as List(Integer) with loop _ for 0.. { ..100 :: ... } then []).into(),
                |xs| xs.iter().all(|&x| x < 100).into(),
            ],
        ),
        Case::new(format!("loop, collect, {n}"), xs.clone(), [|xs| collect(xs), |xs| push(xs)]),
        Case::new(format!("loop, longest prefix, {n}"), xs.clone(), [|xs| prefix(xs), |xs| take_while(xs)]),
        Case::new(
            format!("loop, string, {n}"),
            text,
            [
                |text| has_match!(text as List(Auto) with loop _ for 0.. { 'a'..='z' :: ... } then []).into(),
                |text| text.chars().all(|letter| letter.is_ascii_lowercase()).into(),
            ],
        ),
        Case::new(
            format!("loop, deque, {n}"),
            VecDeque::from(xs.to_vec()),
            [
                |xs| has_match!(xs as List(Integer) with loop _ for 0.. { ..100 :: ... } then []).into(),
                |xs| xs.iter().all(|&x| x < 100).into(),
            ],
        ),
        Case::new(
            format!("loop, view, {n}"),
            xs.clone(),
            [
                |xs| {
                    has_match!(View::from(&xs[..]) as List(Integer) with loop _ for 0.. { ..100 :: ... } then []).into()
                },
                |xs| View::from(&xs[..]).iter().all(|&x| x < 100).into(),
            ],
        ),
        Case::new(
            format!("loop, through a function, {n}"),
            xs,
            [|xs| has_match!(xs as List(Integer) with all(..100)).into(), |xs| xs.iter().all(|&x| x < 100).into()],
        ),
        Case::new(format!("loop, tree, {n}"), spine, [|tree| left_spine(tree), |tree| left_spine_by_loop(tree)]),
    ]
}

pattern_fn! {
    fn all(p) = loop _ for 0.. { p :: ... } then [];
}

fn digest(xs: &[i32]) -> u64 {
    (xs.len() + xs[xs.len() / 2] as usize) as u64
}

#[inline(never)]
fn collect(xs: &[i32]) -> u64 {
    match_first! { xs as List(Integer) with
        loop _ for 0.. { (..100 & $kept[]) :: ... } then [] => digest(&kept),
        _ => 0,
    }
}

#[inline(never)]
fn push(xs: &[i32]) -> u64 {
    let mut kept = Vec::new();
    for &x in xs {
        if x >= 100 {
            return 0;
        }
        kept.push(x);
    }
    digest(&kept)
}

#[inline(never)]
fn prefix(xs: &[i32]) -> u64 {
    match_first! { xs as List(Integer) with
        loop $n for 0.. { ..100 :: ... } then !(..100 :: _) => n as u64,
        _ => 0,
    }
}

#[inline(never)]
fn take_while(xs: &[i32]) -> u64 {
    xs.iter().take_while(|&&x| x < 100).count() as u64
}

#[inline(never)]
fn left_spine(tree: &Tree) -> u64 {
    has_match!(tree as Auto with loop _ for 0.. { Node(..100, ..., _) } then Leaf).into()
}

#[inline(never)]
fn left_spine_by_loop(mut tree: &Tree) -> u64 {
    while let Tree::Node(..100, left, _) = tree {
        tree = left;
    }
    matches!(tree, Tree::Leaf).into()
}
