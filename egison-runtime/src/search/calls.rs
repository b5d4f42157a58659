//! Recursion on a stack of the search's own, so that its depth is no matter for the thread's stack.
//!
//! A call site leaves a request at the [`Port`] and waits. The loop in [`Calls::poll`] runs the callee, then resumes
//! the caller with the answer. A callee that has answered `Yes` stays on the stack, to be asked for more.

use alloc::vec::Vec;
use core::cell::Cell;

use super::context::{Flag, Signal};
use super::{Cx, SearchFlags, State, Step};

/// How deep pattern functions may recurse in a depth-first search, which panics beyond it.
///
/// The calls are kept on the heap, so the size of the thread's stack plays no part. Very large functions reach the limit
/// sooner, when their calls fill 768 MiB.
///
/// ```
/// # use egison::prelude::*;
/// pattern_fn! {
///     fn zeros() for [u8] as List<Integer> = [] | 0 :: zeros();
/// }
/// let blank = vec![0_u8; egison::MAX_CALL_DEPTH / 10];
/// assert!(has_match!(blank as List(Integer) with zeros()));
/// ```
pub const MAX_CALL_DEPTH: usize = 1 << 20;

/// A search that may have no end panics before it keeps more than this in calls or in rounds.
const MAX_STACK_BYTES: usize = 768 << 20;

/// Stands for whoever polls the stack, where the index of an activation is expected.
const OUTSIDE: u32 = u32::MAX;

/// A routine to run (a body, or an argument of a recursive call), and whose variables it sees.
#[derive(Clone, Copy)]
pub struct Binding {
    routine: u32,
    /// The activation that holds the variables, or `OUTSIDE` if the routine has its own.
    scope: u32,
}

impl Binding {
    /// A routine that sees no other's variables.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn closed(routine: u32) -> Self {
        Self { routine, scope: OUTSIDE }
    }
}

#[derive(Clone, Copy)]
struct Linkage<const N: usize> {
    code: Binding,
    arguments: [Binding; N],
    /// The activation that goes on if this one fails.
    caller: u32,
    /// The activation that takes this one's results. A tail call inherits it, so that a result skips the levels with nothing left to do.
    consumer: u32,
    depth: u32,
}

struct Activation<V, T, const N: usize> {
    link: Linkage<N>,
    variables: V,
    state: T,
}

#[derive(Clone, Copy)]
enum Message<const N: usize> {
    Call { code: Binding, arguments: [Binding; N], tail: bool },
    Retry { callee: u32, abandoned: bool },
    Answer(Option<u32>),
}

/// A place that calls.
pub struct Site {
    /// The activation that gave the last result.
    callee: u32,
}

states! {
    #[cfg_attr(not(debug_assertions), inline(always))]
    [] Site = |self| { fresh: Self { callee: OUTSIDE }, fork: Self { ..*self }, is_spent: self.callee == OUTSIDE }
}

/// An activation's way to the stack.
pub struct Port<const N: usize> {
    link: Linkage<N>,
    index: u32,
    pending: u32,
    message: Cell<Option<Message<N>>>,
}

impl<const N: usize> Port<N> {
    /// Which routine to run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn routine(&self) -> u32 {
        self.link.code.routine
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn depth(&self) -> usize {
        self.link.depth as usize
    }

    /// Whether the activation waits for a call after which it has nothing to match.
    #[inline(always)]
    pub(super) fn is_making_tail_call(&self) -> bool {
        matches!(self.message.get(), Some(Message::Call { tail: true, .. }))
    }

    /// Takes the request back.
    #[inline(always)]
    pub(super) fn withdraw(&self) {
        self.message.set(None);
    }

    /// A port of the same activation, whose requests reach the stack only if this one [repeats](Self::repeat) them.
    #[inline(always)]
    pub(super) fn silent_copy(&self) -> Self {
        Self { message: Cell::new(None), ..*self }
    }

    #[inline(always)]
    pub(super) fn repeat(&self, copy: &Self) {
        self.message.set(copy.message.get());
    }

