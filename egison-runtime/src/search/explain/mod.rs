//! `explain!`: runs a search whose parts report to a recorder.
//!
//! The macro writes calls of the `hooks` into its own pattern. A pattern function has them too, behind a constant
//! that only `explain!` sets.

mod hooks;
mod pairing;
mod report;
mod survey;
mod values;

use core::marker::PhantomData;

pub use report::Explanation;
pub use survey::Survey;
pub(crate) use survey::pair_values;

use super::context::Scratch;
use super::matches::{Expansion, all};
use super::record::{Record, Recorder, Trail};
use super::{Cx, Search, State, Strategy};
use crate::protocol::{Subject, Turn};

/// `explain!`. It is given its input as text, and the labels of its pattern's parts.
pub fn explain<S, By, T, F>(
    subject: S,
    by: &By,
    input: &'static str,
    labels: &[&'static str],
    mut code: F,
) -> Explanation
where
    S: Subject,
    By: Strategy,
    T: State,
    F: Expansion<S, By, T, ()>,
{
    let recorder = Recorder::new(Record::new(labels));
    let watched = |(state, trail): &mut (T, Trail), start, cx: Cx<'_>, sink: &mut dyn FnMut(()) -> bool, _| {
        let scratch = Scratch { recorder: Some(&recorder), ..cx.scratch.clone() };
        core::mem::swap(&mut recorder.borrow_mut().trail, trail);
        let step = code(state, start, Cx { scratch: &scratch, ..cx }, sink, PhantomData);
        core::mem::swap(&mut recorder.borrow_mut().trail, trail);
        cx.scratch.signal.set(scratch.signal.get());
        step
    };
    for turn in all(subject, by, watched).turns().take_while(|_| !recorder.borrow().is_stopped) {
        recorder.borrow_mut().results += usize::from(turn == Turn::Found(()));
    }
    Explanation::new(input, recorder.into_inner())
}

/// Each thread of a fair search has come its own way.
impl State for Trail {
    fn fresh() -> Self {
        Self::default()
    }

    fn fork(&mut self) -> Self {
        self.clone()
    }
}
