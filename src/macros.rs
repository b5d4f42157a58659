//! The fronts of the macros. Each passes `$crate`, so that the expansion works under any name of this crate.

/// Gives a lazy iterator with one body's value for each way in which a pattern matches.
///
/// ```text
/// match_all!([move] TARGET as MATCHER [by STRATEGY] with PATTERN [if GUARD] => BODY, ...)
/// ```
///
/// The target is borrowed. Bodies run inside a closure, which may mutate what it captures; `move` makes it own its
/// captures. The iterator is a [`Search`](crate::Search). The [crate's front page](crate#patterns) lists the
/// patterns.
///
/// ```
/// # use egison::prelude::*;
/// let limit = 10;
/// let pairs = match_all!([3, 4, 7, 9] as List(Integer) with _ ++ $a :: _ ++ $b :: _ if a + b <= limit => (a, b));
/// assert_eq!(pairs.collect::<Vec<_>>(), [(3, 4), (3, 7)]);
/// ```
#[macro_export]
macro_rules! match_all {
    ($($input:tt)*) => {
        $crate::__private::match_all! { ($crate) $($input)* }
    };
}

/// Evaluates the body of the first clause that matches, with that clause's first result.
///
/// ```text
/// match_first!(TARGET as MATCHER [by STRATEGY] with PATTERN [if GUARD] => BODY, ...)
/// ```
///
/// The last clause must always match, as `_` and `$x` do. A body is ordinary code of the enclosing function, so
/// `return`, `?`, `break`, `continue` and `.await` work in it.
///
/// ```
/// # use egison::prelude::*;
/// let score = |dice: [u8; 3]| match_first! { dice as Multiset(Integer) with
///     [$n, #n, #n] => 10 * n,
///     $n :: #n :: _ => 2 * n,
///     _ => 0,
/// };
/// assert_eq!([[4, 4, 4], [5, 1, 5], [1, 2, 3]].map(score), [40, 10, 0]);
/// ```
#[macro_export]
macro_rules! match_first {
    ($($input:tt)*) => {
        $crate::__private::match_first! { ($crate) $($input)* }
    };
}

/// Says whether a pattern has a result, and stops at the first.
///
/// ```text
/// has_match!(TARGET as MATCHER [by STRATEGY] with PATTERN [if GUARD])
/// ```
///
/// ```
/// # use egison::prelude::*;
/// assert!(has_match!("balloon" as List(Auto) with _ ++ $c :: #c :: _ if c != 'l'));
/// ```
#[macro_export]
macro_rules! has_match {
    ($($input:tt)*) => {
        $crate::__private::has_match! { ($crate) $($input)* }
    };
}

/// As [`match_all!`](crate::match_all), on all of rayon's threads. It needs the feature `rayon`.
///
/// It gives a `rayon::iter::ParallelIterator`, which collects into a `Vec` in depth-first order. The target and all
/// that the clauses capture must be `Sync`, and the bodies' values `Send`.
///
/// ```
/// # #[cfg(feature = "rayon")] {
/// # use egison::prelude::*;
/// let sides = Vec::from_iter(1..=13);
/// let triangles = par_match_all! { sides as List(Integer) with
///     _ ++ $a :: _ ++ $b :: _ ++ $c :: _ if a * a + b * b == c * c => [a, b, c]
/// };
/// assert_eq!(triangles.collect::<Vec<_>>(), [[3, 4, 5], [5, 12, 13], [6, 8, 10]]);
/// # }
/// ```
///
/// A lazy target is refused:
///
/// ```compile_fail
/// # use egison::prelude::*;
/// let all = par_match_all!(LazyList::new(1..9) as List(Integer) with _ ++ $x :: _ => x);
/// ```
#[macro_export]
macro_rules! par_match_all {
    ($($input:tt)*) => {
        $crate::__private::par_match_all! { ($crate) $($input)* }
    };
}

/// Runs a search to its end, and gives an [`Explanation`](crate::Explanation) of what each part of the pattern did.
///
/// ```text
/// explain!(TARGET as MATCHER [by STRATEGY] with PATTERN [if GUARD])
/// ```
///
/// It counts how often each part was tried and matched, inside pattern functions and loops too, and says which parts
/// were looked up. If there is no result, it shows the furthest point that the search reached, with the values there
/// whose types are `Debug`. It stops after a million steps.
///
/// ```
/// # use egison::prelude::*;
/// let run = explain!([1, 2, 7] as Multiset(Integer) with $n :: #(n + 1) :: #(n + 2) :: _);
/// assert_eq!(run.results(), 0);
/// assert!(run.to_string().contains("with n = 1, wanted 3 among [7]"));
/// ```
#[macro_export]
macro_rules! explain {
    ($($input:tt)*) => {
        $crate::__private::explain! { ($crate) $($input)* }
    };
}

