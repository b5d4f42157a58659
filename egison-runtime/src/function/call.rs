//! A call of a pattern function, and its arguments.

use core::marker::PhantomData;

use super::uses::MAX_PARAMETERS;
use super::{Applied, PatternFn};
use crate::protocol::Subjects;
use crate::search::{Cx, State, States, Step, states};

/// The compiled body of the function `F`.
pub trait Code<F, S, P: Subjects, A: States> {
    /// Its state, which holds a state of an argument for each place where a parameter stands.
    type State: State;

    /// Starts on a subject, or resumes on `None`.
    fn poll(&self, function: &F, state: &mut Self::State, start: Option<S>, args: &Args<'_, P, A>, cx: Cx<'_>) -> Step;
}

struct Body<C, T>(C, PhantomData<fn() -> T>);

/// Makes a body of a closure, whose state's type is inferred.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn code<F, S, P: Subjects, A: States, T: State, C>(body: C) -> impl Code<F, S, P, A, State = T>
where
    C: Fn(&F, &mut T, Option<S>, &Args<'_, P, A>, Cx<'_>) -> Step,
{
    Body(body, PhantomData)
}

impl<F, S, P: Subjects, A: States, T: State, C> Code<F, S, P, A> for Body<C, T>
where
    C: Fn(&F, &mut T, Option<S>, &Args<'_, P, A>, Cx<'_>) -> Step,
{
    type State = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn poll(&self, function: &F, state: &mut T, start: Option<S>, args: &Args<'_, P, A>, cx: Cx<'_>) -> Step {
        self.0(function, state, start, args, cx)
    }
}

impl<P: Subjects, A: States> Args<'_, P, A> {
    /// No arguments yet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new<F: PatternFn<S, Params = P>, S>(_: &Option<(F, S)>) -> Self {
        Self::NONE
    }

    /// Notes the most elements that an argument can match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn limit(&mut self, index: usize, most: usize) {
        self.most[index] = most.try_into().unwrap_or(u8::MAX);
    }

    /// The same, as far as it is known.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn most(&self, index: usize) -> usize {
        if self.most[index] == u8::MAX { usize::MAX } else { self.most[index].into() }
    }

    /// Asks for the body of the function that these arguments are for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn request<F: PatternFn<S, Params = P>, S>(&self, _: &Option<(F, S)>) -> Request<F::Body, S, F::Via, A> {
        PhantomData
    }
}

/// The types that select a body. An expansion can spell it with no name of ours.
pub type Request<Marker, S, Via, A> = PhantomData<(Marker, S, Via, A)>;

/// `None` for `_`.
type Argument<'a, S, T> = Option<&'a dyn Fn(&mut T, Option<S>, Cx<'_>) -> Step>;

/// Whether an argument with this state has one result at most.
#[inline(always)]
pub fn is_empty<T: State>(_: &T) -> bool {
    T::IS_EMPTY
}

/// Keeps an argument that is used in several places from being copied into each.
#[inline(never)]
fn poll_out_of_line<S, T>(argument: Argument<'_, S, T>, state: &mut T, start: Option<S>, cx: Cx<'_>) -> Step {
    argument.map_or(Step::No, |argument| argument(state, start, cx))
}

macro_rules! args {
    ($($part:ident $field:ident $check:ident $give:ident $poll:ident;)*) => {
        /// The arguments of a call, with subjects `P` and states `A`.
        pub struct Args<'a, P: Subjects, A: States> {
            $($field: Argument<'a, P::$part, A::$part>,)*
            /// The most elements that each can match, where that is below `u8::MAX`.
            most: [u8; MAX_PARAMETERS],
        }

        impl<'a, P: Subjects, A: States> Args<'a, P, A> {
            const NONE: Self = Self { $($field: None,)* most: [u8::MAX; MAX_PARAMETERS] };

            /// Whether each has one result at most.
            #[inline(always)]
            pub fn are_simple(&self) -> bool {
                const { $(<A::$part>::IS_EMPTY)&&* }
            }

            $(
                /// Gives a closure the signature of this argument.
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn $check<C: Fn(&mut A::$part, Option<P::$part>, Cx<'_>) -> Step>(&self, argument: C) -> C {
                    argument
                }

                /// Sets this argument.
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn $give(&mut self, argument: &'a impl Fn(&mut A::$part, Option<P::$part>, Cx<'_>) -> Step) {
                    self.$field = Some(argument);
                }

                /// Polls this argument, from the `only` place of its parameter or from one of several.
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn $poll(&self, only: bool, state: &mut A::$part, start: Option<P::$part>, cx: Cx<'_>) -> Step {
                    match self.$field {
                        _ if <A::$part>::IS_EMPTY && start.is_none() => Step::No,
                        Some(argument) if only || <A::$part>::IS_EMPTY => argument(state, start, cx.entered()),
                        None if start.is_some() => Step::Yes,
                        argument => poll_out_of_line(argument, state, start, cx.entered()),
                    }
                }
            )*
        }
    };
}

args! {
    T0 a0 check0 give0 poll0; T1 a1 check1 give1 poll1; T2 a2 check2 give2 poll2; T3 a3 check3 give3 poll3;
    T4 a4 check4 give4 poll4; T5 a5 check5 give5 poll5; T6 a6 check6 give6 poll6; T7 a7 check7 give7 poll7;
    T8 a8 check8 give8 poll8; T9 a9 check9 give9 poll9; T10 a10 check10 give10 poll10;
    T11 a11 check11 give11 poll11;
}

/// A function that has been called, and its state.
pub struct Call<F, T> {
    function: Option<F>,
    state: T,
}

impl<F, T> Call<F, T> {
    /// Starts a function on a subject, or resumes on `None`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn poll<S, P: Subjects, A: States>(
        &mut self,
        code: &impl Code<Applied<F, S>, S, P, A, State = T>,
        start: Option<(F, S)>,
        args: &Args<'_, P, A>,
        cx: Cx<'_>,
    ) -> Step
    where
        F: PatternFn<S>,
    {
        let (function, subject) = start.unzip();
        if function.is_some() {
            self.function = function;
        }
        match &self.function {
            Some(function) => function.applied(
                #[cfg_attr(not(debug_assertions), inline(always))]
                |function| code.poll(function, &mut self.state, subject, args, cx.entered()),
            ),
            None => Step::No,
        }
    }
}

states! {
    #[cfg_attr(not(debug_assertions), inline(always))]
    [F: Clone, T: State] Call<F, T> = |self| {
        flags: T::FLAGS,
        fresh: Self { function: None, state: T::fresh() },
        fork: Self { function: self.function.clone(), state: self.state.fork() },
        is_spent: self.state.is_spent(),
    }
}

/// Records in the state's type how the function `F`, on `S`, comes to its argument `INDEX`. A `distinct loop` must know
/// that of each function to which it gives its `...`.
pub struct Skips<F, S, const INDEX: usize>(PhantomData<fn(F, S) -> F>);

impl Cx<'_> {
    /// Makes a part of the state a `Skips`, for the call that is about to start.
    #[inline(always)]
    pub fn note_skips<const INDEX: usize, F, S>(self, _: &mut Skips<F, S, INDEX>, _: &Option<(F, S)>) {}
}

states! {
    #[inline(always)]
    [F: PatternFn<S>, S, const INDEX: usize] Skips<F, S, INDEX> = |self| {
        flags: F::USES.flags(INDEX), fresh: Self(PhantomData), fork: Self(PhantomData),
    }
}
