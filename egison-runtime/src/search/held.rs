//! An `Option` with a tag of its own.

/// `Option` would keep its tag in a pointer inside `T`, and the optimiser, which loses track of that pointer being
/// non-null, would test it in every loop. The tag is a word, so that no copy of the value starts in padding.
#[derive(Clone)]
#[repr(usize)]
pub(super) enum Held<T> {
    Empty,
    Full(T),
}

impl<T> Held<T> {
    #[inline(always)]
    pub(super) fn get(&self) -> &T {
        match self {
            Self::Full(value) => value,
            Self::Empty => unset(),
        }
    }
}

/// `extern "C"` never unwinds, so reading a slot needs no clean-up code.
#[cold]
#[inline(never)]
pub(super) extern "C" fn unset() -> ! {
    unreachable!("the search read a value before it was stored")
}
