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
pub use survey::{Survey, pair_values};

use super::context::Scratch;
use super::matches::{Expansion, Sink, all};
use super::record::{Record, Recorder, Trail};
use super::{Cx, Search, State, Strategy};
use crate::protocol::{Subject, Turn};

/// `explain!`. It is given its input as text, and the labels of its pattern's parts.
pub fn explain<S: Subject, By: Strategy, T: State>(
    subject: S,
    by: &By,
    input: &'static str,
    labels: &[&'static str],
    mut code: impl Expansion<S, By, T, ()>,
) -> Explanation {
    let recorder = Recorder::new(Record::new(labels));
    let watched = |(state, trail): &mut (T, Trail), start, cx: Cx<'_>, sink: Sink<'_, ()>, _| {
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

// Each thread of a fair search has come its own way.
cloned_state!([] Trail = Self::default());