    /// The argument that a parameter stands for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parameter(&self, index: usize) -> Binding {
        self.link.arguments[index]
    }

    /// An argument that is written in the running function.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn local(&self, routine: u32) -> Binding {
        Binding { routine, scope: if self.link.code.scope == OUTSIDE { self.index } else { self.link.code.scope } }
    }

    /// Polls a call. On `start`, the caller has left the subject where the routine will look for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn call(&self, site: &mut Site, start: bool, code: Binding, arguments: [Binding; N], cx: Cx<'_>) -> Step {
        let request = match self.message.take() {
            _ if start => Message::Call { code, arguments, tail: cx.pending() == self.pending },
            Some(Message::Answer(Some(callee))) => {
                site.callee = callee;
                return Step::Yes;
            }
            None if !cx.is_fair() => Message::Retry { callee: site.callee, abandoned: cx.is(Flag::Abandoned) },
            _ => {
                site.callee = OUTSIDE;
                return Step::No;
            }
        };
        self.message.set(Some(request));
        Step::Wait
    }
}

/// The activations of a loop, or of pattern functions that call each other, with `N` parameters at most.
pub struct Calls<V, T, const N: usize> {
    /// The first `len` are live. The others are done with, and wait to be started again with the memory that they hold.
    stack: Vec<Activation<V, T, N>>,
    len: u32,
    current: u32,
    /// The activation that is abandoning its callee, and with it all those above itself, or `OUTSIDE`.
    abandoning: u32,
    /// Whether a fair search has taken the turn from the current activation before it could start.
    unstarted: bool,
    has_answered: bool,
}

impl<V: State, T: State, const N: usize> Calls<V, T, N> {
    /// How many activations fit in [`MAX_STACK_BYTES`].
    pub(super) const ROOM: usize = MAX_STACK_BYTES / size_of::<Activation<V, T, N>>();

