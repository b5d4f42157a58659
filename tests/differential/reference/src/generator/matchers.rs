//! Random nested matchers.

use fastrand::Rng;

use super::pick;
use crate::matcher::Container::{
    BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, Iterator, LazyList, LinkedList, String, Vec, VecDeque, View,
};
use crate::matcher::Order::{Bag, Counted, List, Multiset, Set, SortedList, Strip};
use crate::matcher::{Container, Held, Kind, Matcher, Order};
use crate::scalar::Scalar;

/// Each container with its weight, and the matchers for it. The repeats are weights too.
const COLLECTIONS: [(usize, Container, &[Order]); 12] = [
    (
        26,
        Vec,
        &[
            List, List, List, Multiset, Multiset, Multiset, Multiset, Counted, Counted, Set, SortedList, SortedList,
            Strip, Strip, Strip, Bag,
        ],
    ),
    (5, String, &[List, List, List, List, Multiset, Counted, Set]),
    (3, VecDeque, &[List, List, Multiset, Counted, Set]),
    (3, BTreeSet, &[Set, Set, Multiset, Multiset, Counted]),
    (2, BTreeMap, &[Set, Set, Multiset, Multiset, Counted]),
    (2, HashSet, &[Set, Set, Multiset, Multiset, Counted]),
    (2, HashMap, &[Set, Set, Multiset, Multiset, Counted]),
    (3, LazyList, &[List, List, Multiset, Counted, Set]),
    (3, View, &[List, List, Multiset, Multiset, Counted, Set]),
    (3, Iterator, &[List, List, Multiset, Counted, Set]),
    (1, LinkedList, &[List, List, Multiset]),
    (1, BinaryHeap, &[Multiset, Counted]),
];

/// Where a matcher stands, which limits its target's type.
#[derive(Clone, Copy)]
struct Site {
    held: Held,
    /// How many more levels may lie below.
    depth: usize,
    /// Whether the type must be `Ord` and `Hash`.
    is_key: bool,
    /// Whether the target is an expression in the macro's input.
    is_written: bool,
}

const TOP: Site = Site { held: Held::Borrowed, depth: 2, is_key: false, is_written: true };

impl Site {
    fn below(self) -> Self {
        Self { depth: self.depth.saturating_sub(1), is_written: false, ..self }
    }

    fn allows(self, order: Order, container: Container) -> bool {
        let fits = match container {
            View => self.is_written,
            Iterator => self.is_written,
            LinkedList | BinaryHeap => self.depth == TOP.depth,
            LazyList | BTreeMap | HashMap => self.depth == TOP.depth,
            HashSet => self.held == Held::Borrowed && !self.is_key,
            VecDeque | BTreeSet => self.held == Held::Borrowed,
            Vec | String => true,
        };
        fits && (self.held == Held::Borrowed || !matches!(order, SortedList | Strip | Bag))
    }
}

/// The matcher of a whole target.
pub fn any(rng: &mut Rng) -> Matcher {
    let matcher = match rng.u8(..30) {
        0 | 7 => tree(rng),
        1 => twice(rng),
        2..=6 => {
            let held = pick(rng, &[Held::Borrowed, Held::Loose]);
            let site = Site { is_written: held == Held::Loose, ..TOP };
            let last = collection(rng, site);
            // Two collections of one kind of element can be joined.
            let first = match rng.u8(..4) {
                0 => element(rng, site.below()),
                1 => collection(rng, site),
                _ => last.clone(),
            };
            Matcher::new(Kind::Tuple, held, [first, last])
        }
        _ => collection(rng, TOP),
    };
    sometimes_auto(rng, matcher)
}

fn tree(rng: &mut Rng) -> Matcher {
    Matcher { auto: rng.bool(), ..Matcher::new(Kind::Tree, Held::Borrowed, []) }
}

/// One `Vec` of cards under two matchers, of which the second tells identical cards apart.
fn twice(rng: &mut Rng) -> Matcher {
    let cards = |order, kind| {
        Matcher::new(Kind::Collection(order, Vec), Held::Borrowed, [Matcher::new(kind, Held::Borrowed, [])])
    };
    Matcher::new(
        Kind::Tuple,
        Held::Loose,
        [cards(Multiset, Kind::Card), cards(pick(rng, &[List, List, Multiset]), Kind::Same)],
    )
}

