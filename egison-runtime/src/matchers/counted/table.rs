//! The classes of a large target.
//!
//! The elements are laid out in *slots*, class after class, and a rest is a view of those slots. So it finds the first
//! that is left of a class, and the next class that has any, in logarithmic time.

use alloc::{sync::Arc, vec, vec::Vec};
use core::ops::Range;

use super::equates::Equates;
use crate::collection::{Cursor, View, ones};
use crate::matchers::bag::{Bag, Groups, Member, Subset, is_transitive};

struct Layout {
    /// Each position, in ascending order, and its slot.
    slots: Vec<(usize, usize)>,
    /// The same for each address, if the collection is keyed.
    addresses: Vec<(usize, usize)>,
    /// The position and the class in each slot.
    members: Vec<(usize, usize)>,
    /// The first slot of each class, and last the number of slots.
    starts: Vec<usize>,
}

/// The layout of a target, and the slots of one of its rests.
#[derive(Clone)]
pub(super) struct Tabled {
    layout: Arc<Layout>,
    left: View<&'static [()]>,
}

impl Layout {
    fn slot_at(&self, position: usize) -> usize {
        let guess = self.slots.get(position - self.slots[0].0).filter(|(at, _)| *at == position);
        guess.map_or_else(|| look_up(&self.slots, position), |&(_, slot)| slot)
    }

    fn rank_in(&self, slot: usize) -> usize {
        self.members[self.starts[self.members[slot].1]].0
    }

    fn slot_of(&self, id: usize) -> usize {
        if self.addresses.is_empty() { self.slot_at(id) } else { look_up(&self.addresses, id) }
    }
}

fn look_up(sorted: &[(usize, usize)], key: usize) -> usize {
    sorted[sorted.partition_point(|&(other, _)| other < key)].1
}

impl Tabled {
    /// `None` if the elements do not fall into classes.
    #[inline(never)]
    pub(super) fn of<M: Equates<C::Item>, C: Cursor>(bag: &Bag<M, C, false>) -> Option<Self> {
        let (mut firsts, mut starts) = (Groups::with_capacity(0), vec![0]);
        let (mut elements, mut addresses) = (Vec::with_capacity(bag.view.len()), Vec::new());
        for (position, item) in bag.view.entries() {
            addresses.extend(C::KEYED.then(|| (View::<C>::id(position, &item), position)));
            let (class, fingerprint) = bag.matcher.find(&firsts, &item);
            (fingerprint.is_some() || is_transitive::<M::Subject>()).then_some(())?;
            starts.extend(class.is_none().then_some(0));
            let class = class.unwrap_or_else(|| firsts.push(item, fingerprint));
            starts[class + 1] += 1;
            elements.push((position, class));
        }
        Some(Self::lay_out(elements, starts, addresses))
    }

    /// A counting sort of positions by class. The size of each class is one place on in `starts`, so that filling the
    /// class moves its start into place.
    fn lay_out(mut slots: Vec<(usize, usize)>, mut starts: Vec<usize>, addresses: Vec<(usize, usize)>) -> Self {
        starts.iter_mut().fold(0, |total, start| total + core::mem::replace(start, total));
        let mut members = vec![(0, 0); slots.len()];
        for (position, class) in &mut slots {
            let end = &mut starts[*class + 1];
            (members[*end], *class, *end) = ((*position, *class), *end, *end + 1);
        }
        const ALL: &[()] = &[(); usize::MAX];
        let left = View::whole(&ALL[..slots.len()]);
        let mut layout = Layout { slots, addresses: Vec::new(), members, starts };
        layout.addresses = addresses.into_iter().map(|(address, at)| (address, layout.slot_at(at))).collect();
        layout.addresses.sort_unstable();
        Self { layout: Arc::new(layout), left }
    }

    pub(super) fn without(&self, id: usize) -> Self {
        Self { layout: Arc::clone(&self.layout), left: self.left.without(self.layout.slot_of(id)) }
    }

