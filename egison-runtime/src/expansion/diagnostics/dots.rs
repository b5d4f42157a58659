//! What `..` asks of a subject: enough parts for `(p, .., q)`, and an order for `[.., p]`.

use crate::expansion::lookup::{Check, Otherwise};
use crate::matchers::bag::Bag;
use crate::matchers::counted::Classed;
use crate::matchers::integer::Primitive;
use crate::matchers::native::{Part, Place};
use crate::matchers::tuple::{Parts, Whole};
use crate::protocol::{Subject, Subjects, Unpack};

candidates! {
    // `(p, .., q)`, with `N` patterns besides the `..`.
    __egison_ends {
        [const N: usize, S: Ends<N>] Check<(S, [(); N])>
            => fn(self, (): &()) -> (S::Front, S::Back) { self.0.0.ends() };
        [T] Otherwise<T> => refuse(&dyn HasEnoughParts);
    }

    // `[.., p]`
    __egison_ordered {
        // No subject is a primitive, but one that an error has left unknown stops here, and adds no error.
        [S: Primitive] Check<&S> => refuse(&());
        [M, C, const SET: bool] Otherwise<&Bag<M, C, SET>> => refuse(&dyn HasOrder);
        [M, C] Otherwise<&Classed<M, C>> => refuse(&dyn HasOrder);
        [S] Otherwise<S, 1> => fn(&self, (): &()) -> Option<S> { None };
    }
}

complaint! {
    HasOrder: "this collection has no order, so `..` must come last",
        label = "not last",
        note = "write `[p, q, ..]`: each pattern takes any element; or match it as a `List`";
    HasEnoughParts: "this pattern has more parts than its target, or its target is no tuple",
        label = "too many patterns besides `..`";
}

/// A tuple, or the parts of a constructor, with `N` parts or more.
#[diagnostic::on_unimplemented(message = "the target has fewer than {N} parts, or it is no tuple")]
pub trait Ends<const N: usize> {
    type Front: Subjects;
    /// The parts, from the last to the first.
    type Back: Subjects;

    fn ends(self) -> (Self::Front, Self::Back);
}

/// Gives something the ends of the tuple that it unpacks to.
macro_rules! ends_of_parts {
    ($([$($generics:tt)*] $whole:ty => $parts:ty = |$this:ident| $unpack:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, const N: usize> Ends<N> for $whole where $parts: Ends<N> {
            type Front = <$parts as Ends<N>>::Front;
            type Back = <$parts as Ends<N>>::Back;

            #[inline(always)]
            fn ends($this) -> (Self::Front, Self::Back) {
                Ends::<N>::ends($unpack)
            }
        }
    )*};
}

ends_of_parts! {
    [P] Parts<P> => P = |self| self.0;
    [B, P] Whole<B, P> => P = |self| self.1.0;
}

macro_rules! ends {
    ($length:tt $(($part:ident $b:ident $c:ident $index:tt))*) => {
        ends!(@reverse [$($index)* $length] [$($part)*] [$($part $index)*] []);
        ends_of_parts!(['a, $($part,)* M] Place<'a, ($($part,)*), M> => ($(Part<'a, $part>,)*) = |self| self.unpack(););
    };
    (@reverse $counts:tt $all:tt [$part:ident $index:tt $($rest:tt)*] [$($back:tt)*]) => {
        ends!(@reverse $counts $all [$($rest)*] [$part $index $($back)*]);
    };
    (@reverse [$($count:tt)*] $all:tt [] $back:tt) => { $(ends!(@at_least $count $all $back);)* };
    (@at_least $count:tt [$($part:ident)*] [$($back:ident $index:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<$($part: Subject),*> Ends<$count> for ($($part,)*) {
            type Front = Self;
            type Back = ($($back,)*);

            #[inline(always)]
            fn ends(self) -> (Self, Self::Back) {
                (self.clone(), ($(self.$index,)*))
            }
        }
    };
}
for_tuples!(ends);
