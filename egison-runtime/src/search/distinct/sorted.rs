//! The rounds of a `distinct loop`, whose keys must not descend.
//!
//! No later round takes an element whose rank is below the first of this round's key. Those are left for `then`, so
//! its lengths bound that rank from above. A round that only takes elements is not shown them at all, which reaches
//! into its functions and inner loops: a way that took one would be dropped.

use smallvec::SmallVec;

use super::memo::Point;
use super::taken::Picked;
use super::ways::{Ways, WaysSoFar};
use super::window::{Ahead, Window};
use crate::collection::{Cursor, View};
use crate::matchers::Distinct;
use crate::search::round::{Order, Round, Terms};
use crate::search::{Cx, SearchFlags, State};

/// What a round of a `distinct loop` knows of those before it.
#[derive(Clone)]
pub struct Sorted<S: Distinct> {
    /// What the round starts on.
    whole: S,
    record: WaysSoFar,
    /// What the last round took.
    last: Picked,
    /// The bounds on the first rank of this round's key.
    floor: usize,
    ceiling: usize,
    /// The positions below the floor, if the round is not shown them.
    hidden: u64,
    /// At the floor.
    ahead: Ahead<S>,
    /// Where the loop stands, and how often it had reached `then` by now, if it keeps a memo.
    point: Option<(Point, usize)>,
    /// How many elements were ahead when the loop could spare no more.
    forced: usize,
    /// Whether `then` has been tried ahead of time on the way here.
    is_probed: bool,
}

impl Cx<'_> {
    /// The start of a `distinct loop`, given the fewest and the most elements that its `then` can match.
    #[inline(always)]
    pub fn sorted<S: Distinct>(self, mut whole: S, (_, most): (usize, usize)) -> (S, Sorted<S>) {
        if most != usize::MAX && !self.is_fair() {
            whole.rank_all();
        }
        if S::Cursor::KEYED {
            whole.change_view(View::learn_positions);
        }
        (whole.clone(), Sorted::new(Ahead::at_start_of(&whole), whole, Picked::default(), 0))
    }
}

impl<S: Distinct> Sorted<S> {
    #[inline(always)]
    fn new(ahead: Ahead<S>, whole: S, last: Picked, floor: usize) -> Self {
        let (record, ceiling) = (WaysSoFar::default(), usize::MAX);
        Self { whole, record, last, floor, ceiling, hidden: 0, ahead, point: None, forced: 0, is_probed: false }
    }

    /// Whether this key is no less than the last round's, where their first ranks are the same.
    #[inline(never)]
    fn follows_last(&self, taken: &Picked) -> bool {
        let key = |taken: &Picked| {
            let mut ranks = SmallVec::<[usize; 8]>::from_iter(taken.positions().map(|at| self.whole.rank(at)));
            ranks.sort_unstable();
            ranks
        };
        key(taken) >= key(&self.last)
    }

    /// Rules out, by the numbers of elements on either side of the floor, a round that could lead to no result.
    #[inline(always)]
    fn with_room(mut self, before: &Self, number: usize, terms: &Terms<'_>, cx: Cx<'_>) -> Option<Self> {
        let (required, form) = (terms.count.start.saturating_sub(number), terms.form);
        let remembers = form.is_memoryless && form.then.1 != usize::MAX && !cx.is_fair();
        let may_count = !S::LAZY && (form.then.1 != usize::MAX || self.whole.view().cursor().is_counted());
        // When `then` must find nothing, no element is left behind, and the rounds soon find out that too few are left.
        if !form.always_goes_on || !may_count || form.then.1 == 0 || (required == 0 && !remembers) {
            return Some(self);
        }
        let left = self.whole.count_below(self.floor);
        let point = Point { ahead: self.whole.view().len() - left, spare: form.then.1.checked_sub(left)? };
        let needed = required.saturating_mul(form.least_taken.max(1));
        if point.ahead < needed.saturating_add(form.then.0.saturating_sub(left)) {
            return None;
        }
        if remembers {
            self.point = Some((point, terms.history.memo.arrivals.get()));
            self.forced = if point.spare == 0 { before.forced.max(point.ahead) } else { 0 };
            self.is_probed = before.is_probed;
        }
        (!(remembers && terms.history.memo.is_dead_end(point))).then_some(self)
    }
}

