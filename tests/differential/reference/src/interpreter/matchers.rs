//! What each matcher means, by brute force.

use std::iter;

use crate::matcher::{CONS, Kind, Matcher, NIL, Order};
use crate::{ITEMS, Value};

/// Each way to take the target apart: the next targets, one for each of the constructor's patterns.
pub fn decompose(matcher: &Matcher, constructor: &str, target: &Value) -> Box<dyn Iterator<Item = Vec<Value>>> {
    let parts = target.parts().to_vec();
    let order = match matcher.kind {
        Kind::Collection(order, _) => order,
        Kind::UnorderedPair => return Box::new([parts.clone(), parts.into_iter().rev().collect()].into_iter()),
        _ => return Box::new((target.name() == Some(constructor)).then_some(parts).into_iter()),
    };
    let (len, is_cons, is_list) = (parts.len(), constructor == CONS, matches!(order, Order::List | Order::SortedList));
    let choices: Box<dyn Iterator<Item = Vec<usize>>> = match (constructor, is_list) {
        (NIL, _) => return Box::new(parts.is_empty().then(Vec::new).into_iter()),
        (CONS, true) => Box::new((len > 0).then(|| vec![0]).into_iter()),
        (CONS, false) => Box::new((0..len).map(|position| vec![position])),
        (_, true) => Box::new((0..=len).map(|prefix| (0..prefix).collect())),
        (_, false) => Box::new((0..=len).flat_map(move |size| subsets(len, size))),
    };
    Box::new(choices.map(move |chosen| {
        let items = |positions: &[usize]| Value::node(ITEMS, positions.iter().map(|&at| parts[at].clone()));
        let left = if is_cons { parts[chosen[0]].clone() } else { items(&chosen) };
        let kept = Vec::from_iter((0..len).filter(|at| order == Order::Set || chosen.binary_search(at).is_err()));
        vec![left, items(&kept)]
    }))
}

/// The subsets of `0..len` of one size, in lexicographic order.
fn subsets(len: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    iter::successors(Some(Vec::from_iter(0..size)), move |subset| {
        let moved = (0..size).rfind(|&index| subset[index] + (size - index) < len)?;
        Some(subset[..moved].iter().copied().chain(subset[moved] + 1..).take(size).collect())
    })
}

/// Whether a value pattern matches.
pub fn equal(matcher: &Matcher, target: &Value, value: &Value) -> bool {
    let (targets, values) = (target.parts(), value.parts());
    let same = |a, b| equal(&matcher.parts[0], a, b);
    let count = |item, among: &[Value]| among.iter().filter(|other| equal(&matcher.parts[0], item, other)).count();
    match matcher.kind {
        Kind::Something | Kind::Eql | Kind::Integer => target == value,
        Kind::Mod(modulus) => (target.weight() - value.weight()) % modulus == 0,
        Kind::Collection(Order::Set, _) => {
            targets.iter().chain(values).all(|item| count(item, targets) > 0 && count(item, values) > 0)
        }
        Kind::Collection(..) if targets.len() != values.len() => false,
        Kind::Collection(Order::Multiset, _) => targets.iter().all(|item| count(item, targets) == count(item, values)),
        Kind::Collection(..) => iter::zip(targets, values).all(|(a, b)| same(a, b)),
        Kind::UnorderedPair => (0..2).any(|at| same(&targets[0], &values[at]) && same(&targets[1], &values[1 - at])),
        Kind::Card | Kind::Tree | Kind::Maybe | Kind::Tuple => {
            target.name().filter(|&name| value.name() == Some(name)).is_some_and(|name| {
                let pairs = iter::zip(targets, values);
                iter::zip(matcher.matchers_of(name), pairs).all(|(matcher, (a, b))| equal(&matcher, a, b))
            })
        }
    }
}
