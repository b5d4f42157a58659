//! Tells a search that two subjects run through the same collection, so that one index serves both.

use crate::collection::{Cursor, Item};
use crate::protocol::{SCAN_LIMIT, mix};

/// A number that a large collection is given when it meets its matcher `M`, and that its rests inherit.
///
/// A borrowed collection under a matcher with no parameters has the same number each time that a pattern reaches it.
/// A slice, a set or a map then needs none, since its cursor knows its address.
#[derive(Clone, Copy)]
pub(crate) struct Origin(u64);

impl Origin {
    /// For a collection that is not to be indexed.
    pub(crate) const NONE: Self = Self(0);

    #[inline(always)]
    #[cfg_attr(feature = "eager-index", expect(clippy::absurd_extreme_comparisons, reason = "the limit is then 0"))]
    pub(crate) fn new<M, C: Cursor>(items: &C, container: Option<usize>) -> Self {
        if C::ENDLESS || Self::address::<M, C>(items).is_some() || items.width() <= SCAN_LIMIT {
            return Self::NONE;
        }
        match container {
            Some(container) if !C::LAZY && size_of::<M>() == 0 => {
                // A field may have the address of the container that holds it.
                let first = items.clone().pop().map_or(0, |first| first.address());
                Self([container, first, items.width()].iter().fold(0, |all, &part| mix(all, part as u64)) | 1 << 63)
            }
            _ => Self(serial()),
        }
    }

    /// For [`Extent`](crate::protocol::Extent). Of a slice it takes the start's address, or else the end's.
    #[inline(always)]
    pub(crate) fn number<M, C: Cursor>(self, items: &C, from_start: bool) -> Option<u64> {
        let address = Self::address::<M, C>(items).map(|(start, end)| if from_start { start } else { end });
        address.map(|address| address as u64).or((self.0 != 0).then_some(self.0))
    }

    /// For [`Candidates::slice`](crate::protocol::Candidates::slice).
    #[inline(always)]
    pub(crate) fn slice<M, C: Cursor>(items: &C) -> Option<(usize, usize)> {
        match items.addresses() {
            Some((start, _)) if C::INDEXED && size_of::<M>() == 0 => Some((start, items.width())),
            _ => None,
        }
    }

    /// Where the collection starts and ends in memory, if that says all about its subject.
    #[inline(always)]
    pub(crate) fn address<M, C: Cursor>(items: &C) -> Option<(usize, usize)> {
        items.addresses().filter(|_| size_of::<M>() == 0)
    }
}

/// A number that is no address, and has not been given before.
#[cfg(target_has_atomic = "64")]
#[inline]
fn serial() -> u64 {
    use core::sync::atomic::{AtomicU64, Ordering};
    static NEXT: AtomicU64 = AtomicU64::new(1 << 63);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// A narrower counter could come round again within one search.
#[cfg(not(target_has_atomic = "64"))]
fn serial() -> u64 {
    0
}