impl<S: Distinct> Order<S> for Sorted<S> {
    const FLAGS: SearchFlags = Ways::<S>::FLAGS;

    #[inline(always)]
    fn enter(&mut self, terms: &Terms<'_>, cx: Cx<'_>) -> Option<S> {
        if terms.form.may_repeat && cx.is_fair() {
            self.record = WaysSoFar::new(cx);
        }
        if terms.form.only_takes && self.floor > 0 {
            self.hidden = self.whole.bits_below(self.floor);
        }
        if terms.form.always_goes_on && terms.form.then.1 != usize::MAX {
            self.ceiling = self.whole.nth_rank(terms.form.then.1).map_or(usize::MAX, |rank| rank + 1);
        }
        let (point, _) = self.point.filter(|_| terms.form.then_stands_alone && !self.is_probed)?;
        if !terms.history.memo.is_clear(point) {
            return None;
        }
        self.is_probed = true;
        terms.history.memo.arrive(self.forced);
        Some(self.whole.below(self.floor))
    }

    #[inline(always)]
    fn hide(&self, subject: &mut S) {
        if self.hidden != 0 {
            subject.replace(self.hidden, None);
        }
    }

    #[inline(always)]
    fn admit(&self, rest: &mut S, number: usize, terms: &Terms<'_>, cx: Cx<'_>) -> Option<Self> {
        if terms.form.only_takes && self.hidden != 0 {
            rest.replace(self.hidden, Some(&self.whole));
        }
        let taken = Picked::between(&self.whole, rest);
        let first = taken.least(
            #[inline(always)]
            |position| self.whole.rank(position),
        );
        let is_in_order = match first {
            None => taken == self.last,
            Some(first) if S::HAS_CLASSES && first == self.floor && number > 1 => self.follows_last(&taken),
            Some(first) => (self.floor..self.ceiling).contains(&first),
        };
        if !is_in_order || (terms.form.may_repeat && !self.record.is_first(&taken, cx)) {
            return None;
        }
        let floor = first.unwrap_or(0);
        let next = Self::new(self.ahead.moved_to(floor), rest.clone(), taken, floor);
        if first.is_none() { Some(next) } else { next.with_room(self, number, terms, cx) }
    }

    #[inline(always)]
    fn stop(&self, terms: &Terms<'_>) {
        if terms.form.is_memoryless {
            terms.history.memo.arrive(self.forced);
        }
    }

    #[inline(always)]
    fn leave(&self, terms: &Terms<'_>) {
        if let Some((point, arrivals)) = self.point.filter(|_| terms.form.is_memoryless) {
            terms.history.memo.leave(point, arrivals);
        }
    }
}

impl<S: Distinct> Round<'_, S, Sorted<S>> {
    /// Begins a run of `length` times `::` on the way to `...`. If the run `is_all` that the round takes, its lowest
    /// rank is the first of the key. So it is if the round takes only equals of its head besides, and `is_copied` says so.
    #[inline(always)]
    pub fn narrow(&self, subject: S, length: usize, is_all: bool, is_copied: bool, cx: Cx<'_>) -> Window<S> {
        let Sorted { floor, ceiling, .. } = *self.order;
        let leads = (is_all && (length == 1 || !S::HAS_CLASSES)) || (is_copied && S::FACTS.has_plain_heads);
        // If a function may skip its `...`, a result need not pass the filter at all.
        match self.terms.form.always_goes_on {
            true => Window::new(subject, floor..if leads { ceiling } else { usize::MAX }, self.order.ahead.clone(), cx),
            false => Window::new(subject, 0..usize::MAX, Ahead::nowhere(), cx),
        }
    }
}
