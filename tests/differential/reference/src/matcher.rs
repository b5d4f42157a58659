//! A matcher together with the Rust type of its target.

use std::rc::Rc;

use crate::TUPLE;
use crate::scalar::Scalar;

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
    pub scalar: Scalar,
    /// Whether it is written `Auto`.
    pub auto: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Something,
    Eql,
    Integer,
    Mod(i32),
    /// `Mod(2)`, written with the traits.
    Parity,
    /// `Eql` or `Hashed`, by name, on a compound type: that of its one part.
    Whole(&'static str),
    /// A derived struct of integers.
    Card,
    /// Compares two `Card`s by their addresses.
    Same,
    /// A derived struct that holds a string, a `Card` and an integer under `Eql`.
    Entry,
    /// The derived enum of the suite, under `Auto` or under a `matcher!` in the short form.
    Tree,
    /// `Native` on the derived type of its one part, whose fields then lose their own matchers.
    Native,
    Maybe,
    UnorderedPair,
    Tuple,
    Collection(Order, Container),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    List,
    SortedList,
    /// A `matcher!` for lists of integers, with more constructors and with special clauses.
    Strip,
    Multiset,
    /// A multiset of integers, written with the traits.
    Bag,
    Counted,
    Set,
}

impl Order {
    pub fn is_list(self) -> bool {
        matches!(self, Self::List | Self::SortedList | Self::Strip)
    }

    pub fn is_standard(self) -> bool {
        !matches!(self, Self::Strip | Self::Bag)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Container {
    Vec,
    VecDeque,
    BTreeSet,
    BTreeMap,
    HashSet,
    HashMap,
    LinkedList,
    BinaryHeap,
    String,
    LazyList,
    /// A part of a longer `Vec`.
    View,
    /// Written in place.
    Iterator,
}

impl Container {
    pub fn is_map(self) -> bool {
        matches!(self, Self::BTreeMap | Self::HashMap)
    }

    pub fn is_keyed(self) -> bool {
        self.is_map() || matches!(self, Self::BTreeSet | Self::HashSet)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Held {
    Borrowed,
    /// Inside a lazy list, an iterator or a string.
    Owned,
    /// A tuple that exists only as its parts: `(xs, ys)`, a map's entry, or the places of a sequential pattern.
    Loose,
}

impl Matcher {
    pub fn new(kind: Kind, held: Held, parts: impl IntoIterator<Item = Self>) -> Self {
        let auto = matches!(kind, Kind::Card | Kind::Entry | Kind::Tree);
        Self { kind, parts: parts.into_iter().collect(), held, scalar: Scalar::I32, auto }
    }

    /// A `String` under `Auto`.
    pub fn text(held: Held) -> Self {
        let letter = Self { scalar: Scalar::Char, auto: true, ..Self::new(Kind::Integer, Held::Owned, []) };
        Self { auto: true, ..Self::new(Kind::Collection(Order::List, Container::String), held, [letter]) }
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
            Kind::Parity | Kind::Whole(_) | Kind::Same => Vec::new(),
            Kind::Card => vec![("Card", vec![field(Kind::Mod(3)), field(Kind::Integer)])],
            Kind::Entry => vec![("Entry", vec![Self::text(self.held), field(Kind::Card), field(Kind::Eql)])],
            Kind::Tree => {
                let tags = Self::new(Kind::Collection(Order::Multiset, Container::Vec), self.held, [Self::integer()]);
                vec![("Leaf", vec![Self::integer()]), ("Node", vec![this(), tags, this()]), ("Tip", Vec::new())]
            }
            Kind::Native => {
                let own = |part: Self| match part.kind {
                    Kind::Mod(_) | Kind::Eql => field(Kind::Integer),
                    Kind::Collection(_, it @ Container::Vec) => {
                        Self { kind: Kind::Collection(Order::List, it), ..part }
                    }
                    Kind::Tree => Self { auto: true, ..part },
                    _ => part,
                };
                let all = parts[0].constructors().into_iter();
                all.map(|(name, parts)| (name, parts.into_iter().map(own).collect())).collect()
            }
            Kind::Maybe => vec![("None", Vec::new()), ("Some", parts)],
            Kind::UnorderedPair => vec![("Pair", [&parts[..], &parts].concat())],
            Kind::Tuple => vec![(TUPLE, parts)],
            Kind::Collection(order, _) => {
                let item = || parts[0].clone();
                let mut all = vec![(NIL, Vec::new()), (CONS, vec![item(), this()]), (JOIN, vec![this(), this()])];
                if order == Order::Strip {
                    all.push(("Last", vec![this(), item()]));
                    all.push(("Around", vec![this(), item(), this()]));
                    all.push(("At", vec![item(), item()]));
                }
                all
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
        matches!(self.kind, Kind::Something | Kind::Eql | Kind::Integer | Kind::Mod(_) | Kind::Parity)
    }

    pub fn has_literals(&self) -> bool {
        self.is_scalar() && !matches!(self.scalar, Scalar::Rough | Scalar::Picky)
    }

    pub fn is_collection(&self) -> bool {
        matches!(self.kind, Kind::Collection(..))
    }

    pub fn order(&self) -> Option<Order> {
        if let Kind::Collection(order, _) = self.kind { Some(order) } else { None }
    }

    pub fn container(&self) -> Option<Container> {
        if let Kind::Collection(_, container) = self.kind { Some(container) } else { None }
    }

    /// Whether it is a collection of `char`s or of bytes.
    pub fn is_text(&self) -> bool {
        self.is_collection() && matches!(self.parts[0].scalar, Scalar::Char | Scalar::U8)
    }

    /// Whether the target is one collection written twice, `(xs, xs)`, so that addresses can agree.
    pub fn is_twice(&self) -> bool {
        self.kind == Kind::Tuple && self.reachable().iter().any(|part| part.kind == Kind::Same)
    }

    /// Whether `$x` binds an `i32` by value.
    pub fn binds_i32(&self) -> bool {
        matches!(self.kind, Kind::Integer | Kind::Mod(_) | Kind::Parity) && self.scalar == Scalar::I32
    }

    /// Whether the right side of `::` is shorter than the target, so that repeating it comes to an end.
    pub fn uses_up_elements(&self) -> bool {
        matches!(self.kind, Kind::Collection(order, _) if order != Order::Set)
    }

    pub fn holds(&self, container: Container) -> bool {
        self.reachable().iter().any(|part| part.container() == Some(container))
    }

    pub fn has_values(&self) -> bool {
        self.reachable().iter().all(|part| part.kind != Kind::Something)
    }

    /// Whether what `other` binds has a type that a value pattern takes here.
    pub fn compares_with(&self, other: &Self) -> bool {
        let is_card = |it: &Self| matches!(it.kind, Kind::Card | Kind::Same);
        let alike = match self.kind {
            Kind::Whole(_) => return matches!(other.kind, Kind::Whole(_)) && self.parts == other.parts,
            Kind::Collection(Order::Strip | Order::Bag, _) => other.kind == self.kind,
            Kind::Collection(..) => other.is_collection(),
            _ if self.is_scalar() => other.is_scalar() && self.scalar == other.scalar,
            _ => self.kind == other.kind || (is_card(self) && is_card(other)),
        };
        // A map is a value only as the view that a pattern binds, not inside something else.
        let has_map = |part: &Self| part.holds(Container::BTreeMap) || part.holds(Container::HashMap);
        let fits = |(own, part): (&Self, &Self)| own.compares_with(part) && !has_map(part);
        alike && self.parts.len() == other.parts.len() && self.parts.iter().zip(&*other.parts).all(fits)
    }
}
