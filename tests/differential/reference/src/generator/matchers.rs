//! Random nested matchers.

use fastrand::Rng;

use super::pick;
use crate::matcher::Container::{BTreeMap, BTreeSet, LazyList, Vec, VecDeque};
use crate::matcher::Order::{List, Multiset, Set, SortedList};
use crate::matcher::{Container, Held, Kind, Matcher, Order};

/// The repeats are weights. The first `NESTED` serve as elements too, and the first `OWNED` inside a lazy list.
const COLLECTIONS: [(Order, Container); 20] = [
    (List, Vec),
    (Multiset, Vec),
    (Set, Vec),
    (List, VecDeque),
    (Multiset, VecDeque),
    (Set, BTreeSet),
    (Multiset, BTreeSet),
    (SortedList, Vec),
    (SortedList, Vec),
    (List, Vec),
    (List, Vec),
    (Multiset, Vec),
    (Multiset, Vec),
    (Multiset, Vec),
    (Set, VecDeque),
    (Set, BTreeMap),
    (Multiset, BTreeMap),
    (List, LazyList),
    (Multiset, LazyList),
    (Set, LazyList),
];
const OWNED: usize = 3;
const NESTED: usize = 8;

/// The matcher of a whole target.
pub fn any(rng: &mut Rng) -> Matcher {
    let whole = |rng: &mut Rng| collection(rng, &COLLECTIONS, Held::Borrowed, 2);
    let matcher = match rng.u8(..20) {
        0 => Matcher::new(Kind::Tree, Held::Borrowed, []),
        1..=3 => {
            let first = if rng.bool() { whole(rng) } else { element(rng, Held::Borrowed, 1) };
            Matcher::new(Kind::Tuple, pick(rng, &[Held::Borrowed, Held::Loose]), [first, whole(rng)])
        }
        _ => whole(rng),
    };
    sometimes_auto(rng, matcher)
}

fn collection(rng: &mut Rng, options: &[(Order, Container)], held: Held, depth: usize) -> Matcher {
    let (order, container) = pick(rng, options);
    let element = match container {
        BTreeMap => Matcher::new(Kind::Tuple, Held::Loose, [element(rng, held, 0), element(rng, held, depth - 1)]),
        LazyList => element(rng, Held::Owned, depth),
        _ => element(rng, held, depth),
    };
    Matcher::new(Kind::Collection(order, container), held, [element])
}

fn element(rng: &mut Rng, held: Held, depth: usize) -> Matcher {
    let parts = |rng: &mut Rng, count| (0..count).map(|_| element(rng, held, depth - 1)).collect::<Box<_>>();
    let matcher = match if depth == 0 { u8::MAX } else { rng.u8(..22) } {
        0 => Matcher::new(Kind::Maybe, held, parts(rng, 1)),
        1 => Matcher::new(Kind::UnorderedPair, held, parts(rng, 1)),
        2 | 3 => Matcher::new(Kind::Tuple, held, parts(rng, 2)),
        4 => Matcher::new(Kind::Card, held, []),
        5 => Matcher::new(if held == Held::Owned { Kind::Card } else { Kind::Tree }, held, []),
        6..=8 => collection(rng, &COLLECTIONS[..if held == Held::Owned { OWNED } else { NESTED }], held, depth - 1),
        9 => Matcher::new(Kind::Something, held, []),
        _ => {
            let kinds = [Kind::Integer, Kind::Integer, Kind::Integer, Kind::Eql, Kind::Eql, Kind::Mod(2), Kind::Mod(3)];
            Matcher::new(pick(rng, &kinds), held, [])
        }
    };
    sometimes_auto(rng, matcher)
}

fn sometimes_auto(rng: &mut Rng, matcher: Matcher) -> Matcher {
    as_auto(&matcher).filter(|_| rng.u8(..3) == 0).unwrap_or(matcher)
}

/// The same matcher written as `Auto`, if that is what `Auto` means for its type.
fn as_auto(matcher: &Matcher) -> Option<Matcher> {
    let is_default = match matcher.kind {
        Kind::Collection(order, BTreeSet | BTreeMap) => order == Set,
        Kind::Collection(order, _) => order == List,
        kind => matches!(kind, Kind::Integer | Kind::Card | Kind::Tree | Kind::Maybe | Kind::Tuple),
    };
    let parts = matcher.parts.iter().map(as_auto).collect::<Option<_>>()?;
    is_default.then_some(Matcher { parts, auto: true, ..*matcher })
}
