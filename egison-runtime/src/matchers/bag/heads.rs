//! The alternatives of `p :: q` on a multiset or a set.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use super::subject::Bag;
use crate::collection::{Cursor, Positions, View};
use crate::protocol::{Candidates, Extent, Later, Matcher, SCAN_LIMIT, Subject, Turn};
use crate::shortcut::Origin;

/// Each element and its id.
pub(super) struct Heads<M, C: Cursor> {
    matcher: M,
    origin: Origin,
    positions: Positions<C>,
    /// The position after that of the latest head.
    next: usize,
    /// Of a large collection that can only be walked, all the heads.
    all: Option<View<C>>,
    table: Option<Box<Table<C::Item>>>,
    /// Whether the heads now come from the table.
    has_jumped: bool,
}

/// The elements of such a collection by position, so that a seek can jump.
struct Table<T> {
    origin: Option<u64>,
    positions: Range<usize>,
    items: Vec<T>,
}

impl<M: Matcher<C::Item>, C: Cursor> Heads<M, C> {
    #[inline(always)]
    pub(super) fn new<const SET: bool>(Bag { matcher, view, origin }: Bag<M, C, SET>) -> Self {
        let all = if !C::INDEXED && !C::LAZY && view.end() > SCAN_LIMIT { Some(view.clone()) } else { None };
        Self { matcher, origin, positions: view.into_entries(), next: 0, all, table: None, has_jumped: false }
    }

    /// A view whose cursor has every head, those that have come included.
    #[inline(always)]
    fn whole(&self) -> &View<C> {
        self.all.as_ref().filter(|_| !C::INDEXED).unwrap_or(self.positions.rest())
    }

    fn number(&self) -> Option<u64> {
        self.origin.number::<M, C>(self.whole().cursor(), true)
    }

    /// Makes the table, unless an earlier run of the same choice has left one that serves.
    fn tabulate(&mut self) {
        let ((items, start), end, origin) = (self.whole().stretch(), self.whole().end(), self.number());
        let serves =
            |table: &Table<_>| table.origin == origin && table.positions.start <= start && end <= table.positions.end;
        if !self.table.as_deref().is_some_and(serves) {
            let mut rest = items.clone();
            let items = core::iter::from_fn(|| rest.pop()).collect();
            self.table = Some(Box::new(Table { origin, positions: start..end, items }));
        }
    }

    fn next_in_table(&mut self) -> Option<(usize, C::Item)> {
        let (all, table) = (self.all.as_ref()?, self.table.as_ref()?);
        let entries = (self.next..all.end()).map(|position| (position, &table.items[position - table.positions.start]));
        entries
            .into_iter()
            .find(|(position, item)| all.holds(*position, item))
            .map(|(position, item)| (position, item.clone()))
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Iterator for Heads<M, C> {
    type Item = Turn<(M::Subject, Later<usize>)>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let (position, item) =
            if !C::INDEXED && self.has_jumped { self.next_in_table()? } else { self.positions.next()? };
        self.next = position + 1;
        let id = View::<C>::id(position, &item);
        Some(Turn::Found((self.matcher.subject(item), Later(id))))
    }
}

impl<M: Matcher<C::Item>, C: Cursor> Candidates for Heads<M, C> {
    type Element = M::Subject;

    #[inline(always)]
    fn succeed(&mut self, earlier: &mut Self) {
        if !C::INDEXED {
            self.table = earlier.table.take();
        }
    }

    #[inline(always)]
    fn is_large(&self) -> bool {
        if C::INDEXED { !C::LAZY && self.positions.rest().end() > SCAN_LIMIT } else { self.all.is_some() }
    }

    #[inline(always)]
    fn extent(&self) -> Option<Extent> {
        Some(Extent {
            origin: self.number()?,
            positions: self.whole().stretch().1..self.whole().end(),
            next: self.next,
        })
    }

    fn elements(&self, mut visit: impl FnMut(usize, M::Subject)) {
        let (items, start) = self.whole().stretch();
        let mut rest = items.clone();
        (start..)
            .zip(core::iter::from_fn(|| rest.pop()))
            .for_each(|(position, item)| visit(position, self.matcher.subject(item)));
    }

    fn element(&mut self, position: usize) -> Option<M::Subject> {
        if C::INDEXED {
            return self.whole().cursor().get(position).map(|item| self.matcher.subject(item));
        }
        self.tabulate();
        let table = self.table.as_ref()?;
        table.items.get(position - table.positions.start).map(|item| self.matcher.subject(item.clone()))
    }

    #[inline(always)]
    fn skip_to(&mut self, position: usize) {
        if C::INDEXED {
            return self.positions.skip_to(position);
        }
        if !self.has_jumped {
            self.tabulate();
        }
        (self.next, self.has_jumped) = (position, true);
    }

    #[inline(always)]
    fn scan_for(&mut self, fingerprint: u64) -> usize {
        if self.has_jumped {
            return 0;
        }
        let may_have =
            |item: &C::Item| self.matcher.subject(item.clone()).fingerprint().is_none_or(|own| own == fingerprint);
        let found = self.positions.clone().find_next(may_have).map(|(position, _)| position);
        let position = found.unwrap_or(self.whole().end());
        match found {
            Some(_) => self.positions.skip_to(position),
            None => self.positions.finish(),
        }
        position - self.next
    }
}
