//! The state of a search: nested tuples of slots, choices and the like.

/// What the types in a state say about its search.
#[derive(Clone, Copy)]
pub struct SearchFlags {
    /// Some choice is made in a target that may be infinite.
    pub(crate) lazy: bool,
    /// Some expression or value can see which of two identical elements was taken.
    pub(crate) sees_identity: bool,
}

impl SearchFlags {
    pub(crate) const NONE: Self = Self { lazy: false, sees_identity: false };

    pub(crate) const fn or(self, other: Self) -> Self {
        Self { lazy: self.lazy || other.lazy, sees_identity: self.sees_identity || other.sees_identity }
    }
}

/// A part of the state of a search.
pub trait State {
    /// What this part says about the search.
    const FLAGS: SearchFlags = SearchFlags::NONE;

    /// The part before the search starts.
    fn fresh() -> Self;

    /// The part for a new thread of a fair search: a copy with no alternatives left to try, but for the one that
    /// the original is handing over.
    #[must_use]
    fn fork(&mut self) -> Self;
}

impl State for () {
    fn fresh() {}

    fn fork(&mut self) {}
}

/// A length to rewind a sequence to.
impl State for usize {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fresh() -> Self {
        0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fork(&mut self) -> Self {
        *self
    }
}

macro_rules! state {
    ($length:tt $(($a:ident $b:ident $c:ident $index:tt))*) => {
        impl<$($a: State),*> State for ($($a,)*) {
            const FLAGS: SearchFlags = SearchFlags::NONE$(.or($a::FLAGS))*;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn fresh() -> Self {
                ($($a::fresh(),)*)
            }

            #[inline]
            fn fork(&mut self) -> Self {
                ($(self.$index.fork(),)*)
            }
        }
    };
}
for_tuples!(state);

padded_tuple! {
    /// The states of a call's arguments.
    States: State
}
