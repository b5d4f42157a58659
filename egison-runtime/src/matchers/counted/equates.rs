//! What `Counted` asks of its elements' matcher.

use crate::collection::Item;
use crate::matchers::bag::Groups;
use crate::protocol::{Handle, Matcher, Subject, Value};

/// An element, as a value.
type AsElement<I> = <<I as Item>::Handle as Handle>::Target;

/// A matcher that can compare one element with another.
pub trait Equates<I: Item>: Matcher<I, Subject: Value<AsElement<I>>> {
    /// Whether the earlier element, as a target, equals the later one, as a value.
    #[inline(always)]
    fn equates(&self, earlier: &I, later: &I) -> bool {
        self.subject(earlier.clone()).equals(later.clone().handle().get())
    }

    /// The number of the latest `earlier` element that equals this one, and this one's fingerprint.
    #[inline]
    fn find(&self, earlier: &Groups<I>, item: &I) -> (Option<usize>, Option<u64>) {
        let fingerprint = self.subject(item.clone()).fingerprint();
        (earlier.find(fingerprint, |other| self.equates(other, item)), fingerprint)
    }

    /// The same number, for an element that is then added.
    fn meet(&self, earlier: &mut Groups<I>, item: I) -> Option<usize> {
        let (found, fingerprint) = self.find(earlier, &item);
        earlier.push(item, fingerprint);
        found
    }
}

impl<I: Item, M: Matcher<I, Subject: Value<AsElement<I>>>> Equates<I> for M {}
