//! `rewrite!` on a `Vec`.

use alloc::{collections::VecDeque, vec::Vec};
use core::mem;

use crate::collection::{Cursor, IntoCursor};
use crate::protocol::Subject;
use crate::search::Strategy;

/// A `Vec` that is being rewritten. Its elements are in a ring: first those that are still to be looked at, in one
/// piece, and then those that are `done`. So a step costs what it takes and gives, wherever it is made.
pub struct Edit<'a, T> {
    place: &'a mut Vec<T>,
    ring: VecDeque<T>,
    done: usize,
    /// What the last body gave.
    given: Vec<T>,
}

/// The positions of a list, each as the elements from there on. A multiset has only the first.
pub struct Sites<'e, T> {
    items: &'e [T],
    next: usize,
    pub given: &'e mut Vec<T>,
}

/// What a match has taken.
pub enum Cut {
    /// So many elements of a list, after so many others.
    Run { after: usize, count: usize },
    /// The elements of a multiset that are not at these positions.
    AllBut(Vec<usize>),
}

impl<'a, T> Edit<'a, T> {
    #[inline]
    pub fn new(place: &'a mut Vec<T>) -> Self {
        Self { ring: mem::take(place).into(), place, done: 0, given: Vec::new() }
    }

    #[inline(always)]
    pub fn sites(&mut self) -> Sites<'_, T> {
        let items = &self.ring.as_slices().0[..self.ring.len() - self.done];
        Sites { items, next: 0, given: &mut self.given }
    }

    /// Makes a step, if a match was found, and says whether to go on. No pattern looks at more than `reach` positions.
    #[inline(always)]
    pub fn apply<By: Strategy>(&mut self, taken: Option<Cut>, reach: usize, _: &By) -> bool {
        let back = match taken {
            None => return false,
            Some(Cut::Run { after, count }) => {
                if after > 0 {
                    self.ring.rotate_left(after);
                }
                self.done += after;
                (0..count).for_each(|_| drop(self.ring.pop_front()));
                while let Some(item) = self.given.pop() {
                    self.ring.push_front(item);
                }
                if By::WITHOUT == u8::MAX { self.done } else { self.done.min(reach.saturating_sub(1)) }
            }
            Some(Cut::AllBut(kept)) => {
                let (mut kept, mut positions) = (kept.into_iter().peekable(), 0..);
                self.ring.retain(|_| positions.next().and_then(|at| kept.next_if_eq(&at)).is_some());
                self.ring.extend(self.given.drain(..));
                0
            }
        };
        // For so few, a call of `rotate_right` costs more than the moves.
        match back {
            ..4 => (0..back).for_each(|_| self.ring.pop_back().into_iter().for_each(|item| self.ring.push_front(item))),
            _ => self.ring.rotate_right(back),
        }
        self.done -= back;
        if self.ring.as_slices().0.len() < self.ring.len() - self.done {
            self.spread();
        }
        true
    }

    /// Puts the elements that are still to be looked at last in a new buffer, with room before them.
    #[cold]
    fn spread(&mut self) {
        let len = self.ring.len();
        let mut ring = VecDeque::with_capacity(len + len / 2);
        ring.extend(self.ring.drain(len - self.done..));
        mem::take(&mut self.ring).into_iter().rev().for_each(|item| ring.push_front(item));
        self.ring = ring;
    }
}

impl<T> Drop for Edit<'_, T> {
    fn drop(&mut self) {
        self.ring.rotate_right(self.done);
        *self.place = mem::take(&mut self.ring).into();
    }
}

impl<'e, T> Sites<'e, T> {
    #[inline(always)]
    pub fn site(&mut self) -> Option<&'e [T]> {
        self.next += 1;
        self.items.get(self.next - 1..)
    }

    /// Learns what the site is matched as.
    #[inline(always)]
    pub fn enter<S: Subject>(&mut self, _: &S) {
        if S::FACTS.is_unordered {
            self.next = self.items.len() + 1;
        }
    }

    /// The clause that has just matched has left this `end`.
    #[inline(always)]
    pub fn taken<S: Subject<Bound: IntoCursor>>(&self, end: &S) -> Option<Cut> {
        let (end, after) = (end.bind().into_cursor(), self.next - 1);
        if S::FACTS.is_unordered {
            return Some(Cut::AllBut(end.view().positions().collect()));
        }
        Some(Cut::Run { after, count: self.items.len() - after - end.len() })
    }
}
