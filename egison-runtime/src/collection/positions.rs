//! The scan of a view: the innermost loop of most searches.

use super::item::Item;
use super::marks::{BLOCK, Run, next_run};
use super::{Cursor, View};

/// The elements of a view and their positions: first by its bits, then run by run.
#[derive(Clone)]
pub(crate) struct Positions<C> {
    /// Its bits are those that are still to come.
    view: View<C>,
    /// What is left of the current run.
    run: Run,
    /// How many elements the cursor has passed. An indexed one stays where it is.
    passed: usize,
}

impl<C: Cursor> Positions<C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(view: View<C>) -> Self {
        Self { view, run: Run { start: BLOCK, end: BLOCK }, passed: 0 }
    }
}

impl<C: Cursor> Iterator for Positions<C> {
    type Item = (usize, C::Item);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<(usize, C::Item)> {
        let Self { view: View { items, bits, far }, run, passed } = self;
        loop {
            let position = if run.start < run.end {
                run.start += 1;
                run.start - 1
            } else if *bits != 0 {
                let position = bits.trailing_zeros() as usize;
                *bits &= *bits - 1;
                position
            } else {
                let len = if C::INDEXED { items.len() } else { items.max_len().saturating_add(*passed) };
                if len <= BLOCK {
                    return None;
                }
                let next = next_run(far.get(), len, run.end);
                if next.start == next.end {
                    return None;
                }
                *run = Run { start: next.start + 1, end: next.end };
                next.start
            };
            if C::INDEXED {
                return Some((position, items.get(position)?));
            }
            items.advance(position - *passed);
            *passed = position + 1;
            let item = items.pop()?;
            if !(C::KEYED && far.has_taken(item.address())) {
                return Some((position, item));
            }
        }
    }
}
