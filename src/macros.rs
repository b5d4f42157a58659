//! The fronts of the macros. Each passes `$crate`, so that the expansion works under any name of this crate.

/// `match_all!`.
#[macro_export]
macro_rules! match_all {
    ($($input:tt)*) => {
        $crate::__private::match_all! { ($crate) $($input)* }
    };
}

/// `match_first!`.
#[macro_export]
macro_rules! match_first {
    ($($input:tt)*) => {
        $crate::__private::match_first! { ($crate) $($input)* }
    };
}

/// `has_match!`.
#[macro_export]
macro_rules! has_match {
    ($($input:tt)*) => {
        $crate::__private::has_match! { ($crate) $($input)* }
    };
}

/// `pattern_fn!`.
#[macro_export]
macro_rules! pattern_fn {
    ($($input:tt)*) => {
        $crate::__private::pattern_fn! { ($crate) $($input)* }
    };
}

/// `matcher!`.
#[macro_export]
macro_rules! matcher {
    ($($input:tt)*) => {
        $crate::__private::matcher! { ($crate) $($input)* }
    };
}
