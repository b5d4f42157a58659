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

/// Implements [`KeyOf`]: `[generics] SUBJECT, GIVEN => KEY;`, or `.. = |given| key;`.
macro_rules! keys {
    ($([$($generics:tt)*] $subject:ty, $given:ty => $key:ty $(= |$value:pat_param| $read:expr)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::needless_lifetimes, reason = "what is given may have a lifetime too")]
        impl<$($generics)*> $crate::shortcut::KeyOf<$given> for $subject {
            type Key = $key;

            $(method!(fn key<'v>($value: &'v $given) -> Option<&'v Self::Key> { $read });)?
        }
    )*};
}

keys! {
    // The lower bound of a range.
    [K: KeyOf<Low>, Low] K, (Low,) => K::Key = |(low,)| K::key(low);
    // The head of a `::`, or the key of an entry.
    [K: KeyOf<First>, First, Others] K, (First, Others) => K::Key = |(first, _)| K::key(first);
}
