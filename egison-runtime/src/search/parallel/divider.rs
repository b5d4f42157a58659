//! Decides at each gate whether a thread goes in, turns back or stops.

use alloc::sync::Arc;
use core::cell::Cell;
use core::sync::atomic::{AtomicBool, AtomicIsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::share::Share;
use crate::search::context::Flag;
use crate::search::{Cx, Step};
use crate::shortcut::Pool;

/// How many levels of gates are counted. What lies deeper is not divided.
const LEVELS: usize = u8::MAX as usize + 1;
/// How often a share is halved at most, since each halving takes a frame of the thread's stack.
const GENERATIONS: usize = 512;
/// A way to a share that takes no longer than this is not worth saving.
const SHORT_WAY: Duration = Duration::from_micros(20);

/// What the threads of one search know of each other.
pub(super) struct Team {
    /// The number of threads, less that of the shares which are being searched or wait to be.
    idle: AtomicIsize,
    pub(super) has_panicked: AtomicBool,
    pub(super) pool: Arc<Pool>,
}

impl Team {
    pub(super) fn new(threads: usize) -> Self {
        Self { idle: (threads.cast_signed() - 1).into(), has_panicked: false.into(), pool: Arc::default() }
    }

    /// A share that ends because enough has been found, or in a panic, makes this true as well. The others then stop
    /// to be halved, and the halves see that they are not wanted.
    #[inline(always)]
    fn wants_work(&self) -> bool {
        self.idle.load(Relaxed) > 0
    }
}

/// The level of a gate that the search is inside, if it was counted.
pub struct Gate(Option<u8>);

states! {
    #[inline(always)]
    [] Gate = |self| { fresh: Self(None), fork: Self(self.0), is_spent: self.0.is_none() }
}

/// One thread's way through the tree of gates.
pub struct Divider<'a> {
    team: &'a Team,
    share: Share,
    /// How many gates the search is inside.
    level: Cell<usize>,
    /// How many gates it has met at each level, under the gate in hand of the level above.
    met: [Cell<u64>; LEVELS + 1],
    /// Gates from this level on lie in the share. It is `LEVELS` until the share has been reached.
    free_from: Cell<usize>,
    began: Instant,
    /// How long to search before halving, so that most of the time is not spent on the way to a share.
    least_time: Cell<Option<Duration>>,
    halves: Cell<Option<[Share; 2]>>,
    /// If it is dropped before this is set, the search has panicked.
    has_returned: bool,
}

impl<'a> Divider<'a> {
    /// Runs a search of a share, whose state leaves the stack with this call. Also gives what is left of the share, if
    /// the search has stopped to divide it.
    #[inline(never)]
    pub(super) fn run<T>(share: Share, team: &'a Team, search: impl FnOnce(&Self) -> T) -> (T, Option<[Share; 2]>) {
        let mut divider = Self {
            team,
            share,
            level: Cell::new(0),
            met: [const { Cell::new(0) }; LEVELS + 1],
            free_from: Cell::new(LEVELS),
            began: Instant::now(),
            least_time: Cell::new(None),
            halves: Cell::new(None),
            has_returned: false,
        };
        let found = search(&divider);
        divider.has_returned = true;
        (found, divider.halves.take())
    }

    /// Comes to a gate, or on `None` goes back out of it. `Wait` ends the search.
    #[inline(always)]
    pub fn gate(&self, gate: &mut Gate, start: Option<()>, cx: Cx<'_>) -> Step {
        if start.is_none() {
            gate.0.take().inspect(|&level| self.level.set(level.into()));
            return Step::No;
        }
        let level = self.level.get();
        gate.0 = u8::try_from(level).ok().filter(|_| !cx.is(Flag::OneResult) && !cx.is(Flag::Undivided));
        if gate.0.is_none() {
            return Step::Yes;
        }
        let number = self.met[level].replace(self.met[level].get() + 1);
        if level < self.free_from.get() || self.team.wants_work() {
            if self.least_time.get().is_none() && self.share.from.get(level).is_some_and(|&first| number < first) {
                gate.0 = None;
                return Step::No;
            }
            if self.stops_at(level, number) {
                return Step::Wait;
            }
        }
        self.met[level + 1].set(0);
        self.level.set(level + 1);
        Step::Yes
    }

    /// For a gate that does not come before the share.
    #[cold]
    #[inline(never)]
    fn stops_at(&self, level: usize, number: u64) -> bool {
        if self.share.is_past(level, number) {
            return true;
        }
        if self.least_time.get().is_none() {
            if level + 1 < self.share.from.len() && number == self.share.from[level] {
                return false;
            }
            let way = self.began.elapsed();
            self.least_time.set(Some(if way < SHORT_WAY { Duration::ZERO } else { 3 * way }));
            self.free_from.set(self.share.level + 1);
        }
        self.team.wants_work() && self.halve(level)
    }

    fn halve(&self, level: usize) -> bool {
        if self.share.generation >= GENERATIONS || Some(self.began.elapsed()) < self.least_time.get() {
            return false;
        }
        let path = self.met[..=level].iter().map(|met| met.get() - 1).collect();
        let Some(halves) = self.share.halve(path) else { return false };
        self.team.idle.fetch_sub(2, Relaxed);
        self.halves.set(Some(halves));
        true
    }
}

impl Drop for Divider<'_> {
    fn drop(&mut self) {
        self.team.has_panicked.fetch_or(!self.has_returned, Relaxed);
        self.team.idle.fetch_add(1, Relaxed);
    }
}
