//! A field that some cursors have no use for.

/// An `Option<T>`, or `()` where it would always be `None`. That takes no room and needs no dropping, either of which
/// could keep a search's state out of registers.
pub trait Room<T>: Default {
    /// Keeps the value, if there is room.
    fn of(value: impl FnOnce() -> Option<T>) -> Self;
    /// Lends the value.
    fn get(&self) -> Option<&T>;
    /// Lends the value to change.
    fn get_mut(&mut self) -> Option<&mut T>;
}

impl<T> Room<T> for Option<T> {
    #[inline(always)]
    fn of(value: impl FnOnce() -> Self) -> Self {
        value()
    }

    #[inline(always)]
    fn get(&self) -> Option<&T> {
        self.as_ref()
    }

    #[inline(always)]
    fn get_mut(&mut self) -> Option<&mut T> {
        self.as_mut()
    }
}

impl<T> Room<T> for () {
    #[inline(always)]
    fn of(_: impl FnOnce() -> Option<T>) {}

    #[inline(always)]
    fn get(&self) -> Option<&T> {
        None
    }

    #[inline(always)]
    fn get_mut(&mut self) -> Option<&mut T> {
        None
    }
}
