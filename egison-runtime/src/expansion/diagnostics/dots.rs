//! What `..` asks of a subject: enough parts for `(p, .., q)`, and an order for `[.., p]`.

use super::Check;
use crate::expansion::stand_in::{Otherwise, complaint, otherwise};
use crate::matchers::bag::Bag;
use crate::matchers::counted::Classed;
use crate::matchers::integer::Primitive;
use crate::matchers::native::{Part, Place};
use crate::matchers::tuple::{Parts, Whole};
use crate::protocol::{Subject, Subjects, Unpack};

/// A pattern with `..` and `N` other parts, and what it is matched against.
pub struct Dots<const N: usize, S>(S);

impl Check {
    /// A pattern with `..` and `N` other parts.
    #[inline(always)]
    pub fn dots<const N: usize, S>(subject: S) -> Dots<N, S> {
        Dots(subject)
    }
}

impl<const N: usize, S: Ends<N>> Dots<N, S> {
    /// `(p, .., q)`.
    #[inline(always)]
    pub fn __egison_ends(self, (): &()) -> (S::Front, S::Back) {
        self.0.ends()
    }
}

impl<S: Primitive> Dots<0, &S> {
    /// No subject is a primitive, but one that an error has left unknown stops here, and adds no error.
    pub fn __egison_ordered<Unknown>(&self, (): &()) -> Unknown {
        unreachable!()
    }
}

impl<M, C, const SET: bool> Otherwise<Dots<0, &Bag<M, C, SET>>> {
    /// Refuses `[.., p]`.
    pub fn __egison_ordered<Unknown>(&self, _: &dyn HasOrder) -> Unknown {
        unreachable!()
    }
}

impl<M, C> Otherwise<Dots<0, &Classed<M, C>>> {
    /// The same.
    pub fn __egison_ordered<Unknown>(&self, _: &dyn HasOrder) -> Unknown {
        unreachable!()
    }
}

otherwise!([const N: usize, S] Dots<N, S>;);

impl<const N: usize, S> Otherwise<Dots<N, S>, 1> {
    pub fn __egison_ends<Unknown>(&self, _: &dyn HasEnoughParts) -> Unknown {
        unreachable!()
    }

    /// Allows `[.., p]`.
    #[inline(always)]
    pub fn __egison_ordered(&self, (): &()) -> Option<S> {
        None
    }
}

complaint! {
    HasOrder(
        message = "this collection has no order, so `..` must come last",
        label = "not last",
        note = "write `[p, q, ..]`: each pattern takes any element; or match it as a `List`"
    )
    HasEnoughParts(
        message = "this pattern has more parts than its target, or its target is no tuple",
        label = "too many patterns besides `..`"
    )
}

/// A tuple, or the parts of a constructor, with `N` parts or more.
#[diagnostic::on_unimplemented(message = "the target has fewer than {N} parts, or it is no tuple")]
pub trait Ends<const N: usize> {
    /// The parts.
    type Front: Subjects;
    /// The parts, from the last to the first.
    type Back: Subjects;

    /// Takes it apart.
    fn ends(self) -> (Self::Front, Self::Back);
}

/// Holds if `N` is at most `LENGTH`.
pub trait Within<const N: usize, const LENGTH: usize> {}

macro_rules! within {
    () => {};
    ($least:tt $($greater:tt)*) => {
        impl Within<$least, $least> for () {}
        $(impl Within<$least, $greater> for () {})*
        within!($($greater)*);
    };
}
within!(0 1 2 3 4 5 6 7 8 9 10 11 12);

macro_rules! ends {
    ($length:tt $(($part:ident $b:ident $c:ident $index:tt))*) => {
        ends!(@ $length [$($part)*] [$($part $index)*] []);
    };
    (@ $length:tt $all:tt [$part:ident $index:tt $($rest:tt)*] [$($back:tt)*]) => {
        ends!(@ $length $all [$($rest)*] [$part $index $($back)*]);
    };
    (@ $length:tt [$($part:ident)*] [] [$($back:ident $index:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<const N: usize, $($part: Subject),*> Ends<N> for ($($part,)*) where (): Within<N, $length> {
            type Front = Self;
            type Back = ($($back,)*);

            #[inline(always)]
            fn ends(self) -> (Self, Self::Back) {
                (self.clone(), ($(self.$index,)*))
            }
        }

        ends!(@tuple $length [$($part)*] [] Parts<($($part,)*)>);
        ends!(@tuple $length [$($part)*] [T] Whole<'_, T, ($($part,)*)>);

        #[diagnostic::do_not_recommend]
        impl<'a, const N: usize, $($part,)* M> Ends<N> for Place<'a, ($($part,)*), M> where (): Within<N, $length> {
            type Front = ($(Part<'a, $part>,)*);
            type Back = <Self::Front as Ends<N>>::Back;

            #[inline(always)]
            fn ends(self) -> (Self::Front, Self::Back) {
                self.unpack().ends()
            }
        }
    };
    (@tuple $length:tt [$($part:ident)*] [$($target:ident)?] $tuple:ty) => {
        #[diagnostic::do_not_recommend]
        impl<const N: usize, $($target,)? $($part: Subject),*> Ends<N> for $tuple where (): Within<N, $length> {
            type Front = ($($part,)*);
            type Back = <Self::Front as Ends<N>>::Back;

            #[inline(always)]
            fn ends(self) -> (Self::Front, Self::Back) {
                Unpack::<$length>::unpack(self).ends()
            }
        }
    };
}
for_tuples!(ends);
