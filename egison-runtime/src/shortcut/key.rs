//! Subjects whose equality is their target's own, which is when a look-up or a binary search may replace a scan.

/// How such a subject reads what a pattern has `Given` as a key: an `Option<&V>`, or `()` for no value. In the second
/// case, `Key` is the type that the target itself is, or borrows as.
pub trait KeyOf<Given = ()> {
    /// The type to look up.
    type Key: ?Sized;

    /// The key, or `None` if only a scan can tell.
    #[inline(always)]
    fn key(_given: &Given) -> Option<&Self::Key> {
        None
    }
}

/// The lower bound of a range.
impl<K: KeyOf<Low>, Low> KeyOf<(Low,)> for K {
    type Key = K::Key;

    #[inline(always)]
    fn key((low,): &(Low,)) -> Option<&K::Key> {
        K::key(low)
    }
}

/// The head of a `::`, or the key of an entry.
impl<K: KeyOf<First>, First, Others> KeyOf<(First, Others)> for K {
    type Key = K::Key;

    #[inline(always)]
    fn key((first, _): &(First, Others)) -> Option<&K::Key> {
        K::key(first)
    }
}
