//! Subjects whose equality is their target's own, which is when a look-up or a binary search may replace a scan.

/// A subject that compares as its `Key` does.
pub trait NativeEquality {
    /// The type that the target is, or borrows as.
    type Key: ?Sized;
}

/// How an exact subject reads the value `V` as a key.
#[diagnostic::on_unimplemented(
    message = "the matcher cannot compare its target with a value of type `{V}`",
    label = "this value does not fit"
)]
pub trait KeyOf<V: ?Sized> {
    /// The type to look up.
    type Key: ?Sized;

    /// The key, or `None` if only a scan can tell.
    fn key(value: &V) -> Option<&Self::Key>;
}
