//! The stand-in subjects that a special clause gives for the parts that it has already dealt with.

use core::marker::PhantomData;

use crate::protocol::{Arity, AsValue, Cons, Constructor, Join, Nil, Split, Subject, Turn};
use crate::shortcut::{CONS, JOIN, NIL, TUPLE};

/// The part for a value slot. The clause has seen the value, so it matches.
pub struct Accepted<T: ?Sized>(PhantomData<fn(&T)>);

impl<T: ?Sized> Accepted<T> {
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

equalities!([T: ?Sized, V: AsValue<T> + ?Sized] Accepted<T>, V = |self, _| { equals: true });

/// The part for a nested head: it answers the inner constructor, once, with parts that the clause has found.
#[derive(Clone)]
pub struct Staged<const NAME: u64, Parts>(pub Parts);

impl<const NAME: u64, P: Clone> Subject for Staged<NAME, P> {
    type Bound = ();

    fn bind(&self) {}
}

constructors!([const NAME: u64, P: Clone] NAME for Staged<NAME, P> => P
    = |self| core::iter::once(Turn::Found(self.0)););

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

unpacks!([const N: usize, P: Arity<N> + Clone] N for Staged<TUPLE, P> => P = |self| self.0;);
