//! The scan of a view: the innermost loop of most searches.

use super::item::Item;
use super::view::Large;
use super::{Cursor, View};

/// The elements of a view and their positions.
#[derive(Clone)]
pub(crate) struct Positions<C> {
    view: View<C>,
    /// The position of the cursor's first element, unless the view is small and indexed.
    next: usize,
    /// Where the run of present positions ends. A small view has no runs.
    stop: usize,
}

impl<C: Cursor> Positions<C> {
    #[inline(always)]
    pub(super) fn new(view: View<C>) -> Self {
        let (next, stop) = match &view.large.0 {
            _ if view.is_small() => (0, 0),
            Some(large) => (large.offset, large.offset),
            None => (0, usize::MAX),
        };
        Self { view, next, stop }
    }
}

/// The first run from `position` on.
#[cold]
#[inline(never)]
fn next_run(large: &Large, position: usize) -> Option<(usize, usize)> {
    let run = large.runs.get(large.runs.partition_point(|run| run.start < position))?;
    Some((run.start, run.end))
}

impl<C: Cursor> Iterator for Positions<C> {
    type Item = (usize, C::Item);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, C::Item)> {
        let View { items, bits, large } = &mut self.view;
        loop {
            if self.next == self.stop {
                let start = if *bits == 0 {
                    let (start, stop) = next_run(large.0.as_deref()?, self.next)?;
                    self.stop = stop;
                    start
                } else {
                    let position = bits.trailing_zeros() as usize;
                    *bits &= *bits - 1;
                    if C::INDEXED {
                        return Some((position, items.get(position)?));
                    }
                    self.stop = position + 1;
                    position
                };
                items.advance(start - self.next);
                self.next = start;
            }
            let item = items.pop()?;
            self.next += 1;
            let is_taken = |large: &Large| large.taken.binary_search(&item.address()).is_ok();
            if !(C::KEYED && large.0.as_deref().is_some_and(is_taken)) {
                return Some((self.next - 1, item));
            }
        }
    }
}
