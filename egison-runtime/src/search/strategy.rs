//! What may follow `by`: whether a search is fair, and which shortcuts it takes.

/// A way to leave out work whose outcome is known. None changes a result or the order of the results.
///
/// The planner finds where each could apply, and `Cx::takes` decides whether it does.
#[derive(Clone, Copy)]
pub enum Shortcut {
    /// Goes to the elements that can equal a value.
    Seek = 1,
    /// Tries no split, rest or round of a length that cannot match.
    Measure = 2,
    /// Does not try an element in the place where its like has failed.
    Skip = 4,
    /// Does not try a pattern on a subject on which it has failed.
    Remember = 8,
    /// Goes from a failed part of a guard to the last loop that can change it.
    Retreat = 16,
    /// Makes, under `distinct`, only the ways that its filter would let through.
    Ascend = 32,
}

/// The strategy of nested loops, and the default for a finite target.
///
/// ```
/// # use egison::prelude::*;
/// let pairs = match_all!(LazyList::new(1..) as Set(Integer) by DepthFirst with $x :: $y :: _ => (x, y));
/// assert_eq!(pairs.take(3).collect::<Vec<_>>(), [(1, 1), (1, 2), (1, 3)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct DepthFirst;

/// The strategy that reaches every result after finitely many steps, and the default for a target that holds a
/// [`LazyList`](crate::LazyList).
///
/// It keeps every branch that has begun and not ended, so its memory grows with their number.
///
/// ```
/// # use egison::prelude::*;
/// let pairs = match_all!([1, 2, 3] as Set(Integer) by Fair with $x :: $y :: _ => (x, y));
/// assert_eq!(pairs.take(4).collect::<Vec<_>>(), [(1, 1), (1, 2), (2, 1), (1, 3)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Fair;

/// The depth-first search with no shortcut, which defines the results of [`DepthFirst`].
///
/// It tries every alternative in order, and evaluates every expression that it reaches, each time. Use it when a
/// pattern has side effects.
///
/// ```
/// # use egison::prelude::*;
/// let tests = std::cell::Cell::new(0);
/// let is_even = |n: i32| tests.replace(tests.get() + 1) >= 0 && n % 2 == 0;
/// assert!(!has_match!([7, 7, 7] as Multiset(Integer) by Literal with _ :: ?is_even :: _));
/// assert_eq!(tests.get(), 6);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Literal;

/// For tests: the depth-first search without some [`Shortcut`]s, given as their sum.
#[derive(Clone, Copy)]
pub struct Without<const SHORTCUTS: u8>;

/// What may follow `by`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a strategy",
    label = "expected `Fair`, `DepthFirst` or `Literal`"
)]
pub trait Strategy {
    /// Whether to search fairly, if the strategy says.
    const FAIR: Option<bool> = Some(false);
    /// The sum of the shortcuts that it does not take.
    const WITHOUT: u8 = 0;
}

#[diagnostic::do_not_recommend]
impl Strategy for DepthFirst {}

#[diagnostic::do_not_recommend]
impl Strategy for Fair {
    const FAIR: Option<bool> = Some(true);
}

#[diagnostic::do_not_recommend]
impl Strategy for Literal {
    const WITHOUT: u8 = u8::MAX;
}

#[diagnostic::do_not_recommend]
impl<const SHORTCUTS: u8> Strategy for Without<SHORTCUTS> {
    /// A guard retreats past a `distinct` on the ground that its filter has nothing to drop.
    const WITHOUT: u8 = SHORTCUTS | if SHORTCUTS & Shortcut::Ascend as u8 == 0 { 0 } else { Shortcut::Retreat as u8 };
}

/// A match with no `by`.
#[diagnostic::do_not_recommend]
impl Strategy for () {
    const FAIR: Option<bool> = None;
}
