//! Random targets.

use std::collections::BTreeMap;
use std::ops::Range;

use fastrand::Rng;

use super::pick;
use crate::matcher::{Container, Kind, Matcher, Order};
use crate::scalar::Scalar;
use crate::{Case, ITEMS, NAN, TUPLE, Value};

/// Past the 16 positions whose classes fit one word of a `Counted`, round the 64 that fit one word of a mask, and well
/// past those.
const LONG_LENGTHS: [usize; 6] = [17, 33, 63, 64, 65, 200];

/// The targets of a case, each with its length if that is one of the long ones.
pub fn targets(case: &Case, seed: u64) -> Vec<(Value, Option<usize>)> {
    let (rng, matcher) = (&mut Rng::with_seed(!seed), &case.matcher);
    let mut targets = Vec::from_iter(short(matcher, rng, 48).into_iter().map(|target| (target, None)));
    for length in LONG_LENGTHS.into_iter().filter(|_| matcher.kind != Kind::Tree) {
        // Patterns mention small numbers, which a wide range that ends at them puts last in a sorted collection.
        for (numbers, is_sparse) in [(pick(rng, &[0..4, 0..40, -200..4]), false), (-1..5, true)] {
            targets.push((Maker { rng, numbers, is_sparse }.value(matcher, length), Some(length)));
        }
    }
    targets
}

/// The first is empty. Few distinct numbers make many equal elements.
pub(super) fn short(matcher: &Matcher, rng: &mut Rng, count: usize) -> Vec<Value> {
    let target = |length| {
        let numbers = pick(rng, &[1..2, 0..2, 0..3, 0..4, 0..5, -1..7]);
        Maker { rng, numbers, is_sparse: false }.value(matcher, length)
    };
    [0, 1, 2, 3, 4, 5, 6, 7, 2, 3, 8, 9].into_iter().cycle().take(count).map(target).collect()
}

/// Each target that has one element less, in one of its outermost collections. Inner ones may be keys, which must stay
/// distinct and in order.
pub fn shrunk(target: &Value) -> Vec<Value> {
    let Value::Node(name, parts) = target else { return Vec::new() };
    let with = |at: usize, part: Option<Value>| {
        Value::node(name, parts[..at].iter().cloned().chain(part).chain(parts[at + 1..].iter().cloned()))
    };
    let smaller = |at: usize| match *name {
        ITEMS => vec![with(at, None)],
        _ => shrunk(&parts[at]).into_iter().map(|part| with(at, Some(part))).collect(),
    };
    (0..parts.len()).flat_map(smaller).collect()
}

struct Maker<'a> {
    rng: &'a mut Rng,
    numbers: Range<i32>,
    /// Whether one element fills all but a few positions, so that a search has few results and must go far for them.
    is_sparse: bool,
}

impl Maker<'_> {
    /// `length` is that of a collection, of a tuple's last part, or about the size of a tree.
    fn value(&mut self, matcher: &Matcher, length: usize) -> Value {
        match matcher.kind {
            _ if matcher.scalar == Scalar::F64 && self.rng.u8(..8) == 0 => Value::Int(NAN),
            _ if matcher.is_scalar() => Value::Int(matcher.scalar.wrap(self.rng.i32(self.numbers.clone()))),
            Kind::Whole(_) => self.value(&matcher.parts[0], length.min(3)),
            Kind::Tuple if matcher.is_twice() => Value::node(TUPLE, vec![self.value(&matcher.parts[0], length); 2]),
            Kind::Collection(order, container) => {
                let mut items = if container.is_keyed() {
                    self.distinct(matcher, length)
                } else {
                    self.elements(&matcher.parts[0], length)
                };
                if order == Order::SortedList {
                    items.sort();
                }
                Value::node(ITEMS, items)
            }
            Kind::Tuple => Value::node(TUPLE, [self.small(&matcher.parts[0]), self.value(&matcher.parts[1], length)]),
            Kind::UnorderedPair => Value::node(TUPLE, [(); 2].map(|()| self.small(&matcher.parts[0]))),
            Kind::Tree if length > 1 => Value::node(
                "Node",
                matcher.matchers_of("Node").iter().map(|part| {
                    let length = self.rng.usize(..length.min(6));
                    self.value(part, length)
                }),
            ),
            _ => {
                let variants = Vec::from_iter(matcher.constructors().into_iter().filter(|(name, _)| *name != "Node"));
                let (name, parts) = pick(self.rng, &variants);
                Value::node(name, parts.iter().map(|part| self.small(part)))
            }
        }
    }

    fn small(&mut self, matcher: &Matcher) -> Value {
        let length = pick(self.rng, &[0, 1, 1, 2, 2, 2, 3, 3, 6]);
        self.value(matcher, length)
    }

    fn elements(&mut self, element: &Matcher, length: usize) -> Vec<Value> {
        let filler = (self.is_sparse && LONG_LENGTHS.contains(&length)).then(|| self.small(element));
        let item = |position| match &filler {
            Some(filler) if position + 4 < length && self.rng.usize(..length) > 3 => filler.clone(),
            _ => self.small(element),
        };
        (0..length).map(item).collect()
    }

    /// The elements of a set or a map, in order. The range of numbers grows until there are enough.
    fn distinct(&mut self, matcher: &Matcher, length: usize) -> Vec<Value> {
        let (mut items, numbers) = (BTreeMap::new(), self.numbers.clone());
        let is_map = matcher.container().is_some_and(Container::is_map);
        while items.len() < length {
            let item = self.small(&matcher.parts[0]);
            if items.insert(if is_map { item.parts()[0].clone() } else { item.clone() }, item).is_some() {
                if self.rng.bool() { self.numbers.end += 1 } else { self.numbers.start -= 1 }
            }
        }
        self.numbers = numbers;
        items.into_values().collect()
    }
}
