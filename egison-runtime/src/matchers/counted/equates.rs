//! What `Counted` asks of its elements' matcher.

use crate::collection::Item;
use crate::protocol::{Handle, Matcher, Value};

/// An element, as a value.
type AsElement<I> = <<I as Item>::Handle as Handle>::Target;

/// A matcher that can compare one element with another.
pub trait Equates<I: Item>: Matcher<I, Subject: Value<AsElement<I>>> {
    /// Whether the earlier element, as a target, equals the later one, as a value.
    #[inline(always)]
    fn equates(&self, earlier: &I, later: &I) -> bool {
        self.subject(earlier.clone()).equals(later.clone().handle().get())
    }
}

impl<I: Item, M: Matcher<I, Subject: Value<AsElement<I>>>> Equates<I> for M {}
