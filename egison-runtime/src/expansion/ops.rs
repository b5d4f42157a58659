//! The straight-line operations of an expansion. They are functions, never methods, so that no trait of the user's
//! can stand in their way.

use core::marker::PhantomData;
use core::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use super::lookup::{Check, Otherwise, Type};
use crate::matchers::Eql;

// Whatever the name `Eql` stands for in the matcher of a match. Ours gets the type of an integer literal for its
// parameter, and anything else stays as it is.
candidates! {
    __egison_matcher {
        [] Check<Type<Eql>> => fn[N](&self, _: Eql, _: N) -> Eql<N> { Eql::NEW };
        [M] Otherwise<Type<M>> => fn(&self, matcher: M, _: u8) -> M { matcher };
    }
}

/// Clones a subject or a variable.
#[inline(always)]
pub fn copy<T: Clone>(value: &T) -> T {
    value.clone()
}

/// Gives two copies of a value pattern one type, so that a literal in the copy that is not compared has the right one.
#[inline(always)]
pub fn typed<V: ?Sized>(_: PhantomData<V>, value: &V) -> &V {
    value
}

/// `has_match!`. It has a name of its own for the warning about an unused result.
#[inline(always)]
#[must_use]
pub fn has_match(first: Option<()>) -> bool {
    first.is_some()
}

/// Ends the chain of `match_first!`, whose last clause cannot fail.
#[cold]
pub fn last_clause_failed() -> ! {
    unreachable!("the last clause of `match_first!` always matches")
}

/// The COUNT of a loop.
#[diagnostic::on_unimplemented(
    message = "a loop's count is a `usize` or a range of them, not `{Self}`",
    label = "not a count",
    note = "write `n`, `1..` or `2..=4`; convert another integer with `as usize`"
)]
pub trait Count {
    /// The numbers of rounds after which the loop may stop.
    fn rounds(&self) -> Range<usize>;
}

macro_rules! counts {
    ($($count:ty = |$this:ident| $rounds:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Count for $count {
            #[inline]
            fn rounds(&$this) -> Range<usize> {
                $rounds
            }
        }
    )*};
}

counts! {
    usize = |self| *self..self.saturating_add(1);
    &usize = |self| (**self).rounds();
    Range<usize> = |self| self.clone();
    RangeInclusive<usize> = |self| *self.start()..self.end().saturating_add(1);
    RangeFrom<usize> = |self| self.start..usize::MAX;
    RangeTo<usize> = |self| 0..self.end;
    RangeToInclusive<usize> = |self| 0..self.end.saturating_add(1);
    RangeFull = |self| 0..usize::MAX;
}