/// Defines pattern functions: named patterns that take patterns as arguments.
///
/// ```text
/// [pub] fn name[<GENERICS>][(value: Type, ...)](parameter, ...) [for TARGET as MATCHER_TYPE] [where ...] = PATTERN;
/// ```
///
/// An argument is matched where its parameter stands, in the caller's scope. A function with no `for` serves every
/// matcher that has the forms in its body. It needs `for` if it recurses, or has an expression beyond a variable or a
/// literal; `for [T] as impl CollectionOf<M>` serves lists, multisets and sets alike. Functions that call each other
/// go in one block.
///
/// ```
/// # use egison::prelude::*;
/// pattern_fn! {
///     fn anywhere(p) = _ ++ p :: _;
///     fn multiple_of(n: u32)() for u32 as Integer = ?(|x| x % n == 0);
/// }
///
/// let found = match_all!([4_u32, 6, 9] as List(Integer) with anywhere(multiple_of(3)() & $x) => x);
/// assert_eq!(found.collect::<Vec<_>>(), [6, 9]);
/// ```
#[macro_export]
macro_rules! pattern_fn {
    ($($input:tt)*) => {
        $crate::__private::pattern_fn! { ($crate) $($input)* }
    };
}

/// Defines matchers: structs that say how patterns take a target apart.
///
/// ```text
/// [pub] struct Name[<GENERICS>][(parameter: Type, ...)] for[<GENERICS>] TARGET [where ...] {
///     HEAD [where ...] { RUST_PATTERN => ALTERNATIVES, ... }
///     Type::Variant(SLOT, ...);
/// }
/// ```
///
/// A head is a constructor, `[]`, `::` or `++`, with a slot `TYPE as MATCHER` for each pattern inside it, or it is a
/// value, `#(name: Type)`. The first arm that fits the target gives an `IntoIterator` with one part for each slot,
/// or a `bool` if there is no slot. A clause with no arms follows the variant that it names.
///
/// ```
/// # use egison::prelude::*;
/// matcher! {
///     struct Factors for u32 {
///         Product(u32 as Integer, u32 as Integer) {
///             n => (2..n).filter(move |d| n % d == 0).map(move |d| (d, n / d)),
///         }
///     }
/// }
///
/// assert_eq!(match_all!(49_u32 as Factors with Product($root, #root) => root).next(), Some(7));
/// ```
#[macro_export]
macro_rules! matcher {
    ($($input:tt)*) => {
        $crate::__private::matcher! { ($crate) $($input)* }
    };
}

/// Gives a lazy iterator with one body's value for each match, where the matches do not overlap.
///
/// ```text
/// match_scan!([move] TARGET as MATCHER [by STRATEGY] with PATTERN [if GUARD] => BODY, ...)
/// ```
///
/// Each pattern ends in `...`, where the scan goes on. A list is tried at each position from the left, and a multiset
/// again on what is left. Bodies run as in [`match_all!`](crate::match_all).
/// [Scanning and rewriting](crate::manual::rewriting) has the rules.
///
/// ```
/// # use egison::prelude::*;
/// let pairs = match_scan!([4, 1, 4, 4, 1] as Multiset(Integer) with $n :: #n :: ... => n);
/// assert_eq!(pairs.collect::<Vec<_>>(), [4, 1]);
/// ```
#[macro_export]
macro_rules! match_scan {
    ($($input:tt)*) => {
        $crate::__private::match_scan! { ($crate) $($input)* }
    };
}

/// Changes a `Vec` or a tree until no clause matches, and gives the number of steps.
///
/// ```text
/// rewrite!(PLACE as MATCHER [by STRATEGY] with PATTERN [if GUARD] => BODY, ...)
/// ```
///
/// On a `Vec`, each pattern ends in `...`, and a body gives the elements that replace those before it. On a derived
/// type or a JSON value, a body gives a new node. Bodies are code of the enclosing function, and however one leaves it,
/// the place holds the steps made so far. [Scanning and rewriting](crate::manual::rewriting) has the rules.
///
/// ```
/// # use egison::prelude::*;
/// let mut row = vec![2, 2, 4, 1];
/// assert_eq!(rewrite!(row as List(Integer) with $n :: #n :: ... => [2 * n]), 2);
/// assert_eq!(row, [8, 1]);
/// ```
#[macro_export]
macro_rules! rewrite {
    ($($input:tt)*) => {
        $crate::__private::rewrite! { ($crate) $($input)* }
    };
}

/// Panics unless a pattern has a result, and then says what [`explain!`](crate::explain) finds.
///
/// ```text
/// assert_match!(TARGET as MATCHER [by STRATEGY] with PATTERN [if GUARD] [, FORMAT, ARGUMENTS])
/// ```
///
/// The target is evaluated once. If there is no result, the pattern runs a second time, to be explained.
///
/// ```should_panic
/// # use egison::prelude::*;
/// // Says "no element for 7; no pattern for 9".
/// assert_match!([8, 5, 9] as Multiset(Integer) with [5, 7, 8], "the keys that were drawn");
/// ```
#[macro_export]
macro_rules! assert_match {
    ($($input:tt)*) => {
        $crate::__private::assert_match! { ($crate) $($input)* }
    };
}
