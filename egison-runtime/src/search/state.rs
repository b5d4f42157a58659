//! The state of a search: nested tuples of slots, choices and the like.

/// What the types in a state say about its search.
#[derive(Clone, Copy)]
pub struct SearchFlags {
    /// Some choice is made in a target that may be infinite.
    pub(crate) lazy: bool,
    /// Some expression or value can see which of two identical elements was taken.
    pub(crate) sees_identity: bool,
    /// Some `once` may abandon a search.
    pub(crate) abandons: bool,
    /// Some argument of a pattern function appends to a sequence.
    pub(crate) appends: bool,
    /// Some function in a `distinct loop` may succeed without matching its `...`.
    pub(crate) skips_arguments: bool,
    /// Some such function does more than take elements on its way there.
    pub(crate) looks_aside: bool,
}

impl SearchFlags {
    pub(crate) const NONE: Self = Self {
        lazy: false,
        sees_identity: false,
        abandons: false,
        appends: false,
        skips_arguments: false,
        looks_aside: false,
    };

    pub(crate) const fn or(self, other: Self) -> Self {
        Self {
            lazy: self.lazy || other.lazy,
            sees_identity: self.sees_identity || other.sees_identity,
            abandons: self.abandons || other.abandons,
            appends: self.appends || other.appends,
            skips_arguments: self.skips_arguments || other.skips_arguments,
            looks_aside: self.looks_aside || other.looks_aside,
        }
    }
}

/// A part of the state of a search.
pub trait State {
    /// What this part says about the search.
    const FLAGS: SearchFlags = SearchFlags::NONE;

    /// Whether the pattern has no loop, and so one result at most and nothing to undo.
    const IS_EMPTY: bool = false;

    /// The part before the search starts.
    fn fresh() -> Self;

    /// The part for a new thread of a fair search: a copy with no alternatives left to try, but for the one that
    /// the original is handing over.
    #[must_use]
    fn fork(&mut self) -> Self;

    /// Whether resuming this part, depth-first, is sure to give nothing and to undo nothing but its appends.
    #[inline(always)]
    fn is_spent(&mut self) -> bool {
        true
    }
}

/// Implements [`State`] for parts that a new thread takes as they are: each with its fresh value, and any constants.
macro_rules! cloned_states {
    ($([$($generics:tt)*] $part:ty = $fresh:expr $(, { $($constant:item)* })?;)*) => {$(
        impl<$($generics)*> $crate::search::State for $part {
            $($($constant)*)?

            #[inline(always)]
            fn fresh() -> Self {
                $fresh
            }

            #[inline]
            fn fork(&mut self) -> Self {
                Clone::clone(self)
            }
        }
    )*};
}

// A number is a length to rewind a sequence to.
cloned_states! {
    [] () = (), { const IS_EMPTY: bool = true; };
    [] usize = 0;
}

macro_rules! state {
    ($length:tt $(($a:ident $b:ident $c:ident $index:tt))*) => {
        impl<$($a: State),*> State for ($($a,)*) {
            const FLAGS: SearchFlags = SearchFlags::NONE$(.or($a::FLAGS))*;
            const IS_EMPTY: bool = $($a::IS_EMPTY)&&*;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn fresh() -> Self {
                ($($a::fresh(),)*)
            }

            #[inline]
            fn fork(&mut self) -> Self {
                ($(self.$index.fork(),)*)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn is_spent(&mut self) -> bool {
                true $(&& self.$index.is_spent())*
            }
        }
    };
}
for_tuples!(state);

padded_tuple! {
    /// The states of a call's arguments.
    States: State
}
