//! The filter of `distinct`: of the ways to take the same positions, only the first goes on.

use alloc::collections::BTreeMap;
use alloc::sync::{Arc, Weak};
use core::cell::RefCell;

use super::taken::{Picked, PickedSet};
use crate::collection::{Cursor, View};
use crate::matchers::Distinct;
use crate::search::{Cx, SearchFlags, Shortcut};

/// What has reached `...` since a `distinct`, or a round of a `distinct loop`, began.
#[derive(Clone, Default)]
pub(super) struct WaysSoFar {
    own: RefCell<PickedSet>,
    /// In a fair search, the threads that descend from one beginning know their set in [`SharedWays`] by this address.
    shared: Option<Arc<()>>,
}

impl WaysSoFar {
    #[inline(always)]
    pub(super) fn new(cx: Cx<'_>) -> Self {
        Self { own: RefCell::default(), shared: cx.is_fair().then(Arc::default) }
    }

    #[inline(always)]
    pub(super) fn is_first(&self, taken: &Picked, cx: Cx<'_>) -> bool {
        match (cx.scratch.ways.filter(|_| cx.is_fair()), &self.shared) {
            (Some(shared), Some(owner)) => shared.borrow_mut().insert(owner, taken),
            _ => self.own.borrow_mut().insert(taken),
        }
    }
}

/// The sets that the threads of a fair search share. They are the scheduler's, since a lock would need `std`.
#[derive(Default)]
pub(in crate::search) struct SharedWays {
    sets: BTreeMap<usize, (Weak<()>, PickedSet)>,
    /// How many sets had an owner at the last sweep.
    live: usize,
}

impl SharedWays {
    fn insert(&mut self, owner: &Arc<()>, taken: &Picked) -> bool {
        if self.sets.len() > 2 * self.live {
            self.sets.retain(|_, (owner, _)| owner.strong_count() > 0);
            self.live = self.sets.len();
        }
        let entry = self.sets.entry(Arc::as_ptr(owner).addr());
        entry.or_insert_with(|| (Arc::downgrade(owner), PickedSet::default())).1.insert(taken)
    }
}

/// The state of a `distinct { p } then q`.
#[derive(Clone)]
pub struct Ways<S>(Option<(S, WaysSoFar)>);

impl Cx<'_> {
    /// Begins a `distinct` on a collection, and gives it back. Unless `p` `may_repeat` itself, nothing need be kept.
    #[inline(always)]
    pub fn distinct<S: Distinct>(self, ways: &mut Ways<S>, mut whole: S, may_repeat: bool) -> S {
        if may_repeat || !self.takes(Shortcut::Ascend) {
            if S::Cursor::KEYED {
                whole.change_view(View::learn_positions);
            }
            ways.0 = Some((whole.clone(), WaysSoFar::new(self)));
        }
        whole
    }

    /// Gives the rest back, if this is the first time that `p` has left it.
    #[inline(always)]
    pub fn first_way<S: Distinct>(self, ways: &Ways<S>, rest: S, may_repeat: bool) -> Option<S> {
        let is_first = (!may_repeat && self.takes(Shortcut::Ascend))
            || ways.0.as_ref().is_none_or(|(whole, record)| record.is_first(&Picked::between(whole, &rest), self));
        is_first.then_some(rest)
    }
}

// Which of two identical elements is taken decides the order of the rest, and so which way to it is the first.
cloned_state!([S: Clone] Ways<S> = Self(None), flags: SearchFlags { sees_identity: true, ..SearchFlags::NONE });
