//! The Rust types of targets, and the way between them and the interpreter's values.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use std::hash::{BuildHasherDefault, DefaultHasher, Hash, Hasher};

use egison::prelude::*;
use egison_reference::{ENDLESS, ITEMS, NAN, TUPLE, Value, letter, real};

/// Has the same order each time that it is built from the same elements.
pub type HashSet<T> = std::collections::HashSet<T, BuildHasherDefault<DefaultHasher>>;
/// As [`HashSet`].
pub type HashMap<K, V> = std::collections::HashMap<K, V, BuildHasherDefault<DefaultHasher>>;

/// A struct with positional fields, one under a matcher of its own.
#[derive(Matchable, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Card(#[matcher(Mod(3))] pub i32, pub i32);

/// A struct that holds a string, another struct, and a field that `Eql` hashes.
#[derive(Matchable, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Entry(pub String, pub Card, #[matcher(Eql)] pub i32);

/// Equal to its neighbour, from which its `Hash` and its `Ord` tell it apart.
#[derive(Clone, Eq, PartialOrd, Ord, Hash)]
#[expect(clippy::derived_hash_with_manual_eq, reason = "they are meant to disagree")]
pub struct Rough(pub i32);

impl PartialEq for Rough {
    fn eq(&self, other: &Self) -> bool {
        self.0 >> 1 == other.0 >> 1
    }
}

/// Unequal to its neighbour, which a look-up finds in its place.
#[derive(Clone, PartialEq, Eq)]
pub struct Picky(pub i32);

impl Ord for Picky {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.0 >> 1).cmp(&(other.0 >> 1))
    }
}

impl PartialOrd for Picky {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Picky {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0 >> 1).hash(state);
    }
}

/// The variants are in alphabetical order, which is how a `Value` sorts them.
#[derive(Matchable, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tree {
    /// Has a positional field.
    Leaf(i32),
    /// Has named fields, and recurses.
    Node {
        /// A subtree.
        left: Box<Tree>,
        /// A collection inside a derived type.
        #[matcher(Multiset(Integer))]
        tags: Vec<i32>,
        /// Another subtree.
        right: Box<Tree>,
    },
    /// Has no field.
    Tip,
}

impl Tree {
    /// Boxes the subtrees.
    pub fn node(left: Self, tags: Vec<i32>, right: Self) -> Self {
        Self::Node { left: Box::new(left), tags, right: Box::new(right) }
    }

    /// The children, for `anywhere(f)`.
    pub fn subtrees(&self) -> Vec<&Self> {
        if let Self::Node { left, right, .. } = self { vec![left, right] } else { Vec::new() }
    }
}

/// The collection of the target `(xs, xs)`.
pub struct Twice(pub Vec<Card>);

/// A target that only derefs to a collection.
pub struct Behind<'a, T>(pub &'a T);

impl<T> std::ops::Deref for Behind<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0
    }
}

/// Elements among copies of themselves, which its view leaves out.
pub struct Padded<T> {
    items: Vec<T>,
    /// The positions of the copies, in descending order.
    copies: Vec<usize>,
}

impl<T> Padded<T> {
    /// The elements without the copies.
    pub fn view(&self) -> View<&[T]> {
        self.copies.iter().fold(View::from(&self.items), |view, &at| {
            match_all!(view as Multiset(Something) with _ :: $rest => rest).nth(at).expect("it has that position")
        })
    }
}

impl<T: Build> Build for Padded<T> {
    fn build(value: &Value) -> Self {
        let (mut items, mut copies) = (Vec::new(), Vec::new());
        for (index, part) in value.parts().iter().enumerate() {
            // Some short views lie across position 64.
            let count = if index == 0 && value.weight() % 4 == 0 { 62 } else { usize::from(index % 7 % 3 == 1) };
            copies.extend(items.len()..items.len() + count);
            items.extend((0..=count).map(|_| T::build(part)));
        }
        copies.reverse();
        Self { items, copies }
    }
}

/// The value as the macros see it: with hashed containers in their own order, and each part at an address of its own.
pub fn as_built<T: Build + Observe>(value: &Value) -> Value {
    T::build(value).observe()
}

/// A type of target.
pub trait Build {
    /// The target that the value stands for.
    fn build(value: &Value) -> Self;
}

/// Anything that a variable can be bound to.
pub trait Observe {
    /// The value that stands for it.
    fn observe(&self) -> Value;
}

fn part<T: Build>(value: &Value, index: usize) -> T {
    T::build(&value.parts()[index])
}

fn elements<T: Build, C: FromIterator<T>>(value: &Value) -> C {
    value.parts().iter().map(T::build).collect()
}

/// A tree that is collected keeps two keys which only `==` tells apart.
fn inserted<T: Build, C: Default + Extend<T>>(value: &Value) -> C {
    let mut all = C::default();
    all.extend(value.parts().iter().map(T::build));
    all
}

fn items(items: impl IntoIterator<Item: Observe>) -> Value {
    Value::node(ITEMS, items.into_iter().map(|item| item.observe()))
}

macro_rules! builds {
    ($([$($generics:tt)*] $type:ty = |$value:ident| $make:expr;)*) => {$(
        impl<$($generics)*> Build for $type {
            fn build($value: &Value) -> Self {
                $make
            }
        }
    )*};
}

