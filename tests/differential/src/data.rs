//! The Rust types of targets, and the way between them and the interpreter's values.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use egison::prelude::*;
use egison_reference::{ITEMS, TUPLE, Value};

/// A struct with positional fields, one under a matcher of its own.
#[derive(Matchable, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Card(#[matcher(Mod(3))] pub i32, pub i32);

/// The variants are in alphabetical order, which is how a `Value` sorts them.
#[derive(Matchable, Clone, PartialEq, Eq, PartialOrd, Ord)]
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
}

/// A type of target.
pub trait Build {
    /// The target that the value stands for.
    fn build(value: &Value) -> Self;
}

/// Anything that a variable can be bound to.
pub trait Observe {
    fn observe(&self) -> Value;
}

fn part<T: Build>(value: &Value, index: usize) -> T {
    T::build(&value.parts()[index])
}

fn elements<T: Build, C: FromIterator<T>>(value: &Value) -> C {
    value.parts().iter().map(T::build).collect()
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
    [] Card = |value| Self(part(value, 0), part(value, 1));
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
    [T: Build + Ord] BTreeSet<T> = |value| elements::<T, _>(value);
    [K: Build + Ord, V: Build] BTreeMap<K, V> = |value| elements::<(K, V), _>(value);
    [T: Build + Clone + 'static] LazyList<T> = |value| Self::new(Vec::<T>::build(value));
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
    [] Card = |card| Value::node("Card", [card.0, card.1].map(Value::Int));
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
