//! What each matcher means, by brute force.

use std::iter;
use std::rc::Rc;

use super::origin::{Origin, Spot};
use crate::matcher::{CONS, JOIN, Kind, Matcher, NIL, Order};
use crate::{ITEMS, Value};

/// The next targets, one for each of a constructor's patterns. `None` is a way that `Counted` passes over.
type Way = Option<Vec<(Value, Origin)>>;

/// Each way to take the target apart.
pub fn decompose(
    matcher: &Matcher,
    constructor: &str,
    target: &Value,
    origin: &Origin,
) -> Box<dyn Iterator<Item = Way>> {
    let parts = target.parts().to_vec();
    let (len, run) = (parts.len(), |items: &[Value]| Value::node(ITEMS, items.iter().cloned()));
    let around = |at: usize| vec![run(&parts[..at]), parts[at].clone(), run(&parts[at + 1..])];
    let ways = match (matcher.kind, constructor) {
        (Kind::Collection(order, _), CONS | JOIN) => {
            return Box::new(divide(order, constructor == CONS, parts, origin.spots(matcher, target)));
        }
        (_, NIL) => Vec::from_iter(parts.is_empty().then(Vec::new)),
        (_, "Last") => Vec::from_iter(parts.split_last().map(|(last, others)| vec![run(others), last.clone()])),
        (_, "Around") => (0..len).map(around).collect(),
        (_, "At") => (0..len).map(|at| vec![Value::Int(at as i32), parts[at].clone()]).collect(),
        (Kind::UnorderedPair, _) => vec![parts.clone(), parts.into_iter().rev().collect()],
        _ => Vec::from_iter((target.name() == Some(constructor)).then_some(parts)),
    };
    let origin = origin.clone();
    Box::new(ways.into_iter().map(move |way| Some(iter::zip(way, (0..).map(|index| origin.part(index))).collect())))
}

/// `::` or `++`.
fn divide(order: Order, is_cons: bool, items: Vec<Value>, spots: Rc<[Spot]>) -> impl Iterator<Item = Way> {
    let len = items.len();
    let choices: Box<dyn Iterator<Item = Vec<usize>>> = match (is_cons, order.is_list()) {
        (true, true) => Box::new((len > 0).then(|| vec![0]).into_iter()),
        (true, false) => Box::new((0..len).map(|position| vec![position])),
        (false, true) => Box::new((0..=len).map(|prefix| (0..prefix).collect())),
        (false, false) => Box::new((0..=len).flat_map(move |size| subsets(len, size))),
    };
    choices.map(move |chosen| {
        let is_left = |at: &usize| chosen.binary_search(at).is_err();
        let jumps_an_equal = |&at: &usize| (0..at).filter(is_left).any(|other| spots[other].rank == spots[at].rank);
        if order == Order::Counted && chosen.iter().any(jumps_an_equal) {
            return None;
        }
        let selection = |all: &[usize]| {
            let origin = Origin::Selection(all.iter().map(|&at| spots[at]).collect());
            (Value::node(ITEMS, all.iter().map(|&at| items[at].clone())), origin)
        };
        let left = if is_cons { (items[chosen[0]].clone(), Origin::Whole) } else { selection(&chosen) };
        Some(vec![left, selection(&Vec::from_iter((0..len).filter(|at| order == Order::Set || is_left(at))))])
    })
}

/// The subsets of `0..len` of one size, in lexicographic order.
pub fn subsets(len: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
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
        Kind::Something | Kind::Eql | Kind::Integer => matcher.scalar.equal(target.weight(), value.weight()),
        Kind::Whole(_) | Kind::Native => target == value,
        Kind::Same => std::ptr::eq(targets, values),
        Kind::Parity => (target.weight() - value.weight()) % 2 == 0,
        Kind::Mod(modulus) => (target.weight() - value.weight()) % modulus == 0,
        Kind::Collection(Order::Set, _) => {
            targets.iter().chain(values).all(|item| count(item, targets) > 0 && count(item, values) > 0)
        }
        Kind::Collection(..) if targets.len() != values.len() => false,
        Kind::Collection(Order::Multiset | Order::Bag | Order::Counted, _) => {
            targets.iter().all(|item| count(item, targets).max(1) == count(item, values))
        }
        Kind::Collection(..) => iter::zip(targets, values).all(|(a, b)| same(a, b)),
        Kind::UnorderedPair => (0..2).any(|at| same(&targets[0], &values[at]) && same(&targets[1], &values[1 - at])),
        Kind::Card | Kind::Entry | Kind::Tree | Kind::Maybe | Kind::Tuple => {
            target.name().filter(|&name| value.name() == Some(name)).is_some_and(|name| {
                let pairs = iter::zip(targets, values);
                iter::zip(matcher.matchers_of(name), pairs).all(|(matcher, (a, b))| equal(&matcher, a, b))
            })
        }
    }
}
