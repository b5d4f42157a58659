//! The alternatives of `p :: q` on a multiset or a set.

use alloc::vec::Vec;
use core::ops::Range;

use super::subject::Bag;
use crate::collection::{Cursor, IfWalked, Positions, View};
use crate::protocol::{Candidates, Extent, Later, Matcher, SCAN_LIMIT, Subject, Turn};
use crate::shortcut::Origin;

/// Each element and its id.
pub(super) struct Heads<M, C: Cursor> {
    matcher: M,
    origin: Origin,
    positions: Positions<C>,
    /// The position of the latest head.
    latest: usize,
    walked: IfWalked<C, Walked<C>>,
}

/// What lets a seek jump in a large collection that can only be walked.
struct Walked<C: Cursor> {
    all: View<C>,
    /// The collection, the first position, and the elements from there on. It is made when it is first needed.
    table: (Option<u64>, usize, Vec<C::Item>),
    /// After a seek, the positions in the table from which the heads now come.
    wanted: Option<Range<usize>>,
    /// How many elements this choice has walked over, for want of the table.
    steps: usize,
}

impl<C: Cursor> Walked<C> {
    /// Whether to walk so far, since no table has been paid for. A choice that is begun only once, as in the round of a
    /// loop, never pays. An iterator or a range can jump, and needs none.
    #[inline]
    fn walks(&mut self, steps: usize) -> bool {
        let walks = self.wanted.is_none() && (self.all.cursor().made().is_some() || self.steps <= self.all.end());
        self.steps = self.steps.saturating_add(if walks { steps } else { 0 });
        walks
    }

    /// The element at each position from this one on.
    #[inline]
    fn entries(&mut self, origin: Option<u64>, position: usize) -> &[C::Item] {
        let ((items, start), end, (own, first, table)) = (self.all.stretch(), self.all.end(), &self.table);
        if *own != origin || start < *first || first + table.len() < end {
            let mut rest = items.clone();
            self.table = (origin, start, core::iter::from_fn(|| rest.pop()).collect());
        }
        self.table.2.get(position - self.table.1..end - self.table.1).unwrap_or_default()
    }

    #[inline]
    fn next(&mut self) -> Option<(usize, C::Item)> {
        let entry = |position| (position, &self.table.2[position - self.table.1]);
        let (position, item) = self.wanted.as_mut()?.map(entry).find(|(at, item)| self.all.holds(*at, item))?;
        Some((position, item.clone()))
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Heads<M, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new<const SET: bool>(Bag { matcher, view, origin }: Bag<M, C, SET>) -> Self {
        let walked = IfWalked::new(|| {
            view.cursor().made().map_or(view.is_large(), |made| made.end > SCAN_LIMIT).then(|| Walked {
                all: view.clone(),
                table: (None, 0, Vec::new()),
                wanted: None,
                steps: 0,
            })
        });
        Self { matcher, origin, positions: view.into_entries(), latest: 0, walked }
    }

    /// A view whose cursor has every head, those that have come included.
    #[inline(always)]
    fn whole(&self) -> &View<C> {
        self.walked.get().map_or(&self.positions.rest, |walked| &walked.all)
    }

    #[inline(always)]
    fn number(&self) -> Option<u64> {
        self.origin.number::<M, C>(self.whole().cursor(), true)
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Iterator for Heads<M, C> {
    type Item = Turn<(M::Subject, Later<usize>)>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let entry = match if C::INDEXED { None } else { self.walked.get_mut() } {
            Some(walked) if walked.wanted.is_some() => walked.next(),
            _ => self.positions.next(),
        };
        let (position, item) = entry?;
        self.latest = position;
        let id = View::<C>::id(position, &item);
        Some(Turn::Found((self.matcher.subject(item), Later(id))))
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Candidates for Heads<M, C> {
    type Element = M::Subject;

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        if let (Some(own), Some(earlier)) = (self.walked.get_mut(), earlier.walked.get_mut()) {
            core::mem::swap(&mut own.table, &mut earlier.table);
            own.steps = earlier.steps;
        }
    }

    #[inline(always)]
    fn slice(&self) -> Option<(usize, usize)> {
        Origin::slice::<M, C>(self.positions.rest.cursor())
    }

    #[inline(always)]
    fn keep(&mut self, positions: u64) {
        self.positions.keep(positions);
    }

    #[inline(always)]
    fn is_large(&self) -> bool {
        if C::INDEXED { self.positions.rest.is_large() } else { self.walked.get().is_some() }
    }

    #[inline(always)]
    fn extent(&self) -> Option<Extent> {
        let (whole, (items, start)) = (self.whole(), self.whole().stretch());
        let (is_open, end) = (!items.is_counted(), items.made().map_or(whole.end(), |made| start + made.len()));
        Some(Extent { origin: self.number()?, positions: start..end, latest: self.latest, is_open, is_range: C::RANGE })
    }

    fn elements(&self, positions: Range<usize>, mut visit: impl FnMut(usize, M::Subject)) {
        let (items, start) = self.whole().stretch();
        let mut rest = items.clone();
        rest.advance(positions.start - start);
        for (position, item) in positions.zip(core::iter::from_fn(|| rest.pop())) {
            visit(position, self.matcher.subject(item));
        }
    }

    fn element(&mut self, position: usize) -> Option<M::Subject> {
        let origin = self.number();
        let index = position - self.whole().stretch().1;
        let tabled = self.walked.get_mut().and_then(|walked| (!walked.walks(index)).then_some(walked));
        let item = match tabled {
            Some(walked) => walked.entries(origin, position).first().cloned(),
            None => self.whole().cursor().get(index),
        };
        item.map(|item| self.matcher.subject(item))
    }

    #[inline(always)]
    fn narrow(&mut self, positions: Range<usize>) {
        let origin = self.number();
        let Some(walked) = self.walked.get_mut() else { return self.positions.narrow(positions) };
        match (positions.is_empty(), positions.start.saturating_sub(self.positions.rest.lower_bound())) {
            (true, _) => {}
            (false, steps) if walked.walks(steps) => return self.positions.rest.start_at(positions.start),
            (false, _) => _ = walked.entries(origin, positions.start),
        }
        let end = walked.wanted.as_ref().map_or(walked.all.end(), |wanted| wanted.end);
        walked.wanted = Some(positions.start..positions.end.min(end));
    }

    #[inline(never)]
    fn scan_for(&mut self, fingerprint: u64, _: bool) -> usize {
        if self.walked.get().is_some_and(|walked| walked.wanted.is_some()) {
            return 0;
        }
        let start = self.positions.rest.lower_bound();
        let may_have =
            |item: &C::Item| self.matcher.subject(item.clone()).fingerprint().is_none_or(|own| own == fingerprint);
        let Some((position, _)) = self.positions.clone().find_next(may_have) else {
            let passed = self.whole().end().saturating_sub(start);
            self.positions.finish();
            return passed;
        };
        self.positions.rest.start_at(position);
        position - start
    }
}
