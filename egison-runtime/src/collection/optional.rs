//! A field that some cursors have no use for.

use super::Cursor;

/// An `Option<T>` if the cursor `C` must be walked, and else nothing at all. Room for it, or the need to drop it, could
/// keep a search's state out of registers.
pub(crate) struct IfWalked<C: Cursor, T>(C::Room<Option<T>>);

impl<C: Cursor, T> IfWalked<C, T> {
    #[inline(always)]
    pub(crate) fn new(value: impl FnOnce() -> Option<T>) -> Self {
        let mut room = C::Room::<Option<T>>::default();
        if let [only] = room.as_mut() {
            *only = value();
        }
        Self(room)
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> Option<&T> {
        if let [Some(value)] = self.0.as_ref() { Some(value) } else { None }
    }

    #[inline(always)]
    pub(crate) fn get_mut(&mut self) -> Option<&mut T> {
        if let [Some(value)] = self.0.as_mut() { Some(value) } else { None }
    }
}
