//! Types whose values hold values of the same type.

/// A type that `anywhere` and `rewrite!` can descend into.
pub trait Tree {
    /// Calls `visit` with each child, in order.
    fn children<'a>(&'a self, visit: &mut impl FnMut(&'a Self));
}
