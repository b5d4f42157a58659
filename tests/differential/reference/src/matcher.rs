//! A matcher together with the Rust type of its target.

use std::rc::Rc;

use crate::TUPLE;

pub const NIL: &str = "[]";
pub const CONS: &str = "::";
pub const JOIN: &str = "++";

/// The fields of `Tree::Node`, the one variant that names them.
pub const NODE_FIELDS: [&str; 3] = ["left", "tags", "right"];

/// Two places with equal matchers bind the same Rust type.
#[derive(Clone, PartialEq)]
pub struct Matcher {
    pub kind: Kind,
    pub parts: Rc<[Matcher]>,
    pub held: Held,
    /// Whether it is written `Auto`.
    pub auto: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Something,
    Eql,
    Integer,
    Mod(i32),
    /// The derived struct of the suite.
    Card,
    /// The derived enum of the suite.
    Tree,
    Maybe,
    UnorderedPair,
    Tuple,
    Collection(Order, Container),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    List,
    SortedList,
    Multiset,
    Set,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Container {
    Vec,
    VecDeque,
    BTreeSet,
    BTreeMap,
    LazyList,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Held {
    Borrowed,
    /// Inside a lazy list.
    Owned,
    /// A tuple that exists only as its parts: `(xs, ys)`, a map's entry, or the places of a sequential pattern.
    Loose,
}

impl Matcher {
    pub fn new(kind: Kind, held: Held, parts: impl IntoIterator<Item = Self>) -> Self {
        Self { kind, parts: parts.into_iter().collect(), held, auto: matches!(kind, Kind::Card | Kind::Tree) }
    }

    pub fn integer() -> Self {
        Self::new(Kind::Integer, Held::Borrowed, [])
    }

    /// Each constructor, with the matchers of its patterns.
    pub fn constructors(&self) -> Vec<(&'static str, Vec<Self>)> {
        let (parts, this) = (self.parts.to_vec(), || self.clone());
        let field = |kind| Self::new(kind, self.held, []);
        match self.kind {
            Kind::Something | Kind::Eql | Kind::Integer | Kind::Mod(_) => Vec::new(),
            Kind::Card => vec![("Card", vec![field(Kind::Mod(3)), field(Kind::Integer)])],
            Kind::Tree => {
                let tags = Self::new(Kind::Collection(Order::Multiset, Container::Vec), self.held, [Self::integer()]);
                vec![("Leaf", vec![Self::integer()]), ("Node", vec![this(), tags, this()]), ("Tip", Vec::new())]
            }
            Kind::Maybe => vec![("None", Vec::new()), ("Some", parts)],
            Kind::UnorderedPair => vec![("Pair", [&parts[..], &parts].concat())],
            Kind::Tuple => vec![(TUPLE, parts)],
            Kind::Collection(..) => {
                vec![(NIL, Vec::new()), (CONS, vec![parts[0].clone(), this()]), (JOIN, vec![this(), this()])]
            }
        }
    }

    pub fn matchers_of(&self, constructor: &str) -> Vec<Self> {
        let found = self.constructors().into_iter().find(|(name, _)| *name == constructor);
        found.expect("patterns are well typed").1
    }

    /// This matcher, and each that a pattern under it can reach.
    pub fn reachable(&self) -> Vec<Self> {
        let below = self.constructors().into_iter().flat_map(|(_, parts)| parts).filter(|part| part != self);
        [self.clone()].into_iter().chain(below.flat_map(|part| part.reachable())).collect()
    }

    pub fn reaches(&self, other: &Self) -> bool {
        self.reachable().contains(other)
    }

    pub fn is_scalar(&self) -> bool {
        matches!(self.kind, Kind::Something | Kind::Eql | Kind::Integer | Kind::Mod(_))
    }

    pub fn is_collection(&self) -> bool {
        matches!(self.kind, Kind::Collection(..))
    }

    /// Whether the right side of `::` is shorter than the target, so that repeating it comes to an end.
    pub fn uses_up_elements(&self) -> bool {
        matches!(self.kind, Kind::Collection(order, _) if order != Order::Set)
    }

    pub fn holds(&self, container: Container) -> bool {
        self.reachable().iter().any(|part| matches!(part.kind, Kind::Collection(_, it) if it == container))
    }

    pub fn has_values(&self) -> bool {
        self.reachable().iter().all(|part| part.kind != Kind::Something)
    }

    /// Whether what `other` binds has a type that a value pattern takes here.
    pub fn compares_with(&self, other: &Self) -> bool {
        let alike = (self.is_scalar() && other.is_scalar())
            || (self.is_collection() && other.is_collection())
            || self.kind == other.kind;
        // A map is a value only as the view that a pattern binds, not inside something else.
        let fits = |(own, part): (&Self, &Self)| own.compares_with(part) && !part.holds(Container::BTreeMap);
        alike && self.parts.len() == other.parts.len() && self.parts.iter().zip(&*other.parts).all(fits)
    }
}