fn collection(rng: &mut Rng, site: Site) -> Matcher {
    let weighted = COLLECTIONS.iter().flat_map(|row| std::iter::repeat_n(row, row.0)).collect::<Box<_>>();
    let (_, container, orders) = *pick(rng, &weighted);
    let order = pick(rng, orders);
    if !site.allows(order, container) {
        return collection(rng, site);
    }
    let inside = Site { is_written: false, ..site };
    let key = Site { is_key: true, ..inside };
    // What holds such a key is not sorted as its `Value` is, and so can be no key itself.
    let is_picky = !site.is_key && rng.u8(..6) == 0;
    let element = match container {
        _ if !order.is_standard() => Matcher::integer(),
        Vec if order == List && rng.u8(..3) == 0 => primitive(rng, site.held, Scalar::U8),
        BTreeSet | HashSet if is_picky => picky(site.held),
        Vec if order == SortedList && is_picky => picky(site.held),
        String => primitive(rng, Held::Owned, Scalar::Char),
        BTreeMap | HashMap => {
            let key = if is_picky { picky(site.held) } else { element(rng, Site { depth: 0, ..key }) };
            Matcher::new(Kind::Tuple, Held::Loose, [key, element(rng, inside.below())])
        }
        LazyList | Iterator => element(rng, Site { held: Held::Owned, ..inside }),
        BTreeSet | HashSet | BinaryHeap => element(rng, key),
        _ => element(rng, if order == SortedList { key } else { inside }),
    };
    if order == Counted && !element.has_values() {
        return collection(rng, site);
    }
    Matcher::new(Kind::Collection(order, container), site.held, [element])
}

fn element(rng: &mut Rng, site: Site) -> Matcher {
    let (held, is_borrowed) = (site.held, site.held == Held::Borrowed);
    let parts = |rng: &mut Rng, count| (0..count).map(|_| element(rng, site.below())).collect::<Box<_>>();
    let matcher = match rng.u8(if site.depth == 0 { 13 } else { 0 }..46) {
        0 => Matcher::new(Kind::Maybe, held, parts(rng, 1)),
        1 => Matcher::new(Kind::UnorderedPair, held, parts(rng, 1)),
        2..=5 => Matcher::new(Kind::Tuple, held, parts(rng, 2)),
        6 if is_borrowed => tree(rng),
        7 if is_borrowed => Matcher::new(Kind::Entry, held, []),
        6..=9 | 36 | 37 => Matcher::new(Kind::Card, held, []),
        10..=12 => collection(rng, site.below()),
        13 => Matcher::text(held),
        14 | 15 => Matcher::new(Kind::Whole(pick(rng, &["Eql", "Hashed", "Hashed"])), held, [compound(rng)]),
        16 => Matcher::new(Kind::Something, held, []),
        17..=21 | 38 | 39 => primitive(rng, held, Scalar::U8),
        22 => primitive(rng, held, Scalar::Char),
        23 | 42 if !site.is_key => primitive(rng, held, Scalar::F64),
        24..=26 if site.depth > 0 => collection(rng, site.below()),
        // A collection that the search owns has a cursor of its own, and few places to stand.
        27..=32 if !is_borrowed => Matcher::text(held),
        33..=35 if !is_borrowed && site.depth > 0 => collection(rng, site.below()),
        43 | 44 if !site.is_key => Matcher { scalar: Scalar::Rough, ..Matcher::new(Kind::Eql, held, []) },
        45 => Matcher::new(Kind::Parity, held, []),
        _ => primitive(rng, held, Scalar::I32),
    };
    sometimes_auto(rng, matcher)
}

fn primitive(rng: &mut Rng, held: Held, scalar: Scalar) -> Matcher {
    let is_integer = matches!(scalar, Scalar::I32 | Scalar::U8);
    let kinds =
        [Kind::Integer, Kind::Integer, Kind::Eql, Kind::Integer, Kind::Eql, Kind::Mod(2), Kind::Mod(3), Kind::Mod(3)];
    let kind = pick(rng, if is_integer { &kinds } else { &kinds[..4] });
    Matcher { scalar, auto: kind == Kind::Integer && !is_integer, ..Matcher::new(kind, held, []) }
}

fn picky(held: Held) -> Matcher {
    Matcher { scalar: Scalar::Picky, ..Matcher::new(Kind::Eql, held, []) }
}

/// A type for `Eql` or `Hashed` to compare as a whole.
fn compound(rng: &mut Rng) -> Matcher {
    match rng.u8(..5) {
        0 => Matcher::new(Kind::Card, Held::Borrowed, []),
        1 => Matcher::new(Kind::Tuple, Held::Borrowed, [Matcher::integer(), Matcher::integer()]),
        2 => Matcher::new(Kind::Collection(List, Vec), Held::Borrowed, [Matcher::integer()]),
        _ => Matcher::text(Held::Borrowed),
    }
}

fn sometimes_auto(rng: &mut Rng, matcher: Matcher) -> Matcher {
    as_auto(&matcher).filter(|_| rng.u8(..3) == 0).unwrap_or(matcher)
}

/// The same matcher written as `Auto`, if that is what `Auto` means for its type.
fn as_auto(matcher: &Matcher) -> Option<Matcher> {
    let is_default = match matcher.kind {
        Kind::Collection(order, BinaryHeap) => order == Multiset,
        Kind::Collection(order, container) => order == if container.is_keyed() { Set } else { List },
        kind => matches!(kind, Kind::Integer | Kind::Card | Kind::Entry | Kind::Tree | Kind::Maybe | Kind::Tuple),
    };
    let parts = matcher.parts.iter().map(as_auto).collect::<Option<_>>()?;
    is_default.then_some(Matcher { parts, auto: true, ..*matcher })
}