    /// Starts routine 0 with the given arguments, or resumes on `None`. `run` polls one activation: afresh, if its
    /// flag is set.
    ///
    /// # Panics
    /// In a depth-first search that goes deeper than [`MAX_CALL_DEPTH`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll(
        &mut self,
        start: Option<[Binding; N]>,
        cx: Cx<'_>,
        mut run: impl FnMut(&V, &mut T, bool, &Port<N>, Cx<'_>) -> Step,
    ) -> Step {
        self.drive(start, cx, |variables, state, fresh, port, cx| {
            let limit = MAX_CALL_DEPTH.min(Self::ROOM - 2);
            assert!(
                port.depth() <= limit || cx.is_fair(),
                "pattern functions recursed more than {limit} calls deep; \
                 if the search has no end, as on a cyclic graph, match `by Fair`"
            );
            run(variables, state, fresh, port, cx)
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn drive(
        &mut self,
        start: Option<[Binding; N]>,
        cx: Cx<'_>,
        mut run: impl FnMut(&V, &mut T, bool, &Port<N>, Cx<'_>) -> Step,
    ) -> Step {
        let mut fresh = (cx.is_fair() && core::mem::take(&mut self.unstarted)) || start.is_some();
        if let Some(arguments) = start {
            self.cut(0, cx);
            self.has_answered = false;
            self.push(Linkage { code: Binding::closed(0), arguments, caller: OUTSIDE, consumer: OUTSIDE, depth: 0 });
        }
        let mut answer = None;
        loop {
            let index = self.current;
            let Some([below @ .., activation]) = self.stack.get_mut(..index.wrapping_add(1) as usize) else {
                return Step::No;
            };
            let link = activation.link;
            let cx = if link.consumer == OUTSIDE { cx } else { cx.inner().shielded() };
            if T::FLAGS.abandons && index <= self.abandoning {
                self.abandoning = OUTSIDE;
            }
            let is_abandoned = cx.is(Flag::Abandoned) || (T::FLAGS.abandons && self.abandoning != OUTSIDE);
            let has_answered = cx.is(Flag::Answered) || self.has_answered;
            let cx = cx.with(Flag::Abandoned, is_abandoned).with(Flag::Answered, has_answered);
            let port = Port { link, index, pending: cx.pending(), message: Cell::new(answer.take()) };
            let is_own = size_of::<V>() == 0 || link.code.scope >= index;
            let variables = if is_own { &activation.variables } else { &below[link.code.scope as usize].variables };
            let step = run(variables, &mut activation.state, core::mem::take(&mut fresh), &port, cx);
            match (step, port.message.get()) {
                (Step::Wait, Some(Message::Call { code, arguments, tail })) => {
                    self.enter(link, code, arguments, tail, cx);
                    if cx.is_fair() {
                        // Each call costs a turn, so that endless depth starves nobody.
                        self.unstarted = true;
                        return cx.ask(Signal::Pause);
                    }
                    fresh = true;
                }
                (Step::Wait, Some(Message::Retry { callee, abandoned })) => {
                    self.current = callee;
                    if abandoned {
                        self.abandoning = self.abandoning.min(index);
                    }
                }
                (Step::Wait, _) => return Step::Wait,
                (Step::Yes, _) => {
                    self.has_answered = true;
                    if cx.is_fair() {
                        // A thread never backtracks, so what has answered is done with.
                        self.cut(link.consumer.wrapping_add(1), cx);
                    }
                    if link.consumer == OUTSIDE {
                        return Step::Yes;
                    }
                    (self.current, answer) = (link.consumer, Some(Message::Answer(Some(index))));
                }
                (Step::No, _) if cx.is_fair() => return Step::No,
                (Step::No, _) => {
                    self.cut(index, cx);
                    (self.current, answer) = (link.caller, Some(Message::Answer(None)));
                }
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter(&mut self, from: Linkage<N>, code: Binding, arguments: [Binding; N], tail: bool, cx: Cx<'_>) {
        let caller = self.current;
        // An argument sees the parameters of the function that it is written in.
        let arguments = if N > 0
            && let Some(scope) = self.stack.get(code.scope as usize)
        {
            scope.link.arguments
        } else {
            arguments
        };
        if cx.is_fair() && tail && code.scope != caller && arguments.iter().all(|it| it.scope != caller) {
            self.cut(self.len - 1, cx);
        }
        let consumer = if tail { from.consumer } else { caller };
        self.push(Linkage { code, arguments, caller, consumer, depth: from.depth.saturating_add(1) });
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, link: Linkage<N>) {
        (self.current, self.len) = (self.len, self.len + 1);
        match self.stack.get_mut(self.current as usize) {
            Some(used) => used.link = link,
            None => self.grow(link),
        }
    }

    #[inline(never)]
    fn grow(&mut self, link: Linkage<N>) {
        let len = self.stack.len();
        if len == self.stack.capacity() && (Self::ROOM / 2..Self::ROOM).contains(&len) {
            self.stack.reserve_exact(Self::ROOM - len);
        }
        // This makes room first, so the activation is built where it will stay. `push` would copy it.
        self.stack.extend(core::iter::once_with(|| Activation { link, variables: V::fresh(), state: T::fresh() }));
    }

    /// Ends the activations from this one on. They are dropped if a fork would copy them, or if they could hold the
    /// head of a lazy list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut(&mut self, len: u32, cx: Cx<'_>) {
        self.len = len;
        if cx.is_fair() || Self::FLAGS.lazy {
            self.stack.truncate(len as usize);
        }
    }
}

impl<V: State, T: State, const N: usize> State for Calls<V, T, N> {
    const FLAGS: SearchFlags = V::FLAGS.or(T::FLAGS);

    #[inline]
    fn fresh() -> Self {
        Self { stack: Vec::new(), len: 0, current: OUTSIDE, abandoning: OUTSIDE, unstarted: false, has_answered: false }
    }

    fn fork(&mut self) -> Self {
        let copy = |it: &mut Activation<V, T, N>| Activation {
            link: it.link,
            variables: it.variables.fork(),
            state: it.state.fork(),
        };
        Self { stack: self.stack.iter_mut().map(copy).collect(), ..*self }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_spent(&mut self) -> bool {
        match &mut self.stack[..self.len as usize] {
            [] => true,
            [only] => only.state.is_spent(),
            _ => false,
        }
    }
}
