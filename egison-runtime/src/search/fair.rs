//! The scheduler of a fair search.
//!
//! A thread is a state with one open choice at most. Taking a choice's first alternative is free and each later one
//! costs a turn, which orders results by the sum of the positions chosen.

use alloc::{boxed::Box, collections::VecDeque, vec::Vec};
use core::cell::RefCell;
use core::mem;

use super::context::{Flag, Scratch, Signal};
use super::distinct::SharedWays;
use super::{Cx, State, Step};
use crate::shortcut::Indexes;

/// The threads of a search, or of the search under one `!` or `once`.
#[allow(clippy::vec_box, reason = "a thread is large, and moves at every turn")]
struct Agenda<T> {
    queue: VecDeque<Box<T>>,
    /// The running thread, on top of those it has forked from. They join the queue innermost first, which keeps
    /// ties in depth-first order.
    line: Vec<Box<T>>,
}

impl<T> Agenda<T> {
    const EMPTY: Self = Self { queue: VecDeque::new(), line: Vec::new() };
}

pub(super) struct Scheduler<T> {
    agenda: Agenda<T>,
    /// The searches that wait for the outcome of a `!` or a `once`, innermost last.
    suspended: Vec<Agenda<T>>,
    ways: RefCell<SharedWays>,
}

impl<T: State> Scheduler<T> {
    pub(super) fn new() -> Self {
        let agenda = Agenda { line: alloc::vec![Box::new(T::fresh())], ..Agenda::EMPTY };
        Self { agenda, suspended: Vec::new(), ways: RefCell::default() }
    }

    /// Runs one thread until it ends or gives up its turn. Gives `No` when none is left, and `Wait` if the turn
    /// brought no result.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn turn(&mut self, mut poll: impl FnMut(&mut T, Cx<'_>) -> Step) -> Step {
        let mut indexes = Indexes::new();
        let scratch = Scratch { ways: Some(&self.ways), ..Scratch::new(&mut indexes, true) };
        let (signal, cx) = (&scratch.signal, scratch.cx(0).with(Flag::Fair, true));
        loop {
            let Some(thread) = self.agenda.line.last_mut() else {
                if let Some(thread) = self.agenda.queue.pop_front() {
                    self.agenda.line.push(thread);
                } else if let Some(outer) = self.suspended.pop() {
                    self.agenda = outer;
                } else {
                    return Step::No;
                }
                continue;
            };
            signal.set(Signal::Pause);
            let step = poll(thread, cx);
            match (step, signal.get()) {
                (Step::Wait, Signal::Fork) => {
                    let child = Box::new(thread.fork());
                    self.agenda.line.push(child);
                    continue;
                }
                (Step::Wait, Signal::Suspend) => {
                    let inner = Agenda { line: alloc::vec![Box::new(thread.fork())], ..Agenda::EMPTY };
                    self.suspended.push(mem::replace(&mut self.agenda, inner));
                    continue;
                }
                (Step::Wait, Signal::Pause) | (Step::Yes, Signal::Keep) => {}
                (Step::Wait, Signal::Refuted) => {
                    self.agenda = self.suspended.pop().unwrap_or(Agenda::EMPTY);
                    self.agenda.line.pop();
                }
                (Step::Wait, Signal::Commit) => {
                    let found = self.agenda.line.pop();
                    self.agenda = self.suspended.pop().unwrap_or(Agenda::EMPTY);
                    self.agenda.line.pop();
                    self.agenda.line.extend(found);
                    continue;
                }
                _ => drop(self.agenda.line.pop()),
            }
            while let Some(thread) = self.agenda.line.pop() {
                self.agenda.queue.push_back(thread);
            }
            return if step == Step::Yes { Step::Yes } else { Step::Wait };
        }
    }
}
