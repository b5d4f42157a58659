//! The shape of a pattern as a type, by which a matcher's special clauses are chosen, and the stand-in subjects that
//! such a clause gives for the parts that it has already dealt with.

use core::marker::PhantomData;

use crate::arity::Subjects;
use crate::as_value::AsValue;
use crate::matchers::tuple::Unpack;
use crate::{Cons, Constructor, Join, Nil, Split, Subject, Turn, Value, name};

/// The name of `::` in a shape.
pub const CONS: u64 = name("::");
/// The name of `++` in a shape.
pub const JOIN: u64 = name("++");
/// The name of `[]` in a shape.
pub const NIL: u64 = name("[]");
/// The name of a tuple in a shape.
pub const TUPLE: u64 = name("()");

/// A constructor and the shapes of its patterns.
pub struct Node<const NAME: u64, Parts>(PhantomData<Parts>);
/// `_`.
pub struct Wild;
/// `$x`.
pub struct Free;
/// A value that is known before the constructor runs: `ALONE`, or with more patterns joined by `&`.
pub struct Val<const ALONE: bool>;
/// Any other pattern.
pub struct Other;

/// A pattern that cannot fail and evaluates nothing.
pub trait Passive {}
impl Passive for Wild {}
impl Passive for Free {}

/// The part for a value slot. The clause has seen the value, so it matches.
pub struct Accepted<T: ?Sized>(PhantomData<fn(&T)>);

impl<T: ?Sized> Accepted<T> {
    /// The only such part.
    pub const PART: Self = Self(PhantomData);
}

impl<T: ?Sized> Clone for Accepted<T> {
    fn clone(&self) -> Self {
        Self::PART
    }
}

impl<T: ?Sized> Subject for Accepted<T> {
    type Bound = ();

    fn bind(&self) {}
}

impl<T: ?Sized, V: AsValue<T> + ?Sized> Value<V> for Accepted<T> {
    #[inline(always)]
    fn equals(&self, _: &V) -> bool {
        true
    }
}

/// The part for a nested head: it answers the inner constructor, once, with parts that the clause has found.
#[derive(Clone)]
pub struct Staged<const NAME: u64, Parts>(pub Parts);

impl<const NAME: u64, P: Clone> Subject for Staged<NAME, P> {
    type Bound = ();

    fn bind(&self) {}
}

#[diagnostic::do_not_recommend]
impl<const NAME: u64, P: Clone> Constructor<NAME> for Staged<NAME, P> {
    type Parts = P;

    #[inline]
    fn alternatives(self) -> impl Iterator<Item = Turn<P>> {
        core::iter::once(Turn::Found(self.0))
    }
}

#[diagnostic::do_not_recommend]
impl Nil for Staged<NIL, ()> {
    fn is_nil(&self) -> bool {
        true
    }
}

#[diagnostic::do_not_recommend]
impl<H: Subject, T: Subject> Cons for Staged<CONS, (H, T)> {
    type Head = H;
    type Tail = T;
    type Pick = T;

    #[inline]
    fn cons(self) -> impl Iterator<Item = Turn<(H, T)>> {
        self.alternatives()
    }

    #[inline]
    fn tail(&self, pick: T) -> T {
        pick
    }
}

#[diagnostic::do_not_recommend]
impl<L: Subject, R: Subject> Join for Staged<JOIN, (L, R)> {
    type Left = L;
    type Right = R;

    #[inline]
    fn join(self, _: Split) -> impl Iterator<Item = Turn<(L, R)>> {
        self.alternatives()
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize, P: crate::arity::Arity<N> + Subjects + Clone> Unpack<N> for Staged<TUPLE, P> {
    type Parts = P;

    #[inline]
    fn unpack(self) -> P {
        self.0
    }
}
