//! The state of a search: nested tuples of slots, choices and the like.

macro_rules! search_flags {
    ($($(#[$doc:meta])* $flag:ident,)*) => {
        /// What the types in a state say about its search.
        #[derive(Clone, Copy)]
        pub struct SearchFlags {
            $($(#[$doc])* pub(crate) $flag: bool,)*
        }

        impl SearchFlags {
            pub(crate) const NONE: Self = Self { $($flag: false,)* };

            pub(crate) const fn or(self, other: Self) -> Self {
                Self { $($flag: self.$flag || other.$flag,)* }
            }
        }
    };
}

search_flags! {
    /// Some choice is made in a target that may be infinite.
    lazy,
    /// Some expression or value can see which of two identical elements was taken.
    sees_identity,
    /// Some `once` may abandon a search.
    abandons,
    /// Some argument of a pattern function appends to a sequence.
    appends,
    /// Some function in a `distinct loop` may succeed without matching its `...`.
    skips_arguments,
    /// Some such function does more than take elements on its way there.
    looks_aside,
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

/// Implements [`State`]. The attribute before a part says how `fresh` and `is_spent` are inlined.
macro_rules! states {
    ($(#[$inline:meta] [$($generics:tt)*] $part:ty = |$this:ident| {
        $(flags: $flags:expr,)? $(is_empty: $is_empty:expr,)?
        fresh: $fresh:expr, fork: $fork:expr $(, is_spent: $is_spent:expr)? $(,)?
    })*) => {$(
        impl<$($generics)*> $crate::search::State for $part {
            $(const FLAGS: $crate::search::SearchFlags = $flags;)?
            $(const IS_EMPTY: bool = $is_empty;)?

            #[$inline]
            fn fresh() -> Self {
                $fresh
            }

            #[inline]
            fn fork(&mut $this) -> Self {
                $fork
            }

            $(#[$inline]
            fn is_spent(&mut $this) -> bool {
                $is_spent
            })?
        }
    )*};
}
pub(crate) use states;

/// The same for a part that a new thread takes as it is, given its fresh value and any constants.
macro_rules! cloned_state {
    ($generics:tt $part:ty = $fresh:expr $(, $constant:ident: $value:expr)*) => {
        states! {
            #[inline(always)]
            $generics $part = |self| { $($constant: $value,)* fresh: $fresh, fork: Clone::clone(self) }
        }
    };
}

cloned_state!([] () = (), is_empty: true);
// A number is a length to rewind a sequence to.
cloned_state!([] usize = 0);

macro_rules! tuple_state {
    ($length:tt $(($a:ident $b:ident $c:ident $index:tt))*) => {
        states! {
            #[cfg_attr(not(debug_assertions), inline(always))]
            [$($a: State),*] ($($a,)*) = |self| {
                flags: SearchFlags::NONE$(.or($a::FLAGS))*,
                is_empty: $($a::IS_EMPTY)&&*,
                fresh: ($($a::fresh(),)*),
                fork: ($(self.$index.fork(),)*),
                is_spent: true $(&& self.$index.is_spent())*,
            }
        }
    };
}
for_tuples!(tuple_state);

padded_tuple! {
    /// The states of a call's arguments.
    States: State
}
