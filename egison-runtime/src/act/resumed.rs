//! A clause of a scan that takes some elements of a multiset, and asks nothing of the others.
//!
//! An element that has failed as its first head fails again in what is left, so the clause goes on where it stopped.
//! The target stays the same, so it keeps its indexes too. Together they make the scan cost about one search.

use core::cell::Cell;

use super::scan::{Rest, may_run};
use crate::protocol::{Cons, Subject, Turn};
use crate::search::{Expansion, State, Strategy, first_with};
use crate::shortcut::Indexes;

/// What such a clause keeps between matches.
pub struct Progress {
    position: usize,
    indexes: Indexes,
}

/// A collection whose first head is taken from a position on, which moves along with it.
#[derive(Clone)]
pub struct Resumed<'a, S>(S, &'a Cell<usize>);

impl<S: Subject> Subject for Resumed<'_, S> {
    type Bound = ();
    const LAZY: bool = S::LAZY;

    fn bind(&self) {}
}

#[diagnostic::do_not_recommend]
impl<S: Rest + Cons> Cons for Resumed<'_, S> {
    type Head = S::Head;
    type Tail = S::Tail;
    type Pick = S::Pick;

    #[inline(always)]
    fn cons(self) -> impl Iterator<Item = Turn<(S::Head, S::Pick)>> {
        self.0.starting_at(self.1.get()).cons().inspect(move |turn| {
            if let Turn::Found((_, pick)) = turn {
                self.1.set(self.0.position(pick).unwrap_or(0));
            }
        })
    }

    #[inline(always)]
    fn tail(&self, pick: S::Pick) -> S::Tail {
        self.0.tail(pick)
    }
}

impl Progress {
    /// Before the first match.
    pub const NEW: Self = Self { position: 0, indexes: Indexes::new() };

    /// The first result of the clause.
    #[inline(always)]
    pub fn first<'a, S: Rest, By: Strategy, T: State, R>(
        &'a mut self,
        subject: S,
        by: &By,
        in_locals: bool,
        code: impl Expansion<Resumed<'a, S>, By, T, R>,
    ) -> Option<R> {
        if !may_run(&subject, by) {
            self.position = 0;
        }
        first_with(Resumed(subject, Cell::from_mut(&mut self.position)), by, in_locals, &mut self.indexes, code)
    }
}
