//! The classes of a large target.
//!
//! The elements are laid out in *slots*, class after class, and a rest is a view of those slots. So it finds the first
//! that is left of a class, and the next class that has any, in logarithmic time.

use alloc::{sync::Arc, vec, vec::Vec};
use core::ops::Range;

use crate::collection::View;
use crate::matchers::bag::Member;

struct Table {
    /// Each position, in ascending order, and its slot.
    slots: Vec<(usize, usize)>,
    /// The same for each address, if the collection is keyed.
    addresses: Vec<(usize, usize)>,
    /// The position and the class in each slot.
    members: Vec<(usize, usize)>,
    /// The first slot of each class, and last the number of slots.
    starts: Vec<usize>,
}

/// The table of a target, and the slots of one of its rests.
#[derive(Clone)]
pub(super) struct Tabled {
    table: Arc<Table>,
    left: View<&'static [()]>,
}

impl Table {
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
    /// Takes each position with its class, and each address with its position. Classes are numbered as they first occur.
    pub(super) fn new(elements: &[(usize, usize)], classes: usize, addresses: Vec<(usize, usize)>) -> Self {
        // A counting sort. Each count is kept one place on, so that filling a class moves its start into place.
        let mut starts = vec![0; classes + 1];
        elements.iter().for_each(|&(_, class)| starts[class + 1] += 1);
        starts.iter_mut().fold(0, |total, start| total + core::mem::replace(start, total));
        let mut members = vec![(0, 0); elements.len()];
        let slots = elements.iter().map(|&(position, class)| {
            members[starts[class + 1]] = (position, class);
            starts[class + 1] += 1;
            (position, starts[class + 1] - 1)
        });
        let mut table = Table { slots: slots.collect(), addresses: Vec::new(), members, starts };
        table.addresses = addresses.into_iter().map(|(address, position)| (address, table.slot_at(position))).collect();
        table.addresses.sort_unstable();
        const ALL: &[()] = &[(); usize::MAX];
        Self { table: Arc::new(table), left: View::whole(&ALL[..elements.len()]) }
    }

    pub(super) fn without(&self, id: usize) -> Self {
        Self { table: Arc::clone(&self.table), left: self.left.without(self.table.slot_of(id)) }
    }

    /// The part that is `inside` some runs of positions, or outside them. Each run is of one class.
    pub(super) fn part(&self, runs: &[Range<usize>], inside: bool) -> Self {
        let starts = runs.iter().map(|run| (self.table.slot_at(run.start), run.len()));
        let mut slots = Vec::from_iter(starts.map(|(start, len)| start..start + len));
        slots.sort_unstable_by_key(|run| run.start);
        Self {
            table: Arc::clone(&self.table),
            left: if inside { self.left.only(&slots) } else { self.left.except(&slots) },
        }
    }

    /// The position of the element with this id, and its slot if it is the first that is left of its class.
    pub(super) fn locate(&self, id: usize) -> (usize, Option<usize>) {
        let slot = self.table.slot_of(id);
        let (position, class) = self.table.members[slot];
        // What is left of a class has no gap: every pattern takes from its front.
        (position, (slot == self.table.starts[class] || !self.left.has_position(slot - 1)).then_some(slot))
    }

    /// All the slots.
    pub(super) fn slots(&self) -> Range<usize> {
        0..self.table.members.len()
    }

    /// The slots of the classes whose first positions are in a range.
    pub(super) fn slots_of(&self, ranks: &Range<usize>) -> Range<usize> {
        let Table { starts, members, .. } = &*self.table;
        let is_below = |start: usize, rank| members.get(start).is_some_and(|&(first, _)| first < rank);
        let from = |rank| starts[starts.partition_point(|&start| is_below(start, rank))];
        from(ranks.start)..from(ranks.end)
    }

    /// The first position of the class of another.
    pub(super) fn rank(&self, position: usize) -> usize {
        self.table.rank_in(self.table.slot_at(position))
    }

    /// How many elements are left of the classes below a rank.
    pub(super) fn count_below(&self, rank: usize) -> usize {
        self.left.count_below(self.slots_of(&(0..rank)).end)
    }

    /// The rank of the element that is left with `index` others in the slots before it.
    pub(super) fn nth_rank(&self, index: usize) -> Option<usize> {
        self.left.nth_position(index).map(|slot| self.table.rank_in(slot))
    }

    fn first_left(&self, slots: &Range<usize>) -> Option<usize> {
        self.left.nth_position(self.left.count_below(slots.start)).filter(|first| slots.contains(first))
    }

    /// Passes over the first run of slots that are left among some, and gives the position in its first. The first that
    /// is left of a class is such a one, if it is not the class's rank.
    pub(super) fn next_run(&self, slots: &mut Range<usize>) -> Option<usize> {
        let first = self.first_left(slots)?;
        slots.start = self.left.run_end(first);
        Some(self.table.members[first].0)
    }

    /// The least rank after a position, of the classes that have a member left in some slots.
    pub(super) fn rank_after(&self, position: usize, slots: &Range<usize>) -> Option<usize> {
        let later = self.slots_of(&(position + 1..usize::MAX)).start.max(slots.start)..slots.end;
        self.first_left(&later).map(|slot| self.table.rank_in(slot))
    }

    /// Passes over the first class that has a member left in some slots, and gives those members.
    fn next_class(&self, slots: &mut Range<usize>) -> Option<&[(usize, usize)]> {
        let before = self.left.count_below(slots.start);
        let first = self.left.nth_position(before).filter(|first| slots.contains(first))?;
        slots.start = self.table.starts[self.table.members[first].1 + 1];
        Some(&self.table.members[first..][..self.left.count_below(slots.start) - before])
    }

    /// The first members that are left of each class, `most` of each, by position. Then the number of classes.
    pub(super) fn leading(&self, most: usize) -> (Vec<Member>, usize) {
        let (mut slots, mut members, mut class) = (self.slots(), Vec::new(), 0);
        while let Some(left) = self.next_class(&mut slots) {
            members.extend(left.iter().take(most).map(|&(position, _)| Member { position, class, quota: most }));
            class += 1;
        }
        members.sort_by_key(|member| member.position);
        (members, class)
    }
}