    /// The part that is `inside` a subset, or outside it. Each run of the subset is of one class.
    pub(super) fn part(&self, subset: &Subset, inside: bool) -> Self {
        let slots_from = |position, len| self.layout.slot_at(position)..self.layout.slot_at(position) + len;
        let mut slots = match subset {
            Subset::Bits(bits) => Vec::from_iter(ones(*bits).map(|position| slots_from(position, 1))),
            Subset::Runs(runs) => Vec::from_iter(runs.iter().map(|run| slots_from(run.start, run.len()))),
        };
        slots.sort_unstable_by_key(|run| run.start);
        let left = if inside { self.left.only(&slots) } else { self.left.except(&slots) };
        Self { layout: Arc::clone(&self.layout), left }
    }

    /// The position of the element with this id, and its slot if it is the first that is left of its class.
    pub(super) fn locate(&self, id: usize) -> (usize, Option<usize>) {
        let slot = self.layout.slot_of(id);
        let (position, class) = self.layout.members[slot];
        // What is left of a class has no gap: every pattern takes from its front.
        (position, (slot == self.layout.starts[class] || !self.left.has_position(slot - 1)).then_some(slot))
    }

    pub(super) fn slots(&self) -> Range<usize> {
        0..self.layout.members.len()
    }

    /// The slots of the classes whose first positions are in a range.
    pub(super) fn slots_of(&self, ranks: &Range<usize>) -> Range<usize> {
        let Layout { starts, members, .. } = &*self.layout;
        let is_below = |start: usize, rank| members.get(start).is_some_and(|&(first, _)| first < rank);
        let from = |rank| starts[starts.partition_point(|&start| is_below(start, rank))];
        from(ranks.start)..from(ranks.end)
    }

    /// The first position of the class of another.
    pub(super) fn rank(&self, position: usize) -> usize {
        self.layout.rank_in(self.layout.slot_at(position))
    }

    /// How many elements are left of the classes below a rank.
    pub(super) fn count_below(&self, rank: usize) -> usize {
        self.left.count_below(self.slots_of(&(0..rank)).end)
    }

    /// The rank of the element that is left with `index` others in the slots before it.
    pub(super) fn nth_rank(&self, index: usize) -> Option<usize> {
        self.left.nth_position(index).map(|slot| self.layout.rank_in(slot))
    }

    fn first_left(&self, slots: &Range<usize>) -> Option<usize> {
        self.left.nth_position(self.left.count_below(slots.start)).filter(|first| slots.contains(first))
    }

    /// Passes over the first run of slots that are left among some, and gives the position in its first. The first that
    /// is left of a class is such a one, if it is not the class's rank.
    pub(super) fn next_run(&self, slots: &mut Range<usize>) -> Option<usize> {
        let first = self.first_left(slots)?;
        slots.start = self.left.run_end(first);
        Some(self.layout.members[first].0)
    }

    /// The least rank after a position, of the classes that have a member left in some slots.
    pub(super) fn rank_after(&self, position: usize, slots: &Range<usize>) -> Option<usize> {
        let later = self.slots_of(&(position + 1..usize::MAX)).start.max(slots.start)..slots.end;
        self.first_left(&later).map(|slot| self.layout.rank_in(slot))
    }

    /// The first members that are left of each class, `most` of each, by position. Then the number of classes.
    pub(super) fn leading(&self, most: usize) -> (Vec<Member>, usize) {
        let (mut slots, mut members, mut class) = (self.slots(), Vec::new(), 0);
        while let Some(first) = self.first_left(&slots) {
            slots.start = self.layout.starts[self.layout.members[first].1 + 1];
            let left = (first..slots.start).take(most).take_while(|&slot| self.left.has_position(slot));
            members.extend(left.map(|slot| Member { position: self.layout.members[slot].0, class, quota: most }));
            class += 1;
        }
        members.sort_by_key(|member| member.position);
        (members, class)
    }
}
