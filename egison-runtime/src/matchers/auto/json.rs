//! `Auto` on serde_json's types. A `Value` has the constructors that the derive would give it, and also compares with
//! Rust's own numbers, strings and `bool`s, as its `==` does.

use alloc::{boxed::Box, string::String, vec::Vec};
use core::cmp::Ordering;

use serde_json::{Map, Number, Value as Json};

use super::containers::AsSet;
use super::data::{Data, Lend, Variant};
use super::matchable::{Auto, Matchable, Visitor};
use super::visitors::Digest;
use crate::matchers::integer::Primitive;
use crate::protocol::{Constructor, Facts, Fingerprint, Handle, Ordered, fingerprint, name};

variants! {
    [] Json as JsonNodes {
        Null = Self::Null,
        Bool(bool) = Self::Bool,
        Number(Number) = Self::Number,
        String(String) = Self::String,
        Array(Vec<Json>) = Self::Array,
        Object(Map<String, Json>) = Self::Object
    }
}

// Equal maps may differ in order, and equal numbers in the sign of zero.
matchable! {
    [] Number as JsonNodes, lazy false, |a, b, visitor| visitor.hashed(a, b);
    [] Map<String, Json> as AsSet, lazy false, |a, b, visitor| visitor.hashed(a, b);
}

/// Makes a [`JsonNode`] of a `Value` or a `Number`.
#[derive(Clone, Default)]
pub struct JsonNodes;

/// A `Value` or a `Number`.
#[derive(Clone)]
pub struct JsonNode<H>(pub(crate) Data<H>);

matchers!([H: Handle<Target: Matchable + AsJson>] H as JsonNodes => JsonNode<H>
    = |self, target| JsonNode(Data(target)););

subject!([H: Handle<Target: Matchable + AsJson>] JsonNode<H> => H::Bound {
    facts: Facts { compares_contents: true, ..Facts::BORROWED },
    bind: |self| self.0.bind(),
    is_identical: #[inline] |self, other| self.0.is_identical(&other.0),
    fingerprint: #[inline] |self| self.0.0.get().as_json().fingerprint(),
    fingerprint_at: #[inline] |self, path, twin| match (path, twin) {
        ([_, ..], None) => self.0.fingerprint_at(path),
        _ => Fingerprint::of_whole(self, path, twin),
    },
});

constructors! {
    [H: Handle<Target: Matchable + AsJson>, const NAME: u64] NAME for JsonNode<H> where [Data<H>: Constructor<NAME>]
        => <Data<H> as Constructor<NAME>>::Parts = |self| self.0.alternatives();
}

equalities!(#[inline] [H: Handle<Target: Matchable + AsJson>, V: AsJson + ?Sized] JsonNode<H>, V = |self, value| {
    equals: match (self.0.0.get().as_json(), value.as_json()) {
        (Form::Number(ours), Form::Integer(theirs)) => ours.as_i128() == Some(theirs),
        (Form::Number(ours), Form::Float(theirs)) => ours.as_f64() == Some(theirs),
        (ours, theirs) => ours == theirs,
    },
    fingerprint: value.as_json().fingerprint(),
});

/// A range holds numbers of either kind, or strings.
#[diagnostic::do_not_recommend]
impl<H: Handle<Target: Matchable + AsJson>, V: AsJson> Ordered<V> for JsonNode<H> {
    #[inline]
    fn compare(&self, bound: &V) -> Option<Ordering> {
        match (self.0.0.get().as_json(), bound.as_json()) {
            (Form::Text(ours), Form::Text(bound)) => Some(ours.cmp(bound)),
            (ours, bound) => match (ours.integer(), bound.integer()) {
                (Some(ours), Some(bound)) => Some(ours.cmp(&bound)),
                _ => ours.float()?.partial_cmp(&bound.float()?),
            },
        }
    }
}

/// A JSON value, or one of Rust's that stands for one.
#[derive(Clone, Copy, PartialEq)]
pub enum Form<'a> {
    Bool(bool),
    Integer(i128),
    Float(f64),
    Number(&'a Number),
    Text(&'a str),
    /// Null, an array or an object.
    Other(&'a Json),
}

impl Form<'_> {
    fn integer(self) -> Option<i128> {
        match self {
            Self::Integer(integer) => Some(integer),
            Self::Number(number) => number.as_i128(),
            _ => None,
        }
    }

    fn float(self) -> Option<f64> {
        match self {
            Self::Integer(integer) => Some(integer as f64),
            Self::Float(float) => Some(float),
            Self::Number(number) => number.as_f64(),
            _ => None,
        }
    }

    /// `30` equals both `30` and `30.0`, so every number goes by its nearest float.
    fn fingerprint(self) -> Option<u64> {
        match self {
            Self::Bool(flag) => Some(flag.word()),
            Self::Text(text) => Some(fingerprint(text)),
            Self::Other(other) => Digest::of(other, false),
            number => number.float().map(f64::word),
        }
    }
}

/// What a JSON value can be compared with.
pub trait AsJson {
    fn as_json(&self) -> Form<'_>;
}

macro_rules! forms {
    ($($([$($generics:tt)*] $type:ty),* = |$this:ident| $form:expr;)*) => {$($(
        impl<$($generics)*> AsJson for $type {
            #[inline]
            fn as_json(&self) -> Form<'_> {
                let $this = self;
                $form
            }
        }
    )*)*};
}

forms! {
    [] Json = |value| match value {
        Json::Bool(flag) => Form::Bool(*flag),
        Json::Number(number) => Form::Number(number),
        Json::String(text) => Form::Text(text),
        other => Form::Other(other),
    };
    [] Number = |number| Form::Number(number);
    [] bool = |flag| Form::Bool(*flag);
    [] str, [] String = |text| Form::Text(text);
    [] f64 = |float| Form::Float(*float);
    [] i8, [] i16, [] i32, [] i64, [] i128, [] isize, [] u8, [] u16, [] u32, [] u64, [] usize
        = |integer| Form::Integer(*integer as _);
    [V: AsJson + ?Sized] &V, [V: AsJson + ?Sized] Box<V> = |pointer| V::as_json(pointer);
}