builds! {
    [] i32 = |value| value.weight();
    [] u8 = |value| value.weight() as u8;
    [] char = |value| letter(value.weight());
    [] f64 = |value| real(value.weight());
    [] Rough = |value| Self(value.weight());
    [] Picky = |value| Self(value.weight());
    [] String = |value| elements::<char, _>(value);
    [] Card = |value| Self(part(value, 0), part(value, 1));
    [] Entry = |value| Self(part(value, 0), part(value, 1), part(value, 2));
    [] Twice = |value| Self(part(value, 1));
    [] Tree = |value| match value.parts().len() {
        0 => Self::Tip,
        1 => Self::Leaf(part(value, 0)),
        _ => Self::node(part(value, 0), part(value, 1), part(value, 2)),
    };
    [T: Build] Option<T> = |value| value.parts().first().map(T::build);
    [A: Build, B: Build] (A, B) = |value| (part(value, 0), part(value, 1));
    [T: Build] Vec<T> = |value| elements::<T, _>(value);
    // Filled from both ends, so that it wraps round its buffer.
    [T: Build] VecDeque<T> = |value| {
        let (front, back) = value.parts().split_at(value.parts().len() / 2);
        let mut deque = Self::with_capacity(value.parts().len());
        deque.extend(back.iter().map(T::build));
        front.iter().rev().for_each(|item| deque.push_front(T::build(item)));
        deque
    };
    [T: Build + Ord] BTreeSet<T> = |value| inserted::<T, _>(value);
    [K: Build + Ord, V: Build] BTreeMap<K, V> = |value| inserted::<(K, V), _>(value);
    [T: Build + Hash + Eq] HashSet<T> = |value| elements::<T, _>(value);
    [K: Build + Hash + Eq, V: Build] HashMap<K, V> = |value| elements::<(K, V), _>(value);
    [T: Build] LinkedList<T> = |value| elements::<T, _>(value);
    [T: Build + Ord] BinaryHeap<T> = |value| elements::<T, _>(value);
    [T: Build + Clone + 'static] LazyList<T> = |value| {
        let items = Vec::<T>::build(value);
        if value.name() == Some(ENDLESS) { Self::new(items.into_iter().cycle()) } else { Self::new(items) }
    };
}

macro_rules! observes {
    ($([$($generics:tt)*] $type:ty = |$this:ident| $value:expr;)*) => {$(
        impl<$($generics)*> Observe for $type {
            fn observe(&self) -> Value {
                let $this = self;
                $value
            }
        }
    )*};
}

observes! {
    [] i32 = |number| Value::Int(*number);
    [] usize = |count| Value::Int(*count as i32);
    [] Rough = |number| Value::Int(number.0);
    [] Picky = |number| Value::Int(number.0);
    [] Card = |card| Value::node("Card", [card.0, card.1].map(Value::Int));
    [] u8 = |byte| Value::Int((*byte).into());
    [] char = |this| Value::Int((0..256).find(|&number| letter(number) == *this).expect("it is a letter"));
    [] f64 = |number| {
        let is_same = |&odd: &i32| number.to_bits() == real(odd).to_bits();
        Value::Int([-1, NAN].into_iter().find(is_same).unwrap_or(*number as i32))
    };
    [] str = |text| items(text.chars());
    [] String = |text| items(text.chars());
    [] Entry = |entry| Value::node("Entry", [entry.0.observe(), entry.1.observe(), entry.2.observe()]);
    [] Twice = |twice| Value::node(TUPLE, vec![twice.0.observe(); 2]);
    [T: Observe] Padded<T> = |it| items((0..it.items.len()).filter(|at| !it.copies.contains(at)).map(|at| &it.items[at]));
    [] Tree = |tree| match tree {
        Tree::Leaf(number) => Value::node("Leaf", [number.observe()]),
        Tree::Node { left, tags, right } => Value::node("Node", [left.observe(), tags.observe(), right.observe()]),
        Tree::Tip => Value::node("Tip", []),
    };
    [T: Observe + ?Sized] &T = |reference| T::observe(reference);
    [T: Observe] Option<T> = |it| Value::node(if it.is_some() { "Some" } else { "None" }, it.iter().map(T::observe));
    [A: Observe, B: Observe] (A, B) = |pair| Value::node(TUPLE, [pair.0.observe(), pair.1.observe()]);
    [T: Observe] [T] = |slice| items(slice);
    [T: Observe] Vec<T> = |vec| items(vec);
    [T: Observe] VecDeque<T> = |deque| items(deque);
    [T: Observe] BTreeSet<T> = |set| items(set);
    [K: Observe, V: Observe] BTreeMap<K, V> = |map| items(map);
    [T: Observe] HashSet<T> = |set| items(set);
    [K: Observe, V: Observe] HashMap<K, V> = |map| items(map);
    [T: Observe] LinkedList<T> = |list| items(list);
    [T: Observe] BinaryHeap<T> = |heap| items(heap);
    [T: Observe + Clone] LazyList<T> = |list| items(list);
}

impl<C> Observe for View<C>
where
    Self: Clone + IntoIterator<Item: Observe>,
{
    fn observe(&self) -> Value {
        items(self.clone())
    }
}
